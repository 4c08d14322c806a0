"""Replacing rate constants by named constants, in exact rational functions.

The arithmetic is FLINT's. SymPy's greatest common divisor needs memory that is exponential in the
number of symbols, and a bi-bi enzyme has thirty.
"""

from __future__ import annotations

from typing import Any, NamedTuple

from flowlaw import limits
from flowlaw.algebra import Expr, add, factors, number, product, walk
from flowlaw.kinetics.polynomials import NoPolynomial

# A solution with more terms than this would make the law unreadable.
_MOST_TERMS = 24
_MOST_MULTIPLICATIONS = 100_000


class _Quotient(NamedTuple):
    above: Any
    below: Any

    @property
    def size(self) -> int:
        return len(self.above) + len(self.below)


def _lowest_terms(above: Any, below: Any) -> _Quotient:
    shared = above.gcd(below)
    quotient = _Quotient(above / shared, below / shared)
    if quotient.size > limits.COLLECTED_PRODUCTS:
        raise NoPolynomial(f"in kinetic ones it has over {limits.COLLECTED_PRODUCTS:,} products")
    return quotient


def _require_small(a: _Quotient, b: _Quotient) -> None:
    if a.size * b.size > _MOST_MULTIPLICATIONS:
        raise NoPolynomial("in kinetic ones it is too large to multiply out")


def _sum(a: _Quotient, b: _Quotient) -> _Quotient:
    _require_small(a, b)
    return _lowest_terms(a.above * b.below + b.above * a.below, a.below * b.below)


def _product(a: _Quotient, b: _Quotient) -> _Quotient:
    _require_small(a, b)
    return _lowest_terms(a.above * b.above, a.below * b.below)


class Substitution:
    """The rate constants that have been solved for, in terms of the other `bases`."""

    def __init__(self, bases: list[Expr]) -> None:
        import flint

        self._bases = bases
        self._ring = flint.fmpz_mpoly_ctx.get(("x", len(bases)), "lex")
        self._generators = {
            base: _Quotient(generator, self._ring.constant(1))
            for base, generator in zip(bases, self._ring.gens(), strict=True)
        }
        self._solved: dict[Expr, _Quotient] = {}

    @property
    def solved(self) -> dict[Expr, Expr]:
        return {base: self._expression(value) for base, value in self._solved.items()}

    def _constant(self, above: int, below: int = 1) -> _Quotient:
        return _Quotient(self._ring.constant(above), self._ring.constant(below))

    def _quotient(self, expr: Expr, solved: dict[Expr, _Quotient]) -> _Quotient:
        done = self._generators | solved
        for node in walk([expr], known=self._generators):
            if node.op == "add":
                value = self._constant(0)
                for arg in node.args:
                    value = _sum(value, done[arg])
            else:
                coefficient, pairs = factors(node)
                value = self._constant(coefficient.numerator, coefficient.denominator)
                for base, power in pairs:
                    factor = done[base] if power > 0 else _Quotient(*reversed(done[base]))
                    for _ in range(abs(power)):
                        value = _product(value, factor)
            done[node] = value
        return done[expr]

    def _multiplied_out(self, polynomial: Any) -> Expr:
        terms = sorted(polynomial.terms(), key=lambda term: term[1] < 0)
        return add(
            *(
                number(int(c)) * product(zip(self._bases, map(int, powers), strict=True))
                for powers, c in terms
            )
        )

    def _factored(self, polynomial: Any) -> Expr:
        scale, parts = polynomial.factor()
        return number(int(scale)) * product((self._multiplied_out(p), int(n)) for p, n in parts)

    def _expression(self, value: _Quotient) -> Expr:
        return self._factored(value.above) / self._factored(value.below)

    def applied(self, expr: Expr) -> Expr:
        """Return `expr` without the solved rate constants, factored and in lowest terms."""
        return self._expression(self._quotient(expr, self._solved))

    def _roots(self, name: Expr, definition: Expr, unknowns: list[Expr]) -> dict[Expr, _Quotient]:
        value = self._quotient(definition, self._solved)
        balance, roots = value.above - self._generators[name].above * value.below, {}
        for unknown in unknowns:
            index = self._bases.index(unknown)
            if balance.degrees()[index] == 1:
                slope = balance.derivative(index)
                root = _lowest_terms(slope * self._generators[unknown].above - balance, slope)
                if not root.above.is_zero() and root.size <= _MOST_TERMS:
                    roots[unknown] = root
        return roots

    def solve(self, name: Expr, definition: Expr, unknowns: list[Expr]) -> bool:
        """Let `name` replace one of the unknowns, if its definition is of the first degree in one."""
        try:
            roots = self._roots(name, definition, unknowns)
            if not roots:
                return False
            unknown = min(roots, key=lambda each: roots[each].size)
            latest = {unknown: roots[unknown]}
            earlier = {base: self._quotient(known, latest) for base, known in self.solved.items()}
        except NoPolynomial:
            return False
        if any(value.size > _MOST_TERMS for value in earlier.values()):
            return False
        self._solved = latest | earlier
        return True
