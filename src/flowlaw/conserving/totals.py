"""The totals form, or total QSSA: `S_total` is the variable, and a rule gives the free `S`."""

from __future__ import annotations

from dataclasses import replace
from typing import Self

from flowlaw.algebra import ONE, factors, summands, symbol
from flowlaw.conserving.bound_ligand import Choice
from flowlaw.conserving.closed_form import ClosedForm, closed_form, ligand_total_id
from flowlaw.conserving.form import Form, Held
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law


class Totals(Form):
    """Applies where S + h(S) = S_total can be solved for S."""

    name = "totals"

    def __init__(self, network: Network, held: Held, solution: ClosedForm) -> None:
        super().__init__(network, held)
        self._complex = solution.complex
        self.rules = solution.rules
        self.totals = {name: ligand_total_id(name) for name in self.rules if name in self.ligands}

    @classmethod
    def applied_to(cls, network: Network, held: Held) -> Self | None:
        solution = closed_form(network, [(choice.law, table) for choice, table in held.items()])
        return None if solution is None else cls(network, held, solution)

    def _is_proportional_to(self, law: Law, state: str) -> bool:
        """Return whether each flux is the state's weight times something that divides by no variable."""
        for flux in law.fluxes:
            for term in summands(flux.rate):
                for base, power in factors(term / law.weights[state])[1]:
                    if power < 0 and not self.network.is_constant(base):
                        return False
        return True

    def law_of(self, choice: Choice) -> Law:
        """Return the law in the terms that a modeller would use: kcat × complex, or total × γ."""
        law, species = choice.law, self.network.species
        if self._complex is not None and self._is_proportional_to(law, self._complex):
            amount = species[self._complex].amount
            return replace(law, amount=amount, denominator=law.weights[self._complex])
        root = species[law.regulator.id]
        is_alone = len(self.held) == 1 and self.ligands == [root.id]
        if is_alone and all(counts == {root.id: ONE} for counts in self.held[choice].values()):
            total = root.size * symbol(self.totals[root.id])
            return replace(law, amount=total, denominator=law.summed(law.weights.values()))
        return law
