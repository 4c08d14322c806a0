"""Each free ligand S from its total, where S + h(S) = S_total has a closed form."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from flowlaw.algebra import (
    ONE,
    ZERO,
    Expr,
    add,
    call,
    evaluate,
    is_negated,
    substitute,
    summands,
    symbol,
    symbols,
)
from flowlaw.algebra.rational import Coefficients, as_quotient
from flowlaw.conserving.bound_ligand import Stoichiometry, held_amounts
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law, law_values


@dataclass(frozen=True)
class ClosedForm:
    """The rules that give a group's free ligands, and any of its states, from the totals."""

    rules: dict[str, Expr]
    # The one complex that the quadratic of tight binding gives directly.
    complex: str | None = None


def ligand_total_id(ligand: str) -> str:
    return provisional(f"{ligand}_total", "ligand")


def _total(ligand: str) -> Expr:
    return symbol(ligand_total_id(ligand))


def _square_root(expr: Expr) -> Expr:
    return call("root", 2, expr)


def _tight_binding(network: Network, law: Law, stoichiometry: Stoichiometry) -> ClosedForm | None:
    """Return the one complex of a and b as 2ab/(a + b + K + √((a − b)² + K(2a + 2b + K))).

    That is the usual root of the quadratic, in a form where nothing cancels, even for K = 0.
    """
    if len(law.weights) != 2:
        return None
    root, bound = (network.species[state] for state in law.regulator.states)
    counts = stoichiometry[bound.id]
    ligands = [name for name in counts if name != root.id]
    is_held_once = all(count is ONE for count in counts.values())
    if len(ligands) != 1 or not is_held_once or (root.id in counts) == law.regulator.closed:
        return None
    ligand = network.species[ligands[0]]
    constant = symbol(ligand.id) * law.weights[root.id] / law.weights[bound.id]
    if not network.is_constant(constant):
        return None
    regulator_amount = law.amount if law.regulator.closed else root.size * _total(root.id)
    a, b = regulator_amount / bound.size, _total(ligand.id) * ligand.size / bound.size
    k = constant * ligand.size / bound.size
    spread = _square_root((a - b) ** 2 + k * add(2 * a, 2 * b, k))
    return ClosedForm(
        {
            bound.id: 2 * a * b / add(a, b, k, spread),
            ligand.id: _total(ligand.id) - bound.amount / ligand.size,
            root.id: regulator_amount / root.size - bound.amount / root.size,
        },
        bound.id,
    )


@lru_cache(maxsize=512)  # A search asks again for each plan.
def _balance(ligand: str, held: Expr) -> Coefficients | None:
    """Return S + h(S) − S_total, cleared of its denominator."""
    quotient = as_quotient(add(symbol(ligand), -_total(ligand), held), symbol(ligand))
    return None if quotient is None else quotient[0]


def _negated(expr: Expr) -> Expr:
    return add(*(-term for term in summands(expr)))


def _root(network: Network, balance: Coefficients, may_dip: bool) -> Expr:
    """Return the root that is zero when the total is. The leading coefficient may be zero."""
    given, slope, curvature = _negated(balance[0]), balance[1], (*balance, ZERO)[2]
    if not curvature:
        return given / slope
    spread = _square_root(slope**2 + 4 * curvature * given)
    root = 2 * given / (slope + spread)
    if not may_dip:
        may_fall = any(map(is_negated, summands(slope)))
        if not may_fall or not network.is_constant(curvature):
            return root
        # Under tight binding slope + spread cancels, and for an off-rate of zero it is zero.
        steepness = call("abs", slope)
        return 2 * given / (steepness + spread) + (steepness - slope) / (2 * curvature)
    # With a negative slope, that form is 0/0 where the total is zero, and this one does not cancel.
    past_the_dip = (spread - slope) / (2 * curvature)
    return call("piecewise", root, call("gt", slope, 0), past_the_dip, call("gt", given, 0), 0)


def _may_dip(network: Network, law: Law) -> bool:
    """Return whether a dimer that counts pairs is so tight that X + 2·X2 first falls with X."""
    if not law.regulator.counts_pairs:
        return False
    monomer, dimer = law.regulator.states
    values = law_values(network, law, network.initial_values | {monomer: 0.0})
    return bool(1 + 2 * evaluate(law.weights[dimer] / law.weights[monomer], values) <= 0)


def closed_form(network: Network, laws: Sequence[tuple[Law, Stoichiometry]]) -> ClosedForm | None:
    """Solve for the ligands one at a time, those whose balance is linear first.

    Returns None where that leaves a balance of a higher degree than two.
    """
    if len(laws) == 1 and (tight := _tight_binding(network, *laws[0])):
        return tight
    held: dict[str, Expr] = {}
    for law, stoichiometry in laws:
        for name, amount in held_amounts(law, stoichiometry).items():
            held[name] = held.get(name, ZERO) + amount / network.species[name].size
    pending = {name: network.expose(held[name], held) for name in network.species_among(held)}
    rules: dict[str, Expr] = {}
    dipping = {law.regulator.id for law, _ in laws if _may_dip(network, law)}
    while pending:
        step = _next_solved(network, pending, dipping)
        if step is None:
            return None
        name, rules[name] = step
        del pending[name]
        # One that reads no other unknown can stay a symbol in the rest.
        if not pending.keys().isdisjoint(symbols(rules[name])):
            pending = {other: substitute(h, {name: rules[name]}) for other, h in pending.items()}
    return ClosedForm(rules)


def _next_solved(
    network: Network, pending: Mapping[str, Expr], dipping: set[str]
) -> tuple[str, Expr] | None:
    balances = {name: _balance(name, held) for name, held in pending.items()}
    for most_terms in (2, 3):
        for name, balance in balances.items():
            if balance is not None and 2 <= len(balance) <= most_terms:
                return name, _root(network, balance, name in dipping)
    return None
