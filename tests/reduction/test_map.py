"""The map from the full model to the reduced one, and that no id's spelling stands in for it."""

import random
import re

import libsbml
import pytest
from support import ENZYME, TIGHT_CYCLE, edited, model

import flowlaw

GROWING = "cell' = 0.001*cell"


def with_unused(data, *names):
    def add(target):
        for name in names:
            parameter = target.createParameter()
            parameter.setId(name), parameter.setValue(7), parameter.setConstant(True)

    return edited(data, add)


def with_local_constants(data):
    """Binding and catalysis each get a local `k`."""

    def localise(target):
        for reaction, constant in (("bind", "kon"), ("turn", "kcat")):
            law = target.getReaction(reaction).getKineticLaw()
            law.renameSIdRefs(constant, "k")
            local = law.createLocalParameter()
            local.setId("k"), local.setValue(target.removeParameter(constant).getValue())

    return edited(data, localise)


def test_the_map_gives_what_to_read_and_what_to_set():
    result = flowlaw.reduce(with_local_constants(model(ENZYME)), method="conserving")
    assert result.to_dict()["map"] == {
        "E": {"read": "E", "set": "E_total"},
        "ES": {"read": "ES", "set": None},
        "S": {"read": "S", "set": "S_total"},
        "bind.k": {"read": "bind_k", "set": "bind_k"},
        "turn.k": {"read": "turn_k", "set": "turn_k"},
        "bind": {"read": None, "set": None},
        "turn": {"read": None, "set": None},
    }
    assert {each.id: each.counts for each in result.map.sums} == {
        "E_total": {"E": 1, "ES": 1},
        "S_total": {"S": 1, "ES": 1},
    }
    assert flowlaw.reduce(model(ENZYME), drop_states=True).map["ES"].read is None


@pytest.mark.parametrize("as_text", [lambda r: r.sbml, lambda r: r.to_antimony()])
def test_the_map_is_stored(as_text):
    result = flowlaw.reduce(model(ENZYME, GROWING), method="conserving", t_end=100)
    (stored,) = flowlaw.reduce(as_text(result)).source.annotation.maps
    assert (stored, stored.sums) == (result.map, result.map.sums)
    assert stored["E"].set == "E_total_amount"


def test_an_unused_parameter_is_not_taken_for_the_total_amount():
    full, vary = model(ENZYME, "E = E0; E0 = 0.01"), {"E": (0.005, 0.02)}
    expected = flowlaw.reduce(full, vary=vary).check.error
    trap = with_unused(full, "E_total_amount")
    result = flowlaw.reduce(trap, vary=vary)
    assert result.check.error == pytest.approx(expected) and expected < 0.01
    assert flowlaw.verify(trap, result.sbml, vary=vary).error == pytest.approx(expected)


def test_an_unused_parameter_is_not_taken_for_a_local_one():
    trap, vary = with_unused(with_local_constants(model(ENZYME)), "bind_k"), {"bind.k": (10, 40)}
    result = flowlaw.reduce(trap, vary=vary)
    assert result.check.passed and result.map["bind.k"].set == "bind_k_2"
    assert flowlaw.verify(trap, result.sbml, vary=vary).error == pytest.approx(result.check.error)


def test_a_file_of_format_2_gets_its_map_from_the_two_models():
    trap = with_unused(with_local_constants(model(ENZYME, GROWING)), "bind_k", "E_total_amount")
    options = {"vary": {"bind.k": (10, 40), "E": (0.005, 0.02)}, "t_end": 100}
    result = flowlaw.reduce(trap, **options)
    old = re.sub(r"<map>.*</map>", "", result.sbml, flags=re.S).replace('format="3"', 'format="2"')
    assert old != result.sbml
    assert flowlaw.verify(trap, old, **options).error == pytest.approx(result.check.error)


def _ids(sbml):
    document = libsbml.readSBMLFromString(sbml)
    return {each.getId() for each in document.getListOfAllElements()} - {""}


@pytest.mark.parametrize(
    ("seed", "full", "options"),
    [
        (0, with_local_constants(model(ENZYME, GROWING)), {"vary": ["bind.k=10:40"], "t_end": 99}),
        (1, model(ENZYME, "S = 0.1"), {"vary": ["E=0.01:0.1"], "method": "conserving"}),
        (2, model(TIGHT_CYCLE), {"vary": ["S=0.5:2"], "form": "pools", "method": "conserving"}),
        (3, model(TIGHT_CYCLE), {"vary": ["K=0.5:1"]}),
    ],
    ids=["growing", "totals", "pools", "auto"],
)
def test_unused_parameters_under_generated_ids_change_nothing(seed, full, options):
    plain, rng = flowlaw.reduce(full, **options), random.Random(seed)
    generated = sorted(_ids(plain.sbml) - _ids(full.decode()))
    related = [f"{name}{ending}" for name in generated for ending in ("_amount", "_2")]
    names = sorted({*generated, *rng.sample(related, len(related) * 2 // 3)})
    result = flowlaw.reduce(with_unused(full, *names), **options)
    assert plain.reduced and [r.states for r in result.reduced] == [r.states for r in plain.reduced]
    assert [s.states for s in result.skipped] == [s.states for s in plain.skipped]
    assert result.check.error == pytest.approx(plain.check.error, rel=1e-4)
