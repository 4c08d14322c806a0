"""Why a regulator was left as it was, as a code and its figures. `wording` makes the sentence."""

from __future__ import annotations

import math
from dataclasses import dataclass, field
from typing import Any

import numpy as np

from flowlaw.algebra import symbol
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
_USUAL_ADVICE = ("observe", "tolerance")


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
    if read and check.worst.is_worst_in_opening and name in network.definitions:
        return Reason("rule-reads-state", {"reader": name, "state": read[0]})
    return None


def hopeless(candidate: Candidate, estimate: Estimate) -> Reason:
    """Return the reason for a regulator that lags too far to be worth a simulation."""
    return _slowness(candidate, estimate.lag).with_figures({"try": _USUAL_ADVICE})


def over_tolerance(
    network: Network,
    candidate: Candidate,
    conserved: frozenset[str],
    estimate: Estimate,
    check: Check,
    allowed: float,
    no_conserving_law: Reason | None,
) -> Reason:
    """Return the reason for a regulator with which the check failed. `allowed` is the error to beat."""
    telling = _TELLING_SHARE * allowed
    neglected = {
        name: share
        for name, share in estimate.held.items()
        if name not in conserved and share > max(estimate.lag.buffered, telling)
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
    if (start := check.holds_from(allowed)) is not None:
        figures["holds_from"] = start
    elif neglected and not candidate.most and not no_conserving_law:
        figures["try"] = ("method",)
    else:
        figures["try"] = _USUAL_ADVICE
    if neglected and no_conserving_law:
        figures["no_conserving_law"] = no_conserving_law
    return cause.with_figures(figures)
