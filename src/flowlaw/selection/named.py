"""Reducing just what the user named. Only the method is left to choose."""

from __future__ import annotations

from flowlaw.errors import LimitError, RegulatorError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Candidate, Candidates, Claims, Plan
from flowlaw.selection.estimates import estimate_at_start
from flowlaw.selection.trials import Trials


def named_candidates(candidates: Candidates, regulators: list[Regulator]) -> list[Candidate]:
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
            raise type(error)(f"{regulator.id} cannot be reduced: {error}") from error
    return chosen


def plan_for(network: Network, chosen: list[Candidate], trials: Trials, tolerance: float) -> Plan:
    """The standard laws if they are enough, and otherwise whichever method errs less."""
    plain, careful = {c: c.least for c in chosen}, {c: c.most for c in chosen}
    if plain == careful:
        return plain
    if trials.checker is None:
        holds_much = any(estimate_at_start(network, c.law).most_held >= tolerance for c in chosen)
        return careful if holds_much and not trials.verdict(careful).obstacle else plain
    error = trials.verdict(plain).error
    return careful if error > tolerance and trials.verdict(careful).error < error else plain
