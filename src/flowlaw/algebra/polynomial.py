"""Exact polynomials and their quotients, in any nodes of the graph.

The arithmetic is FLINT's. SymPy's greatest common divisor needs memory that is exponential in the
number of symbols, and a bi-bi enzyme has thirty.
"""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Mapping, Sequence
from fractions import Fraction
from typing import TYPE_CHECKING, Any, NamedTuple, TypeAlias

from flowlaw import limits
from flowlaw.algebra.expr import ONE, ZERO, Expr, add, factors, is_negated, number, product
from flowlaw.algebra.text import to_text
from flowlaw.errors import LimitError

if TYPE_CHECKING:
    import flint

    Polynomial: TypeAlias = flint.fmpq_mpoly
else:
    Polynomial = Any

# A product of two polynomials is refused before it takes more steps than this.
_MOST_MULTIPLICATIONS = 100_000


class NoPolynomial(LimitError):
    """A formula cannot be multiplied out. The message says why."""


class Quotient(NamedTuple):
    """Two polynomials with no common factor."""

    above: Polynomial
    below: Polynomial

    @property
    def size(self) -> int:
        return len(self.above) + len(self.below)

    @property
    def inverse(self) -> Quotient:
        return Quotient(self.below, self.above)


def bases_of(expressions: Iterable[Expr], reciprocals: bool = False) -> list[Expr]:
    """Return the outermost nodes that are no sums, products or numbers, in the order of reading.

    With `reciprocals`, 1/x is a base of its own, so that nothing is left below the line.
    """
    found, seen = dict[Expr, None](), set[Expr]()
    pending = list(expressions)[::-1]
    while pending:
        node = pending.pop()
        if node in seen or node.op == "num":
            continue
        seen.add(node)
        if node.op == "add":
            pending.extend(reversed(node.args))
        elif node.op != "mul" or (reciprocals and node.value == (1, (-1,))):
            found[node] = None
        else:
            for base, power in reversed(factors(node)[1]):
                pending.append(ONE / base if reciprocals and power < 0 else base)
    return list(found)


def has_one_sign(polynomial: Polynomial) -> bool:
    """Return whether no term could cancel another."""
    return len({coefficient > 0 for coefficient in polynomial.coeffs()}) < 2


class Ring:
    """Turns expressions into polynomials in `bases`, and back.

    >>> from flowlaw.algebra import symbol
    >>> a, b = symbol("a"), symbol("b")
    >>> to_text(Ring([a, b]).in_lowest_terms((1 / a + 1 / b) / (a * a - b * b) * (a - b)))
    '1/(a*b)'
    """

    def __init__(self, bases: Sequence[Expr], most_terms: int = limits.COLLECTED_PRODUCTS) -> None:
        import flint

        self.bases, self._most_terms, self._fraction = list(bases), most_terms, flint.fmpq
        self._context = flint.fmpq_mpoly_ctx.get(("x", max(len(bases), 1)), "lex")
        self.one = self._context.constant(1)
        self.generators = {
            base: Quotient(generator, self.one)
            for base, generator in zip(bases, self._context.gens(), strict=False)
        }
        self._done = dict(self.generators)

    def _within_limit(self, size: int, limit: int) -> None:
        if size > limit:
            raise NoPolynomial(f"multiplied out, it has over {self._most_terms:,} products")

    def divided(self, above: Polynomial, below: Polynomial) -> Quotient:
        """Return above/below in lowest terms."""
        if below.is_zero():
            raise NoPolynomial("it divides by zero")
        self._within_limit(max(len(above), len(below)), _MOST_MULTIPLICATIONS)
        if not below.is_one():
            shared = above.gcd(below)
            above, below = above / shared, below / shared
        self._within_limit(len(above) + len(below), self._most_terms)
        return Quotient(above, below)

    def sum(self, first: Quotient, second: Quotient) -> Quotient:
        if first.below == second.below:
            return self.divided(first.above + second.above, first.below)
        self._within_limit(first.size * second.size, _MOST_MULTIPLICATIONS)
        above = first.above * second.below + second.above * first.below
        return self.divided(above, first.below * second.below)

    def product(self, first: Quotient, second: Quotient) -> Quotient:
        self._within_limit(first.size * second.size, _MOST_MULTIPLICATIONS)
        return self.divided(first.above * second.above, first.below * second.below)

    def quotient(self, expr: Expr, replaced: Mapping[Expr, Quotient] | None = None) -> Quotient:
        """Return the expression multiplied out, with other values for the `replaced` bases."""
        done = {**self.generators, **replaced} if replaced else self._done
        pending = [expr]
        while pending:
            node = pending.pop()
            if node in done:
                continue
            operands = self._operands(node)
            if missing := [base for base, _ in operands if base not in done]:
                pending += [node, *missing]
            else:
                done[node] = self._combined(node, [(done[base], n) for base, n in operands])
        return done[expr]

    def _operands(self, node: Expr) -> list[tuple[Expr, int]]:
        if node.op == "add":
            return [(term, 1) for term in node.args]
        if node.op not in ("mul", "num"):
            raise KeyError(f"{node!r} is no base of this ring")
        return [
            (ONE / base, -power) if power < 0 and ONE / base in self.generators else (base, power)
            for base, power in factors(node)[1]
        ]

    def _combined(self, node: Expr, operands: list[tuple[Quotient, int]]) -> Quotient:
        if node.op == "add":
            value = operands[0][0]
            for term, _ in operands[1:]:
                value = self.sum(value, term)
            return value
        scale = factors(node)[0]
        value = Quotient(self.one * self._fraction(scale.numerator, scale.denominator), self.one)
        for factor, power in operands:
            for _ in range(abs(power)):
                value = self.product(value, factor if power > 0 else factor.inverse)
        return value

    def terms(self, polynomial: Polynomial) -> Iterator[Expr]:
        """Return each term, with its factors in the order of the bases."""
        for powers, scale in polynomial.terms():
            pairs = [(base, int(n)) for base, n in zip(self.bases, powers, strict=False) if n]
            yield product([(exact(scale), 1), *pairs])

    def collected(
        self, polynomial: Polynomial, variables: Sequence[Expr]
    ) -> dict[tuple[int, ...], Polynomial]:
        """Return the coefficient of each product of the variables, by their powers."""
        positions = [self.bases.index(variable) for variable in variables]
        groups: dict[tuple[int, ...], dict[tuple[int, ...], Any]] = {}
        for powers, scale in polynomial.terms():
            rest = list(powers)
            for position in positions:
                rest[position] = 0
            groups.setdefault(tuple(int(powers[i]) for i in positions), {})[tuple(rest)] = scale
        return {powers: self._context.from_dict(terms) for powers, terms in groups.items()}

    def factored(self, polynomial: Polynomial) -> Expr:
        """Return a product of irreducible sums, each written so that equal sums are one node."""
        if polynomial.is_zero():
            return ZERO
        scale, parts = polynomial.factor()
        if has_one_sign(polynomial) and not all(has_one_sign(part) for part, _ in parts):
            # As a³ + b³ would be, by a factor that can cancel.
            shared = polynomial.term_content()
            scale, parts = 1, [(shared, 1), (polynomial / shared, 1)]
        result = product([(exact(scale), 1), *((self._sorted(p), int(n)) for p, n in parts)])
        return _in_alphabetical_order(result)

    def _sorted(self, polynomial: Polynomial) -> Expr:
        terms = map(_in_alphabetical_order, self.terms(polynomial))
        return add(*sorted(terms, key=lambda t: (is_negated(t), to_text(t / factors(t)[0]))))

    def expression(self, value: Quotient) -> Expr:
        """Return a quotient, with both sides factored."""
        return self.factored(value.above) / self.factored(value.below)

    def in_lowest_terms(self, expr: Expr) -> Expr:
        return self.expression(self.quotient(expr))


def exact(scale: Any) -> Expr:
    """Return one of FLINT's fractions as a node."""
    return number(Fraction(int(scale.numerator), int(scale.denominator)))


def _in_alphabetical_order(expr: Expr) -> Expr:
    scale, pairs = factors(expr)
    return scale * product(sorted(pairs, key=lambda pair: (pair[0].op == "add", to_text(pair[0]))))


def in_lowest_terms(expr: Expr) -> Expr:
    """Return a rational expression factored, with all that can cancel cancelled."""
    return Ring(bases_of([expr])).in_lowest_terms(expr)


def multiplied_out(expr: Expr) -> Expr:
    """Return a sum of products, in which like terms have cancelled. Divisors stay as they are.

    >>> from flowlaw.algebra import symbol
    >>> a, b, c = map(symbol, "abc")
    >>> to_text(multiplied_out(a * (b + c) - b * a))
    'a*c'
    """
    ring = Ring(bases_of([expr], reciprocals=True), _MOST_MULTIPLICATIONS)
    return add(*sorted(ring.terms(ring.quotient(expr).above), key=is_negated))
