"""Each variable's scale, of which the integrator's absolute tolerance is a share.

A scale starts as a guess, and is fitted to the variable's own peak where that turns out far smaller.
"""

from __future__ import annotations

from collections.abc import Callable

import numpy as np
from numpy.typing import NDArray

Vector = NDArray[np.float64]

# A start below this share of the largest is guessed at that share, since most grow far past it.
_LEAST_START = 1e-15
# A tolerance above this share of a variable's peak is too coarse for it.
_COARSE = 1e-7
# Where a finer run stalls, a tolerance up to this share of a peak will still do.
_USABLE = 1e-5
# The first fit goes no lower than this share of the median peak, where there may be only rounding.
_FIRST_FIT = 1e-12
# A peak that moves by more than this share from one fit to the next has not been found yet.
_REPEATABLE = 0.1
_MOST_FITS = 3


def sizes_of(values: Vector) -> Vector:
    """Return the absolute values, with zero for what is not finite."""
    return np.nan_to_num(np.abs(values), posinf=0)


def guessed_scales(start: Vector, is_amount: NDArray[np.bool_]) -> Vector:
    """Return each variable's start; for one that starts at zero, the largest amount, or 1."""
    start = sizes_of(start)
    usual = np.where(is_amount, start[is_amount].max(initial=0) or 1.0, 1.0)
    return np.where(start > 0, np.maximum(start, _LEAST_START * usual), usual)


def _median(peaks: Vector) -> float:
    return float(np.median(peaks[peaks > 0])) if peaks.any() else 1.0


def _is_coarse(scales: Vector, peaks: Vector, tolerance: float) -> NDArray[np.bool_]:
    return (peaks > 0) & (tolerance * scales > _COARSE * peaks)


def first_fit(scales: Vector, peaks: Vector, tolerance: float) -> Vector | None:
    """Return the scales with the coarse ones fitted to their peaks, or None if none is coarse."""
    is_coarse = _is_coarse(scales, peaks, tolerance)
    fitted = np.minimum(scales, np.maximum(peaks, _FIRST_FIT * _median(peaks)))
    return np.where(is_coarse, fitted, scales) if is_coarse.any() else None


def fitted_scales(
    run: Callable[[Vector], tuple[Vector, float]], guess: Vector, stall: type[Exception]
) -> Vector:
    """Return the scales to which a model can be resolved, having run it last with ones as fine.

    `run` gives each variable's peak and the tolerance that it took, or raises `stall`. A variable
    whose peak never repeats is only rounding, and gets a scale that says so.
    """
    scales, (peaks, tolerance) = guess, run(guess)
    finer, is_unsteady = first_fit(scales, peaks, tolerance), np.zeros(len(guess), bool)
    for fit in range(_MOST_FITS):
        if finer is None:
            break
        try:
            before, (peaks, tolerance) = peaks, run(finer)
        except stall:
            if fit == 0 and (tolerance * scales > _USABLE * finer).any():
                raise
            break
        scales = finer
        is_unsteady = (scales < guess) & (np.abs(peaks - before) > _REPEATABLE * before)
        is_open = (is_unsteady & (peaks > 0)) | _is_coarse(scales, peaks, tolerance)
        finer = np.where(is_open, peaks, scales) if is_open.any() else None
    is_rounding = (peaks == 0) | (is_unsteady & (peaks < _COARSE * _median(peaks)))
    return np.where(is_rounding, np.minimum(guess, _median(peaks)), scales)
