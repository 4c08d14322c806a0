"""A promoter's constants: dissociation constants, cooperativities and fold changes."""

from __future__ import annotations

from flowlaw.algebra import ONE, Expr, product
from flowlaw.kinetics.collection import Terms
from flowlaw.kinetics.monomials import UNIT, Monomial, degree, monomial_product
from flowlaw.kinetics.naming import Namer


def promoter_form(namer: Namer, numerator: Terms, denominator: Terms) -> tuple[Terms, Terms]:
    """Return the numerator and the binding polynomial, in the constants that it names."""
    rates = {m: numerator[m] / denominator[m] for m in sorted(numerator, key=namer.position)}
    weights = {
        m: denominator[m] / denominator[UNIT] for m in sorted(denominator, key=namer.position)
    }
    # Each factor's constant and its value: of binding to the bare promoter, or else to what it needs.
    affinities: dict[Expr, tuple[Expr, Expr]] = {}
    bottom: Terms = {}

    def independent(monomial: Monomial, side: int) -> Expr:
        return product((affinities[base][side], -power) for base, power in namer.ordered(monomial))

    for monomial, weight in weights.items():
        new = [base for base, _ in namer.ordered(monomial) if base not in affinities]
        one = frozenset((base, 1) for base in new)
        rest = monomial_product(monomial, one, -1)
        if len(new) == 1 and rest in weights and new[0] not in dict(rest):
            value = weights[rest] / weight
            affinities[new[0]] = namer.named("K", "Kd", one, value, 1), value
        if any(base not in affinities for base, _ in monomial):
            bottom[monomial] = namer.named("c", "coefficient", monomial, weight, -degree(monomial))
            continue
        excess = weight / independent(monomial, 1)
        factor = (
            ONE
            if namer.are_equal(excess, ONE)
            else namer.named("omega", "cooperativity", monomial, excess, 0)
        )
        bottom[monomial] = factor * independent(monomial, 0)
    # Fold changes are against the least occupied state that is active, which may not be the bare one.
    first, basal_rate = next(iter(rates.items()))
    stem = "k_basal" if first == UNIT else "k"
    basal, top = namer.named(stem, "basal_rate", first, basal_rate, 0, True), {}
    for monomial, rate in rates.items():
        is_basal = namer.are_equal(rate, basal_rate)
        fold = (
            ONE if is_basal else namer.named("fold", "fold_change", monomial, rate / basal_rate, 0)
        )
        top[monomial] = basal * fold * bottom[monomial]
    return top, bottom
