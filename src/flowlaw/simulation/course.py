"""A simulated time course."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any

import numpy as np

from flowlaw.simulation.scales import Vector


@dataclass(frozen=True)
class Course:
    """A model's values over time.

    Attributes
    ----------
    times : ndarray
        Rising, and closer together where the full model moves fast.
    values : dict
        An array for each id.
    """

    times: Vector
    values: Mapping[str, Vector]

    def rows(self, selection: Any) -> Course:
        """Return the course at some of its times, given by a mask, a slice or their positions."""
        return Course(self.times[selection], {n: x[selection] for n, x in self.values.items()})

    def mean(self, name: str) -> float:
        """Return the mean of an id over time."""
        series, spans = self.values[name], np.diff(self.times)
        return float((series[1:] + series[:-1]) @ spans / (2 * spans.sum()))


def with_times(course: Course, extra: Vector, jumps: Vector) -> Course:
    """Return the course with more times: by a cubic through four steps, or a line beside a jump.

    A time within a jump is left out.
    """
    times = course.times
    extra = np.setdiff1d(extra[(extra > times[0]) & (extra < times[-1])], times)
    after = np.searchsorted(times, extra)
    # Between the two rows that enclose a jump, no value lies on either model's course.
    is_clear = np.searchsorted(jumps, times[after - 1]) == np.searchsorted(jumps, times[after])
    extra, after = extra[is_clear], after[is_clear]
    if not extra.size or len(times) < 4:
        return course
    stencil = np.clip(after - 2, 0, len(times) - 4)[:, None] + np.arange(4)
    nodes = times[stencil]
    weights = np.ones(nodes.shape)
    for i in range(4):
        for j in {0, 1, 2, 3} - {i}:
            weights[:, i] *= (extra - nodes[:, j]) / (nodes[:, i] - nodes[:, j])
    share = (extra - times[after - 1]) / (times[after] - times[after - 1])
    line = (stencil == after[:, None]) * share[:, None]
    line += (stencil == after[:, None] - 1) * (1 - share[:, None])
    # Steps of very different lengths give large weights, which would magnify rounding.
    is_smooth = np.searchsorted(jumps, nodes[:, 0]) == np.searchsorted(jumps, nodes[:, 3])
    weights = np.where((is_smooth & (np.abs(weights).sum(axis=1) < 10))[:, None], weights, line)
    return Course(
        np.insert(times, after, extra),
        {
            n: np.insert(x, after, (x[stencil] * weights).sum(axis=1))
            for n, x in course.values.items()
        },
    )
