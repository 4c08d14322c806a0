"""Choosing t_end: by when a model has settled, or run several periods, and passed its events.

Every time here is a multiple of one of the model's own, so the unit of time does not count.
"""

from __future__ import annotations

import math
from collections.abc import Callable, Sequence
from typing import Any

import numpy as np

# A species below this share of the largest peak is judged against that share instead.
PEAK_FLOOR = 1e-6
# A reservoir has this many times the median starting amount, and moves by less than this share.
_PLENTIFUL, _HARDLY = 1e3, 1e-3
_SETTLED_WITHIN = 0.01
_PERIODS = 5
# The share of its peak by which a species must turn back to count as swinging.
_SWING = 0.02
# An event this many times later than those periods was put there to switch it off.
_PARKED = 1000
_RUNAWAY = 1e9
# The change in a decade, as a share of the peak, that is no movement; and that is only rounding.
_STILL, _NOISE = 1e-5, 1e-9
# In multiples of the fastest turnover time: the least that is probed, and the most.
_LEAST_SPAN, _MOST_SPAN = 1e6, 1e14
# In multiples of a model's slowest time: long enough to show the rate of what never settles.
_SEVERAL_TIMES = 100


def rounded_up(time: float) -> float:
    """Return the next round number.

    >>> rounded_up(230.0)
    300.0
    """
    decade = math.floor(math.log10(time))
    return next(t for step in (1, 1.5, 2, 3, 5, 7, 10) if (t := float(f"{step}e{decade}")) >= time)


def largest_amounts(amounts: Any) -> Any:
    """Return the largest amount in each row of a run, without its reservoirs.

    A reservoir is a plentiful species that hardly moves. Like a constant one, it says nothing of the
    size of the others, and would hide their errors.
    """
    sizes = np.abs(np.nan_to_num(amounts, posinf=0, neginf=0))
    present, peaks = sizes[0][sizes[0] > 0], sizes.max(axis=0)
    is_plentiful = peaks > _PLENTIFUL * (
        np.sort(present)[(present.size - 1) // 2] if present.size else 0
    )
    is_reservoir = is_plentiful & (np.ptp(sizes, axis=0) < _HARDLY * peaks)
    return sizes[:, ~is_reservoir].max(axis=1, initial=0)


def _scales(values: Any, is_amount: Any) -> Any:
    peaks = np.abs(values).max(axis=0)
    floor = PEAK_FLOOR * largest_amounts(values[:, is_amount]).max()
    return np.maximum(peaks, np.maximum(floor * is_amount, np.finfo(float).tiny))


def _time_of_several_periods(times: Any, shares: Any) -> float | None:
    """When each species that swings has fallen and risen again `_PERIODS` times."""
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


def _time_settled(times: Any, shares: Any, slowest: float) -> float:
    away = np.abs(shares - shares[-1]) > _SETTLED_WITHIN
    still_moving = away[times >= times[-1] / 3].any(axis=0)
    unsettled = np.flatnonzero(away[:, ~still_moving].any(axis=1))
    settled = times[unsettled[-1] + 1] if unsettled.size else 0.0
    if still_moving.any():
        return min(_SEVERAL_TIMES * (settled or slowest), times[-1] / 2)
    return settled or _SEVERAL_TIMES * slowest


def settling_time(
    advance: Callable[[float, float], Any],
    is_amount: Any,
    turnover_times: Sequence[float],
    event_times: Sequence[float],
) -> float:
    """Go on a decade at a time. `advance` gives even samples from start to end, or None."""
    fastest = min(turnover_times or event_times or [1.0])
    farthest = _MOST_SPAN * fastest
    slowest = max((t for t in turnover_times if _SEVERAL_TIMES * t < farthest), default=fastest)
    last_event = max((t for t in event_times if t < farthest), default=0.0)
    least = max(_LEAST_SPAN * fastest, _SEVERAL_TIMES * slowest, 10 * last_event)
    times, values = np.empty(0), np.empty((0, len(is_amount)))
    start, end = 0.0, 10.0 ** math.floor(math.log10(fastest))
    answer, moved_before = _SEVERAL_TIMES * fastest, math.inf
    while start < farthest:
        block = advance(start, end)
        if block is None or not np.isfinite(block).all():
            break
        if start > 10 * last_event and np.abs(block).max() > _RUNAWAY * np.abs(values).max() > 0:
            break
        times = np.concatenate([times, np.linspace(start, end, len(block))])
        values = np.concatenate([values, block])
        scales = _scales(values, is_amount)
        periods = _time_of_several_periods(times, values / scales)
        answer = periods or _time_settled(times, values / scales, slowest)
        if periods and last_event > _PARKED * periods:
            return rounded_up(periods)
        moved = (np.ptp(block, axis=0) / scales).max()
        # A slow process that has only begun moves ten times as far in each decade.
        is_still = moved < _STILL and moved < max(3 * moved_before, _NOISE)
        if periods or (is_still and end >= least):
            break
        start, end, moved_before = end, 10 * end, moved
    return rounded_up(max(answer, 1.25 * last_event))
