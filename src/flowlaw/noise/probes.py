"""Whole-numbered states of a model, at which to try the sign of a propensity."""

from __future__ import annotations

from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, evaluate, evaluate_all, symbol
from flowlaw.algebra.definitions import expand
from flowlaw.network.network import Network
from flowlaw.noise.whole_numbers import at_least

# Enough that each pair of species is met with one absent and the other plentiful.
_POINTS = 256
# Counts and times are drawn over this many decades.
_DECADES = 7
# A walk of this many steps meets the limits that small conserved totals set.
_WALK_STEPS = 150
_WALKERS = 16

Values = dict[str, Any]


def variables_of(network: Network) -> list[str]:
    """Return the species that reactions or events change."""
    return [name for name in network.species if name in network.moving]


def whole_changes(network: Network, changes: Mapping[str, Expr]) -> dict[str, int]:
    """Return by how many molecules each free species changes."""
    counts = {n: round(network.value(count)) for n, count in changes.items() if network.is_free(n)}
    return {name: count for name, count in counts.items() if count}


def written_out(network: Network, expr: Expr) -> Expr:
    """Return the expression with the rules that can change written out."""
    return expand(expr, network.definitions, lambda name: not network.is_fixed(symbol(name)))


class Probes:
    """Seeded states of a network whose species count molecules."""

    def __init__(self, network: Network) -> None:
        self._network = network
        random = np.random.default_rng(0)
        self._times = 10 ** random.uniform(-3, _DECADES - 3, _POINTS)
        self._values: Values = dict(network.initial_values)
        for name in variables_of(network):
            large = np.floor(10 ** random.uniform(0, _DECADES, _POINTS))
            small = random.integers(0, 4, _POINTS)
            self._values[name] = np.where(random.random(_POINTS) < 0.5, small, large)
        for name in network.set_by_event:
            if name not in network.species:
                given = (event.assignments.get(name) for event in network.events)
                values = [network.value(each) for each in given if each is not None]
                self._values[name] = random.choice([self._values[name], *values], _POINTS)

    def values(self, expr: Expr, counts: Mapping[str, int] | None = None) -> NDArray[np.float64]:
        """Return the expression at each probe, with some species at the given counts."""
        values = {**self._values, **(counts or {})}
        found = evaluate(written_out(self._network, expr), values, self._times)
        return np.broadcast_to(found, _POINTS)

    def is_never_negative(self, expr: Expr) -> bool:
        """Return whether the expression is zero or more at any counts."""
        return not (self.values(expr) < 0).any()

    def needs(self, rate: Expr, species: str, count: int = 1) -> bool:
        """Return whether the rate is zero wherever there are fewer than `count` of a species."""
        if species not in self._network.inputs(rate):
            return not rate
        tried = (self.values(rate, {species: n}) for n in {0, min(1, count - 1), count - 1})
        return not any((np.abs(values) > 0).any() for values in tried)

    def guarded(self, rate: Expr, changes: Mapping[str, int]) -> tuple[Expr, list[str]]:
        """Return the rate, made zero where it would take a count below zero, and those species."""
        unsafe = [
            n for n, count in changes.items() if count < 0 and not self.needs(rate, n, -count)
        ]
        for name in unsafe:
            rate = rate * at_least(symbol(name), -changes[name])
        return rate, unsafe

    @cached_property
    def _reached(self) -> Values:
        """The states on random walks from the start, by any reaction whose rate is not zero."""
        network, random = self._network, np.random.default_rng(0)
        names = variables_of(network)
        changes = [whole_changes(network, r.changes) for r in network.reactions.values()]
        steps = np.array([[each.get(name, 0) for name in names] for each in changes], float)
        laws = [written_out(network, symbol(name)) for name in network.reactions]
        walk = [np.tile([network.initial_values[name] for name in names], (_WALKERS, 1))]
        for _ in range(_WALK_STEPS):
            values = network.initial_values | dict(zip(names, walk[-1].T, strict=True))
            rates = [np.broadcast_to(rate, _WALKERS) for rate in evaluate_all(laws, values)]
            signs = np.sign(np.nan_to_num(rates))
            chosen = (np.abs(signs) * random.random(signs.shape)).argmax(axis=0)
            moved = walk[-1] + signs[chosen, np.arange(_WALKERS), None] * steps[chosen]
            walk.append(np.where((moved >= 0).all(axis=1, keepdims=True), moved, walk[-1]))
        return network.initial_values | dict(zip(names, np.concatenate(walk).T, strict=True))

    def stays_positive_nearby(self, expr: Expr) -> bool:
        """Return whether the expression is zero or more in the states that short walks reach."""
        times = np.resize(self._times, (_WALK_STEPS + 1) * _WALKERS)
        return not np.any(evaluate(written_out(self._network, expr), self._reached, times) < 0)
