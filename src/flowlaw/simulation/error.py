"""The error: the largest gap at any time, as a share of the peak. `docs/error.md` defines it."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Mapping, Sequence
from typing import Any

import numpy as np

from flowlaw.algebra import Expr, add, evaluate_all, symbol, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import SimulationError, UsageError
from flowlaw.network.network import Network
from flowlaw.simulation.course import Course, with_times
from flowlaw.simulation.horizon import PEAK_FLOOR, largest_amounts
from flowlaw.simulation.opening import in_opening, opening_starts
from flowlaw.simulation.oscillation import oscillation_of
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.result import Comparison
from flowlaw.simulation.simulator import column

_LARGEST_ERROR = 1e300


def _largest_from(table: Any) -> Any:
    """In each row, the largest value of each column from that row on."""
    return np.maximum.accumulate(table[::-1], axis=0)[::-1]


def compared_by_default(network: Network) -> list[str]:
    moved = network.rate_rules.keys() | network.set_by_event.keys()
    return [*network.species, *(name for name in network.parameters if name in moved)]


class Meter:
    """Measures a reduced model's run against one reference. `available` are the reduced model's ids."""

    def __init__(
        self,
        network: Network,
        reference: Reference,
        records: Sequence[Reduced],
        ids: ModelMap,
        opening: float,
        available: Collection[str],
    ) -> None:
        self._network, self._reference, self._opening = network, reference, opening
        self.full = with_times(
            reference.course, opening_starts(reference) + opening, reference.jumps
        )
        times, experiment = self.full.times, reference.experiment
        self._quantities = self._compared(available)
        labels = list(self._quantities)
        totals = self._ligand_totals(records, ids, available)
        owners = {state: record for record in records for state in record.eliminated}
        # After the quantities come the ligands' totals, which stand in for them in an opening.
        self._positions = [*range(len(labels)), *map(labels.index, totals)]
        self._reduced = [*self._quantities.values(), *(own for _, own in totals.values())]
        self._expected = self._table(
            [*self._quantities.values(), *(total for total, _ in totals.values())], self.full
        )
        held = {name for record in records for counts in record.holds.values() for name in counts}
        asked_for = experiment.observed or compared_by_default(network)
        excused = [
            self._id(label) in owners or self._id(label) in held or label not in asked_for
            for label in labels
        ]
        is_opening = in_opening(times, reference, opening)[:, None]
        self._counts = (times >= reference.t_start)[:, None] & np.isfinite(self._expected)
        self._counts[:, : len(labels)] &= ~(is_opening & excused)
        self._counts[:, len(labels) :] &= is_opening
        self._peaks_from = self._peaks(labels, owners)
        self._peaks_now = self._peaks_from[np.searchsorted(times, reference.t_start)]
        # A ligand's total or bound species is in the ligand's own units.
        like = {each.id: each.like for each in ids.sums}
        self.columns = {
            name: column(network, name, like.get(name))
            for name in symbols(*self._reduced)
            if name in like or (name in self.full.values and name in available)
        }

    def _id(self, label: str) -> str | None:
        quantity = self._quantities[label]
        return quantity.value if quantity.op == "sym" else None

    def _compared(self, available: Collection[str]) -> dict[str, Expr]:
        experiment = self._reference.experiment
        if experiment.observed is None:
            shared = [name for name in compared_by_default(self._network) if name in available]
            if not shared:
                raise UsageError("the two models have no species id in common")
            quantities = {name: symbol(name) for name in shared}
        else:
            quantities = dict(experiment.observed)
            for name in symbols(*quantities.values()):
                if name in self.full.values and name not in available:
                    raise UsageError(f"the reduced model has no {name} to observe")
        return quantities | {name: symbol(name) for name in experiment.plotted if name in available}

    def _ligand_totals(
        self, records: Sequence[Reduced], ids: ModelMap, available: Collection[str]
    ) -> dict[str, tuple[Expr, Expr]]:
        """Each compared ligand's total, free and held: in the full model, and in the reduced one."""
        species, held = self._network.species, dict[str, list[Expr]]()
        own = {each.like: each.with_free_form for each in ids.sums}
        for record in records:
            for state, counts in record.holds.items():
                for name, count in counts.items():
                    held.setdefault(name, []).append(
                        count * species[state].amount / species[name].size
                    )
        result = {}
        for label in self._quantities:
            if (name := self._id(label) or "") in held:
                total = add(symbol(name), *held[name])
                read = self._network.species_among(symbols(own.get(name, total)))
                if all(each in available for each in read):
                    result[label] = total, own.get(name, total)
        return result

    def _table(self, expressions: list[Expr], course: Course) -> Any:
        """A column for each expression. What the course lacks is as in the full model."""
        full = self.full
        lacking = [n for n in symbols(*expressions) if n in full.values and n not in course.values]
        others = {name: np.interp(course.times, full.times, full.values[name]) for name in lacking}
        values = ChainMap(course.values, others, self._reference.constants)  # type: ignore[arg-type]
        columns = evaluate_all(expressions, values, course.times)
        return np.stack([np.broadcast_to(each, course.times.shape) for each in columns], axis=1)

    def _peaks(self, labels: list[str], owners: Mapping[str, Reduced]) -> Any:
        """In each row, what each gap would be set against if the comparison began there."""
        network, species = self._network, self._network.species
        sizes = np.abs(np.nan_to_num(self._expected, posinf=0, neginf=0))
        for position, label in enumerate(labels):
            if (name := self._id(label) or "") in owners:
                total = add(*(species[s].amount for s in owners[name].states)) / species[name].size
                sizes[:, position] = np.abs(self._table([total], self.full)[:, 0])
        moving = [s.amount for s in species.values() if not network.is_fixed(symbol(s.id))]
        if moving:
            amounts = largest_amounts(self._table(moving, self.full))
            floor = PEAK_FLOOR * _largest_from(amounts)
            names = [self._id(labels[position]) or "" for position in self._positions]
            volumes = {s.size for s in species.values()}
            floors = {size: floor / self._table([size], self.full)[:, 0] for size in volumes}
            for position, name in enumerate(names):
                if name in species:
                    sizes[:, position] = np.fmax(sizes[:, position], floors[species[name].size])
        return np.maximum(_largest_from(sizes), np.finfo(float).tiny)

    def course_of(self, table: Any) -> Course:
        """Return the rows of a reduced run, in the order of `columns`, as a course."""
        return Course(self.full.times[: len(table)], dict(zip(self.columns, table.T, strict=True)))

    def _gaps(self, reduced: Course) -> Any:
        rows = len(reduced.times)
        found, counts = self._table(self._reduced, reduced), self._counts[:rows]
        broken = np.flatnonzero((counts & ~np.isfinite(found)).any(axis=0))
        if broken.size:
            label = list(self._quantities)[self._positions[broken[0]]]
            raise SimulationError(f"{label} becomes NaN or infinite")
        with np.errstate(invalid="ignore"):
            return np.where(counts, np.abs(found - self._expected[:rows]), 0.0)

    def _shares(self, gaps: Any, peaks: Any) -> Any:
        with np.errstate(over="ignore"):
            return np.minimum(gaps / peaks, _LARGEST_ERROR)

    def error(self, reduced: Course) -> float:
        return float(self._shares(self._gaps(reduced).max(axis=0), self._peaks_now).max())

    def gaps_between_rows(self, steps: Course) -> Any:
        """Return, for each row, how far a reduced run's own steps before it lie outside both full rows.

        The reduced model alone may fire an event, and be back before the full model's next step.
        """
        found = self._table(self._reduced, steps)
        after = np.clip(np.searchsorted(self.full.times, steps.times), 1, len(self.full.times) - 1)
        sides = self._expected[after - 1], self._expected[after]
        outside = np.maximum(found - np.maximum(*sides), np.minimum(*sides) - found)
        outside = np.where(self._counts[after - 1] & self._counts[after], np.nan_to_num(outside), 0)
        gaps = np.zeros(self._expected.shape)
        np.maximum.at(gaps, after, outside)
        return gaps

    def comparison(self, reduced: Course, more_gaps: Any = 0.0) -> Comparison:
        """Return the result, also of a run that was given up."""
        reference, labels = self._reference, list(self._quantities)
        gaps = np.maximum(self._gaps(reduced), more_gaps)
        shares = self._shares(gaps, self._peaks_now)
        errors = dict.fromkeys(labels, 0.0)
        for position, error in zip(self._positions, shares.max(axis=0).tolist(), strict=True):
            errors[labels[position]] = max(errors[labels[position]], error)
        found = dict(
            zip(labels, self._table(list(self._quantities.values()), reduced).T, strict=True)
        )
        expected = dict(zip(labels, self._expected.T, strict=False))
        full = Course(self.full.times, {**self.full.values, **expected})
        reduced = Course(reduced.times, {**reduced.values, **found})
        is_whole = len(reduced.times) == len(full.times)
        ranked = sorted(labels, key=lambda label: -errors[label])
        return Comparison(
            t_end=reference.t_end,
            species=errors,
            full=full,
            reduced=reduced,
            conditions=reference.experiment.conditions,
            t_start=reference.t_start,
            opening=self._opening,
            worst_time=float(reduced.times[shares.max(axis=1).argmax()]),
            settings=dict(reference.experiment.settings),
            oscillation=oscillation_of(full, reduced, ranked) if is_whole else None,
            gaps=shares.max(axis=1),
            errors_from=self._shares(_largest_from(gaps), self._peaks_from).max(axis=1)
            if is_whole
            else None,
        )
