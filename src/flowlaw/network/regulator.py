"""A regulator: a molecule whose forms are species, with transitions linear in those forms."""

from __future__ import annotations

from dataclasses import dataclass
from functools import cached_property
from typing import Literal

from flowlaw.algebra import Expr
from flowlaw.markov import Diagram, Edge
from flowlaw.markov.tree import Tree
from flowlaw.network.elements import Changes

Kind = Literal["enzyme", "promoter", "binder", "pool"]
# What modellers want a rate law for comes first.
KIND_ORDER = {"enzyme": 0, "promoter": 0, "binder": 1, "pool": 2}


@dataclass(frozen=True)
class Step:
    """An edge of the diagram. Its rates are per molecule; `changes` is to the other species."""

    source: str
    target: str
    forward: Expr
    backward: Expr
    changes: Changes
    reactions: tuple[str, ...]
    # Whether both directions run at the file's values.
    reversible: bool


@dataclass(frozen=True)
class Readout:
    """A reaction that only reads states, at Σ γᵢ × (the amount of state i)."""

    reaction: str
    levels: dict[str, Expr]
    changes: Changes


@dataclass(frozen=True, eq=False)
class Regulator:
    states: tuple[str, ...]
    closed: bool
    kind: Kind
    steps: tuple[Step, ...]
    activities: tuple[Readout, ...]
    # The species that the steps' rates read; with those that they change, the ligands.
    inputs: tuple[str, ...]
    ligands: tuple[str, ...]
    tree: Tree
    # What each state has taken up on the way from the root, in stoichiometric units.
    contents: dict[str, Changes]
    # For each chord of the tree, the net reaction round its loop.
    net_changes: dict[int, Changes]
    # The reactions that change its complexes and are no steps. They stay, and act on its total.
    slow: tuple[str, ...] = ()
    # Whether it is a dimer that forms at k·X·(X − 1), as in a model that counts molecules.
    counts_pairs: bool = False
    # Whether it is open, and taken as a whole set that only synthesis and loss keep from being closed.
    is_renewed: bool = False

    @property
    def id(self) -> str:
        return self.states[0]

    @property
    def eliminated(self) -> tuple[str, ...]:
        return eliminated_of(self.states, self.closed)

    @property
    def is_dimer(self) -> bool:
        return self.id in self.inputs

    @property
    def is_root_active(self) -> bool:
        """Whether an activity reads its free form and no other."""
        return any(activity.levels.keys() == {self.id} for activity in self.activities)

    @cached_property
    def reactions(self) -> tuple[str, ...]:
        return tuple(reaction for step in self.steps for reaction in step.reactions)

    @cached_property
    def diagram(self) -> Diagram:
        return diagram_of(self.states, self.steps)


def diagram_of(states: tuple[str, ...], steps: tuple[Step, ...]) -> Diagram:
    return Diagram([Edge(s.source, s.target, s.forward, s.backward) for s in steps], states)


def eliminated_of(states: tuple[str, ...], closed: bool) -> tuple[str, ...]:
    """Return the states that stop being variables. An open regulator keeps one, for its root."""
    return states if closed else states[1:]
