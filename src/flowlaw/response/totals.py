"""The free ligands at given totals, with all regulators that share them at rest.

For each ligand, x + h(x) = T, where h is what stationary complexes hold. Newton's method solves
that in ln x, for all doses at once, so no concentration is ever negative and each keeps its digits.
"""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, evaluate, evaluate_all, symbol
from flowlaw.algebra.definitions import needed_definitions
from flowlaw.conserving.bound_ligand import composition, taken_apart
from flowlaw.errors import DiagramError, RegulatorError
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.diagram import Rates
from flowlaw.markov.elimination import eliminate
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator, diagram_of
from flowlaw.phrases import some_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.stationary import Stationary, steps_solved
from flowlaw.response.newton import Array, Residuals, roots
from flowlaw.response.partners import reads

# Stands for nothing where a logarithm is taken, as a share of the largest total.
_TRACE = 1e-40
# So many doses are solved at a time, which bounds the memory.
_DOSES_IN_A_BLOCK = 4096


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


class _Member:
    """One regulator, prepared to be solved at many values of the species that move."""

    def __init__(
        self, network: Network, regulator: Regulator, fast: frozenset[int], moved: Collection[str]
    ) -> None:
        self.regulator, self._network, self._fast = regulator, network, fast
        steps, self._is_partial = steps_solved(regulator, fast)
        self._table = diagram_of(regulator.states, steps).rates()
        self._anchor = anchor(self._table)
        rates = dict.fromkeys(rate for row in self._table.values() for rate in row.values())
        self._moving = [rate for rate in rates if not network.inputs(rate).isdisjoint(moved)]
        self.still = [rate for rate in rates if rate not in self._moving]
        self._rules: dict[str, Expr] = {}
        for rate in self._moving:
            self._rules |= needed_definitions(rate, network.definitions, lambda _: True)

    def weights(self, values: dict[str, Any], known: Mapping[Expr, Any]) -> dict[Any, Any]:
        """Return a multiple of the probabilities. `known` has the value of each `still` rate."""
        for name, rule in self._rules.items():
            values[name] = evaluate(rule, values)
        if not self._is_partial and not self.regulator.counts_pairs:
            moving = dict(zip(self._moving, evaluate_all(self._moving, values), strict=True))
            table: Rates = {
                state: {
                    to: moving[rate] if rate in moving else known[rate] for to, rate in row.items()
                }
                for state, row in self._table.items()
            }
            weights = eliminate(table, self._anchor, np.float64(1))
            if np.isfinite(sum(weights.values())).all():
                return weights
        # The solver's own routes take longer, and cope with a pivot of zero and with overflow.
        return Stationary(self._network, self.regulator, self._fast, values).solution.probabilities


class _Balances:
    """The equations at one start, with all that does not move worked out once."""

    def __init__(self, system: SharedLigands, start: Mapping[str, Any]) -> None:
        self._system, self._start = system, start
        self._known = dict(zip(system.fixed, evaluate_all(system.fixed, start), strict=True))
        self._sizes = {name: self._known[size] for name, size in system.sizes.items()}

    def amount(self, name: str) -> Any:
        """Return how much of a species there is at the start."""
        return self._start[name] * self._sizes[name]

    def held(self, amounts: Mapping[str, Any]) -> tuple[list[Any], list[Any]]:
        """Return how much of each ligand these states have taken up, and how much they gave off."""

        def total(counts: Mapping[str, Expr]) -> Any:
            return sum(self._known[count] * amounts[state] for state, count in counts.items())

        system = self._system
        return [*map(total, system.taken_up.values())], [*map(total, system.given_off.values())]

    def at_rest(self, free: Array) -> tuple[dict[str, Any], dict[str, Any]]:
        """Return all values, and the amounts of the states, at these amounts of free ligand."""
        amounts = dict(zip(self._system.ligands, free, strict=True))
        values = {**self._start, **{n: amount / self._sizes[n] for n, amount in amounts.items()}}
        for member in self._system.members:
            regulator, weights = member.regulator, member.weights(values, self._known)
            if regulator.closed:
                scale = sum(map(self.amount, regulator.states)) / sum(weights.values())
            elif np.all(weights[regulator.id] > 0):
                scale = values[regulator.id] * self._sizes[regulator.id] / weights[regulator.id]
            else:
                raise DiagramError(f"the complexes of {regulator.id} never come apart")
            for state in regulator.eliminated:
                amounts[state] = scale * weights[state]
                values[state] = amounts[state] / self._sizes[state]
        return values, amounts

    def residuals(self, totals: Array, is_present: NDArray[np.bool_], trace: float) -> Residuals:
        """Return the function from the logs of the free amounts to ln((x + h)/T)."""
        # What a state has given off stands on the side of the total, so both sides stay positive.
        owed, given = np.maximum(-totals, 0), np.maximum(totals, 0) + trace
        is_complete, floor = is_present.all(), np.log(trace)

        def residuals(logs: Array) -> Array:
            free = np.exp(logs) if is_complete else np.exp(logs) * is_present[:, None]
            taken, released = self.held(self.at_rest(free)[1])
            found = np.empty_like(logs)
            for i, row in enumerate(found):
                np.log((free[i] + taken[i] + owed[i]) / (released[i] + given[i]), out=row)
            # Catalysis can fill a complex with more product than its total. None of it is then free.
            found = np.minimum(found, logs - floor)
            return found if is_complete else np.where(is_present[:, None], found, logs)

        return residuals


class SharedLigands:
    """Regulators that are solved together. A ligand that the model holds constant stays free."""

    def __init__(
        self, network: Network, regulators: Sequence[Regulator], assumption: Assumption
    ) -> None:
        self._network, species = network, network.species
        applied = [assumption.apply(network, each) for each in _in_order(network, regulators)]
        parts = {state: composition(r, state) for r, _ in applied for state in r.eliminated}
        held = {state: taken_apart(network, counts, parts) for state, counts in parts.items()}
        self.ligands = network.species_among(
            name for counts in held.values() for name in counts if network.is_free(name)
        )
        # For each ligand, how much of it each state holds, and how much each has released.
        self.taken_up: dict[str, dict[str, Expr]] = {name: {} for name in self.ligands}
        self.given_off: dict[str, dict[str, Expr]] = {name: {} for name in self.ligands}
        for state, counts in held.items():
            for name in counts.keys() & self.ligands:
                count = counts[name] * species[name].conversion / species[state].conversion
                if network.value(count) > 0:
                    self.taken_up[name][state] = count
                else:
                    self.given_off[name][state] = -count
        self._states = list(parts)
        moved = {*self.ligands, *parts}
        self.members = [_Member(network, regulator, fast, moved) for regulator, fast in applied]
        self.sizes = {name: species[name].size for name in (*moved, *(r.id for r, _ in applied))}
        tables = (*self.taken_up.values(), *self.given_off.values())
        self.fixed = [
            *self.sizes.values(),
            *(count for table in tables for count in table.values()),
            *(rate for member in self.members for rate in member.still),
        ]
        self._rules = {
            name: rule
            for name, rule in network.definitions.items()
            if name in network.readers and not network.inputs(symbol(name)).isdisjoint(moved)
        }

    def _totals(self, start: Mapping[str, Any], given: Collection[str]) -> list[Any]:
        balances = _Balances(self, start)
        taken, released = balances.held({state: balances.amount(state) for state in self._states})
        totals = []
        for name, more, less in zip(self.ligands, taken, released, strict=True):
            own = balances.amount(name)
            totals.append(own if name in given else own + more - less)
            if not np.all((own >= 0) & np.isfinite(totals[-1])):
                raise DiagramError(f"the total of {name} must be finite and not negative")
        return totals

    def _with_given_totals(
        self, start: Mapping[str, Any], given: Collection[str]
    ) -> dict[str, Any]:
        """Return the values with no complexes of a closed regulator whose free form was given."""
        emptied = [
            state
            for member in self.members
            if member.regulator.closed and member.regulator.id in given
            for state in member.regulator.states
            if state not in given
        ]
        return {**start, **dict.fromkeys(emptied, 0.0)}

    def _free_amounts(self, start: Mapping[str, Any], totals: Array, guess: Array) -> Array:
        """Return the free amounts [ligand, dose], for totals and guesses of the same shape."""
        largest = np.abs(totals).max() or 1
        is_released = np.array([[bool(states)] for states in self.given_off.values()])
        is_present = (totals > 0) | is_released
        varying = {name: value for name, value in start.items() if isinstance(value, np.ndarray)}
        logs = (
            np.log(np.where(guess > 0, guess, np.where(totals > 0, totals, largest))) * is_present
        )
        for first in range(0, logs.shape[1], _DOSES_IN_A_BLOCK):

            def residuals_of(active: NDArray[np.intp], first: int = first) -> Residuals:
                doses = first + active
                balances = _Balances(self, {**start, **{n: v[doses] for n, v in varying.items()}})
                return balances.residuals(totals[:, doses], is_present[:, doses], _TRACE * largest)

            block = slice(first, first + _DOSES_IN_A_BLOCK)
            logs[:, block] = roots(residuals_of, logs[:, block])
        if np.isnan(logs).any():
            raise DiagramError(f"no free amounts of {some_of(self.ligands)} add up to their totals")
        return np.exp(logs) * is_present

    def values(
        self,
        start: Mapping[str, Any],
        given: Collection[str] = (),
        guess: Mapping[str, Any] | None = None,
    ) -> dict[str, Any]:
        """Return the value of every id with the regulators at rest. Values may be arrays of doses.

        A ligand's total is its value in `start` with what the states hold there, or, if it is among
        the `given`, that value alone. `guess` has a free level near the answer for each ligand.
        """
        size = max((len(v) for v in start.values() if isinstance(v, np.ndarray)), default=0)
        free = np.zeros((len(self.ligands), size or 1))
        totals = np.empty_like(free)
        with np.errstate(all="ignore"):
            for row, total in zip(totals, self._totals(start, given), strict=True):
                row[:] = total
            if guess is not None:
                for row, name in zip(free, self.ligands, strict=True):
                    row[:] = guess[name] * evaluate(self.sizes[name], start)
            start = self._with_given_totals(start, given)
            if self.ligands:
                free = self._free_amounts(start, totals, free)
            values, _ = _Balances(self, start).at_rest(free if size else free[:, 0])
        for name, rule in self._rules.items():
            values[name] = evaluate(rule, values)
        return values
