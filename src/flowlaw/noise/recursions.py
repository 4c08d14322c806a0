"""Continued fractions in whole totals, and how deep they must go."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import numpy as np

from flowlaw.algebra import (
    Expr,
    call,
)
from flowlaw.noise.reservoirs import remaining
from flowlaw.noise.whole_numbers import less

# The depths at which a recursion may be cut. Each level costs a division at every event.
DEPTHS = (0, 1, 2, 4, 8, 16, 32)
# Deep enough to stand for the recursion run to its end.
EXACT_DEPTH = 256
_GRID_POINTS = 40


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


def at_depth(total: Expr, taken: int) -> Expr:
    """Return total − taken for a level of a recursion. A zero above it cuts off what is negative."""
    return (
        call("abs", less(total, taken)) if taken and total.op != "num" else remaining(total, taken)
    )


def square_root(value: Expr) -> Expr:
    return call("root", 2, value)
