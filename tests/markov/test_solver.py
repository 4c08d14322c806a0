import math
import random
from fractions import Fraction

import mpmath
import numpy as np
import pytest
import sympy as sp
from hypothesis import given, settings
from hypothesis import strategies as st

from flowlaw.errors import DiagramError
from flowlaw.markov import Diagram, solve, time_course

seeded = settings(max_examples=40, derandomize=True, deadline=None)


def random_edges(rng, size):
    """A ring, so that all states are reached, plus one-way and parallel edges."""

    def rate():
        return Fraction(rng.randint(1, 999), rng.randint(1, 999))

    ends = [(i, (i + 1) % size) for i in range(size)]
    ends += [rng.sample(range(size), 2) for _ in range(rng.randint(0, 2 * size))]
    return [(a, b, rate(), rng.choice([0, rate()])) for a, b in ends]


def by_linear_algebra(edges, size):
    matrix = sp.zeros(size)
    for a, b, forward, backward in edges:
        for source, target, rate in ((a, b, forward), (b, a, backward)):
            matrix[target, source] += rate
            matrix[source, source] -= rate
    matrix[0, :] = sp.ones(1, size)
    exact = matrix.to_DM().to_field().inv().to_Matrix()[:, 0]
    return {i: Fraction(int(p.p), int(p.q)) for i, p in enumerate(exact)}


def as_floats(edges):
    return [(a, b, float(forward), float(backward)) for a, b, forward, backward in edges]


def hypercube(bits, decades, seed):
    rng = random.Random(seed)
    pairs = [(i, i ^ 1 << bit) for i in range(2**bits) for bit in range(bits)]
    return {pair: 10 ** rng.uniform(-decades / 2, decades / 2) for pair in pairs}


@seeded
@given(st.randoms(use_true_random=True), st.integers(2, 9))
def test_equals_exact_linear_algebra(rng, size):
    edges = random_edges(rng, size)
    expected = by_linear_algebra(edges, size)
    assert solve(Diagram(edges)).probabilities == expected
    floats = solve(Diagram(as_floats(edges)))
    assert floats.probabilities == pytest.approx(expected, rel=1e-13, abs=0)
    assert floats.steps.probabilities == pytest.approx(expected, rel=1e-13, abs=0)


@seeded
@given(st.randoms(use_true_random=True), st.integers(2, 9))
def test_flows_are_conserved_and_match_their_definition(rng, size):
    edges = random_edges(rng, size)
    solution, p = solve(Diagram(edges)), by_linear_algebra(edges, size)
    expected = [forward * p[a] - backward * p[b] for a, b, forward, backward in edges]
    assert solution.edge_flows == expected
    assert solve(Diagram(as_floats(edges))).edge_flows == pytest.approx(expected, abs=1e-11)
    for state in range(size):
        assert sum(((a == state) - (b == state)) * f for (a, b), f in solution.flows.items()) == 0


@seeded
@given(st.randoms(use_true_random=True), st.integers(2, 8))
def test_any_tree_gives_the_same_answer(rng, size):
    edges = random_edges(rng, size)
    expected = by_linear_algebra(edges, size)
    for root in range(size):
        ring = [(i, (i + 1) % size) for i in range(size) if i != root]
        assert solve(Diagram(edges), tree=ring, root=root).steps.probabilities == expected
        assert solve(Diagram(edges), root=root).steps.probabilities == expected


@seeded
@given(st.randoms(use_true_random=True), st.integers(2, 6))
def test_formulas_equal_exact_arithmetic(rng, size):
    edges, x = random_edges(rng, size), sp.Symbol("x")
    symbolic = solve(Diagram([(a, b, sp.Rational(f) * x, r) for a, b, f, r in edges]))
    expected = by_linear_algebra([(a, b, 3 * f, r) for a, b, f, r in edges], size)
    definitions, shared = symbolic.shared_form()
    values = {x: sp.Integer(3)}
    for name, definition in definitions:
        values[name] = definition.xreplace(values).doit()
    for state, p in expected.items():
        assert symbolic.probabilities[state].xreplace(values).doit() == p
        assert shared[state].xreplace(values).doit() == p


@pytest.mark.parametrize("bits", [3, 6])
def test_every_probability_is_accurate_over_twelve_decades(bits):
    rates = hypercube(bits, 12, seed=bits)
    found = solve(Diagram(rates))

    with mpmath.workdps(120):
        matrix = mpmath.zeros(2**bits)
        for (source, target), rate in rates.items():
            matrix[target, source] += rate
            matrix[source, source] -= rate
        matrix[0, :] = mpmath.ones(1, 2**bits)
        expected = mpmath.lu_solve(matrix, mpmath.eye(2**bits)[:, 0])
    assert found.route == {3: "elimination", 6: "blocked elimination"}[bits]
    assert found.probabilities == pytest.approx(
        dict(enumerate(map(float, expected))), rel=1e-13, abs=0
    )


@pytest.mark.parametrize("affinity", [0.5, 1e-40])
def test_large_cubes_equal_independent_sites(affinity):
    bits = 8
    rates = {
        (i, i ^ 1 << b): (b + 1) * (1 if i >> b & 1 else affinity)
        for i in range(256)
        for b in range(bits)
    }
    expected = {i: affinity ** i.bit_count() / (1 + affinity) ** bits for i in range(2**bits)}
    assert solve(Diagram(rates)).probabilities == pytest.approx(expected, rel=1e-12, abs=1e-310)


def test_a_long_chain_does_not_overflow():
    p = solve(Diagram([(i, i + 1, 1000.0, 1.0) for i in range(3000)])).probabilities
    assert p[3000] == pytest.approx(0.999, rel=1e-13)
    assert p[2950] == pytest.approx(0.999e-150, rel=1e-12, abs=0)
    assert p[0] == 0


def test_scans_keep_their_shape_and_take_zeros_and_extremes():
    a = np.array([[0.0, 1.0, 1e-200], [2.0, 3.0, 1e200]])
    b = np.array([[1.0, 0.0, 1e200], [2.0, 1.0, 1e-200]])
    solution = solve(Diagram({("E", "F"): a, ("F", "E"): b, ("E", "I"): 1.0, ("I", "E"): 1.0}))
    assert solution.probabilities["F"] == pytest.approx(a / (a + 2 * b), rel=1e-13, abs=0)
    assert solution.flows["F", "E"].shape == (2, 3)
    with pytest.raises(DiagramError, match="point 0"):
        solve(Diagram({("E", "F"): a, ("F", "E"): a}))


def test_partial_equilibrium_is_the_limit_of_fast_edges():
    def ping_pong(speed):
        binding = [("E", "EA", 3 * speed, 2 * speed), ("F", "FB", 5 * speed, 7 * speed)]
        return Diagram([*binding, ("EA", "F", 2.0), ("FB", "E", 3.0)])

    lumped = solve(ping_pong(1.0), equilibrium=[("E", "EA"), ("F", "FB")])
    limit = solve(ping_pong(1e12))
    assert lumped.probabilities == pytest.approx(limit.probabilities, rel=1e-10)
    assert lumped.edge_flows == pytest.approx(limit.edge_flows, rel=1e-10)


def test_time_course_and_relaxation_of_two_states():
    diagram = Diagram({("E", "ES"): 2.0, ("ES", "E"): 5.0})
    times = np.linspace(0, 1, 5)
    assert time_course(diagram, times)["ES"] == pytest.approx(2 / 7 * (1 - np.exp(-7 * times)))
    assert solve(diagram).relaxation_time == pytest.approx(1 / 7)


def test_networkx_round_trip_keeps_parallel_edges():
    edges = [("E", "ES", 2, 3), ("ES", "E", 1, 0)]
    back = Diagram.from_networkx(Diagram(edges).to_networkx())
    assert list(back.edges) == edges
    assert solve(back).loops[0].eta == math.inf


def test_a_state_that_is_only_left_has_no_probability():
    p = solve(Diagram({("start", "a"): 1.0, ("a", "b"): 1.0, ("b", "a"): 3.0})).probabilities
    assert p == {"start": 0, "a": 0.75, "b": 0.25}


@pytest.mark.parametrize(
    "rate", [-1.0, math.nan, math.inf, "2", None, 1j, np.array([1, -1]), -sp.S.One]
)
def test_a_bad_rate_names_its_states(rate):
    with pytest.raises(DiagramError, match="from b to a"):
        solve(Diagram({("a", "b"): 1.0, ("b", "a"): rate}))


def test_two_traps_are_named():
    with pytest.raises(DiagramError, match=r"\{b\} and \{c\}"):
        solve(Diagram({("a", "b"): 1.0, ("a", "c"): 1.0}))


@pytest.mark.parametrize("tree", [[(0, 1)], [(0, 1), (1, 3)], [(0, 1), (1, 2), (2, 0)]])
def test_a_bad_tree_is_refused(tree):
    with pytest.raises(DiagramError, match="tree"):
        solve(Diagram([(0, 1, 1, 1), (1, 2, 1, 1), (2, 0, 1, 1)]), tree=tree)
