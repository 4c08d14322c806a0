"""The period and the amplitude of an oscillation, which a shift of phase does not change."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any

import numpy as np

from flowlaw.serialization import Plain
from flowlaw.simulation.course import Course

# The share of its peak over which a species must swing, and by which its last periods may differ.
_LEAST_SWING, _REGULAR = 0.05, 0.1
_MOST_SPECIES_TRIED = 20


@dataclass(frozen=True)
class Oscillation(Plain):
    """One species' last periods in both models.

    Attributes
    ----------
    species : str
        The one that was measured.
    period, reduced_period : float
        In the full model and in the reduced one; None if that does not oscillate.
    period_error, amplitude_error : float
        As shares of the full model's.

    Examples
    --------
    >>> Oscillation("X", 10.0, None, None, 1.0).describe()
    'X oscillates with a period of 10 in the full model alone'
    """

    species: str
    period: float
    reduced_period: float | None
    period_error: float | None
    amplitude_error: float

    def describe(self) -> str:
        """Return both errors, as part of a sentence."""
        if self.reduced_period is None:
            return f"{self.species} oscillates with a period of {self.period:.4g} in the full model alone"
        return (
            f"the period of {self.species} is {self.reduced_period:.4g} for {self.period:.4g} "
            f"({self.period_error:.2%} off), and its amplitude is {self.amplitude_error:.2%} off"
        )


def _last_periods(times: Any, series: Any) -> tuple[float, float] | None:
    """Return the last period and its swing, if the one before was much the same."""
    late = series[times >= (times[0] + times[-1]) / 2]
    level = (late.max() + late.min()) / 2
    rises = np.flatnonzero((series[:-1] < level) & (series[1:] >= level))[-3:]
    if len(rises) < 3 or np.ptp(late) < _LEAST_SWING * np.abs(series).max():
        return None
    shares = (level - series[rises]) / (series[rises + 1] - series[rises])
    periods = np.diff(times[rises] + shares * (times[rises + 1] - times[rises]))
    if np.ptp(periods) > _REGULAR * periods.mean():
        return None
    return float(periods[-1]), float(np.ptp(series[rises[1] : rises[2] + 1]))


def oscillation_of(full: Course, reduced: Course, ranked: list[str]) -> Oscillation | None:
    """Return that of the first of the ids which oscillates regularly in the full model."""
    for name in ranked[:_MOST_SPECIES_TRIED]:
        if found := _last_periods(full.times, full.values[name]):
            period, swing = found
            own = _last_periods(reduced.times, reduced.values[name])
            if own is None:
                return Oscillation(name, period, None, None, 1.0)
            return Oscillation(
                name, period, own[0], abs(own[0] / period - 1), abs(own[1] / swing - 1)
            )
    return None
