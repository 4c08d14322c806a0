"""Fano factors and bursts from a diagram."""

import random
from fractions import Fraction

import numpy as np
import pytest
import sympy as sp

import flowlaw
from tests.oracles.counting import count_statistics, product_statistics


def solved(edges, **options):
    return flowlaw.solve(flowlaw.Diagram(edges), **options)


def test_the_telegraph_promoter_symbolically():
    on, off, k, d = sp.symbols("on off k d", positive=True)
    gene = solved([("off", "on", on, off)])
    found = [*gene.product_noise(d, {"on": k}), gene.count_noise({"on": k}).fano]
    found += gene.bursts({"on": k})
    # Peccoud and Ycart, 1995.
    expected = [
        k * on / (on + off) / d,
        1 + k * off / ((on + off) * (on + off + d)),
        1 + 2 * k * off / (on + off) ** 2,
        k / off,
        on * off / (on + off),
    ]
    assert [sp.simplify(a - b) for a, b in zip(found, expected, strict=True)] == [0] * 5


def test_michaelis_menten_symbolically():
    k1, back, k2, s = sp.symbols("k1 back k2 S", positive=True)
    noise = solved([("E", "ES", k1 * s, back), ("ES", "E", k2, 0)]).count_noise(edges={1: 1})
    assert sp.simplify(noise.fano - (1 - 2 * k1 * s * k2 / (k1 * s + back + k2) ** 2)) == 0


def random_case(seed, decades):
    """Return the edges of a ring with chords, its activities, and the counts of its one-way edges."""
    rng = random.Random(seed)

    def rate():
        return 10 ** rng.uniform(-decades / 2, decades / 2)

    size = rng.randint(2, 6)
    pairs = [(i, (i + 1) % size) for i in range(size)]
    pairs += [rng.sample(range(size), 2) for _ in range(rng.randint(0, 3))]
    edges = [(a, b, rate(), rng.choice([0, rate()])) for a, b in pairs]
    activities = [(s, rng.uniform(0.1, 3), rng.choice([1, 2])) for s in rng.sample(range(size), 2)]
    counts = {i: rng.choice([0, 1, 1, 2]) for i, edge in enumerate(edges) if not edge[3]}
    return size, edges, activities, counts


def as_jumps(edges, activities, counts):
    jumps = [(state, state, rate, count) for state, rate, count in activities]
    for index, (a, b, forward, backward) in enumerate(edges):
        jumps += [(a, b, forward, counts.get(index, 0))]
        jumps += [(b, a, backward, -counts.get(index, 0))] * bool(backward)
    return jumps


@pytest.mark.parametrize("seed", range(20))
def test_a_product_against_the_master_equation(seed):
    size, edges, activities, counts = random_case(seed, 2)
    expected = product_statistics(size, as_jumps(edges, activities, counts), 0.9, 120)
    assert solved(edges).product_noise(0.9, activities, counts) == pytest.approx(expected, rel=1e-9)


@pytest.mark.parametrize("seed", range(20))
def test_a_count_against_the_master_equation(seed):
    size, edges, activities, counts = random_case(seed, 8)
    counts[0] = -1
    rate, spread = count_statistics(size, as_jumps(edges, activities, counts))
    found = solved(edges).count_noise(activities, counts)
    assert found == pytest.approx((rate, spread, spread / abs(rate)), rel=1e-9)


def test_fractions_are_exact():
    gene = solved([("off", "on", Fraction(1, 10), Fraction(2))])
    assert gene.product_noise(Fraction(1, 5), {"on": 20}) == (
        Fraction(100, 21),
        Fraction(4483, 483),
    )


def test_arrays_follow_the_formula_from_no_substrate_to_saturation():
    s = np.array([0, 1e-9, 1, 40, 1e12])
    enzyme = solved([("E", "ES", s, 30), ("ES", "E", 10, 0)])
    fano = enzyme.count_noise(edges={1: 1}).fano
    assert np.isnan(fano[0]) and fano[1:] == pytest.approx((1 - 20 * s / (s + 40) ** 2)[1:], 1e-12)
    product = enzyme.product_noise(2.0, edges={1: 1})
    assert product.fano[1:] == pytest.approx((1 - 10 * s / (s + 40) / (s + 42))[1:], 1e-12)


def test_a_large_diagram_of_independent_sites_is_the_sum_of_its_sites():
    rng = random.Random(0)
    sites = [(10 ** rng.uniform(-2, 2), 10 ** rng.uniform(-2, 2)) for _ in range(7)]
    edges = [(s, s | 1 << i, *sites[i]) for s in range(128) for i in range(7) if not s >> i & 1]
    gene, levels = solved(edges), {state: 5.0 * state.bit_count() for state in range(128)}
    assert gene.route == "blocked elimination"
    mean = sum(5 * on / (on + off) for on, off in sites)

    def excess(decay):
        return sum(25 * on * off / (on + off) ** 2 / (on + off + decay) for on, off in sites) / mean

    assert gene.product_noise(0.3, levels).fano == pytest.approx(1 + excess(0.3), rel=1e-10)
    assert gene.count_noise(levels).fano == pytest.approx(1 + 2 * excess(0), rel=1e-10)


@pytest.mark.parametrize("scan", [1.0, np.array([0.5, 2.0])])
def test_edges_at_equilibrium_are_the_limit_of_fast_ones(scan):
    def edges(speed):
        return [(0, 1, 2 * speed * scan, 3 * speed), (1, 2, 0.5, 0.2), (2, 0, 0.7, 0)]

    limit, fast = solved(edges(1), equilibrium=[0]), solved(edges(1e9))
    for noise in (lambda s: s.count_noise({1: 4}, {2: 1}), lambda s: s.product_noise(1, {1: 4})):
        assert np.array(noise(limit)) == pytest.approx(np.array(noise(fast)), rel=1e-7)


@pytest.mark.parametrize(
    ("ask", "cause"),
    [
        (lambda s: s.count_noise({"X": 1}), "no state"),
        (lambda s: s.count_noise({"ES": -1}), "not negative"),
        (lambda s: s.count_noise({"ES": sp.Symbol("k")}), "number type"),
        (lambda s: s.count_noise(edges={("ES", "E"): 1}), "several edges"),
        (lambda s: s.count_noise(edges={7: 1}), "no edge"),
        (lambda s: s.product_noise(0, {"ES": 1}), "does not decay"),
        (lambda s: s.product_noise(1, edges={0: 1}), "takes the product back"),
        (lambda s: s.bursts({"E": 1, "ES": 2}), "some that are off"),
    ],
)
def test_bad_requests_are_named(ask, cause):
    with pytest.raises(flowlaw.DiagramError, match=cause):
        ask(solved([("E", "ES", 1.0, 2.0), ("ES", "E", 3.0, 0)]))
