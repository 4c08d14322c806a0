"""The pools form: one reaction S ⇌ S_bound for each ligand, at λ·(h(x) − S_bound)."""

from __future__ import annotations

from flowlaw.algebra import ONE, Expr, add, common_factor, factors, substitute, summands, symbol
from flowlaw.algebra.definitions import expand
from flowlaw.conserving.bound_ligand import Choice, Stoichiometry, held_amounts
from flowlaw.conserving.form import Form, Held, Surroundings, uptake_reaction
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law, total_id
from flowlaw.rate_laws.net_reactions import NetReaction


def _exchange_rate(network: Network, law: Law, stoichiometry: Stoichiometry, ligand: str) -> Expr:
    """Return one regulator's part of λ: the rates at which its steps take the ligand up and let it go.

    A step that binds counts twice, as it takes up the regulator and as it takes up the ligand, or λ
    would be no faster than catalysis once a scarce ligand never comes off. A step that makes the
    ligand in place does not count, or uptake would draw on a product before there is any.
    """
    root, rates = network.species[law.regulator.id], []
    regulator = root.size * symbol(total_id(root.id)) if law.regulator.closed else root.amount
    for step in law.regulator.steps:
        ends = (stoichiometry.get(state, {}).get(ligand) for state in (step.source, step.target))
        before, after = (network.value(count) if count else 0 for count in ends)
        if before == after:
            continue
        release, uptake = step.forward, step.backward
        if before < after:
            release, uptake = uptake, release
        rates.append(release)
        if ligand in step.changes or ligand in (step.source, step.target) or not release:
            rates.append(uptake)
            if dict(factors(uptake)[1]).get(symbol(ligand)) == 1 and ligand != law.regulator.id:
                rates.append(uptake * regulator / network.species[ligand].amount)
    total = add(*(term for rate in rates for term in summands(rate)))
    if law.replacements:
        total = expand(total, network.rules, lambda rule: network.is_constant(symbol(rule)))
    return substitute(total, law.replacements)


class Pools(Form):
    """Applies to any group, at the cost of one variable for each ligand."""

    name = "pools"

    def __init__(self, network: Network, held: Held) -> None:
        super().__init__(network, held)
        self.bound = {ligand: provisional(f"{ligand}_bound", "bound") for ligand in self.ligands}

    def _held_by(self, choice: Choice, ligand: str, drops_states: bool) -> Expr:
        """Return the amount of the ligand in one regulator's stationary complexes."""
        if drops_states:
            return held_amounts(choice.law, self.held[choice])[ligand]
        holders = {state: n[ligand] for state, n in self.held[choice].items() if ligand in n}
        return add(*(n * self.network.species[state].amount for state, n in holders.items()))

    def _rate(self, ligand: str, drops_states: bool) -> Expr:
        network, species = self.network, self.network.species[ligand]
        paces, held = list[Expr](), list[Expr]()
        for choice, table in self.held.items():
            if any(ligand in counts for counts in table.values()):
                exchange = _exchange_rate(network, choice.law, table, ligand)
                paces += [species.size * term for term in summands(exchange)]
                amount = self._held_by(choice, ligand, drops_states)
                held += [term / species.size for term in summands(amount)]
        volume = common_factor(paces, network.is_compartment)
        pace = volume * add(*(term / volume for term in paces))
        return pace * add(*held, -symbol(self.bound[ligand])) / species.conversion

    def uptake(self, model: Surroundings) -> dict[str, NetReaction]:
        return {
            ligand: uptake_reaction(
                ligand, {ligand: -ONE, bound: ONE}, self._rate(ligand, model.drops_states)
            )
            for ligand, bound in self.bound.items()
        }
