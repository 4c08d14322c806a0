"""A change to a model, as plain data, for the SBML writer to carry out."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field

from flowlaw.algebra import Expr, symbols
from flowlaw.algebra.definitions import definitions_behind
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.network.elements import Changes
from flowlaw.network.units import Unit


@dataclass(frozen=True)
class NewParameter:
    id: str
    value: float | None = None
    unit: Unit | None = None
    name: str = ""
    constant: bool = True
    # The formula that it starts as, for a parameter that a law brings along.
    initial: Expr | None = None


@dataclass(frozen=True)
class NewSpecies:
    """A species with the compartment, the units and the conversion factor of the species `like`."""

    id: str
    like: str
    name: str
    value: float
    # Whether `value` is an amount, or else a concentration.
    is_amount: bool
    # Whether its symbol is a concentration even where that of `like` is not.
    is_concentration: bool = False


@dataclass(frozen=True)
class NewReaction:
    id: str
    name: str
    reactants: Changes
    products: Changes
    modifiers: tuple[str, ...]
    rate: Expr
    reversible: bool


@dataclass(frozen=True)
class NewLaw:
    """Another kinetic law for a reaction that stays."""

    rate: Expr
    species_read: tuple[str, ...]
    reversible: bool


@dataclass
class NewModel:
    """A whole model, in one compartment."""

    id: str
    name: str
    notes: list[str]
    compartment: str
    volume: float
    concentrations: dict[str, float]
    held_constant: set[str]
    parameters: list[NewParameter]
    reactions: list[NewReaction]
    # The id of each step's net rate, with the step's forward and backward reaction.
    net_rates: dict[str, tuple[str, str]] = field(default_factory=dict)


@dataclass
class Edit:
    removed_reactions: set[str] = field(default_factory=set)
    removed_species: set[str] = field(default_factory=set)
    # Ids whose initial assignment goes.
    unassigned: set[str] = field(default_factory=set)
    parameters: list[NewParameter] = field(default_factory=list)
    species: list[NewSpecies] = field(default_factory=list)
    reactions: list[NewReaction] = field(default_factory=list)
    # The species that reactions which stay must change in place of these.
    redirected: dict[str, str] = field(default_factory=dict)
    # The new reactants and products of reactions that stay.
    rewired: dict[str, tuple[Changes, Changes]] = field(default_factory=dict)
    # By the position of an event and the id that it set: what it sets now, and to what.
    event_assignments: dict[tuple[int, str], tuple[str, Expr]] = field(default_factory=dict)
    # The positions of the events that must wait until time has started, or they would not fire.
    postponed_events: set[int] = field(default_factory=set)
    # The stoichiometries of removed reactions that move to a new one, with their ids and values.
    stoichiometries: dict[str, float] = field(default_factory=dict)
    removed_parameters: set[str] = field(default_factory=set)
    laws: dict[str, NewLaw] = field(default_factory=dict)
    # Assignment rules, each after those that it reads.
    rules: dict[str, Expr] = field(default_factory=dict)
    initial_assignments: dict[str, Expr] = field(default_factory=dict)
    initial_values: dict[str, float] = field(default_factory=dict)
    # For each reaction that stays, its local parameters that are now these global ones.
    globalised: dict[str, dict[str, str]] = field(default_factory=dict)
    # The new rules and reactions whose declared units may not add up.
    doubtful_units: set[str] = field(default_factory=set)
    records: list[Reduced] = field(default_factory=list)
    map: ModelMap = field(default_factory=ModelMap)
    # The terms that a simulator which inlines rules must compile.
    work: int = 0

    def rules_behind(self, expressions: Iterable[Expr]) -> dict[str, Expr]:
        """Return the new rules that the expressions read, directly or not."""
        read = definitions_behind(symbols(*expressions), self.rules)
        return {name: rule for name, rule in self.rules.items() if name in read}
