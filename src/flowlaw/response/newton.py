"""Newton's method for many small systems at once, in the logarithms of concentrations."""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Array = NDArray[np.float64]
# From logs [unknown, trial, system] to residuals of the same shape.
Residuals = Callable[[Array], Array]

# The change of a log by which slopes are measured.
_NUDGE = 1e-6
# No step changes a concentration by more than e to this power.
_LONGEST_STEP = 6.0
# A step this short leaves an error of about its square.
_SHORT_STEP = 1e-6
# Each side of a balance is only known to a few roundings.
_ROUNDING = 2e-15
# Rounding over the nudge hides a slope below this.
_LEAST_SLOPE = 1e-9
_MOST_ITERATIONS = 300


def _full_steps(slopes: Array, residuals: Array) -> Array:
    """Return the steps [unknown, system] for slopes [equation, unknown, system]."""
    # A slope that rounding hides is small, and not zero.
    slopes = slopes + _LEAST_SLOPE * np.eye(len(residuals))[:, :, None]
    if len(residuals) == 1:
        return -residuals / slopes[0]
    if len(residuals) == 2:
        (a, b), (c, d) = slopes
        first, second = residuals
        return np.array([b * second - d * first, c * first - a * second]) / (a * d - b * c)
    try:
        solved = np.linalg.solve(np.moveaxis(slopes, 2, 0), -residuals.T[:, :, None])
    except np.linalg.LinAlgError:
        return np.full_like(residuals, np.nan)
    return np.asarray(solved[:, :, 0].T, float)


def roots(residuals_of: Callable[[NDArray[np.intp]], Residuals], start: Array) -> Array:
    """Return the logs [unknown, system] at which the residuals vanish; NaN where none were found.

    `residuals_of` gives the function for the systems at some indices. A step that does not lower
    the residuals is halved.
    """
    count, size = start.shape
    nudges = _NUDGE * np.eye(count, count + 1, 1)[:, :, None]
    found, active = np.full_like(start, np.nan), np.arange(size)
    best, steps, least = start, np.zeros_like(start), np.full(size, np.inf)
    residuals = residuals_of(active)
    for _ in range(_MOST_ITERATIONS):
        trial = best + steps
        values = residuals(trial[:, None, :] + nudges)
        here = values[:, 0]
        norms = np.sqrt((here * here).sum(axis=0))
        full = _full_steps((values[:, 1:] - here[:, None]) / _NUDGE, here) * (norms > _ROUNDING)
        lengths = np.abs(full).max(axis=0)
        is_better = norms <= least + _ROUNDING
        best, least = np.where(is_better, trial, best), np.where(is_better, norms, least)
        steps = np.where(is_better, full / np.maximum(lengths / _LONGEST_STEP, 1), steps / 2)
        is_done = is_better & (lengths <= _SHORT_STEP)
        # Taking the finished ones out costs about as much as an iteration on them.
        if 2 * is_done.sum() >= len(active):
            found[:, active] = np.where(is_done, best + steps, np.nan)
            if is_done.all():
                break
            active, least = active[~is_done], least[~is_done]
            best, steps = best[:, ~is_done], steps[:, ~is_done]
            residuals = residuals_of(active)
    return found
