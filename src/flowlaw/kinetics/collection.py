"""A law collected by ligand: King and Altman's polynomials, with common factors cancelled.

The weights are the law's own, as `markov` solved them. Only their denominators are cleared here.
"""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass
from functools import reduce

from flowlaw import limits
from flowlaw.algebra import ZERO, Expr, substitute, substitute_all, symbol, symbols
from flowlaw.algebra.definitions import definitions_behind, in_order
from flowlaw.algebra.polynomial import NoPolynomial, Quotient, Ring, bases_of
from flowlaw.algebra.traversal import rewritten
from flowlaw.edits.floors import GUARD
from flowlaw.kinetics.monomials import Monomial
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Flux, Law

# For each product of ligands, its coefficient: a factored formula in the constants.
Terms = dict[Monomial, Expr]


@dataclass(frozen=True)
class Collected:
    """A flux is the regulator's amount × its numerator / the sum of the weights."""

    ring: Ring
    ligands: list[Expr]
    weights: dict[str, Quotient]
    numerators: dict[tuple[str, ...], Quotient]

    def by_ligand(self, value: Quotient) -> Terms:
        if any(any(powers) for powers in self.ring.collected(value.below, self.ligands)):
            raise NoPolynomial("a step's own rate is a quotient in a ligand")
        return {
            frozenset(pair for pair in zip(self.ligands, powers, strict=True) if pair[1]): (
                self.ring.expression(self.ring.divided(part, value.below))
            )
            for powers, part in self.ring.collected(value.above, self.ligands).items()
        }

    def weight(self, state: str) -> Terms:
        return self.by_ligand(self.weights[state])

    def denominator(self) -> Terms:
        total = reduce(self.ring.sum, self.weights.values())
        if len(self.ring.collected(total.above, self.ligands)) > limits.COLLECTED_TERMS:
            raise NoPolynomial(f"its denominator has over {limits.COLLECTED_TERMS} terms")
        return self.by_ligand(total)

    def numerator(self, members: Iterable[tuple[int, Flux]]) -> Terms:
        """Return the terms of a sum of fluxes, each with its sign."""
        parts = [(sign, self.numerators[flux.reactions]) for sign, flux in members]
        signed = (Quotient(sign * part.above, part.below) for sign, part in parts)
        return self.by_ligand(reduce(self.ring.sum, signed))


def in_rate_constants(network: Network, law: Law, formulas: Iterable[Expr]) -> list[Expr]:
    """Return the formulas without the law's named constants, its guard, or the model's rules."""

    def is_seen_through(name: str) -> bool:
        return network.is_constant(symbol(name)) or name not in network.species

    plain = rewritten(formulas, lambda node: ZERO if node.op == "iszero" or node is GUARD else node)
    plain = substitute_all(plain, law.constants)
    rules = definitions_behind(symbols(*plain), network.definitions, is_seen_through)
    for name in in_order(rules):
        rules[name] = substitute(rules[name], rules)
    return substitute_all(plain, rules)


def collected(network: Network, law: Law) -> Collected:
    """Return the law's polynomials. Raises NoPolynomial, with the reason, past the limits on size."""
    if len(law.weights) > limits.COLLECTED_STATES:
        raise NoPolynomial(f"it has over {limits.COLLECTED_STATES} states")
    formulas = in_rate_constants(
        network, law, [*law.weights.values(), *(f.rate for f in law.fluxes)]
    )
    ring = Ring(bases_of(formulas))
    values = [ring.quotient(formula) for formula in formulas]
    weights, rates = values[: len(law.weights)], values[len(law.weights) :]
    multiple = reduce(lambda a, b: a * (b / a.gcd(b)), (weight.below for weight in weights))
    scale = ring.divided(multiple, reduce(lambda a, b: a.gcd(b), (w.above for w in weights)))
    return Collected(
        ring,
        [base for base in ring.bases if not network.is_constant(base)],
        {s: ring.product(w, scale) for s, w in zip(law.weights, weights, strict=True)},
        {f.reactions: ring.product(r, scale) for f, r in zip(law.fluxes, rates, strict=True)},
    )
