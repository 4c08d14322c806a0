"""The opening: the time in which a regulator's complexes fill, after the start and each event."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import evaluate_all
from flowlaw.errors import DiagramError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.stationary import relaxation_of
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.scales import Vector

_FILLING_TIMES = 10
# An opening is at most this share of its run.
_LONGEST_SHARE = 0.01
# The events after these get the shortest of their openings.
_MOST_EVENTS_LOOKED_AT = 12
# Past this the eigenvalues take longer than the run, and the opening is the longest allowed.
_MOST_STATES = 600
# For a Jacobian, each species is raised by this share of its peak.
_NUDGE = 1e-7
# A regulator that slows down as it fills gets at most this many times the opening of its first pace.
_MOST_STRETCH = 10
# The shares of the longest possible opening at which the filling time is looked at.
_LOOKED_AT = np.append(0, np.logspace(-3, 0, 13))


def opening_starts(reference: Reference) -> Vector:
    """Return the run's start, and the time of each event."""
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


def filling_times(
    network: Network, regulator: Regulator, reference: Reference, rows: NDArray[np.intp]
) -> Vector:
    """Return, in each of these rows, one over the n-th fastest rate of a regulator with n complexes.

    The rates are the eigenvalues of the Jacobian of its own steps, in all the species that they change.
    So a ligand that a plentiful enzyme takes up counts, as it does not in the relaxation time.
    """
    if len(regulator.states) > _MOST_STATES:
        return np.full(len(rows), math.inf)
    course = reference.course
    reactions = [network.reactions[name] for name in regulator.reactions]
    changed = (name for reaction in reactions for name in reaction.changes)
    names = [name for name in network.species_among(changed) if network.is_free(name)]
    # Each value has the shape (rows, 1 + species), and the first column is not nudged.
    here: dict[str, Any] = dict(reference.constants)
    here |= {name: series[rows, None] for name, series in course.values.items()}
    nudges = np.array([_NUDGE * (np.abs(course.values[name]).max() or 1.0) for name in names])
    for name, step in zip(names, np.column_stack([0 * nudges, np.diag(nudges)]), strict=True):
        here[name] = np.abs(here[name]) + step
    laws = [network.expose(network.definitions[reaction.id], names) for reaction in reactions]
    rates = evaluate_all(laws, here, course.times[rows, None])
    slopes = np.zeros((len(names), len(rows), 1 + len(names)))
    position = {name: index for index, name in enumerate(names)}
    for reaction, rate in zip(reactions, rates, strict=True):
        for name in reaction.changes.keys() & position.keys():
            species = network.species[name]
            (count,) = evaluate_all(
                [reaction.changes[name] * species.conversion / species.size], here
            )
            slopes[position[name]] += count * rate
    jacobians = np.moveaxis((slopes[:, :, 1:] - slopes[:, :, :1]) / nudges, 0, 1)
    speeds = np.sort(-np.linalg.eigvals(np.nan_to_num(jacobians, posinf=0, neginf=0)).real)
    slowest = speeds[:, -min(len(regulator.states) - 1, len(names))]
    with np.errstate(divide="ignore"):
        return np.where(slowest > 0, 1 / slowest, math.inf)


def _opening_after(
    network: Network, regulator: Regulator, reference: Reference, start: float
) -> float:
    """Return the time in which ten filling times go by, each as long as it is at that moment."""
    times = reference.course.times

    def paces(lapses: Vector) -> Vector:
        rows = np.minimum(np.searchsorted(times, start + lapses), len(times) - 1)
        return 1 / filling_times(network, regulator, reference, rows)

    longest, (first_pace,) = _LONGEST_SHARE * (times[-1] - times[0]), paces(np.zeros(1))
    if first_pace * longest > _MOST_STRETCH * _FILLING_TIMES:
        longest = _MOST_STRETCH * _FILLING_TIMES / first_pace
    lapses = longest * _LOOKED_AT
    pace = paces(lapses)
    gone_by = np.append(0, np.cumsum(np.diff(lapses) * (pace[1:] + pace[:-1]) / 2))
    return float(np.interp(_FILLING_TIMES, gone_by, lapses))


def opening_of(network: Network, regulator: Regulator, reference: Reference) -> Vector:
    """Return the opening after each of `opening_starts`: ten filling times, up to 1% of the run."""
    key, starts = frozenset(regulator.states), opening_starts(reference)
    if key not in reference.openings:
        first = starts[: 1 + _MOST_EVENTS_LOOKED_AT]
        lengths = [_opening_after(network, regulator, reference, start) for start in first]
        if len(starts) > len(first):
            lengths += [min(lengths[1:])] * (len(starts) - len(first))
        reference.openings[key] = np.array(lengths)
    return reference.openings[key]


def in_opening(times: Vector, reference: Reference, lengths: Vector) -> NDArray[np.bool_]:
    """Return which of the times lie in an opening, given its length after each start."""
    starts = opening_starts(reference)
    ends = np.maximum.accumulate(starts + lengths)
    return times < ends[np.searchsorted(starts, times, "right") - 1]
