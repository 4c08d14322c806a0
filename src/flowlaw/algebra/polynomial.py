"""Multiplying out. It is exponential, so it is only for small formulas."""

from __future__ import annotations

import itertools
from collections.abc import Iterator

from flowlaw.algebra.expr import Expr, add, factors, multiply, number, summands


def _monomials(expr: Expr) -> Iterator[Expr]:
    for term in summands(expr):
        coefficient, pairs = factors(term)
        choices = [
            list(_monomials(base)) if base.op == "add" and own == 1 else [base**own]
            for base, own in pairs
        ]
        yield from (multiply(number(coefficient), *parts) for parts in itertools.product(*choices))


def multiplied_out(expr: Expr) -> Expr:
    """A sum of products, in which like terms have cancelled whatever the order of their factors.

    >>> from flowlaw.algebra import symbol, to_text
    >>> a, b, c = map(symbol, "abc")
    >>> to_text(multiplied_out(a * (b + c) - b * a))
    'a*c'
    """
    spellings: dict[object, Expr] = {}
    terms = []
    for monomial in _monomials(expr):
        coefficient, pairs = factors(monomial)
        if coefficient:
            terms.append(
                coefficient * spellings.setdefault(frozenset(pairs), monomial / coefficient)
            )
    return add(*terms)
