"""The stages of a stochastic reduction, which `reduce` and `embed` share."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from flowlaw.api.arguments import Names, StateSets, named_regulators
from flowlaw.api.stochastic_options import Counted, NoiseOptions
from flowlaw.api.stochastic_result import StochasticReduction
from flowlaw.assembly.stochastic import needed_by_events
from flowlaw.assembly.style import ELEMENTARY, Style
from flowlaw.conserving.counts_layout import Wishes
from flowlaw.edits.edit import Edit
from flowlaw.edits.record import STANDARD
from flowlaw.errors import LimitError, RegulatorError, SimulationError, UnsupportedError, UsageError
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.detection import Findings, Skip, find_regulators
from flowlaw.network.network import CLOCK
from flowlaw.network.regulator import Regulator
from flowlaw.noise.parts import Part, copies_of
from flowlaw.noise.probes import variables_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.sbml.counting import declares_items
from flowlaw.sbml.notes import reduction_note
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import edited
from flowlaw.selection.candidates import METHODS, Claims
from flowlaw.selection.reasons import Reason
from flowlaw.selection.stochastic import NoiseSearch
from flowlaw.selection.stochastic_parts import needed_by_observers, part_of, with_pairs
from flowlaw.selection.stochastic_trials import NoiseBench, NoiseTrial
from flowlaw.selection.wording import sentence, skip_of
from flowlaw.simulation.ensemble_check import NoiseChecker
from flowlaw.simulation.ensemble_reference import Reference

_LOG = logging.getLogger(__name__)
# A recursion is cut where its relative error is below this share of the tolerance.
_SHARE_FOR_RECURSIONS = 0.2
_DETERMINISTIC_TASKS = (
    "the SED-ML tasks name a deterministic algorithm, under which these propensities were not "
    "checked; give them a stochastic one"
)
_READS_THE_TIME = (
    "the model reads the time, and libRoadRunner's Gillespie integrator looks at the clock only when "
    "a reaction fires; the check ran both models with a reaction added that only ticks"
)


@dataclass(frozen=True)
class NoiseProposal:
    """The way to reduce named regulators. A caller may compose its edit with one of its own."""

    bench: NoiseBench
    parts: list[Part]
    edit: Edit


@dataclass
class NoiseReducer:
    given: Source
    assumption: Assumption
    method: str
    style: Style
    protocol: Protocol
    tolerance: float
    options: NoiseOptions
    progress: Callable[[str], None] | None = None
    is_checked: bool = True
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        if self.method not in METHODS:
            raise UsageError(f"the method is one of {', '.join(METHODS)}, not {self.method!r}")
        if self.style.constants != ELEMENTARY:
            raise UsageError("under `stochastic` the propensities keep the model's rate constants")
        self._wishes = Wishes(self.style.form, self.method != STANDARD)
        if not all(record.embedded for record in self.given.records) and not declares_items(
            self.given
        ):
            raise UsageError(
                "the model was reduced to deterministic laws, whose noise is lost; "
                "give `stochastic` the original"
            )
        if any(experiment.ignores_phase for experiment in self.protocol.experiments):
            raise UsageError(
                "`ignore_phase` is for deterministic runs; `stochastic` compares means"
            )
        try:
            self.counted = Counted.of(self.given, self.options.molecules)
        except UnsupportedError as error:
            if self.options.stochastic or not self.protocol.is_stochastic:
                raise
            raise UnsupportedError(
                f"a SED-ML task asks for a stochastic run, and {error}"
            ) from error
        if self.protocol.rewriter is not None and not self.protocol.is_stochastic:
            self.warnings.append(_DETERMINISTIC_TASKS)
        self.source = self.counted.source
        self.protocol = self.counted.protocol(self.protocol)
        self._sampling = self.options.sampling(self.progress)
        self._why_unchecked = ""

    def _bench(self, regulators: Sequence[Regulator]) -> tuple[NoiseBench, list[Reference]]:
        """Return the bench, and the full model's mean courses, unless it cannot be simulated."""
        network, checker, references = self.source.network, None, []
        summed = {name for each in regulators for name in (*each.states, *each.ligands)}
        variables = [name for name in variables_of(network) if name in summed]
        try:
            checker = NoiseChecker(
                self.source, self.protocol, self.tolerance, self._sampling, variables
            )
            if self.is_checked:
                _LOG.info("the check is %s", "exact" if checker.is_exact else "by ensembles")
            references = checker.references
        except SimulationError as error:
            checker = None
            self._why_unchecked = f"the full model cannot be simulated: {error}"
            self.warnings.append(f"nothing was checked, since {self._why_unchecked}")
        peaks: dict[str, float] = {}
        for reference in references:
            peaks |= {n: max(p, peaks.get(n, 0.0)) for n, p in reference.course.peaks.items()}
        observed = [name for each in self.protocol.experiments for name in each.ids_read]
        needed = needed_by_events(network) | needed_by_observers(network, regulators, observed)
        allowed = _SHARE_FOR_RECURSIONS * self.tolerance
        wishes = replace(self._wishes, needed=needed, error=allowed, peaks=peaks)
        checker = checker if self.is_checked else None
        bench = NoiseBench(self.source, wishes, self.style, checker, self.progress)
        return bench, references

    def _named_parts(self, regulators: list[Regulator], findings: Findings) -> list[Part]:
        network, claims, parts = self.source.network, Claims(), []
        for regulator in regulators:
            if rival := claims.rival(regulator):
                raise RegulatorError(
                    f"{regulator.id} overlaps {rival.id}, so only one of them can be reduced"
                )
            claims.add(regulator)
            wholes = (
                r for r in findings.regulators if r.closed and {*r.states} > {*regulator.states}
            )
            most = min((copies_of(network, whole) for whole in wholes), default=None)
            parts.append(part_of(network, regulator, self.assumption, most))
        return parts

    def proposal(self, regulators: list[Regulator], findings: Findings) -> NoiseProposal:
        """Return the edit that reduces just these. Raises the reason, if there can be none."""
        try:
            parts = self._named_parts(regulators, findings)
            bench, _ = self._bench(regulators)
            return NoiseProposal(bench, parts, bench.edit(parts))
        except (RegulatorError, LimitError) as error:
            ids = ", ".join(regulator.id for regulator in regulators)
            raise type(error)(f"{ids} cannot be reduced: {error}") from error

    def carried_out(self, proposal: NoiseProposal, note: Sequence[str] = ()) -> StochasticReduction:
        """Return the reduction by a proposal, whatever its error."""
        bench, parts = proposal.bench, proposal.parts
        try:
            trial = bench.trial_of(parts, proposal.edit, may_give_up=False)
        finally:
            self._sampling.workers.close()
        if trial.check and trial.check.noise.event_ratio < bench.slowdown(trial):
            self.warnings.append("the reduced model is likely to run slower than the full one")
        return self._result(trial, [part.regulator for part in parts], [], [], note)

    def _left_whole(self, findings: Findings, reason: Reason) -> StochasticReduction:
        skipped = [skip_of(regulator, reason) for regulator in findings.regulators]
        return self._result(None, findings.regulators, skipped + findings.rejected, [])

    def chosen(self, findings: Findings) -> StochasticReduction:
        """Return the reduction of what stays within the tolerance, and runs faster."""
        if not findings.regulators or not all(record.embedded for record in self.given.records):
            return self._left_whole(findings, Reason("already-reduced"))
        bench, references = self._bench(findings.regulators)
        if not references:
            return self._left_whole(
                findings, Reason("cannot-check", {"detail": self._why_unchecked})
            )
        search = NoiseSearch(bench, findings, references, self.assumption, self.tolerance)
        try:
            trial = search.run()
        finally:
            self._sampling.workers.close()
        try:
            self._files(trial)
        except RegulatorError as error:
            return self._left_whole(findings, Reason.of(error))
        return self._result(trial, findings.regulators, *search.left_over())

    def _files(self, trial: NoiseTrial | None) -> dict[str, bytes]:
        """Return the experiments' files, written again for the output."""
        if self.protocol.rewriter is None:
            return {}
        ids = self.counted.map.then(trial.written.edit.map) if trial else self.counted.map
        return self.protocol.rewriter(ids, lambda: trial.reduced if trial else self.source)

    def _trial_warnings(self, trial: NoiseTrial) -> list[str]:
        check, network = trial.check, self.source.network
        if check is None:
            return (
                [f"nothing was checked, since {sentence(trial.failure)}"] if trial.failure else []
            )
        warnings = []
        if check.noise.runs_needed:
            warnings.append(
                f"{check.noise.runs:,} runs cannot tell this reduction from one twice the tolerance "
                f"off; pass `runs={check.noise.runs_needed}` to decide it"
            )
        elif not check.passed:
            limit = f"{100 * check.tolerance:g}%"
            warnings.append(f"the error is over the tolerance of {limit}: {check.describe()}")
        if CLOCK in network.inputs(*(expr for _, _, expr in network.expressions())):
            warnings.append(_READS_THE_TIME)
        return warnings

    def _result(
        self,
        trial: NoiseTrial | None,
        found: list[Regulator],
        skipped: list[Skip],
        partial: list[Skip],
        note: Sequence[str] = (),
    ) -> StochasticReduction:
        source, check = self.source, trial.check if trial else None
        written = trial.written if trial else edited(source, Edit())
        edit, lines = written.edit, [*note, *self.counted.notes()]
        if trial is not None:
            verdict = check.summary().splitlines() if check else ["Nothing was checked."]
            lines += [*reduction_note(edit.records), *verdict]
        sbml, writing = written.finished(lines)
        warnings = [*source.warnings, *self.protocol.warnings, *self.warnings, *writing]
        warnings += self.assumption.unused_warnings(
            p.regulator for p in (trial.parts if trial else ())
        )
        warnings += self._trial_warnings(trial) if trial else []
        try:
            files = self._files(trial)
        except RegulatorError as error:
            files = {}
            warnings.append(
                f"the experiment's files were left as they were, and will not run as before: {error}"
            )
        return StochasticReduction(
            sbml=sbml,
            inputs=(source.path,),
            archive=source.archive and source.archive.with_entries(files),
            warnings=warnings,
            reduced=edit.records,
            skipped=skipped,
            partial=partial,
            check=check,
            within_tolerance=(trial is None or trial.passed) and not self._why_unchecked,
            source=source,
            edit=edit,
            found=found,
            derived=[],
            files=files,
            counted=self.counted,
        )

    def reduction(self, regulator: Names, states: StateSets) -> StochasticReduction:
        """Return the reduction of what is named, or else of what the search chooses."""
        network = self.source.network
        findings = find_regulators(network)
        self.warnings += findings.warnings
        if named := named_regulators(network, findings, regulator, states):
            return self.carried_out(self.proposal(named, findings))
        return self.chosen(with_pairs(network, findings))
