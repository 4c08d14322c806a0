"""How a reduced model starts: its totals, its ligands, and the initial assignments that read them."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import ONE, Expr, add, evaluate_all, number, symbols
from flowlaw.algebra.definitions import expand
from flowlaw.assembly.combine import Draft
from flowlaw.conserving.bound_ligand import bound_stoichiometry, in_variables
from flowlaw.conserving.repartition import repartition
from flowlaw.rate_laws.law import law_values, total_amount_id, total_id


class Start:
    def __init__(self, draft: Draft) -> None:
        self._draft, self._network = draft, draft.network
        network, own = draft.network, dict[str, Any]()
        for choice in draft.choices:
            own.update(law_values(network, choice.law, network.initial_values).maps[0])
        # The full model's initial values, and those of the laws' own constants and totals.
        self.values = ChainMap(own, network.initial_values)
        self._production: dict[str, list[Expr]] = {}
        free = repartition(
            network, draft.holding, self._ligand_totals(), self.values, self._fastest_source
        )
        self.moved = {
            name: value for name, value in free.items() if value != network.initial_values[name]
        }
        self._restarted = self._tainted({*draft.state_rules, *self.moved, *draft.removed})

    def _ligand_totals(self) -> dict[str, float]:
        network = self._network
        totals = {
            name: network.value(network.species[name].amount)
            for name in self._draft.holding.amounts
        }
        for choice in self._draft.choices:
            for state, content in bound_stoichiometry(network, choice).items():
                for name, count in content.items():
                    totals[name] += network.value(count * network.species[state].amount)
        return totals

    def _fastest_source(self, ligand: str, values: Mapping[str, Any]) -> dict[str, float]:
        """What changes as one of `ligand` is made, by the net reaction that makes it fastest."""
        network, reactions = self._network, self._draft.made_by.get(ligand, [])
        if ligand not in self._production:
            definitions = ChainMap(self._draft.state_rules, network.definitions)
            self._production[ligand] = [
                in_variables(network, r.rate * r.changes[ligand], definitions) for r in reactions
            ]
        made = evaluate_all(self._production[ligand], values)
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
        for name, definition in self._network.initial_definitions.items():
            if not tainted.isdisjoint(symbols(definition)):
                tainted.add(name)
        return tainted

    def _as_it_started(self, expr: Expr) -> Expr:
        """The expression at time zero of the full model, in ids whose start has not changed."""
        return expand(expr, self._network.initial_definitions, self._restarted.__contains__)

    def totals(self) -> dict[str, Expr]:
        """The initial value of each closed regulator's conserved total."""
        network, initial = self._network, {}
        for regulator in (
            choice.law.regulator for choice in self._draft.choices if choice.law.regulator.closed
        ):
            name, size = total_id(regulator.id), network.species[regulator.id].size
            if name in self._draft.total_rules:
                name, size = total_amount_id(regulator.id), ONE
            states = [network.species[state] for state in regulator.states]
            if any(state.id in network.initial_assignments for state in states):
                initial[name] = self._as_it_started(add(*(state.amount / size for state in states)))
            else:
                initial[name] = number(float(self.values[name]))
        return initial

    def assignments(self) -> dict[str, Expr]:
        """The model's initial assignments that must be rewritten, so that all else starts as it did."""
        network, rewritten = self._network, {}
        for name, expr in network.initial_assignments.items():
            original, value = self._as_it_started(expr), float(network.initial_values[name])
            if name in self.moved:
                if value > 0:
                    rewritten[name] = original * (self.moved[name] / value)
            elif original is not expr and name not in self._draft.state_rules:
                rewritten[name] = original
        return rewritten
