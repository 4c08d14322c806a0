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
def test_commands_code_and_links(page, shell):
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


def test_the_readme_shows_the_law_that_is_printed(shell):
    printed = shell("flowlaw", "reduce", "sbml_examples/michaelis_menten.xml")
    after = blocks(ROOT / "README.md", "text")[0].partition("After")[2].splitlines()[1:]
    assert after and all(line.strip() in printed for line in after)


def test_the_snakemake_rule(shell, tmp_path):
    pytest.importorskip("snakemake")
    (tmp_path / "Snakefile").write_text(blocks(ROOT / "docs" / "batches.md", "snakemake")[0])
    shell("snakemake", "--cores", "1")
    assert flowlaw.verify(
        EXAMPLES / "lac_operon.xml", tmp_path / "reduced" / "lac_operon.xml"
    ).passed


def test_the_stated_limits_are_the_real_ones():
    text = (
        (ROOT / "docs" / "sbml.md").read_text(encoding="utf-8").replace("64 MiB", f"{64 * 2**20:,}")
    )
    stated = {name: value for name, value in vars(limits).items() if name.isupper()}
    assert [
        name for name, value in stated.items() if not re.search(rf"\b{value:,.0f}\b", text)
    ] == []
