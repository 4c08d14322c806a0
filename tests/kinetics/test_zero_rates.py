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
