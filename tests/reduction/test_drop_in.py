"""What people do with a reduced model. The expected values are the full model's."""

import functools

import libsbml
import numpy as np
import pytest
import roadrunner
from support import ENZYME, EXAMPLES, TIGHT_CYCLE, edited, measured_error, model

import flowlaw
from tests import oracles

CONSTANTS = [
    (5, 10, 400, 100, 1),
    (10, 20, 300, 80, 2),
    (5, 10, 200, 150, 3),
    (15, 5, 200, 50, 1),
    (5, 10, 100, 90, 0),
]
CHAIN = (
    "\n".join(
        f"E{i} + S{i - 1} -> C{i}; {on}*E{i}*S{i - 1} - {off}*C{i}\n"
        f"C{i} -> E{i} + S{i}; k{i}*C{i} - {back}*E{i}*S{i}\nE{i} = {e}; C{i} = 0; S{i} = 0; k{i} = {k}"
        for i, (e, on, off, k, back) in enumerate(CONSTANTS, 1)
    )
    + "\nE1 + S4 -> I1; 10*E1*S4 - 100*I1\nspecies $S0 = 100, $S5; S1 = 10; I1 = 0"
)
DRUG = """
L + R -> RL; 50*L*R - 5*RL
=> R; made; R => ; lost*R; RL => ; RL
L => ; 0.1*L; L -> T; 0.3*L - 0.2*T
L = dose; T = 0; R = made/lost; RL = 0; made = 2; lost = 0.5; dose = 100
at time >= 14: L = L + dose
at time >= 28: L = L + dose
"""
FORMS = ["totals", "pools"]


@functools.cache
def cycle(form):
    return flowlaw.reduce(model(TIGHT_CYCLE), regulator="K,F", method="conserving", form=form)


def settled(sbml):
    runner = roadrunner.RoadRunner(sbml)
    runner.conservedMoietyAnalysis = True
    runner.steadyState()
    return runner


def copasi_steady_state(sbml):
    import basico

    loaded = basico.load_model_from_string(sbml)
    assert basico.run_steadystate(model=loaded) in (1, 2)
    table = basico.get_species(model=loaded)
    basico.remove_datamodel(loaded)
    return dict(zip(table["sbml_id"], table["concentration"], strict=True))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    "source", [model(TIGHT_CYCLE), EXAMPLES / "sequestering_cycle.xml"], ids=["tight", "example"]
)
def test_steady_states_in_both_simulators(source, form):
    enzymes = [found.id for found in flowlaw.inspect(source) if found.kind == "enzyme"]
    result = flowlaw.reduce(source, regulator=enzymes, method="conserving", form=form)
    full, reduced = settled(result.source.sbml), settled(result.sbml)
    in_copasi = copasi_steady_state(result.sbml)
    for name in oracles.species_ids(full):
        assert [reduced[f"[{name}]"], in_copasi[name]] == pytest.approx(
            [full[f"[{name}]"]] * 2, rel=1e-6
        )


@pytest.mark.parametrize("form", FORMS)
def test_a_concentration_control_coefficient(form):
    runner = cycle(form).to_tellurium()
    runner.conservedMoietyAnalysis = True
    runner.steadyState()
    assert pytest.approx(0.229, abs=5e-4) == runner.P
    assert runner.getCC("[P]", "k1") == pytest.approx(0.999, rel=0.01)


@pytest.mark.parametrize("method", ["standard", "conserving"])
def test_flux_control_coefficients(method):
    result = flowlaw.reduce(model(CHAIN), regulator="E1,E2,E3,E4,E5", method=method)
    runner = settled(result.sbml)
    flux = result.reduced[-1].reactions[0]
    found = [runner.getCC(flux, record.total) for record in result.reduced]
    assert found == pytest.approx([0.542, 0.042, 0.041, 0.029, 0.346], rel=0.01, abs=5e-4)
    assert np.array(runner.getScaledFluxControlCoefficientMatrix())[0].sum() == pytest.approx(
        1, rel=1e-3
    )


@pytest.mark.parametrize(
    "options", [{"method": "standard"}, *({"method": "conserving", "form": f} for f in FORMS)]
)
def test_the_jacobian_and_the_control_matrices_work_with_moieties(options):
    runner = settled(
        flowlaw.reduce(model(TIGHT_CYCLE), regulator="K,F", check=False, **options).sbml
    )
    assert runner.getNumConservedMoieties() == 1
    assert np.linalg.eigvals(runner.getReducedJacobian()).real.max() < 0
    control = np.array(runner.getUnscaledConcentrationControlCoefficientMatrix())
    assert np.isfinite(control).all()
    assert control @ runner.getReactionRates() == pytest.approx(0, abs=1e-5)


def error_after(result, change, own_change=None):
    return measured_error(result, changes=(change, own_change or change))


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(
    ("name", "value"),
    [("init([S])", 0.3), ("init([K])", 0.2), ("k1", 3), ("init(cell)", 4), ("[S]", 2)],
)
def test_the_runner_is_set_as_the_full_model_was(form, name, value):
    def course(runner):
        runner[name] = value
        if name.startswith("init"):
            runner.reset()
        return np.array(runner.simulate(0, 10, 11, ["[S]", "[P]", "[KS]"]))[1:]

    expected = course(oracles.load(model(TIGHT_CYCLE).decode()))
    assert course(cycle(form).to_tellurium()) == pytest.approx(expected, abs=0.02 * expected.max())


def test_the_runner_keeps_its_default_columns_and_attributes():
    runner = cycle("totals").to_tellurium()
    runner.S = 2
    assert runner.S_total == pytest.approx(2)
    assert runner.simulate(0, 1, 3).colnames == ["time", "[S]", "[P]", "[K]", "[KS]", "[F]", "[FP]"]


def amended(sbml, reactant=None, dosed=None):
    """The model with a reaction that drains a species, or an event that doses one."""
    formula = libsbml.parseL3Formula

    def change(target):
        if reactant:
            reaction = target.createReaction()
            reaction.setId("drain"), reaction.setReversible(False)
            used = reaction.createReactant()
            used.setSpecies(reactant), used.setStoichiometry(1), used.setConstant(True)
            if reactant != "P":
                reaction.createModifier().setSpecies("P")
            reaction.createKineticLaw().setMath(formula("cell * 0.4 * P"))
        if dosed:
            event = target.createEvent()
            event.setUseValuesFromTriggerTime(True)
            trigger = event.createTrigger()
            (
                trigger.setMath(formula("time > 3")),
                trigger.setPersistent(True),
                trigger.setInitialValue(True),
            )
            assignment = event.createEventAssignment()
            assignment.setVariable(dosed), assignment.setMath(formula(f"{dosed} + 2"))

    return edited(sbml.encode(), change).decode()


@pytest.mark.parametrize("form", FORMS)
@pytest.mark.parametrize(("kind", "ligand"), [("reactant", "P"), ("dosed", "S")])
def test_a_reaction_or_an_event_added_afterwards(form, kind, ligand):
    result = cycle(form)
    own = f"{ligand}_total" if form == "totals" else ligand
    full, reduced = (
        amended(result.source.sbml, **{kind: ligand}),
        amended(result.sbml, **{kind: own}),
    )
    assert oracles.error(full, reduced, 20, result.to_dict()["reduced"], 0.2) < 0.02


def test_repeated_doses_and_a_new_dose():
    result = flowlaw.reduce(model(DRUG))
    assert result.reduced[0].form == "totals" and result.check.t_end > 28
    assert measured_error(result) < 0.05

    def tenfold(runner):
        runner["dose"] = 1000
        runner.reset()

    assert error_after(result, tenfold) < 0.05


def test_an_enzyme_that_a_parameter_gives_follows_it_through_reset():
    source = model(ENZYME, "=> S; 0.1\nP => ; 0.01*P\nE = E0; E0 = 0.02")
    runner = flowlaw.reduce(source).to_tellurium()
    runner.E0 = 0.05
    runner.reset()
    assert runner.simulate(0, 5000, 2, ["[S]"])[-1, 0] == pytest.approx(0.5, rel=1e-3)


def test_a_constant_of_zero_leaves_the_enzyme_free():
    runner = flowlaw.reduce(model(ENZYME)).to_tellurium()
    runner.kon = 0
    assert runner.simulate(0, 1, 2, ["[E]", "[ES]", "[S]"])[-1].tolist() == [0.01, 0, 10]


def test_what_was_written_is_shown_and_reads_plainly():
    result = cycle("totals")
    for text in (str(result), result.sbml, result.report()):
        assert "S_total is S, free and bound" in text and "nor was a stochastic run" in text
    assert "cell/cell" not in str(result) and "term_" not in result.sbml


def test_auto_never_adds_variables_and_totals_need_a_closed_form():
    two = model(ENZYME, "E = 5; ES + 2 S -> ES3; 500*ES*S^2 - 9000*ES3; ES3 = 0; kcat = 0.1")
    with pytest.raises(flowlaw.RegulatorError, match="no closed form"):
        flowlaw.reduce(two, regulator="E", method="conserving", form="totals")
    result = flowlaw.reduce(two)
    assert result.reduced[0].form == "pools"
    assert (
        result.variables
        == {"full": 5, "reduced": len(oracles.variables(result.sbml))}
        == {"full": 5, "reduced": 3}
    )
