"""A model's conversion to molecules and one-way propensities."""

import pytest
import roadrunner
from support import at_level, edited, model

import flowlaw
from tests import oracles
from tests.inputs import molecules
from tests.oracles.master_equation import Chain

PAIR = "substanceOnly species A = 5, B = 3, C = 2\n"


def converted(data, **options):
    result = flowlaw.reduce(data, stochastic=True, check=False, **options)
    assert not oracles.sbml_errors(result.sbml)
    return roadrunner.RoadRunner(result.sbml), result


def in_units(scale):
    def declare(sbml):
        definition = sbml.createUnitDefinition()
        definition.setId("amount")
        unit = definition.createUnit()
        unit.initDefaults()
        unit.setKind(23)  # libsbml.UNIT_KIND_MOLE
        unit.setScale(scale)
        sbml.setSubstanceUnits("amount")

    return declare


@pytest.mark.parametrize(
    ("law", "forward", "backward"),
    [
        ("2*A - 7*B", 10, 21),
        ("2*(A - B/4)", 10, 1.5),
        ("(6*A - B)/(1 + A + B)", 30 / 9, 3 / 9),
        ("2*A*(1 - B/(4*A))/(1 + C)", 10 / 3, 0.5),
        ("C*net; net := 2*A - B", 20, 6),
        ("piecewise(A - B, C > 1, 2*A - 2*B)", 5, 3),
    ],
)
def test_a_net_rate_becomes_two_reactions(law, forward, backward):
    runner, _ = converted(model(PAIR + f"v: A -> B; {law}\nflux := v"))
    assert [runner["v"], runner["v_backward"]] == pytest.approx([forward, backward])
    assert runner["flux"] == pytest.approx(forward - backward)
    assert runner.getFullStoichiometryMatrix()["v_backward"][:2].tolist() == [1, -1]


def test_a_conserved_total_inside_a_law_is_no_backward_reaction():
    text = "substanceOnly species X = 0; on: => X; 3*(4 - X); off: X => ; X"
    _, result = converted(model(text))
    assert Chain(result.sbml, 9).moments({"X": 1}) == pytest.approx((3, (4 * 0.75 * 0.25) ** 0.5))


@pytest.mark.parametrize(
    ("reaction", "rate"),
    [
        ("2 A => B; 3*A^2", 60),
        ("A + A => B; 3*A*A*C", 120),
        ("2 A => B; 3*A^n; n = 2", 60),
        ("2 A => A + B; 3*A^2", 60),
        ("3 A => B; A^3", 60),
        ("2 A => B; 3*A*(A - 1)/2", 30),
        ("A => B; 3*A^2", 75),
    ],
)
def test_repeated_reactants_count_pairs(reaction, rate):
    assert converted(model(PAIR + f"v: {reaction}"))[0]["v"] == pytest.approx(rate)


def test_an_order_of_one_that_is_a_parameter_hides_no_binding_step():
    text = molecules.AUTOREPRESSOR.replace("kon*G*P", "kon*G^n*P^n") + "n = 1"
    assert [record.id for record in converted(model(text))[1].reduced] == ["G"]


def test_a_reaction_stops_when_its_reactant_is_gone():
    _, result = converted(model(PAIR + "v: 2 A => B; 4"))
    assert Chain(result.sbml, 9).counts({"A": 1}).tolist() == [5, 3, 1]
    assert result.warnings == ["where too few A are left, the output stops v"]


@pytest.mark.parametrize("level", [(3, 1), (2, 4), (2, 1)])
def test_concentrations_become_counts(level):
    text = """
    compartment cell = 2; species A in cell = 1.5, B in cell = 0.5, C in cell = 0
    v: A + B => C; cell*3*A*B
    seen := A + C
    at (C > 0.25): A = A + 1
    """
    runner, result = converted(at_level(model(text), *level), molecules=100)
    assert [runner[n] for n in ("A", "B", "v", "seen")] == pytest.approx([300, 100, 450, 1.5])
    expected = oracles.load(model(text).decode()).simulate(0, 1, 5, ["[A]"])
    assert runner.simulate(0, 1, 5, ["A"]) / 200 == pytest.approx(expected, rel=1e-4)
    assert "100 molecules" in result.outcome()


def test_declared_units_give_the_molecules():
    data = edited(
        model("compartment c = 1e-15; species A in c = 1000; v: A => ; c*2*A"), in_units(-9)
    )
    runner, result = converted(data)
    assert [runner["A"], runner["v"]] == pytest.approx([602, 1204])
    assert result.warnings == ["A starts at 602 molecules, for 602.214"]
    assert converted(result)[0]["v"] == pytest.approx(1204)


def test_local_parameters_keep_their_values_and_can_be_varied():
    def with_locals(sbml):
        for reaction, value in (("bind", 2000), ("release", 1000)):
            local = sbml.getReaction(reaction).getKineticLaw().createLocalParameter()
            local.setId("k")
            local.setValue(value)

    text = molecules.AUTOREPRESSOR.replace("kon*", "k*").replace("koff*", "k*")
    result = flowlaw.reduce(
        edited(model(text), with_locals), stochastic=True, vary="bind.k=2e3:2e4"
    )
    assert result.map["bind.k"].set == "bind_k" and len(result.check.runs) > 1
    assert Chain(result.sbml, 25).moments({"P_total": 1}) == pytest.approx(
        (4.315, 1.403), rel=0.005
    )


@pytest.mark.parametrize(
    ("text", "message"),
    [
        (PAIR + "v: A -> B; ln((A + 1)/(B + 1))", "law of reaction v can be negative"),
        (PAIR + "v: A => B; (A - B - 1)^3", "law of reaction v can be negative"),
        (PAIR + "A => B; A; A = 2.5", "A would start at 2.5 molecules.*`molecules`"),
        (PAIR + "A => B; A; A = 1e-9", "A would start at 1e-09 molecules"),
        (PAIR + "A => B; A; B = 1e20", "B would start at 1e\\+20 molecules"),
        (PAIR + "v: A => 0.5 B; A", "reaction v changes B by no fixed whole number"),
        (PAIR + "A => B; k*A; k' = 1; k = 0", "a rate rule sets k"),
    ],
)
def test_what_cannot_be_counted_is_named(text, message):
    with pytest.raises(flowlaw.UnsupportedError, match=message):
        flowlaw.reduce(model(text), stochastic=True)


def test_a_varied_start_is_rounded():
    text = molecules.AUTOREPRESSOR + "P = 2*P0; P0 = 1"
    check = flowlaw.reduce(model(text), stochastic=True, vary="P0=0.3:1.3", t_end=1).check
    assert check.passed and {run.full.values["P_total"][0] for run in check.runs} == {1, 2, 3}


def test_whole_moles_are_too_many():
    data = edited(model(molecules.AUTOREPRESSOR), in_units(0))
    with pytest.raises(flowlaw.UnsupportedError, match=r"G would start at 6\.022e\+23"):
        flowlaw.reduce(data, stochastic=True)
    assert flowlaw.reduce(data, stochastic=True, molecules=1).check.passed


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"molecules": 10}, "`molecules` needs `stochastic`"),
        ({"stochastic": True, "molecules": 0}, "`molecules` must be"),
        ({"stochastic": True, "runs": 1}, "`runs` must be"),
        ({"stochastic": True, "seed": -1}, "`seed` must be"),
        ({"stochastic": True, "constants": "kinetic"}, "keep the model's rate constants"),
    ],
)
def test_bad_options(options, message):
    with pytest.raises(flowlaw.UsageError, match=message):
        flowlaw.reduce(model(molecules.AUTOREPRESSOR), **options)
