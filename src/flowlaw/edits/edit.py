"""A change to a model, as plain data, for the SBML writer to carry out."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, field, replace

from flowlaw.algebra import Expr, substitute_all, symbols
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
    # For a kinetic constant, what it was in the full model's rate constants.
    definition: Expr | None = None
    # Whether it stands for a compartment's size.
    is_size: bool = False


@dataclass(frozen=True)
class Constant:
    """A constant that a law has named, for people to read."""

    value: float
    # In words, where the model declares none.
    unit: str
    definition: Expr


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
    # Its compartment, where that is not the one of `like`.
    compartment: str | None = None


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
    # The size of each new compartment.
    compartments: dict[str, float] = field(default_factory=dict)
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
    constants: dict[str, Constant] = field(default_factory=dict)
    # The definition of each id that earlier releases wrote for a constant, and this one does not.
    former_ids: dict[str, Expr] = field(default_factory=dict)
    # Whether the writer keeps the laws finite at rate constants of zero (`edits.floors`).
    floored: bool = False
    # The parameters that need no floor.
    never_zero: set[str] = field(default_factory=set)
    # Whether the writer first takes the edit through `lean.step`.
    lean: bool = False
    # The formulas that the model's own math gets in place of these ids.
    inlined: dict[str, Expr] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def formulas(self) -> list[Expr]:
        """All new math that is worked out during a run."""
        rates = [each.rate for each in (*self.reactions, *self.laws.values())]  # type: ignore[attr-defined]
        settings = [value for _, value in self.event_assignments.values()]
        return [*self.rules.values(), *self.inlined.values(), *rates, *settings]

    def substituted(self, terms: Mapping[str, Expr]) -> Edit:
        """Return the edit with other terms for some of the ids that its `formulas` read."""
        old = self.formulas
        return self.with_formulas(dict(zip(old, substitute_all(old, terms), strict=True)))

    def with_formulas(self, new: Mapping[Expr, Expr]) -> Edit:
        """Return the edit with a new formula for each of its `formulas`."""
        return replace(
            self,
            rules={name: new[rule] for name, rule in self.rules.items()},
            inlined={name: new[formula] for name, formula in self.inlined.items()},
            reactions=[replace(each, rate=new[each.rate]) for each in self.reactions],
            laws={name: replace(law, rate=new[law.rate]) for name, law in self.laws.items()},
            event_assignments={
                key: (name, new[value]) for key, (name, value) in self.event_assignments.items()
            },
        )

    def rules_behind(self, expressions: Iterable[Expr]) -> dict[str, Expr]:
        """Return the new rules that the expressions read, directly or not."""
        read = definitions_behind(symbols(*expressions), self.rules)
        return {name: rule for name, rule in self.rules.items() if name in read}
