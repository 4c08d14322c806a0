"""What is known of each regulator before any trial: its law, its estimate, or why it has none."""

from __future__ import annotations

import logging
from collections import Counter
from collections.abc import Hashable, Iterable, Sequence
from dataclasses import replace

from flowlaw.errors import LimitError, RegulatorError
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.selection.candidates import Candidate, Candidates
from flowlaw.selection.estimates import Estimate, estimate_at_start, estimate_on_runs
from flowlaw.selection.likeness import Likeness
from flowlaw.selection.reasons import Reason
from flowlaw.simulation.reference import Reference

_LOG = logging.getLogger(__name__)


class Survey:
    """Looks at each regulator once. With no runs of the full model, it takes enzymes and promoters alone."""

    def __init__(
        self, candidates: Candidates, references: Sequence[Reference], tolerance: float
    ) -> None:
        self._candidates, self._network = candidates, candidates.network
        self.references, self._tolerance = references, tolerance
        self._variables = set(self._network.species_among(self._network.moving))
        self.likeness = Likeness(self._network)
        self._derived: dict[tuple[object, ...], Candidate | None] = {}
        self.estimates: dict[Candidate, Estimate] = {}
        # The last reason against each set of states.
        self.reasons: dict[frozenset[str], Reason] = {}

    def __len__(self) -> int:
        return len(self._derived)

    def refuse(self, regulator: Regulator, reason: Reason) -> None:
        """Note why a regulator is left."""
        _LOG.debug("%s: %s", regulator.id, reason)
        self.reasons[frozenset(regulator.states)] = reason

    def _unchecked(self, regulator: Regulator) -> Candidate | Reason:
        network = self._network
        if KIND_ORDER[regulator.kind] > 0:
            return Reason("needs-check", {"detail": f"it is a {regulator.kind}"})
        candidate = self._candidates.of(regulator)
        for event in network.events:
            if read := network.inputs(*event.expressions).intersection(regulator.eliminated):
                detail = f"event {event.id} reads its state {min(read)}"
                return Reason("needs-check", {"detail": detail})
        self.estimates[candidate] = estimate_at_start(network, candidate.law)
        return candidate

    def _on_runs(self, regulator: Regulator) -> Candidate | Reason:
        if regulator.kind == "pool" and self._variables.issubset(regulator.eliminated):
            return Reason("whole-model")
        candidate = self._candidates.of(regulator)
        estimate = estimate_on_runs(self._network, candidate.law, self.references, self._tolerance)
        if not estimate.total:
            return Reason("none-of-it")
        if estimate.is_switched_off:
            return Reason("switched-off")
        self.estimates[candidate] = estimate
        return candidate

    def candidate(self, regulator: Regulator) -> Candidate | None:
        """Return the regulator with its law, or None with the reason noted."""
        key = regulator.states, regulator.closed
        if key not in self._derived:
            try:
                found = self._on_runs(regulator) if self.references else self._unchecked(regulator)
            except (RegulatorError, LimitError) as error:
                found = Reason.of(error)
            if isinstance(found, Reason):
                self.refuse(regulator, found)
            self._derived[key] = found if isinstance(found, Candidate) else None
        return self._derived[key]

    def alike(self, candidates: Iterable[Candidate]) -> list[list[Candidate]]:
        """Return the candidates in sets of alike ones, which are reduced together or not at all."""
        sets: dict[Hashable, list[Candidate]] = {}
        candidates = list(candidates)
        shapes = Counter(len(candidate.regulator.states) for candidate in candidates)
        for candidate in candidates:
            regulator = candidate.regulator
            is_lone = shapes[len(regulator.states)] == 1
            key = candidate if is_lone else self.likeness.of_regulator(regulator)
            sets.setdefault(key, []).append(candidate)
        return list(sets.values())

    def even_out(self, candidates: Iterable[Candidate]) -> None:
        """Let alike candidates be judged by the worst of their estimates."""
        for members in self.alike(candidates):
            if len(members) == 1:
                continue
            most_held: dict[int, float] = {}
            for member in members:
                for name, share in self.estimates[member].held.items():
                    colour = self.likeness.of_species(name)
                    most_held[colour] = max(share, most_held.get(colour, 0.0))
            lags = [self.estimates[member].lag for member in members]
            buffered, lasts = max(lag.buffered for lag in lags), max(lag.lasts for lag in lags)
            for member in members:
                own = self.estimates[member]
                held = {name: most_held[self.likeness.of_species(name)] for name in own.held}
                lag = replace(own.lag, buffered=buffered, lasts=lasts)
                self.estimates[member] = replace(own, held=held, lag=lag)

    def lag(self, candidate: Candidate) -> float:
        """Return how far its states lag; rounded, so that a simulation's last digits decide nothing."""
        return float(f"{self.estimates[candidate].lag.buffered:.3g}")

    def risk(self, candidate: Candidate) -> float:
        """Return the error to expect: its lag, or the ligand that it holds and may not conserve."""
        held = 0 if candidate.most else min(self.estimates[candidate].most_held, 1)
        return max(round(self.lag(candidate), 6), round(held, 6))

    def ligands_held(self, candidate: Candidate, share: float) -> frozenset[str]:
        """Return the ligands to conserve, if holding this share of one counts.

        A closed regulator conserves all of its ligands or none. Each costs an open one a variable.
        """
        held = self.estimates[candidate].held
        much = frozenset(name for name in candidate.most if held.get(name, 0) >= share)
        return candidate.most if much and candidate.regulator.closed else much | candidate.least
