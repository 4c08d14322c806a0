"""The sentence for each reason. Options stand as keywords, which `phrases.with_flags` can respell."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any

from flowlaw.network.detection import Skip
from flowlaw.network.regulator import Regulator
from flowlaw.selection.reasons import Reason

Figures = Mapping[str, Any]

# The reasons that are a fixed sentence around their figures.
_SENTENCES = {
    "already-reduced": (
        "the model is reduced already, and errors add up; reduce the original, or name this regulator"
    ),
    "cannot-check": "no law can be checked, since {detail}; name it with `regulator`, or use `no_check`",
    "event-reads-state": "event {event} reads its state {state}, and would not fire as in the full model",
    "needs-check": "{detail}, so it is only reduced under the check, or when named",
    "no-fewer-variables": (
        "it would leave no fewer variables, since each ligand that it holds needs a bound species; "
        "name it with `regulator` to reduce it anyway"
    ),
    "none-of-it": (
        "there is none of it in the model, so no simulation can check its law; name it with `regulator`"
    ),
    "not-tried": "not tried: the search reached its limit; name it with `regulator`",
    "overlaps": "overlaps {rival}, which was reduced",
    "rule-reads-state": "{reader} reads its state {state}, which the law moves at once",
    "stops-at-default-settings": (
        "with it, Tellurium cannot run the model at its default settings: {detail}"
    ),
    "stops-early": "with it, the error is over the tolerance, and the simulation then stops",
    "switched-off": (
        "its steps are switched off at all compared times, so no simulation can check its law; "
        "name it with `regulator`"
    ),
    "too-large": "too large: {detail}",
    "whole-model": (
        "it is the whole model, so no variable would be left; use solve for its stationary state, "
        "or name it with `regulator`"
    ),
    "holds-ligand": (
        "holds too much ligand for the standard law: up to {held:.3g} times as much {ligand} as is free"
    ),
}
_ADVICE = {
    "method": 'try `method="auto"`',
    "ignore_phase": "pass `ignore_phase=True`, since only the phase drifts",
    "observe": "compare less with `observe`",
    "tolerance": "raise `tolerance`",
}


def _percent(share: float) -> str:
    return f"{100 * share:.3g}%" if share < 10 else "over 1000%"


def _too_slow(figures: Figures) -> str:
    causes = []
    if "ligands_change_in" in figures:
        causes.append(f"while its ligands change in {figures['ligands_change_in']:.3g}")
    if "time_to_fill" in figures:
        causes.append(f"and has had only {figures['time_to_fill']:.3g} to fill")
    text = "too slow, or not at equilibrium: " if figures["at_equilibrium"] else "too slow: "
    if causes:
        text += f"it relaxes in {figures['relaxation_time']:.3g} time units, {', '.join(causes)}; "
    lag, time = _percent(figures["lag"]), figures["lag_time"]
    return f"{text}its states lag by up to {lag} of its total, at t = {time:.6g}"


def _cause(reason: Reason) -> str:
    if reason.code == "too-slow":
        return _too_slow(reason.figures)
    if reason.code == "sensitive":
        lag = _percent(reason.figures["lag"])
        return f"its own states lag by only {lag}, but the rest of the model is more sensitive"
    return _SENTENCES.get(reason.code, "{detail}").format(**reason.figures)


def _advice(figures: Figures) -> str:
    if "holds_from" in figures:
        start = f"{figures['holds_from']:g}"
        return f"it holds from t = {start}: pass `t_start={start}`"
    options = [_ADVICE[option] for option in figures.get("try", ())]
    return f"to reduce it, {', or '.join(options)}" if options else ""


def sentence(reason: Reason) -> str:
    """Return what failed, with its figures, and what to try.

    >>> sentence(Reason("overlaps", {"rival": "E"}))
    'overlaps E, which was reduced'
    """
    figures, parts = reason.figures, [_cause(reason)]
    if "check" in figures:
        parts.append(f"with it, the error is {figures['check']}")
    if advice := _advice(figures):
        parts.append(advice)
    text = "; ".join(parts)
    if "no_conserving_law" in figures:
        return f"{text}. Under the conserving law, {sentence(figures['no_conserving_law'])}"
    return text


def skip_of(regulator: Regulator, reason: Reason) -> Skip:
    """Return the entry of `skipped` for a regulator."""
    return Skip(
        regulator.id,
        regulator.states,
        sentence(reason),
        overlaps=reason.figures.get("rival"),
        code=reason.code,
        figures=dict(reason.figures),
    )
