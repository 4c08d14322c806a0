"""How a reduced model starts. Whatever was a formula in the full model's start stays one."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Mapping
from dataclasses import replace
from typing import Any

from flowlaw.algebra import (
    ONE,
    ZERO,
    Expr,
    add,
    evaluate,
    factors,
    number,
    product,
    substitute,
    symbol,
    symbols,
)
from flowlaw.algebra.definitions import expand
from flowlaw.assembly.combine import Draft
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.law import Law, law_values, total_amount_id, total_id


def _is_assigned(network: Network, species: Collection[str]) -> bool:
    return any(name in network.initial_assignments for name in species)


def _volumes_in_total(network: Network, regulator: Regulator) -> tuple[tuple[Expr, int], ...]:
    """Return the compartments in a total that is given by plain numbers, as an amount over a volume."""
    size = network.species[regulator.id].size
    if not regulator.closed or _is_assigned(network, regulator.states):
        return ()
    given = (network.species[state] for state in regulator.states)
    total = add(*((species.initial or ZERO) * species.size / size for species in given))
    pairs = factors(total)[1]
    is_plain = all(network.is_compartment(base) and network.is_fixed(base) for base, _ in pairs)
    return pairs if is_plain and network.is_fixed(size) else ()


def _initial_sizes(network: Network, regulator: Regulator) -> dict[str, NewParameter]:
    """Return a parameter for the initial size of each compartment that decides a closed total."""
    if not regulator.closed or not network.can_read_rates:
        return {}
    amount = add(*(network.species[state].amount for state in regulator.states))
    start = expand(
        amount, network.initial_definitions, lambda n: not network.is_compartment(symbol(n))
    )
    # Laws that name no compartment were written for one size, often by tools that know of none.
    read = network.inputs(*map(symbol, regulator.reactions))
    parameters = {}
    for name in symbols(amount, start):
        size = symbol(name)
        if network.is_compartment(size) and network.is_fixed(size) and name in read:
            new = provisional(f"{name}_initial", "volume")
            parameters[name] = NewParameter(
                new, network.value(size), network.unit(name), initial=size
            )
    return parameters


def _at_initial_sizes(expr: Expr, sizes: Mapping[str, NewParameter]) -> Expr:
    return substitute(expr, {name: symbol(parameter.id) for name, parameter in sizes.items()})


def keeping_amounts(network: Network, law: Law) -> Law:
    """Return the law with an amount that acts as its states did when a compartment is resized.

    In the file, they kept what was given, a concentration or an amount; in a run, their amount.
    The total stays a plain parameter that can be set and fitted: its value at the file's size.
    """
    amount, parameters = law.amount, dict(law.parameters)
    for base, power in _volumes_in_total(network, law.regulator):
        name = provisional(f"{base.value}_reference", "volume")
        parameters[name] = NewParameter(name, network.value(base), network.unit(base.value))
        amount = product([(amount, 1), (base, power), (symbol(name), -power)])
    sizes = _initial_sizes(network, law.regulator)
    parameters |= {parameter.id: parameter for parameter in sizes.values()}
    return replace(law, amount=_at_initial_sizes(amount, sizes), parameters=parameters)


class Start:
    """The initial value of everything that a draft adds, and of all that read what it changes."""

    def __init__(self, draft: Draft) -> None:
        self._draft, self._network = draft, draft.network
        network, own = draft.network, dict[str, Any]()
        for choice in draft.choices:
            own.update(law_values(network, choice.law, network.initial_values).maps[0])
        # The full model's initial values, and those of the new constants, totals and species.
        self.values = ChainMap(own, network.initial_values)
        # For each ligand, how much of it each state holds.
        self._holders: dict[str, dict[str, Expr]] = {}
        for stoichiometry in draft.held.values():
            for state, counts in stoichiometry.items():
                for ligand, count in counts.items():
                    self._holders.setdefault(ligand, {})[state] = count
        self.moved = self._moved_by_forms()
        ruled = {*draft.state_rules, *draft.ligand_rules}
        self._restarted = self._tainted({*ruled, *self.moved, *draft.removed})
        self._species = {
            **{new: symbol(name) + self._held(name) for name, new in draft.totals.items()},
            **{new: self._held(name) for name, new in draft.bound.items()},
        }
        own.update({name: network.value(start) for name, start in self._species.items()})

    def _held(self, ligand: str) -> Expr:
        """Return what the full model's complexes hold, in the terms of the ligand's symbol."""
        species = self._network.species
        holders = self._holders[ligand].items()
        return add(*(n * species[state].amount / species[ligand].size for state, n in holders))

    def _moved_by_forms(self) -> dict[str, float]:
        network, moved = self._network, dict[str, float]()
        for group in self._draft.groups:
            totals = {
                name: network.value((symbol(name) + self._held(name)) * network.species[name].size)
                for name in group.ligands
            }
            moved |= group.moved_start(self._draft, self.values, totals)
        return moved

    def _tainted(self, changed: Collection[str]) -> set[str]:
        tainted = set(changed)
        for name, definition in self._network.initial_definitions.items():
            if not tainted.isdisjoint(symbols(definition)):
                tainted.add(name)
        return tainted

    def _as_it_started(self, expr: Expr, instead: Mapping[str, Expr] | None = None) -> Expr:
        """Return the expression at time zero of the full model, in ids whose start has not changed."""
        definitions = ChainMap(dict(instead or {}), self._network.initial_definitions)
        return expand(expr, definitions, self._restarted.__contains__)

    def species(self) -> dict[str, Expr]:
        """Return the initial value of each ligand's total or bound part."""
        return {name: self._as_it_started(start) for name, start in self._species.items()}

    def totals(self) -> dict[str, Expr]:
        """Return the initial value of each closed regulator's conserved total."""
        network, initial = self._network, {}
        for choice in self._draft.choices:
            regulator = choice.law.regulator
            if not regulator.closed:
                continue
            name, size = total_id(regulator.id), network.species[regulator.id].size
            if name in self._draft.total_rules:
                name, size = total_amount_id(regulator.id), ONE
            if _volumes_in_total(network, regulator):
                initial[name] = number(float(self.values[name]))
            else:
                states = (network.species[state] for state in regulator.states)
                initial[name] = self._as_it_started(add(*(state.amount / size for state in states)))
                if self._draft.style.keeps_amounts:
                    sizes = _initial_sizes(network, regulator)
                    initial[name] = _at_initial_sizes(initial[name], sizes)
        return initial

    def _through_totals(self) -> dict[str, Expr]:
        """Return the start of each free form that was a plain number, as its total less its complexes."""
        network, starts = self._network, {}
        for ligand, total in self._draft.totals.items():
            if not _is_assigned(network, [ligand, *self._holders[ligand]]):
                starts[ligand] = symbol(total) - self._held(ligand)
        for choice in self._draft.choices:
            root, *complexes = (network.species[state] for state in choice.law.regulator.states)
            if choice.law.regulator.closed and not _is_assigned(
                network, choice.law.regulator.states
            ):
                parts = [choice.law.amount, *(-state.amount for state in complexes)]
                starts[root.id] = add(*(part / root.size for part in parts))
        return starts

    def assignments(self) -> dict[str, Expr]:
        """Return the initial assignments to rewrite, so that all else starts as it did."""
        network, draft, rewritten = self._network, self._draft, {}
        through_totals = self._through_totals()
        for name, expr in network.initial_assignments.items():
            original = self._as_it_started(expr, through_totals)
            value = float(network.initial_values[name])
            if name in self.moved:
                if value > 0:
                    rewritten[name] = original * (self.moved[name] / value)
            elif original is not expr and name not in draft.state_rules | draft.ligand_rules:
                rewritten[name] = original
        return rewritten

    def events_made_true(self) -> set[int]:
        """Return the positions of the events whose trigger starts false, and would now start true."""
        network, positions = self._network, set()
        values = ChainMap[str, Any](dict(self.moved), self.values)
        for position, event in enumerate(network.events):
            if event.trigger is None or self._restarted.isdisjoint(symbols(event.trigger)):
                continue
            now = evaluate(expand(event.trigger, self._draft.definitions, lambda _: True), values)
            if now and not network.value(event.trigger):
                positions.add(position)
        return positions
