"""PEtab problems, measured again with the `petab` package and libRoadRunner alone."""

import math

import petab.v1 as petab
import pytest
from support import ENZYME, model, run

import flowlaw
from flowlaw.algebra import evaluate
from flowlaw.experiments.petab_conditions import Conditions
from flowlaw.experiments.petab_math import expression_of
from tests.oracles import petab_oracle

pytestmark = pytest.mark.filterwarnings("ignore:::petab")

FED = "feed: => S; cell*supply*piecewise(0, time < delay_, 1); drain: P => ; cell*0.1*P"
TABLES = {
    "conditions": (
        "conditionId E S supply\nrest 0.03 1 0.005\nstarved   0\nlittle 0.01 10 0\nmuch 4 2 0.05"
    ),
    "observables": (
        "observableId observableFormula noiseFormula\n"
        "free observableParameter1_free*S 0.1+0.01*P\nmade P 0.2"
    ),
    "measurements": (
        "observableId preequilibrationConditionId simulationConditionId time measurement "
        "observableParameters\n"
        "free  little 1 19 scale\nfree  little 100 4 scale\nmade  little 50 0.7 \n"
        "free  much 0.05 0.5 2\nfree  much 30 0.01 2\nmade rest starved 20 0.8 "
    ),
    "parameters": (
        "parameterId parameterScale lowerBound upperBound nominalValue estimate\n"
        "kcat log10 0.01 100 1.0 1\nscale lin 0 10 2.0 1"
    ),
}
YAML = """format_version: 1
parameter_file: parameters.tsv
problems:
- sbml_files: [model.xml]
  condition_files: [conditions.tsv]
  measurement_files: [measurements.tsv]
  observable_files: [observables.tsv]
"""


def problem(folder, *lines, **tables):
    constants = "supply = 0; delay_ = 7; kon = 2000; koff = 3000"
    (folder / "model.xml").write_bytes(model(ENZYME, FED, constants, *lines))
    for name, text in (TABLES | tables).items():
        (folder / f"{name}.tsv").write_text(text.replace(" ", "\t") + "\n")
    (folder / "problem.yaml").write_text(YAML)
    return folder / "problem.yaml"


def test_the_reduced_problem_is_valid_and_gives_the_same_observables(tmp_path):
    path = problem(tmp_path)
    result = flowlaw.reduce(path, output=tmp_path / "out")
    full, reduced = (petab_oracle.Simulation(p) for p in (path, tmp_path / "out" / path.name))
    # Only the condition with much enzyme needs the conserving law.
    assert [record.method for record in result.reduced] == ["conserving"]
    assert not petab.lint_problem(reduced.problem)
    assert {"E_total", "S_total"} <= set(reduced.problem.condition_df)
    assert 0.9 * petab_oracle.error(full, reduced) <= result.check.error <= 0.05
    assert list(result.log_likelihood.values()) == pytest.approx(
        [full.log_likelihood(), reduced.log_likelihood()], rel=1e-3
    )
    assert flowlaw.verify(path, tmp_path / "out" / path.name).passed


def test_a_state_that_is_set_after_pre_equilibration_keeps_its_regulator(tmp_path):
    measurements = TABLES["measurements"].replace("rest starved", "rest much")
    result = flowlaw.reduce(problem(tmp_path, measurements=measurements))
    assert not result.reduced and "after pre-equilibration" in result.skipped[0].reason


def test_a_total_that_a_tool_would_work_out_anew_keeps_its_regulator(tmp_path):
    conditions = "conditionId E0\nrest 0.01\nstarved 0.02\nlittle 0.01\nmuch 0.01"
    result = flowlaw.reduce(problem(tmp_path, "E = E0; E0 = 0.01", conditions=conditions))
    assert not result.reduced and "after pre-equilibration" in result.skipped[0].reason


def test_an_empty_cell_gives_a_constant_the_value_of_the_model(tmp_path):
    conditions = "conditionId supply\nrest 0.005\nstarved \nlittle 0\nmuch 0"
    measurements = TABLES["measurements"].replace("starved 20 0.8", "starved 200 0.8")
    empty, zero = (
        flowlaw.reduce(problem(tmp_path, conditions=text, measurements=measurements))
        for text in (conditions, conditions.replace("starved ", "starved 0"))
    )
    assert empty.log_likelihood == pytest.approx(zero.log_likelihood, abs=1e-6)


def test_the_likelihood_of_one_measurement_at_the_start(tmp_path):
    one = "observableId simulationConditionId time measurement\nmade little 0 0.2"
    path = problem(
        tmp_path,
        measurements=one,
        observables="observableId observableFormula noiseFormula\nmade P 0.2",
        parameters=TABLES["parameters"].rpartition("\n")[0],
    )
    one_sigma_off = -0.5 * math.log(2 * math.pi * 0.2**2) - 0.5
    assert flowlaw.reduce(path).log_likelihood["full"] == pytest.approx(one_sigma_off)


def reported_and_measured(path, folder):
    result = flowlaw.reduce(path, output=folder)
    measured = [petab_oracle.Simulation(p).log_likelihood() for p in (path, folder / path.name)]
    assert result.reduced
    return list(result.log_likelihood.values()), measured


@pytest.mark.parametrize(
    ("old", "new"), [("starved   0", "starved NA n/a 0"), ("\nlittle", "\n@@@\nlittle")]
)
def test_what_petab_takes_as_missing_or_blank_is_so(tmp_path, old, new):
    path = problem(tmp_path, conditions=TABLES["conditions"].replace(old, new))
    table = tmp_path / "conditions.tsv"
    table.write_text(table.read_text().replace("@", " "))
    reported, measured = reported_and_measured(path, tmp_path / "out")
    assert reported == pytest.approx(measured, rel=1e-3)
    written = petab.get_condition_df(tmp_path / "out" / "conditions.tsv")
    assert written.loc["starved", "E_total"] == 0.03  # As in the pre-equilibration.


def test_the_likelihood_is_that_of_the_folder_and_not_of_the_check(tmp_path, monkeypatch):
    """Here the tables go wrong behind the check's back."""
    files_unlike = Conditions.files_unlike

    def spoilt(*arguments):
        return {
            n: data.replace(b"\t0.01\t", b"\t0.02\t")
            for n, data in files_unlike(*arguments).items()
        }

    monkeypatch.setattr(Conditions, "files_unlike", spoilt)
    reported, measured = reported_and_measured(problem(tmp_path), tmp_path / "out")
    assert reported == pytest.approx(measured, rel=1e-3)
    assert measured[1] != pytest.approx(measured[0], rel=0.1)


def test_an_enzyme_in_rate_rules_is_reduced_in_a_problem(tmp_path):
    path = problem(tmp_path, conditions="conditionId S\nrest 1\nstarved 0\nlittle 10\nmuch 2")
    rules = "E' = (40 + kcat)*ES - 20*E*S; ES' = 20*E*S - (40 + kcat)*ES; S' = 40*ES - 20*E*S; P' = kcat*ES"
    (tmp_path / "model.xml").write_bytes(model(rules, "E = 1e-3; ES = 0; S = 1; P = 0; kcat = 1"))
    result = flowlaw.reduce(path, regulator="E", output=tmp_path / "out")
    assert result.log_likelihood["reduced"] == pytest.approx(
        result.log_likelihood["full"], rel=0.02
    )


CIRCULAR = [name + h for name in ("sin", "cos", "tan") for h in ("", "h")]
RECIPROCALS = {
    "sec": "cos",
    "csc": "sin",
    "cot": "tan",
    "sech": "cosh",
    "csch": "sinh",
    "coth": "tanh",
}
X = 0.4
FORMULAS = {
    **{
        f"{name}(x)": getattr(math, name)(X) for name in (*CIRCULAR, "exp", "sqrt", "log10", "log2")
    },
    **{f"{name}(x)": 1 / getattr(math, of)(X) for name, of in RECIPROCALS.items()},
    **{f"arc{name}(x)": getattr(math, f"a{name}")(X) for name in CIRCULAR if name != "cosh"},
    **{
        f"arc{name}(1/x)": getattr(math, f"a{of}")(X)
        for name, of in RECIPROCALS.items()
        if of != "cosh"
    },
    "arccosh(1/x) + arcsech(x)": 2 * math.acosh(1 / X),
    "ln(x) + log(x) + log(x, 3)": 2 * math.log(X) + math.log(X, 3),
    "sign(x) + 2*sign(-x) + 4*sign(x - 0.4)": -1,
    "abs(-x) + abs(exp(sqrt(x))) + abs(2^x)": X + math.exp(X**0.5) + 2**X,
    "pow(x, 3) + min(x, 1) + max(x, 1)": X**3 + X + 1,
    "piecewise(1, x > 1 || x == 2, 2, !(x <= 0) && x != 1, 3) + piecewise(1, x < 1, 2, x >= 1, 0)": 3,
    "piecewise(5, piecewise(x, x > 1, 0) > 0, 7)": 7,
}


def test_each_function_of_petabs_math():
    found = {formula: evaluate(expression_of(formula), {"x": X}) for formula in FORMULAS}
    assert found == pytest.approx(FORMULAS)


def test_an_observable_may_use_the_sign(tmp_path):
    observables = TABLES["observables"].replace("made P", "made sign(P)*P")
    reported, measured = reported_and_measured(
        problem(tmp_path, observables=observables), tmp_path / "out"
    )
    assert reported == pytest.approx(measured, rel=1e-3)


def test_a_table_with_commas_is_told_to_use_tabs(tmp_path):
    path = problem(tmp_path, measurements=TABLES["measurements"].replace(" ", ","))
    with pytest.raises(flowlaw.MalformedModelError, match=r"measurements\.tsv.*commas.*tabs"):
        flowlaw.reduce(path)


def test_a_folder_is_written_over_only_by_its_own_problem(tmp_path):
    def reduced(name, *lines, **tables):
        (tmp_path / name).mkdir()
        return flowlaw.reduce(problem(tmp_path / name, *lines, **tables), check=False)

    def contents(folder):
        return {path.name: path.read_bytes() for path in folder.iterdir()}

    out, first = tmp_path / "out", reduced("first")
    refitted = reduced("refitted", parameters=TABLES["parameters"].replace("100 1.0", "100 1.5"))
    other = reduced("other", measurements=TABLES["measurements"].replace(" 19 ", " 18 "))
    first.write(out)
    refitted.write(out)
    assert b"1.5" in contents(out)["parameters.tsv"]
    reduced("variant", "koff = 1")
    for result, folder in (
        (other, out),
        (first, tmp_path / "other"),
        (first, tmp_path / "variant"),
    ):
        before = contents(folder)
        with pytest.raises(flowlaw.FileError, match="another problem's files"):
            result.write(folder)
        assert contents(folder) == before


@pytest.mark.parametrize(
    ("table", "old", "new", "cause"),
    [
        ("measurements", "little 50", "unknown 50", "unknown"),
        ("observables", "made P", "made Q", "Q"),
        ("parameters", "100 1.0 1", "100  1", "nominal"),
    ],
)
def test_a_bad_table_is_exit_2_with_its_cause(tmp_path, table, old, new, cause):
    path = problem(tmp_path, **{table: TABLES[table].replace(old, new)})
    done = run("reduce", path, "-o", tmp_path / "out")
    assert done.returncode == 2 and cause in done.stderr
    assert not (tmp_path / "out").exists()
