"""The stages of a reduction, which `reduce`, `embed` and `laws` share."""

from __future__ import annotations

import logging
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, field

from flowlaw.api.reduce_result import Reduction
from flowlaw.assembly.style import Style
from flowlaw.conserving.forms import form_caveats, form_of
from flowlaw.edits.edit import Edit
from flowlaw.errors import SimulationError
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.balance import imbalance_warnings
from flowlaw.rate_laws.law import Law
from flowlaw.sbml.notes import reduction_note
from flowlaw.sbml.source import Source
from flowlaw.selection.candidates import Candidates, Plan
from flowlaw.selection.named import Proposal, best_of, named_candidates, proposals_for
from flowlaw.selection.reasons import Reason, is_action_left
from flowlaw.selection.search import Search
from flowlaw.selection.trials import Bench, Progress, Trial, Trials
from flowlaw.selection.wording import sentence, skip_of
from flowlaw.simulation.check import Checker
from flowlaw.simulation.result import Check

_LOG = logging.getLogger(__name__)


def frozen_species(source: Source) -> frozenset[str]:
    """Return the species on whose every reaction the sinks of an earlier minimal form depend."""
    network = source.network
    sinks = [name for record in source.records if form_of(record).is_sink for name in record.uptake]
    return network.inputs(
        *(network.definitions[name] for name in sinks if name in network.definitions)
    )


@dataclass
class Reducer:
    source: Source
    assumption: Assumption
    method: str
    style: Style
    # None where nothing is to be checked.
    protocol: Protocol | None
    tolerance: float
    progress: Progress | None = None
    # The model to check against, where it is not the source.
    truth: Source | None = None
    is_checked: bool = True
    warnings: list[str] = field(default_factory=list)

    def __post_init__(self) -> None:
        network = self.source.network.with_stand_ins()
        self._candidates = Candidates(
            network, self.assumption, self.method, self.style, frozen_species(self.source)
        )
        self.checker: Checker | None = None
        self._why_unchecked = ""
        self._is_reduced = not all(record.embedded for record in self.source.records)

    def start_checker(self) -> None:
        """Simulate the full model, unless that is done or not wanted."""
        if self.protocol is None or not self.is_checked or self.checker or self._why_unchecked:
            return
        try:
            if unset := self.source.network.unset:
                raise SimulationError(
                    f"{some_of(unset)} {'has' if len(unset) == 1 else 'have'} no value"
                )
            self.checker = Checker(
                self.truth or self.source, self.protocol, self.tolerance, self._candidates.network
            )
        except SimulationError as error:
            self._why_unchecked = f"the full model cannot be simulated: {error}"
            self.warnings.append(f"nothing was checked, since {self._why_unchecked}")
        else:
            _LOG.info(
                "simulated the full model up to t = %s",
                some_of(r.t_end for r in self.checker.references),
            )

    def _bench(self) -> Bench:
        rewriter = self.protocol.rewriter if self.protocol else None
        return Bench(self.source, self.checker, rewriter, self.progress)

    def proposals(self, regulators: list[Regulator]) -> Iterator[Proposal]:
        """Return the ways to reduce just these, each assembled only when it is asked for."""
        chosen = named_candidates(self._candidates, regulators)
        self.start_checker()
        return proposals_for(self._candidates, chosen, self.tolerance, self.checker is not None)

    def best_of(
        self, proposals: Iterable[Proposal], regulators: list[Regulator], note: Sequence[str] = ()
    ) -> Reduction:
        """Return the reduction by the first proposal that passes, or by the one that errs least."""
        plan, trial = best_of(proposals, self._bench(), self.tolerance)
        return self._result(plan, trial, regulators, [], [], note)

    def named(self, regulators: list[Regulator]) -> Reduction:
        """Return the reduction of just these, whatever the error."""
        if self._is_reduced:
            self.warnings.append(
                "the input was itself reduced, so this error adds to that of the earlier reduction"
            )
        return self.best_of(self.proposals(regulators), regulators)

    def _left_whole(self, findings: Findings, reason: Reason) -> Reduction:
        skipped = [skip_of(regulator, reason) for regulator in findings.regulators]
        return self._result({}, None, findings.regulators, skipped + findings.rejected, [])

    def chosen(self, findings: Findings) -> Reduction:
        """Return the reduction of what stays within the tolerance."""
        if self._is_reduced:
            return self._left_whole(findings, Reason("already-reduced"))
        if findings.regulators:
            self.start_checker()
        if self._why_unchecked:
            reason = Reason("cannot-check", {"detail": self._why_unchecked})
            return self._left_whole(findings, reason)
        trials = Trials(self._bench(), self._candidates, self.tolerance)
        references = self.checker.references if self.checker else []
        search = Search(self._candidates, findings, references, trials, self.tolerance)
        plan = search.run()
        if search.cut_short:
            self.warnings.append(search.cut_short)
        trial = trials.of(plan) if plan else None
        return self._result(plan, trial, findings.regulators, *search.left_over(plan))

    def _advice(self, check: Check, laws: Sequence[Law]) -> str:
        """Return the end of the warning for an error that is only early, or only one of phase."""
        if check.holds_but_for_phase(check.tolerance):
            return "; only the phase drifts (`ignore_phase=True`)"
        start, regulators = check.holds_from(check.tolerance), [law.regulator for law in laws]
        if start is None or not is_action_left(self.source.network, regulators, check, start):
            return ""
        return f"; it holds from t = {start:g} (`t_start={start:g}`)"

    def _check_warnings(self, trial: Trial, laws: Sequence[Law]) -> list[str]:
        check = trial.check
        if check is None:
            return (
                [f"nothing was checked, since {sentence(trial.failure)}"] if trial.failure else []
            )
        warnings = list(check.warnings)
        if not check.passed:
            advice = self._advice(check, laws)
            warnings.append(
                f"the error is over the tolerance of {100 * check.tolerance:g}%: {check.describe()}{advice}"
            )
        if self.source.network.has_fast_reactions:
            warnings.append(
                "nothing was checked against the full model itself, "
                "since libRoadRunner refuses fast reactions; "
                f"against a stand-in with those reactions sped up, the error is {check.describe()}"
            )
        return warnings

    def _result(
        self,
        plan: Plan,
        trial: Trial | None,
        found: list[Regulator],
        skipped: list[Skip],
        partial: list[Skip],
        note: Sequence[str] = (),
    ) -> Reduction:
        source, network = self.source, self._candidates.network
        laws = [choice.law for choice in self._candidates.choices(plan)]
        warnings = [
            *source.warnings,
            *(self.protocol.warnings if self.protocol else ()),
            *self.warnings,
        ]
        for law in laws:
            warnings += [
                *law.caveats,
                *([] if source.network.unset else imbalance_warnings(network, law.regulator)),
            ]
        warnings += self.assumption.unused_warnings(law.regulator for law in laws)
        sbml, edit, check = source.as_given, Edit(), None
        if trial is not None:
            edit, check = trial.edit, None if source.network.has_fast_reactions else trial.check
            verdict = (
                check.summary().splitlines()
                if check
                else ["Nothing was checked, nor was a stochastic run."]
            )
            sbml, writing = trial.written.finished([*note, *reduction_note(edit.records), *verdict])
            warnings += [*writing, *self._check_warnings(trial, laws)]
            warnings += form_caveats(edit.records)
        is_within = (
            trial.check.passed
            if trial and trial.check
            else not (self._why_unchecked or (trial and trial.failure))
        )
        return Reduction(
            sbml=sbml,
            inputs=(source.path,),
            archive=source.archive.with_entries(trial.files)
            if source.archive and trial
            else source.archive,
            warnings=warnings,
            reduced=edit.records,
            skipped=skipped,
            partial=partial,
            check=check,
            within_tolerance=is_within,
            source=source,
            edit=edit,
            found=found,
            derived=laws,
            files=trial.files if trial else {},
        )
