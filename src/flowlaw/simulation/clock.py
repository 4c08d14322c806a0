"""The times at which a model's inputs switch. An integrator can step over a pulse unless it is told."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterator, Mapping
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.algebra import TIME, Expr, call, evaluate, symbol, walk
from flowlaw.algebra.definitions import expand
from flowlaw.errors import SimulationError
from flowlaw.network.network import CLOCK, Network

_COMPARISONS = ("gt", "geq", "lt", "leq", "eq", "neq")
_GRID_POINTS, _BISECTIONS = 8001, 60
# A restart lies this share of its time after a switch, so that rounding puts it on the right side.
_JUST_AFTER = 1e-11
# Another lies this share before it, so that the switch is crossed in a span of its own.
_JUST_BEFORE = 3e-10
# A smooth pulse has no switch, so its centre is approached by restarts at these shares of its time.
_APPROACH = 10.0 ** -np.arange(0.5, 8.1, 0.5)
_MOST_SMOOTH_PULSES, _MOST_QUARTER_WAVES = 20, 400


def _nodes_of_time_alone(network: Network) -> list[Expr]:
    """The parts of the model's math that read the time and nothing else that moves, operands first."""
    timed = [expr for _, _, expr in network.expressions() if CLOCK in network.inputs(expr)]
    if not timed:
        return []
    whole = expand(
        call("and", *timed), network.definitions, lambda name: CLOCK in network.inputs(symbol(name))
    )
    reads_time, reads_more = {TIME}, set[Expr]()
    for node in walk(whole.args):
        is_moving = node.op == "sym" and not network.is_fixed(node)
        if is_moving or node.op in ("delay", "rateOf") or not reads_more.isdisjoint(node.args):
            reads_more.add(node)
        elif not reads_time.isdisjoint(node.args):
            reads_time.add(node)
    return [node for node in walk(whole.args) if node in reads_time]


def _gaps(node: Expr) -> Iterator[Expr]:
    """What changes sign where the node switches, or where a smooth pulse made of it peaks."""
    if node.op in _COMPARISONS:
        yield from (left - right for left, right in itertools.pairwise(node.args))
    elif node.op == "add":
        yield node


def _counter(node: Expr) -> Expr | None:
    """What passes a whole number wherever the node jumps or turns."""
    if node.op in ("floor", "ceiling"):
        return node.args[0]
    if node.op in ("rem", "quotient"):
        return node.args[0] / node.args[1]
    return node.args[0] * (2 / math.pi) if node.op in ("sin", "cos") else None


def on_both_sides(times: Any) -> Any:
    """Return the two restarts that enclose each of some switches."""
    times = np.asarray(times, float)
    return np.union1d(times - _JUST_BEFORE * np.abs(times), times + _JUST_AFTER * np.abs(times))


class Clock:
    """The part of a model that depends on time alone, at given values of its constants."""

    def __init__(self, network: Network, values: Mapping[str, float]) -> None:
        self._network, self._values = network, values
        self._nodes = _nodes_of_time_alone(network)

    def _at(self, expr: Expr, times: Any) -> Any:
        return np.broadcast_to(evaluate(expr, self._values, times), np.shape(times))

    def one_off_times(self) -> list[float]:
        """Return the times of the switches and pulses that come once, in order."""
        found = set()
        for gap in (gap for node in self._nodes for gap in _gaps(node)):
            start = float(self._at(gap, 0.0))
            # A probe of the gap's own size keeps the slope's digits on any time scale.
            later = float(self._at(gap, abs(start)))
            time = start * abs(start) / (start - later) if start != later else 0.0
            if 0 < time < math.inf and abs(self._at(gap, time)) <= 1e-6 * abs(start):
                found.add(time)
        return sorted(found)

    def longest_delay(self) -> float:
        delays = [e.delay for e in self._network.events if e.delay is not None]
        lengths = (float(self._at(delay, 0.0)) for delay in delays)
        return max((length for length in lengths if 0 < length < math.inf), default=0.0)

    def _changes(self, expr: Expr, level: Callable[[Any], Any], grid: Any) -> Any:
        levels = np.nan_to_num(level(self._at(expr, grid)))
        changed = np.flatnonzero(np.diff(levels))
        low, high = grid[changed], grid[changed + 1]
        for _ in range(_BISECTIONS if changed.size else 0):
            middle = (low + high) / 2
            is_before = np.nan_to_num(level(self._at(expr, middle))) == levels[changed]
            low, high = np.where(is_before, middle, low), np.where(is_before, high, middle)
        return high

    def restarts(self, start: float, end: float) -> tuple[float, ...]:
        """Return the times in a span at which the integrator must start afresh."""
        if not self._nodes:
            return ()
        once = [time for time in self.one_off_times() if start < time < end]
        grid = np.union1d(np.linspace(start, end, _GRID_POINTS), once)
        found = [np.empty(0)]
        in_formulas = {part for n in self._nodes if n.op not in _COMPARISONS for part in n.args}
        only_compared = {
            p for n in self._nodes if n.op in _COMPARISONS for p in n.args
        } - in_formulas
        for node in self._nodes:
            switches = [self._changes(gap, np.sign, grid) for gap in _gaps(node)]
            if (counter := _counter(node)) is not None:
                count = np.nansum(np.abs(np.diff(np.floor(self._at(counter, grid)))))
                if node.op not in ("sin", "cos"):
                    _require_few(count, end)
                if node.op not in ("sin", "cos") or count <= _MOST_QUARTER_WAVES:
                    switches.append(self._changes(counter, np.floor, grid))
            times = np.concatenate([np.empty(0), *switches])
            is_smooth = node.op in ("add", "sin", "cos")
            found.append(times + _JUST_AFTER * np.abs(times) if is_smooth else on_both_sides(times))
            if node.op == "add" and node not in only_compared and times.size <= _MOST_SMOOTH_PULSES:
                found.append(np.outer(times, 1 - _APPROACH).ravel())
            # What is made of a switch can only switch beside it, so both of its sides are looked at.
            grid = np.union1d(grid, np.outer(times, [1 - _JUST_AFTER, 1 + _JUST_AFTER]))
        times = np.unique(np.concatenate(found))
        times = times[
            (times > start + _JUST_AFTER * (end - start)) & (times < end * (1 - _JUST_AFTER))
        ]
        times = times[np.diff(times, append=math.inf) > _JUST_AFTER * np.abs(times)]
        _require_few(times.size / 2, end)
        return tuple(times.tolist())


def _require_few(count: float, end: float) -> None:
    if count > limits.SWITCHES:
        raise SimulationError(
            f"its inputs switch more than {limits.SWITCHES:,} times by t = {end:g}; give a shorter span"
        )
