"""Putting chosen laws together, while new ids are still provisional."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import ONE, Expr, add, evaluate, number, symbol, symbols
from flowlaw.algebra.definitions import expand, in_order
from flowlaw.errors import MalformedModelError, RegulatorError
from flowlaw.network.network import Network
from flowlaw.reduction.holding import Choice, contents, in_variables
from flowlaw.reduction.knowledge import provisional
from flowlaw.reduction.law import law_values, total_amount_id, total_id
from flowlaw.reduction.net_reactions import NetReaction, net_reactions
from flowlaw.reduction.repartition import repartition
from flowlaw.reduction.uptake import free_rates, holding_of


class Draft:
    """The reduced model's new mathematics, as one shared graph."""

    def __init__(self, network: Network, choices: list[Choice]) -> None:
        self.network = network
        self.choices = choices
        self.removed = {name for choice in choices for name in choice.law.regulator.reactions}
        self._idle = [r for r in network.reactions.values() if r.species and not r.changes]
        self.replaced: dict[Choice, list[str]] = {}
        self.net: dict[Choice, list[NetReaction]] = {}
        self.state_rules: dict[str, Expr] = {}
        self.constants: dict[str, Expr] = {}
        own_values: dict[str, Any] = {}
        self.values = ChainMap(own_values, network.initial_values)
        # Preferred ids for nodes, should they turn out to need a name.
        self.wishes: dict[Expr, str] = {}
        for choice in choices:
            own_values.update(law_values(network, choice.law, network.initial_values).maps[0])
            self._add(choice)
        self._require_no_cycle()
        self.uptake: dict[str, NetReaction] = {}
        self.initial_values: dict[str, float] = {}
        self._conserve()
        self._restarted = self._tainted({*self.state_rules, *self.initial_values, *self.removed})

    def _add(self, choice: Choice) -> None:
        law, network = choice.law, self.network
        # An activity stays a reaction if it is another regulator's step, or if math names it.
        fluxes = [
            flux
            for flux in law.fluxes
            if not flux.is_activity
            or (flux.reactions[0] not in self.removed and flux.reactions[0] not in network.readers)
        ]
        activities = [flux.reactions[0] for flux in fluxes if flux.is_activity]
        # One that only gives states back would be left with no species, which SBML forbids.
        gone = ChainMap(law.amounts, self.state_rules)
        idle = [
            r.id
            for r in self._idle
            if r.id not in self.removed and all(s in gone for s in r.species)
        ]
        self.removed.update(activities, idle)
        self.replaced[choice] = [*law.regulator.reactions, *activities, *idle]
        self.net[choice] = net_reactions(network, law, fluxes)
        self.constants.update(law.constants)
        for state, amount in law.amounts.items():
            self.state_rules[state] = amount / network.species[state].size
            self.wishes[law.weights[state]] = f"{state}_weight"
        self.wishes[law.denominator] = f"{law.regulator.id}_denominator"

    def _require_no_cycle(self) -> None:
        try:
            in_order({**self.network.definitions, **self.state_rules})
        except MalformedModelError as error:
            raise RegulatorError(f"its law and another would read each other: {error}") from error

    def _conserve(self) -> None:
        network = self.network
        holding = holding_of(network, self.choices, self.state_rules)
        made_by: dict[str, list[NetReaction]] = {}
        for reaction in (r for reactions in self.net.values() for r in reactions):
            for name in reaction.changes:
                made_by.setdefault(name, []).append(reaction)

        def inflow(name: str) -> Expr:
            kept = [r for r in network.changed_by[name] if r.id not in self.removed]
            for reaction in kept:
                if reaction.fast:
                    raise RegulatorError(
                        f"the fast reaction {reaction.id} changes {name}, which its complexes hold or read"
                    )
            everything: list[Any] = [*kept, *made_by.get(name, ())]
            terms = (
                r.changes[name] * (symbol(r.id) if network.can_read_rates else r.rate)
                for r in everything
            )
            total = add(*terms)
            self.wishes.setdefault(total, f"{name}_inflow")
            return network.species[name].conversion * total

        for name, rate in free_rates(network, holding, inflow).items():
            self.wishes[rate] = f"{name}_rate"
            taken_up = (inflow(name) - rate) / network.species[name].conversion
            identifier, title = (
                provisional(f"{name}_uptake", "uptake"),
                f"net uptake of {name} into complexes",
            )
            self.uptake[name] = NetReaction(identifier, title, {name: -ONE}, taken_up, True)
        totals = {name: network.value(network.species[name].amount) for name in holding.amounts}
        for choice in self.choices:
            for state, content in contents(network, choice).items():
                for name, count in content.items():
                    totals[name] += network.value(count * network.species[state].amount)

        def supply(ligand: str, values: Mapping[str, Any]) -> dict[str, float]:
            return self._fastest_source(ligand, made_by.get(ligand, []), values)

        moved = repartition(network, holding, totals, self.values, supply)
        self.initial_values = {n: v for n, v in moved.items() if v != network.initial_values[n]}

    def _fastest_source(
        self, ligand: str, reactions: list[NetReaction], values: Mapping[str, Any]
    ) -> dict[str, float]:
        """What changes as one of `ligand` is made, by the net reaction that makes it fastest."""
        network, definitions = self.network, ChainMap(self.state_rules, self.network.definitions)
        made = [
            evaluate(in_variables(network, r.rate * r.changes[ligand], definitions), values)
            for r in reactions
        ]
        if not any(rate > 0 for rate in made):
            return {}
        changes = reactions[int(np.nanargmax(made))].changes
        amounts = {
            n: network.value(c * network.species[n].conversion)
            for n, c in changes.items()
            if network.is_free(n)
        }
        return {name: amount / amounts[ligand] for name, amount in amounts.items()}

    def _tainted(self, changed: Collection[str]) -> set[str]:
        tainted = set(changed)
        for name, definition in self.network.initial_definitions.items():
            if not tainted.isdisjoint(symbols(definition)):
                tainted.add(name)
        return tainted

    def as_it_started(self, expr: Expr) -> Expr:
        """The expression at time zero of the full model, in ids whose start has not changed."""
        return expand(expr, self.network.initial_definitions, self._restarted.__contains__)

    def totals(self) -> tuple[dict[str, Expr], dict[str, Expr]]:
        """The initial value of each total, and the rules of those in a changing compartment."""
        initial, rules = {}, {}
        for choice in self.choices:
            regulator = choice.law.regulator
            if not regulator.closed:
                continue
            size = self.network.species[regulator.id].size
            name = total_id(regulator.id)
            if not self.network.is_fixed(size):
                rules[name] = symbol(total_amount_id(regulator.id)) / size
                name, size = total_amount_id(regulator.id), ONE
            states = [self.network.species[state] for state in regulator.states]
            if any(state.id in self.network.initial_assignments for state in states):
                initial[name] = self.as_it_started(add(*(state.amount / size for state in states)))
            else:
                initial[name] = number(float(self.values[name]))
        return initial, rules

    def initial_assignments(self) -> dict[str, Expr]:
        """Those of the model that must be rewritten, so that all else starts as it did."""
        network, rewritten = self.network, {}
        for name, expr in network.initial_assignments.items():
            original = self.as_it_started(expr)
            if name in self.initial_values:
                if network.initial_values[name] > 0:
                    rewritten[name] = original * (
                        self.initial_values[name] / float(network.initial_values[name])
                    )
            elif original is not expr and name not in self.state_rules:
                rewritten[name] = original
        return rewritten
