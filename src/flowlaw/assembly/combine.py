"""Putting chosen laws together, while new ids are still provisional."""

from __future__ import annotations

from collections import ChainMap
from typing import Any

from flowlaw.algebra import ONE, Expr, add, symbol
from flowlaw.algebra.definitions import in_order
from flowlaw.conserving.bound_ligand import Choice
from flowlaw.conserving.minimal import free_rates, holding_of
from flowlaw.edits.ids import provisional
from flowlaw.errors import MalformedModelError, RegulatorError
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import total_amount_id, total_id
from flowlaw.rate_laws.net_reactions import NetReaction, net_reactions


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
        # Where a compartment changes size, it is the amount that is conserved.
        self.total_rules: dict[str, Expr] = {}
        self.made_by: dict[str, list[NetReaction]] = {}
        # Preferred ids for nodes, should they turn out to need a name.
        self.wishes: dict[Expr, str] = {}
        for choice in choices:
            self._add(choice)
        self._require_no_cycle()
        self.holding = holding_of(network, choices, self.state_rules)
        rates = free_rates(network, self.holding, self._inflow)
        self.uptake = {name: self._uptake(name, rate) for name, rate in rates.items()}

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
        for reaction in self.net[choice]:
            for name in reaction.changes:
                self.made_by.setdefault(name, []).append(reaction)
        self.constants.update(law.constants)
        root = network.species[law.regulator.id]
        if law.regulator.closed and not network.is_fixed(root.size):
            self.total_rules[total_id(root.id)] = symbol(total_amount_id(root.id)) / root.size
        for state, amount in law.amounts.items():
            self.state_rules[state] = amount / network.species[state].size
            self.wishes[law.weights[state]] = f"{state}_weight"
        self.wishes[law.denominator] = f"{law.regulator.id}_denominator"

    def _require_no_cycle(self) -> None:
        try:
            in_order({**self.network.definitions, **self.state_rules})
        except MalformedModelError as error:
            raise RegulatorError(f"its law and another would read each other: {error}") from error

    def _inflow(self, name: str) -> Expr:
        """The amount of a ligand that all reactions but its uptake make in a unit of time."""
        network = self.network
        kept = [r for r in network.changed_by[name] if r.id not in self.removed]
        for reaction in kept:
            if reaction.fast:
                raise RegulatorError(
                    f"the fast reaction {reaction.id} changes {name}, which its complexes hold or read"
                )
        everything: list[Any] = [*kept, *self.made_by.get(name, ())]
        total = add(
            *(
                r.changes[name] * (symbol(r.id) if network.can_read_rates else r.rate)
                for r in everything
            )
        )
        self.wishes.setdefault(total, f"{name}_inflow")
        return network.species[name].conversion * total

    def _uptake(self, name: str, free_rate: Expr) -> NetReaction:
        self.wishes[free_rate] = f"{name}_rate"
        rate = (self._inflow(name) - free_rate) / self.network.species[name].conversion
        title = f"net uptake of {name} into complexes"
        return NetReaction(provisional(f"{name}_uptake", "uptake"), title, {name: -ONE}, rate, True)
