"""The chemical master equation, solved over time on the states that matter (a finite projection)."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from flowlaw.algebra import Expr, symbol
from flowlaw.errors import SimulationError
from flowlaw.network.network import CLOCK, Network
from flowlaw.noise.jumps import Floats, Jumps, upstream
from flowlaw.noise.probes import written_out
from flowlaw.noise.statistics import Spread, distribution

# Finding a state and solving for it at each step cost as much as this many operations of factoring.
_WORK_OF_A_STATE = 5_000
_MOST_STATES = 150_000
# The counts that one round of jumps may hold. More come only with far too many states.
_MOST_COUNTS_IN_A_ROUND = 2_000_000
# The states are found in rounds, one more jump from the start in each.
_MOST_ROUNDS = 4_000
# A propensity below this is a guard against 0/0, and never fires.
_NEVER = 1e-40
# The probability of the states at a bound that is put up with. Past it, the bound is moved.
_AT_THE_BOUND = 1e-6
# A count is first followed up to its mean, this many Poisson deviations, and this many molecules.
_DEVIATIONS = 7
_SPARE_MOLECULES = 8
_MOST_WIDENINGS = 10
# The probability that one step of the grid may put in the wrong states.
_STEP_ERROR = 1e-4
_MOST_HALVINGS = 12
_FACTORS_KEPT = 4
# The diagonal dominates each column, so it gives the pivots. Searching for others costs tenfold.
_ON_THE_DIAGONAL = {"diag_pivot_thresh": 0, "options": {"SymmetricMode": True}}
# exp(z) ≈ 2·Re(residue/(pole − z)): the Padé form of Radau's method of order 3, which damps fast modes.
_POLE = complex(2, math.sqrt(2))
_RESIDUE = complex(-1, 5 / math.sqrt(2))


class TooLargeError(Exception):
    """The master equation has too many states to solve."""


@dataclass(frozen=True)
class _Space:
    # Of shape (states, species), the start first.
    states: Floats
    generator: Any
    # Whether a jump from each state would take each species past its bound.
    is_cut: Any


def _moves(jumps: Jumps, states: Floats) -> tuple[Any, Floats, Floats]:
    """Return the position of the source, the target and the rate of each jump from these states.

    A negative rate fires its reaction backward, as in libRoadRunner.
    """
    rates = jumps.rates(states)
    for _, column in np.argwhere(~np.isfinite(rates))[:1]:
        raise SimulationError(
            f"the law of reaction {jumps.reactions[column]} is not a number at some counts"
        )
    sources, fired = np.nonzero(np.abs(rates) > _NEVER)
    if sources.size * states.shape[1] > _MOST_COUNTS_IN_A_ROUND:
        raise TooLargeError
    flows = rates[sources, fired]
    targets = states[sources] + np.sign(flows)[:, None] * jumps.changes[fired]
    for row, column in np.argwhere(targets < 0)[:1]:
        reaction, species = jumps.reactions[fired[row]], jumps.species[column]
        raise SimulationError(f"reaction {reaction} takes {species} below zero")
    return sources, targets, np.abs(flows)


def _space(jumps: Jumps, bounds: Floats, most_states: float) -> _Space:
    from scipy import sparse

    # Two states share a key with a chance of 2⁻⁶⁴.
    salt = np.random.default_rng(0).integers(0, 2**63, len(bounds), np.int64) * 2 + 1

    def keys(states: Floats) -> Any:
        return states.astype(np.int64) @ salt

    found, cut, arcs = [jumps.start[None, :]], [], []
    seen, first = set(keys(found[0]).tolist()), 0
    while len(found[-1]):
        if len(seen) > most_states or len(found) > _MOST_ROUNDS:
            raise TooLargeError
        sources, targets, rates = _moves(jumps, found[-1])
        is_past = targets > bounds
        cut.append(np.zeros(found[-1].shape, bool))
        np.logical_or.at(cut[-1], sources, is_past)
        inside = ~is_past.any(axis=1)
        reached = keys(targets[inside])
        arcs.append((first + sources[inside], reached, rates[inside]))
        distinct, positions = np.unique(reached, return_index=True)
        is_new = np.array([key not in seen for key in distinct.tolist()], bool)
        seen.update(distinct.tolist())
        first += len(found[-1])
        found.append(targets[inside][positions[is_new]])
    states = np.concatenate(found)
    sources, reached, rates = map(np.concatenate, zip(*arcs, strict=True))
    order = np.argsort(keys(states))
    rows = order[np.searchsorted(keys(states)[order], reached)]
    shape = len(states), len(states)
    flows = sparse.csc_array((rates, (rows, sources)), shape)
    outflow = np.bincount(sources, rates, len(states)).astype(float)
    return _Space(states, (flows - sparse.diags_array(outflow)).tocsc(), np.concatenate(cut))


def _work_of_factoring(generator: Any) -> float:
    """Return about the work of one LU factorisation and its share of the steps."""
    from scipy.sparse.csgraph import reverse_cuthill_mckee

    pattern = (abs(generator) + abs(generator.T)).tocsr()
    place = np.argsort(reverse_cuthill_mckee(pattern, symmetric_mode=True))
    rows, columns = pattern.nonzero()
    widths = np.zeros(len(place))
    np.maximum.at(widths, rows, place[rows] - place[columns])
    return float(widths @ widths) + _WORK_OF_A_STATE * len(place)


class _Stepper:
    """Advances a distribution, with each step halved until that no longer matters."""

    def __init__(self, generator: Any) -> None:
        self._generator = generator
        self._factors: dict[float, Any] = {}

    def _steps(self, probabilities: Floats, span: float, count: int) -> Floats:
        from scipy import sparse
        from scipy.sparse.linalg import splu

        step = float(f"{span / count:.10g}")
        if step not in self._factors:
            matrix = _POLE * sparse.eye_array(len(probabilities)) - step * self._generator
            self._factors[step] = splu(matrix.tocsc(), "MMD_AT_PLUS_A", **_ON_THE_DIAGONAL)
        self._factors[step] = factors = self._factors.pop(step)
        if len(self._factors) > _FACTORS_KEPT:
            del self._factors[next(iter(self._factors))]
        for _ in range(count):
            probabilities = 2 * (_RESIDUE * factors.solve(probabilities.astype(complex))).real
        return probabilities

    def advanced(self, probabilities: Floats, span: float) -> Floats:
        coarse = self._steps(probabilities, span, 1)
        for halvings in range(1, _MOST_HALVINGS):
            fine = self._steps(probabilities, span, 2**halvings)
            if np.abs(fine - coarse).sum() <= _STEP_ERROR:
                return fine / fine.sum()
            coarse = fine
        raise TooLargeError


def _solved(jumps: Jumps, times: Floats, peaks: Floats, most_work: float) -> tuple[Floats, Floats]:
    """Return the states, and their probabilities of shape (times, states)."""
    peaks = np.maximum(peaks, jumps.start)
    margins = _DEVIATIONS * np.sqrt(peaks) + _SPARE_MOLECULES
    for _ in range(_MOST_WIDENINGS):
        space = _space(jumps, peaks + margins, min(most_work / _WORK_OF_A_STATE, _MOST_STATES))
        if _work_of_factoring(space.generator) > most_work:
            break
        stepper, course = _Stepper(space.generator), [np.eye(1, len(space.states))[0]]
        for span in np.diff(times):
            course.append(stepper.advanced(course[-1], span))
            if (at_bound := course[-1] @ space.is_cut).max() > _AT_THE_BOUND:
                margins *= np.where(at_bound > _AT_THE_BOUND / 100, 2, 1)
                break
        else:
            return space.states, np.array(course)
    raise TooLargeError


class MasterEquation:
    """The exact distribution of a network over time.

    Species that do not act on each other are solved apart, which keeps each problem small. Raises
    TooLargeError if one is too large all the same, or if the network has events or reads the time.
    """

    def __init__(
        self, network: Network, times: Floats, peaks: Mapping[str, float], most_work: float
    ) -> None:
        """`peaks` guess each species' greatest mean. `most_work` bounds one factorisation."""
        if network.events or CLOCK in network.inputs(*map(symbol, network.definitions)):
            raise TooLargeError
        self._network, self._times, self._peaks, self._most_work = network, times, peaks, most_work
        self._parts: dict[frozenset[str], tuple[Jumps, Floats, Floats]] = {}
        read = (network.inputs(symbol(name)) for name in (*network.species, *network.reactions))
        for species in sorted(dict.fromkeys(upstream(network, names) for names in read), key=len)[
            ::-1
        ]:
            self._part(species)

    def _part(self, names: Iterable[str]) -> tuple[Jumps, Floats, Floats]:
        wanted = upstream(self._network, names)
        for species, part in self._parts.items():
            if wanted <= species:
                return part
        jumps = Jumps(self._network, self._network.species_among(wanted))
        peaks = np.array([self._peaks.get(name, 0.0) for name in jumps.species])
        if wanted:
            states, probabilities = _solved(jumps, self._times, peaks, self._most_work)
        else:
            states, probabilities = np.empty((1, 0)), np.ones((len(self._times), 1))
        self._parts[wanted] = jumps, states, probabilities
        return self._parts[wanted]

    def _values(self, expr: Expr) -> tuple[Floats, Floats]:
        jumps, states, probabilities = self._part(self._network.inputs(expr))
        return jumps.values([written_out(self._network, expr)], states)[:, 0], probabilities

    def spread(self, expr: Expr) -> Spread:
        """Return the mean and the standard deviation of an expression over time."""
        values, probabilities = self._values(expr)
        moved = values - values[0]
        first = probabilities @ moved
        variance = np.einsum("ts,ts->t", probabilities, (moved - first[:, None]) ** 2)
        last = distribution(values, np.maximum(probabilities[-1], 0))
        return Spread(values[0] + first, np.sqrt(np.maximum(variance, 0)), *last)

    @property
    def events(self) -> float:
        """How many reactions fire in one run, on average."""
        rates = (self._values(symbol(name)) for name in self._network.reactions)
        total = sum((p @ np.abs(values) for values, p in rates), np.zeros(len(self._times)))
        return float(fired_by(self._times, total[:, None])[-1, 0])


def fired_by(times: Floats, rates: Floats) -> Floats:
    """Return the integrals of rates of shape (times, reactions). The first instant's burst is left out."""
    rates = np.concatenate([rates[1:2], rates[1:]])
    spans = np.diff(times)[:, None] * (rates[1:] + rates[:-1]) / 2
    return np.concatenate([np.zeros_like(rates[:1]), spans.cumsum(axis=0)])
