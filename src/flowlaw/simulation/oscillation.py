"""The period and the amplitude of an oscillation, which a shift of phase does not change."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

import numpy as np

from flowlaw.serialization import Plain
from flowlaw.simulation.course import Course
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.scales import Vector

# The share of its peak over which a quantity must swing to count as oscillating.
_LEAST_SWING = 0.02
# The share by which its last two periods may differ.
_REGULAR = 0.1
# An oscillation lasts if its last period swings by at least this share of the one before.
_LASTING = 0.95
# The last periods are looked for in this share of the run, at its end.
_LATE = 0.6
# A period may hold this many rises, as a burst or a doubled period does.
_MOST_RISES_A_PERIOD = 8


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


@dataclass(frozen=True)
class _Cycle:
    """One quantity's last two periods: the level that it rises through, how often in each, and when."""

    level: float
    rises_a_period: int
    starts: Vector

    @property
    def period(self) -> float:
        return float(self.starts[2] - self.starts[1])


def _rises(times: Vector, series: Vector, level: float) -> Vector:
    rows = np.flatnonzero((series[:-1] < level) & (series[1:] >= level))
    return times[rows] + (level - series[rows]) * np.diff(times)[rows] / np.diff(series)[rows]


def _summary(times: Vector, series: Vector, start: float, end: float) -> Vector:
    """Return the least, the greatest and the mean value between two times."""
    moments = np.concatenate([[start], times[(times > start) & (times < end)], [end]])
    part = Course(moments, {"": np.interp(moments, times, series)})
    return np.array([part.values[""].min(), part.values[""].max(), part.mean("")])


def _swing(times: Vector, series: Vector, start: float, end: float) -> float:
    least, greatest, _ = _summary(times, series, start, end)
    return float(greatest - least)


def _cycle_of(times: Vector, series: Vector) -> _Cycle | None:
    """Return the last two periods, if the series ends in a lasting oscillation."""
    late = series[times >= times[-1] - _LATE * (times[-1] - times[0])]
    if not np.ptp(late) > _LEAST_SWING * np.abs(series).max():
        return None
    level = float(late.max() + late.min()) / 2
    rises = _rises(times, series, level)
    for count in range(1, min(_MOST_RISES_A_PERIOD, (len(rises) - 1) // 2) + 1):
        last = rises[-2 * count - 1 :]
        lapses, starts = np.diff(last).reshape(2, count), last[::count]
        period = lapses[1].sum()
        is_regular = np.abs(lapses[1] - lapses[0]).max() <= _REGULAR * period / count
        if is_regular and times[-1] - starts[2] <= (1 + _REGULAR) * period:
            first, second = (_swing(times, series, *starts[i : i + 2]) for i in (0, 1))
            return _Cycle(level, count, starts) if second >= _LASTING * first else None
    return None


def _matching(cycle: _Cycle, times: Vector, series: Vector) -> _Cycle | None:
    """Return the same periods in the reduced run: those that end nearest to the full model's."""
    rises, count = _rises(times, series, cycle.level), cycle.rises_a_period
    if len(rises) <= 2 * count or times[-1] - rises[-1] > 2 * cycle.period:
        return None
    last = max(2 * count, int(np.abs(rises - cycle.starts[2]).argmin()))
    return _Cycle(cycle.level, count, rises[last - 2 * count : last + 1 : count])


@dataclass(frozen=True)
class Cycles:
    """The lasting oscillation that a full model's run ends in."""

    full: Course
    # The last periods of each quantity that oscillates.
    by_id: dict[str, _Cycle]

    @classmethod
    def of(cls, full: Course, reference: Reference) -> Cycles | None:
        """Return the oscillation, or None if there is none or it is only that of repeated doses."""
        if reference.t_start == reference.t_end:
            return None
        found = {name: _cycle_of(full.times, series) for name, series in full.values.items()}
        by_id = {name: cycle for name, cycle in found.items() if cycle}
        if not by_id:
            return None
        first = min(cycle.starts[1] for cycle in by_id.values())
        is_dosed = not reference.has_thresholds and (reference.events >= first).any()
        return None if is_dosed else cls(full, by_id)

    def _own(self, name: str, reduced: Course) -> _Cycle | None:
        return _matching(self.by_id[name], reduced.times, reduced.values[name])

    def _leader(self) -> str:
        """Return the quantity that swings most widely, whose periods serve those that have none."""

        def width(name: str) -> float:
            series, starts = self.full.values[name], self.by_id[name].starts
            return round(_swing(self.full.times, series, *starts[1:]) / np.abs(series).max(), 3)

        return max(self.by_id, key=width)

    def errors(self, reduced: Course, peaks: Mapping[str, float]) -> dict[str, float]:
        """Return each quantity's largest gap in its period, and its least, greatest and mean value."""
        leader, errors = self._leader(), {}
        led = self.by_id[leader], self._own(leader, reduced)
        for name, peak in peaks.items():
            cycle, own = led
            if name in self.by_id and (matching := self._own(name, reduced)):
                cycle, own = self.by_id[name], matching
            if own is None:
                errors[name] = 1.0
                continue
            expected = _summary(self.full.times, self.full.values[name], *cycle.starts[::2])
            found = _summary(reduced.times, reduced.values[name], *own.starts[::2])
            gap = np.abs(found - expected).max() / peak if peak > 0 else 0.0
            drift = abs(own.period / cycle.period - 1) if name in self.by_id else 0.0
            errors[name] = float(np.fmax(gap, drift))
        return errors

    def oscillation(self, reduced: Course, errors: Mapping[str, float]) -> Oscillation:
        """Return the figures of the oscillating quantity with the largest error."""
        name = max(self.by_id, key=lambda each: errors.get(each, 0.0))
        cycle, series = self.by_id[name], reduced.values[name]
        own = self._own(name, reduced) or _cycle_of(reduced.times, series)
        if own is None:
            return Oscillation(name, cycle.period, None, None, 1.0)
        swing = _swing(self.full.times, self.full.values[name], *cycle.starts[1:])
        own_swing = _swing(reduced.times, series, *own.starts[1:])
        drift = abs(own.period / cycle.period - 1)
        return Oscillation(name, cycle.period, own.period, drift, abs(own_swing / swing - 1))
