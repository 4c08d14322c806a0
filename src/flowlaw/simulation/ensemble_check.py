"""The stochastic check: by the master equation where that is small, and else by seeded ensembles."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

import numpy as np

from flowlaw.algebra import add, symbol
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import RegulatorError, SimulationError
from flowlaw.experiments.carrying import carried, is_ruled, not_carried
from flowlaw.experiments.protocol import Protocol
from flowlaw.noise.master_equation import MasterEquation, TooLargeError
from flowlaw.noise.probes import variables_of
from flowlaw.noise.statistics import Bounds, Gap, Spread, gaps_of
from flowlaw.sbml.source import Source
from flowlaw.simulation.course import Course
from flowlaw.simulation.ensemble import Ensemble, Workers
from flowlaw.simulation.ensemble_reference import Reference, with_settings
from flowlaw.simulation.ensemble_result import (
    ENOUGH,
    Noise,
    NoiseCheck,
    NoiseComparison,
    rounded_runs,
)

# The events that all ensembles of one command may take together, unless `runs` is given.
EVENT_BUDGET = 2e9
# No more runs than this are made unasked, however short they are.
_MOST_RUNS = 100_000
# The first look comes after this many runs, which show a gross error.
_FIRST_RUNS = 250
# After this many, they also show how many more would decide.
_RUNS_TO_FORETELL = 800
# Each look comes after this many times as many runs as the one before.
_GROWTH = 1.5
# The runs stop once the error is within the tolerance, and surely below this many tolerances.
_SURE_ENOUGH = 1.4
# They also stop once no standard error is over this share of the tolerance.
_FINE_ENOUGH = 1 / 6
# A cheap reduced model gets up to this many runs for each of the full model's.
_MOST_RUNS_FOR_ONE = 4
# With fewer runs than this over the tolerance squared, not even a normal count's spread can pass.
_FEWEST_RUNS_THAT_DECIDE = 5

# For each compared id of the reduced model, the full model's ids that it sums.
Quantities = Mapping[str, Mapping[str, float]]
Spreads = dict[str, tuple[Spread, Spread]]


class BudgetError(SimulationError):
    """The runs that a check needs would take more events than the budget."""

    def __init__(self, runs: int, events: float) -> None:
        super().__init__(
            f"the check needs about {runs:,} runs of {events:.2g} events each, and the budget is "
            f"{EVENT_BUDGET:.0g} events; pass `runs={runs}` to make them, or a shorter `t_end`"
        )
        self.runs, self.events = runs, events

    def __reduce__(self) -> tuple[type, tuple[int, float]]:
        return type(self), (self.runs, self.events)


@dataclass(frozen=True)
class Sampling:
    """How ensembles are made. With no `runs`, they grow until they decide, within the budget."""

    runs: int | None = None
    seed: int = 0
    workers: Workers = field(default_factory=Workers)
    # False only to calibrate ensembles against the master equation.
    is_exact_allowed: bool = True


def _gaps(reference: Reference, spreads: Spreads) -> list[Gap]:
    return [gap for name, pair in spreads.items() for gap in gaps_of(name, *pair, reference.rows)]


class NoiseChecker:
    """Compares reduced models with one full model. Both count molecules."""

    def __init__(
        self,
        full: Source,
        protocol: Protocol,
        tolerance: float,
        sampling: Sampling,
        summed: Sequence[str],
    ) -> None:
        """`summed` are all species of which a total may be made."""
        self._full, self._protocol, self._summed = full, protocol, list(summed)
        self.tolerance, self._sampling, self._spent = tolerance, sampling, 0.0
        self.references = [
            Reference(full, experiment, sampling.is_exact_allowed)
            for experiment in protocol.experiments
        ]

    @property
    def is_exact(self) -> bool:
        """Whether the full model's master equation is solved under all conditions."""
        return all(reference.exact for reference in self.references)

    def _quantities(self, reference: Reference, reduced: Source, ids: ModelMap) -> Quantities:
        full, own, experiment = self._full.network, reduced.network, reference.experiment
        found: dict[str, Mapping[str, float]] = {}
        if experiment.observed is None:
            kept = [
                n for n in variables_of(full) if n in own.species and not is_ruled(full, ids, n)
            ]
            found |= {name: {name: 1.0} for name in kept}
            found |= {each.id: each.counts for each in ids.sums if each.id in own.species}
        for name in experiment.ids_read:
            if name not in own.initial_values:
                raise not_carried(f"{name} is observed, and the reduced model lacks it")
            if not full.is_fixed(symbol(name)):
                found[name] = {name: 1.0}
        if not found:
            raise RegulatorError("no count is left that both models have", code="whole-model")
        return found

    def _started(self, reference: Reference, reduced: Source, ids: ModelMap) -> Source:
        full, settings = self._full.network, reference.experiment.settings
        for name in settings:
            if is_ruled(full, ids, name) and not any(name in each.counts for each in ids.sums):
                raise not_carried(f"the experiment sets {name}, whose copies the propensities fix")
        return with_settings(reduced, carried(full, ids, settings))

    def _exactly(
        self, reference: Reference, reduced: Source, quantities: Quantities
    ) -> tuple[Spreads, dict[str, float]] | None:
        if reference.exact is None:
            return None
        try:
            full = {
                name: reference.exact.spread(add(*(w * symbol(n) for n, w in weights.items())))
                for name, weights in quantities.items()
            }
            peaks = reference.course.peaks | {n: float(s.mean.max()) for n, s in full.items()}
            solved = MasterEquation(reduced.network, reference.times, peaks, reference.most_work)
            spreads = {name: (full[name], solved.spread(symbol(name))) for name in quantities}
            return spreads, {"full": reference.exact.events, "reduced": solved.events}
        except TooLargeError:
            return None

    def _runs_needed(self, runs: int, bounds: Bounds) -> int | None:
        """Return the runs that would decide a check, or None if these do."""
        limit = self.tolerance
        is_within = bounds.error <= limit and bounds.high < 2 * limit
        if is_within or bounds.low > limit or bounds.sampling_error <= _FINE_ENOUGH * limit:
            return None
        share = ENOUGH if bounds.sampling_error > ENOUGH * limit else _FINE_ENOUGH
        return rounded_runs(runs * max((bounds.sampling_error / (share * limit)) ** 2, 2))

    def _affordable(self, full: Ensemble, own: Ensemble, each: int) -> int:
        """Return how many runs of the full model the budget allows in all."""
        spare = EVENT_BUDGET - self._spent + full.runs * full.events + own.runs * own.events
        return int(min(spare / max(full.events + each * own.events, 1.0), _MOST_RUNS))

    def _extend(self, ensemble: Ensemble, runs: int, title: str) -> None:
        before = ensemble.runs * ensemble.events
        ensemble.extend(runs, self._sampling.workers, title)
        self._spent += ensemble.runs * ensemble.events - before

    def _by_runs(
        self, position: int, reduced: Source, quantities: Quantities, may_give_up: bool
    ) -> tuple[Spreads, dict[str, float]]:
        reference, asked, seed = self.references[position], self._sampling.runs, self._sampling.seed
        full = reference.ensemble(self._summed, [seed, position, 0])
        own = Ensemble(reduced, [], list(quantities), reference.times, [seed, position, 1], 0.0)
        fewest = rounded_runs(_FEWEST_RUNS_THAT_DECIDE / self.tolerance**2)
        if asked is None and self._affordable(full, own, 0) < min(fewest, _MOST_RUNS):
            raise BudgetError(rounded_runs(3 * fewest), full.events)
        self._extend(full, 1, "full model")
        self._extend(own, 1, "reduced model")
        each = int(np.clip(full.cost / own.cost / 2, 1, _MOST_RUNS_FOR_ONE))
        runs = min(_FIRST_RUNS, asked or self._affordable(full, own, each))
        while True:
            self._extend(full, runs, "full model")
            self._extend(own, each * runs, "reduced model")
            spreads = {n: (full.spread(w), own.spread({n: 1.0})) for n, w in quantities.items()}
            bounds = Bounds.of(_gaps(reference, spreads))
            is_over = bounds.low > self.tolerance and (may_give_up or asked is None)
            is_sure = max(bounds.error, bounds.high / _SURE_ENOUGH) <= self.tolerance
            is_fine = bounds.sampling_error <= _FINE_ENOUGH * self.tolerance
            most = asked or self._affordable(full, own, each)
            wanted = runs * (bounds.sampling_error / (ENOUGH * self.tolerance)) ** 2
            is_hopeless = wanted > most and runs >= _RUNS_TO_FORETELL
            if is_over or runs >= most or (asked is None and (is_sure or is_fine or is_hopeless)):
                return spreads, {"full": full.events, "reduced": own.events}
            runs = min(rounded_runs(_GROWTH * runs), most)

    def _compared(
        self, position: int, reduced: Source, ids: ModelMap, may_give_up: bool
    ) -> NoiseComparison:
        reference = self.references[position]
        quantities = self._quantities(reference, reduced, ids)
        started = self._started(reference, reduced, ids)
        found = self._exactly(reference, started, quantities)
        spreads, events = found or self._by_runs(position, started, quantities, may_give_up)
        gaps, times = _gaps(reference, spreads), reference.times
        if not gaps:
            raise RegulatorError("every compared count stays at zero", code="none-of-it")
        worst, bounds = max(gaps, key=lambda gap: gap.error), Bounds.of(gaps)
        errors: dict[str, float] = {}
        for gap in gaps:
            errors[gap.name] = max(gap.error, errors.get(gap.name, 0.0))
        runs = 0 if found else int(spreads[worst.name][0].runs)
        noise = Noise(
            runs,
            self._sampling.seed,
            bounds.uncertainty,
            worst.statistic,
            events["full"] / events["reduced"] if events["reduced"] else math.inf,
            events,
            self._runs_needed(runs, bounds),
        )
        return NoiseComparison(
            t_end=reference.t_end,
            species=errors,
            full=Course(times, {name: pair[0].mean for name, pair in spreads.items()}),
            reduced=Course(times, {name: pair[1].mean for name, pair in spreads.items()}),
            conditions=reference.experiment.conditions,
            t_start=reference.t_start,
            worst_time=float(times[reference.rows][worst.row]),
            settings=dict(reference.experiment.settings),
            unresolved=tuple(name for name in spreads if name not in errors),
            noise=noise,
            spreads=spreads,
            bounds=bounds,
        )

    def check(self, reduced: Source, ids: ModelMap, may_give_up: bool = False) -> NoiseCheck:
        """Return the error of a reduced model. With `may_give_up`, stop once it surely fails.

        Raises SimulationError if it cannot be run, and RegulatorError if an experiment cannot.
        """
        runs = []
        for position in range(len(self.references)):
            runs.append(self._compared(position, reduced, ids, may_give_up))
            if may_give_up and runs[-1].bounds.low > self.tolerance:
                break
        return NoiseCheck.of_runs(
            runs, tolerance=self.tolerance, ranges=dict(self._protocol.ranges)
        )
