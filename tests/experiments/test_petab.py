"""PEtab problems, measured again with the `petab` package and libRoadRunner alone."""

import math

import petab.v1 as petab
import pytest
from support import ENZYME, model, run

import flowlaw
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
