"""Choosing what to reduce: as many variables as the tolerance allows, with few simulations."""

from __future__ import annotations

import contextlib
import logging
import math

from flowlaw.errors import LimitError, RegulatorError
from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.selection import reasons
from flowlaw.selection.candidates import Candidate, Candidates, Claims, Plan
from flowlaw.selection.estimates import Estimate, estimate_at_start, estimate_on_runs
from flowlaw.selection.fast_groups import fast_groups
from flowlaw.selection.skips import left_over
from flowlaw.selection.trials import OutOfTrials, Trials, Verdict
from flowlaw.simulation.result import EARLY

_LOG = logging.getLogger(__name__)
# A lag of this many tolerances leaves no hope for the states, so it gets no simulation.
_HOPELESS_LAG = 2
# Another simulator's last digits must not put the result over the tolerance.
_MARGIN = 0.99
# Less than this share of the tolerance is not worth conserving.
_NEGLIGIBLE = 0.01
# How many regulators that lag only early are simulated, to tell from when their law holds.
_EXPLAINED = 2
_MOST_GROUPS_LOOKED_AT = 300
# About half of all candidates fail, so halving a batch this small costs more than trying each.
_ONE_BY_ONE = 4
# A batch that is this many tolerances off is split, with no second try under the conserving law.
_FAR_OFF = 3


class Search:
    """Greedy, and deterministic: try all that looks good at once, and halve what fails.

    With no checker, nothing is simulated, and only enzymes and promoters are taken.
    """

    def __init__(
        self, candidates: Candidates, findings: Findings, trials: Trials, tolerance: float
    ) -> None:
        self._candidates, self._findings, self._trials = candidates, findings, trials
        self._network, self._tolerance = candidates.network, tolerance
        self._references = trials.checker.references if trials.checker else []
        # Where the states are not compared, their lag proves nothing.
        self._is_observing = any(r.experiment.observed is not None for r in self._references)
        self._variables = set(self._network.species_among(self._network.moving))
        self._derived: dict[tuple[object, ...], Candidate | None] = {}
        self._estimates: dict[Candidate, Estimate] = {}
        self._reasons: dict[frozenset[str], str] = {}
        self._lagging_early: list[Candidate] = []
        self._failed_at_once: list[Candidate] = []
        self._saved = 0
        self.plan: Plan = {}

    def run(self) -> Plan:
        closed = [regulator for regulator in self._findings.regulators if regulator.closed]
        with contextlib.suppress(OutOfTrials):
            self._take_from([r for r in closed if r.kind != "pool"])
            self._take_from([*self._findings.parts, *self._fast_groups()])
            self._take_competitors()
            self._take_from([r for r in closed if r.kind == "pool"])
            self._simplify()
            self._drop_pools()
            self._explain_early_lags()
        return self.plan

    def left_over(self) -> tuple[list[Skip], list[Skip]]:
        return left_over(self._findings, [c.regulator for c in self.plan], self._reasons)

    def _claims(self) -> Claims:
        return Claims(candidate.regulator for candidate in self.plan)

    def _refuse(self, regulator: Regulator, reason: str) -> None:
        _LOG.debug("%s: %s", regulator.id, reason)
        self._reasons[frozenset(regulator.states)] = reason

    def _estimate(self, regulator: Regulator) -> Candidate:
        network = self._network
        if not self._references and KIND_ORDER[regulator.kind] > 0:
            raise RegulatorError(
                f"a {regulator.kind} is only reduced under the check, or when named"
            )
        if regulator.kind == "pool" and self._variables.issubset(regulator.eliminated):
            raise RegulatorError(reasons.WHOLE_MODEL)
        candidate = self._candidates.of(regulator)
        if self._references:
            estimate = estimate_on_runs(network, candidate.law, self._references, self._tolerance)
            if not estimate.total:
                raise RegulatorError(reasons.NONE_OF_IT)
            if estimate.is_switched_off:
                raise RegulatorError(reasons.SWITCHED_OFF)
        else:
            estimate = estimate_at_start(network, candidate.law)
            for event in network.events:
                if read := network.inputs(*event.expressions).intersection(regulator.eliminated):
                    raise RegulatorError(
                        f"event {event.id} reads its state {min(read)}, so it is only reduced under the check"
                    )
        self._estimates[candidate] = estimate
        return candidate

    def _candidate(self, regulator: Regulator) -> Candidate | None:
        key = regulator.states, regulator.closed
        if key not in self._derived:
            self._derived[key] = None
            try:
                self._derived[key] = self._estimate(regulator)
            except (RegulatorError, LimitError) as error:
                self._refuse(regulator, str(error))
        return self._derived[key]

    def _fast_groups(self) -> list[Regulator]:
        """Of groups with the same complexes, that of the scarcest root, which is the strictest."""

        def keeps_up(group: Regulator) -> bool:
            candidate = self._candidate(group) if len(self._derived) < most else None
            return candidate is not None and self._lag(candidate) <= self._tolerance

        most, claims = len(self._derived) + _MOST_GROUPS_LOOKED_AT, self._claims()
        known = {frozenset(part.eliminated) for part in self._findings.parts}
        groups: dict[frozenset[str], Candidate] = {}
        for regulator in self._findings.regulators if self._references else ():
            for group in fast_groups(
                self._network, regulator, self._references[0], claims, keeps_up
            ):
                key, candidate = frozenset(group.eliminated), self._candidate(group)
                if candidate is not None and key not in known:
                    rivals = [groups.get(key, candidate), candidate]
                    groups[key] = min(rivals, key=lambda each: self._estimates[each].total)
        return [candidate.regulator for candidate in groups.values()]

    def _lag(self, candidate: Candidate) -> float:
        # Rounded, so that the last digits of a simulation never decide the order.
        return float(f"{self._estimates[candidate].lag.buffered:.3g}")

    def _risk(self, candidate: Candidate) -> float:
        held = 0 if candidate.most else min(self._estimates[candidate].most_held, 1)
        return max(round(self._lag(candidate), 6), round(held, 6))

    def _take_from(self, regulators: list[Regulator]) -> None:
        """Add those that look good, and then try those that are not hopeless."""
        claims, good, risky = self._claims(), [], []
        for regulator in (r for r in regulators if not claims.rival(r)):
            if (candidate := self._candidate(regulator)) is None:
                continue
            estimate = self._estimates[candidate]
            if self._lag(candidate) > _HOPELESS_LAG * self._tolerance and not self._is_observing:
                self._refuse(regulator, reasons.hopeless(candidate, estimate))
                if estimate.lag.lasts < EARLY and regulator in self._findings.regulators:
                    self._lagging_early.append(candidate)
            elif self._risk(candidate) <= self._tolerance:
                good.append(candidate)
            else:
                risky.append(candidate)
        self._take(good)
        self._take(risky)

    def _take(self, candidates: list[Candidate]) -> None:
        """Add what passes, in batches that do not overlap, the largest regulators first."""

        def priority(c: Candidate) -> tuple[int, int]:
            return KIND_ORDER[c.regulator.kind], -len(c.regulator.eliminated)

        queue = sorted(candidates, key=priority)
        while queue:
            claims, later = self._claims(), []
            batch: Plan = {}
            for candidate in queue:
                if claims.rival(candidate.regulator):
                    later.append(candidate)
                elif (conserved := self._wish(candidate, batch)) is not None:
                    claims.add(candidate.regulator)
                    batch[candidate] = conserved
            if not batch:
                return
            self._add(sorted(batch.items(), key=lambda item: self._risk(item[0])))
            queue = later

    def _conserved(self, candidate: Candidate, share: float) -> frozenset[str]:
        """The ligands of which it holds this share. Each costs an open regulator a variable."""
        held = self._estimates[candidate].held
        much = frozenset(name for name in candidate.most if held.get(name, 0) >= share)
        return candidate.most if much and candidate.regulator.closed else much | candidate.least

    def _saves(self, plan: Plan) -> int:
        try:
            return self._candidates.variables_saved(plan)
        except (RegulatorError, LimitError):
            return len(self._network.species)  # Its trial will give the reason.

    def _wish(self, candidate: Candidate, batch: Plan) -> frozenset[str] | None:
        """What it should conserve, or None if it would then save no variable."""
        conserved = self._conserved(candidate, self._tolerance)
        if candidate.regulator.closed:
            return conserved
        others = {
            c: held for c, held in (self.plan | batch).items() if held or not c.regulator.closed
        }
        before = self._saves(others)
        for each in dict.fromkeys(
            [conserved, candidate.least if self._is_observing else conserved]
        ):
            if self._saves(others | {candidate: each}) > before:
                return each
        self._refuse(candidate.regulator, reasons.NO_FEWER_VARIABLES)
        return None

    def _try(self, plan: Plan, least_saved: int) -> Verdict:
        """Judge the plan, and adopt it if it passes."""
        saved = self._saves(plan)
        if saved < least_saved:
            return Verdict(obstacle=reasons.NO_FEWER_VARIABLES)
        verdict = self._trials.judge(plan)
        if verdict.error <= _MARGIN * self._tolerance:
            self.plan, self._saved = plan, saved
        return verdict

    def _options(self, batch: Plan) -> list[Plan]:
        """The batch as it wishes; then with all that holds anything conserving it."""
        hopeful = self.plan | batch
        careful = {
            c: held | self._conserved(c, _NEGLIGIBLE * self._tolerance)
            for c, held in hopeful.items()
        }
        if self._saves(careful) <= self._saved:
            careful = {c: careful[c] if c.regulator.closed else hopeful[c] for c in hopeful}
        return [hopeful] if careful == hopeful else [hopeful, careful]

    def _add(self, members: list[tuple[Candidate, frozenset[str]]]) -> None:
        batch, tried = dict(members), []
        for plan in self._options(batch):
            tried.append((plan, self._try(plan, self._saved + 1)))
            if self.plan is plan:
                return
            blamed = [c for c in batch if tried[-1][1].worst_id in c.regulator.eliminated]
            if blamed and self._lag(blamed[0]) > self._tolerance:
                break  # No account of its ligands would mend that.
            if len(batch) > 1 and tried[-1][1].error > _FAR_OFF * self._tolerance:
                break
        if len(batch) == 1:
            self._give_up(members[0][0], tried)
            return
        if blamed:
            parts = [
                [m for m in members if (m[0] in blamed) == is_last] for is_last in (False, True)
            ]
        elif len(members) <= _ONE_BY_ONE:
            parts = [[member] for member in members]
        else:
            parts = [members[: len(members) // 2], members[len(members) // 2 :]]
        for part in parts:
            self._add(part)

    def _give_up(self, candidate: Candidate, tried: list[tuple[Plan, Verdict]]) -> None:
        """Try the standard law if the conserving one cannot be written; else find the reason."""
        (plan, verdict), obstacle = tried[-1], tried[-1][1].obstacle
        if obstacle:
            plan = self.plan | {candidate: candidate.least}
            verdict = self._try(plan, self._saved + 1)
            if self.plan is plan:
                return
        check = None if verdict.obstacle else self._trials.of(plan).check
        if check is None:
            self._refuse(candidate.regulator, verdict.obstacle or obstacle)
            return
        estimate, allowed = self._estimates[candidate], _MARGIN * self._tolerance
        if check.worst.is_worst_in_opening:
            self._failed_at_once.append(candidate)
        self._refuse(
            candidate.regulator,
            reasons.over_tolerance(
                self._network, candidate, plan[candidate], estimate, check, allowed, obstacle
            ),
        )

    def _take_competitors(self) -> None:
        """A law fills its complexes at once, ahead of a competitor that is left. So try all together."""
        share = _NEGLIGIBLE * self._tolerance
        failed = [*self._failed_at_once, *self._lagging_early] if self._failed_at_once else []
        # A competitor's filling can itself be what a regulator seems to lag behind.
        for candidates in (failed, [c for c in failed if self._lag(c) <= self._tolerance]):
            claims, plan = self._claims(), dict(self.plan)
            for candidate in candidates:
                if not claims.rival(candidate.regulator):
                    claims.add(candidate.regulator)
                    plan[candidate] = candidate.least
            if len(plan) > len(self.plan) + 1:
                careful = {c: held | self._conserved(c, share) for c, held in plan.items()}
                self._try(careful, self._saved + 1)

    def _simplify(self) -> None:
        """The standard law reads better and can be reused, so take it wherever it is enough."""
        if not self._references:
            return
        for share in (math.inf if self._is_observing else 4, 2, 0.5):
            plan = {
                c: held & self._conserved(c, share * self._tolerance)
                for c, held in self.plan.items()
            }
            if plan == self.plan:
                return
            self._try(plan, self._saved)
            if self.plan is plan:
                return

    def _drop_pools(self) -> None:
        """Each pool is a variable, and an output may not depend on what is held of its ligand."""
        if not self._is_observing:
            return
        most_held: dict[str, float] = {}
        for candidate, conserved in self.plan.items():
            for name in conserved - candidate.least:
                share = self._estimates[candidate].held.get(name, 0)
                most_held[name] = max(round(share, 6), most_held.get(name, 0))
        for name in sorted(most_held, key=lambda name: (most_held[name], name)):
            plan = {c: held - {name} | c.least for c, held in self.plan.items()}
            self._try(plan, self._saved + 1)

    def _explain_early_lags(self) -> None:
        claims = self._claims()
        for candidate in [c for c in self._lagging_early if not claims.rival(c.regulator)][
            :_EXPLAINED
        ]:
            if not self._claims().rival(candidate.regulator):
                conserved = self._conserved(candidate, _NEGLIGIBLE * self._tolerance)
                if self._saves(self.plan | {candidate: conserved}) > self._saved:
                    self._add([(candidate, conserved)])
