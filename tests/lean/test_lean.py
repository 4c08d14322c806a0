"""The lean model: no rule of ours, nothing unread, and the same course."""

import random
import re

import libsbml
import numpy as np
import pytest
from support import ENZYME, TIGHT_CYCLE, at_level, edited, model, value_at

import flowlaw
from flowlaw.lean import inlining
from tests import oracles
from tests.inputs.cycles import random_cycle
from tests.oracles.other_simulators import gillespy_gap

PING_PONG = """compartment cell = 1
species A in cell = 100, B in cell = 150, P in cell = 0, Q in cell = 0
species E in cell = 1, EA in cell = 0, F in cell = 0, FB in cell = 0
E + A => EA; k1*E*A; EA => E + A; k2*EA; EA => F + P; k3*EA
F + B => FB; k4*F*B; FB => F + B; k5*FB; FB => E + Q; k6*FB
k1 = 2; k2 = 30; k3 = 20; k4 = 1; k5 = 30; k6 = 25"""
TIGHT = """compartment cell = 1; species S in cell = 100, E in cell = 60, ES in cell = 0, P in cell = 0
E + S => ES; kon*E*S; ES => E + S; koff*ES; ES => E + P; kcat*ES
kon = 10; koff = 50; kcat = 0.1"""
DRAINED = f"{TIGHT}\nfeed: => S; 4; drain: S => ; kd*S; kd = 0.01"


def contents(sbml):
    document = libsbml.readSBMLFromString(sbml)
    target = document.getModel()
    lists = (target.getListOfSpecies(), target.getListOfParameters(), target.getListOfRules())
    return tuple({element.getId() for element in each} for each in lists)


def course(sbml, names, t_end=50):
    return np.array(oracles.load(sbml).simulate(0, t_end, 26, [f"[{name}]" for name in names]))


def test_michaelis_menten_is_two_species_and_three_parameters():
    result = flowlaw.reduce(model(ENZYME, "unused = 3; compartment empty = 2"), lean=True)
    assert contents(result.sbml) == ({"S", "P"}, {"kcat", "E_total", "E_Km_S"}, set())
    assert 'id="empty"' not in result.sbml and result.check.passed
    gone = {name for name, each in result.map.items() if each.read is None}
    assert gone == {"E", "ES", "kon", "koff", "unused", "empty", "bind", "turn"}
    assert result.map["E"].set == "E_total"


@pytest.mark.parametrize(
    "text", [PING_PONG, TIGHT, DRAINED, TIGHT_CYCLE], ids=["ping-pong", "tight", "drained", "cycle"]
)
def test_gillespy2_gives_libroadrunners_course(text):
    result = flowlaw.reduce(model(text), lean=True)
    assert result.check.passed and oracles.sbml_errors(result.sbml) == set()
    assert not contents(result.sbml)[2] and "piecewise" not in result.sbml
    assert gillespy_gap(result.sbml, 20) < 1e-5


@pytest.mark.parametrize("seed", range(10))
def test_a_lean_model_runs_as_the_default_one(seed):
    rng = random.Random(seed)
    cycle, form = random_cycle(rng), rng.choice(["auto", "pools", "minimal"])
    text = f"{cycle.antimony}\nA => ; 0.01*A; E0 = 0.01"
    options = {"states": cycle.states, "method": "conserving", "form": form, "check": False}
    default, lean = (flowlaw.reduce(text, lean=each, **options) for each in (False, True))
    species, _, rules = contents(lean.sbml)
    assert (
        not rules and species.isdisjoint(cycle.states) and oracles.sbml_errors(lean.sbml) == set()
    )
    levels = {name: rng.uniform(0.1, 3) for name in sorted(species)}
    for name in (*lean.reduced[0].reactions, *lean.reduced[0].uptake):
        expected = value_at(default.sbml, name, **levels)
        assert value_at(lean.sbml, name, **levels) == pytest.approx(expected, rel=1e-9)


def test_gillespy2_reads_a_closed_form_with_an_absolute_value():
    competing = "E + S -> SE; E*S - SE; species SE in cell = 0"
    result = flowlaw.reduce(model(TIGHT, competing), regulator="E", method="conserving", lean=True)
    assert result.reduced[0].form == "totals" and gillespy_gap(result.sbml, 20) < 1e-5


def test_the_models_own_math_gets_the_formulas():
    def shadowing(target):
        law = target.getReaction("drain").getKineticLaw()
        law.setMath(libsbml.parseL3Formula("kcat*S"))
        local = law.createLocalParameter()
        local.setId("kcat")
        local.setValue(0.01)

    own = "busy := ES/60; at (time > 5): S = S + 20; at (ES < 50 && time > 1): P = P + 7"
    source = edited(model(DRAINED, own), shadowing)
    options = {"regulator": "E", "method": "conserving", "check": False}
    default, lean = (flowlaw.reduce(source, lean=each, **options).sbml for each in (False, True))
    assert contents(lean)[0] == {"S_total", "P"} and contents(lean)[2] == {"busy"}
    assert oracles.sbml_errors(lean) == set()
    assert course(lean, ["S_total", "P"]) == pytest.approx(
        course(default, ["S_total", "P"]), rel=1e-5
    )
    assert value_at(lean, "busy") == pytest.approx(value_at(default, "busy"))


def test_a_binder_gets_its_dissociation_constant():
    text = "R + L -> RL; on*R*L - off*RL; L => ; 0.01*L; R = 1; L = 2; RL = 0; on = 90; off = 45"
    result = flowlaw.reduce(text, lean=True)
    assert contents(result.sbml)[:2] == ({"L_total"}, {"R_total", "K_RL"})
    assert value_at(result.sbml, "K_RL") == 0.5


def test_what_is_observed_stays():
    result = flowlaw.reduce(model(TIGHT), lean=True, observe=["S", "P"], t_start=1)
    assert contents(result.sbml)[0] == {"S", "S_total", "P"} and contents(result.sbml)[2] == {"S"}


def test_a_total_that_follows_a_parameter_goes_on_following_it():
    result = flowlaw.reduce(model(ENZYME, "E = 2*E0; E0 = 0.005"), lean=True)
    assert not contents(result.sbml)[2] and result.check.passed
    assert value_at(result.sbml, "P'", E0=1, S=2) == pytest.approx(10)


def test_an_old_level_gets_no_factor_of_one():
    result = flowlaw.reduce(at_level(model(TIGHT_CYCLE), 2, 1), lean=True, form="pools")
    document = libsbml.readSBMLFromString(result.sbml)
    laws = [r.getKineticLaw().getFormula() for r in document.getModel().getListOfReactions()]
    assert len(laws) == 4 and not any(re.search(r"(^|[ (])1 \*", law) for law in laws)
    assert oracles.sbml_errors(result.sbml) == set()


def test_a_law_past_the_size_keeps_its_rules(monkeypatch):
    monkeypatch.setattr(inlining, "LONGEST_FORMULA", 18)
    assert "too long together" in flowlaw.reduce(model(DRAINED), lean=True).skipped[0].reason
    result = flowlaw.reduce(model(DRAINED), regulator="E", lean=True)
    assert contents(result.sbml)[2] and result.check.passed
    assert any("keeps its rules" in warning for warning in result.warnings)


@pytest.mark.parametrize("lean", [False, True])
def test_another_tools_annotation_goes_with_the_law_that_it_described(lean):
    def annotated(target):
        for name in ("drain", "other"):
            target.getReaction(name).setAnnotation(f'<Tool xmlns="urn:tool">law of {name}</Tool>')

    result = flowlaw.reduce(edited(model(DRAINED, "other: P => ; 0.1*P"), annotated), lean=lean)
    assert "law of other" in result.sbml and "law of drain" not in result.sbml
    assert any("(Tool) was removed from drain," in warning for warning in result.warnings)


@pytest.mark.parametrize("number", [80, 192, 864])
def test_units_that_an_old_version_refuses_leave_a_valid_file(biomodel, number):
    result = flowlaw.reduce(biomodel(number), lean=True)
    assert result.reduced and oracles.sbml_errors(result.sbml) <= oracles.sbml_errors(
        result.source.sbml
    )


def test_rdf_in_another_tools_wrapper_stays():
    wrapped = (
        '<COPASI xmlns="urn:tool"><rdf:RDF xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#">'
        '<rdf:Description rdf:about="#a-date"/></rdf:RDF></COPASI>'
    )
    source = edited(
        model(DRAINED), lambda target: target.getReaction("drain").setAnnotation(wrapped)
    )
    result = flowlaw.reduce(source, lean=True)
    assert result.reduced and "#a-date" in result.sbml and not result.warnings


def test_biomodels_26_gets_smaller(biomodel):
    result = flowlaw.reduce(biomodel(26), lean=True)
    species, parameters, rules = contents(result.sbml)
    assert (len(species), rules) == (6, set()) and len(parameters) <= 16
    assert oracles.sbml_errors(result.sbml) == set()
