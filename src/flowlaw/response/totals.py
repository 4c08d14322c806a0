"""The free ligands at given totals, with all regulators that share them at rest.

For each ligand, x + h(x) = T, where h is what stationary complexes hold. Newton's method solves
that in ln x, for all doses at once, so no concentration is ever negative and each keeps its digits.
"""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, add, evaluate
from flowlaw.algebra.definitions import needed_definitions
from flowlaw.conserving.bound_ligand import composition, taken_apart
from flowlaw.errors import DiagramError, RegulatorError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.response.partners import reads

Array = NDArray[np.float64]

# The change of ln x by which slopes are measured.
_NUDGE = 1e-6
# No step changes a concentration by more than e to this power.
_LONGEST_STEP = 6.0
# A step this short leaves an error of about 1e-13, given the slopes' own of 1e-6.
_SHORT_STEP = 1e-7
# Each side of a balance is only known to a few roundings.
_ROUNDING = 2e-15
_MOST_ITERATIONS = 300
# Stands for nothing where a logarithm is taken, as a share of the largest total.
_TRACE = 1e-40
# So many doses are solved at a time, which bounds the memory.
_DOSES_IN_A_BLOCK = 4096


@dataclass(frozen=True)
class _Member:
    regulator: Regulator
    fast: frozenset[int]
    # The rules between the species that move and its rates, each after those that it reads.
    rules: dict[str, Expr]
    # How much of each free ligand each of its states holds.
    holds: dict[str, dict[str, Expr]]


def _in_order(network: Network, regulators: Sequence[Regulator]) -> list[Regulator]:
    """Return the regulators, each after those whose states it reads."""
    ordered, pending = [], list(regulators)
    while pending:
        unknown = {state for regulator in pending for state in regulator.eliminated}
        ready = [r for r in pending if unknown.isdisjoint(reads(network, r))]
        if not ready:
            raise RegulatorError(
                f"the states of {some_of(r.id for r in pending)} act on each other in a cycle, "
                "which may have several stationary states; solve without `totals`"
            )
        ordered += ready
        pending = [regulator for regulator in pending if regulator not in ready]
    return ordered


def _newton_steps(slopes: Array, residuals: Array) -> Array:
    """Return the steps [ligand, dose] for slopes [balance, ligand, dose]."""
    matrices, right = np.moveaxis(slopes, 2, 0), -residuals.T[:, :, None]
    # A slope that rounding hides is small, and not zero.
    matrices = matrices + _ROUNDING * np.eye(len(residuals))
    steps = right / matrices if len(residuals) == 1 else np.linalg.solve(matrices, right)
    return np.asarray(steps[:, :, 0].T, float)


def _roots(residuals: Callable[[Array, NDArray[np.intp]], Array], start: Array) -> Array:
    """Return the logs [ligand, dose] at which the residuals vanish; NaN where none were found.

    A step that does not lower the residuals is halved.
    """
    count, size = start.shape
    nudges = _NUDGE * np.eye(count, count + 1, 1)[:, :, None]
    found, active = np.full_like(start, np.nan), np.arange(size)
    best, steps, least = start.copy(), np.zeros_like(start), np.full(size, np.inf)
    for _ in range(_MOST_ITERATIONS):
        trial = best + steps
        stacked = (trial[:, None, :] + nudges).reshape(count, -1)
        values = residuals(stacked, np.tile(active, count + 1)).reshape(count, count + 1, -1)
        here = values[:, 0]
        norms = np.linalg.norm(here, axis=0)
        is_better = norms <= least + _ROUNDING
        slopes = (values[:, 1:] - here[:, None]) / _NUDGE
        newton = _newton_steps(slopes[:, :, is_better], here[:, is_better])
        lengths = np.abs(newton).max(axis=0)
        steps /= 2
        steps[:, is_better] = newton / np.maximum(lengths / _LONGEST_STEP, 1)
        steps[:, norms <= _ROUNDING] = 0
        best[:, is_better], least[is_better] = trial[:, is_better], norms[is_better]
        is_done = is_better & (np.abs(steps).max(axis=0) <= _SHORT_STEP)
        found[:, active[is_done]] = (best + steps)[:, is_done]
        active, least = active[~is_done], least[~is_done]
        best, steps = best[:, ~is_done], steps[:, ~is_done]
        if not active.size:
            break
    return found


class SharedLigands:
    """Regulators that are solved together. A ligand that the model holds constant stays free."""

    def __init__(
        self, network: Network, regulators: Sequence[Regulator], assumption: Assumption
    ) -> None:
        self._network = network
        applied = [assumption.apply(network, each) for each in _in_order(network, regulators)]
        parts = {state: composition(r, state) for r, _ in applied for state in r.eliminated}
        held = {state: taken_apart(network, counts, parts) for state, counts in parts.items()}
        self.ligands = network.species_among(
            name for counts in held.values() for name in counts if network.is_free(name)
        )
        self.states = tuple(parts)
        self._members = [
            _Member(
                regulator,
                fast,
                self._rules_behind(r for s in regulator.steps for r in (s.forward, s.backward)),
                {state: self._as_amounts(state, held[state]) for state in regulator.eliminated},
            )
            for regulator, fast in applied
        ]

    def _as_amounts(self, state: str, counts: Mapping[str, Expr]) -> dict[str, Expr]:
        species = self._network.species
        return {
            name: count * species[name].conversion / species[state].conversion
            for name, count in counts.items()
            if name in self.ligands
        }

    def _rules_behind(self, expressions: Iterable[Expr]) -> dict[str, Expr]:
        network, rules = self._network, dict[str, Expr]()
        for expr in expressions:
            rules |= needed_definitions(expr, network.definitions, lambda _: True)
        return rules

    def _amount(self, name: str, values: Mapping[str, Any]) -> Any:
        return evaluate(self._network.species[name].amount, values)

    def _set_amount(self, name: str, amount: Any, values: dict[str, Any]) -> None:
        values[name] = amount / evaluate(self._network.species[name].size, values)

    def _held(self, values: Mapping[str, Any]) -> tuple[dict[str, Any], dict[str, Any]]:
        """Return how much of each ligand the states have taken up, and how much they have given off."""
        taken: dict[str, Any] = dict.fromkeys(self.ligands, 0.0)
        given_off = dict(taken)
        for member in self._members:
            for state, counts in member.holds.items():
                amount = self._amount(state, values)
                for name, count in counts.items():
                    side = taken if self._network.value(count) > 0 else given_off
                    side[name] = side[name] + np.abs(evaluate(count, values)) * amount
        return taken, given_off

    def _at_rest(self, start: Mapping[str, Any], free: Mapping[str, Any]) -> dict[str, Any]:
        """Return the values with these amounts of free ligand, and each regulator's states at rest."""
        network, values = self._network, dict(start)
        for name, amount in free.items():
            self._set_amount(name, amount, values)
        for member in self._members:
            regulator = member.regulator
            for name, rule in member.rules.items():
                values[name] = evaluate(rule, values)
            p = Stationary(network, regulator, member.fast, values).solution.probabilities
            if regulator.closed:
                total = evaluate(add(*(network.species[s].amount for s in regulator.states)), start)
            elif np.all(p[regulator.id] > 0):
                total = self._amount(regulator.id, values) / p[regulator.id]
            else:
                raise DiagramError(f"the complexes of {regulator.id} never come apart")
            for state in regulator.eliminated:
                self._set_amount(state, total * p[state], values)
        return values

    def _free_amounts(self, start: Mapping[str, Any], totals: Array) -> Array:
        """Return the free amounts [ligand, dose], for totals of the same shape."""
        trace = _TRACE * (np.abs(totals).max() or 1)
        given_off = {
            name
            for member in self._members
            for counts in member.holds.values()
            for name, count in counts.items()
            if self._network.value(count) < 0
        }
        is_present = (totals > 0) | np.array([[name in given_off] for name in self.ligands])
        varying = {name: value for name, value in start.items() if np.ndim(value)}

        def residuals(logs: Array, doses: NDArray[np.intp]) -> Array:
            free, total = np.exp(logs) * is_present[:, doses], totals[:, doses]
            own = {**start, **{name: value[doses] for name, value in varying.items()}}
            held = self._held(self._at_rest(own, dict(zip(self.ligands, free, strict=True))))
            taken, released = (np.array(np.broadcast_arrays(*s.values(), doses)[:-1]) for s in held)
            found = free + taken + np.maximum(-total, 0)
            wanted = released + np.maximum(total, 0) + trace
            with np.errstate(divide="ignore"):
                return np.where(is_present[:, doses], np.log(found / wanted), logs)

        with np.errstate(divide="ignore", invalid="ignore"):
            guess = np.where(totals > 0, np.log(totals), is_present * np.log(trace / _TRACE))
        try:
            logs = _roots(residuals, guess)
        except np.linalg.LinAlgError:
            logs = np.full_like(guess, np.nan)
        if np.isnan(logs).any():
            raise DiagramError(f"no free amounts of {some_of(self.ligands)} add up to their totals")
        return np.exp(logs) * is_present

    def _totals(self, start: Mapping[str, Any], given: Collection[str]) -> list[Any]:
        taken, given_off = self._held(start)
        totals = []
        for name in self.ligands:
            bound = 0 if name in given else taken[name] - given_off[name]
            own = self._amount(name, start)
            if not np.all((own >= 0) & np.isfinite(own + bound)):
                raise DiagramError(f"the total of {name} must be finite and not negative")
            totals.append(own + bound)
        return totals

    def _with_given_totals(
        self, start: Mapping[str, Any], given: Collection[str]
    ) -> dict[str, Any]:
        """Return the values with no complexes of a closed regulator whose free form was given."""
        emptied = [
            state
            for member in self._members
            if member.regulator.closed and member.regulator.id in given
            for state in member.regulator.states
            if state not in given
        ]
        return {**start, **dict.fromkeys(emptied, 0.0)}

    def values(self, start: Mapping[str, Any], given: Collection[str] = ()) -> dict[str, Any]:
        """Return the value of every id with the regulators at rest. Values may be arrays of doses.

        A ligand's total is its value in `start` with what the states hold there, or, if it is among
        the `given`, that value alone.
        """
        shape = np.broadcast_shapes(*{np.shape(value) for value in start.values()})
        size = shape[0] if shape else 1
        totals = np.array([np.broadcast_to(total, size) for total in self._totals(start, given)])
        start = self._with_given_totals(start, given)
        free = np.empty((len(self.ligands), size))
        for first in range(0, size if self.ligands else 0, _DOSES_IN_A_BLOCK):
            block = slice(first, first + _DOSES_IN_A_BLOCK)
            part = {name: v[block] if np.ndim(v) else v for name, v in start.items()}
            free[:, block] = self._free_amounts(part, totals[:, block])
        amounts = free if shape else free[:, 0]
        values = self._at_rest(start, dict(zip(self.ligands, amounts, strict=True)))
        for name, definition in self._network.definitions.items():
            values[name] = evaluate(definition, values)
        return values
