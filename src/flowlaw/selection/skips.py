"""What a search left: each regulator with its reason, and none of them both reduced and skipped."""

from __future__ import annotations

from collections.abc import Mapping

from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Claims
from flowlaw.selection.reasons import Reason
from flowlaw.selection.wording import skip_of


def left_over(
    findings: Findings, reduced: list[Regulator], reasons: Mapping[frozenset[str], Reason]
) -> tuple[list[Skip], list[Skip]]:
    """Return the listed regulators that are left whole, and those of which only a part is left."""
    claims, roots = Claims(reduced), {regulator.id for regulator in reduced}
    whole = {frozenset(regulator.states) for regulator in reduced}
    part_of = {state: part for part in findings.parts for state in part.eliminated}
    skipped, partial = [], []
    for regulator in findings.regulators:
        left = [state for state in regulator.eliminated if not claims.has_taken(state)]
        if frozenset(regulator.states) in whole or not (left or regulator.closed):
            continue
        parts = [part_of[state] for state in left if state in part_of and not regulator.closed]
        known = (reasons.get(frozenset(each.states)) for each in [regulator, *parts])
        reason = next(filter(None, known), None)
        has_a_part = any(set(regulator.states).issuperset(each.states) for each in reduced)
        if regulator.id in roots or (has_a_part and reason and regulator.kind != "pool"):
            if reason:
                partial.append(skip_of(regulator, reason))
        elif reason:
            skipped.append(skip_of(regulator, reason))
        elif rival := claims.rival(regulator):
            skipped.append(skip_of(regulator, Reason("overlaps", {"rival": rival.id})))
        else:
            skipped.append(skip_of(regulator, Reason("not-tried")))
    return skipped + [skip for skip in findings.rejected if skip.id not in roots], partial
