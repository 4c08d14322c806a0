"""Reducing just what the user named. Only the method is left to choose."""

from __future__ import annotations

import math
from collections.abc import Iterable, Iterator
from dataclasses import dataclass

from flowlaw.assembly.assemble import assemble
from flowlaw.edits.edit import Edit
from flowlaw.errors import LimitError, RegulatorError, UnsupportedError
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Candidate, Candidates, Claims, Plan
from flowlaw.selection.estimates import estimate_at_start
from flowlaw.selection.trials import Bench, Trial


@dataclass(frozen=True)
class Proposal:
    """One way to reduce the named regulators. A caller may compose its edit with one of its own."""

    plan: Plan
    edit: Edit


def named_candidates(candidates: Candidates, regulators: list[Regulator]) -> list[Candidate]:
    """Return each regulator with its law. Raises the reason, if one has none or two overlap."""
    claims, chosen = Claims(), []
    for regulator in regulators:
        rival = claims.rival(regulator)
        if rival is not None:
            shared = ", ".join(state for state in regulator.states if state in rival.states)
            raise RegulatorError(
                f"{regulator.id} overlaps {rival.id} (in {shared}), so only one of them can be reduced"
            )
        claims.add(regulator)
        try:
            chosen.append(candidates.of(regulator))
        except (RegulatorError, LimitError) as error:
            error.args = (f"{regulator.id} cannot be reduced: {error}",)
            raise
    return chosen


def _plans(
    candidates: Candidates, chosen: list[Candidate], tolerance: float, is_checked: bool
) -> list[Plan]:
    plain, careful = {c: c.least for c in chosen}, {c: c.most for c in chosen}
    if plain == careful:
        return [plain]
    if is_checked:
        return [plain, careful]
    held = max(estimate_at_start(candidates.network, c.law).most_held for c in chosen)
    return [careful, plain] if held >= tolerance else [plain]


def proposals_for(
    candidates: Candidates, chosen: list[Candidate], tolerance: float, is_checked: bool
) -> Iterator[Proposal]:
    """Yield the standard and the conserving laws, the more welcome first, as far as they can be written.

    Raises the first obstacle if neither can.
    """
    plans, obstacles = _plans(candidates, chosen, tolerance, is_checked), []
    for plan in plans:
        try:
            edit = assemble(candidates.network, candidates.choices(plan), candidates.style, False)
        except (RegulatorError, UnsupportedError) as error:
            obstacles.append(error)
        else:
            yield Proposal(plan, edit)
    if len(obstacles) == len(plans):
        raise obstacles[0]


def best_of(proposals: Iterable[Proposal], bench: Bench, tolerance: float) -> tuple[Plan, Trial]:
    """Return the first proposal that is within the tolerance, or else the one that errs least."""
    tried = []
    for proposal in proposals:
        trial = bench.checked(bench.written(proposal.edit, needs_experiments=False))
        if trial.verdict.error <= tolerance:
            return proposal.plan, trial
        tried.append((proposal.plan, trial))
    return min(tried, key=lambda pair: pair[1].check.error if pair[1].check else math.inf)
