"""The points at which ranges of parameters and initial values are checked."""

from __future__ import annotations

import itertools
import random
from collections.abc import Mapping

from flowlaw import limits
from flowlaw.errors import LimitError

Ranges = Mapping[str, tuple[float, float]]

_POINTS_BETWEEN, _MORE_FOR_EACH_ID = 6, 3
_RATIO_FOR_LOG_SCALE = 10


def is_wide(low: float, high: float) -> bool:
    """Return whether a range is spanned evenly on a log scale."""
    return low > 0 and high >= _RATIO_FOR_LOG_SCALE * low


def _at(low: float, high: float, share: float) -> float:
    return low * (high / low) ** share if is_wide(low, high) else low + share * (high - low)


def points_of(ranges: Ranges) -> list[dict[str, float]]:
    """Return every corner, and a seeded Latin hypercube between them.

    >>> points_of({"k": (1.0, 2.0)})[:2]
    [{'k': 1.0}, {'k': 2.0}]
    """
    if len(ranges) > limits.VARIED_IDS:
        raise LimitError(f"{len(ranges)} ids are varied, and the limit is {limits.VARIED_IDS}")
    if not ranges:
        return []
    count, rng = _POINTS_BETWEEN + _MORE_FOR_EACH_ID * len(ranges), random.Random(0)
    columns = [
        [_at(*bounds, (cell + rng.random()) / count) for cell in rng.sample(range(count), count)]
        for bounds in ranges.values()
    ]
    rows = [*itertools.product(*ranges.values()), *zip(*columns, strict=True)]
    return [dict(zip(ranges, row, strict=True)) for row in rows]
