"""Comparing reduced models with a full one, in ways that are hard to fool."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from flowlaw.algebra import symbol
from flowlaw.edits.record import Reduced
from flowlaw.errors import SimulationError, UsageError
from flowlaw.network.network import Network
from flowlaw.simulation.blind_spots import (
    is_at_rest,
    is_over_before_first_sample,
    matching_start,
    misses_most,
    perturbation,
)
from flowlaw.simulation.course import Course
from flowlaw.simulation.error import Check, Comparison, species_errors
from flowlaw.simulation.simulator import Simulator

_EARLY_WINDOWS = 8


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
        self._is_at_rest = is_at_rest(network, self.course)

    def check(self, sbml: str, species: Sequence[str], records: Sequence[Reduced]) -> Check:
        """`species` are the reduced model's."""
        shared = self._network.species_among(species)
        if not shared:
            raise UsageError("the two models have no species id in common")
        # A reduced model that is far harder to integrate than the full one is of no use.
        reduced = Simulator(sbml, self._network, self._full.efforts_needed + 1)
        course = reduced.run(shared, self.t_end)
        errors = species_errors(self._network, self.course, course, records, constants_count=True)
        warnings: list[str] = []
        others = [
            *self._unmasked(course, records, max(errors.values())),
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

    def _unmasked(
        self, course: Course, records: Sequence[Reduced], error: float
    ) -> list[Comparison]:
        """A constant species as plentiful as water lifts the floor over every other peak."""
        errors = species_errors(self._network, self.course, course, records)
        conditions = "with no constant species among the peaks, since a large one hides errors"
        is_hidden = max(errors.values()) > error
        return [Comparison(self.t_end, errors, self.course, course, conditions)] * is_hidden

    def _early(
        self, reduced: Simulator, course: Course, records: Sequence[Reduced]
    ) -> list[Comparison]:
        """A slow process can make t_end so long that the samples miss the rest. Gives the worst window."""
        full, missed, windows = self.course, list(records), []
        for _ in range(_EARLY_WINDOWS if self._may_choose_time else 0):
            missed = [
                record
                for record in missed
                if is_over_before_first_sample(self._network, record, full)
            ]
            if not missed and not misses_most(self._network, course, records):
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

    def _perturbed(
        self, reduced: Simulator, shared: list[str], records: Sequence[Reduced], warnings: list[str]
    ) -> Iterator[Comparison]:
        settings, why = perturbation(self._network, self.course, shared, records)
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
            start = matching_start(
                self._network, {n: x[0] for n, x in course.values.items()}, settings, records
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
