"""One enzyme with Km = 2 and Vmax = 0.1, written in the ways that SBML allows."""

import random
import re

import libsbml
import pytest
from support import ENZYME, EXAMPLES, at_level, edited, measured_error, model, value_at

import flowlaw
from tests import oracles

RATE_AT_3 = pytest.approx(0.1 * 3 / (2 + 3))


def renamed(data, names):
    return re.sub(
        r'(?<=[" ])\w+(?=[" ])(?<!species)',
        lambda match: names.get(match[0], match[0]),
        data.decode(),
    ).encode()


def valid(result):
    assert result.reduced
    assert oracles.sbml_errors(result.sbml) <= oracles.sbml_errors(result.source.sbml)
    return result


def with_locals(sbml_model):
    for reaction, formula, value in (
        ("bind", "cell*(k*E*S - bind_k*ES)", 20),
        ("turn", "cell*k*ES", 10),
    ):
        law = sbml_model.getReaction(reaction).getKineticLaw()
        law.setMath(libsbml.parseL3Formula(formula))
        local = law.createLocalParameter()
        local.setId("k")
        local.setValue(value)


@pytest.mark.parametrize("method", ["standard", "conserving"])
@pytest.mark.parametrize("level", [(2, 1), (3, 2)])
def test_local_parameters_keep_their_own_values(level, method):
    source = at_level(
        edited(model(ENZYME, "decay: P => ; k*P; k = 0.001; bind_k = 30"), with_locals), *level
    )
    result = valid(flowlaw.reduce(source, method=method, form="minimal"))
    assert value_at(result.sbml, "E_S_to_P", S=3) == RATE_AT_3
    assert value_at(result.sbml, "decay", P=1) == pytest.approx(0.001)


def test_ids_that_are_reserved_elsewhere():
    names = {"P": "I", "kon": "lambda", "koff": "pi", "kcat": "gamma", "cell": "time"}
    result = valid(flowlaw.reduce(renamed(model(ENZYME), names)))
    assert value_at(result.sbml, "E_S_to_I", S=3) == RATE_AT_3


def test_new_ids_never_collide():
    result = valid(flowlaw.reduce(model(ENZYME, "E_total = 7; Km_ES = 8; E_S_to_P = 9")))
    assert [value_at(result.sbml, name) for name in ("E_total", "Km_ES", "E_S_to_P")] == [7, 8, 9]
    assert value_at(result.sbml, result.reduced[0].total) == 0.01
    assert value_at(result.sbml, "P'", S=3) == RATE_AT_3


@pytest.mark.parametrize("volume", [4, 1e-15])
def test_amounts_and_volumes(volume):
    source = model(
        f"compartment cell = {volume}; compartment out = {3 * volume}; "
        "species S in cell = 10; species P in out = 0",
        f"substanceOnly species E in cell = {0.02 * volume}; substanceOnly species ES in cell = 0",
        "E + S -> ES; 20*E*S - 30*ES\nES => E + P; 10*ES",
    )
    result = valid(flowlaw.reduce(source))
    assert value_at(result.sbml, "E_total") / volume == pytest.approx(0.02)
    assert value_at(result.sbml, "P'", S=3) / volume == pytest.approx(10 * 0.02 * 3 / (2 + 3))
    assert measured_error(result) < 0.01


def test_states_in_different_compartments():
    source = model(
        "compartment cell = 2; compartment wall = 0.1; species E in cell, S in cell, P in cell, ES in wall",
        "E + S -> ES; cell*20*E*S - wall*30*ES\nES => E + P; wall*10*ES\nE = 0.01; S = 10; ES = 0; P = 0",
    )
    assert value_at(valid(flowlaw.reduce(source)).sbml, "P'", S=3) / 2 == RATE_AT_3


def test_a_compartment_of_no_dimensions():
    def flatten(sbml_model):
        sbml_model.getCompartment(0).setSpatialDimensions(0)
        sbml_model.getCompartment(0).unsetSize()
        for species in sbml_model.getListOfSpecies():
            species.setInitialAmount(species.getInitialConcentration())

    result = valid(
        flowlaw.reduce(edited(at_level(model(ENZYME.replace("cell*", "")), 2, 4), flatten))
    )
    assert result.check.error < 0.01


def test_a_growing_compartment_dilutes_the_enzyme():
    assert (
        measured_error(valid(flowlaw.reduce(model(ENZYME, "cell' = 0.01*cell"), t_end=100))) < 0.01
    )


def test_stoichiometry_and_conversion_stay_live():
    def scale(sbml_model):
        sbml_model.getSpecies("P").setConversionFactor("scale")

    result = valid(
        flowlaw.reduce(
            edited(
                model(ENZYME.replace("E + P", "E + count P"), "count := n; n = 2; scale = 3"), scale
            )
        )
    )
    assert value_at(result.sbml, "P'", S=3) / 6 == RATE_AT_3
    changed = result.sbml.replace('id="n" value="2"', 'id="n" value="5"').replace(
        'id="scale" value="3"', 'id="scale" value="7"'
    )
    assert value_at(changed, "P'", S=3) / 35 == RATE_AT_3


def test_a_fast_reaction_is_at_equilibrium():
    result = valid(
        flowlaw.reduce(
            edited(at_level(model(ENZYME), 3, 1), lambda m: m.getReaction("bind").setFast(True))
        )
    )
    assert 'fast="true"' not in result.sbml
    assert value_at(result.sbml, "P'", S=3) == pytest.approx(0.1 * 3 / (1.5 + 3))
    assert result.check is None


def test_a_total_from_an_initial_assignment_stays_live():
    result = valid(flowlaw.reduce(model(ENZYME, "E = dose/2; dose = 0.02; start = 3*E")))
    changed = result.sbml.replace('id="dose" value="0.02"', 'id="dose" value="0.08"')
    assert [value_at(changed, name) for name in ("E_total", "start")] == pytest.approx([0.04, 0.12])


def test_math_that_reads_a_replaced_reaction():
    assert (
        value_at(valid(flowlaw.reduce(model(ENZYME, "flux := 2*turn"))).sbml, "flux", S=3) / 2
        == RATE_AT_3
    )


@pytest.mark.parametrize(
    ("change", "reason"),
    [
        ("late := delay(ES, 1)", "delay"),
        ("speed := rateOf(ES)", "rateOf"),
        ("kcat := delay(P, 1) + 1", "delay"),
    ],
)
def test_what_needs_a_history_is_a_named_reason(change, reason):
    result = flowlaw.reduce(model(ENZYME, change), check=False)
    assert not result.reduced and reason in result.skipped[0].reason


def test_a_reaction_that_only_gives_a_state_back_is_not_left_empty():
    result = valid(
        flowlaw.reduce(at_level(model(ENZYME, "idle: ES => ES; 4*ES; seen := idle"), 2, 4))
    )
    assert value_at(result.sbml, "seen", S=2) == pytest.approx(4 * 0.005)


def test_a_total_that_hangs_on_an_algebraic_rule_is_not_guessed():
    result = flowlaw.reduce(model(ENZYME, "var cell; 0 = cell - 0.75"), check=False)
    assert not result.reduced and "cell, which an algebraic rule sets" in result.skipped[0].reason


def test_a_missing_law_is_named():
    result = flowlaw.reduce(
        edited(model(ENZYME), lambda m: m.getReaction("turn").unsetKineticLaw())
    )
    assert not result.reduced and "turn" in result.skipped[0].reason


def test_an_undefined_parameter_is_named():
    with pytest.raises(flowlaw.MalformedModelError, match="turn reads kcat"):
        flowlaw.reduce(edited(model(ENZYME), lambda m: m.removeParameter("kcat")))


def test_a_recursive_function_is_named():
    def recurse(sbml_model):
        function = sbml_model.createFunctionDefinition()
        function.setId("f")
        function.setMath(libsbml.parseL3Formula("lambda(x, f(x))"))

    with pytest.raises(flowlaw.MalformedModelError, match="function f calls itself"):
        flowlaw.reduce(edited(model(ENZYME), recurse))


def test_new_parameters_have_units():
    units = (
        "unit substance = 1e-6 mole; unit extent = 1e-6 mole; unit volume = litre; unit time_unit = second",
        "unit per_s = 1/second; unit per_uM_s = litre/(1e-6 mole*second)",
        "kon has per_uM_s; koff has per_s; kcat has per_s",
    )
    document = libsbml.readSBMLFromString(valid(flowlaw.reduce(model(ENZYME, *units))).sbml)
    concentration = document.getModel().getSpecies("S").getDerivedUnitDefinition()
    for name in ("Km_ES", "E_total"):
        declared = document.getModel().getParameter(name).getDerivedUnitDefinition()
        assert libsbml.UnitDefinition.areEquivalent(declared, concentration)


def test_what_is_not_touched_stays():
    def decorate(sbml_model):
        sbml_model.setAnnotation('<mine xmlns="urn:example">kept</mine>')
        sbml_model.setNotes('<p xmlns="http://www.w3.org/1999/xhtml">My notes.</p>')
        sbml_model.getSpecies("ES").setSBOTerm(296)

    sbml = valid(flowlaw.reduce(edited(at_level(model(ENZYME), 2, 4), decorate))).sbml
    assert all(
        text in sbml for text in (">kept<", "My notes.", "SBO:0000296", 'level="2" version="4"')
    )


def fingerprint(source, back=None):
    """What was reduced, and the derivatives at the start."""
    result, back = flowlaw.reduce(source), back or {}
    runner = oracles.load(result.sbml)
    chosen = {
        (*(back.get(s, s) for s in record.states), record.method) for record in result.reduced
    }
    return chosen, {back.get(n, n): runner[f"{n}'"] for n in oracles.variables(result.sbml)}


def shuffle(sbml_model):
    reactions = [sbml_model.removeReaction(0) for _ in range(sbml_model.getNumReactions())]
    for reaction in random.Random(1).sample(reactions, len(reactions)):
        sbml_model.addReaction(reaction)


@pytest.mark.parametrize(
    "name", ["lac_feedback", "activator_inhibitor_enzyme", "sequestering_cycle"]
)
def test_level_order_and_ids_do_not_matter(name):
    source = (EXAMPLES / f"{name}.xml").read_bytes()
    chosen, rates = fingerprint(source)
    ids = re.findall(r'<(?:species|parameter|reaction) id="(\w+)"', source.decode())
    names = {old: f"n{999 - position}" for position, old in enumerate(ids)}
    back = {new + end: old + end for old, new in names.items() for end in ("", "_total", "_bound")}
    for variant in (at_level(source, 2, 4), edited(source, shuffle), renamed(source, names)):
        other, other_rates = fingerprint(variant, back)
        assert other == chosen and other_rates == pytest.approx(rates, rel=1e-9)
