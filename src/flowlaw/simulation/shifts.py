"""Jumps that both models make, at slightly different times."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, symbol, walk
from flowlaw.algebra.definitions import expand
from flowlaw.network.network import Network
from flowlaw.simulation.course import Course
from flowlaw.simulation.opening import opening_starts
from flowlaw.simulation.reference import Reference, event_times
from flowlaw.simulation.scales import Vector, sizes_of

# The values of expressions in a course, with a column for each.
Tabulate = Callable[[Sequence[Expr], Course], Vector]

_COMPARISONS = ("gt", "geq", "lt", "leq")
# A change across an event of less than this share of the peak is no jump.
_LEAST_JUMP = 1e-6
# The rows that enclose a jump lie within this share of its time, on either side.
_BESIDE = 3e-6


@dataclass(frozen=True)
class Shift:
    """One jump: the times between which only one model has made it."""

    start: float
    end: float
    # The shift in time, as a share of the time since the last event.
    share: float
    # Which of the compared quantities jump with it.
    jumps: NDArray[np.bool_]
    # An event's shift is an error in itself. A condition's may switch between values that meet.
    is_event: bool

    def covers(self, times: Vector) -> NDArray[np.bool_]:
        """Return which of the times lie between the two jumps, or beside one."""
        return (times >= self.start * (1 - _BESIDE)) & (times <= self.end * (1 + _BESIDE))


def _shift(
    reference: Reference, full: float, reduced: float, jumps: NDArray[np.bool_], is_event: bool
) -> Shift:
    starts = opening_starts(reference)
    since = full - starts[starts < full * (1 - _BESIDE)].max(initial=starts[0])
    share = abs(reduced - full) / since if since > 0 else np.inf
    return Shift(min(full, reduced), max(full, reduced), share, jumps, is_event)


def _pairs(first: Vector, second: Vector) -> Iterator[tuple[float, float]]:
    """Yield the times, one of each model, that are each other's nearest."""
    for time in first if second.size else ():
        nearest = second[np.abs(second - time).argmin()]
        if first[np.abs(first - nearest).argmin()] == time:
            yield float(time), float(nearest)


def _jumping(times: Vector, table: Vector, events: Vector) -> dict[float, NDArray[np.bool_]]:
    """Return which columns jump at each event."""
    after = np.minimum(np.searchsorted(times, events, "right"), len(times) - 1)
    with np.errstate(invalid="ignore"):
        jumps = np.abs(table[after] - table[after - 1]) > _LEAST_JUMP * sizes_of(table).max(axis=0)
    return dict(zip(events.tolist(), jumps, strict=True))


def shifted_events(
    network: Network,
    reference: Reference,
    steps: Course,
    full: Sequence[Expr],
    reduced: Sequence[Expr],
    tabulate: Tabulate,
) -> list[Shift]:
    """Return the events that both models fire. `steps` is the reduced run at the integrator's steps."""
    targets = [symbol(name) for name in network.set_by_event if name in steps.values]
    course, events, count = reference.course, event_times(network, steps), len(full)
    first = _jumping(course.times, tabulate([*full, *targets], course), reference.events)
    second = _jumping(steps.times, tabulate([*reduced, *targets], steps), events)
    return [
        _shift(reference, time, own, (first[time] | second[own])[:count], is_event=True)
        for time, own in _pairs(reference.events, events)
        if (first[time] & second[own])[count:].any()
    ]


def switches_behind(network: Network, expressions: Sequence[Expr]) -> dict[Expr, NDArray[np.bool_]]:
    """Return each difference at whose zero a formula switches, and which of the expressions read it."""
    switches: dict[Expr, NDArray[np.bool_]] = {}
    rules = network.definitions
    formulas = [e for e in expressions if e.op != "sym"]
    if not any(node.op in _COMPARISONS for node in walk([*rules.values(), *formulas])):
        return switches
    for position, expr in enumerate(expressions):
        for node in walk([expand(expr, rules, lambda name: not network.is_fixed(symbol(name)))]):
            if node.op in _COMPARISONS and network.species_among(network.inputs(node)):
                for left, right in itertools.pairwise(node.args):
                    readers = switches.setdefault(left - right, np.zeros(len(expressions), bool))
                    readers[position] = True
    return switches


def _zeros(times: Vector, series: Vector, is_rising: bool) -> Vector:
    series = series if is_rising else -series
    rows = np.flatnonzero((series[:-1] <= 0) & (series[1:] > 0))
    return times[rows] - series[rows] * np.diff(times)[rows] / np.diff(series)[rows]


def shifted_switches(
    reference: Reference,
    full: Course,
    reduced: Course,
    switches: dict[Expr, NDArray[np.bool_]],
    tabulate: Tabulate,
) -> list[Shift]:
    """Return the conditions in rules that switch in both models."""
    if not switches:
        return []
    shifts = []
    columns = zip(
        tabulate(list(switches), full).T, tabulate(list(switches), reduced).T, strict=True
    )
    for readers, (first, second) in zip(switches.values(), columns, strict=True):
        for is_rising in (True, False):
            zeros = _zeros(full.times, first, is_rising), _zeros(reduced.times, second, is_rising)
            shifts += [_shift(reference, *pair, readers, is_event=False) for pair in _pairs(*zeros)]
    return shifts
