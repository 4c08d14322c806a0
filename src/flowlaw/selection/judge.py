"""What a search asks of whoever tries its plans, and the budget within which it asks."""

from __future__ import annotations

import math
import time
from dataclasses import dataclass
from typing import Protocol

from flowlaw import limits
from flowlaw.selection.candidates import Plan
from flowlaw.selection.reasons import Reason
from flowlaw.simulation.result import Check


@dataclass(frozen=True)
class Verdict:
    """A plan's error, or a lower bound once it is over the tolerance. Infinite if there is none."""

    error: float = math.inf
    worst_id: str = ""
    # Why the plan cannot be written or run.
    obstacle: Reason | None = None


class Judge(Protocol):
    """Tries plans. `work` is what that has cost so far, in the units of `limits.SEARCH_WORK`."""

    work: int

    def verdict(self, plan: Plan) -> Verdict:
        """Return the plan's error. The trial may stop once that is over the tolerance."""

    def whole_check(self, plan: Plan) -> Check | None:
        """Return the check of a plan that had no obstacle, run to its end. None if there is none."""


class Budget:
    """Asks a judge about each plan once, until the trials, the work or the time are used up."""

    def __init__(self, judge: Judge) -> None:
        self._judge = judge
        self._verdicts: dict[object, Verdict] = {}
        self._deadline = time.monotonic() + limits.SEARCH_SECONDS
        # The warning for a search that was stopped.
        self.cut_short = ""

    def verdict(self, plan: Plan) -> Verdict | None:
        """Return the judge's verdict, or None once the budget is spent."""
        key, count = frozenset(plan.items()), len(self._verdicts)
        if key not in self._verdicts and not self.cut_short:
            if count >= limits.TRIALS or self._judge.work > limits.SEARCH_WORK:
                self.cut_short = f"the search stopped at its limit, after {count} trials"
            elif time.monotonic() > self._deadline:
                self.cut_short = (
                    f"the search stopped after {limits.SEARCH_SECONDS:g} s, "
                    "so a faster machine may reduce more"
                )
            else:
                self._verdicts[key] = self._judge.verdict(plan)
        return None if self.cut_short else self._verdicts[key]
