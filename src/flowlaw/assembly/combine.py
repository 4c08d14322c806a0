"""Putting chosen laws together, while new ids are still provisional."""

from __future__ import annotations

from collections import ChainMap
from dataclasses import replace

from flowlaw.algebra import Expr, add, symbol
from flowlaw.algebra.definitions import in_order
from flowlaw.assembly.style import Style
from flowlaw.conserving.bound_ligand import Choice, composition, joint_stoichiometry, taken_apart
from flowlaw.conserving.form import Form
from flowlaw.conserving.forms import groups_of, without_cycles
from flowlaw.errors import MalformedModelError, RegulatorError
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law, total_amount_id, total_id
from flowlaw.rate_laws.net_reactions import NetReaction, net_reactions


class Draft:
    """The reduced model's new mathematics, as one shared graph."""

    def __init__(self, network: Network, choices: list[Choice], style: Style) -> None:
        self.network, self.choices, self.style = network, choices, style
        self.drops_states = style.drop_states
        self.removed = {name for choice in choices for name in choice.law.regulator.reactions}
        self.replaced: dict[Choice, list[str]] = {}
        self.net: dict[Choice, list[NetReaction]] = {}
        self.made_by: dict[str, list[NetReaction]] = {}
        self.state_rules: dict[str, Expr] = {}
        # The free ligands, and the open roots, that their totals give.
        self.ligand_rules: dict[str, Expr] = {}
        self.constants: dict[str, Expr] = {}
        # Where a compartment changes size, it is the amount that is conserved.
        self.total_rules: dict[str, Expr] = {}
        # Preferred ids for nodes, should they turn out to need a name.
        self.wishes: dict[Expr, str] = {}
        # For each ligand, the new species that is its total or its bound part, and its uptake.
        self.totals: dict[str, str] = {}
        self.bound: dict[str, str] = {}
        self.uptake: dict[str, NetReaction] = {}
        self._parts = {
            state: composition(choice.law.regulator, state)
            for choice in choices
            if choice.law.regulator.slow
            for state in choice.law.regulator.eliminated
        }
        self._idle = [r for r in network.reactions.values() if r.species and not r.changes]
        for choice in choices:
            self._add_states(choice.law)
        definitions = {**network.definitions, **self.state_rules}
        _require_no_cycle(definitions)
        self.held = joint_stoichiometry(network, choices)
        groups = groups_of(network, self.held, style.form)
        self.groups = without_cycles(groups, definitions, style.form)
        self.group_of = {choice: group for group in self.groups for choice in group.held}
        for group in self.groups:
            self._add_variables(group)
        for choice in choices:
            self._add_reactions(choice)
        self.rewired = self._slow_reactions()
        for group in self.groups:
            self.uptake |= group.uptake(self)

    def _add_states(self, law: Law) -> None:
        network = self.network
        self.constants.update(law.constants)
        root = network.species[law.regulator.id]
        if law.regulator.closed and not network.is_fixed(root.size):
            self.total_rules[total_id(root.id)] = symbol(total_amount_id(root.id)) / root.size
        for state, amount in law.amounts.items():
            self.state_rules[state] = amount / network.species[state].size
            self.wishes[law.weights[state]] = f"{state}_weight"
        self.wishes[law.denominator] = f"{law.regulator.id}_denominator"

    def _add_variables(self, group: Form) -> None:
        network = self.network
        for ligand in group.ligands:
            if ligand in group.rules and ligand in network.read_in_time:
                raise RegulatorError(
                    f"the model reads {ligand} through {network.read_in_time[ligand]}"
                )
            if ligand in network.implicit:
                raise RegulatorError(f"an algebraic rule reads {ligand}, which its complexes hold")
        self.totals |= group.totals
        self.bound |= group.bound
        for name, rule in group.rules.items():
            if name in group.ligands:
                self.ligand_rules[name] = rule
            else:
                self.state_rules[name] = rule

    def _add_reactions(self, choice: Choice) -> None:
        network, group = self.network, self.group_of.get(choice)
        law = group.law_of(choice) if group else choice.law
        # An activity stays a reaction if it is another regulator's step, or if math names it.
        fluxes = [
            replace(flux, changes=taken_apart(network, flux.changes, self._parts))
            for flux in law.fluxes
            if not flux.is_activity
            or (flux.reactions[0] not in self.removed and flux.reactions[0] not in network.readers)
        ]
        activities = [flux.reactions[0] for flux in fluxes if flux.is_activity]
        # One that only gives states back would be left with no species, which SBML forbids.
        idle = [
            r.id
            for r in self._idle
            if r.id not in self.removed and all(s in self.state_rules for s in r.species)
        ]
        self.removed.update(activities, idle)
        self.replaced[choice] = [*law.regulator.reactions, *activities, *idle]
        self.net[choice] = net_reactions(network, law, [flux for flux in fluxes if flux.changes])
        for reaction in self.net[choice]:
            for name in reaction.changes:
                self.made_by.setdefault(name, []).append(reaction)

    def _slow_reactions(self) -> dict[str, Changes]:
        """Return what each slow reaction changes, once its complexes are taken apart."""
        rewired = {}
        for choice in self.choices:
            for name in choice.law.regulator.slow:
                if name not in self.removed:
                    changes = self.network.reactions[name].changes
                    if net := taken_apart(self.network, changes, self._parts):
                        rewired[name] = net
                    else:
                        self.removed.add(name)
                        self.replaced[choice].append(name)
        return rewired

    def inflow(self, name: str) -> Expr:
        """Return the amount of a species that all reactions but its uptake make in a unit of time."""
        network = self.network
        kept = {r.id: r.changes for r in network.changed_by[name] if r.id not in self.removed}
        terms = []
        for reaction, changes in (kept | self.rewired).items():
            if network.reactions[reaction].fast:
                raise RegulatorError(
                    f"the fast reaction {reaction} changes {name}, which its complexes hold or read"
                )
            if name in changes:
                rate = symbol(reaction) if network.can_read_rates else network.definitions[reaction]
                terms.append(changes[name] * rate)
        for net in self.made_by.get(name, ()):
            terms.append(
                net.changes[name] * (symbol(net.id) if network.can_read_rates else net.rate)
            )
        total = add(*terms)
        self.wishes.setdefault(total, f"{name}_inflow")
        return network.species[name].conversion * total

    @property
    def definitions(self) -> ChainMap[str, Expr]:
        """All that rules and the full model's reaction ids stand for in the reduced model."""
        own = (self.constants, self.total_rules, self.state_rules, self.ligand_rules)
        return ChainMap(*own, self.network.definitions)


def _require_no_cycle(definitions: dict[str, Expr]) -> None:
    try:
        in_order(definitions)
    except MalformedModelError as error:
        raise RegulatorError(f"its law and another would read each other: {error}") from error
