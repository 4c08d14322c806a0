"""Why a regulator was left as it was, as a code and its figures. `wording` makes the sentence."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.algebra import evaluate, symbol
from flowlaw.errors import FlowlawError, LimitError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Candidate
from flowlaw.selection.estimates import Estimate, Lag
from flowlaw.serialization import Plain
from flowlaw.simulation.opening import opening_starts, relaxation_at
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.result import Check

# A time scale this many times the relaxation time explains no lag, so it is not given as the cause.
_FAR_SLOWER = 50
# In relaxation times: how long complexes go on filling.
_FILLING = 10
# A lag, or a share of ligand held, is named as the cause from this share of the allowed error on.
_TELLING_SHARE = 1 / 3
# A wider tolerance is advised only up to this error.
_WIDEST_TOLERANCE = 0.3
# The action is over once a complex stays below this share of its peak, or all else has moved so far.
_HALF = 0.5
# A complex that reaches this share of the fullest one is part of the action.
_PULSE = 0.1


@dataclass(frozen=True)
class Reason(Plain):
    """A code from the table in `docs/error.md`, and its figures. A code with no sentence has `detail`."""

    code: str
    figures: dict[str, Any] = field(default_factory=dict)

    @classmethod
    def of(cls, error: FlowlawError) -> Reason:
        """Return the reason for an error that deriving, writing or running a law raised."""
        code = "too-large" if isinstance(error, LimitError) else getattr(error, "code", "no-law")
        return cls(code, {"detail": str(error)})

    def with_figures(self, figures: dict[str, Any]) -> Reason:
        """Return the same reason with more figures."""
        return Reason(self.code, self.figures | figures)


@dataclass(frozen=True)
class Asked:
    """The options that the user has used already, and so must not be advised."""

    used: frozenset[str]

    @classmethod
    def of(cls, references: Sequence[Reference], tolerance: float) -> Asked:
        """Return the options that these runs and this tolerance show."""
        timed = [r.experiment for r in references if not r.experiment.is_steady_state]
        is_used = {
            "observe": any(r.experiment.observed is not None for r in references),
            "t_start": any(experiment.t_start > experiment.clock for experiment in timed),
            "ignore_phase": any(experiment.ignores_phase for experiment in timed),
            "tolerance": tolerance > limits.DEFAULT_TOLERANCE,
        }
        return cls(frozenset(option for option, used in is_used.items() if used))

    def untried(self, *options: str) -> tuple[str, ...]:
        """Return those of the options that are still open."""
        return tuple(option for option in options if option not in self.used)

    def last_resorts(self, error: float) -> tuple[str, ...]:
        """Return the open options that would ask less of a reduction with this error."""
        if error <= _WIDEST_TOLERANCE:
            return self.untried("observe", "tolerance")
        return self.untried("observe")


@dataclass(frozen=True)
class Failure:
    """A trial that was over the tolerance, as it bears on one regulator."""

    check: Check
    # The error to beat.
    allowed: float
    conserved: frozenset[str]
    # Why the conserving law could not be tried, where it could not.
    no_conserving_law: Reason | None


def _pace_of_ligands(regulator: Regulator, reference: Reference, row: int) -> float:
    """Return the time in which the fastest of its ligands would change by as much as there is of it."""
    course, before = reference.course, max(row - 1, 0)
    span = course.times[before + 1] - course.times[before]
    drivers = (course.values[name][before : before + 2] for name in regulator.inputs)
    return min((np.abs(x).max() * span / np.ptp(x) for x in drivers if np.ptp(x)), default=math.inf)


def _slowness(candidate: Candidate, lag: Lag) -> Reason:
    """Return the lag, with those of the time scales that bear it out."""
    regulator, reference = candidate.regulator, lag.reference
    assert reference is not None
    time = float(reference.course.times[lag.row])
    figures = {"lag": lag.share, "lag_time": time, "at_equilibrium": bool(candidate.law.fast)}
    own = relaxation_at(regulator, reference, lag.row)
    if own < math.inf:
        figures["relaxation_time"] = own
        if (pace := _pace_of_ligands(regulator, reference, lag.row)) <= _FAR_SLOWER * own:
            figures["ligands_change_in"] = float(pace)
        starts = opening_starts(reference)
        if (since := time - starts[starts <= time].max()) <= _FILLING * own:
            figures["time_to_fill"] = float(since)
    return Reason("too-slow", figures)


def _reader_of_states(network: Network, regulator: Regulator, check: Check) -> Reason | None:
    """Return what the error comes from, if that is math which reads the states while they fill."""
    name, states = check.worst.worst_species, set(regulator.eliminated)
    for event in network.events:
        read = network.species_among(states & network.inputs(*event.expressions))
        if read and name in event.assignments:
            return Reason("event-reads-state", {"event": event.id, "state": read[0]})
    read = network.species_among(states & network.inputs(symbol(name)))
    if read and name in network.definitions:
        return Reason("rule-reads-state", {"reader": name, "state": read[0]})
    return None


def hopeless(candidate: Candidate, estimate: Estimate, asked: Asked) -> Reason:
    """Return the reason for a regulator that lags too far to be worth a simulation."""
    options = asked.last_resorts(estimate.lag.buffered)
    return _slowness(candidate, estimate.lag).with_figures({"try": options})


def is_action_left(
    network: Network, regulators: Sequence[Regulator], check: Check, time: float
) -> bool:
    """Return whether a comparison from this time on would still see the regulators at work."""
    full = check.worst.full
    later, values = full.times >= time, {**network.initial_values, **full.values}
    states = {state for regulator in regulators for state in regulator.states}
    complexes = (network.species[s].amount for r in regulators for s in r.states[1:])
    levels = [np.abs(evaluate(amount, values)) for amount in complexes]
    fullest = max(level.max() for level in levels)
    if any(x[later].max() < _HALF * x.max() for x in levels if x.max() >= _PULSE * fullest):
        return False
    others = (full.values[name] for name in check.worst.species if name not in states)
    return any(np.ptp(series[later]) > _HALF * np.ptp(series) for series in others)


def _advice(
    network: Network, candidate: Candidate, failure: Failure, asked: Asked, may_conserve: bool
) -> dict[str, Any]:
    check, allowed = failure.check, failure.allowed
    if asked.untried("ignore_phase") and check.holds_but_for_phase(allowed):
        return {"try": ("ignore_phase",)}
    start = check.holds_from(allowed) if asked.untried("t_start") else None
    if start is not None and is_action_left(network, [candidate.regulator], check, start):
        return {"holds_from": start}
    if may_conserve:
        return {"try": ("method",)}
    return {"try": asked.last_resorts(check.error)}


def over_tolerance(
    network: Network, candidate: Candidate, estimate: Estimate, failure: Failure, asked: Asked
) -> Reason:
    """Return the reason for a regulator with which the check failed."""
    check, telling = failure.check, _TELLING_SHARE * failure.allowed
    neglected = {
        name: share
        for name, share in estimate.held.items()
        if name not in failure.conserved and share > max(estimate.lag.buffered, telling)
    }
    if reader := _reader_of_states(network, candidate.regulator, check):
        cause = reader
    elif neglected:
        ligand = max(neglected, key=neglected.__getitem__)
        cause = Reason("holds-ligand", {"ligand": ligand, "held": neglected[ligand]})
    elif estimate.lag.share > telling:
        cause = _slowness(candidate, estimate.lag)
    else:
        cause = Reason("sensitive", {"lag": estimate.lag.share})
    figures: dict[str, Any] = {
        "error": check.error,
        "worst_species": check.worst_species,
        "check": check.describe(),
    }
    may_conserve = bool(neglected) and not candidate.most and not failure.no_conserving_law
    figures |= _advice(network, candidate, failure, asked, may_conserve)
    if neglected and failure.no_conserving_law:
        figures["no_conserving_law"] = failure.no_conserving_law
    return cause.with_figures(figures)
