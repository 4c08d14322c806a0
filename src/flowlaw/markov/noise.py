"""The noise of what one molecule makes, for any number type.

Each jump of the chain adds a count. Let aᵢ be the rate at which state i adds, J = Σ pᵢ·aᵢ, and uⱼ
the rate at which counts are added by jumps that end in j. With δ the rate at which they decay,

    (δ − Q)·w = u − J·p        C = Σ (aᵢ − J)·wᵢ

and with B = Σ p·rate·count², over all jumps:

    a count that never decays has the variance (B + 2·C)·t at long times
    a product that decays has the mean J/δ, and the variance (J/2 + B/2 + C)/δ

w is the stationary solution of the diagram with one more state, which feeds u − J·p into it and
takes δ out of it, so the solver that gives p gives w too.
"""

from __future__ import annotations

from collections.abc import Collection, Iterable, Mapping
from typing import Any, NamedTuple

import numpy as np

from flowlaw.markov.connectivity import anchor
from flowlaw.markov.dense import dense_deviations
from flowlaw.markov.diagram import Diagram, Edge, Rates, State, is_zero
from flowlaw.markov.elimination import eliminate
from flowlaw.markov.flow_equation import Vector
from flowlaw.markov.lumping import equilibrated_groups

_OUTSIDE = object()


class CountNoise(NamedTuple):
    """A count from one molecule over a long time t: its mean is `rate`·t, its variance `spread`·t.

    `fano` is the variance over the size of the mean, which is 1 for a Poisson process.
    """

    rate: Any
    spread: Any
    fano: Any


class ProductNoise(NamedTuple):
    """The stationary count of a product of one molecule: its mean, and its variance over that."""

    mean: Any
    fano: Any


class Bursts(NamedTuple):
    """What is made in one stay in the states that are on, and how often such a stay begins."""

    size: Any
    frequency: Any


class Jump(NamedTuple):
    """One direction of an edge, or an activity, which ends where it starts."""

    source: State
    target: State
    rate: Any
    adds: Any


class Moments(NamedTuple):
    """J, B and C of the equations above."""

    rate: Any
    squares: Any
    correlation: Any


def lumped(
    diagram: Diagram, p: Vector, jumps: Iterable[Jump], fast: Collection[int]
) -> tuple[Diagram, Vector, list[Jump]]:
    """Return the chain between the groups that fast edges join, with its probabilities and jumps."""
    leaders = equilibrated_groups(diagram, fast)
    totals: Vector = {}
    for state, leader in leaders.items():
        totals[leader] = totals.get(leader, 0) + p[state]

    def share(state: State) -> Any:
        # A group that is never entered counts for nothing, so any way out of it will do.
        total = totals[leaders[state]]
        if isinstance(total, np.ndarray):
            return np.where(total > 0, p[state] / total, 1)
        return 1 if is_zero(total) else p[state] / total

    edges = [
        Edge(leaders[source], leaders[target], share(source) * forward, share(target) * backward)
        for source, target, forward, backward in diagram.edges
        if leaders[source] != leaders[target]
    ]
    between = [
        Jump(leaders[jump.source], leaders[jump.target], share(jump.source) * jump.rate, jump.adds)
        for jump in jumps
    ]
    return Diagram(edges, totals), totals, between


def _deviations(rates: Rates, feed: Vector, decay: Any, ground: State, one: Any) -> Vector:
    """Return w, and use `rates` up. With no decay, w is taken as zero in the state `ground`."""
    if decay is None:
        outside = ground
    else:
        outside = _OUTSIDE
        for row in rates.values():
            row[outside] = decay
    rates[outside] = {s: rate for s, rate in feed.items() if s != outside and not is_zero(rate)}
    weights = dense_deviations(rates, outside) if type(one) is float else None
    weights = weights or eliminate(rates, outside, one)
    del weights[outside]
    return weights


def _deviations_of_a_scan(rates: Rates, feed: Vector, p: Vector) -> Vector:
    """Return w with no decay. Each point is grounded in its own likeliest state."""
    likeliest = np.argmax(np.broadcast_arrays(*p.values(), *feed.values())[: len(p)], axis=0)
    weights = {state: np.zeros(likeliest.shape) for state in p}
    for position in np.unique(likeliest):
        where = likeliest == position

        def part(row: Vector, where: Any = where) -> Vector:
            return {key: np.broadcast_to(value, where.shape)[where] for key, value in row.items()}

        table = {state: part(row) for state, row in rates.items()}
        found = _deviations(table, part(feed), None, list(p)[position], np.float64(1))
        for state, weight in found.items():
            weights[state][where] = weight
    return weights


def moments(diagram: Diagram, p: Vector, jumps: Iterable[Jump], decay: Any, one: Any) -> Moments:
    """Return J, B and C. `decay` is None for a count that is kept, and `one` gives the number type."""
    zero = one - one
    adding, arriving = dict.fromkeys(p, zero), dict.fromkeys(p, zero)
    squares = zero
    for source, target, rate, adds in jumps:
        added = rate * adds
        adding[source] = adding[source] + added
        arriving[target] = arriving[target] + p[source] * added
        squares = squares + p[source] * added * adds
    mean = sum(arriving.values(), zero)
    feed = {state: arriving[state] - mean * p[state] for state in p}
    rates = diagram.rates()
    if decay is not None:
        weights = _deviations(rates, feed, decay, None, one)
    elif isinstance(one, np.ndarray):
        weights = _deviations_of_a_scan(rates, feed, p)
    else:
        weights = _deviations(rates, feed, None, _ground(rates, p), one)
    correlation = sum(((adding[state] - mean) * w for state, w in weights.items()), zero)
    return Moments(mean, squares, correlation)


def _ground(rates: Rates, p: Mapping[State, Any]) -> State:
    """Return the likeliest state, since w cancels least there; for formulas, one that all reach."""
    try:
        return max(p, key=p.__getitem__)
    except TypeError:
        return anchor(rates)


def switching_rate(diagram: Diagram, p: Vector, on: Collection[State]) -> Any:
    """Return the one-way flow into the states `on`, from the others."""
    flow: Any = 0
    for source, target, forward, backward in diagram.edges:
        if target in on and source not in on:
            flow = flow + p[source] * forward
        elif source in on and target not in on:
            flow = flow + p[target] * backward
    return flow
