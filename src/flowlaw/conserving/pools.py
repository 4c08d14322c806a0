"""The pools form: one reaction S ⇌ S_bound for each ligand, at λ·(h(x) − S_bound)."""

from __future__ import annotations

from flowlaw.algebra import Expr, add, substitute, summands, symbol
from flowlaw.algebra.definitions import expand
from flowlaw.conserving.bound_ligand import Stoichiometry
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law


def pool_id(ligand: str) -> str:
    return provisional(f"{ligand}_bound", "pool")


def exchange_rate(network: Network, law: Law, stoichiometry: Stoichiometry, ligand: str) -> Expr:
    """Return one regulator's part of λ: the rates at which its steps take the ligand up and let it go.

    With one complex, the pool then follows that complex's own equation. A step that makes the
    ligand in place does not count, or the pool would draw on a product before there is any.
    """
    rates = []
    for step in law.regulator.steps:
        ends = (stoichiometry.get(state, {}).get(ligand) for state in (step.source, step.target))
        before, after = (network.value(count) if count else 0 for count in ends)
        if before != after:
            release, uptake = (
                (step.forward, step.backward) if before > after else (step.backward, step.forward)
            )
            is_bound = ligand in step.changes or ligand in (step.source, step.target)
            rates += [release, uptake] if is_bound or not release else [release]
    total = add(*(term for rate in rates for term in summands(rate)))
    if law.replacements:
        total = expand(total, network.rules, lambda rule: network.is_constant(symbol(rule)))
    return substitute(total, law.replacements)
