"""Trying an edit: write it, and check what was written."""

from __future__ import annotations

import logging
import math
from collections.abc import Callable
from dataclasses import dataclass, field, replace

from flowlaw import limits
from flowlaw.assembly.assemble import assemble
from flowlaw.edits.edit import Edit
from flowlaw.errors import LimitError, RegulatorError, SimulationError, UnsupportedError
from flowlaw.experiments.protocol import Rewriter
from flowlaw.phrases import some_of
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import Written, edited
from flowlaw.selection.candidates import Candidates, Plan
from flowlaw.selection.judge import Verdict
from flowlaw.selection.reasons import Reason
from flowlaw.simulation.check import Checker, Subject
from flowlaw.simulation.result import Check
from flowlaw.simulation.simulator import Simulator

Progress = Callable[[str], None]

_LOG = logging.getLogger(__name__)
_MOST_IDS_IN_PROGRESS = 6
# Each holds a document and its runs, so only the latest few are kept.
_TRIALS_KEPT = 4


@dataclass(frozen=True)
class Trial:
    written: Written
    # The experiments' own files, written again for this model.
    files: dict[str, bytes] = field(default_factory=dict)
    check: Check | None = None
    # Why there is no check, where one was wanted.
    failure: Reason | None = None
    # Whether there is no more to check.
    is_whole: bool = True

    @property
    def edit(self) -> Edit:
        return self.written.edit

    @property
    def verdict(self) -> Verdict:
        """The error. Where no check was wanted, any edit that can be written passes."""
        if self.check is not None and self.check.stop:
            return Verdict(
                obstacle=Reason("stops-at-default-settings", {"detail": self.check.stop})
            )
        if self.check is not None:
            return Verdict(self.check.error, self.check.worst_species)
        return Verdict(obstacle=self.failure) if self.failure else Verdict(0.0)


@dataclass(frozen=True)
class Bench:
    """Writes edits to one model, and checks them."""

    source: Source
    checker: Checker | None
    rewriter: Rewriter | None
    progress: Progress | None

    def _tell(self, edit: Edit, outcome: str) -> None:
        ids = some_of((f"{r.id} ({r.method})" for r in edit.records), _MOST_IDS_IN_PROGRESS)
        _LOG.info("tried %s: %s", ids, outcome)
        if self.progress:
            self.progress(f"tried {ids}: {outcome}")

    def written(self, edit: Edit, needs_experiments: bool) -> Trial:
        """Return the unchecked trial.

        An experiment's file that cannot be carried over raises under `needs_experiments`, or else warns.
        """
        written, files = edited(self.source, edit), {}
        if self.rewriter:
            reduced = Simulator(written.sbml)
            try:
                files = self.rewriter(written.edit.map, lambda: reduced.source)
            except RegulatorError as error:
                if needs_experiments:
                    raise
                written.warnings.append(
                    f"the experiment's files were left as they were, and will not run as before: {error}"
                )
        return Trial(written, files, is_whole=self.checker is None)

    def _subject(self, trial: Trial) -> Subject:
        network, edit = self.source.network, trial.edit
        everything = (*network.species, *network.parameters, *network.reactions)
        ids = {name for name in everything if edit.map.to_read(name) == name}
        ids -= edit.removed_reactions - edit.rules.keys()
        ids |= {new.id for new in edit.parameters} | {new.id for new in edit.species}
        stays_fast = any(
            r.fast and r.id not in edit.removed_reactions for r in network.reactions.values()
        )
        return Subject(Simulator(trial.written.sbml, stays_fast), ids, edit.records, edit.map)

    def checked(self, trial: Trial, give_up_above: float = math.inf) -> Trial:
        """Return the trial with its check, or with the reason why there is none."""
        if self.checker is None or trial.is_whole:
            return trial
        try:
            check = self.checker.check(self._subject(trial), give_up_above)
        except SimulationError as error:
            self._tell(trial.edit, "it cannot be simulated")
            detail = f"the reduced model cannot be simulated: {error}"
            failure = Reason("cannot-simulate", {"detail": detail})
            return replace(trial, check=None, failure=failure, is_whole=True)
        except RegulatorError as error:
            return replace(trial, check=None, failure=Reason.of(error), is_whole=True)
        is_whole = check.error <= give_up_above
        self._tell(trial.edit, f"error {'' if is_whole else 'at least '}{check.error:.2%}")
        return replace(trial, check=check, is_whole=is_whole)


class Trials:
    """The judge of a search: it assembles each plan, and puts it on the bench."""

    def __init__(self, bench: Bench, candidates: Candidates, tolerance: float) -> None:
        self._bench, self._candidates, self._tolerance = bench, candidates, tolerance
        self._kept: dict[object, Trial] = {}
        self._last_passed: dict[object, Trial] = {}
        self.work = 0

    def _charge(self, work: int) -> None:
        """Count work, which is the simulator's, and so none where nothing is checked."""
        if self._bench.checker is not None:
            self.work += work

    def _written(self, plan: Plan) -> Trial:
        network, style = self._candidates.network, self._candidates.style
        edit = assemble(network, self._candidates.choices(plan), style, is_chosen=True)
        self._charge(edit.work + limits.WORK_OF_A_REACTION * len(network.reactions))
        return self._bench.written(edit, needs_experiments=True)

    def of(self, plan: Plan, give_up_above: float = math.inf) -> Trial:
        """Return the plan's trial. Raises the reason, where the plan cannot be written."""
        key = frozenset(plan.items())
        trial = self._kept.pop(key, None) or self._last_passed.get(key) or self._written(plan)
        trial = self._bench.checked(trial, give_up_above)
        self._kept = dict([*self._kept.items(), (key, trial)][-_TRIALS_KEPT:])
        if trial.check and trial.check.passed and not trial.check.stop:
            self._last_passed = {key: trial}
        return trial

    def verdict(self, plan: Plan) -> Verdict:
        try:
            return self.of(plan, self._tolerance).verdict
        except (RegulatorError, UnsupportedError) as error:
            if isinstance(error, LimitError):
                self._charge(limits.WORK_OF_A_REFUSAL)
            return Verdict(obstacle=Reason.of(error))

    def whole_check(self, plan: Plan) -> Check | None:
        return self.of(plan).check
