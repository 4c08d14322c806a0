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
from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from functools import cache
from typing import Any

import numpy as np

from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    call,
    evaluate_all,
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
from flowlaw.noise.sheet import Sheet, is_polynomial, reads
from flowlaw.noise.whole_numbers import less, positive_part

# The depths at which a recursion may be cut. Each level costs a division at every event.
_DEPTHS = (0, 1, 2, 4, 8, 16, 32)
# Deep enough to stand for the recursion run to its end.
_EXACT_DEPTH = 256
# The correction for parity takes as long as this many levels.
_LEVELS_OF_PARITY = 4
_GRID_POINTS = 40
# Multiplying out is exponential in the degree.
_HIGHEST_DEGREE = 8


@dataclass(frozen=True)
class Accuracy:
    """How closely a cut recursion must follow the whole one, and up to what totals."""

    # Relative. Infinite for the plain quadratic of the totals form.
    error: float
    peaks: Mapping[str, float]

    def grid(self, *names: str) -> Any:
        """Return whole totals, up to well past the most that these species come to together."""
        most = 2 * sum(self.peaks.get(name, 0.0) for name in names) + 20
        return np.unique(
            np.concatenate([np.arange(8), np.geomspace(8, most, _GRID_POINTS).round()])
        )

    def first_enough(self, ways: Sequence[Any], means: Callable[[Any], Any], exact: Any) -> Any:
        """Return the first way whose means are near enough to the exact ones, or else the nearest."""
        errors = []
        for way in ways:
            gaps = np.abs(np.array(means(way)) - exact) / np.where(exact > 0, exact, 1)
            errors.append(np.nan_to_num(gaps).max())
            if errors[-1] <= self.error:
                return way
        return ways[int(np.argmin(errors))]


def _left(total: Expr, taken: int) -> Expr:
    if total.op == "num":
        return number(max(total.value - taken, 0))
    return positive_part(less(total, taken)) if taken else total


def _deep(total: Expr, taken: int) -> Expr:
    """Return total − taken for a level of a recursion. A zero above it cuts off what is negative."""
    return call("abs", less(total, taken)) if taken and total.op != "num" else _left(total, taken)


def _square_root(value: Expr) -> Expr:
    return call("root", 2, value)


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
        copies = _left(self._total, held.get(self.part.id, 0))
        if species == self._copies:
            return copies
        weight = self._chain.weights[() if species == self.part.id else (species,)]
        return copies * weight / self._chain.denominator

    def wishes(self) -> dict[Expr, str]:
        return self._chain.wishes(self.part.id)

    def turnovers(self) -> list[Turnover]:
        scale = symbol(self._copies) / self._chain.denominator
        return [each._replace(rate=scale * each.rate) for each in self._chain.turnovers]


def _monomer_seed(total: Expr, affinity: Expr, has_parity: bool) -> Expr:
    """Return the free monomer by the quadratic. Its count has the total's parity, which can count."""
    free = 2 * total / (1 + _square_root(1 + 8 * affinity * total))
    if not has_parity:
        return free
    sign = add(1, -2 * total, 4 * call("floor", total / 2))
    tilt = sign * call("exp", -2 * free)
    return free * (1 - tilt) / (1 + tilt)


def _monomer(total: Expr, affinity: Expr, taken: int, depth: int, has_parity: bool) -> Expr:
    """Return r(total − taken), by `depth` levels of r(T) = T/(1 + 2·affinity·r(T − 1))."""
    counts = [_left(total, taken), *(_deep(total, taken + k) for k in range(1, depth + 1))]
    free = _monomer_seed(counts.pop(), affinity, has_parity)
    for count in reversed(counts):
        free = count / (1 + 2 * affinity * free)
    return free


class Dimer(Reservoir):
    """2 A ⇌ A2, with the propensities k·A·(A − 1) and (k/affinity)·A2."""

    def __init__(
        self, part: Part, total: Expr, affinity: Expr, sheet: Sheet, accuracy: Accuracy
    ) -> None:
        self.part, self._total, self._affinity, self._sheet = part, total, affinity, sheet
        self.makeup = {part.id: {part.id: 1}, part.complexes[0]: {part.id: 2}}
        # The id of the mean free monomer, once 0, 1, 2, … molecules are taken from the total.
        self._levels: list[str] = []
        grid = {"T": accuracy.grid(part.id, *part.complexes * 2), "a": sheet.value(affinity)}

        def means(way: tuple[int, bool]) -> Any:
            return evaluate_all([_monomer(symbol("T"), symbol("a"), 0, *way)], grid)

        ways = sorted(
            itertools.product(_DEPTHS, (False, True)), key=lambda w: w[0] + _LEVELS_OF_PARITY * w[1]
        )
        self._way = accuracy.first_enough(ways, means, np.array(means((_EXACT_DEPTH, True))))
        self.is_continuous = math.isinf(accuracy.error)

    def _free(self, taken: int) -> Expr:
        while len(self._levels) <= taken:
            suffix = f"_less_{len(self._levels)}" if self._levels else ""
            self._levels.append(self._sheet.fresh(f"{self.part.id}_free{suffix}"))
        return symbol(self._levels[taken])

    def mean_of(self, species: str, held: Mapping[str, int]) -> Expr:
        taken = held.get(self.part.id, 0)
        if species == self.part.id:
            return self._free(taken)
        return self._free(taken) * self._free(taken + 1) * self._affinity

    def finish(self) -> None:
        for taken, name in enumerate(self._levels):
            if name == self._levels[-1]:
                free = _monomer(self._total, self._affinity, taken, *self._way)
            else:
                below = symbol(self._levels[taken + 1])
                free = _left(self._total, taken) / (1 + 2 * self._affinity * below)
            self._sheet.definitions[name] = free


def _competition(a: Expr, b: Expr, affinity: Expr, depth: int) -> Expr:
    """Return u = 1 + affinity × (the free A that competes with a given one), at totals a and b.

    Exactly, u(a, b) = 1 + affinity·(a − 1)/(1 + affinity·(b − 1)/u(a − 1, b − 1)).
    At `depth`, the quadratic of tight binding stands in for the rest.
    """
    if a.op == "num" and depth >= a.value:
        depth, u = max(a.value, 1), ONE
    else:
        last_a, last_b = _deep(a, depth), _deep(b, depth)
        excess = affinity * (last_a - last_b)
        u = add(1, excess, _square_root(add(1, 2 * affinity * (last_a + last_b), excess**2))) / 2
    for level in reversed(range(1, depth)):
        u = 1 + affinity * _deep(a, level) / (1 + affinity * _deep(b, level) / u)
    return u


def _pair_means(a: Expr, b: Expr, affinity: Expr, u: Expr) -> list[Expr]:
    """Return the mean free A, the mean free B, and the mean of all complexes over the affinity."""
    scale = u + affinity * b
    return [a * u / scale, b * (u + affinity * (b - a)) / scale, a * b / scale]


class Pair(Reservoir):
    """A + B ⇌ complexes that each hold one of both, with the weights `shares` × A × B."""

    def __init__(
        self,
        part: Part,
        totals: dict[str, Expr],
        shares: dict[str, Expr],
        sheet: Sheet,
        accuracy: Accuracy,
    ) -> None:
        """`totals` has the root's and then the ligand's. If the root's is a number, all is exact."""
        self.part, self._totals, self._shares, self._sheet = part, totals, shares, sheet
        self.makeup = {name: {name: 1} for name in totals}
        self.makeup |= {state: dict.fromkeys(totals, 1) for state in shares}
        self._affinity = sheet.named(f"{part.id}_affinity", add(*shares.values()))
        root, ligand = totals
        if totals[root].op == "num":
            self._depth = totals[root].value
            return
        own = (
            np.array([part.copies])
            if part.regulator.closed
            else accuracy.grid(*part.regulator.states)
        )
        a, b = np.meshgrid(own, np.union1d(accuracy.grid(ligand, *shares), own))
        grid = {"a": a.astype(float), "b": b, "k": sheet.value(self._affinity)}

        def means(depth: int) -> Any:
            names = symbol("a"), symbol("b"), symbol("k")
            return evaluate_all(_pair_means(*names, _competition(*names, depth)), grid)

        self._depth = accuracy.first_enough(_DEPTHS, means, np.array(means(_EXACT_DEPTH)))
        self.is_continuous = not self._depth

    def mean_of(self, species: str, held: Mapping[str, int]) -> Expr:
        a, b = (_left(total, held.get(name, 0)) for name, total in self._totals.items())
        u = _competition(a, b, self._affinity, self._depth)
        u = self._sheet.named(f"{self.part.id}_competition", u)
        *free, bound = _pair_means(a, b, self._affinity, u)
        if species in self._shares:
            share = self._affinity if len(self._shares) == 1 else self._shares[species]
            return share * bound
        return free[list(self._totals).index(species)]
