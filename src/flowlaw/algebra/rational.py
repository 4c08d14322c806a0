"""An expression as a quotient of polynomials in one symbol, whose coefficients stay as written."""

from __future__ import annotations

from flowlaw.algebra.expr import ZERO, Expr, add, factors, product, summands
from flowlaw.algebra.polynomial import NoPolynomial, Polynomial, Quotient, Ring
from flowlaw.algebra.traversal import walk

# From the constant term up.
Coefficients = tuple[Expr, ...]
# A node as a sum: for each product of the nodes that read the variable, its coefficient.
_Parts = dict[tuple[tuple[Expr, int], ...], Expr]

# Of numerator and denominator together. Common factors may still cancel, so this is above the
# degree that any caller can use.
_HIGHEST_DEGREE = 6


def _parts(node: Expr, reading: set[Expr]) -> _Parts:
    groups: dict[tuple[tuple[Expr, int], ...], list[Expr]] = {}
    for term in summands(node):
        moving = tuple(pair for pair in factors(term)[1] if pair[0] in reading)
        groups.setdefault(moving, []).append(term / product(moving))
    return {moving: add(*terms) for moving, terms in groups.items()}


def _split(expr: Expr, variable: Expr) -> dict[Expr, _Parts] | None:
    """Return the parts of `expr` and of each sum in it that reads the variable, the inner first."""
    reading = {variable}
    for node in walk([expr], known=[variable]):
        if any(arg in reading for arg in node.args):
            if node.op not in ("add", "mul"):
                return None
            reading.add(node)
    inner = {arg for node in reading if node.op == "mul" for arg in node.args}
    sums = [n for n in walk([expr]) if n.op == "add" and n in reading and n in inner]
    return {node: _parts(node, reading) for node in (*sums, expr)}


def _evaluated(ring: Ring, nodes: dict[Expr, _Parts], variable: Expr) -> Quotient:
    done = {variable: ring.generators[variable]}
    for node, parts in nodes.items():
        value = ring.quotient(ZERO)
        for moving, coefficient in parts.items():
            term = ring.quotient(coefficient)
            for base, power in moving:
                for _ in range(abs(power)):
                    term = ring.product(term, done[base] if power > 0 else done[base].inverse)
            value = ring.sum(value, term)
            if value.above.degrees()[0] + value.below.degrees()[0] > _HIGHEST_DEGREE:
                raise NoPolynomial("its degree is too high")
        done[node] = value
    return value


def as_quotient(expr: Expr, variable: Expr) -> tuple[Coefficients, Coefficients] | None:
    """Return the numerator and the denominator, or None if they are not polynomials of low degree.

    >>> from flowlaw.algebra import symbol, to_text
    >>> V, S, K = map(symbol, "VSK")
    >>> [[to_text(c) for c in side] for side in as_quotient(V * S / (K + S), S)]
    [['0', 'V'], ['K', '1']]
    """
    nodes = _split(expr, variable)
    if nodes is None:
        return None
    given = (c for parts in nodes.values() for c in parts.values() if c.op != "num")
    ring = Ring([variable, *dict.fromkeys(given)])

    def coefficients(polynomial: Polynomial) -> Coefficients:
        by_power = {n: part for (n,), part in ring.collected(polynomial, [variable]).items()}
        return tuple(
            add(*ring.terms(by_power[n])) if n in by_power else ZERO
            for n in range(max(by_power, default=0) + 1)
        )

    try:
        above, below = _evaluated(ring, nodes, variable)
    except NoPolynomial:
        return None
    return coefficients(above), coefficients(below)
