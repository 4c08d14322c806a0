"""Choosing what to reduce: as many variables as the tolerance allows, with few simulations.

The search is greedy and deterministic. Each step takes a plan, and returns it or a better one.
"""

from __future__ import annotations

import logging
import math
from collections import Counter
from collections.abc import Sequence

from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Candidate, Candidates, Plan
from flowlaw.selection.fast_groups import fast_groups
from flowlaw.selection.growth import Grower, claims_of
from flowlaw.selection.judge import Judge
from flowlaw.selection.skips import left_over
from flowlaw.selection.survey import Survey
from flowlaw.simulation.reference import Reference

_LOG = logging.getLogger(__name__)
# Each group needs a law and an estimate, and a large pool has thousands.
_MOST_GROUPS_LOOKED_AT = 300
# How many regulators that lag only early get a trial, which also tells from when their law holds.
_MOST_EARLY_LAGS_TRIED = 2
# In tolerances: a ligand of which less is held is tried as free, with the boldest bound first.
_SHARES_TRIED_AS_FREE = (4, 2, 0.5)


def _fitting(plan: Plan, candidates: list[Candidate]) -> Plan:
    """Return those that overlap neither the plan nor each other, conserving as little as they may."""
    claims, batch = claims_of(plan), {}
    for candidate in candidates:
        if not claims.rival(candidate.regulator):
            claims.add(candidate.regulator)
            batch[candidate] = candidate.least
    return batch


class Search:
    """The search in one model. With no `references`, nothing is simulated."""

    def __init__(
        self,
        candidates: Candidates,
        findings: Findings,
        references: Sequence[Reference],
        judge: Judge,
        tolerance: float,
    ) -> None:
        self._network, self._findings, self._tolerance = candidates.network, findings, tolerance
        self._survey = Survey(candidates, references, tolerance)
        self._grower = Grower(candidates, self._survey, judge, tolerance)

    def run(self) -> Plan:
        """Return the best plan that passed before the steps, or the budget, ran out."""
        plan: Plan = {}
        for step in (
            self._add_closed_regulators,
            self._add_open_and_fast_parts,
            self._add_competitors_together,
            self._add_pools,
            self._prefer_standard_laws,
            self._drop_bound_species,
            self._try_early_lags,
        ):
            if self.cut_short:
                break
            before, plan = plan, step(plan)
            _LOG.debug("%s: %s", step.__name__, "no gain" if plan == before else "a better plan")
        return plan

    @property
    def cut_short(self) -> str:
        """The warning for a search that met its budget, or ""."""
        return self._grower.budget.cut_short

    def left_over(self, plan: Plan) -> tuple[list[Skip], list[Skip]]:
        """Return the regulators that the plan leaves whole, and those that it leaves in part."""
        return left_over(self._findings, [c.regulator for c in plan], self._survey.reasons)

    def _add_closed_regulators(self, plan: Plan) -> Plan:
        """Return the plan with the closed enzymes, promoters and binders that pass."""
        closed = [r for r in self._findings.regulators if r.closed and r.kind != "pool"]
        return self._grower.with_any_of(plan, closed)

    def _add_open_and_fast_parts(self, plan: Plan) -> Plan:
        """Return the plan with the open regulators, and the fast groups of slow ones, that pass."""
        return self._grower.with_any_of(plan, [*self._findings.parts, *self._fast_groups(plan)])

    def _add_pools(self, plan: Plan) -> Plan:
        """Return the plan with the pools that pass. They come last, as their laws read worst."""
        pools = [r for r in self._findings.regulators if r.closed and r.kind == "pool"]
        return self._grower.with_any_of(plan, pools)

    def _fast_groups(self, plan: Plan) -> list[Regulator]:
        """Return the fast subgroups. If two eliminate the same complexes, keep the smaller total."""
        survey = self._survey
        if not survey.references:
            return []
        most, claims = len(survey) + _MOST_GROUPS_LOOKED_AT, claims_of(plan)

        def keeps_up(group: Regulator) -> bool:
            candidate = survey.candidate(group) if len(survey) < most else None
            return candidate is not None and survey.lag(candidate) <= self._tolerance

        known = {frozenset(part.eliminated) for part in self._findings.parts}
        groups: dict[frozenset[str], Candidate] = {}
        for regulator in self._findings.regulators:
            found = fast_groups(self._network, regulator, survey.references[0], claims, keeps_up)
            for group in found:
                key, candidate = frozenset(group.eliminated), survey.candidate(group)
                if candidate is not None and key not in known:
                    rivals = [groups.get(key, candidate), candidate]
                    groups[key] = min(rivals, key=lambda each: survey.estimates[each].total)
        return [member.regulator for member in self._found_in_all_alike(list(groups.values()))]

    def _found_in_all_alike(self, groups: list[Candidate]) -> list[Candidate]:
        """Return the fast groups, but for those that are fast in only some of a set of alike parts."""
        if not groups:
            return []
        colour = self._survey.likeness.of_species
        counts = Counter(map(colour, self._network.species))
        kept = []
        for members in self._survey.alike(groups):
            if len(members) >= min(counts[colour(state)] for state in members[0].regulator.states):
                kept += members
        return [group for group in groups if group in kept]

    def _lagging_early(self) -> list[Candidate]:
        listed = self._findings.regulators
        return [c for c in self._grower.lagging_early if c.regulator in listed]

    def _add_competitors_together(self, plan: Plan) -> Plan:
        """Return the plan with the regulators that failed alone, if they pass together.

        Reducing one of them lets it bind a shared ligand too early, ahead of the others.
        """
        grower = self._grower
        if not grower.failed_in_opening:
            return plan
        # A competitor's filling can itself be what a regulator seems to lag behind.
        failed = [*grower.failed_in_opening, *self._lagging_early()]
        fast = [c for c in failed if self._survey.lag(c) <= self._tolerance]
        for competitors in (failed, fast):
            together = plan | _fitting(plan, competitors)
            if len(together) > len(plan) + 1:
                together = grower.conserving_all(together)
                if grower.accepts(together, grower.saved(plan) + 1):
                    plan = together
        return plan

    def _prefer_standard_laws(self, plan: Plan) -> Plan:
        """Return the plan with the standard law wherever that is enough: it reads better."""
        if not self._survey.references:
            return plan
        boldest, *others = _SHARES_TRIED_AS_FREE
        for share in (math.inf if self._grower.is_observing else boldest, *others):
            plainer = {
                candidate: held & self._survey.ligands_held(candidate, share * self._tolerance)
                for candidate, held in plan.items()
            }
            if plainer == plan or self._grower.accepts(plainer, self._grower.saved(plan)):
                return plainer
        return plan

    def _drop_bound_species(self, plan: Plan) -> Plan:
        """Return the plan without each bound species that the observed outputs do not need."""
        if not self._grower.is_observing:
            return plan
        most_held: dict[str, float] = {}
        for candidate, conserved in plan.items():
            for name in conserved - candidate.least:
                share = self._survey.estimates[candidate].held.get(name, 0)
                most_held[name] = max(round(share, 6), most_held.get(name, 0))
        alike: dict[int, set[str]] = {}
        for name in sorted(most_held, key=lambda name: (most_held[name], name)):
            alike.setdefault(self._survey.likeness.of_species(name), set()).add(name)
        for names in alike.values():
            smaller = {c: held - names | c.least for c, held in plan.items()}
            if self._grower.accepts(smaller, self._grower.saved(plan) + 1):
                plan = smaller
        return plan

    def _try_early_lags(self, plan: Plan) -> Plan:
        """Return the plan with those that pass of the regulators that seem to lag only early on.

        Few do. But their trial gives the skip its real error, and the time from which the law holds.
        """
        grower, claims = self._grower, claims_of(plan)
        free = [c for c in self._lagging_early() if not claims.rival(c.regulator)]
        for members in self._survey.alike(free)[:_MOST_EARLY_LAGS_TRIED]:
            batch = grower.conserving_all(_fitting(plan, members))
            if grower.saved(plan | batch) > grower.saved(plan):
                plan = grower.with_batch(plan, batch)
        return plan
