"""Products of ligands, by which the terms of a law are told apart."""

from __future__ import annotations

from flowlaw.algebra import Expr, product, to_text

# Each ligand with its power.
Monomial = frozenset[tuple[Expr, int]]
UNIT: Monomial = frozenset()


def monomial_product(first: Monomial, second: Monomial, power: int = 1) -> Monomial:
    powers = dict(first)
    for base, own in second:
        powers[base] = powers.get(base, 0) + own * power
    return frozenset(pair for pair in powers.items() if pair[1])


def monomial_expr(monomial: Monomial) -> Expr:
    return product(sorted(monomial, key=lambda pair: to_text(pair[0])))


def degree(monomial: Monomial) -> int:
    return sum(power for _, power in monomial)


def simplest_first(monomial: Monomial) -> tuple[int, str]:
    """Return a key to sort by."""
    return degree(monomial), to_text(monomial_expr(monomial))
