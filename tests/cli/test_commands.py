import csv
import json
import shutil
import subprocess
import sys

import pytest
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, edited, model, run, run_json

NAME = 'β <b>"free"</b> & $x_1$ [/red] :smile:'


@pytest.fixture
def enzyme(tmp_path):
    return shutil.copy(MICHAELIS_MENTEN, tmp_path / "enzyme.xml")


def test_help_imports_nothing_heavy():
    done = subprocess.run(
        [sys.executable, "-X", "importtime", "-m", "flowlaw", "--help"],
        capture_output=True,
        text=True,
    )
    assert "reduce" in done.stdout and "click" in done.stderr
    assert not [name for name in ("libsbml", "sympy", "tellurium", "numpy") if name in done.stderr]


def test_inspect_has_the_contracts_keys():
    (found,) = run_json("inspect", MICHAELIS_MENTEN)["regulators"]
    expected = {
        "id": "E",
        "states": ["E", "ES"],
        "ligands": ["S", "P"],
        "loops": 1,
        "kind": "enzyme",
        "closed": True,
    }
    assert expected.items() <= found.items()


def test_reduce_writes_beside_the_input_and_verify_agrees(enzyme):
    result = run_json("reduce", enzyme)
    assert result["output"] == str(enzyme.with_name("enzyme.reduced.xml"))
    assert {
        "id": "E",
        "states": ["E", "ES"],
        "method": "standard",
        "reactions": ["E_S_to_P"],
    }.items() <= result["reduced"][0].items()
    assert (result["skipped"], result["warnings"]) == ([], [])
    check = run_json("verify", enzyme, result["output"], "--plot", enzyme.with_suffix(".png"))
    assert [check[key] for key in ("t_end", "error", "worst_species")] == [
        result["check"][key] for key in ("t_end", "error", "worst_species")
    ]
    assert set(check["species"]) == {"E", "ES", "S", "P"}
    assert enzyme.with_suffix(".png").read_bytes().startswith(b"\x89PNG")
    assert run("verify", enzyme, result["output"], "--tolerance", "1e-6").returncode == 1


def test_a_pipe_gives_the_same_bytes_under_any_hash_seed(tmp_path):
    source = EXAMPLES / "lac_feedback.xml"
    piped = run("reduce", "-", stdin=source.read_bytes(), PYTHONHASHSEED="1")
    assert run("reduce", source, "-o", tmp_path / "out.xml", PYTHONHASHSEED="2").returncode == 0
    assert piped.stdout == (tmp_path / "out.xml").read_text(encoding="utf-8")
    assert "variables became" in piped.stderr


def test_the_same_regulators_are_found_under_any_hash_seed(biomodel):
    # Here the complexes of a G protein's subunit depend on which form is ruled out first.
    runs = [run("inspect", biomodel(182), "--json", PYTHONHASHSEED=seed) for seed in "123"]
    assert json.loads(runs[0].stdout)["regulators"]
    assert len({done.stdout for done in runs}) == 1


def test_strict_still_writes_and_exits_1(enzyme):
    assert run("reduce", enzyme, "--strict", "--tolerance", "1e-9").returncode == 1
    assert enzyme.with_name("enzyme.reduced.xml").read_text() == enzyme.read_text()


def test_solve_gives_gamma_and_its_deviation():
    (solved,) = run_json("solve", MICHAELIS_MENTEN, "--set", "S=6")["regulators"]
    assert solved["probabilities"] == pytest.approx({"E": 0.25, "ES": 0.75})
    assert solved["activities"]["turn"] == pytest.approx(
        {"gamma": 7.5, "std": 10 * (2 * 6) ** 0.5 / (2 + 6)}
    )
    assert solved["loops"] == [{"states": ["E", "ES"], "eta": None, "flow": pytest.approx(7.5)}]
    assert [(f["from"], f["to"], f["flow"]) for f in solved["flows"]] == [
        ("E", "ES", pytest.approx(7.5)),
        ("ES", "E", pytest.approx(7.5)),
    ]


def test_a_scan_is_csv():
    rows = list(
        csv.DictReader(run("solve", MICHAELIS_MENTEN, "--scan", "S=0:10").stdout.splitlines())
    )
    assert len(rows) == 51
    assert all(
        float(row["gamma(turn)"]) == pytest.approx(10 * float(row["S"]) / (2 + float(row["S"])))
        for row in rows
    )


def test_steps_and_formulas_are_printed():
    done = run("solve", EXAMPLES / "single_loop.xml", "--steps", "--symbolic")
    assert all(f"Step {number}." in done.stdout for number in range(1, 8))
    assert "p(GAB) = " in done.stdout and r"\frac" in done.stdout
    assert "break detailed balance" in done.stderr and "η = 60" in done.stderr


@pytest.mark.parametrize(
    "locale",
    [
        {"LC_ALL": "C", "PYTHONUTF8": "0", "PYTHONCOERCECLOCALE": "0"},
        {"PYTHONIOENCODING": "cp1252"},
    ],
)
def test_names_stay_text_under_any_locale(tmp_path, locale):
    path = tmp_path / "modèle.xml"
    path.write_bytes(edited(model(ENZYME), lambda m: m.getSpecies("E").setName(NAME)))
    assert NAME in run("reduce", path, **locale).stdout
    assert "β &lt;b&gt;" in (tmp_path / "modèle.reduced.xml").read_text(encoding="utf-8")


@pytest.mark.parametrize(
    ("content", "cause"),
    [
        (None, "no such file"),
        ("", "empty"),
        (MICHAELIS_MENTEN.read_text()[:700], "cut off"),
        ("a,b\n1,2\n", "not SBML"),
    ],
    ids=["missing", "empty", "cut off", "not SBML"],
)
def test_a_bad_file_is_exit_2_and_nothing_is_written(tmp_path, content, cause):
    if content is not None:
        (tmp_path / "m.xml").write_text(content)
    done = run("reduce", tmp_path / "m.xml")
    assert (done.returncode, done.stdout) == (2, "")
    assert cause in done.stderr and "m.xml" in done.stderr
    assert {path.name for path in tmp_path.iterdir()} <= {"m.xml"}


@pytest.mark.parametrize(
    ("flags", "cause"),
    [
        (["--tolerance", "nan"], "tolerance"),
        (["--method", "best"], "best"),
        (["--equilibrium", "turn"], "one way"),
        (["--states", "E,P"], "no regulator"),
        (["-o", "enzyme.xml"], "never writes over"),
        (["-o", "-", "--json"], "standard output"),
    ],
)
def test_bad_usage_is_exit_2(enzyme, flags, cause):
    done = run("reduce", enzyme.name, "--regulator", "E", *flags, cwd=enzyme.parent)
    assert done.returncode == 2 and cause in done.stderr


def test_a_batch_finishes_despite_a_broken_model(enzyme, tmp_path):
    (tmp_path / "broken.xml").write_text("<sbml")
    shutil.copy(EXAMPLES / "lac_operon.xml", tmp_path)
    done = run("reduce", tmp_path, "-o", tmp_path / "out", "--jobs", "2", "--json")
    assert done.returncode == 2
    assert [bool(json.loads(line)["error"]) for line in done.stdout.splitlines()] == [
        True,
        False,
        False,
    ]
    assert sorted(path.name for path in (tmp_path / "out").iterdir()) == [
        "enzyme.reduced.xml",
        "lac_operon.reduced.xml",
    ]
