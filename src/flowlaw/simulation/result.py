"""The error of a reduced model, and what was checked to get it."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.experiments.experiment import AS_GIVEN
from flowlaw.phrases import some_of
from flowlaw.serialization import Plain
from flowlaw.simulation.course import Course
from flowlaw.simulation.horizon import rounded_up
from flowlaw.simulation.oscillation import Oscillation
from flowlaw.simulation.scales import Vector

_MOST_RUNS_LISTED = 4
# A law that fails in no more than this share of a run fails only early.
EARLY = 0.25


def _percent(error: float) -> str:
    """Return an error as text. Against a peak of zero, it has no meaningful size."""
    return f"{error:.2%}" if error < 1000 else "over 100,000%"


@dataclass(frozen=True)
class Comparison(Plain):
    """Both models over one span of time, from one start.

    Attributes
    ----------
    error : float
        The largest gap at any time, as a share of the peak.
    worst_species : str
        The id that has it.
    worst_time : float
        When it has it.
    species : dict
        The error of each id that was compared.
    t_start, t_end : float
        The span that was compared.
    opening : float
        The longest time, after the start or an event, for which the filling of complexes was excused.
    shortest_run : float or None
        The least `t_end` from which every run, judged by its own peaks, is within the tolerance.
    unresolved : tuple of str
        The ids that the integrator gives only as noise, even at a tolerance fitted to each.
    ignores_phase : bool
        Whether the error is that of the last periods' length, range and mean.
    conditions : str
        How the run started, in words.
    settings : dict
        The values that were changed for it.
    oscillation : Oscillation or None
        The errors of the period and the amplitude, if the full model oscillates.
    full, reduced : Course
        The two time courses.
    gaps : ndarray
        The largest error at each of their times.
    """

    t_end: float
    species: dict[str, float]
    full: Course = field(repr=False, compare=False)
    reduced: Course = field(repr=False, compare=False)
    conditions: str = AS_GIVEN
    t_start: float = 0.0
    opening: float = 0.0
    worst_time: float = 0.0
    settings: dict[str, float] = field(default_factory=dict)
    oscillation: Oscillation | None = None
    gaps: Vector = field(default_factory=lambda: np.empty(0), repr=False, compare=False)
    # At each time, what the error would be if the comparison began there. None if it was given up.
    errors_from: Vector | None = field(default=None, repr=False, compare=False)
    shortest_run: float | None = field(default=None, kw_only=True)
    unresolved: tuple[str, ...] = field(default=(), kw_only=True)
    ignores_phase: bool = field(default=False, kw_only=True)
    # What the error would be if phase were ignored. None where nothing oscillates.
    phase_free_error: float | None = field(default=None, repr=False, kw_only=True)
    has_events: bool = field(default=False, repr=False, kw_only=True)

    @property
    def error(self) -> float:
        """The largest gap at any time, as a share of the peak."""
        return self.species[self.worst_species]

    @property
    def worst_species(self) -> str:
        """The id with the largest error."""
        return max(self.species, key=self.species.__getitem__)

    @property
    def is_worst_in_opening(self) -> bool:
        """Whether the error is largest while the full model's complexes first fill."""
        return bool(self.worst_time <= self.full.times[0] + self.opening)

    def json_keys(self) -> list[str]:
        """Return the keys of `to_dict`."""
        return ["error", "worst_species", *super().json_keys()]

    def describe(self) -> str:
        """Return the error, with where, when and under what conditions."""
        error = _percent(self.error)
        if self.t_start == self.t_end:
            return f"{error} (in {self.worst_species}) at t = {self.t_end:g}, {self.conditions}"
        span = f"from t = {self.t_start:g} to" if self.t_start else "up to t ="
        when = "over the last periods" if self.ignores_phase else f"at t = {self.worst_time:.4g}"
        text = f"{error} (in {self.worst_species}, {when}) {span} {self.t_end:g}, {self.conditions}"
        return f"{text}; {self.oscillation.describe()}" if self.oscillation else text

    def error_from(self, time: float) -> float:
        """Return the error that `t_start=time` would give, or infinity if that is not known."""
        if self.errors_from is None or time > EARLY * self.t_end:
            return np.inf if time > self.t_start else self.error
        row = np.searchsorted(self.full.times, max(time, self.t_start), "right") - 1
        return float(self.errors_from[row : row + 2].max())


@dataclass(frozen=True)
class Check(Comparison):
    """The worst of all runs that were checked.

    `error`, `worst_species`, `worst_time`, `conditions`, `species`, `opening`, `shortest_run` and
    `unresolved` are over all runs. The span and the time courses are those of the first.

    Attributes
    ----------
    passed : bool
        Whether `error <= tolerance`.
    tolerance : float
        The largest error allowed.
    runs : tuple of Comparison
        Each run, with its own figures. `others` is all but the first.
    ranges : dict
        `{id: (low, high)}`, for what was varied.
    warnings : tuple of str
        What could not be compared.
    noise : Noise or None
        For a stochastic check, its runs and its uncertainty.

    Examples
    --------
    >>> import flowlaw
    >>> check = flowlaw.verify("A => B; A; A = 1; B = 0", "A => B; 2*A; A = 1; B = 0", t_end=9)
    >>> round(check.error, 3), round(check.worst_time, 1), check.passed
    (0.25, 0.7, False)
    """

    others: tuple[Comparison, ...] = ()
    tolerance: float = limits.DEFAULT_TOLERANCE
    warnings: tuple[str, ...] = ()
    ranges: dict[str, tuple[float, float]] = field(default_factory=dict)
    runs: tuple[Comparison, ...] = field(default=(), repr=False, compare=False)
    # Why the reduced model stops at Tellurium's default settings, where the full one runs.
    stop: str = field(default="", repr=False)
    noise: Any = None

    @classmethod
    def of(cls, runs: list[Comparison], **more: Any) -> Check:
        """Return the check that these runs make up."""
        worst, species = max(runs, key=lambda run: run.error), dict[str, float]()
        for run in (worst, *runs):
            species |= {
                name: max(error, species.get(name, 0.0)) for name, error in run.species.items()
            }
        own = {name: getattr(worst, name) for name in ("conditions", "worst_time", "settings")}
        fields: dict[str, Any] = vars(runs[0]) | own | {"species": species}
        fields["opening"] = max(run.opening for run in runs)
        fields["unresolved"] = tuple(dict.fromkeys(n for run in runs for n in run.unresolved))
        timed = [run.shortest_run for run in runs if run.t_start < run.t_end]
        known = [time for time in timed if time is not None]
        fields["shortest_run"] = max(known, default=None) if known == timed else None
        return cls(**fields, others=tuple(runs[1:]), runs=tuple(runs), **more)

    @property
    def worst(self) -> Comparison:
        """The run with the largest error."""
        return max(self.runs, key=lambda run: run.error)

    @property
    def passed(self) -> bool:
        """Whether the error is within the tolerance."""
        return self.error <= self.tolerance

    def describe(self) -> str:
        """Return the worst run's error, with where, when and under what conditions."""
        return self.worst.describe()

    def holds_but_for_phase(self, error: float) -> bool:
        """Return whether each run that is more than `error` off would not be, were phase ignored."""
        others = [run.phase_free_error for run in self.runs if run.error > error]
        return all(each is not None and each <= error for each in others)

    def holds_from(self, error: float) -> float | None:
        """Return a round, early time from which no run is more than `error` off, if there is one."""
        time = rounded_up(max(self.worst_time, self.worst.opening, 1e-9 * self.t_end))
        while time <= EARLY * self.t_end:
            if all(run.error_from(time) <= error for run in self.runs):
                return time
            time = rounded_up(time * 1.01)
        return None

    def _excused(self) -> list[str]:
        """Return a sentence on the opening and the shortest run, and one on what else was left out."""
        if any(run.ignores_phase for run in self.runs):
            return [
                "Phase was ignored: only the last periods' length, range and mean were compared."
            ]
        parts = []
        if self.opening and self.t_start < self.t_end:
            start = (
                "the start and each event" if any(r.has_events for r in self.runs) else "the start"
            )
            parts.append(
                f"the filling of complexes is excused for up to {self.opening:.3g} after {start}"
            )
        if self.passed and self.shortest_run is not None:
            is_any = self.shortest_run <= self.t_start
            run = (
                "a run of any length"
                if is_any
                else f"a run to t = {self.shortest_run:.3g} or longer"
            )
            parts.append(f"{run} is within the tolerance")
        text = "; apart from that, ".join(parts)
        lines = [f"{text[0].upper()}{text[1:]}."] if text else []
        if self.unresolved:
            lines.append(f"Too small for the integrator to resolve: {some_of(self.unresolved)}.")
        return lines

    def summary(self) -> str:
        """Return the errors and the verdict, as a few sentences."""
        if len(self.runs) <= _MOST_RUNS_LISTED:
            lines = [f"Error {run.describe()}." for run in self.runs]
        else:
            lines = [f"Error {self.describe()}.", f"That is the worst of {len(self.runs)} runs."]
        lines += [
            f"Varied: {name} from {low:g} to {high:g}." for name, (low, high) in self.ranges.items()
        ]
        verdict = "within" if self.passed else "OVER"
        lines += [
            f"That is {verdict} the tolerance of {100 * self.tolerance:g}%.",
            *self._excused(),
            "Other initial values, parameters and times were not checked, nor was a stochastic run.",
        ]
        return "\n".join(lines)

    def json_keys(self) -> list[str]:
        """Return the keys of `to_dict`."""
        return [*super().json_keys(), "passed"]
