"""Writing a stochastic reduction, and checking the text that was written."""

from __future__ import annotations

import logging
from collections.abc import Callable, Sequence
from dataclasses import dataclass, field, replace

from flowlaw.assembly.stochastic import assemble_counts
from flowlaw.assembly.style import Style
from flowlaw.conserving.counts_layout import Wishes
from flowlaw.edits.edit import Edit
from flowlaw.errors import RegulatorError, SimulationError
from flowlaw.noise.jumps import cost_of_an_event
from flowlaw.noise.parts import Part
from flowlaw.phrases import some_of
from flowlaw.sbml import source as sources
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import Written, edited
from flowlaw.selection.reasons import Reason
from flowlaw.selection.stochastic_reasons import over_budget
from flowlaw.simulation.ensemble_check import BudgetError, NoiseChecker
from flowlaw.simulation.ensemble_result import NoiseCheck

_LOG = logging.getLogger(__name__)
_MOST_IDS_IN_PROGRESS = 6


@dataclass(frozen=True)
class NoiseTrial:
    """One written reduction, with its check or the reason why there is none."""

    parts: tuple[Part, ...]
    written: Written
    reduced: Source
    check: NoiseCheck | None = None
    failure: Reason | None = None

    @property
    def passed(self) -> bool:
        """Whether it passed, or was not to be checked."""
        return self.check.passed if self.check else self.failure is None


@dataclass
class NoiseBench:
    """Writes reductions of one model that counts molecules, and checks each once."""

    source: Source
    wishes: Wishes
    style: Style
    checker: NoiseChecker | None
    progress: Callable[[str], None] | None = None
    trials: dict[frozenset[Part], NoiseTrial] = field(default_factory=dict)

    def edit(self, parts: Sequence[Part]) -> Edit:
        """Return the edit. Raises RegulatorError or LimitError, with the reason, if there is none."""
        return assemble_counts(self.source.network, parts, self.wishes, self.style)

    def _checked(self, trial: NoiseTrial, may_give_up: bool) -> NoiseTrial:
        if self.checker is None:
            return trial
        try:
            check = self.checker.check(trial.reduced, trial.written.edit.map, may_give_up)
        except BudgetError as error:
            return replace(trial, failure=over_budget(error))
        except SimulationError as error:
            detail = f"the models cannot be simulated: {error}"
            return replace(trial, failure=Reason("cannot-simulate", {"detail": detail}))
        except RegulatorError as error:
            return replace(trial, failure=Reason.of(error))
        ids = some_of((part.id for part in trial.parts), _MOST_IDS_IN_PROGRESS)
        _LOG.info("tried %s: %s", ids, check.describe())
        if self.progress:
            margin = f" ± {check.noise.uncertainty:.2%}" if check.noise.runs else ""
            self.progress(f"tried {ids}: error {check.error:.2%}{margin}")
        return replace(trial, check=check)

    def trial_of(self, parts: Sequence[Part], edit: Edit, may_give_up: bool) -> NoiseTrial:
        """Return an edit of these parts, written and checked."""
        written = edited(self.source, edit)
        trial = NoiseTrial(tuple(parts), written, sources.from_bytes(written.sbml.encode()))
        return self._checked(trial, may_give_up)

    def trial(self, parts: Sequence[Part]) -> NoiseTrial:
        """Return the reduction of these parts, checked until it surely fails. Raises as `edit` does."""
        if frozenset(parts) not in self.trials:
            edit = self.edit(parts)
            if (
                not edit.reactions
                and edit.removed_reactions >= self.source.network.reactions.keys()
            ):
                raise RegulatorError("no reaction would be left", code="whole-model")
            self.trials[frozenset(parts)] = self.trial_of(parts, edit, may_give_up=True)
        return self.trials[frozenset(parts)]

    def slowdown(self, trial: NoiseTrial) -> float:
        """Return about how many times longer one event takes in the reduced model."""
        return cost_of_an_event(trial.reduced.network) / cost_of_an_event(self.source.network)
