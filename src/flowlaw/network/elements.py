"""The parts of a reaction network."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Literal

from flowlaw.algebra import ONE, Expr, symbol
from flowlaw.network.units import Unit

# The net stoichiometry of each species that changes.
Changes = dict[str, Expr]
# "Rate of reaction (amount)", with which `build` marks the net rate of a step.
SBO_REACTION_RATE = 615


@dataclass(frozen=True)
class Species:
    """Its symbol stands for an amount if `is_amount`, and otherwise for a concentration."""

    id: str
    compartment: str
    initial: Expr | None
    is_amount: bool = False
    boundary: bool = False
    conversion: Expr = ONE
    name: str = ""
    unit: Unit | None = None

    @property
    def size(self) -> Expr:
        """What turns the symbol into an amount."""
        return ONE if self.is_amount else symbol(self.compartment)

    @property
    def amount(self) -> Expr:
        return self.size * symbol(self.id)


@dataclass(frozen=True)
class Parameter:
    """Any named number. A local parameter's id is `reaction.local_id`, which no SBML id can be."""

    id: str
    value: float | None
    role: Literal["global", "compartment", "stoichiometry", "local"] = "global"
    reaction: str | None = None
    local_id: str = ""
    name: str = ""
    unit: Unit | None = None
    # What is computed with while it has no value. It is never written.
    stand_in: float | None = None
    # Its term in the Systems Biology Ontology, or -1.
    sbo_term: int = -1


@dataclass(frozen=True)
class Reaction:
    """`rate` is an amount per time, or None where the file gives no law."""

    id: str
    changes: Changes
    rate: Expr | None
    fast: bool = False
    # What the file says. Only flowlaw's own net reactions are believed.
    reversible: bool = True
    # Its reactants and products, also those that it gives back.
    species: frozenset[str] = frozenset()
    # The id of each product's stoichiometry, where it has one and is a plain number.
    references: dict[str, str] = field(default_factory=dict)
    name: str = ""


@dataclass(frozen=True)
class Event:
    id: str
    trigger: Expr | None
    delay: Expr | None = None
    priority: Expr | None = None
    assignments: dict[str, Expr] = field(default_factory=dict)

    @property
    def expressions(self) -> list[Expr]:
        parts = [self.trigger, self.delay, self.priority, *self.assignments.values()]
        return [part for part in parts if part is not None]
