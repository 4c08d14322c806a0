"""State elimination without subtraction (Grassmann, Taksar and Heyman), for any number type.

Removing state k sends what entered it straight on:  q(i→j) += q(i→k)·q(k→j) / Σₗ q(k→l).
Only positive terms are ever added, so each probability keeps its relative accuracy.
"""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flowlaw.algebra.least_fill import LeastFill
from flowlaw.markov.diagram import Rates, State


def total(terms: Any) -> Any:
    first, *rest = terms
    return sum(rest, first)


class Elimination:
    """Removes states from a rate table, which it uses up, and then weighs them in reverse."""

    def __init__(self, rates: Rates, share: Callable[[State, Any, Any], Any] | None = None) -> None:
        """`share(k, inflow, outflow)` may rewrite the quotient inflow/outflow of state k."""
        self.rates = rates
        # The new terms so far. A tree takes none.
        self.steps = 0
        self._share = share
        self._sources: dict[State, dict[State, None]] = {state: {} for state in rates}
        for state, row in rates.items():
            for target in row:
                self._sources[target][state] = None
        self._removed: list[tuple[State, list[tuple[State, Any]]]] = []

    @property
    def order(self) -> list[State]:
        return [state for state, _ in self._removed]

    def fill(self, state: State) -> int:
        return len(self._sources[state]) * len(self.rates[state])

    def run(self, may_go: Callable[[State], bool]) -> None:
        """Remove the states that `may_go`, always the one that makes the fewest new edges."""
        order = LeastFill(reversed(self.rates), self.fill)
        for state in order:
            if may_go(state):
                order.remove(state, self._remove(state))

    def prune(self, anchor: State) -> None:
        """Remove the branches, in one pass. On a long chain, `run`'s heap would be most of the work."""
        for state in reversed(list(self.rates)):
            while (
                state in self.rates
                and state != anchor
                and len(self.rates[state]) == 1 >= len(self._sources[state])
            ):
                state = next(iter(self._remove(state)))

    def _remove(self, state: State) -> dict[State, Any]:
        self.steps += max(self.fill(state) - 1, 0)
        exits, sources = self.rates.pop(state), self._sources.pop(state)
        outflow = total(exits.values())
        for target in exits:
            del self._sources[target][state]
        shares = []
        for source in sources:
            row = self.rates[source]
            inflow = row.pop(state)
            share = self._share(state, inflow, outflow) if self._share else inflow / outflow
            shares.append((source, share))
            for target, rate in exits.items():
                if target in row:
                    row[target] = row[target] + share * rate
                elif target != source:
                    row[target] = share * rate
                    self._sources[target][source] = None
        self._removed.append((state, shares))
        return {**sources, **exits}

    def weights(self, remaining: dict[State, Any], zero: Any) -> dict[State, Any]:
        """The weight of every state, from the weights of those that were not removed."""
        weights = dict(remaining)
        for state, shares in reversed(self._removed):
            weights[state] = total([weights[s] * share for s, share in shares] or [zero])
        return weights


def eliminate(rates: Rates, anchor: State, one: Any) -> dict[State, Any]:
    """Weights relative to `anchor`, a state that every other leads to."""
    elimination = Elimination(rates)
    elimination.prune(anchor)
    elimination.run(lambda state: state != anchor)
    return elimination.weights({anchor: one}, one - one)
