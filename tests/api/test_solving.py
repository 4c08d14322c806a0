import numpy as np
import pytest
import sympy as sp
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, model, value_at

import flowlaw

LOOP = EXAMPLES / "single_loop.xml"


def test_probabilities_are_those_of_the_full_model_at_rest():
    (solved,) = flowlaw.solve(LOOP, set={"A": 0.3})
    runner = flowlaw.reduce(EXAMPLES / "pathway.xml").to_tellurium()
    runner.load(LOOP.read_text())
    runner["A"] = 0.3
    runner.simulate(0, 50)
    assert solved.probabilities == pytest.approx(
        {state: runner[state] for state in solved.probabilities}, rel=1e-5
    )
    assert abs(solved.loops[0]["flow"]) == pytest.approx(runner["bind_A"], rel=1e-4)


def test_eta_is_a_constant_even_where_a_ligand_is_absent():
    (solved,) = flowlaw.solve(LOOP, set={"A": 0})
    assert sorted([solved.loops[0]["eta"], 1 / solved.loops[0]["eta"]])[1] == pytest.approx(
        50 * 80 * 60 * 30 / (20 * 10 * 30 * 20)
    )


def test_rapid_equilibrium_takes_catalysis_as_an_activity():
    (solved,) = flowlaw.solve(EXAMPLES / "activator_enzyme.xml", assume="rapid-equilibrium")
    weights = {"E": 1, "ES": 10 / 4, "EA": 1 / 2, "ESA": 10 / 2}
    assert solved.detailed_balance and [loop["eta"] for loop in solved.loops] == [pytest.approx(1)]
    assert solved.net_reactions["S -> P"]["gamma"] == pytest.approx(
        (weights["ES"] + 8 * weights["ESA"]) / sum(weights.values())
    )


def test_a_step_written_as_two_reactions_nets_out():
    (solved,) = flowlaw.solve(model(ENZYME, "back: E + P => ES; cell*4*E*P; P = 5"))
    assert solved.net_reactions["S -> P"]["gamma"] == pytest.approx(
        (20 * 10 * 10 - 30 * 4 * 5) / (200 + 20 + 40)
    )


def test_the_formulas_give_the_numbers():
    (solved,) = flowlaw.solve(EXAMPLES / "three_effector_enzyme.xml", symbolic=True)
    values = dict(solved.stationary.values)

    def number(formula):
        return float(
            sp.parse_expr(
                formula["text"].replace("^", "**"), {k: sp.Float(v) for k, v in values.items()}
            )
        )

    for name, formula in solved.symbolic["definitions"].items():
        values[name] = number(formula)
    assert {s: number(f) for s, f in solved.symbolic["probabilities"].items()} == pytest.approx(
        solved.probabilities
    )
    assert number(solved.symbolic["gammas"]["S -> P"]) == pytest.approx(
        solved.net_reactions["S -> P"]["gamma"]
    )


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"set": {"k22": 1}}, "did you mean k2"),
        ({"set": {"S": -1}}, "not negative"),
        ({"scan": "S=5:1"}, "LOW below HIGH"),
        ({"scan": "ES=0:1"}, "is a state"),
    ],
)
def test_bad_values_are_named(options, cause):
    with pytest.raises(flowlaw.FlowlawError, match=cause):
        flowlaw.solve(MICHAELIS_MENTEN, **options)


def test_a_law_is_callable_over_arrays_and_can_be_fitted():
    from scipy.optimize import curve_fit

    law, doses = flowlaw.laws(MICHAELIS_MENTEN)["E_S_to_P"], np.linspace(0, 20, 30)
    assert law(S=doses) == pytest.approx(0.1 * doses / (2 + doses))
    fitted, _ = curve_fit(
        lambda s, k2, km: law(S=s, k2=k2, Km_ES=km), doses, 0.25 * doses / (7 + doses), [10, 2]
    )
    assert fitted == pytest.approx([25, 7])
    with pytest.raises(flowlaw.UsageError, match="does not read"):
        law(substrate=1)


def test_function_definitions_run_in_another_model():
    library = flowlaw.laws(MICHAELIS_MENTEN).function_definitions()
    arguments = library.functions["E_S_to_P"] | {"S": 3}
    call = "".join(f"<cn>{value}</cn>" for value in arguments.values())
    rule = (
        '<listOfParameters><parameter id="v" constant="false"/>'
        '</listOfParameters><listOfRules><assignmentRule variable="v">'
        '<math xmlns="http://www.w3.org/1998/Math/MathML"><apply><ci>E_S_to_P</ci>'
        f"{call}</apply></math></assignmentRule></listOfRules>"
    )
    assert value_at(library.sbml.replace("</model>", f"{rule}</model>"), "v") == pytest.approx(0.06)
