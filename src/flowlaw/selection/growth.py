"""Growing a plan: try all that looks good at once, and split a batch that fails."""

from __future__ import annotations

from dataclasses import dataclass

from flowlaw.errors import LimitError, RegulatorError
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.selection import reasons
from flowlaw.selection.candidates import Candidate, Candidates, Claims, Plan
from flowlaw.selection.judge import Budget, Judge, Verdict
from flowlaw.selection.reasons import Reason
from flowlaw.selection.survey import Survey
from flowlaw.simulation.result import EARLY

# A lag of this many tolerances leaves no hope for the states, so it gets no simulation.
_HOPELESS_LAG = 2
# A trial must be within this share of the tolerance, or another simulator's last digits could fail it.
_MARGIN = 0.99
# Less than this share of the tolerance is not worth conserving.
_NEGLIGIBLE = 0.01
# About half of all candidates fail, so halving a batch this small costs more than trying each.
_ONE_BY_ONE = 4
# A batch that is this many tolerances off is split, with no second try under the conserving law.
_FAR_OFF = 3


def claims_of(plan: Plan) -> Claims:
    """Return the states and reactions that a plan has taken."""
    return Claims(candidate.regulator for candidate in plan)


def _split(sets: list[list[Candidate]], suspects: list[Candidate]) -> list[list[Candidate]]:
    """Return the parts in which to try a batch again, the suspects last. Alike ones stay together."""
    if suspects:
        others = [members for members in sets if suspects[0] not in members]
        blamed = [members for members in sets if suspects[0] in members]
        parts = [others, blamed]
    elif len(sets) <= _ONE_BY_ONE:
        parts = [[members] for members in sets]
    else:
        parts = [sets[: len(sets) // 2], sets[len(sets) // 2 :]]
    return [[member for members in part for member in members] for part in parts]


@dataclass
class Grower:
    """Makes plans larger. Each method returns the plan that it was given if nothing passes."""

    candidates: Candidates
    survey: Survey
    judge: Judge
    tolerance: float

    def __post_init__(self) -> None:
        self.budget = Budget(self.judge)
        self._asked = reasons.Asked.of(self.survey.references, self.tolerance)
        # Where the states are not compared, their lag proves nothing.
        self.is_observing = "observe" in self._asked.used
        # Those that were left with no trial since they lag early on, and those that failed at once.
        self.lagging_early: list[Candidate] = []
        self.failed_in_opening: list[Candidate] = []
        self._saved: dict[object, int] = {}

    def saved(self, plan: Plan) -> int:
        """Return how many variables the plan saves; many, if only a trial can say why it is none."""
        key = frozenset(plan.items())
        if key not in self._saved:
            try:
                self._saved[key] = self.candidates.variables_saved(plan)
            except (RegulatorError, LimitError):
                self._saved[key] = len(self.candidates.network.species)
        return self._saved[key]

    def _passes(self, verdict: Verdict) -> bool:
        return verdict.error <= _MARGIN * self.tolerance

    def _verdict(self, plan: Plan, least_saved: int) -> Verdict:
        if self.saved(plan) < least_saved:
            return Verdict(obstacle=Reason("no-fewer-variables"))
        return self.budget.verdict(plan) or Verdict(obstacle=Reason("not-tried"))

    def accepts(self, plan: Plan, least_saved: int) -> bool:
        """Return whether the plan saves so many variables, and passes."""
        return self._passes(self._verdict(plan, least_saved))

    def with_any_of(self, plan: Plan, regulators: list[Regulator]) -> Plan:
        """Return the plan with those that pass: first the ones that look good, and then the risky."""
        survey, claims, good, risky = self.survey, claims_of(plan), [], []
        found = (survey.candidate(each) for each in regulators if not claims.rival(each))
        candidates = [candidate for candidate in found if candidate is not None]
        survey.even_out(candidates)
        for candidate in candidates:
            estimate = survey.estimates[candidate]
            if survey.lag(candidate) > _HOPELESS_LAG * self.tolerance and not self.is_observing:
                survey.refuse(
                    candidate.regulator, reasons.hopeless(candidate, estimate, self._asked)
                )
                if estimate.lag.lasts < EARLY:
                    self.lagging_early.append(candidate)
            elif survey.risk(candidate) <= self.tolerance:
                good.append(candidate)
            else:
                risky.append(candidate)
        return self._in_batches(self._in_batches(plan, good), risky)

    def _in_batches(self, plan: Plan, candidates: list[Candidate]) -> Plan:
        """Return the plan with what passes, in batches that do not overlap, the largest first."""

        def priority(candidate: Candidate) -> tuple[int, int]:
            return KIND_ORDER[candidate.regulator.kind], -len(candidate.regulator.eliminated)

        queue = sorted(candidates, key=priority)
        while queue and not self.budget.cut_short:
            claims, later = claims_of(plan), []
            batch: Plan = {}
            for candidate in queue:
                if claims.rival(candidate.regulator):
                    later.append(candidate)
                elif (conserved := self._ligands_to_conserve(plan | batch, candidate)) is not None:
                    claims.add(candidate.regulator)
                    batch[candidate] = conserved
            if not batch:
                break
            batch = self._without_lone_halves(batch, queue, later)
            safest_first = sorted(batch, key=self.survey.risk)
            if batch:
                plan = self.with_batch(plan, {member: batch[member] for member in safest_first})
            queue = later
        return plan

    def _without_lone_halves(
        self, batch: Plan, queue: list[Candidate], later: list[Candidate]
    ) -> Plan:
        """Return the batch without those whose like would save no variable, and so was left."""
        kept = dict(batch)
        for members in self.survey.alike(queue):
            if any(member not in batch and member not in later for member in members):
                for member in members:
                    if kept.pop(member, None) is not None:
                        self.survey.refuse(member.regulator, Reason("no-fewer-variables"))
        return kept

    def _ligands_to_conserve(self, plan: Plan, candidate: Candidate) -> frozenset[str] | None:
        """Return what it should conserve beside the plan, or None if it would then save no variable."""
        conserved = self.survey.ligands_held(candidate, self.tolerance)
        if candidate.regulator.closed:
            return conserved
        others = {c: held for c, held in plan.items() if held or not c.regulator.closed}
        options = [conserved, candidate.least] if self.is_observing else [conserved]
        for option in options:
            if self.saved(others | {candidate: option}) > self.saved(others):
                return option
        self.survey.refuse(candidate.regulator, Reason("no-fewer-variables"))
        return None

    def conserving_all(self, plan: Plan) -> Plan:
        """Return the plan with every regulator conserving each ligand that it holds at all."""
        share = _NEGLIGIBLE * self.tolerance
        return {c: held | self.survey.ligands_held(c, share) for c, held in plan.items()}

    def _options(self, plan: Plan, batch: Plan) -> list[Plan]:
        """Return the plan with the batch as it is, and then with more conserved."""
        hopeful = plan | batch
        careful = self.conserving_all(hopeful)
        if self.saved(careful) <= self.saved(plan):
            careful = {c: careful[c] if c.regulator.closed else hopeful[c] for c in hopeful}
        return [hopeful] if careful == hopeful else [hopeful, careful]

    def with_batch(self, plan: Plan, batch: Plan) -> Plan:
        """Return the plan with the whole batch if that passes, and else with the parts that do."""
        sets = self.survey.alike(batch)
        for tried in self._options(plan, batch):
            verdict = self._verdict(tried, self.saved(plan) + 1)
            if self._passes(verdict):
                return tried
            if self.budget.cut_short:
                return plan
            suspects = [c for c in batch if verdict.worst_id in c.regulator.eliminated]
            if suspects and self.survey.lag(suspects[0]) > self.tolerance:
                break  # No account of its ligands would mend that.
            if len(sets) > 1 and verdict.error > _FAR_OFF * self.tolerance:
                break
        if len(sets) == 1:
            return self._last_try(plan, sets[0], tried, verdict)
        for part in _split(sets, suspects):
            plan = self.with_batch(plan, {member: batch[member] for member in part})
        return plan

    def _last_try(self, plan: Plan, alike: list[Candidate], tried: Plan, verdict: Verdict) -> Plan:
        """Return the plan with the standard law, if that passes where no conserving one can be written."""
        obstacle = verdict.obstacle
        if obstacle:
            tried = plan | {candidate: candidate.least for candidate in alike}
            verdict = self._verdict(tried, self.saved(plan) + 1)
            if self._passes(verdict):
                return tried
        check = None if verdict.obstacle else self.judge.whole_check(tried)
        for candidate in alike:
            if check is None:
                reason = verdict.obstacle or obstacle or Reason("stops-early")
            else:
                failure = reasons.Failure(
                    check, _MARGIN * self.tolerance, tried[candidate], obstacle
                )
                estimate, network = self.survey.estimates[candidate], self.candidates.network
                reason = reasons.over_tolerance(network, candidate, estimate, failure, self._asked)
            self.survey.refuse(candidate.regulator, reason)
        if check is not None and check.worst.is_worst_in_opening:
            self.failed_in_opening += alike
        return plan
