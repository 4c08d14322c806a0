"""The mean free monomer of a dimer, at any total."""

from __future__ import annotations

import itertools
import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import (
    Expr,
    add,
    call,
    evaluate_all,
    symbol,
)
from flowlaw.noise.parts import Part
from flowlaw.noise.recursions import DEPTHS, EXACT_DEPTH, Accuracy, at_depth, square_root
from flowlaw.noise.reservoirs import Reservoir, remaining
from flowlaw.noise.sheet import Sheet

# The correction for parity takes as long as this many levels.
_LEVELS_OF_PARITY = 4


def _monomer_seed(total: Expr, affinity: Expr, has_parity: bool) -> Expr:
    """Return the free monomer by the quadratic. Its count has the total's parity, which can count."""
    free = 2 * total / (1 + square_root(1 + 8 * affinity * total))
    if not has_parity:
        return free
    sign = add(1, -2 * total, 4 * call("floor", total / 2))
    tilt = sign * call("exp", -2 * free)
    return free * (1 - tilt) / (1 + tilt)


def _monomer(total: Expr, affinity: Expr, taken: int, depth: int, has_parity: bool) -> Expr:
    """Return r(total − taken), by `depth` levels of r(T) = T/(1 + 2·affinity·r(T − 1))."""
    counts = [remaining(total, taken), *(at_depth(total, taken + k) for k in range(1, depth + 1))]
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
            itertools.product(DEPTHS, (False, True)), key=lambda w: w[0] + _LEVELS_OF_PARITY * w[1]
        )
        self._way = accuracy.first_enough(ways, means, np.array(means((EXACT_DEPTH, True))))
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
                free = remaining(self._total, taken) / (1 + 2 * self._affinity * below)
            self._sheet.definitions[name] = free
