"""A regulator in a model that counts molecules: what each state is made of, and its copies."""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Mapping
from dataclasses import dataclass
from functools import cached_property

from flowlaw.errors import RegulatorError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator, Step
from flowlaw.noise.probes import whole_changes

# A whole number for each of some species.
Counts = dict[str, int]


@dataclass(frozen=True, eq=False)
class Part:
    """A regulator, or a fast group of its states, that could be averaged over."""

    network: Network
    regulator: Regulator
    # The steps that are taken to be at equilibrium.
    fast: frozenset[int] = frozenset()
    assumption: str = "steady-state"
    # The most molecules that can be in its states. None where there is no bound.
    copies: int | None = None

    @property
    def id(self) -> str:
        return self.regulator.id

    @property
    def complexes(self) -> tuple[str, ...]:
        return self.regulator.states[1:]

    @cached_property
    def ligands(self) -> dict[str, Counts]:
        """What each state has taken up. A count is negative for what it has given off."""
        contents = self.regulator.contents
        return {state: whole_changes(self.network, contents[state]) for state in contents}

    @cached_property
    def makeup(self) -> dict[str, Counts]:
        """The root and the ligands that make up each complex."""
        return {
            state: {**self.ligands[state], self.id: 1 + self.ligands[state].get(self.id, 0)}
            for state in self.complexes
        }

    @cached_property
    def holdable(self) -> list[str]:
        """The ligands that some state holds, and that none has given off."""
        tables = self.ligands.values()
        owed = {name for table in tables for name, count in table.items() if count < 0}
        held = (name for table in tables for name in table)
        return [n for n in self.network.species_among(held) if n not in owed and n != self.id]

    @property
    def joint_states(self) -> float:
        """In how many ways its copies can be spread over its states."""
        if self.copies is None:
            return math.inf
        return math.comb(self.copies + len(self.complexes), self.copies)

    def net(self, step: Step) -> Counts:
        """Return what a step changes once free and bound molecules are counted together."""
        changes = Counter(whole_changes(self.network, step.changes))
        changes.update(self.ligands[step.target])
        changes.subtract(self.ligands[step.source])
        return {name: count for name, count in changes.items() if count}


def taken_apart(changes: Mapping[str, int], makeup: Mapping[str, Counts]) -> Counts:
    """Return the counts with each complex replaced by the free molecules that make it up."""
    counts = dict(changes)
    for _ in range(len(makeup) + 1):
        if makeup.keys().isdisjoint(counts):
            return counts
        opened = Counter[str]()
        for name, count in counts.items():
            opened.update({part: count * n for part, n in makeup.get(name, {name: 1}).items()})
        counts = {name: count for name, count in opened.items() if count}
    raise RegulatorError("its complexes and another regulator's would be made of each other")


def copies_of(network: Network, regulator: Regulator) -> int:
    """Return how many molecules are in the regulator's states at the start."""
    return round(sum(network.initial_values[state] for state in regulator.states))
