"""Trying a plan: assemble it, write it, and check what was written."""

from __future__ import annotations

import time
from collections.abc import Callable
from dataclasses import dataclass

from flowlaw import limits
from flowlaw.assembly.assemble import assemble
from flowlaw.edits.edit import Edit
from flowlaw.errors import (
    FlowlawError,
    LimitError,
    RegulatorError,
    SimulationError,
    UnsupportedError,
)
from flowlaw.sbml.annotation import reduction_note
from flowlaw.sbml.copies import sped_up
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import edited_sbml
from flowlaw.selection.candidates import Candidates, Plan
from flowlaw.selection.search import OutOfTrials, Verdict
from flowlaw.simulation.check import Checker
from flowlaw.simulation.error import Check

Progress = Callable[[str], None]

_MOST_IDS_IN_PROGRESS = 6


@dataclass(frozen=True)
class Trial:
    edit: Edit
    sbml: str
    warnings: list[str]
    check: Check | None = None
    # Why there is no check, where one was wanted.
    failure: str = ""


class Trials:
    """The judge of a search. With no checker, any plan that can be written passes."""

    def __init__(
        self,
        source: Source,
        candidates: Candidates,
        checker: Checker | None,
        progress: Progress,
        is_chosen: bool,
    ) -> None:
        """`is_chosen` is whether flowlaw chooses the regulators, or the user named them."""
        self._source, self._candidates, self._checker, self._progress = (
            source,
            candidates,
            checker,
            progress,
        )
        self._done: dict[object, Trial | FlowlawError] = {}
        self._deadline = time.monotonic() + limits.SEARCH_SECONDS
        self._work, self._is_chosen = 0, is_chosen
        self.cut_short = ""

    def of(self, plan: Plan) -> Trial:
        """Raises the reason, where the plan cannot be written."""
        key = frozenset(plan.items())
        if key not in self._done:
            try:
                self._done[key] = self._run(plan, drop_states=False)
            except (RegulatorError, UnsupportedError) as error:
                self._done[key] = error
                self._work += limits.WORK_OF_A_REFUSAL if isinstance(error, LimitError) else 0
        outcome = self._done[key]
        if isinstance(outcome, FlowlawError):
            raise outcome
        return outcome

    def without_states(self, plan: Plan) -> Trial:
        return self._run(plan, drop_states=True)

    def _run(self, plan: Plan, drop_states: bool) -> Trial:
        network = self._source.network
        edit = assemble(network, self._candidates.choices(plan), drop_states, self._is_chosen)
        sbml, warnings = edited_sbml(self._source, edit, reduction_note(edit.records))
        if self._checker is None:
            return Trial(edit, sbml, warnings)
        self._work += edit.work + limits.WORK_OF_A_REACTION * len(network.reactions)
        species = [name for name in network.species if name not in edit.removed_species]
        stays_fast = any(
            r.fast and r.id not in edit.removed_reactions for r in network.reactions.values()
        )
        ids = ", ".join(f"{r.id} ({r.method})" for r in edit.records[:_MOST_IDS_IN_PROGRESS])
        tried = ids + ", …" * (len(edit.records) > _MOST_IDS_IN_PROGRESS)
        try:
            check = self._checker.check(
                sped_up(sbml) if stays_fast else sbml, species, edit.records
            )
        except SimulationError as error:
            self._progress(f"tried {tried}: it cannot be simulated")
            return Trial(
                edit, sbml, warnings, failure=f"the reduced model cannot be simulated: {error}"
            )
        self._progress(f"tried {tried}: error {check.worst.error:.2%}")
        return Trial(edit, sbml, warnings, check)

    def verdict(self, plan: Plan) -> Verdict:
        try:
            trial = self.of(plan)
        except (RegulatorError, UnsupportedError) as error:
            return Verdict(
                detail=f"too large: {error}" if isinstance(error, LimitError) else str(error)
            )
        if trial.check is None:
            return Verdict(detail=trial.failure) if trial.failure else Verdict(0.0)
        return Verdict(
            trial.check.worst.error, f"with it, the error is {trial.check.worst.describe()}"
        )

    def judge(self, plan: Plan) -> Verdict:
        """As `verdict`, while the search's budget lasts."""
        if frozenset(plan.items()) not in self._done:
            if len(self._done) >= limits.TRIALS or self._work > limits.SEARCH_WORK:
                self.cut_short = f"the search stopped at its limit, after {len(self._done)} trials"
            elif time.monotonic() > self._deadline:
                self.cut_short = (
                    f"the search stopped after {limits.SEARCH_SECONDS:g} s, "
                    "so a faster machine may reduce more"
                )
            if self.cut_short:
                raise OutOfTrials
        return self.verdict(plan)
