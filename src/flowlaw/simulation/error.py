"""The error: the largest gap at any time, as a share of the peak. `docs/error.md` defines it."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Sequence
from dataclasses import replace
from functools import cached_property

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, evaluate_all, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import SimulationError
from flowlaw.network.network import Network
from flowlaw.simulation.course import Course, with_times
from flowlaw.simulation.opening import in_opening, opening_starts
from flowlaw.simulation.oscillation import Cycles
from flowlaw.simulation.quantities import InOpening, quantities_of
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.resolution import resolution_of
from flowlaw.simulation.result import Comparison
from flowlaw.simulation.scales import Vector, sizes_of
from flowlaw.simulation.shifts import Shift, shifted_events, shifted_switches, switches_behind
from flowlaw.simulation.simulator import column

_LARGEST_ERROR = 1e300
# A quantity is unresolved where its peak is within this many times its resolution.
_BARELY_RESOLVED = 100


def _largest_from(table: Vector) -> Vector:
    """Return, in each row, the largest value of each column from that row on."""
    return np.maximum.accumulate(table[::-1], axis=0)[::-1]


def _shares(gaps: Vector, peaks: Vector) -> Vector:
    with np.errstate(over="ignore"):
        return np.minimum(gaps / np.maximum(peaks, np.finfo(float).tiny), _LARGEST_ERROR)


class Meter:
    """Measures a reduced model's run against one reference.

    `openings` has each record's opening after each start, and `available` the reduced model's ids.
    Every table has a row for each time of `full`, and a column for each quantity.
    """

    def __init__(
        self,
        network: Network,
        reference: Reference,
        records: Sequence[Reduced],
        ids: ModelMap,
        openings: Sequence[Vector],
        available: Collection[str],
    ) -> None:
        self._network, self._reference, self._openings = network, reference, openings
        ends = opening_starts(reference) + np.array(openings).reshape(-1, 1 + len(reference.events))
        self.full = with_times(reference.course, ends.ravel(), reference.jumps)
        self._quantities = quantities_of(network, reference, records, ids, available)
        self._in_full = [each.full for each in self._quantities]
        self._in_reduced = [each.reduced for each in self._quantities]
        self._expected = self._table(self._in_full, self.full)
        self._resolution = resolution_of(network, reference, self.full, self._in_full)
        self._is_compared: NDArray[np.bool_] = self.full.times >= reference.t_start
        self._mark_openings()
        self._sizes = self._resolved_sizes()
        self._peaks = self._sizes[self._is_compared].max(axis=0)
        self._switches = switches_behind(network, self._in_full)
        self._shifted_events: list[Shift] = []
        self._between_rows: Vector | None = None
        # A ligand's total or bound species is in the ligand's own units.
        like = {each.id: each.like for each in ids.sums}
        self.columns = {
            name: column(network, name, like.get(name))
            for name in (*symbols(*self._in_reduced, *self._switches), *network.set_by_event)
            if name in like or (name in self.full.values and name in available)
        }
        self._labels = {
            each.label: position
            for position, each in enumerate(self._quantities)
            if each.in_opening is not InOpening.ALONE
        }

    @cached_property
    def cycles(self) -> Cycles | None:
        """The full run's oscillation, if any. Found late, as a trial that is given up needs none."""
        return Cycles.of(self._by_label(self.full.times, self._expected), self._reference)

    def _table(self, expressions: Sequence[Expr], course: Course) -> Vector:
        """Return a column for each expression. What the course lacks is as in the full model."""
        full = self.full
        lacking = [n for n in symbols(*expressions) if n in full.values and n not in course.values]
        others = {name: np.interp(course.times, full.times, full.values[name]) for name in lacking}
        values = ChainMap(course.values, others, self._reference.constants)  # type: ignore[arg-type]
        columns = evaluate_all(expressions, values, course.times)
        return np.stack([np.broadcast_to(each, course.times.shape) for each in columns], axis=1)

    def _by_label(self, times: Vector, table: Vector) -> Course:
        return Course(times, {label: table[:, at] for label, at in self._labels.items()})

    def _mark_openings(self) -> None:
        """Mark the cells that count, and those in which filling is excused."""
        times, reference = self.full.times, self._reference
        each_open = [in_opening(times, reference, lengths) for lengths in self._openings]
        self._counts: NDArray[np.bool_] = self._is_compared[:, None] & np.isfinite(self._expected)
        self._may_fill = np.zeros(self._counts.shape, bool)
        for position, quantity in enumerate(self._quantities):
            is_open = np.any([each_open[record] for record in quantity.hangs_on], axis=0)
            if quantity.in_opening is InOpening.NOT_AT_ALL:
                self._counts[:, position] &= ~is_open
            elif quantity.in_opening is InOpening.ALONE:
                self._counts[:, position] &= is_open
            else:
                self._may_fill[:, position] = is_open
        starts = opening_starts(reference)
        began = starts[np.searchsorted(starts, times, "right") - 1]
        # For each row, the row in which its opening began.
        self._began = np.searchsorted(times, began)

    def _resolved_sizes(self) -> Vector:
        """Return what each cell adds to its quantity's peak."""
        sizes = np.maximum(sizes_of(self._expected) - self._resolution, 0)
        floors = {at: q.least_peak for at, q in enumerate(self._quantities) if q.least_peak}
        if floors:
            least = sizes_of(self._table(list(floors.values()), self.full))
            sizes[:, list(floors)] = np.maximum(sizes[:, list(floors)], least)
        return sizes

    def _unresolved(self) -> tuple[str, ...]:
        """Return the quantities that are not zero, and that the full model's run gives only as noise."""
        sizes = sizes_of(self._expected[self._is_compared])
        is_clear = sizes / _BARELY_RESOLVED > self._resolution[self._is_compared]
        return tuple(
            label
            for label, at in self._labels.items()
            if sizes[:, at].any()
            and not is_clear[:, at].any()
            and not self._quantities[at].least_peak
        )

    def course_of(self, table: Vector) -> Course:
        """Return the rows of a reduced run, in the order of `columns`, as a course."""
        return Course(self.full.times[: len(table)], dict(zip(self.columns, table.T, strict=True)))

    def take_steps(self, steps: Course) -> None:
        """Take note of the reduced run at its own steps, where events may fire at other times.

        The reduced model alone may also fire one, and be back before the full model's next step.
        """
        reference, times = self._reference, self.full.times
        self._shifted_events = shifted_events(
            self._network, reference, steps, self._in_full, self._in_reduced, self._table
        )
        found = self._table(self._in_reduced, steps)
        after = np.clip(np.searchsorted(times, steps.times), 1, len(times) - 1)
        sides = self._expected[after - 1], self._expected[after]
        with np.errstate(invalid="ignore"):
            outside = np.maximum(found - np.maximum(*sides), np.minimum(*sides) - found)
        is_plain = self._counts & ~self._may_fill
        outside = np.where(is_plain[after - 1] & is_plain[after], np.nan_to_num(outside), 0)
        for shift in self._shifted_events:
            outside[np.ix_(shift.covers(steps.times), shift.jumps)] = 0
        self._between_rows = np.zeros(self._expected.shape)
        np.maximum.at(self._between_rows, after, outside)

    def _count_shifts(self, gaps: Vector, shifts: list[Shift]) -> None:
        """Put the shift in time in place of the gaps across each jump that both models make."""
        times = self.full.times[: len(gaps)]
        for shift in shifts:
            covered = shift.covers(times)
            cells = np.ix_(covered, shift.jumps)
            instead = min(shift.share, _LARGEST_ERROR**0.5) * self._peaks[shift.jumps]
            if shift.is_event:
                gaps[cells] = np.where(self._is_compared[: len(gaps)][covered, None], instead, 0)
            else:
                gaps[cells] = np.minimum(gaps[cells], instead)

    def _gaps(self, reduced: Course) -> Vector:
        """Return the gaps that count, in the rows that the reduced run has reached."""
        rows = len(reduced.times)
        found, expected = self._table(self._in_reduced, reduced), self._expected[:rows]
        counts = self._counts[:rows] & np.isfinite(self._resolution[:rows])
        broken = np.flatnonzero((counts & ~np.isfinite(found)).any(axis=0))
        if broken.size:
            raise SimulationError(f"{self._quantities[broken[0]].label} becomes NaN or infinite")
        with np.errstate(invalid="ignore"):
            began = np.where(self._may_fill[:rows], self._expected[self._began[:rows]], found)
            gaps = np.maximum(expected - np.fmax(began, found), np.fmin(began, found) - expected)
            if self._between_rows is not None:
                gaps = np.maximum(gaps, self._between_rows[:rows])
            gaps = np.where(counts, np.maximum(gaps - self._resolution[:rows], 0), 0.0)
        switches = shifted_switches(
            self._reference, self.full, reduced, self._switches, self._table
        )
        self._count_shifts(gaps, [*self._shifted_events, *switches])
        return gaps

    def is_surely_over(self, reduced: Course, bound: float) -> bool:
        """Return whether a part of the reduced run already shows an error above the bound."""
        if self._ignores_phase() or self._switches:
            return False  # A jump may be on its way, and the last periods are still to come.
        return bool(_shares(self._gaps(reduced).max(axis=0), self._peaks).max() > bound)

    def _ignores_phase(self) -> bool:
        return self._reference.experiment.ignores_phase and self.cycles is not None

    def _shortest_run(self, gaps: Vector, tolerance: float) -> float | None:
        """Return the least end from which every run, judged by its own peaks, is within the tolerance."""
        peaks = np.maximum.accumulate(self._sizes * self._is_compared[:, None], axis=0)
        errors = _shares(np.maximum.accumulate(gaps, axis=0), peaks).max(axis=1)
        over = np.flatnonzero(errors > tolerance)
        if not over.size:
            return self._reference.t_start
        return float(self.full.times[over[-1] + 1]) if over[-1] + 1 < len(errors) else None

    def comparison(self, reduced: Course, tolerance: float) -> Comparison:
        """Return the result, also of a run that was given up."""
        reference, gaps = self._reference, self._gaps(reduced)
        shares, errors = _shares(gaps, self._peaks), dict.fromkeys(self._labels, 0.0)
        for quantity, error in zip(self._quantities, shares.max(axis=0).tolist(), strict=True):
            errors[quantity.label] = max(errors[quantity.label], error)
        expected = self._by_label(self.full.times, self._expected)
        found = self._by_label(reduced.times, self._table(self._in_reduced, reduced))
        comparison = Comparison(
            t_end=reference.t_end,
            species=errors,
            full=Course(self.full.times, {**self.full.values, **expected.values}),
            reduced=Course(reduced.times, {**reduced.values, **found.values}),
            conditions=reference.experiment.conditions,
            t_start=reference.t_start,
            opening=float(np.max(self._openings, initial=0)),
            worst_time=float(reduced.times[shares.max(axis=1).argmax()]),
            settings=dict(reference.experiment.settings),
            gaps=shares.max(axis=1),
            unresolved=self._unresolved(),
            has_events=bool(reference.events.size),
        )
        if len(reduced.times) < len(self.full.times):
            return comparison
        comparison = replace(
            comparison,
            shortest_run=self._shortest_run(gaps, tolerance),
            errors_from=_shares(_largest_from(gaps), _largest_from(self._sizes)).max(axis=1),
        )
        return (
            comparison if self.cycles is None else self._with_cycles(comparison, self.cycles, found)
        )

    def _with_cycles(self, comparison: Comparison, cycles: Cycles, found: Course) -> Comparison:
        """Return the comparison with the figures of the oscillation, and by them if phase is ignored."""
        peaks = {label: float(self._peaks[at]) for label, at in self._labels.items()}
        errors = cycles.errors(
            found, {n: p for n, p in peaks.items() if n not in comparison.unresolved}
        )
        ranking = errors if self._ignores_phase() else comparison.species
        comparison = replace(
            comparison,
            oscillation=cycles.oscillation(found, ranking),
            phase_free_error=max(errors.values()),
        )
        if not self._ignores_phase():
            return comparison
        return replace(
            comparison,
            species=dict.fromkeys(comparison.species, 0.0) | errors,
            worst_time=comparison.t_end,
            shortest_run=None,
            errors_from=None,
            ignores_phase=True,
        )
