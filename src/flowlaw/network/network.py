"""A reaction network, and what reads what in it."""

from __future__ import annotations

import math
import random
from collections.abc import Collection, Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from functools import cached_property
from typing import Any

from flowlaw.algebra import TIME, ZERO, Expr, evaluate, number, symbol, symbols, walk
from flowlaw.algebra.definitions import expand, in_order
from flowlaw.algebra.expr import to_float
from flowlaw.network.elements import SBO_REACTION_RATE, Event, Parameter, Reaction, Species
from flowlaw.network.units import Unit, unit_of

# Stands for time among the ids that an expression reads. No SBML id has brackets.
CLOCK = "(time)"


@dataclass(frozen=True, eq=False)
class Network:
    """Function definitions are already expanded, and local parameters have ids of their own."""

    species: dict[str, Species]
    parameters: dict[str, Parameter]
    reactions: dict[str, Reaction]
    rules: dict[str, Expr] = field(default_factory=dict)
    rate_rules: dict[str, Expr] = field(default_factory=dict)
    algebraic_rules: tuple[Expr, ...] = ()
    initial_assignments: dict[str, Expr] = field(default_factory=dict)
    events: tuple[Event, ...] = ()
    constraints: tuple[Expr, ...] = ()
    # Values that algebraic rules may set.
    implicit: frozenset[str] = frozenset()
    # How often each id stands in the document, counting packages and local parameters.
    taken_ids: Mapping[str, int] = field(default_factory=dict)
    # Whether math may name a reaction for its rate, as from Level 2 Version 2 on.
    can_read_rates: bool = True
    time_unit: Unit | None = None
    extent_unit: Unit | None = None
    # The ids that an experiment reads. They must outlive a reduction, as those that math reads do.
    watched: frozenset[str] = frozenset()

    @cached_property
    def definitions(self) -> dict[str, Expr]:
        """What assignment rules and reaction ids stand for, each after those that it reads."""
        rates = {r.id: r.rate for r in self.reactions.values() if r.rate is not None}
        both = {**rates, **self.rules}
        return {name: both[name] for name in in_order(both)}

    @cached_property
    def initial_definitions(self) -> dict[str, Expr]:
        """What each id equals at time zero, each after those that it reads."""
        given = {
            p.id: number(value)
            for p in self.parameters.values()
            if (value := p.stand_in or p.value) is not None
        }
        given |= {s.id: s.initial for s in self.species.values() if s.initial is not None}
        given |= self.initial_assignments | self.definitions
        return {name: given[name] for name in in_order(given)}

    @cached_property
    def initial_values(self) -> dict[str, float]:
        return self.values_with({})

    def values_with(self, settings: Mapping[str, Any]) -> dict[str, Any]:
        """The value of every id at time zero, with some set otherwise. Unknown values are NaN."""
        values = dict.fromkeys([*self.species, *self.parameters, *self.reactions], math.nan)
        values |= settings
        for name, definition in self.initial_definitions.items():
            if name not in settings:
                values[name] = evaluate(definition, values)
        return values

    def with_settings(self, settings: Mapping[str, float]) -> Network:
        """The network with these ids starting at other values. A rule for one of them goes."""
        if not settings:
            return self
        rules = {name: rule for name, rule in self.rules.items() if name not in settings}
        held = {
            name: replace(self.species[name], boundary=True)
            for name in settings
            if name in self.rules and name in self.species
        }
        starts = self.initial_assignments | {
            name: number(value) for name, value in settings.items()
        }
        return replace(self, species=self.species | held, rules=rules, initial_assignments=starts)

    @cached_property
    def unset(self) -> list[str]:
        """The parameters that math reads and that nothing gives a value."""
        return [
            name
            for name in self.parameters
            if name in self.readers
            and name not in self.initial_definitions
            and name not in self.implicit
        ]

    def with_stand_ins(self) -> Network:
        """The network with unrelated positive values for what is unset, to derive formulas from."""
        if not self.unset:
            return self
        draw = random.Random(0).random
        guessed = {n: replace(self.parameters[n], stand_in=1 + draw()) for n in self.unset}
        return replace(self, parameters=self.parameters | guessed)

    def value(self, expr: Expr) -> float:
        """Return the value at time zero."""
        if expr.op == "num":
            return to_float(expr.value)
        return float(evaluate(expr, self.initial_values))

    @cached_property
    def _inputs(self) -> dict[str, frozenset[str]]:
        inputs: dict[str, frozenset[str]] = {}
        for name, definition in self.definitions.items():
            inputs[name] = _leaves([definition], inputs)
        return inputs

    def inputs(self, *expressions: Expr) -> frozenset[str]:
        """The ids that the expressions read, with rules seen through, and CLOCK for time."""
        return _leaves(expressions, self._inputs)

    def expose(self, expr: Expr, names: Collection[str]) -> Expr:
        """Write out those rules that read any of `names`. Other rules keep their ids."""
        return expand(
            expr, self.definitions, lambda name: any(n in names for n in self._inputs[name])
        )

    @cached_property
    def rank(self) -> dict[str, int]:
        """The position of each species, by which results are ordered."""
        return {name: i for i, name in enumerate(self.species)}

    def species_among(self, names: Iterable[str]) -> list[str]:
        return sorted({name for name in names if name in self.species}, key=self.rank.__getitem__)

    @cached_property
    def has_fast_reactions(self) -> bool:
        return any(reaction.fast for reaction in self.reactions.values())

    def name_of(self, key: str) -> str:
        """The name of a species, a parameter or a reaction, or "" if it has none."""
        element = self.species.get(key) or self.parameters.get(key) or self.reactions.get(key)
        return element.name if element else ""

    def is_compartment(self, expr: Expr) -> bool:
        return (
            expr.op == "sym"
            and expr.value in self.parameters
            and self.parameters[expr.value].role == "compartment"
        )

    def is_free(self, name: str) -> bool:
        """Whether this is a species that reactions, and no rule, change."""
        ruled = name in self.rules or name in self.rate_rules
        return name in self.species and not self.species[name].boundary and not ruled

    @cached_property
    def changed_by(self) -> dict[str, list[Reaction]]:
        reactions: dict[str, list[Reaction]] = {name: [] for name in self.species}
        for reaction in self.reactions.values():
            for name in reaction.changes:
                reactions[name].append(reaction)
        return reactions

    @cached_property
    def read_by(self) -> dict[str, list[Reaction]]:
        reactions: dict[str, list[Reaction]] = {name: [] for name in self.species}
        for reaction in self.reactions.values():
            for name in self.species_among(self._inputs.get(reaction.id, ())):
                reactions[name].append(reaction)
        return reactions

    @cached_property
    def set_by_event(self) -> dict[str, str]:
        return {name: event.id for event in self.events for name in event.assignments}

    @cached_property
    def moving(self) -> frozenset[str]:
        """The ids without an assignment rule whose value can change in time, and CLOCK."""
        moving = {CLOCK, *self.rate_rules, *self.set_by_event, *self.implicit}
        moving.update(name for name in self.species if self.is_free(name) and self.changed_by[name])
        swelling = {
            s.id for s in self.species.values() if not moving.isdisjoint(self.inputs(s.size))
        }
        return frozenset((moving | swelling) - self.rules.keys())

    def is_fixed(self, expr: Expr) -> bool:
        """Whether the value stays as it starts."""
        return self.moving.isdisjoint(self.inputs(expr))

    def is_constant(self, expr: Expr) -> bool:
        """Fixed, and free of concentrations, which a user may well set to zero."""
        return not any(name in self.moving or name in self.species for name in self.inputs(expr))

    def expressions(self) -> Iterator[tuple[str, str, Expr]]:
        """All of the model's math, as (what it is, its id, the expression)."""
        for reaction in self.reactions.values():
            rate = [] if reaction.rate is None else [reaction.rate]
            for expr in [*rate, *reaction.changes.values()]:
                yield "reaction", reaction.id, expr
        for kind, table in (
            ("the rule for", self.rules),
            ("the rate rule for", self.rate_rules),
            ("the initial assignment to", self.initial_assignments),
        ):
            for name, expr in table.items():
                yield kind, name, expr
        for kind, listed in (
            ("algebraic rule", self.algebraic_rules),
            ("constraint", self.constraints),
        ):
            for position, expr in enumerate(listed, 1):
                yield kind, str(position), expr
        for event in self.events:
            for expr in event.expressions:
                yield "event", event.id, expr

    @cached_property
    def net_rates(self) -> dict[str, tuple[str, str]]:
        """The parameters that stand for a step written as two one-way reactions, and those two.

        They count as reaction ids do: they go with their step unless something reads them.
        """
        steps = {}
        for name, rule in self.rules.items():
            if name in self.parameters and self.parameters[name].sbo_term == SBO_REACTION_RATE:
                pair = [each for each in symbols(rule) if each in self.reactions]
                if len(pair) == 2 and rule is symbol(pair[0]) - symbol(pair[1]):
                    steps[name] = pair[0], pair[1]
        return steps

    @cached_property
    def readers(self) -> dict[str, list[tuple[str, str]]]:
        """For each id, the math that names it directly. An unread net rate reads nothing."""
        readers = {name: [("the", "experiment")] for name in sorted(self.watched)}
        for kind, owner, expr in self.expressions():
            for name in () if owner in self.net_rates else symbols(expr):
                readers.setdefault(name, []).append((kind, owner))
        for name, pair in self.net_rates.items():
            for reaction in pair if name in readers else ():
                readers.setdefault(reaction, []).append(("the rule for", name))
        return readers

    @cached_property
    def read_in_time(self) -> dict[str, str]:
        """The ids inside a `delay` or a `rateOf`, and which of the two."""
        nodes = walk(expr for _, _, expr in self.expressions())
        calls = [node for node in nodes if node.op in ("delay", "rateOf")]
        return {name: node.op for node in calls for name in self.inputs(node.args[0])}

    def has_sound_units(self, reaction: str) -> bool:
        """Whether the law's units are declared and add up. A bare number that converts them does not."""
        found, expected = (
            unit_of(self.definitions.get(reaction, ZERO), self.unit),
            self.unit(reaction),
        )
        return found is not None and (expected is None or found.matches(expected))

    def unit(self, name: str) -> Unit | None:
        element = self.species.get(name) or self.parameters.get(name)
        if element is None and name in self.reactions and self.extent_unit and self.time_unit:
            return self.extent_unit * self.time_unit**-1
        return element.unit if element else None


def _leaves(expressions: Iterable[Expr], defined: Mapping[str, frozenset[str]]) -> frozenset[str]:
    names: set[str] = set()
    for node in walk(expressions):
        if node.op == "sym":
            names.update(defined.get(node.value, (node.value,)))
        elif node is TIME or node.op in ("delay", "rateOf"):
            names.add(CLOCK)
    return frozenset(names)
