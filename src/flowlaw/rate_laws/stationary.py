"""A regulator's stationary state in numbers, at given values of its ligands and constants."""

from __future__ import annotations

import math
from collections.abc import Mapping
from functools import cached_property
from typing import Any

import numpy as np

from flowlaw.algebra import ZERO, Expr, add, evaluate, evaluate_all
from flowlaw.markov import Activity, Diagram, Solution, relaxation_time, solve
from flowlaw.markov.lumping import equilibrated_groups
from flowlaw.markov.tree import loop_products
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator, Step, diagram_of
from flowlaw.network.steps import equation, linear_rates, negated
from flowlaw.rate_laws.rate_signs import wegscheider_product

_MOST_STATES_FOR_EIGENVALUES = 600


def diagram_at(diagram: Diagram, values: Mapping[str, Any], time: float = 0.0) -> Diagram:
    rates = evaluate_all([rate for edge in diagram.edges for rate in edge[2:]], values, time)
    edges = [(*edge[:2], *rates[2 * i : 2 * i + 2]) for i, edge in enumerate(diagram.edges)]
    return Diagram(edges, diagram.states)


def _diagram_in_numbers(
    regulator: Regulator, formulas: Diagram, values: Mapping[str, Any], time: float = 0.0
) -> Diagram:
    """Return `diagram_at`, in which less than one molecule makes no pair."""
    diagram = diagram_at(formulas, values, time)
    if not regulator.counts_pairs:
        return diagram
    edges = [(s, t, np.maximum(f, 0), np.maximum(b, 0)) for s, t, f, b in diagram.edges]
    return Diagram(edges, diagram.states)


def relaxation_of(regulator: Regulator, values: Mapping[str, Any], time: float = 0.0) -> float:
    """With every step at its own rate. NaN where there are too many states to tell."""
    if len(regulator.states) > _MOST_STATES_FOR_EIGENVALUES:
        return math.nan
    return relaxation_time(_diagram_in_numbers(regulator, regulator.diagram, values, time))


def steps_solved(regulator: Regulator, fast: frozenset[int]) -> tuple[tuple[Step, ...], bool]:
    """Return the steps that decide the probabilities, and whether only some are at equilibrium.

    Where the fast steps join all states, the rest are only activities, as in the paper.
    """
    if fast and len(set(equilibrated_groups(regulator.diagram, fast).values())) == 1:
        return tuple(regulator.steps[index] for index in sorted(fast)), False
    return regulator.steps, bool(fast)


class Stationary:
    """Values may be arrays, for a scan. `fast` holds the indices of the steps at equilibrium."""

    def __init__(
        self,
        network: Network,
        regulator: Regulator,
        fast: frozenset[int],
        values: Mapping[str, Any],
    ) -> None:
        self.network, self.regulator, self.values = network, regulator, values
        self.fast = fast
        self.steps, self.is_partial = steps_solved(regulator, fast)
        self._formulas = diagram_of(regulator.states, self.steps)
        self.solution = self._solved(self._formulas, fast if self.is_partial else frozenset())

    def _solved(self, formulas: Diagram, fast: frozenset[int]) -> Solution:
        diagram = _diagram_in_numbers(self.regulator, formulas, self.values)
        # An activity may be scanned where no step is, and a solution has the number type of its rates.
        arrays = (value for value in self.values.values() if isinstance(value, np.ndarray))
        shape = np.broadcast_shapes(*{value.shape for value in arrays})
        if shape and diagram.edges:
            first, *rest = diagram.edges
            first = first._replace(forward=np.broadcast_to(first.forward, shape))
            diagram = Diagram([first, *rest], diagram.states)
        return solve(diagram, equilibrium=fast)

    def at(self, values: Mapping[str, Any]) -> Stationary:
        """Return the same regulator at other values."""
        other = Stationary(self.network, self.regulator, self.fast, values)
        other.levels, other.net_levels = self.levels, self.net_levels
        return other

    @cached_property
    def chain(self) -> Solution:
        """The solution in which each step is an edge, and those at equilibrium are infinitely fast."""
        is_the_same = self.is_partial or not self.fast
        return self.solution if is_the_same else self._solved(self.regulator.diagram, self.fast)

    @cached_property
    def total(self) -> Any:
        """The amount of the regulator, in all of its states."""
        amounts = (self.network.species[state].amount for state in self.regulator.states)
        return evaluate(add(*amounts), self.values)

    @cached_property
    def etas(self) -> list[Expr | None]:
        """Each loop's η as a formula, in which ligands have cancelled; None where it is infinite."""
        tree = self.solution.tree
        products = (
            loop_products(self._formulas, tree.loop(self._formulas, c)) for c in tree.chords
        )
        return [
            wegscheider_product(self.network, along, against) if against else None
            for along, against in products
        ]

    def eta_values(self) -> list[float]:
        return [math.inf if eta is None else float(evaluate(eta, self.values)) for eta in self.etas]

    def _activity(self, levels: Mapping[str, Expr]) -> Activity:
        return self.solution.activity(
            dict(zip(levels, evaluate_all(levels.values(), self.values), strict=True))
        )

    @cached_property
    def _readouts(self) -> list[tuple[str, Changes, dict[str, Expr]]]:
        """Each reaction that makes a net change, that change, and the reaction's rate in each state."""
        network, regulator = self.network, self.regulator
        readouts = [(a.reaction, a.changes, a.levels) for a in regulator.activities]
        for chord, net in regulator.net_changes.items():
            step = regulator.steps[chord]
            leaving = step.source if step.source in regulator.eliminated else step.target
            for reaction in (network.reactions[name] for name in step.reactions if net):
                is_along = (network.value(reaction.changes[leaving]) < 0) == (
                    leaving == step.source
                )
                levels = linear_rates(network, reaction, regulator.states) or {}
                readouts.append((reaction.id, net if is_along else negated(net), levels))
        return readouts

    @cached_property
    def levels(self) -> dict[str, dict[str, Expr]]:
        """The rate of each catalytic step and each activity, in each state."""
        return {reaction: levels for reaction, _, levels in self._readouts}

    @cached_property
    def net_levels(self) -> dict[str, dict[str, Expr]]:
        """The same, added up by net reaction."""
        sums: dict[str, dict[str, Expr]] = {}
        for _, changes, levels in self._readouts:
            along, against = (equation(self.network, each) for each in (changes, negated(changes)))
            name, sign = (against, -1) if against in sums else (along, 1)
            total = sums.setdefault(name, {})
            for state, level in levels.items():
                total[state] = total.get(state, ZERO) + sign * level
        return sums

    def mean(self, levels: Mapping[str, Expr]) -> Any:
        """Return γ = Σ γᵢ·pᵢ."""
        rates, p = evaluate_all(levels.values(), self.values), self.solution.probabilities
        return sum((rate * p[state] for state, rate in zip(levels, rates, strict=True)), 0.0)

    def activities(self) -> dict[str, Activity]:
        """Return γ and its spread for each of `levels`, per molecule of the regulator."""
        return {reaction: self._activity(levels) for reaction, levels in self.levels.items()}

    def net_activities(self) -> dict[str, Activity]:
        """Return the same for each of `net_levels`."""
        return {name: self._activity(levels) for name, levels in self.net_levels.items()}
