"""A perturbed start, for where the two models agree only because nothing happens."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate
from flowlaw.edits.record import Reduced
from flowlaw.experiments.experiment import Experiment
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.simulation.reference import Reference

# The share of its peak within which a species counts as still.
_STILL = 0.01
_FACTOR = 2.0
_MOST_NAMED = 6


def _is_still(series: Any) -> bool:
    return bool(np.ptp(series[1:]) <= _STILL * np.abs(series[1:]).max())


def _drivers(network: Network, record: Reduced) -> list[str]:
    return network.species_among(record.inputs if record.closed else (record.id, *record.inputs))


def _sees_no_change(network: Network, record: Reduced, reference: Reference) -> bool:
    values = reference.course.values
    return all(_is_still(values[name]) for name in _drivers(network, record)) or all(
        _is_still(values[state]) for state in record.states[1:]
    )


def perturbed(
    network: Network,
    references: Sequence[Reference],
    records: Sequence[Reduced],
    shared: Sequence[str],
) -> Experiment | None:
    """Return the first run with more of the ligands of each regulator that sees no change in any."""
    first = references[0]
    at_rest = all(_is_still(r.course.values[name]) for r in references for name in network.species)
    quiet = [r for r in records if all(_sees_no_change(network, r, each) for each in references)]
    names = {name for record in quiet for name in _drivers(network, record)}
    if at_rest and not records:
        names = set([name for name in shared if network.is_free(name)][::2])
    names -= {state for record in records for state in record.eliminated} | network.rules.keys()
    if names.isdisjoint(shared):
        return None
    peaks = [np.nanmax(evaluate(s.amount, first.values())) for s in network.species.values()]
    typical = np.median([peak for peak in peaks if peak > 0] or [1.0])
    settings = {
        name: _FACTOR * max(first.constants[name], 0)
        or float(typical / evaluate(network.species[name].size, first.constants))
        for name in shared
        if name in names
    }
    why = "the model starts at rest" if at_rest else f"{quiet[0].id} sees no change"
    return replace(
        first.experiment,
        conditions=f"from perturbed initial values (more {some_of(settings, _MOST_NAMED)}), since {why}",
        settings={**first.experiment.settings, **settings},
        t_end=first.experiment.t_end if at_rest else first.t_end,
    )


def matching_start(
    network: Network,
    start: Mapping[str, float],
    settings: Mapping[str, float],
    records: Sequence[Reduced],
) -> dict[str, float]:
    """Return the full model's settings for the totals that a minimal form has at this `start`."""

    def size(name: str) -> float:
        return network.value(network.species[name].size)

    holds = {state: counts for record in records for state, counts in record.holds.items()}
    ligands = {name: start[name] for counts in holds.values() for name in counts}
    shifted = {**settings, **ligands}
    for state, counts in holds.items():
        taken_up = (start[state] - network.initial_values[state]) * size(state)
        for name, count in counts.items():
            shifted[name] += count * taken_up / size(name)
    if min(shifted.values()) >= -1e-12 * max(shifted.values()):
        return {name: max(value, 0.0) for name, value in shifted.items()}
    states = {
        state: start[state] for record in records if record.holds for state in record.eliminated
    }
    return {**settings, **ligands, **states}
