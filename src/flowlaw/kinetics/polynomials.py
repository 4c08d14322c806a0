"""Polynomials in any number of symbols, with negative powers allowed."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable
from fractions import Fraction

from flowlaw import limits
from flowlaw.algebra import Expr, add, factors, number, product, to_text, walk
from flowlaw.errors import LimitError

# Each base with its power. A base is a symbol, or a node that is not multiplied out.
Monomial = frozenset[tuple[Expr, int]]
Polynomial = dict[Monomial, int | Fraction]
UNIT: Monomial = frozenset()
# (a + b)² has three.
_TERMS_OF_A_PRODUCT = 3


class NoPolynomial(LimitError):
    """A law cannot be collected by ligand. The message says why."""


def monomial_product(first: Monomial, second: Monomial, power: int = 1) -> Monomial:
    powers = dict(first)
    for base, own in second:
        powers[base] = powers.get(base, 0) + own * power
    return frozenset(pair for pair in powers.items() if pair[1])


def plus(parts: Iterable[Polynomial]) -> Polynomial:
    total: Polynomial = {}
    for part in parts:
        for monomial, coefficient in part.items():
            total[monomial] = total.get(monomial, 0) + coefficient
    return {monomial: coefficient for monomial, coefficient in total.items() if coefficient}


def times(*parts: Polynomial) -> Polynomial:
    total: Polynomial = {UNIT: 1}
    for part in parts:
        if len(total) * len(part) > limits.COLLECTED_PRODUCTS:
            raise NoPolynomial(
                f"multiplied out, it has over {limits.COLLECTED_PRODUCTS:,} products"
            )
        total = plus(
            {monomial_product(m, n): a * b for m, a in total.items()} for n, b in part.items()
        )
    return total


def content(monomials: Iterable[Monomial]) -> Monomial:
    """Return the lowest power of each base over all of the monomials."""
    tables = [dict(monomial) for monomial in monomials]
    lowest = {base: min(t.get(base, 0) for t in tables) for base in set().union(*tables)}
    return frozenset(pair for pair in lowest.items() if pair[1])


def over(polynomial: Polynomial, monomial: Monomial) -> Polynomial:
    return {monomial_product(m, monomial, -1): c for m, c in polynomial.items()}


def polynomial_of(expr: Expr, is_constant: Callable[[Expr], bool]) -> Polynomial:
    """Multiply out. A sum of constants below the line stays one base."""
    done: dict[Expr, Polynomial] = {}
    for node in walk([expr]):
        if node.op == "add":
            done[node] = plus(done[arg] for arg in node.args)
        elif node.op in ("mul", "num"):
            coefficient, pairs = factors(node)
            parts: list[Polynomial] = [{UNIT: coefficient} if coefficient else {}]
            for base, power in pairs:
                if power > 0:
                    parts += [done[base]] * power
                elif base.op != "add" or is_constant(base):
                    parts.append({frozenset([(base, power)]): 1})
                else:
                    raise NoPolynomial("a step's own rate is a quotient in a ligand")
            done[node] = times(*parts)
        else:
            done[node] = {frozenset([(node, 1)]): 1}
    return done[expr]


def monomial_expr(monomial: Monomial) -> Expr:
    return product(sorted(monomial, key=lambda pair: to_text(pair[0])))


def factored(polynomial: Polynomial) -> Expr:
    """Return it as a product of irreducible sums, so that a quotient of two cancels."""
    if len(polynomial) < _TERMS_OF_A_PRODUCT:
        return expression(polynomial)
    import flint

    shared = content(polynomial)
    rest = {monomial: Fraction(c) for monomial, c in over(polynomial, shared).items()}
    bases = sorted({base for monomial in rest for base, _ in monomial}, key=to_text)
    terms = {
        tuple(dict(monomial).get(base, 0) for base in bases): flint.fmpq(c.numerator, c.denominator)
        for monomial, c in rest.items()
    }
    scale, parts = flint.fmpq_mpoly_ctx.get(("x", len(bases)), "lex").from_dict(terms).factor()
    if len(parts) == 1 and parts[0][1] == 1:
        return expression(polynomial)
    result = expression({shared: Fraction(int(scale.p), int(scale.q))})
    for part, power in parts:
        own: Polynomial = {
            frozenset((b, int(n)) for b, n in zip(bases, powers, strict=True) if n): Fraction(
                int(c.p), int(c.q)
            )
            for powers, c in part.to_dict().items()
        }
        result *= expression(own) ** int(power)
    return result


def expression(polynomial: Polynomial) -> Expr:
    """Return it with its common factor drawn out, and in an order that makes equal sums one node."""
    if not polynomial:
        return number(0)
    shared = content(polynomial)
    terms = sorted(
        ((monomial_expr(m), c) for m, c in over(polynomial, shared).items()),
        key=lambda t: to_text(t[0]),
    )
    first = Fraction(terms[0][1])
    return (
        number(first)
        * monomial_expr(shared)
        * add(*(number(c / first) * term for term, c in terms))
    )


def primitive(
    polynomial: Polynomial,
) -> tuple[Polynomial, Counter[frozenset[tuple[Monomial, Fraction]]]]:
    """Split off the common factor. What is left is a key that equal sums share."""
    shared = content(polynomial)
    rest = over(polynomial, shared)
    smallest = min(map(Fraction, rest.values()), key=abs)
    key = frozenset((monomial, c / smallest) for monomial, c in rest.items())
    return {shared: smallest}, Counter([key] if len(key) > 1 else [])
