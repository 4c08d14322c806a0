"""The error of a stochastic reduction, with its sampling error."""

from __future__ import annotations

import math
from dataclasses import dataclass, field, replace
from typing import Any

from flowlaw.noise.statistics import Bounds, Spread
from flowlaw.phrases import some_of
from flowlaw.serialization import Plain
from flowlaw.simulation.result import Check, Comparison

_MOST_RUNS_LISTED = 4
# An exact reduction passes nearly always once no standard error is over this share of the tolerance.
ENOUGH = 1 / 5
STATISTICS = {"mean": "mean", "std": "standard deviation"}


def rounded_runs(runs: float) -> int:
    """Return a number of runs, rounded up to two digits."""
    unit = 10 ** max(math.floor(math.log10(max(runs, 1))) - 1, 0)
    return int(math.ceil(runs / unit) * unit)


@dataclass(frozen=True)
class Noise(Plain):
    """How a stochastic check was made, and what the reduction gains.

    Attributes
    ----------
    runs : int
        The runs of the full model; 0 where the master equation was solved.
    seed : int
        The seed of those runs.
    uncertainty : float
        The sampling error of `error` at 95%; 0 where it was computed exactly.
    statistic : {"mean", "std"}
        The statistic with the largest gap.
    event_ratio : float
        How many times fewer reactions fire in the reduced model.
    events : dict
        The reactions that fire in one run, under "full" and "reduced".
    runs_needed : int or None
        The runs that would decide the check, if these do not.

    Examples
    --------
    >>> Noise(0, 0, 0.0, "mean", 260.0, {"full": 26e3, "reduced": 100.0})["event_ratio"]
    260.0
    """

    runs: int
    seed: int
    uncertainty: float
    statistic: str
    event_ratio: float
    events: dict[str, float]
    runs_needed: int | None = None


@dataclass(frozen=True, kw_only=True)
class NoiseComparison(Comparison):
    """Both models' means and spreads over one span. `full` and `reduced` are the courses of the means.

    Attributes
    ----------
    noise : Noise
        How they were found.
    spreads : dict
        For each compared id, its statistics in the full and in the reduced model.
    """

    noise: Noise
    spreads: dict[str, tuple[Spread, Spread]] = field(repr=False, compare=False)
    bounds: Bounds = field(repr=False)

    def describe(self) -> str:
        """Return the error, with its uncertainty, and where, when and under what conditions."""
        margin = f" ± {self.noise.uncertainty:.2%}" if self.noise.runs else ""
        span = f"from t = {self.t_start:g} to" if self.t_start else "up to t ="
        return (
            f"{self.error:.2%}{margin} (in the {STATISTICS[self.noise.statistic]} of "
            f"{self.worst_species}, at t = {self.worst_time:.4g}) {span} {self.t_end:g}, {self.conditions}"
        )


@dataclass(frozen=True, kw_only=True)
class NoiseCheck(Check):
    """The worst gap in a mean or a standard deviation, over all conditions that were checked.

    Attributes
    ----------
    noise : Noise
        How it was found, its uncertainty, and the gain in events.
    passed : bool
        Whether `error <= tolerance`, by runs enough to rule out twice the tolerance.

    Examples
    --------
    >>> import flowlaw
    >>> birth = "=> A; k; A => ; A; A = 0; k = "
    >>> check = flowlaw.verify(birth + "10", birth + "12", stochastic=True)
    >>> round(check.error, 3), check.noise.statistic, check.noise.uncertainty
    (0.2, 'mean', 0.0)
    """

    noise: Noise

    @classmethod
    def of_runs(cls, runs: list[NoiseComparison], **more: Any) -> NoiseCheck:
        """Return the check that these conditions make up."""
        check = Check.of([_plain(run) for run in runs])
        noise = max(runs, key=lambda run: run.error).noise
        needed = max((run.noise.runs_needed or 0 for run in runs), default=0) or None
        fields: dict[str, Any] = vars(check) | {"others": tuple(runs[1:]), "runs": tuple(runs)}
        fields |= more | {"noise": replace(noise, runs_needed=needed)}
        return cls(**fields)

    @property
    def conditions_checked(self) -> list[NoiseComparison]:
        """The comparison under each set of conditions."""
        return [run for run in self.runs if isinstance(run, NoiseComparison)]

    @property
    def worst(self) -> NoiseComparison:
        """The conditions with the largest error."""
        return max(self.conditions_checked, key=lambda run: run.error)

    @property
    def passed(self) -> bool:
        """Whether the error is within the tolerance, by runs enough to rule out twice that."""
        return self.error <= self.tolerance and self.noise.runs_needed is None

    def holds_from(self, error: float) -> float | None:
        """Return None: no later start is worked out for a stochastic check."""
        return None

    def summary(self) -> str:
        """Return the errors, the gain and the verdict, as a few sentences."""
        noise, limit = self.noise, f"the tolerance of {100 * self.tolerance:g}%"
        if len(self.runs) <= _MOST_RUNS_LISTED:
            lines = [f"Error {run.describe()}." for run in self.runs]
        else:
            lines = [
                f"Error {self.describe()}.",
                f"That is the worst of {len(self.runs)} conditions.",
            ]
        lines += [
            f"Varied: {n} from {low:g} to {high:g}." for n, (low, high) in self.ranges.items()
        ]
        if self.unresolved:
            lines.append(f"Zero throughout in both models: {some_of(self.unresolved)}.")
        if noise.runs_needed:
            verdict = (
                f"The runs cannot tell if that is within {limit}; {noise.runs_needed:,} would."
            )
        else:
            verdict = f"That is {'within' if self.passed else 'OVER'} {limit}."
        way = f"{noise.runs:,} runs with seed {noise.seed}" if noise.runs else "the master equation"
        events = (
            "A run has {full:,.0f} events in the full model and {reduced:,.0f} in the reduced one"
        )
        gain = f": {noise.event_ratio:,.{0 if noise.event_ratio >= 10 else 1}f} times fewer"
        return "\n".join(
            [
                *lines,
                f"{verdict} It comes from {way}.",
                events.format(**noise.events) + (f"{gain}." if noise.event_ratio >= 1.05 else "."),
                "Switches rarer than the run were not checked, nor other initial values and parameters.",
            ]
        )

    def json_keys(self) -> list[str]:
        """Return the keys of `to_dict`."""
        return list(dict.fromkeys([*super().json_keys(), "noise"]))


def _plain(run: NoiseComparison) -> Comparison:
    own = vars(run)
    return Comparison(
        **{name: own[name] for name in Comparison.__dataclass_fields__ if name in own}
    )
