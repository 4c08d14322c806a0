"""Means and spreads over time: from running sums, and the gap between two models' with its error."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from statistics import NormalDist
from typing import Literal

import numpy as np

from flowlaw.noise.jumps import Floats

Statistic = Literal["mean", "std"]

# The last states of this many runs are kept, for a histogram.
_LAST_STATES_KEPT = 2_000
# A statistic whose peak is below this many molecules in both models is zero.
_NOTHING = 1e-6
_CONFIDENCE = 0.95


@dataclass(frozen=True)
class Spread:
    """One quantity of one model over time.

    Attributes
    ----------
    mean, std : ndarray
        Its mean and standard deviation at each time.
    values, shares : ndarray
        Its distribution at the last time.
    runs : float
        How many runs these come from; infinite if they are exact.
    kurtosis : ndarray or None
        The fourth central moment over the variance squared, where it is known.
    """

    mean: Floats
    std: Floats
    values: Floats
    shares: Floats
    runs: float = math.inf
    kurtosis: Floats | None = None

    def sampling_error(self, statistic: Statistic, other: Spread) -> Floats:
        """Return the standard error at each time. `other` lends its kurtosis where this has none."""
        if statistic == "mean":
            return self.std / math.sqrt(self.runs)
        known = [each.kurtosis for each in (self, other) if each.kurtosis is not None]
        kurtosis = known[0] if known else 3.0
        # A count that takes two values equally often has a kurtosis of 1, and still an error.
        excess = np.maximum(kurtosis - 1, 2 / math.sqrt(self.runs))
        return self.std * np.sqrt(excess / self.runs) / 2


def distribution(values: Floats, weights: Floats) -> tuple[Floats, Floats]:
    """Return the distinct values, and the share of the weight that each has."""
    distinct, positions = np.unique(values, return_inverse=True)
    return distinct, np.bincount(positions, weights) / weights.sum()


@dataclass(frozen=True)
class Sums:
    """Running sums over runs, whose size does not grow with them.

    Attributes
    ----------
    origin : ndarray, shape (times, columns)
        What is taken from each run first, so that large counts do not cancel.
    powers : ndarray, shape (4, times, columns)
        The sums of the first four powers.
    products : ndarray, shape (times, joint, joint)
        The sums of the products of the first `joint` columns, which totals are made of.
    last : ndarray, shape (runs kept, columns)
    least : ndarray, shape (columns,)
    """

    runs: int
    origin: Floats
    powers: Floats
    products: Floats
    last: Floats
    least: Floats

    @classmethod
    def of(cls, courses: Floats, origin: Floats | None, joint: int) -> Sums:
        """Return the sums of courses of shape (runs, times, columns)."""
        origin = courses[0] if origin is None else origin
        moved = courses - origin
        squares = moved * moved
        powers = np.array([p.sum(axis=0) for p in (moved, squares, squares * moved, squares**2)])
        by_time = moved[:, :, :joint].transpose(1, 0, 2)
        products = by_time.transpose(0, 2, 1) @ by_time
        return cls(len(courses), origin, powers, products, courses[:, -1], courses.min(axis=(0, 1)))

    def __add__(self, other: Sums) -> Sums:
        return replace(
            self,
            runs=self.runs + other.runs,
            powers=self.powers + other.powers,
            products=self.products + other.products,
            last=np.concatenate(
                [self.last, other.last[: max(_LAST_STATES_KEPT - len(self.last), 0)]]
            ),
            least=np.minimum(self.least, other.least),
        )

    def spread(self, weights: Mapping[int, float]) -> Spread:
        """Return the statistics of a weighted sum of columns."""
        columns, vector = list(weights), np.array(list(weights.values()))
        first = self.powers[0][:, columns] @ vector / self.runs
        kurtosis = None
        if len(columns) == 1:
            second, third, fourth = (
                self.powers[k - 1][:, columns[0]] * vector[0] ** k / self.runs for k in (2, 3, 4)
            )
            central = fourth - 4 * first * third + 6 * first**2 * second - 3 * first**4
            squared = (second - first**2) ** 2
            kurtosis = np.divide(central, squared, out=np.full_like(first, 3.0), where=squared > 0)
        else:
            second = self.products[:, columns][:, :, columns] @ vector @ vector / self.runs
        variance = np.maximum(second - first**2, 0) * self.runs / max(self.runs - 1, 1)
        last = self.last[:, columns] @ vector
        return Spread(
            self.origin[:, columns] @ vector + first,
            np.sqrt(variance),
            *distribution(last, np.ones(len(last))),
            self.runs,
            kurtosis,
        )


@dataclass(frozen=True)
class Gap:
    """The gap in one statistic of one quantity at each time, as a share of its peak in the full model."""

    name: str
    statistic: Statistic
    signed: Floats
    sampling_error: Floats

    @property
    def error(self) -> float:
        return float(np.abs(self.signed).max())

    @property
    def row(self) -> int:
        """The position of the time at which it is largest."""
        return int(np.abs(self.signed).argmax())


def gaps_of(name: str, full: Spread, reduced: Spread, compared: slice) -> list[Gap]:
    """Return the gaps in the mean and the standard deviation, but not of one that is zero in both."""
    gaps = []
    statistics: tuple[Statistic, ...] = ("mean", "std")
    for statistic in statistics:
        ours, theirs = (getattr(each, statistic)[compared] for each in (full, reduced))
        peak = np.abs(ours).max()
        if not peak > _NOTHING:
            peak = np.abs(theirs).max()
        if not peak <= _NOTHING:
            errors = (
                full.sampling_error(statistic, reduced),
                reduced.sampling_error(statistic, full),
            )
            signed = np.nan_to_num((theirs - ours) / peak, nan=math.inf)
            gaps.append(
                Gap(name, statistic, signed, np.nan_to_num(np.hypot(*errors)[compared] / peak))
            )
    return gaps


@dataclass(frozen=True)
class Bounds:
    """The largest gap, and where the true one lies with 95% confidence."""

    error: float = 0.0
    low: float = 0.0
    high: float = 0.0
    # The largest standard error of any gap.
    sampling_error: float = 0.0
    # The gap that gives `low`, and its signed size there. With few runs, the largest may be chance.
    surest: Gap | None = field(default=None, compare=False)
    surest_size: float = 0.0

    @classmethod
    def of(cls, gaps: list[Gap]) -> Bounds:
        """Return the bounds. Only the lower must allow for the largest of many being large by chance."""
        if not gaps:
            return cls()
        sizes = np.abs(np.concatenate([gap.signed for gap in gaps]))
        errors = np.concatenate([gap.sampling_error for gap in gaps])
        tail = (1 - _CONFIDENCE) / 2
        one, many = (NormalDist().inv_cdf(1 - share) for share in (tail, tail / len(sizes)))
        lows, high = sizes - many * errors, float((sizes + one * errors).max())
        which, row = divmod(int(lows.argmax()), len(gaps[0].signed))
        low, size = max(float(lows.max()), 0.0), float(gaps[which].signed[row])
        return cls(float(sizes.max()), low, high, float(errors.max()), gaps[which], size)

    @property
    def uncertainty(self) -> float:
        return max(self.high - self.error, self.error - self.low) if self.sampling_error else 0.0
