"""Choosing t_end: by when a model has settled, or run several periods, and passed its events.

Every time here is a multiple of one of the model's own, so the unit of time does not count.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

import numpy as np
from numpy.typing import NDArray

from flowlaw.simulation.scales import Vector

# The share of its peak within which a variable has settled.
_SETTLED_WITHIN = 0.01
_PERIODS = 5
# The share of its peak by which a species must turn back to count as swinging.
_SWING = 0.02
# An event this many times later than those periods was put there to switch it off.
_PARKED = 1000
# A model that grows this many times in a decade has blown up.
_RUNAWAY = 1e9
# The change in a decade, as a share of the peak, that is no movement.
_STILL = 1e-5
# The same, where it is only rounding.
_NOISE = 1e-9
# The least and the most that is probed, in multiples of the fastest turnover time.
_LEAST_SPAN = 1e6
_MOST_SPAN = 1e14
# A sink grows at one pace: in the two halves of a decade, to within this share.
_STEADY_PACE = 1e-3
# In multiples of a model's slowest time: long enough to show the rate of what never settles.
_SEVERAL_TIMES = 100


def rounded_up(time: float) -> float:
    """Return the next round number.

    >>> rounded_up(230.0)
    300.0
    """
    decade = math.floor(math.log10(time))
    return next(t for step in (1, 1.5, 2, 3, 5, 7, 10) if (t := float(f"{step}e{decade}")) >= time)


@dataclass(frozen=True)
class Settling:
    """When a model has done its work.

    Attributes
    ----------
    time : float
        By when all that settles has settled, or several periods have passed, and the events are over.
    by_id : dict
        When each variable that moves and settles has done so.
    sinks : dict
        For each variable that grows without end, a time by which it has long had its pace.
    reached : float
        How far the probe got.
    """

    time: float
    by_id: dict[str, float] = field(default_factory=dict)
    sinks: dict[str, float] = field(default_factory=dict)
    reached: float = 0.0

    def t_end(self, only_fill: Callable[[], frozenset[str]]) -> float:
        """Return the default end of a run. A sink does not lengthen it, unless it is all that there is.

        `only_fill` gives the ids that move only as complexes fill.
        """
        if self.sinks and self.by_id and only_fill().issuperset(self.by_id):
            return rounded_up(max(self.time, _SEVERAL_TIMES * max(self.by_id.values())))
        return rounded_up(self.time)


def _time_of_several_periods(times: Vector, shares: Vector) -> float | None:
    """Return when each species that swings has fallen and risen again `_PERIODS` times."""
    turns = np.diff(np.sign(np.diff(shares, axis=0)), axis=0) != 0
    found = []
    for column in np.flatnonzero(turns.sum(axis=0) >= 2 * _PERIODS):
        direction, extreme, reversals = 0, shares[0, column], 0
        for index in np.flatnonzero(turns[:, column]) + 1:
            move = shares[index, column] - extreme
            if move * direction > 0:
                extreme += move
            elif abs(move) > _SWING:
                direction, extreme, reversals = np.sign(move), extreme + move, reversals + 1
                if reversals > 2 * _PERIODS:
                    found.append(times[index])
                    break
    return max(found, default=None)


def _settled(
    names: list[str], times: Vector, shares: Vector, slowest: float, usual: float
) -> Settling:
    away = np.abs(shares - shares[-1]) > _SETTLED_WITHIN
    is_moving = away[times >= times[-1] / 3].any(axis=0)
    by_id = {
        names[column]: float(times[np.flatnonzero(away[:, column])[-1] + 1])
        for column in np.flatnonzero(away.any(axis=0) & ~is_moving)
    }
    time = max(by_id.values(), default=_SEVERAL_TIMES * slowest)
    if not is_moving.any():
        return Settling(time, by_id)
    is_sink = _is_sink(times, shares)
    sinks = {
        names[column]: _SEVERAL_TIMES * max(_time_at_pace(times, shares[:, column]), usual)
        for column in np.flatnonzero(is_sink)
    }
    if is_sink[is_moving].all():
        return Settling(min(time, times[-1] / 2), by_id, sinks)
    longer = _SEVERAL_TIMES * max(by_id.values(), default=slowest)
    return Settling(min(longer, times[-1] / 2), by_id, sinks)


def _time_at_pace(times: Vector, series: Vector) -> float:
    """Return when a sink first grew at half of its last pace."""
    with np.errstate(all="ignore"):
        paces = np.diff(series) / np.diff(times)
    return float(times[1:][paces / paces[-1] >= 0.5][0])


def _is_sink(times: Vector, shares: Vector) -> NDArray[np.bool_]:
    """Return which variables have grown in a straight line, or as a whole power of time, of late."""
    rows = np.searchsorted(times, times[-1] * np.array([0.25, 0.5, 1.0]) * (1 - 1e-9))
    first, second = np.diff(shares[rows], axis=0)
    with np.errstate(all="ignore"):
        power = np.log2(second / first)
        is_whole = np.abs(power - np.round(power)) < _STEADY_PACE
    return is_whole & (power > 0.5) & (np.abs(second) > _SETTLED_WITHIN)


def settling_of(
    advance: Callable[[float, float], Vector | None],
    floors: Mapping[str, float],
    turnover_times: Sequence[float],
    event_times: Sequence[float],
) -> Settling:
    """Return when the model settles, going on a decade at a time.

    `advance` gives even samples from start to end, or None. `floors` has, for each of its columns,
    the least peak that the probe resolves.
    """
    fastest = min(turnover_times or event_times or [1.0])
    farthest = _MOST_SPAN * fastest
    slowest = max((t for t in turnover_times if _SEVERAL_TIMES * t < farthest), default=fastest)
    # A time that is long for most variables, however slow the slowest is.
    usual = min(slowest, _SEVERAL_TIMES * float(np.median(turnover_times or [fastest])))
    last_event = max((t for t in event_times if t < farthest), default=0.0)
    least = max(_LEAST_SPAN * fastest, _SEVERAL_TIMES * slowest, 10 * last_event)
    times, values = np.empty(0), np.empty((0, len(floors)))
    start, end = 0.0, 10.0 ** math.floor(math.log10(fastest))
    found, moved_before = Settling(_SEVERAL_TIMES * fastest), math.inf
    while start < farthest:
        block = advance(start, end)
        if block is None or not np.isfinite(block).all():
            break
        if start > 10 * last_event and np.abs(block).max() > _RUNAWAY * np.abs(values).max() > 0:
            break
        times = np.concatenate([times, np.linspace(start, end, len(block))])
        values = np.concatenate([values, block])
        shares = values / np.maximum(np.abs(values).max(axis=0), list(floors.values()))
        if periods := _time_of_several_periods(times, shares):
            is_parked = last_event > _PARKED * periods
            return Settling(periods if is_parked else max(periods, 1.25 * last_event), reached=end)
        found = replace(_settled(list(floors), times, shares, slowest, usual), reached=end)
        moved = np.ptp(shares[-len(block) :, ~_is_sink(times, shares)], axis=0).max(initial=0)
        # A slow process that has only begun moves ten times as far in each decade.
        if end >= least and moved < _STILL and moved < max(3 * moved_before, _NOISE):
            break
        start, end, moved_before = end, 10 * end, moved
    return replace(found, time=max(found.time, 1.25 * last_event))
