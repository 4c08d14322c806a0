"""The search for a stochastic reduction: screen, try all, then add what passes, busiest first."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from flowlaw.errors import RegulatorError, UnsupportedError
from flowlaw.network.detection import Findings, Skip
from flowlaw.network.regulator import Regulator
from flowlaw.noise.linear_noise import NoiseChange
from flowlaw.noise.parts import Part, taken_apart
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.selection import stochastic_reasons as reasons
from flowlaw.selection.candidates import Claims
from flowlaw.selection.reasons import Reason
from flowlaw.selection.skips import left_over
from flowlaw.selection.stochastic_parts import alike, fast_groups, part_of
from flowlaw.selection.stochastic_trials import NoiseBench, NoiseTrial
from flowlaw.simulation.ensemble_reference import Reference

# The screen is within a point or two where counts are large, and far off where they are small. So it
# spares the runs only of a regulator that it finds this many tolerances off.
_SCREENED_OUT = 2.0
# A reduction must promise this much speed, since the cost of an event is only estimated.
_LEAST_SPEED_UP = 1.25
# A regulator must spare this share of the events that would be left.
_LEAST_SHARE = 0.05
_MOST_TRIALS = 16
_MOST_GROUPINGS = 3
# Trying less of a regulator does not help against these.
_FINAL_CODES = ("over-budget", "undecided", "cannot-simulate", "not-tried", "no-gain")


class NoiseSearch:
    """Chooses what to average over. `reasons` then says why each other regulator was left."""

    def __init__(
        self,
        bench: NoiseBench,
        findings: Findings,
        references: Sequence[Reference],
        assumption: Assumption,
        tolerance: float,
    ) -> None:
        self._bench, self._findings, self._references = bench, findings, references
        self._network, self._assumption, self._tolerance = (
            bench.source.network,
            assumption,
            tolerance,
        )
        # Each pool that is not tried, with a regulator that has some of its states.
        self._pools: dict[Regulator, str] = {}
        self._best: NoiseTrial | None = None
        self.reasons: dict[frozenset[str], Reason] = {}

    @property
    def _plan(self) -> tuple[Part, ...]:
        return self._best.parts if self._best else ()

    def _leave(self, parts: Sequence[Part], reason: Reason) -> None:
        self.reasons |= {frozenset(part.regulator.states): reason for part in parts}

    def _candidates(self) -> list[Part]:
        """Return the enzymes, promoters and binders, and the pools that share no state with them."""
        listed, parts = self._findings.regulators, []
        owners = {state: each.id for each in listed if each.kind != "pool" for state in each.states}
        for regulator in listed:
            shared = [owners[state] for state in regulator.states if state in owners]
            if regulator.kind == "pool" and shared:
                self._pools[regulator] = shared[0]
                continue
            try:
                part = part_of(self._network, regulator, self._assumption)
                if part.copies == 0:
                    raise RegulatorError("there is none of it", code="none-of-it")
            except RegulatorError as error:
                self.reasons[frozenset(regulator.states)] = Reason.of(error)
            else:
                parts.append(part)
        return parts

    def _events_saved(self, parts: Sequence[Part]) -> float:
        """Return about how many events of the first run these parts would spare."""
        events = self._references[0].course.events
        # Of a reversible turnover, only the whole cycles are left.
        steps = (s for p in parts for s in p.regulator.steps if s.reversible or not p.net(s))
        return float(f"{sum(events[name] for step in steps for name in step.reactions):.4g}")

    def _screened(self, parts: Sequence[Part]) -> NoiseChange:
        changes = (reference.screen.change(parts) for reference in self._references)
        return max(changes, key=lambda change: abs(change.share))

    def _passes_screen(self, parts: Sequence[Part]) -> bool:
        """Return whether these are worth a check. The master equation is cheap enough to need no screen."""
        is_checked = self._bench.checker is not None
        if self._bench.checker is not None and self._bench.checker.is_exact:
            return True
        change = self._screened(parts)
        # The screen counts every crossing of a reversible turnover, and the law only whole cycles.
        recrosses = any(
            step.reversible and p.net(step) for p in parts for step in p.regulator.steps
        )
        limit = self._tolerance * (_SCREENED_OUT if is_checked else 1)
        if change.share < -limit or (change.share > limit and not recrosses):
            self._leave(parts, reasons.own_noise(change))
            return False
        return True

    def _is_worth_it(self, parts: Sequence[Part], beside: Sequence[Part]) -> bool:
        """Return whether these spare enough events to pay for their formulas, and for their check."""
        events, saved = self._references[0].events, self._events_saved(parts)
        if saved >= _LEAST_SHARE * (
            events - self._events_saved(list(dict.fromkeys([*beside, *parts])))
        ):
            return True
        unexplained = [
            part for part in parts if frozenset(part.regulator.states) not in self.reasons
        ]
        self._leave(unexplained, reasons.few_events(saved / events))
        return False

    def _can_be_written(self, parts: Sequence[Part]) -> bool:
        try:
            self._bench.edit(parts)
        except (RegulatorError, UnsupportedError) as error:
            self._leave(parts, Reason.of(error))
            return False
        return True

    def _taken_as_free(self, parts: Sequence[Part]) -> str:
        """Return why a ligand of these parts cannot be counted in a total, if one cannot."""
        needed = self._bench.wishes.needed
        makeup = {state: each for part in self._plan for state, each in part.makeup.items()}
        for ligand in (name for part in parts for name in part.holdable):
            for root in taken_apart({ligand: 1}, makeup):
                if root in needed:
                    return (
                        f"{needed[root]}, so it was taken as free: a rule would give only its mean"
                    )
        return ""

    def _add(self, parts: Sequence[Part]) -> bool:
        """Try these on top of the plan, and keep them if that passes."""
        claims = Claims(part.regulator for part in self._plan)
        for part in parts:
            if rival := claims.rival(part.regulator):
                is_reduced = any(rival is each.regulator for each in self._plan)
                detail = (
                    f"it shares states with {rival.id}, and only one of two alike would be reduced"
                )
                overlap = Reason("overlaps", {"rival": rival.id})
                self._leave(parts, overlap if is_reduced else Reason("alike", {"detail": detail}))
                return False
            claims.add(part.regulator)
        if len(self._bench.trials) >= _MOST_TRIALS:
            self._leave(parts, Reason("not-tried"))
            return False
        try:
            trial = self._bench.trial([*self._plan, *parts])
        except (RegulatorError, UnsupportedError) as error:
            self._leave(parts, Reason.of(error))
            return False
        if trial.passed:
            self._best = trial
            for part in parts:
                self.reasons.pop(frozenset(part.regulator.states), None)
        elif trial.check is not None:
            why = reasons.failed(trial.check, self._screened(parts), self._taken_as_free(parts))
            self._leave(parts, why)
        elif trial.failure is not None:
            self._leave(parts, trial.failure)
        return trial.passed

    def _together(self, classes: list[list[Part]]) -> list[Part]:
        """Return as many of the classes as do not overlap, the earlier ones first."""
        chosen: list[Part] = []
        for members in classes:
            claims = Claims(part.regulator for part in chosen)
            for part in members:
                if claims.rival(part.regulator):
                    break
                claims.add(part.regulator)
            else:
                chosen += members
        return chosen

    def _is_final(self, part: Part) -> bool:
        reason = self.reasons.get(frozenset(part.regulator.states))
        return part in self._plan or (reason is not None and reason.code in _FINAL_CODES)

    def _add_fast_groups(self, members: list[Part]) -> None:
        """Try only the fast parts of regulators that failed whole."""
        course = self._references[0].course
        ways = zip(*(fast_groups(part, course, self._assumption) for part in members), strict=False)
        groupings = ([group for groups in way for group in groups] for way in ways)
        promising = (
            parts
            for parts in groupings
            if self._is_worth_it(parts, self._plan) and self._passes_screen(parts)
        )
        for parts in itertools.islice(promising, _MOST_GROUPINGS):
            if self._add(parts):
                return

    def _require_gain(self) -> None:
        if self._best is None:
            return
        if self._best.check is not None:
            ratio = self._best.check.noise.event_ratio
        else:
            events = self._references[0].events
            ratio = events / max(events - self._events_saved(self._plan), 1e-6 * events, 1e-300)
        speed_up = ratio / self._bench.slowdown(self._best)
        if speed_up < _LEAST_SPEED_UP:
            self._leave(self._plan, reasons.no_gain(ratio, speed_up))
            self._best = None

    def run(self) -> NoiseTrial | None:
        """Return the best reduction that passes and runs faster, or None."""
        classes = alike(self._network, self._candidates())
        classes.sort(
            key=lambda members: (members[0].regulator.kind == "pool", -self._events_saved(members))
        )
        hopeful = [
            members
            for members in classes
            if all(self._can_be_written([part]) for part in members)
            and self._passes_screen(members)
        ]
        everything = self._together(hopeful)
        hopeful = [members for members in hopeful if self._is_worth_it(members, everything)]
        if hopeful:
            self._add(self._together(hopeful))
        for members in hopeful:
            if not self._is_final(members[0]) and self._is_worth_it(members, self._plan):
                self._add(members)
        for members in classes:
            if not any(map(self._is_final, members)):
                self._add_fast_groups(members)
        self._require_gain()
        return self._best

    def left_over(self) -> tuple[list[Skip], list[Skip]]:
        """Return the regulators that were left whole, and those that lost only their fast groups."""
        reduced = [part.regulator for part in self._plan]
        for pool, owner in self._pools.items():
            if not Claims(reduced).rival(pool):
                self.reasons[frozenset(pool.states)] = reasons.pool(owner)
        return left_over(self._findings, reduced, self.reasons)
