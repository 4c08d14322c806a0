"""The means of two molecules and their complexes, at any totals."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    evaluate_all,
    symbol,
)
from flowlaw.noise.parts import Part
from flowlaw.noise.recursions import DEPTHS, EXACT_DEPTH, Accuracy, at_depth, square_root
from flowlaw.noise.reservoirs import Reservoir, remaining
from flowlaw.noise.sheet import Sheet

# Where no cut is near enough, as for tight binding at equal totals, it goes on to this depth.
_MOST_LEVELS = 128


def _competition(a: Expr, b: Expr, affinity: Expr, depth: int) -> Expr:
    """Return u = 1 + affinity × (the free A that competes with a given one), at totals a and b.

    Exactly, u(a, b) = 1 + affinity·(a − 1)/(1 + affinity·(b − 1)/u(a − 1, b − 1)).
    At `depth`, the quadratic of tight binding stands in for the rest.
    """
    if a.op == "num" and depth >= a.value:
        depth, u = max(a.value, 1), ONE
    else:
        last_a, last_b = at_depth(a, depth), at_depth(b, depth)
        excess = affinity * (last_a - last_b)
        u = add(1, excess, square_root(add(1, 2 * affinity * (last_a + last_b), excess**2))) / 2
    for level in reversed(range(1, depth)):
        u = 1 + affinity * at_depth(a, level) / (1 + affinity * at_depth(b, level) / u)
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

        # At a depth of its number of copies, the fraction is exact.
        whole = [part.copies] if DEPTHS[-1] < (part.copies or 0) <= _MOST_LEVELS else []
        self._depth = accuracy.first_enough([*DEPTHS, *whole], means, np.array(means(EXACT_DEPTH)))
        self.is_continuous = not self._depth

    def mean_of(self, species: str, held: Mapping[str, int]) -> Expr:
        a, b = (remaining(total, held.get(name, 0)) for name, total in self._totals.items())
        u = _competition(a, b, self._affinity, self._depth)
        u = self._sheet.named(f"{self.part.id}_competition", u)
        *free, bound = _pair_means(a, b, self._affinity, u)
        if species in self._shares:
            share = self._affinity if len(self._shares) == 1 else self._shares[species]
            return share * bound
        return free[list(self._totals).index(species)]
