"""Sparse linear equations over any number type."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

from flowlaw.algebra.least_fill import LeastFill
from flowlaw.errors import LimitError


def solve_linear(
    matrix: Mapping[Any, Mapping[Any, Any]], right: Mapping[Any, Any], most_steps: float = math.inf
) -> dict[Any, Any]:
    """Solve Σⱼ matrix[i][j]·x[j] = right[i], pivoting on the diagonal with the least fill.

    No principal minor may be zero, since formulas cannot choose a pivot by its size.

    >>> solve_linear({"x": {"x": 2, "y": 1}, "y": {"y": 4}}, {"x": 5, "y": 4})
    {'x': 2.0, 'y': 1.0}
    """
    keys = list(matrix)
    rows = {key: dict(row) for key, row in matrix.items()}
    known = dict(right)
    readers: dict[Any, dict[Any, None]] = {key: {} for key in keys}
    for key, row in rows.items():
        for column in row:
            readers[column][key] = None

    def fill(key: Any) -> int:
        return (len(rows[key]) - 1) * (len(readers[key]) - 1)

    order, pivots, steps = LeastFill(keys, fill), [], 0
    for key in order:
        steps += fill(key)
        if steps > most_steps:
            raise LimitError(f"solving for {len(keys)} coupled species takes too many terms")
        row = rows.pop(key)
        for column in row:
            del readers[column][key]
        pivot = row.pop(key)
        pivots.append((key, pivot, row))
        for reader in readers[key]:
            scale = rows[reader].pop(key) / pivot
            known[reader] = known[reader] - scale * known[key]
            for column, entry in row.items():
                rows[reader][column] = rows[reader].get(column, 0) - scale * entry
                readers[column][reader] = None
        order.remove(key, {**readers[key], **row})
    solution: dict[Any, Any] = {}
    for key, pivot, row in reversed(pivots):
        rest = sum((-entry * solution[column] for column, entry in row.items()), known[key])
        solution[key] = rest / pivot
    return {key: solution[key] for key in keys}
