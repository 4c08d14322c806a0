"""A law as King and Altman write it: polynomials in the rate constants, collected by ligand."""

from __future__ import annotations

from dataclasses import replace

from flowlaw.algebra import Expr, add, call, written_size
from flowlaw.algebra.polynomial import NoPolynomial
from flowlaw.kinetics.collection import Terms, collected, in_rate_constants
from flowlaw.kinetics.monomials import monomial_expr, simplest_first
from flowlaw.kinetics.named_constants import is_binding_polynomial
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law


def _sum(terms: Terms) -> Expr:
    return add(*(terms[m] * monomial_expr(m) for m in sorted(terms, key=simplest_first)))


def _length(network: Network, law: Law) -> int:
    """Return the size of the net reactions' laws, written out in rate constants."""
    formulas = [each for flux in law.fluxes for each in (flux.rate, law.denominator)]
    return sum(map(written_size, in_rate_constants(network, law, formulas)))


def shortest_in_rate_constants(network: Network, law: Law) -> Law:
    """Return the law as it is or as polynomials, whichever is shorter with no name for any part."""
    if not law.regulator.closed or is_binding_polynomial(law):
        return law
    try:
        terms = collected(network, law)
        weights = {state: _sum(terms.weight(state)) for state in law.weights}
        fluxes = [replace(flux, rate=_sum(terms.numerator([(1, flux)]))) for flux in law.fluxes]
        below = terms.denominator()
    except NoPolynomial:
        return law
    # Nothing else is divided by, so this one guard does for any rate constant that is set to zero.
    guard = call("iszero", _sum(below))
    weights[law.regulator.id] += guard
    expanded = replace(
        law,
        weights=weights,
        denominator=_sum(below) + guard,
        fluxes=tuple(fluxes),
        constants={},
        factoring=None,
        source=law,
    )
    return min(law, expanded, key=lambda each: _length(network, each))
