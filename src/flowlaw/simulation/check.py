"""Comparing reduced models with a full one, in ways that are hard to fool."""

from __future__ import annotations

from collections.abc import Iterator, Sequence
from typing import Any

import numpy as np

from flowlaw.algebra import symbol
from flowlaw.errors import SimulationError, UsageError
from flowlaw.network.network import Network
from flowlaw.reduction.estimates import Course
from flowlaw.reduction.record import Reduced
from flowlaw.simulation.error import Check, Comparison, sizes_on, species_errors
from flowlaw.simulation.model import Simulator

_STILL = 0.01
_PERTURBATION = 2.0
_EARLY_WINDOWS = 8
_SHARE_MISSED = 0.5


def _is_still(series: Any) -> bool:
    return bool(np.ptp(series) <= _STILL * np.abs(series).max())


class Checker:
    """Holds the full model's simulation. Raises SimulationError if there can be none."""

    def __init__(self, sbml: str, network: Network, t_end: float | None, tolerance: float) -> None:
        self._network, self._tolerance = network, tolerance
        self._full = Simulator(sbml, network)
        self._may_choose_time = t_end is None
        moving = [
            p.id
            for p in network.parameters.values()
            if p.role != "stoichiometry" and not network.is_fixed(symbol(p.id))
        ]
        self._names = [
            *network.species,
            *moving,
            *(r for r in network.reactions if r in network.readers),
        ]
        self.t_end = self._full.default_t_end() if t_end is None else t_end
        self.course = self._full.run(self._names, self.t_end)
        self._windows: dict[float, Course] = {}
        self._is_at_rest = all(_is_still(self.course.values[name]) for name in network.species)

    def check(self, sbml: str, species: Sequence[str], records: Sequence[Reduced]) -> Check:
        """`species` are the reduced model's."""
        shared = self._network.species_among(species)
        if not shared:
            raise UsageError("the two models have no species id in common")
        # A reduced model that is far harder to integrate than the full one is of no use.
        reduced = Simulator(sbml, self._network, self._full.efforts_needed + 1)
        course = reduced.run(shared, self.t_end)
        errors = species_errors(self._network, self.course, course, records)
        warnings: list[str] = []
        others = [
            *self._early(reduced, course, records),
            *self._perturbed(reduced, shared, records, warnings),
        ]
        return Check(
            self.t_end,
            errors,
            self.course,
            course,
            others=tuple(others),
            tolerance=self._tolerance,
            warnings=tuple(warnings),
        )

    def _drivers(self, record: Reduced) -> list[str]:
        return self._network.species_among(
            record.inputs if record.closed else (record.id, *record.inputs)
        )

    def _is_over_before_first_sample(self, record: Reduced, course: Course) -> bool:
        def amount(name: str) -> Any:
            return course.values[name] * sizes_on(self._network, course, name)

        total = sum(amount(state) for state in self._network.species_among(record.states))
        moving = [
            amount(name) for name in self._drivers(record) if not _is_still(course.values[name])
        ]
        # What binding alone could take up is the fast start that any law leaves out.
        return any(abs(x[1] - x[0]) > 3 * np.max(total) for x in moving) and all(
            np.ptp(x[1:]) < 0.1 * np.ptp(x) for x in moving
        )

    def _misses_most(self, course: Course, records: Sequence[Reduced]) -> bool:
        """Asked of the reduced model, which has none of the fast start that any law leaves out."""
        eliminated = {state for record in records for state in record.eliminated}
        kept = [
            x
            for name, x in course.values.items()
            if name not in eliminated and self._network.is_free(name)
        ]
        moving = [x for x in kept if not _is_still(x)]
        missed = sum(abs(x[1] - x[0]) > 0.9 * np.ptp(x) for x in moving)
        return bool(records) and missed > 1 and missed >= _SHARE_MISSED * len(moving)

    def _early(
        self, reduced: Simulator, course: Course, records: Sequence[Reduced]
    ) -> list[Comparison]:
        """A slow process can make t_end so long that the samples miss the rest. Gives the worst window."""
        full, missed, windows = self.course, list(records), []
        for _ in range(_EARLY_WINDOWS if self._may_choose_time else 0):
            missed = [
                record for record in missed if self._is_over_before_first_sample(record, full)
            ]
            if not missed and not self._misses_most(course, records):
                break
            t_end = float(f"{full.times[-1] / 10:.3g}")
            if t_end not in self._windows:
                self._windows[t_end] = self._full.run(self._names, t_end)
            full, course = self._windows[t_end], reduced.run(list(course.values), t_end)
            what = f"{missed[0].id} does its work" if missed else "most species move"
            errors = species_errors(self._network, full, course, records)
            windows.append(
                Comparison(
                    t_end, errors, full, course, f"since {what} before a longer run's first sample"
                )
            )
        return sorted(windows, key=lambda window: window.error)[-1:]

    def _perturbation(
        self, shared: list[str], records: Sequence[Reduced]
    ) -> tuple[dict[str, float], str]:
        """New initial values for the ligands of the regulators that see no change, and why."""
        network, values = self._network, self.course.values
        quiet = [
            record
            for record in records
            if all(_is_still(values[name]) for name in self._drivers(record))
            or all(_is_still(values[state]) for state in network.species_among(record.states[1:]))
        ]
        names = [name for record in quiet for name in self._drivers(record)]
        if self._is_at_rest and not records:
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
            "the model starts at rest"
            if self._is_at_rest
            else f"{quiet[0].id} sees no change"
            if quiet
            else ""
        )
        return settings, why

    def _matching_start(
        self, start: dict[str, float], settings: dict[str, float], records: Sequence[Reduced]
    ) -> dict[str, float]:
        """The full model's start with the reduced model's totals: its complexes stay as they were."""
        network = self._network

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

    def _perturbed(
        self, reduced: Simulator, shared: list[str], records: Sequence[Reduced], warnings: list[str]
    ) -> Iterator[Comparison]:
        settings, why = self._perturbation(shared, records)
        if not settings:
            return
        needed = {
            n
            for r in records
            if r.holds
            for n in (*r.eliminated, *(k for c in r.holds.values() for k in c))
        }
        try:
            if not needed <= set(shared):
                raise SimulationError("the reduced model has dropped its states")
            course = reduced.run(shared, self.t_end, settings)
            start = self._matching_start(
                {n: x[0] for n, x in course.values.items()}, settings, records
            )
            t_end = (
                self._full.default_t_end(start)
                if self._is_at_rest and self._may_choose_time
                else self.t_end
            )
            full = self._full.run(self._names, t_end, start)
            if t_end != self.t_end:
                course = reduced.run(shared, t_end, settings)
        except SimulationError as error:
            warnings.append(
                f"{why}, so agreement proves little, and a perturbed start could not be checked: {error}"
            )
            return
        changed = ", ".join(list(settings)[:6]) + ", …" * (len(settings) > 6)
        conditions = f"from perturbed initial values (more {changed}), since {why}"
        yield Comparison(
            t_end, species_errors(self._network, full, course, records), full, course, conditions
        )
