"""The course of a model in the limit of many molecules, from which its runs are planned."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from flowlaw.network.network import CLOCK
from flowlaw.noise.jumps import Floats, Jumps
from flowlaw.noise.master_equation import fired_by

# A count or a rate has settled once it stays within this share of its peak from its last value.
_SETTLED = 0.01
# The span is this many times the time at which that happens.
_PAST_SETTLING = 1.25
# The spread takes about this many of the slowest relaxation times to settle.
_RELAXATIONS = 4
# A relaxation this many times slower than the fastest is a conservation law, but for rounding.
_CONSERVED = 1e12
# A count that grows this many times over the last tenfold of time grows without end.
_GROWING = 3
# Such a count is followed until it has this many molecules.
_PLENTY = 100
# So many turns of a count make several periods.
_TURNS = 8
# A model that never settles is followed for this many events.
_EVENTS_OF_AN_ENDLESS_RUN = 1e6
# The steps of the grid in the last half of the span, in the quarter before, and so on.
_STEPS_BY_HALF = (32, 16, 8, 4, 4, 4, *[2] * 30)
_FEWEST_HALVES = 10
# The gap that a complex makes while it first fills is still growing at this share of its time scale.
_FILLING_SHARE = 0.25
_STEPS_AFTER_T_START = 8
# A timed event fires a little late, by chance. For this share of the span it has not surely done so.
LATENESS = 0.008
# After it, the grid has points at these shares of the span.
_AFTER_AN_EVENT = LATENESS * np.array([1.01, 1.5, 2.5])
_MOST_EVENTS_FOLLOWED = 12


@dataclass(frozen=True)
class MeanCourse:
    """Counts of shape (times, species), and the values of the parameters that events set."""

    jumps: Jumps
    times: Floats
    counts: Floats
    others: Mapping[str, Floats]

    @property
    def _given(self) -> dict[str, Floats]:
        return {**self.others, CLOCK: self.times}

    @cached_property
    def rates(self) -> Floats:
        """The propensities, of shape (times, reactions)."""
        return np.nan_to_num(np.abs(self.jumps.rates(self.counts, self._given)))

    @cached_property
    def slopes(self) -> Floats:
        """Their derivatives, of shape (times, reactions, species)."""
        return self.jumps.slopes(self.counts, self._given)

    @cached_property
    def peaks(self) -> dict[str, float]:
        return dict(zip(self.jumps.species, self.counts.max(axis=0).tolist(), strict=True))

    @cached_property
    def events(self) -> dict[str, float]:
        """How often each reaction fires in one run."""
        fired = fired_by(self.times, self.rates)[-1]
        return dict(zip(self.jumps.reactions, fired.tolist(), strict=True))

    @property
    def first_pace(self) -> float:
        """One over the shortest time in which anything happens at the start."""
        start = self.at(0)
        return float(max(start.rates.max(), np.abs(start.slopes).max()))

    @cached_property
    def oscillates(self) -> bool:
        """Whether some count swings to and fro for more than a period."""
        return _after_turns(self.counts, _TURNS // 2) is not None

    def at(self, row: int) -> MeanCourse:
        """Return the course of one time alone."""
        rows = slice(row, row + 1)
        others = {name: values[rows] for name, values in self.others.items()}
        return MeanCourse(self.jumps, self.times[rows], self.counts[rows], others)


def _last_move(series: Floats) -> int:
    """Return the first row from which every column stays near its last value."""
    is_off = np.abs(series - series[-1]) > _SETTLED * np.abs(series).max(axis=0) + 1e-9
    return int(np.flatnonzero(is_off.any(axis=1)).max(initial=-1)) + 1


def _after_turns(counts: Floats, wanted: int) -> int | None:
    """Return the row by which some count has turned this often, if one does."""
    swing = np.maximum(5 * _SETTLED * counts.max(axis=0), 0.1)
    extreme, heading, turns = counts[0].copy(), np.ones(counts.shape[1]), np.zeros(counts.shape[1])
    for row, now in enumerate(counts):
        has_turned = heading * (extreme - now) > swing
        heading[has_turned] *= -1
        turns += has_turned
        extreme = np.where(has_turned | (heading * (now - extreme) > 0), now, extreme)
        if turns.max(initial=0) >= wanted:
            return row
    return None


def _slowest_relaxation(course: MeanCourse, row: int) -> float:
    present = course.counts.max(axis=0) > 0
    jacobian = (course.jumps.changes.T @ course.at(row).slopes[0])[np.ix_(present, present)]
    paces = np.abs(np.linalg.eigvals(jacobian).real) if present.any() else np.zeros(0)
    paces = paces[paces > paces.max(initial=0) / _CONSERVED]
    return 1 / paces.min() if paces.size else 0.0


def settled_by(course: MeanCourse) -> float:
    """Return a round time by which the means and the spreads have settled, or swung several times.

    The course must go on far longer than that.
    """
    times, counts = course.times, course.counts
    if (row := _after_turns(counts, _TURNS)) is not None:
        return _rounded_up(times[row])
    earlier = counts[np.searchsorted(times, times[-1] / 10)]
    grows = counts[-1] > _GROWING * earlier + 1
    row = max(_last_move(counts[:, ~grows]), _last_move(course.rates))
    is_affordable = fired_by(times, course.rates).sum(axis=1) <= _EVENTS_OF_AN_ENDLESS_RUN
    endless = times[max(is_affordable.sum() - 1, 1)]
    if times[min(row, len(times) - 1)] > times[-1] / 2:
        return _rounded_up(endless)
    end = max(_PAST_SETTLING * times[row], _RELAXATIONS * _slowest_relaxation(course, row))
    if grows.any():
        end = max(end, min(times[(counts[:, grows] >= _PLENTY).all(axis=1).argmax()], endless))
    return _rounded_up(end or 1.0)


def _rounded_up(time: float) -> float:
    decade = 10.0 ** math.floor(math.log10(time))
    return float(f"{math.ceil(time / decade - 1e-9) * decade:.1g}")


def time_grid(course: MeanCourse, t_start: float, t_end: float, switches: list[float]) -> Floats:
    """Return the times to compare at: closer together after the start, and after each switch.

    The steps halve from one stretch to the one before, so that few have different lengths.
    """
    clock = float(course.times[0])
    span = t_end - clock
    halves = max(
        math.ceil(math.log2(1 + span * course.first_pace / _FILLING_SHARE)), _FEWEST_HALVES
    )
    shares = [np.linspace(0.5, 1, n + 1) / 2**k for k, n in enumerate(_STEPS_BY_HALF[:halves])]
    times = [[clock], clock + span * np.concatenate(shares)]
    if t_start > clock:
        times.append(np.linspace(t_start, t_end, _STEPS_AFTER_T_START + 1))
    times += [switch + span * _AFTER_AN_EVENT for switch in switches[:_MOST_EVENTS_FOLLOWED]]
    grid = np.unique(np.concatenate(times))
    is_unsure = [(grid > time) & (grid < time + span * LATENESS) for time in switches]
    is_needed = (grid == grid[0]) | np.isclose(grid, t_end, rtol=1e-9, atol=0)
    grid = grid[is_needed | ~np.any([np.zeros(len(grid), bool), *is_unsure], axis=0)]
    grid = grid[(grid >= clock) & (grid <= t_end + 1e-12 * span)]
    return grid[np.diff(grid, append=math.inf) > 1e-12 * span]
