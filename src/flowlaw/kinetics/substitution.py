"""Replacing rate constants by named constants, in exact rational functions."""

from __future__ import annotations

from flowlaw.algebra import Expr
from flowlaw.algebra.polynomial import NoPolynomial, Quotient, Ring, has_one_sign

# A solution with more terms than this would make the law unreadable.
_MOST_TERMS = 24


class Substitution:
    """The rate constants that have been solved for, in terms of the other `bases`."""

    def __init__(self, bases: list[Expr]) -> None:
        self._ring = Ring(bases)
        self._solved: dict[Expr, Quotient] = {}

    @property
    def solved(self) -> dict[Expr, Expr]:
        return {base: self._ring.expression(value) for base, value in self._solved.items()}

    def applied(self, expr: Expr) -> Expr:
        """Return `expr` without the solved rate constants, factored and in lowest terms."""
        return self._ring.expression(self._ring.quotient(expr, self._solved))

    def keeps_its_sign(self, expr: Expr) -> bool:
        """Return whether `applied` is free of subtraction, so that no positive values turn it."""
        return all(map(has_one_sign, self._ring.quotient(expr, self._solved)))

    def _roots(self, name: Expr, definition: Expr, unknowns: list[Expr]) -> dict[Expr, Quotient]:
        ring = self._ring
        value = ring.quotient(definition, self._solved)
        balance, roots = value.above - ring.generators[name].above * value.below, {}
        for unknown in unknowns:
            index = ring.bases.index(unknown)
            if balance.degrees()[index] == 1:
                slope = balance.derivative(index)
                root = ring.divided(slope * ring.generators[unknown].above - balance, slope)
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
            earlier = {base: self._ring.quotient(x, latest) for base, x in self.solved.items()}
        except NoPolynomial:
            return False
        if any(value.size > _MOST_TERMS for value in earlier.values()):
            return False
        self._solved = latest | earlier
        return True
