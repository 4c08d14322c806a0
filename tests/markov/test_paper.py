"""The paper's examples, with its misprints corrected. q(i, j) is its rate from j to i."""

import pytest
import sympy as sp

from flowlaw.markov import Diagram, solve


def q(i, j):
    return sp.Symbol(f"q{i}{j}", positive=True)


def r(i, j):
    return q(i, j) / q(j, i)


def pairs(text):
    return [(int(a), int(b)) for a, b in text.split()]


def diagram(text):
    edges = [(a, b, q(b, a), q(a, b)) for a, b in pairs(text)]
    return Diagram(edges, sorted({state for edge in edges for state in edge[:2]}))


def same(a, b):
    return sp.cancel(sp.together(a - b)) == 0


def all_same(found, expected):
    return all(same(a, b) for a, b in zip(found, expected, strict=True))


def solves_master_equation(solution):
    """Q·p = 0 in exact arithmetic, at distinct primes."""
    matrix = sp.Matrix(solution.diagram.transition_matrix())
    primes = {s: sp.prime(i + 3) for i, s in enumerate(sorted(matrix.free_symbols, key=str))}
    p = sp.Matrix([value.xreplace(primes) for value in solution.probabilities.values()])
    return sum(p) == 1 and (matrix.xreplace(primes) * p).is_zero_matrix


def test_example_1_michaelis_menten_and_its_deviation():
    k1, k_1, k2, s = sp.symbols("k1 k_1 k2 S", positive=True)
    solution = solve(Diagram({("E", "ES"): k1 * s, ("ES", "E"): k_1}))
    big_k = k_1 / k1
    gamma, std = solution.activity({"ES": k2})
    assert same(solution.probabilities["E"], big_k / (big_k + s))
    assert same(gamma, k2 * s / (big_k + s))
    assert same(std**2, k2**2 * big_k * s / (big_k + s) ** 2)


def test_example_2_transition_matrix():
    expected = [
        [-q(1, 0) - q(3, 0), q(0, 1), 0, q(0, 3)],
        [q(1, 0), -q(0, 1) - q(2, 1), q(1, 2), 0],
        [0, q(2, 1), -q(1, 2) - q(3, 2), q(2, 3)],
        [q(3, 0), 0, q(3, 2), -q(0, 3) - q(2, 3)],
    ]
    assert diagram("01 12 23 30").transition_matrix().tolist() == expected


def test_example_3_activator_and_inhibitor():
    solution = solve(diagram("01 12 23 30 34 45 50"))
    assert solution.diagram.transition_matrix()[3, 3] == -(q(0, 3) + q(2, 3) + q(4, 3))
    assert len(solution.loops) == 2
    assert solves_master_equation(solution)


def test_example_4_lac_operon():
    k1, k2, k3, k4, u1, u2, u3, g1, g2 = sp.symbols("K1:5 u1:4 g1:3", positive=True)
    edges = [(0, 1, k1 * u1, 1), (1, 2, k2 * u2, 1), (3, 2, k1 * k2 / k3 * u1, 1)]
    solution = solve(Diagram([*edges, (0, 3, k3 * u2, 1), (0, 4, k4 * u3, 1)]))
    expected = (g1 * k1 * u1 + g2 * k1 * k2 * u1 * u2) / (
        1 + k1 * u1 + k1 * k2 * u1 * u2 + k3 * u2 + k4 * u3
    )
    assert same(solution.activity({1: g1, 2: g2}).gamma, expected)
    assert solution.detailed_balance
    assert set(solution.flows.values()) == {0}


def test_example_5_loop_free():
    solution = solve(diagram("01 12 13 34 05"))
    p = solution.probabilities
    assert same(p[0], 1 / (1 + r(1, 0) * (1 + r(2, 1) + r(3, 1) + r(4, 3) * r(3, 1)) + r(5, 0)))
    assert same(p[1], r(1, 0) * p[0])
    assert same(p[4], r(4, 3) * r(3, 1) * r(1, 0) * p[0])
    assert solution.loops == []
    assert set(solution.flows.values()) == {0}


def test_example_6_single_loop():
    solution = solve(diagram("01 12 23 30"), tree=pairs("01 12 03"))
    steps, (loop,) = solution.steps, solution.loops
    xi = [0, -1 / q(0, 1), -(q(2, 1) + q(0, 1)) / (q(0, 1) * q(1, 2)), 1 / q(0, 3)]
    along, against = q(0, 3) * q(3, 2) * q(2, 1) * q(1, 0), q(3, 0) * q(2, 3) * q(1, 2) * q(0, 1)
    rho = (along - against) / (
        q(0, 1) * q(1, 2) * (q(0, 3) + q(2, 3)) + q(0, 3) * q(3, 2) * (q(0, 1) + q(2, 1))
    )
    assert all_same(steps.modifiers[0].values(), xi)
    assert loop.states == (0, 1, 2, 3)
    assert same(loop.eta, along / against)
    assert same(steps.flows[0], rho)
    assert same(loop.flow, rho * solution.probabilities[0])
    assert same(steps.weights[2], r(2, 1) * r(1, 0) + rho * xi[2])
    assert same(solution.transition_ratio(0, 1), r(1, 0))
    assert not solution.detailed_balance


def test_examples_7_and_a1_two_loops():
    solution = solve(diagram("01 12 23 30 34 45 50"), tree=pairs("01 12 03 34 05"))
    steps = solution.steps
    xi1 = [0, -1 / q(0, 1), -r(2, 1) / q(0, 1) - 1 / q(1, 2), 1 / q(0, 3), r(4, 3) / q(0, 3), 0]
    xi2 = [0, 0, 0, -1 / q(0, 3), -r(4, 3) / q(0, 3) - 1 / q(3, 4), 1 / q(0, 5)]
    assert steps.removed_edges == [(2, 3), (4, 5)]
    assert all_same(steps.modifiers[0].values(), xi1)
    assert all_same(steps.modifiers[1].values(), xi2)
    assert all_same(steps.theta[0], [q(2, 3) * xi[3] - q(3, 2) * xi[2] for xi in (xi1, xi2)])
    assert all_same(steps.theta[1], [q(4, 5) * xi[5] - q(5, 4) * xi[4] for xi in (xi1, xi2)])
    assert all_same(steps.alpha, [-q(2, 3) * r(3, 0), -q(4, 5) * r(5, 0)])
    etas = [r(1, 0) * r(2, 1) * r(3, 2) * r(0, 3), r(3, 0) * r(4, 3) * r(5, 4) * r(0, 5)]
    assert all_same([loop.eta for loop in solution.loops], etas)


@pytest.fixture(scope="module")
def three_effectors():
    edges = "01 12 23 30 34 45 50 16 67 70 78 85"
    return solve(diagram(edges), tree=pairs("01 03 32 34 05 16 07 58"))


def test_examples_8_and_a2_modifiers(three_effectors):
    a, c, e, g = 1 / q(0, 1), 1 / q(0, 3), 1 / q(0, 5), 1 / q(0, 7)
    expected = [
        [0, -a, r(2, 3) * c + 1 / q(3, 2), c, r(4, 3) * c, 0, -r(6, 1) * a, 0, 0],
        [0, 0, -r(2, 3) * c, -c, -r(4, 3) * c - 1 / q(3, 4), e, 0, 0, r(8, 5) * e],
        [0, -a, 0, 0, 0, 0, -r(6, 1) * a - 1 / q(1, 6), g, 0],
        [0, 0, 0, 0, 0, e, 0, -g, r(8, 5) * e + 1 / q(5, 8)],
    ]
    for found, xi in zip(three_effectors.steps.modifiers, expected, strict=True):
        assert all_same(found.values(), xi)


def test_example_8_flow_equation(three_effectors):
    steps = three_effectors.steps
    assert [steps.theta[k][3 - k] for k in range(4)] == [0] * 4
    alphas = [q(1, 2) * r(2, 3) * r(3, 0), q(4, 5) * r(5, 0), q(6, 7) * r(7, 0)]
    assert all_same(steps.alpha, [-a for a in [*alphas, q(7, 8) * r(8, 5) * r(5, 0)]])
    assert same(three_effectors.loops[3].eta, r(0, 5) * r(5, 8) * r(8, 7) * r(7, 0))
    assert solves_master_equation(three_effectors)
