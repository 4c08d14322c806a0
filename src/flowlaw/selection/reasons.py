"""Why a regulator was left as it was: what failed, with figures, and what to try."""

from __future__ import annotations

import math

import numpy as np

from flowlaw.algebra import symbol
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Candidate
from flowlaw.selection.estimates import Estimate, Lag
from flowlaw.simulation.opening import opening_starts, relaxation_at
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.result import Check

NO_FEWER_VARIABLES = (
    "it would leave no fewer variables, since each ligand that it holds needs a pool; "
    "name it with --regulator to reduce it anyway"
)
NONE_OF_IT = (
    "there is none of it in the model, so no simulation can check its law; name it with --regulator"
)
WHOLE_MODEL = (
    "it is the whole model, so no variable would be left; use solve for its stationary state, "
    "or name it with --regulator"
)
SWITCHED_OFF = (
    "its steps are switched off at all compared times, so no simulation can check its law; "
    "name it with --regulator"
)
NOT_TRIED = "not tried: the search reached its limit; name it with --regulator"
_ADVICE = "to reduce it, compare less with --observe, or raise --tolerance"
# A time scale this many times the relaxation time explains no lag, so it is not given as the cause.
_FAR_SLOWER = 50
# In relaxation times: how long complexes go on filling.
_FILLING = 10


def _percent(share: float) -> str:
    return f"{100 * share:.3g}%" if share < 10 else "over 1000%"


def _pace_of_ligands(regulator: Regulator, reference: Reference, row: int) -> float:
    """The time in which the fastest of its ligands would change by as much as there is of it."""
    course, before = reference.course, max(row - 1, 0)
    span = course.times[before + 1] - course.times[before]
    drivers = (course.values[name][before : before + 2] for name in regulator.inputs)
    return min((np.abs(x).max() * span / np.ptp(x) for x in drivers if np.ptp(x)), default=math.inf)


def slowness(candidate: Candidate, lag: Lag) -> str:
    """Return the cause of a lag, with those of the time scales that bear it out."""
    regulator, reference = candidate.regulator, lag.reference
    assert reference is not None
    time = reference.course.times[lag.row]
    own, pace = (
        relaxation_at(regulator, reference, lag.row),
        _pace_of_ligands(regulator, reference, lag.row),
    )
    starts = opening_starts(reference)
    since = time - starts[starts <= time].max()
    causes = [f"while its ligands change in {pace:.3g}"] if pace <= _FAR_SLOWER * own else []
    if since <= _FILLING * own:
        causes.append(f"and has had only {since:.3g} to fill")
    scales = (
        f"it relaxes in {own:.3g} time units, {', '.join(causes)}; "
        if causes and own < math.inf
        else ""
    )
    title = "too slow, or not at equilibrium" if candidate.law.fast else "too slow"
    return f"{title}: {scales}its states lag by up to {_percent(lag.share)} of its total, at t = {time:.6g}"


def _reader_of_states(network: Network, regulator: Regulator, check: Check) -> str:
    """What the error comes from, if that is math which reads the states while they fill."""
    worst, states = check.worst, set(regulator.eliminated)
    for event in network.events:
        read = network.species_among(states & network.inputs(*event.expressions))
        if read and worst.worst_species in event.assignments:
            return f"event {event.id} reads its state {read[0]}, and would not fire as in the full model"
    name = worst.worst_species
    read = network.species_among(states & network.inputs(symbol(name)))
    if read and worst.is_worst_in_opening and name in network.definitions:
        return f"{name} reads its state {read[0]}, which the law fills at once"
    return ""


def _holding(estimate: Estimate, neglected: list[str]) -> str:
    name = max(neglected, key=estimate.held.__getitem__)
    return (
        f"holds too much ligand for the standard law: up to {estimate.held[name]:.3g} times "
        f"as much {name} as is free"
    )


def hopeless(candidate: Candidate, estimate: Estimate) -> str:
    """Return the reason for a regulator that lags too far to be worth a simulation."""
    return f"{slowness(candidate, estimate.lag)}; {_ADVICE}"


def over_tolerance(
    network: Network,
    candidate: Candidate,
    conserved: frozenset[str],
    estimate: Estimate,
    check: Check,
    allowed: float,
    no_conserving_law: str,
) -> str:
    """Return the reason for a regulator with which the check failed. `allowed` is the error to beat."""
    lag = estimate.lag.share
    neglected = [
        n
        for n, share in estimate.held.items()
        if n not in conserved and share > max(estimate.lag.buffered, allowed / 3)
    ]
    if cause := _reader_of_states(network, candidate.regulator, check):
        pass
    elif neglected:
        cause = _holding(estimate, neglected)
    elif lag > allowed / 3:
        cause = slowness(candidate, estimate.lag)
    else:
        cause = f"its own states lag by only {_percent(lag)}, but the rest of the model is more sensitive"
    if (start := check.holds_from(allowed)) is not None:
        advice = f"it holds from t = {start:g}: pass --t-start {start:g}"
    else:
        may_conserve = neglected and not candidate.most and not no_conserving_law
        advice = "try --method auto" if may_conserve else _ADVICE
    if neglected and no_conserving_law:
        advice += f". Under the conserving law, {no_conserving_law}"
    return f"{cause}; with it, the error is {check.describe()}; {advice}"
