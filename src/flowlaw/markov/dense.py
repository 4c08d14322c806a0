"""Elimination without subtraction, blocked into matrix products, for large dense diagrams."""

from __future__ import annotations

from itertools import chain
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.markov.diagram import Rates, State

Matrix = NDArray[np.float64]

_SMALLEST_BLOCK = 16
# BLAS does not report underflow. Terms lost to it are below 1e-300, so they cannot matter
# while rates and weights stay in this range.
_SAFE_RANGE = 1e90


def _sojourn_times(rates: Matrix, leak: Matrix) -> Matrix:
    """(D − R)⁻¹, where R is `rates` off its diagonal, and D holds R's row sums plus `leak`.

    The diagonal is never read: each pivot is a sum of what leaves, so nothing is subtracted.
    """
    size = len(rates)
    if size <= _SMALLEST_BLOCK:
        work = np.concatenate([np.eye(size), rates, leak[:, None]], axis=1)
        for k in range(size):
            row = work[k]
            row /= row[size + k + 1 :].sum()
            column = work[:, size + k].copy()
            column[k] = 0
            work += column[:, None] * row
        return work[:, :size]
    half = size // 2
    across, back = rates[:half, half:], rates[half:, :half]
    first = _sojourn_times(rates[:half, :half], leak[:half] + across.sum(axis=1))
    exits, entries = first @ across, back @ first
    second = _sojourn_times(rates[half:, half:] + back @ exits, leak[half:] + entries @ leak[:half])
    times = np.empty((size, size))
    times[half:, half:] = second
    times[:half, half:] = exits @ second
    times[half:, :half] = second @ entries
    times[:half, :half] = first + exits @ times[half:, :half]
    return times


def _weights(rates: Matrix) -> Matrix:
    """Weights relative to the last state, removing half of the states at a time."""
    size = len(rates)
    if size == 1:
        return np.ones(1)
    half = min(size // 2, 128) if size > _SMALLEST_BLOCK else size - 1
    across = rates[:half, half:]
    entries = rates[half:, :half] @ _sojourn_times(rates[:half, :half], across.sum(axis=1))
    rest = _weights(rates[half:, half:] + entries @ across)
    return np.concatenate([rest @ entries, rest])


def _independent_states(rates: Rates, anchor: State) -> list[State]:
    """States with no edge between them, which can all go at once. In a hypercube, half."""
    chosen: dict[State, None] = {}
    blocked = {anchor}
    for state, row in rates.items():
        if state not in blocked and chosen.keys().isdisjoint(row):
            chosen[state] = None
            blocked.update(row)
    return list(chosen)


def _relative_weights(rates: Rates, anchor: State) -> tuple[list[State], Matrix, Matrix]:
    """Return the states, their weights relative to `anchor`, and the rates over the largest."""
    from scipy.sparse import csr_array

    loose = _independent_states(rates, anchor)
    order = list(dict.fromkeys([*loose, *(s for s in rates if s != anchor), anchor]))
    index = {state: i for i, state in enumerate(order)}
    rows = [rates[state] for state in order]
    values = np.fromiter(chain.from_iterable(row.values() for row in rows), float)
    columns = np.fromiter(map(index.__getitem__, chain.from_iterable(rows)), np.intp)
    starts = np.cumsum([0, *map(len, rows)])
    with np.errstate(all="ignore"):
        values /= values.max()
        matrix = csr_array((values, columns, starts), shape=(len(order), len(order)))
        count = len(loose)
        exits = matrix[:count, count:]
        entries = matrix[count:, :count].multiply(1 / exits.sum(axis=1)).tocsr()
        rest = _weights((matrix[count:, count:] + entries @ exits).toarray())
        return order, np.concatenate([rest @ entries, rest]), values


def dense_weights(rates: Rates, anchor: State) -> dict[State, Any] | None:
    """Return weights relative to `anchor`, or None where floats do not have the range for them."""
    order, weights, values = _relative_weights(rates, anchor)
    in_range = weights.max() < _SAFE_RANGE and min(weights.min(), values.min()) > 1 / _SAFE_RANGE
    return dict(zip(order, weights.tolist(), strict=True)) if in_range else None


def dense_deviations(rates: Rates, anchor: State) -> dict[State, Any] | None:
    """Return the same where the rates out of `anchor` have either sign. They are never a pivot."""
    order, weights, _ = _relative_weights(rates, anchor)
    return dict(zip(order, weights.tolist(), strict=True)) if np.isfinite(weights).all() else None
