import pytest
from support import ENZYME, EXAMPLES, model

import flowlaw

VALUES = "E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10\nES => E + P; kcat*ES\n"
SPELLINGS = [
    "E + S => ES; kon*E*S\nES => E + S; koff*ES",
    "ES -> E + S; koff*ES - S*kon*E",
    "E + S -> ES; kon*(E*S - ES/(kon/koff))",
    "E + S -> ES; v; v := on - off; on := kon*E*S; off := koff*ES",
    "function net(a, b)\na - b\nend\nE + S -> ES; -net(koff*ES, kon*E*S)",
    "E + S -> ES; piecewise(kon*E*S, S >= 0, 0) - koff*ES^1",
]


def kinds(source):
    return {found.id: (found.kind, found.closed) for found in flowlaw.inspect(source)}


@pytest.mark.parametrize("binding", SPELLINGS)
def test_an_enzyme_is_found_however_it_is_spelled(binding):
    source = model(binding, VALUES)
    (found,) = flowlaw.inspect(source)
    assert (found.states, set(found.ligands), found.loops) == (("E", "ES"), {"S", "P"}, 1)
    (law,) = flowlaw.laws(source).values()
    assert law(S=3) == pytest.approx(0.1 * 3 / (2 + 3))


def test_effectors_and_substrates_are_pools():
    assert kinds(EXAMPLES / "activator_enzyme.xml") == {"E": ("enzyme", True), "A": ("pool", True)}
    assert kinds(EXAMPLES / "sequestering_cycle.xml")["X"] == ("pool", True)


def test_a_scarce_effector_is_still_not_the_enzyme():
    text = (
        (EXAMPLES / "activator_enzyme.xml")
        .read_text()
        .replace('initialConcentration="0.01"', 'initialConcentration="50"')
    )
    assert kinds(text.encode())["E"] == ("enzyme", True)


def test_promoters_and_binders():
    assert kinds(EXAMPLES / "single_loop.xml") == {"G": ("promoter", True)}
    assert kinds(model("R + L -> RL; R*L - RL; R = 1; L = 9; RL = 0")) == {
        "R": ("binder", True),
        "L": ("pool", True),
    }


def test_an_enzyme_that_dimerises_is_open():
    source = model(ENZYME, "dimerise: 2 E -> E2; E^2 - E2; E2 = 0")
    assert kinds(source)["E"] == ("enzyme", False)
    with pytest.raises(flowlaw.RegulatorError, match="dimerise"):
        flowlaw.reduce(source, states="E,ES,E2")
    assert flowlaw.reduce(source).reduced[0].eliminated == ("ES",)


def test_an_unknown_regulator_lists_those_there_are():
    with pytest.raises(flowlaw.RegulatorError, match=r"no regulator Z; it has \{E\}"):
        flowlaw.reduce(model(ENZYME), regulator="Z")


def test_the_cascade_of_biomodels_9(biomodel):
    found = kinds(biomodel(9))
    assert [found[name] for name in ("E1", "KPase", "PP_KK", "K")] == [
        ("enzyme", True),
        ("enzyme", True),
        ("enzyme", False),
        ("pool", True),
    ]
