"""Where agreement between two runs proves too little, and what to run instead."""

from __future__ import annotations

from collections.abc import Sequence
from typing import Any

import numpy as np

from flowlaw.edits.record import Reduced
from flowlaw.network.network import Network
from flowlaw.simulation.course import Course
from flowlaw.simulation.error import sizes_on

_STILL = 0.01
_PERTURBATION = 2.0
_SHARE_MISSED = 0.5


def _is_still(series: Any) -> bool:
    return bool(np.ptp(series) <= _STILL * np.abs(series).max())


def is_at_rest(network: Network, course: Course) -> bool:
    return all(_is_still(course.values[name]) for name in network.species)


def _drivers(network: Network, record: Reduced) -> list[str]:
    return network.species_among(record.inputs if record.closed else (record.id, *record.inputs))


def is_over_before_first_sample(network: Network, record: Reduced, course: Course) -> bool:
    def amount(name: str) -> Any:
        return course.values[name] * sizes_on(network, course, name)

    total = sum(amount(state) for state in network.species_among(record.states))
    moving = [
        amount(name) for name in _drivers(network, record) if not _is_still(course.values[name])
    ]
    # What binding alone could take up is the fast start that any law leaves out.
    return any(abs(x[1] - x[0]) > 3 * np.max(total) for x in moving) and all(
        np.ptp(x[1:]) < 0.1 * np.ptp(x) for x in moving
    )


def misses_most(network: Network, course: Course, records: Sequence[Reduced]) -> bool:
    """Asked of the reduced model, which has none of the fast start that any law leaves out."""
    eliminated = {state for record in records for state in record.eliminated}
    kept = [
        x for name, x in course.values.items() if name not in eliminated and network.is_free(name)
    ]
    moving = [x for x in kept if not _is_still(x)]
    missed = sum(abs(x[1] - x[0]) > 0.9 * np.ptp(x) for x in moving)
    return bool(records) and missed > 1 and missed >= _SHARE_MISSED * len(moving)


def perturbation(
    network: Network, course: Course, shared: list[str], records: Sequence[Reduced]
) -> tuple[dict[str, float], str]:
    """New initial values for the ligands of the regulators that see no change, and why."""
    values, at_rest = course.values, is_at_rest(network, course)
    quiet = [
        record
        for record in records
        if all(_is_still(values[name]) for name in _drivers(network, record))
        or all(_is_still(values[state]) for state in network.species_among(record.states[1:]))
    ]
    names = [name for record in quiet for name in _drivers(network, record)]
    if at_rest and not records:
        names = [name for name in shared if network.is_free(name)][::2]
    eliminated = {state for record in records for state in record.eliminated}
    peaks = [peak for name in network.species if (peak := values[name].max()) > 0]
    typical = float(np.median(peaks)) if peaks else 1.0
    settings = {
        name: _PERTURBATION * max(values[name][0], 0) or typical
        for name in shared
        if name in names and name not in eliminated and name not in network.rules
    }
    why = (
        "the model starts at rest" if at_rest else f"{quiet[0].id} sees no change" if quiet else ""
    )
    return settings, why


def matching_start(
    network: Network,
    start: dict[str, float],
    settings: dict[str, float],
    records: Sequence[Reduced],
) -> dict[str, float]:
    """The full model's start with the reduced model's totals: its complexes stay as they were."""

    def size(name: str) -> float:
        return network.value(network.species[name].size)

    holds = {state: content for record in records for state, content in record.holds.items()}
    ligands = {name: start[name] for content in holds.values() for name in content}
    shifted = settings | ligands
    for state, content in holds.items():
        taken_up = (start[state] - network.initial_values[state]) * size(state)
        for name, count in content.items():
            shifted[name] += count * taken_up / size(name)
    if min(shifted.values()) >= -1e-12 * max(shifted.values()):
        return {name: max(value, 0.0) for name, value in shifted.items()}
    states = {
        state: start[state] for record in records if record.holds for state in record.eliminated
    }
    return settings | ligands | states
