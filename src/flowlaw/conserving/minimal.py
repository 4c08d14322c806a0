"""The minimal form: the free ligand is the only variable, and its net uptake is a sink."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping

import numpy as np

from flowlaw.algebra import ONE, Expr, evaluate_all
from flowlaw.conserving.form import Form, Surroundings, uptake_reaction
from flowlaw.conserving.holding import Holding, free_rates, holding_of, in_variables
from flowlaw.conserving.repartition import repartition
from flowlaw.rate_laws.net_reactions import NetReaction


class Minimal(Form):
    """uptake = f − dn/dt, with f the rates of all other reactions and n the free amounts."""

    name = "minimal"
    caveat = (
        "the minimal form is for time courses alone: its uptake reactions take the conserved totals out of "
        "the stoichiometry, so steady states, control coefficients, doses and added reactions come out wrong"
    )
    is_sink = True
    _holding: Holding

    def uptake(self, model: Surroundings) -> dict[str, NetReaction]:
        self._holding = holding_of(self.network, self.held, model.state_rules)
        sinks = {}
        for name, free_rate in free_rates(self.network, self._holding, model.inflow).items():
            model.wishes[free_rate] = f"{name}_rate"
            rate = (model.inflow(name) - free_rate) / self.network.species[name].conversion
            sinks[name] = uptake_reaction(name, {name: -ONE}, rate)
        return sinks

    def moved_start(
        self, model: Surroundings, values: Mapping[str, float], totals: Mapping[str, float]
    ) -> dict[str, float]:
        network = self.network
        free = repartition(network, self._holding, totals, values, _Sources(self, model).fastest)
        return {
            name: value for name, value in free.items() if value != network.initial_values[name]
        }


class _Sources:
    """The net reactions that could make a ligand which complexes hold, and of which there is none."""

    def __init__(self, form: Form, model: Surroundings) -> None:
        self._network, self._model = form.network, model
        self._production: dict[str, list[Expr]] = {}

    def fastest(self, ligand: str, values: Mapping[str, float]) -> dict[str, float]:
        """Return what changes as one of `ligand` is made, by the reaction that makes it fastest."""
        network, reactions = self._network, self._model.made_by.get(ligand, [])
        if ligand not in self._production:
            definitions = ChainMap(self._model.state_rules, network.definitions)
            self._production[ligand] = [
                in_variables(network, r.rate * r.changes[ligand], definitions) for r in reactions
            ]
        made = evaluate_all(self._production[ligand], values)
        if not any(rate > 0 for rate in made):
            return {}
        changes = reactions[int(np.nanargmax(made))].changes
        amounts = {
            name: network.value(count * network.species[name].conversion)
            for name, count in changes.items()
            if network.is_free(name)
        }
        return {name: amount / amounts[ligand] for name, amount in amounts.items()}
