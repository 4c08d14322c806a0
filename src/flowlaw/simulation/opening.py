"""The opening: the time in which the full model's complexes fill, after the start and each event."""

from __future__ import annotations

import math
from collections.abc import Iterable
from typing import Any

import numpy as np

from flowlaw.errors import DiagramError
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.stationary import relaxation_of
from flowlaw.simulation.reference import Reference

_RELAXATION_TIMES = 10
_LONGEST_SHARE = 0.01
_MOST_EVENTS_LOOKED_AT = 8


def opening_starts(reference: Reference) -> Any:
    return np.append(reference.course.times[0], reference.events)


def relaxation_at(regulator: Regulator, reference: Reference, row: int) -> float:
    """Return the regulator's relaxation time with its ligands as they are in one row of the run."""
    course = reference.course
    values = {**reference.constants, **{name: x[row] for name, x in course.values.items()}}
    # A simulation can leave a species a rounding error below zero.
    values |= {name: abs(values[name]) for name in regulator.inputs}
    try:
        time = relaxation_of(regulator, values, course.times[row])
    except DiagramError:
        return math.inf
    return math.inf if math.isnan(time) else float(time)


def opening_of(regulators: Iterable[Regulator], reference: Reference) -> float:
    """Return ten relaxation times of the slowest regulator, and at most a hundredth of the run.

    A regulator that takes up much of a ligand slows down as it does, so the opening's end counts too.
    """
    times = reference.course.times
    longest = _LONGEST_SHARE * (times[-1] - times[0])
    starts = opening_starts(reference)[:_MOST_EVENTS_LOOKED_AT]

    def after(regulator: Regulator, lapse: float) -> float:
        rows = np.minimum(np.searchsorted(times, starts + lapse), len(times) - 1)
        slowest = max(relaxation_at(regulator, reference, row) for row in rows)
        return min(_RELAXATION_TIMES * slowest, longest)

    lengths = [0.0]
    for regulator in regulators:
        first = after(regulator, 0.0)
        lengths.append(first if first == longest else max(first, after(regulator, first)))
    return float(max(lengths))


def in_opening(times: Any, reference: Reference, length: float) -> Any:
    """Return which of the times lie in an opening."""
    starts = opening_starts(reference)
    return times < starts[np.searchsorted(starts, times, "right") - 1] + length
