"""A written law, after a user has set rate constants to zero."""

import itertools
import math
import random

import pytest
from support import model, value_at

import flowlaw
from tests import oracles
from tests.inputs.cycles import random_cycle
from tests.inputs.sites import concerted_sites

ACTIVATOR = """G + A -> GA; ki*G*A - kd*GA; GA => GA + M; k*GA; M =>; g*M; => A; v; A =>; g*A
G = 0.01; A = 0; M = 0; GA = 0; ki = 100; kd = 100; k = 5; g = 0.1; v = 1"""


def test_a_model_runs_with_no_off_rate_from_no_ligand():
    full, reduced = map(oracles.load, (model(ACTIVATOR).decode(), flowlaw.reduce(ACTIVATOR).sbml))
    full.kd = reduced.kd = 0
    expected, found = (r.simulate(0, 50, 11, ["[M]", "[G]", "[GA]"]) for r in (full, reduced))
    assert found[0] == pytest.approx([0, 0.01, 0]) and found[-1] == pytest.approx(
        expected[-1], 1e-3
    )


def test_a_dissociation_constant_of_a_factored_law_may_be_zero():
    result = flowlaw.reduce(concerted_sites(2), regulator="R0", method="standard", check=False)
    assert value_at(result.sbml, "P'", KR=0) == pytest.approx(2 * 5 * 0.01)
    assert value_at(result.sbml, "[T0]", KR=0, S=0) == pytest.approx(0.01 * 100 / 101)


@pytest.mark.parametrize("seed", range(12))
def test_any_zeros_leave_the_exact_stationary_state(seed):
    rng = random.Random(seed)
    cycle = random_cycle(rng)
    result = flowlaw.reduce(cycle.antimony, states=cycle.states, method="standard", check=False)
    runner, names = oracles.load(result.sbml), list(cycle.constants)
    pairs = [rng.sample(names, 2) for _ in range(4)]
    for zeros, absent in itertools.product([*zip(names), *pairs], [None, *cycle.ligands]):
        values = cycle.constants | {name: float(name != absent) for name in cycle.ligands}
        values |= dict.fromkeys(zeros, 0.0)
        for name, value in values.items():
            runner[name] = value
        shares, rate = [1000 * runner[name] for name in cycle.states], -1000 * runner["A'"]
        assert math.isfinite(rate) and sum(shares) == pytest.approx(1), (zeros, absent)
        if exact := cycle.stationary(values):
            assert [*shares, rate] == pytest.approx([*exact[0], exact[1]], abs=1e-9), (
                zeros,
                absent,
            )


BINDERS = {
    "dimer": "2 A -> A2; kon*A*A - koff*A2; A => ; d*A; A = 3; A2 = 0",
    "tight": "R + A -> RA; kon*R*A - koff*RA; A => ; d*A; A = 3; R = 2; RA = 0",
    "two sites": """R + A -> RA; kon*R*A - koff*RA; RA + A -> RAA; kon*RA*A - koff*RAA
        A => ; d*A; A = 3; R = 1; RA = 0; RAA = 0""",
    "two ways": """R + A -> RA; kon*R*A - koff*RA; R + A -> AR; 2*kon*R*A - koff*AR
        A => ; d*A; A = 3; R = 2; RA = 0; AR = 0""",
}


@pytest.mark.parametrize("lean", [False, True])
@pytest.mark.parametrize("name", BINDERS)
def test_conserving_laws_follow_the_full_model_at_zero(name, lean):
    text = f"{BINDERS[name]}; made: => X; A; X = 0; kon = 3000; koff = 1000; d = 0.1"
    result = flowlaw.reduce(
        text,
        regulator="A" if name == "dimer" else "R",
        method="conserving",
        lean=lean,
        vary={"kon": (1, 3000), "koff": (1, 1000)},
        check=False,
    )
    runners = [oracles.load(sbml) for sbml in (result.source.sbml, result.sbml)]
    for zero in ("kon", "koff"):
        ends = []
        for runner in runners:
            runner.resetAll()
            runner[zero] = 0
            ends.append(runner.simulate(0, 20, 5, ["X"])[-1, 0])
        assert ends[1] == pytest.approx(ends[0], rel=0.01, abs=0.01), zero
