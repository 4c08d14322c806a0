"""Binding among any number of molecules: a dimer, a pair, and copies that ignore each other.

Each has a stationary distribution of product form, so with ν what a species X is made of,

    E[X·f | totals] = E[X | totals] · E[f with one more X | totals − ν].

The means alone therefore give the mean of any polynomial.
"""

from __future__ import annotations

import itertools
import math
from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping
from functools import cache

from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    factors,
    is_negated,
    multiply,
    number,
    product,
    substitute,
    symbol,
    symbols,
    walk,
)
from flowlaw.edits.ids import provisional
from flowlaw.noise.chain import Chain, Turnover
from flowlaw.noise.parts import Counts, Part
from flowlaw.noise.sheet import is_polynomial, reads
from flowlaw.noise.whole_numbers import less, positive_part

# Multiplying out is exponential in the degree.
_HIGHEST_DEGREE = 8


def remaining(total: Expr, taken: int) -> Expr:
    """Return total − taken, or zero where that is negative."""
    if total.op == "num":
        return number(max(total.value - taken, 0))
    return positive_part(less(total, taken)) if taken else total


class Reservoir(ABC):
    """Species whose means are known at any totals."""

    part: Part
    # What each of its species is made of, among the molecules whose totals it reads.
    makeup: dict[str, Counts]
    # Whether its means are those of the total QSSA, which takes counts as continuous.
    is_continuous = False

    @abstractmethod
    def mean_of(self, species: str, held: Mapping[str, int]) -> Expr:
        """Return a species' mean count, once the molecules `held` are taken from the totals."""

    def turnovers(self) -> list[Turnover]:
        """Return its net reactions, with rates that are yet to be averaged."""
        part, found = self.part, []
        for step in part.regulator.steps:
            for rate, state, sign in (
                (step.forward, step.source, 1),
                (step.backward, step.target, -1),
            ):
                if rate and (net := part.net(step)):
                    changes = {name: sign * count for name, count in net.items()}
                    found.append(Turnover(part, changes, rate * symbol(state)))
        return found

    def wishes(self) -> dict[Expr, str]:
        """Return preferred ids for nodes, should they turn out to need a name."""
        return {}

    def finish(self) -> None:  # noqa: B027
        """Define whatever the means that were asked for stand on."""

    def _falling_moment(self, orders: Mapping[str, int], held: Mapping[str, int]) -> Expr:
        taken, means = Counter(held), []
        for name in Counter(orders).elements():
            means.append(self.mean_of(name, taken))
            taken.update(self.makeup[name])
        return multiply(*means)

    def mean(self, expr: Expr, held: Mapping[str, int]) -> Expr:
        """Return the mean of an expression: exact for a polynomial, and else its value at the means."""
        names = [name for name in symbols(expr) if name in self.makeup]
        if not names:
            return expr
        inner = product(pair for pair in factors(expr)[1] if reads(pair[0], set(names)))
        terms = _multiplied_out(inner, names) if is_polynomial(inner, set(names)) else None
        if terms is None:
            at_means = substitute(inner, {name: self.mean_of(name, held) for name in names})
            return expr / inner * (at_means if _only_adds(inner) else positive_part(at_means))
        falling: dict[tuple[int, ...], list[Expr]] = {}
        for powers, coefficient in terms.items():
            for orders in itertools.product(*(range(power + 1) for power in powers)):
                ways = math.prod(map(_partitions, powers, orders))
                falling.setdefault(orders, []).append(ways * coefficient)
        moments = (
            total * self._falling_moment(dict(zip(names, orders, strict=True)), held)
            for orders, parts in falling.items()
            if (total := add(*parts))
        )
        return expr / inner * add(*moments)


def _only_adds(expr: Expr) -> bool:
    """Return whether an expression has no minus sign, and no function that can be negative."""
    plain = ("sym", "num", "add", "mul", "power", "root", "exp")
    return all(node.op in plain and not is_negated(node) for node in walk([expr]))


@cache
def _partitions(power: int, order: int) -> int:
    """Return Stirling's number of the second kind: how often x^power holds the falling x^(order)."""
    if not power or not order:
        return int(power == order)
    return order * _partitions(power - 1, order) + _partitions(power - 1, order - 1)


def _multiplied_out(expr: Expr, names: list[str]) -> dict[tuple[int, ...], Expr] | None:
    """Return a polynomial's coefficients by the powers of `names`, or None if its degree is high."""
    none = (0,) * len(names)
    done: dict[Expr, dict[tuple[int, ...], Expr]] = {}
    for node in walk([expr]):
        if node.op == "sym" and node.value in names:
            done[node] = {tuple(int(name == node.value) for name in names): ONE}
        elif not any(arg in done for arg in node.args):
            continue
        elif node.op == "add":
            done[node] = _collected([t for a in node.args for t in done.get(a, {none: a}).items()])
        else:
            coefficient, pairs = factors(node)
            terms = {none: coefficient * product(pair for pair in pairs if pair[0] not in done)}
            for base in (b for b, power in pairs if b in done for _ in range(power)):
                crossed = itertools.product(terms.items(), done[base].items())
                terms = _collected(
                    [(tuple(map(sum, zip(p, q, strict=True))), a * b) for (p, a), (q, b) in crossed]
                )
                if max(map(sum, terms)) > _HIGHEST_DEGREE:
                    return None
            done[node] = terms
    return done[expr]


def _collected(terms: list[tuple[tuple[int, ...], Expr]]) -> dict[tuple[int, ...], Expr]:
    alike: dict[tuple[int, ...], list[Expr]] = {}
    for powers, coefficient in terms:
        alike.setdefault(powers, []).append(coefficient)
    return {powers: add(*parts) for powers, parts in alike.items()}


class Independent(Reservoir):
    """Copies that each follow one molecule's chain, since they take their ligands as free."""

    def __init__(self, part: Part, total: Expr, chain: Chain) -> None:
        self.part, self._total, self._chain = part, total, chain
        # Stands for the sum of its states: its total, less what other regulators hold.
        self._copies = provisional(part.id, "copies")
        self.makeup = {state: {part.id: 1} for state in (*part.regulator.states, self._copies)}

    def mean_of(self, species: str, held: Mapping[str, int]) -> Expr:
        copies = remaining(self._total, held.get(self.part.id, 0))
        if species == self._copies:
            return copies
        weight = self._chain.weights[() if species == self.part.id else (species,)]
        return copies * weight / self._chain.denominator

    def wishes(self) -> dict[Expr, str]:
        return self._chain.wishes(self.part.id)

    def turnovers(self) -> list[Turnover]:
        scale = symbol(self._copies) / self._chain.denominator
        return [each._replace(rate=scale * each.rate) for each in self._chain.turnovers]
