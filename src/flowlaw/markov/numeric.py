"""Weights for floats and for scans, each right to 1e-12 relative."""

from __future__ import annotations

import decimal
from contextlib import AbstractContextManager
from decimal import Decimal
from typing import Any

import numpy as np

from flowlaw.errors import DiagramError
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.dense import dense_weights
from flowlaw.markov.diagram import Rates, State
from flowlaw.markov.elimination import eliminate
from flowlaw.markov.flow_equation import normalised

_DENSE_STATES = range(48, 12_000)
_DENSE_ARCS_PER_STATE = 3.5
_POINTS_IN_CACHE = 8192


def wide_decimals(digits: int = 30) -> AbstractContextManager[decimal.Context]:
    """Decimals neither overflow nor pile up rounding on a long chain, as floats do."""
    context = decimal.Context(digits, Emin=decimal.MIN_EMIN, Emax=decimal.MAX_EMAX, traps=[])
    return decimal.localcontext(context)


def to_decimal(rate: Any) -> Decimal:
    return rate if isinstance(rate, Decimal) else Decimal(float(rate))


def float_probabilities(rates: Rates) -> tuple[dict[State, Any], str]:
    """Probabilities as floats or as decimals, and the route taken."""
    last = anchor(rates)
    arcs = sum(map(len, rates.values()))
    if len(rates) in _DENSE_STATES and arcs > _DENSE_ARCS_PER_STATE * len(rates):
        weights = dense_weights(rates, last)
        if weights is not None:
            return normalised(weights), "blocked elimination"
    with wide_decimals():
        wide = {s: {t: to_decimal(rate) for t, rate in row.items()} for s, row in rates.items()}
        return normalised(eliminate(wide, last, Decimal(1))), "elimination"


def _points(rates: Rates, where: Any) -> Rates:
    return {
        state: {t: rate[where] if rate.ndim else rate for t, rate in row.items()}
        for state, row in rates.items()
    }


def scan_probabilities(rates: Rates, shape: tuple[int, ...]) -> dict[State, Any]:
    """Eliminate on blocks of points at once. A point that floats cannot do is solved alone."""
    last = anchor(rates)
    flat = {
        state: {t: np.broadcast_to(r, shape).reshape(-1) if r.ndim else r for t, r in row.items()}
        for state, row in rates.items()
    }
    size = int(np.prod(shape))
    result = np.empty((len(rates), size))
    for start in range(0, size, _POINTS_IN_CACHE):
        block = result[:, start : start + _POINTS_IN_CACHE]
        try:
            with np.errstate(over="raise", under="raise", divide="ignore", invalid="ignore"):
                points = _points(flat, slice(start, start + _POINTS_IN_CACHE))
                weights = eliminate(points, last, np.float64(1))
                scale = 1 / sum(weights.values())
                for row, state in zip(block, rates, strict=True):
                    np.multiply(weights[state], scale, out=row)
        except FloatingPointError:
            block[:] = np.nan
    for point in np.flatnonzero(np.isnan(result.sum(axis=0))):
        alone = {
            s: {t: float(r) for t, r in row.items() if r} for s, row in _points(flat, point).items()
        }
        try:
            probabilities, _ = float_probabilities(alone)
        except DiagramError as error:
            raise DiagramError(f"at point {point} of the scan, {error}") from error
        result[:, point] = [float(probabilities[state]) for state in rates]
    return {state: row.reshape(shape) for state, row in zip(rates, result, strict=True)}
