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


def blocks(text, language):
    return re.findall(rf"^```{language}\n(.*?)^```", text, re.DOTALL | re.MULTILINE)


def read(page):
    return page.read_text(encoding="utf-8")


def anchors(page):
    headings = re.findall(r"^#+ (.*)", read(page), re.MULTILINE)
    return [re.sub(r"[^\w -]", "", text).lower().replace(" ", "-") for text in headings]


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


def run_programs(text, shell):
    for script in blocks(text, "sh"):
        if script.startswith("flowlaw"):
            shell("bash", "-ec", script)
    shell(sys.executable, "-c", "\n".join(blocks(text, "python")))
    for spec in blocks(text, "toml"):
        assert flowlaw.reduce(flowlaw.build(spec.encode())).check.passed


@pytest.mark.parametrize("page", PAGES, ids=lambda page: page.name)
def test_commands_code_and_links(page, shell, tmp_path):
    models = r"`(\w+\.ant)`[^`]*^```antimony\n(.*?)^```"
    for name, text in re.findall(models, read(page), re.DOTALL | re.MULTILINE):
        (tmp_path / name).write_text(text, encoding="utf-8")
    run_programs(read(page), shell)
    for target, anchor in re.findall(r"\]\(([\w./]+)#?([\w-]*)\)", read(page)):
        assert (page.parent / target).exists()
        if anchor:
            assert anchor in anchors(page.parent / target)


@pytest.mark.parametrize(
    "section",
    read(ROOT / "tests" / "stored" / "manual_34a965e.md").split("\n## ")[1:],
    ids=lambda section: section.split()[0],
)
def test_the_programs_of_the_released_manual(section, shell):
    run_programs(section, shell)


def test_the_import_path_that_the_released_manual_names():
    from flowlaw.report.diagram import diagram_figure

    solution = flowlaw.solve(flowlaw.Diagram({("E", "ES"): 2.0, ("ES", "E"): 5.0}))
    assert {"E", "ES"} <= {text.get_text() for text in diagram_figure(solution).axes[0].texts}


def test_the_readme_shows_what_its_command_prints(shell):
    printed = shell("flowlaw", "reduce", "sbml_examples/michaelis_menten.xml")
    shown = blocks(read(ROOT / "README.md"), "text")[0]
    assert [line.rstrip() for line in printed.splitlines()] == shown.splitlines()


def test_the_snakemake_rule(shell, tmp_path):
    pytest.importorskip("snakemake")
    (tmp_path / "Snakefile").write_text(blocks(read(ROOT / "docs" / "batches.md"), "snakemake")[0])
    shell("snakemake", "--cores", "1")
    assert flowlaw.verify(
        EXAMPLES / "lac_operon.xml", tmp_path / "reduced" / "lac_operon.xml"
    ).passed


def test_the_stated_limits_are_the_real_ones():
    text = read(ROOT / "docs" / "sbml.md")
    rows = re.findall(r"\| ([\d,]+)( MiB)? \| `([A-Z_]+)` \|", text)
    stated = {name: int(n.replace(",", "")) * (2**20 if mib else 1) for n, mib, name in rows}
    real = {name: value for name, value in vars(limits).items() if name.isupper()}
    commands = read(ROOT / "docs" / "commands.md")
    assert f"[--tolerance {real.pop('DEFAULT_TOLERANCE')}]" in commands
    assert stated == real
