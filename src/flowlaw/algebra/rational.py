"""An expression as a quotient of polynomials in one symbol."""

from __future__ import annotations

from collections import Counter
from itertools import zip_longest

from flowlaw.algebra.expr import ONE, ZERO, Expr, add, factors, number, product
from flowlaw.algebra.traversal import walk

# The coefficients, from the constant term up.
Polynomial = tuple[Expr, ...]
# A coefficient, times polynomials to whole powers. They stay apart, so that equal ones cancel.
_Factored = tuple[Expr, dict[Polynomial, int]]

# Common factors may still cancel, so this is above the degree that any caller can use.
_HIGHEST_DEGREE = 6


def _trimmed(coefficients: list[Expr]) -> Polynomial:
    while len(coefficients) > 1 and not coefficients[-1]:
        coefficients.pop()
    return tuple(coefficients)


def polynomial_sum(*parts: Polynomial) -> Polynomial:
    return _trimmed([add(*column) for column in zip_longest(*parts, fillvalue=ZERO)])


def polynomial_product(first: Polynomial, second: Polynomial) -> Polynomial:
    return polynomial_sum(
        *((ZERO,) * shift + tuple(a * b for b in second) for shift, a in enumerate(first))
    )


def _multiplied_out(scale: Expr, powers: Counter[Polynomial]) -> Polynomial:
    result: Polynomial = (scale,)
    for polynomial in powers.elements():
        result = polynomial_product(result, polynomial)
    return result


def _sum(terms: list[_Factored]) -> _Factored:
    below = Counter[Polynomial]()
    for _, powers in terms:
        below |= -Counter(powers)
    numerators = []
    for scale, powers in terms:
        above = Counter(below)
        above.update(powers)
        numerators.append(_multiplied_out(scale, above))
    numerator = polynomial_sum(*numerators)
    result = Counter({polynomial: -power for polynomial, power in below.items()})
    if len(numerator) == 1:
        return numerator[0], result
    result[numerator] += 1
    return ONE, result


def _product(node: Expr, operands: list[_Factored]) -> _Factored:
    coefficient, pairs = factors(node)
    scales, result = [(number(coefficient), 1)], Counter[Polynomial]()
    for (_, exponent), (scale, powers) in zip(pairs, operands, strict=True):
        scales.append((scale, exponent))
        result.update({polynomial: power * exponent for polynomial, power in powers.items()})
    return product(scales), result


def as_quotient(expr: Expr, variable: Expr) -> tuple[Polynomial, Polynomial] | None:
    """Return the numerator and the denominator, or None if they are not polynomials of low degree.

    >>> from flowlaw.algebra import symbol, to_text
    >>> V, S, K = map(symbol, "VSK")
    >>> [[to_text(c) for c in side] for side in as_quotient(V * S / (K + S), S)]
    [['0', 'V'], ['K', '1']]
    """
    done: dict[Expr, _Factored] = {variable: (ONE, {(ZERO, ONE): 1})}
    for node in walk([expr], known=[variable]):
        if not any(arg in done for arg in node.args):
            continue
        if node.op not in ("add", "mul"):
            return None
        operands = [done.get(arg, (arg, {})) for arg in node.args]
        done[node] = _sum(operands) if node.op == "add" else _product(node, operands)
        if sum((len(p) - 1) * abs(power) for p, power in done[node][1].items()) > _HIGHEST_DEGREE:
            return None
    scale, powers = done.get(expr, (expr, {}))
    return _multiplied_out(scale, +Counter(powers)), _multiplied_out(ONE, -Counter(powers))
