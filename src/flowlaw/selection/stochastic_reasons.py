"""Why a regulator was left out of a stochastic reduction, as a code, its figures and their sentence."""

from __future__ import annotations

from flowlaw.noise.linear_noise import NoiseChange
from flowlaw.selection.reasons import Reason
from flowlaw.simulation.ensemble_check import BudgetError
from flowlaw.simulation.ensemble_result import STATISTICS, NoiseCheck

# The screen explains a failed check where it finds this share of the error.
_TELLING_SHARE = 1 / 3


def _reason(code: str, detail: str, **figures: object) -> Reason:
    return Reason(code, {"detail": detail, **figures})


def own_noise(change: NoiseChange) -> Reason:
    """Return the reason for a regulator whose own timing shapes the spread."""
    share, spread = f"{abs(change.share):.1%}", f"the standard deviation of {change.species}"
    if change.share < 0:
        detail = f"its own switching makes noise: {share} of {spread} would go"
    else:
        detail = f"its own timing keeps the noise down: a law would add {share} to {spread}"
    return _reason("own-noise", detail, noise=change.share, worst_species=change.species)


def failed(check: NoiseCheck, screened: NoiseChange, taken_as_free: str) -> Reason:
    """Return the reason for a regulator with which the check did not pass."""
    figures = {
        "error": check.error,
        "worst_species": check.worst_species,
        "check": check.describe(),
    }
    if (runs := check.noise.runs_needed) is not None:
        detail = (
            f"{check.noise.runs:,} runs cannot tell it from a reduction twice the tolerance off; "
            f"pass `runs={runs}` to decide it"
        )
        return _reason("undecided", detail, runs=runs, **figures)
    bounds = max((run.bounds for run in check.conditions_checked), key=lambda each: each.low)
    assert bounds.surest is not None
    name, is_spread = bounds.surest.name, bounds.surest.statistic == "std"
    if is_spread and abs(screened.share) >= _TELLING_SHARE * min(abs(bounds.surest_size), 1):
        return own_noise(NoiseChange(bounds.surest_size, name)).with_figures(figures)
    if abs(screened.share) > check.tolerance:
        return own_noise(screened).with_figures(figures)
    if taken_as_free:
        return _reason("needs-count", taken_as_free, **figures)
    what = STATISTICS[bounds.surest.statistic]
    detail = f"the {what} of {name} would shift by {bounds.surest_size:+.1%} of its peak"
    return _reason("shifts", detail, **figures)


def pool(owner: str) -> Reason:
    """Return the reason for a pool whose steps are those of a regulator that was left."""
    return _reason(
        "pool", f"it is a pool, and has the same steps as the regulator {owner}, which was left"
    )


def over_budget(error: BudgetError) -> Reason:
    """Return the reason for a regulator whose check would take too many events."""
    return _reason("over-budget", f"not checked: {error}", runs=error.runs, events=error.events)


def few_events(share: float) -> Reason:
    """Return the reason for a regulator whose steps are too few of the events to be worth a check."""
    detail = (
        f"it would run no faster: its binding steps are only {share:.2%} of the events; "
        "name it with `regulator` to reduce it anyway"
    )
    return _reason("no-gain", detail, share=share)


def no_gain(event_ratio: float, speed_up: float) -> Reason:
    """Return the reason for a reduction that would run no faster."""
    detail = (
        f"it would run no faster: there would be only {event_ratio:.3g} times fewer events, and each "
        f"would take {event_ratio / speed_up:.2g} times as long; name it with `regulator` to reduce it anyway"
    )
    return _reason("no-gain", detail, event_ratio=event_ratio)
