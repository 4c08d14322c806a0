"""Finding the structure in a long sum: its factors, or else parts that have factors.

A binding polynomial is a product over independent sites. Where sites interact, it falls into such
products once its terms are sorted by whether they have the constant of that interaction.
"""

from __future__ import annotations

from functools import lru_cache

from flowlaw.algebra.expr import ZERO, Expr, add, is_negated, product, summands
from flowlaw.algebra.polynomial import NoPolynomial, Polynomial, Ring, bases_of, has_one_sign
from flowlaw.algebra.text import to_text
from flowlaw.algebra.traversal import symbols, written_size

# Enough for the largest regulator that is read, with a few terms for each state.
_MOST_TERMS = 20_000
# With more symbols than this, each step has its own constants, and there is nothing to find.
MOST_BASES = 64
# How many of the most promising splits of one sum are followed to their end.
_SPLITS_FOLLOWED = 3
# The terms that may be handed to FLINT in all. After that, a sum stays as it is.
_MOST_WORK = 40_000
# 1 + a + b + ab is the shortest sum with two factors; a square has one term less.
_FEWEST_TERMS_WITH_FACTORS = 3

_Parts = list[tuple[Polynomial, int]]


class _Search:
    def __init__(self, ring: Ring, variables: int) -> None:
        """The last `variables` of the ring's bases are ligands, and the others are constants."""
        self._ring, self._first_variable = ring, len(ring.bases) - variables
        self._work = 0
        self._parts: dict[str, _Parts] = {}
        self._sums: dict[str, Expr] = {}

    def _place(self, powers: tuple[int, ...]) -> tuple[int, ...]:
        """Terms go by the number of ligands, then by which, then by the number of constants."""
        ligands = powers[self._first_variable :]
        return sum(ligands), *(-n for n in ligands), sum(powers), *(-n for n in powers)

    def _first_place(self, polynomial: Polynomial) -> tuple[int, ...]:
        return min(map(self._place, polynomial.monoms()))

    def _normalised(self, polynomial: Polynomial) -> Polynomial:
        return polynomial / abs(min(polynomial.terms(), key=lambda term: self._place(term[0]))[1])

    def _factors(self, polynomial: Polynomial) -> _Parts:
        """Return a monomial, and then sums whose first term has no number."""
        key = str(polynomial)
        if key not in self._parts:
            rest = polynomial / polynomial.term_content()
            sums: _Parts = [(rest, 1)] if len(rest) > 1 else []
            if len(rest) >= _FEWEST_TERMS_WITH_FACTORS:
                self._work += len(rest)
                found = [(part, int(power)) for part, power in rest.factor()[1]]
                differences = sum(power for part, power in found if not has_one_sign(part))
                if differences == (not has_one_sign(rest)):
                    sums = found
            sums = [(self._normalised(part), power) for part, power in sums]
            monomial = polynomial
            for part, power in sums:
                monomial = monomial / part**power
            self._parts[key] = [(monomial, 1), *sums]
        return self._parts[key]

    def _flat(self, polynomial: Polynomial) -> Expr:
        places = map(self._place, polynomial.monoms())
        placed = sorted(zip(places, self._ring.terms(polynomial), strict=True), key=lambda p: p[0])
        return add(*sorted((term for _, term in placed), key=is_negated))

    def _guess(self, polynomial: Polynomial) -> int:
        """Return about how many symbols its factors take to write."""
        terms = (powers for part, _ in self._factors(polynomial) for powers in part.monoms())
        return sum(1 + len(powers) - powers.count(0) for powers in terms)

    def _splits(self, polynomial: Polynomial) -> list[list[Polynomial]]:
        halves = {}
        for index, degree in enumerate(polynomial.degrees()):
            if degree > 0 and not (without := polynomial.subs({index: 0})).is_zero():
                halves[str(without)] = sorted(
                    [without, polynomial - without], key=self._first_place
                )
        ranked = sorted(halves.values(), key=lambda pair: sum(map(self._guess, pair)))
        return ranked[:_SPLITS_FOLLOWED]

    def _sum(self, polynomial: Polynomial) -> Expr:
        key = str(polynomial)
        if key not in self._sums:
            options = [self._flat(polynomial)]
            if len(polynomial) > _FEWEST_TERMS_WITH_FACTORS and self._work < _MOST_WORK:
                for halves in self._splits(polynomial):
                    options.append(add(*(t for h in halves for t in summands(self.written(h)))))
            self._sums[key] = min(options, key=written_size)
        return self._sums[key]

    def written(self, polynomial: Polynomial) -> Expr:
        if polynomial.is_zero():
            return ZERO
        (monomial, _), *sums = self._factors(polynomial)
        pairs = [(self._sum(part), power) for part, power in sums]
        pairs.sort(key=lambda pair: (written_size(pair[0]), to_text(pair[0])))
        return product([(self._flat(monomial), 1), *pairs])


@lru_cache(maxsize=256)  # A search asks again for each plan.
def structured(expr: Expr, ligands: frozenset[str]) -> Expr | None:
    """Return a short way to write a polynomial in symbols and their reciprocals.

    It has no subtraction that the polynomial lacks. None if it is too large to look into.

    >>> from flowlaw.algebra import symbol
    >>> from flowlaw.algebra.polynomial import multiplied_out
    >>> S, L, R, T = map(symbol, "SLRT")
    >>> long = multiplied_out((1 + S / R) ** 4 + L * (1 + S / T) ** 4)
    >>> to_text(structured(long, frozenset("S")))
    '(1 + S/R)^4 + L*(1 + S/T)^4'
    """
    bases = bases_of([expr], reciprocals=True)
    if len(bases) > MOST_BASES:
        return None
    variables = {base for base in bases if not ligands.isdisjoint(symbols(base))}
    bases.sort(key=lambda base: (base in variables, to_text(base)))
    ring = Ring(bases, _MOST_TERMS)
    try:
        polynomial = ring.quotient(expr).above
    except NoPolynomial:
        return None
    return _Search(ring, len(variables)).written(polynomial)
