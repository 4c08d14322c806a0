"""The manual's commands and code, run as a reader would."""

import os
import re
import shutil
import subprocess
import sys
from pathlib import Path

import pytest
from support import EXAMPLES, ROOT

import flowlaw
from flowlaw import limits

PAGES = [ROOT / "README.md", *sorted((ROOT / "docs").glob("*.md"))]


def blocks(page, language):
    return re.findall(
        rf"^```{language}\n(.*?)^```", page.read_text(encoding="utf-8"), re.DOTALL | re.MULTILINE
    )


@pytest.fixture
def shell(tmp_path):
    shutil.copytree(EXAMPLES, tmp_path / "sbml_examples")
    path = f"{Path(sys.executable).parent}{os.pathsep}{os.environ['PATH']}"

    def run(*command):
        done = subprocess.run(
            command,
            cwd=tmp_path,
            env=os.environ | {"PATH": path},
            capture_output=True,
            encoding="utf-8",
        )
        assert done.returncode == 0, done.stderr
        return done.stdout

    return run


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_code_and_links(page, shell, tmp_path):
    for text in blocks(page, "antimony"):
        (tmp_path / "enzyme.ant").write_text(text, encoding="utf-8")
    for script in blocks(page, "sh"):
        if script.startswith("flowlaw"):
            shell("bash", "-ec", script)
    shell(sys.executable, "-c", "\n".join(blocks(page, "python")))
    for spec in blocks(page, "toml"):
        assert flowlaw.reduce(flowlaw.build(spec.encode())).check.passed
    for target, anchor in re.findall(
        r"\]\(([\w./]+)#?([\w-]*)\)", page.read_text(encoding="utf-8")
    ):
        assert (page.parent / target).exists()
        if anchor:
            assert f"# {anchor.replace('-', ' ')}\n" in (page.parent / target).read_text(
                encoding="utf-8"
            ).lower().replace("`", "")


def test_the_readme_shows_what_its_command_prints(shell):
    printed = shell("flowlaw", "reduce", "sbml_examples/michaelis_menten.xml")
    shown = blocks(ROOT / "README.md", "text")[0]
    assert [line.rstrip() for line in printed.splitlines()] == shown.splitlines()


def test_the_snakemake_rule(shell, tmp_path):
    pytest.importorskip("snakemake")
    (tmp_path / "Snakefile").write_text(blocks(ROOT / "docs" / "batches.md", "snakemake")[0])
    shell("snakemake", "--cores", "1")
    assert flowlaw.verify(
        EXAMPLES / "lac_operon.xml", tmp_path / "reduced" / "lac_operon.xml"
    ).passed


def test_the_stated_limits_are_the_real_ones():
    text = (ROOT / "docs" / "sbml.md").read_text(encoding="utf-8")
    rows = re.findall(r"\| ([\d,]+)( MiB)? \| `([A-Z_]+)` \|", text)
    stated = {name: int(n.replace(",", "")) * (2**20 if mib else 1) for n, mib, name in rows}
    real = {name: value for name, value in vars(limits).items() if name.isupper()}
    commands = (ROOT / "docs" / "commands.md").read_text(encoding="utf-8")
    assert f"[--tolerance {real.pop('DEFAULT_TOLERANCE')}]" in commands
    assert stated == real
