"""Running experiments on a reduced model, against the full model's runs of them."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

import numpy as np

from flowlaw.conserving.forms import form_of
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import RegulatorError, SimulationError
from flowlaw.experiments.carrying import carried, is_ruled, not_carried
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.analysis import analyse
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.sbml.source import Source
from flowlaw.simulation.engine import EFFORTS, Setup, stop_at_default_settings
from flowlaw.simulation.error import Meter
from flowlaw.simulation.opening import opening_of
from flowlaw.simulation.perturbation import matching_start, perturbed
from flowlaw.simulation.quantities import fillers_of
from flowlaw.simulation.reference import Reference, run_reference
from flowlaw.simulation.result import Check, Comparison
from flowlaw.simulation.scales import Vector
from flowlaw.simulation.simulator import Simulator, in_pieces, in_worker, own_steps


@dataclass(frozen=True)
class Subject:
    """A reduced model to check: how to run it, the ids that it has, and what was done to it."""

    simulator: Simulator
    ids: Collection[str]
    records: Sequence[Reduced]
    map: ModelMap


def _shows_nothing(run: Comparison) -> bool:
    """Return whether all that was compared is zero, or only noise, in the full model."""
    return all(name in run.unresolved or not run.full.values[name].any() for name in run.species)


class Checker:
    """Holds the full model's runs. Raises SimulationError if there can be none."""

    def __init__(
        self,
        source: Source,
        protocol: Protocol,
        tolerance: float,
        mechanisms: Network | None = None,
    ) -> None:
        """`mechanisms` is the network to take the regulators from, if it is not the source's."""
        self._mechanisms = mechanisms or source.network
        self._network, self._protocol, self.tolerance = source.network, protocol, tolerance
        self._full = Simulator(source, source.network.has_fast_reactions)
        first = run_reference(self._full, self._network, protocol.experiments[0])
        # A scan is run over one span, so no point of a range gets a shorter one than the model itself.
        least_end = first.t_end if protocol.ranges else 0.0
        self.references = [
            first,
            *(
                run_reference(self._full, self._network, e, least_end)
                for e in protocol.experiments[1:]
            ),
        ]
        if first.sequel is not None:
            self.references.append(run_reference(self._full, self._network, first.sequel))
        self._perturbed: dict[object, Reference] = {}
        self._regulators: dict[tuple[str, ...], Regulator | None] = {}
        self._full_stops: bool | None = None

    def check(self, subject: Subject, give_up_above: float = math.inf) -> Check:
        """Return the worst of all runs. Raises SimulationError if the reduced model cannot be simulated."""
        runs, warnings = [], list[str]()
        for reference, settings in self._runs(subject, warnings):
            runs.append(self._compare(subject, reference, settings, give_up_above))
            if runs[-1].error > give_up_above:
                break
        if self.references[0].experiment.observed and all(map(_shows_nothing, runs)):
            warnings.append(
                f"{some_of(runs[0].species)} stayed at zero in the full model, so any law would "
                "agree; observe something that moves"
            )
        ranges = dict(self._protocol.ranges)
        check = Check.of(runs, tolerance=self.tolerance, warnings=tuple(warnings), ranges=ranges)
        if not check.passed or not (stop := self._stop(subject)):
            return check
        warning = f"at its default settings, Tellurium runs the full model but not this one: {stop}"
        return replace(check, stop=stop, warnings=(*warnings, warning))

    def _stop(self, subject: Subject) -> str:
        """Return why the reduced model stops at the default settings, where the full one does not."""
        reference = self.references[0]
        if reference.setup.earlier or reference.experiment.is_steady_state or self._full_stops:
            return ""
        setup = self._setup(subject, reference, reference.experiment.settings)
        species, t_end = self._network.species_among(subject.ids), reference.t_end
        stop = in_worker(stop_at_default_settings, setup, species, t_end)
        if stop and self._full_stops is None:
            self._full_stops = bool(
                in_worker(stop_at_default_settings, reference.setup, species, t_end)
            )
        return "" if self._full_stops else stop

    def _runs(
        self, subject: Subject, warnings: list[str]
    ) -> Iterator[tuple[Reference, Mapping[str, float]]]:
        """Yield each reference, with the settings that the reduced model is to be given for it."""
        network, records = self._network, subject.records
        yield from ((reference, reference.experiment.settings) for reference in self.references)
        timed = [r for r in self.references if not r.experiment.is_steady_state]
        shared = network.species_among(subject.ids)
        wanted = self._protocol.may_perturb and timed and perturbed(network, timed, records, shared)
        if not wanted:
            return
        own = wanted
        try:
            if any(form_of(record).is_sink for record in records):
                if not all(
                    state in subject.ids for r in records if r.holds for state in r.eliminated
                ):
                    raise SimulationError("the reduced model has dropped its states")
                start = subject.simulator.source.network.values_with(wanted.settings)
                own = replace(
                    wanted, settings=matching_start(network, start, wanted.settings, records)
                )
            key = (own.conditions, *own.settings.items())
            if key not in self._perturbed:
                self._perturbed[key] = run_reference(self._full, network, own)
        except SimulationError as error:
            warnings.append(
                f"agreement proves little, and the run {wanted.conditions} failed: {error}"
            )
            return
        yield self._perturbed[key], wanted.settings

    def _own_opening(self, reference: Reference, record: Reduced) -> Vector:
        key = record.states
        if key not in self._regulators:
            try:
                self._regulators[key] = analyse(self._mechanisms, key, record.closed, record.slow)
            except RegulatorError:
                self._regulators[key] = None  # The full model is not the one that was reduced.
        if (regulator := self._regulators[key]) is None:
            return np.zeros(1 + len(reference.events))
        return opening_of(self._mechanisms, regulator, reference)

    def _openings(self, reference: Reference, records: Sequence[Reduced]) -> list[Vector]:
        """Return each record's opening: its own, or that of one whose filling moves what it reads."""
        own, fillers = [self._own_opening(reference, r) for r in records], fillers_of(records)
        return [
            np.max([lengths, *(own[p] for name in r.inputs for p in fillers.get(name, ()))], axis=0)
            for r, lengths in zip(records, own, strict=True)
        ]

    def _setup(self, subject: Subject, reference: Reference, last: Mapping[str, float]) -> Setup:
        """Return the reference's setup, for the reduced model."""
        network, simulator = self._network, subject.simulator
        given = [*(stage.settings for stage in reference.experiment.earlier), last]
        for name in network.species_among(name for each in given[1:] for name in each):
            if is_ruled(network, subject.map, name):
                raise not_carried(
                    f"the experiment sets {name} between two runs, and a rule would give it"
                )
        own = [carried(network, subject.map, each) if each else {} for each in given]
        # A total that was set for the first run stays as it is.
        totals = {
            name: value
            for name, value in own[0].items()
            if any(name == record.total for record in subject.records)
        }
        earlier = tuple(
            (times, restarts, simulator.changes(totals | before, totals | after))
            for (times, restarts, _), before, after in zip(
                reference.setup.earlier, own, own[1:], strict=False
            )
        )
        setup = simulator.setup(own[0])
        scales = dict(reference.setup.scales)
        scales |= {each.id: scales[each.like] for each in subject.map.sums if each.like in scales}
        return replace(
            reference.setup, sbml=setup.sbml, start=setup.start, earlier=earlier, scales=scales
        )

    def _compare(
        self,
        subject: Subject,
        reference: Reference,
        settings: Mapping[str, float],
        give_up_above: float,
    ) -> Comparison:
        openings = self._openings(reference, subject.records)
        meter = Meter(self._network, reference, subject.records, subject.map, openings, subject.ids)
        setup, columns = self._setup(subject, reference, settings), list(meter.columns.values())
        # A reduced model that is far harder to integrate than the full one is of no use.
        efforts = min(reference.efforts + 1, len(EFFORTS))
        if reference.has_thresholds:
            meter.take_steps(own_steps(setup, meter.columns, reference.t_end, efforts))
        for effort in range(reference.efforts - 1, efforts):
            try:
                for table in in_pieces(setup, columns, meter.full.times, effort):
                    course = meter.course_of(table)
                    if give_up_above < math.inf and meter.is_surely_over(course, give_up_above):
                        break
                break
            except SimulationError:
                if effort == efforts - 1:
                    raise
        return meter.comparison(course, self.tolerance)
