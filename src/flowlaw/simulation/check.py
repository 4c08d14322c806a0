"""Running experiments on a reduced model, against the full model's runs of them."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterator, Mapping, Sequence
from dataclasses import dataclass, replace

from flowlaw.conserving.forms import form_of
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import RegulatorError, SimulationError
from flowlaw.experiments.carrying import carried, is_ruled, not_carried
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.analysis import analyse
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.sbml.source import Source
from flowlaw.simulation.engine import EFFORTS, Setup
from flowlaw.simulation.error import Meter
from flowlaw.simulation.opening import opening_of
from flowlaw.simulation.perturbation import matching_start, perturbed
from flowlaw.simulation.reference import Reference, has_thresholds, run_reference
from flowlaw.simulation.result import Check, Comparison
from flowlaw.simulation.simulator import Simulator, in_pieces, own_steps


@dataclass(frozen=True)
class Subject:
    """A reduced model to check: how to run it, the ids that it has, and what was done to it."""

    simulator: Simulator
    ids: Collection[str]
    records: Sequence[Reduced]
    map: ModelMap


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
        self._perturbed: dict[object, Reference] = {}
        self._regulators: dict[tuple[str, ...], Regulator | None] = {}
        self._openings: dict[tuple[Reference, tuple[str, ...]], float] = {}

    def check(self, subject: Subject, give_up_above: float = math.inf) -> Check:
        """Raises SimulationError if the reduced model cannot be simulated."""
        runs, warnings = [], list[str]()
        for reference, settings in self._runs(subject, warnings):
            runs.append(self._compare(subject, reference, settings, give_up_above))
            if runs[-1].error > give_up_above:
                break
        ranges = dict(self._protocol.ranges)
        return Check.of(runs, tolerance=self.tolerance, warnings=tuple(warnings), ranges=ranges)

    def _runs(
        self, subject: Subject, warnings: list[str]
    ) -> Iterator[tuple[Reference, Mapping[str, float]]]:
        """Each reference, with the settings that the reduced model is to be given for it."""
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

    def _opening(self, reference: Reference, record: Reduced) -> float:
        key = record.states
        if key not in self._regulators:
            try:
                self._regulators[key] = analyse(self._mechanisms, key, record.closed, record.slow)
            except RegulatorError:
                self._regulators[key] = None  # The full model is not the one that was reduced.
        if (reference, key) not in self._openings:
            self._openings[reference, key] = opening_of(
                filter(None, [self._regulators[key]]), reference
            )
        return self._openings[reference, key]

    def _setup(self, subject: Subject, reference: Reference, last: Mapping[str, float]) -> Setup:
        """The reference's setup, for the reduced model."""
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
        return replace(reference.setup, sbml=setup.sbml, start=setup.start, earlier=earlier)

    def _compare(
        self,
        subject: Subject,
        reference: Reference,
        settings: Mapping[str, float],
        give_up_above: float,
    ) -> Comparison:
        opening = max((self._opening(reference, record) for record in subject.records), default=0.0)
        meter = Meter(self._network, reference, subject.records, subject.map, opening, subject.ids)
        setup, columns = self._setup(subject, reference, settings), list(meter.columns.values())
        # A reduced model that is far harder to integrate than the full one is of no use.
        efforts = min(reference.efforts + 1, len(EFFORTS))
        for effort in range(reference.efforts - 1, efforts):
            try:
                for table in in_pieces(setup, columns, meter.full.times, effort):
                    course = meter.course_of(table)
                    if meter.error(course) > give_up_above:
                        return meter.comparison(course)
                break
            except SimulationError:
                if effort == efforts - 1:
                    raise
        if not has_thresholds(self._network):
            return meter.comparison(course)
        steps = own_steps(setup, meter.columns, reference.t_end, efforts)[0]
        return meter.comparison(course, meter.gaps_between_rows(steps))
