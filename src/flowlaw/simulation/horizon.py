"""Choosing t_end: by when a model has settled, or run several periods, and passed its events."""

from __future__ import annotations

import math
from collections.abc import Callable
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate, walk
from flowlaw.algebra.definitions import expand
from flowlaw.network.network import CLOCK, Network

# A species below this share of the largest peak is judged against that share instead.
PEAK_FLOOR = 1e-6
_DECADES = range(-6, 10)
_SETTLED_WITHIN = 0.01
_PERIODS = 5
_SWING = 0.02
# An event this many times later than those periods was put there to switch it off.
_PARKED = 1000
_RUNAWAY = 1e9
_FALLBACK = 100.0


def last_event_time(network: Network) -> float:
    """The latest time at which a comparison with the clock flips, plus the longest delay."""
    latest = 0.0
    for node in walk(expr for _, _, expr in network.expressions()):
        if node.op in ("gt", "geq", "lt", "leq", "eq") and CLOCK in network.inputs(node):
            for left, right in zip(node.args, node.args[1:], strict=False):
                gap = expand(left - right, network.definitions, lambda _: True)
                start, later = (float(evaluate(gap, network.initial_values, t)) for t in (0.0, 1.0))
                time = start / (start - later) if start != later else 0.0
                is_root = abs(evaluate(gap, network.initial_values, time)) <= 1e-6 * abs(start)
                if is_root and latest < time <= 10.0 ** _DECADES[-1]:
                    latest = time
    delays = [network.value(event.delay) for event in network.events if event.delay is not None]
    return latest + max((delay for delay in delays if 0 < delay < math.inf), default=0.0)


def _round_up(time: float) -> float:
    decade = math.floor(math.log10(time))
    return next(t for step in (1, 1.5, 2, 3, 5, 7, 10) if (t := float(f"{step}e{decade}")) >= time)


def _scales(values: Any) -> Any:
    peaks = np.abs(values).max(axis=0)
    return np.maximum(peaks, max(PEAK_FLOOR * peaks.max(), 1e-300))


def _time_of_several_periods(times: Any, shares: Any) -> float | None:
    """When the first species has fallen and risen again `_PERIODS` times."""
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


def _time_settled(times: Any, shares: Any) -> float:
    away = np.abs(shares - shares[-1]) > _SETTLED_WITHIN
    still_moving = away[times >= times[-1] / 3].any(axis=0)
    unsettled = np.flatnonzero(away[:, ~still_moving].any(axis=1))
    settled = times[unsettled[-1] + 1] if unsettled.size else 0.0
    if still_moving.any():
        # What grows for ever, as a product with no sink does, needs long enough to show its rate.
        return min(100 * settled or _FALLBACK, times[-1] / 2)
    return settled or _FALLBACK


def settling_time(advance: Callable[[float, float], Any], last_event: float) -> float:
    """Go on a decade at a time. `advance` gives even samples from start to end, or None."""
    times, values, start = np.empty(0), None, 0.0
    answer = _FALLBACK
    for decade in _DECADES:
        end = 10.0**decade
        block = advance(start, end)
        if block is None or not np.isfinite(block).all():
            break
        if values is not None and np.abs(block).max() > _RUNAWAY * max(np.abs(values).max(), 1.0):
            break
        times = np.concatenate([times, np.linspace(start, end, len(block))])
        values = block if values is None else np.concatenate([values, block])
        scales = _scales(values)
        periods = _time_of_several_periods(times, values / scales)
        answer = periods or _time_settled(times, values / scales)
        is_still = (np.ptp(block, axis=0) < 1e-5 * scales).all() and end >= max(
            1e5, 10 * last_event
        )
        if periods and last_event > _PARKED * periods:
            return _round_up(periods)
        if periods or is_still:
            break
        start = end
    return _round_up(max(answer, 1.25 * last_event, 1e-6))
