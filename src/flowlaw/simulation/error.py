"""The error of a reduced model, and what was checked to get it."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate, symbol
from flowlaw.edits.record import Reduced
from flowlaw.network.network import Network
from flowlaw.serialization import Plain
from flowlaw.simulation.course import Course
from flowlaw.simulation.horizon import PEAK_FLOOR


@dataclass(frozen=True)
class Comparison(Plain):
    """Both models over one span of time, from one start."""

    t_end: float
    species: dict[str, float]
    full: Course = field(repr=False, compare=False)
    reduced: Course = field(repr=False, compare=False)
    conditions: str = "from the model's initial values"

    @property
    def error(self) -> float:
        return self.species[self.worst_species]

    @property
    def worst_species(self) -> str:
        return max(self.species, key=self.species.__getitem__)

    def json_keys(self) -> list[str]:
        return ["error", "worst_species", *super().json_keys()]

    def describe(self) -> str:
        return f"{self.error:.2%} (in {self.worst_species}) up to t = {self.t_end:g}, {self.conditions}"


@dataclass(frozen=True)
class Check(Comparison):
    """The comparison from the initial values, and any that were added because it proves too little."""

    others: tuple[Comparison, ...] = ()
    tolerance: float = 0.05
    warnings: tuple[str, ...] = ()

    @property
    def worst(self) -> Comparison:
        return max((self, *self.others), key=lambda comparison: comparison.error)

    @property
    def passed(self) -> bool:
        return self.worst.error <= self.tolerance

    def summary(self) -> str:
        lines = [f"Error {comparison.describe()}." for comparison in (self, *self.others)]
        verdict = "within" if self.passed else "OVER"
        lines.append(
            f"That is {verdict} the tolerance of {100 * self.tolerance:g}%. "
            "Other initial values, parameters and times were not checked."
        )
        return "\n".join(lines)

    def json_keys(self) -> list[str]:
        return [*super().json_keys(), "passed"]


def sizes_on(network: Network, course: Course, name: str) -> Any:
    size = network.species[name].size
    return evaluate(size, course.values if size.value in course.values else network.initial_values)


def species_errors(
    network: Network,
    full: Course,
    reduced: Course,
    records: Sequence[Reduced],
    constants_count: bool = False,
) -> dict[str, float]:
    """For each species, the largest gap over its peak; for an eliminated state, over its total's.

    `constants_count` is whether a species that is held constant may set the floor under the peaks.
    """
    peaks = {name: np.abs(full.values[name][1:]).max() for name in network.species}
    counted = [
        peak
        for name, peak in peaks.items()
        if constants_count or not network.is_fixed(symbol(name))
    ]
    floor = max(PEAK_FLOOR * max(counted, default=0.0), np.finfo(float).tiny)
    for record in records:
        states = [state for state in record.states if state in network.species]
        total = sum(full.values[state] * sizes_on(network, full, state) for state in states)
        for state in set(record.eliminated).intersection(states):
            peaks[state] = np.abs(total / sizes_on(network, full, state))[1:].max()
    with np.errstate(over="ignore"):
        gaps = {
            name: np.abs(series - full.values[name])[1:].max()
            for name, series in reduced.values.items()
        }
        return {
            name: float(min(gap / max(peaks[name], floor), 1e300)) for name, gap in gaps.items()
        }
