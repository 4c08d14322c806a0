"""Choosing what to reduce: as many variables as the tolerance allows, with few simulations."""

from __future__ import annotations

import math
from collections.abc import Callable
from dataclasses import dataclass

from flowlaw.conserving.bound_ligand import CONSERVING, STANDARD
from flowlaw.errors import LimitError, RegulatorError
from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.selection.candidates import Candidate, Candidates, Claims, Plan
from flowlaw.selection.estimates import Estimate, estimate_at_start, estimate_on_course, slowness
from flowlaw.simulation.course import Course

# A lag of this many tolerances leaves no hope, so it gets no simulation.
_HOPELESS_LAG = 3
# Another simulator's last digits must not put the result over the tolerance.
_MARGIN = 0.99


@dataclass(frozen=True)
class Verdict:
    """A plan's error, and what to say of it. A plan that cannot be built or run has none."""

    error: float = math.inf
    detail: str = ""


class OutOfTrials(Exception):
    """Raised by a judge that has used up its budget."""


Judge = Callable[[Plan], Verdict]


class Search:
    """Greedy, and deterministic: try all that looks good at once, and halve what fails.

    With no `course`, nothing is simulated, and only enzymes and promoters are taken.
    """

    def __init__(
        self,
        candidates: Candidates,
        findings: Findings,
        judge: Judge,
        tolerance: float,
        course: Course | None,
    ) -> None:
        self._candidates, self._findings, self._judge = candidates, findings, judge
        self._network, self._tolerance, self._course = candidates.network, tolerance, course
        self._estimates: dict[Candidate, Estimate] = {}
        self._reasons: dict[frozenset[str], str] = {}
        self.plan: Plan = {}

    def run(self) -> Plan:
        closed = [regulator for regulator in self._findings.regulators if regulator.closed]
        tiers = [
            [r for r in closed if r.kind != "pool"],
            self._findings.parts,
            [r for r in closed if r.kind == "pool"],
        ]
        try:
            for tier in tiers:
                self._take_from(tier)
            self._simplify()
        except OutOfTrials:
            pass
        return self.plan

    def _claims(self) -> Claims:
        return Claims(candidate.regulator for candidate in self.plan)

    def _take_from(self, regulators: list[Regulator]) -> None:
        claims = self._claims()
        queue = [c for r in regulators if not claims.rival(r) and (c := self._promising(r))]
        queue.sort(key=self._priority)
        while queue:
            claims, batch, later = self._claims(), [], []
            for candidate in queue:
                if claims.rival(candidate.regulator):
                    later.append(candidate)
                else:
                    claims.add(candidate.regulator)
                    batch.append(candidate)
            if not batch:
                return
            self._add(sorted(batch, key=self._risk))
            queue = later

    def _promising(self, regulator: Regulator) -> Candidate | None:
        try:
            if self._course is None and KIND_ORDER[regulator.kind] > 0:
                raise RegulatorError(
                    f"a {regulator.kind} is only reduced under the check, or when named"
                )
            candidate = self._candidates.of(regulator)
            self._estimates[candidate] = self._estimate(candidate)
            return candidate
        except (RegulatorError, LimitError) as error:
            self._reasons[frozenset(regulator.states)] = str(error)
            return None

    def _estimate(self, candidate: Candidate) -> Estimate:
        network, law, regulator = self._network, candidate.law, candidate.regulator
        if self._course is None:
            return estimate_at_start(network, law)
        if regulator.closed and not any(
            network.initial_values[state] for state in regulator.states
        ):
            raise RegulatorError(
                "there is none of it in the model, so no simulation can check its law"
            )
        estimate = estimate_on_course(network, law, self._course)
        if estimate.lag > _HOPELESS_LAG * self._tolerance:
            raise RegulatorError(slowness(network, law, self._course, estimate))
        return estimate

    def _priority(self, candidate: Candidate) -> tuple[bool, int, int]:
        regulator = candidate.regulator
        return (
            self._risk(candidate) > self._tolerance,
            KIND_ORDER[regulator.kind],
            -len(regulator.eliminated),
        )

    def _risk(self, candidate: Candidate) -> float:
        estimate = self._estimates[candidate]
        # Rounded, so that the last digits of a simulation never decide the order.
        return round(
            max(estimate.lag, 0 if CONSERVING in candidate.methods else min(estimate.held, 1)), 6
        )

    def _plain_below(self, candidates: list[Candidate], held: float) -> Plan:
        """The standard law for those that hold less ligand than this; for the others, the best."""
        return {c: c.methods[0 if self._estimates[c].held < held else -1] for c in candidates}

    def _passes(self, plan: Plan) -> bool:
        self._verdict = self._judge(plan)
        if self._verdict.error <= _MARGIN * self._tolerance:
            self.plan = plan
        return self.plan is plan

    def _add(self, batch: list[Candidate]) -> None:
        hopeful = self.plan | self._plain_below(batch, self._tolerance)
        careful = self._plain_below([*self.plan, *batch], self._tolerance / 100)
        if self._passes(hopeful) or (careful != hopeful and self._passes(careful)):
            return
        if len(batch) == 1:
            self._reasons[frozenset(batch[0].regulator.states)] = self._reason(
                batch[0], self._verdict
            )
        else:
            self._add(batch[: len(batch) // 2])
            self._add(batch[len(batch) // 2 :])

    def _simplify(self) -> None:
        """The standard law reads better and can be reused, so take it wherever it is enough."""
        if self._course is None:
            return
        for held in (math.inf, 2 * self._tolerance, self._tolerance / 2):
            plainer = self._plain_below(list(self.plan), held)
            plan = {
                c: STANDARD if STANDARD in (method, plainer[c]) else method
                for c, method in self.plan.items()
            }
            if plan == self.plan or self._passes(plan):
                return

    def _reason(self, candidate: Candidate, verdict: Verdict) -> str:
        if math.isinf(verdict.error) or self._course is None:
            return verdict.detail
        estimate = self._estimates[candidate]
        if CONSERVING not in candidate.methods and estimate.held > estimate.lag:
            cause = (
                f"holds too much ligand for the standard law: up to {estimate.held:.3g} times "
                f"as much {estimate.held_ligand} as is free"
            )
            if candidate.not_conserving:
                cause += f"; and it has no conserving law, since {candidate.not_conserving}"
        else:
            cause = slowness(self._network, candidate.law, self._course, estimate)
        return f"{cause}; {verdict.detail}"

    def skipped(self) -> list[Skip]:
        """Each listed regulator that the plan leaves, in whole or in part, with its reason."""
        claims = self._claims()
        gone = {state for candidate in self.plan for state in candidate.regulator.eliminated}
        part_of = {state: part for part in self._findings.parts for state in part.eliminated}
        skips = []
        for regulator in self._findings.regulators:
            left = [state for state in regulator.eliminated if state not in gone]
            parts = [part_of[state] for state in left if state in part_of and not regulator.closed]
            reasons = (self._reasons.get(frozenset(each.states)) for each in [regulator, *parts])
            rival = claims.rival(regulator)
            otherwise = (
                f"overlaps {rival.id}, which was reduced"
                if rival
                else "not tried: the search reached its limit"
            )
            if left or (regulator.closed and rival and rival.states != regulator.states):
                skips.append(
                    Skip(regulator.id, regulator.states, next(filter(None, reasons), otherwise))
                )
        return skips + self._findings.rejected
