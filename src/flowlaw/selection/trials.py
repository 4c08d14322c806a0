"""Trying a plan: assemble it, write it, and check what was written, while the budget lasts."""

from __future__ import annotations

import logging
import math
import time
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
from flowlaw.simulation.check import Checker, Subject
from flowlaw.simulation.result import Check
from flowlaw.simulation.simulator import Simulator

Progress = Callable[[str], None]
Amendment = Callable[[Edit], Edit]

_LOG = logging.getLogger(__name__)
_MOST_IDS_IN_PROGRESS = 6
# Each holds a document and its runs, so only the latest few are kept.
_TRIALS_KEPT = 4


@dataclass(frozen=True)
class Trial:
    edit: Edit
    written: Written
    # The experiments' own files, written again for this model.
    files: dict[str, bytes] = field(default_factory=dict)
    check: Check | None = None
    # Why there is no check, where one was wanted.
    failure: str = ""
    # Whether the check went on past the tolerance.
    is_whole: bool = True


@dataclass(frozen=True)
class Verdict:
    """A plan's error, or a lower bound once it is over the tolerance. Infinite if there is none."""

    error: float = math.inf
    worst_id: str = ""
    # Why the plan cannot be written or run.
    obstacle: str = ""


class OutOfTrials(Exception):
    """Raised once the search's budget is used up."""


class Trials:
    """The judge of a search. With no checker, any plan that can be written passes."""

    def __init__(
        self,
        source: Source,
        candidates: Candidates,
        checker: Checker | None,
        rewriter: Rewriter | None,
        progress: Progress | None,
        is_chosen: bool,
        amend: Amendment | None = None,
    ) -> None:
        """`is_chosen` is whether flowlaw chooses the regulators, or the user named them."""
        self._source, self._candidates, self.checker = source, candidates, checker
        self._rewriter, self._progress, self._is_chosen = rewriter, progress, is_chosen
        self._kept: dict[object, Trial] = {}
        self._last_passed: dict[object, Trial] = {}
        self._verdicts: dict[object, Verdict] = {}
        self._deadline = time.monotonic() + limits.SEARCH_SECONDS
        self._work, self._amend = 0, amend
        self.cut_short = ""

    def _tell(self, edit: Edit, outcome: str) -> None:
        ids = some_of((f"{r.id} ({r.method})" for r in edit.records), _MOST_IDS_IN_PROGRESS)
        _LOG.info("tried %s: %s", ids, outcome)
        if self._progress:
            self._progress(f"tried {ids}: {outcome}")

    def _written(self, plan: Plan) -> Trial:
        candidates = self._candidates
        edit = assemble(
            candidates.network, candidates.choices(plan), candidates.style, self._is_chosen
        )
        self._work += edit.work + limits.WORK_OF_A_REACTION * len(candidates.network.reactions)
        edit = self._amend(edit) if self._amend else edit
        written, files = edited(self._source, edit), {}
        reduced = Simulator(written.sbml)
        try:
            files = self._rewriter(edit.map, lambda: reduced.source) if self._rewriter else {}
        except RegulatorError as error:
            if self._is_chosen:
                raise
            written.warnings.append(
                f"the experiment's files were left as they were, and will not run as before: {error}"
            )
        return Trial(edit, written, files, is_whole=self.checker is None)

    def _checked(self, trial: Trial, checker: Checker, give_up_above: float) -> Trial:
        network, edit = self._candidates.network, trial.edit
        ids = {*network.species, *network.parameters, *network.reactions} - edit.removed_reactions
        ids = (ids - edit.removed_species - edit.removed_parameters) | {
            p.id for p in edit.parameters
        }
        stays_fast = any(
            r.fast and r.id not in edit.removed_reactions for r in network.reactions.values()
        )
        subject = Subject(Simulator(trial.written.sbml, stays_fast), ids, edit.records, edit.map)
        try:
            check = checker.check(subject, give_up_above)
        except SimulationError as error:
            self._tell(edit, "it cannot be simulated")
            return replace(
                trial,
                check=None,
                failure=f"the reduced model cannot be simulated: {error}",
                is_whole=True,
            )
        except RegulatorError as error:
            return replace(trial, check=None, failure=str(error), is_whole=True)
        is_whole = check.error <= give_up_above
        self._tell(edit, f"error {'' if is_whole else 'at least '}{check.error:.2%}")
        return replace(trial, check=check, is_whole=is_whole)

    def of(self, plan: Plan, may_give_up: bool = False) -> Trial:
        """Raises the reason, where the plan cannot be written."""
        key = frozenset(plan.items())
        trial = self._kept.pop(key, None) or self._last_passed.get(key) or self._written(plan)
        if self.checker is not None and not trial.is_whole and not (may_give_up and trial.check):
            trial = self._checked(
                trial, self.checker, self.checker.tolerance if may_give_up else math.inf
            )
        self._kept = dict([*self._kept.items(), (key, trial)][-_TRIALS_KEPT:])
        if trial.check and trial.check.passed:
            self._last_passed = {key: trial}
        return trial

    def verdict(self, plan: Plan, may_give_up: bool = False) -> Verdict:
        try:
            trial = self.of(plan, may_give_up)
        except LimitError as error:
            self._work += limits.WORK_OF_A_REFUSAL
            return Verdict(obstacle=f"too large: {error}")
        except (RegulatorError, UnsupportedError) as error:
            return Verdict(obstacle=str(error))
        if trial.check is None:
            return Verdict(obstacle=trial.failure) if trial.failure else Verdict(0.0)
        return Verdict(trial.check.error, trial.check.worst_species)

    def judge(self, plan: Plan) -> Verdict:
        """As `verdict`, given up at the tolerance, and only while the search's budget lasts."""
        key = frozenset(plan.items())
        if key not in self._verdicts:
            is_out_of_work = self.checker is not None and self._work > limits.SEARCH_WORK
            if len(self._verdicts) >= limits.TRIALS or is_out_of_work:
                self.cut_short = (
                    f"the search stopped at its limit, after {len(self._verdicts)} trials"
                )
            elif time.monotonic() > self._deadline:
                self.cut_short = (
                    f"the search stopped after {limits.SEARCH_SECONDS:g} s, "
                    "so a faster machine may reduce more"
                )
            if self.cut_short:
                raise OutOfTrials
            self._verdicts[key] = self.verdict(plan, may_give_up=True)
        return self._verdicts[key]
