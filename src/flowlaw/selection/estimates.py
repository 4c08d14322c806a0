"""Judging a law without simulating it: by how far the states lag, and how much ligand they hold."""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate, evaluate_all
from flowlaw.conserving.bound_ligand import Choice, bound_stoichiometry, holdable_ligands
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law, law_values
from flowlaw.simulation.opening import in_opening, opening_of
from flowlaw.simulation.reference import Reference

# How many rows of all runs together are looked at, and of each at the least.
_ROWS, _FEWEST_ROWS = 600, 30


@dataclass(frozen=True)
class Lag:
    """The largest gap between a state and its stationary value, as a share of the total."""

    share: float = 0.0
    reference: Reference | None = None
    row: int = 0
    # The last time at which the gap is over the tolerance, as a share of its run.
    lasts: float = 0.0
    # What is left of `share` once the ligands are let move too. It is what a law's error follows.
    buffered: float = 0.0


@dataclass(frozen=True)
class Estimate:
    lag: Lag = Lag()
    # The most that is held of each ligand, over the peak of that ligand's free amount.
    held: dict[str, float] = field(default_factory=dict)
    # The most that there is of the regulator.
    total: float = 0.0
    # Whether no step could run at any compared time, whatever there is of its ligands.
    is_switched_off: bool = False

    @property
    def most_held(self) -> float:
        return max(self.held.values(), default=0.0)


def _ligand_contents(network: Network, law: Law) -> dict[str, dict[str, float]]:
    """For each ligand, how much of it each state holds."""
    everything = Choice(law, conserved=holdable_ligands(network, law.regulator))
    by_ligand: dict[str, dict[str, float]] = {}
    for state, counts in bound_stoichiometry(network, everything).items():
        for name, count in counts.items():
            if name != law.regulator.id:
                by_ligand.setdefault(name, {})[state] = network.value(count)
    return by_ligand


def _compared_rows(network: Network, law: Law, reference: Reference) -> Any:
    times = reference.course.times
    is_opening = in_opening(times, reference, opening_of(network, law.regulator, reference))
    rows = np.flatnonzero((times >= reference.t_start) & ~is_opening)
    return rows if len(rows) else np.array([len(times) - 1])


def _thinned(rows: Any, most: int) -> Any:
    return rows[:: math.ceil(len(rows) / most)]


def _can_run(law: Law, reference: Reference, rows: Any) -> bool:
    regulator, course = law.regulator, reference.course
    rates = [rate for step in regulator.steps for rate in (step.forward, step.backward)]
    values = {**reference.values(course.rows(rows)), **dict.fromkeys(regulator.inputs, 1.0)}
    return any(np.any(rate) for rate in evaluate_all(rates, values, course.times[rows]))


def _estimate(
    network: Network, law: Law, reference: Reference, rows: Any, tolerance: float
) -> Estimate:
    states = law.regulator.states
    course, ligands = reference.course, _ligand_contents(network, law)
    amounts = {
        name: np.broadcast_to(
            evaluate(network.species[name].amount, reference.values()), course.times.shape
        )
        for name in (*states, *ligands)
    }
    compared = course.times >= reference.t_start
    total = sum(amounts[state] for state in states)
    peak = float(np.max(total[compared]))  # type: ignore[index]
    if not peak > 0:
        return Estimate(held=dict.fromkeys(ligands, 0.0))
    values = law_values(network, law, reference.values(course.rows(rows)), course.times[rows])
    weights = evaluate_all([law.weights[state] for state in states], values, course.times[rows])
    with np.errstate(all="ignore"):
        shares = {
            state: weight / sum(weights) for state, weight in zip(states, weights, strict=True)
        }
        gaps = np.max([np.abs(total[rows] * shares[s] - amounts[s][rows]) for s in states], axis=0)  # type: ignore[index]
        held, buffering = {}, np.zeros(len(rows))
        for name, counts in ligands.items():
            bound = np.abs(sum(n * amounts[state] for state, n in counts.items()))[compared].max()
            held[name] = float(bound / amounts[name][compared].max()) if bound else 0.0
            # Where a ligand is scarce, the stationary state moves toward the states as they take it up.
            share = sum(shares[state] for state in counts)
            slope = total[rows] * share * (1 - share) / np.abs(amounts[name][rows])  # type: ignore[index]
            buffering = np.fmax(buffering, np.where(np.isfinite(slope), slope, 0))
        lags = np.nan_to_num(gaps / peak, nan=math.inf)
        buffered = lags / (1 + buffering)
    lasts = course.times[rows][buffered > tolerance].max(initial=0) / reference.t_end
    lag = Lag(float(lags.max()), reference, int(rows[lags.argmax()]), lasts, float(buffered.max()))
    return Estimate(lag, held, peak)


def estimate_on_runs(
    network: Network, law: Law, references: Sequence[Reference], tolerance: float
) -> Estimate:
    """Return the worst over the full model's runs."""
    most_rows = max(_FEWEST_ROWS, _ROWS // len(references))
    runs = [(reference, _compared_rows(network, law, reference)) for reference in references]
    each = [
        _estimate(network, law, run, _thinned(rows, most_rows), tolerance) for run, rows in runs
    ]
    worst = max((estimate.lag for estimate in each), key=lambda lag: lag.buffered)
    return Estimate(
        replace(worst, lasts=max(estimate.lag.lasts for estimate in each)),
        {name: max(estimate.held[name] for estimate in each) for name in each[0].held},
        max(estimate.total for estimate in each),
        not any(_can_run(law, run, _thinned(rows, _ROWS)) for run, rows in runs),
    )


def estimate_at_start(network: Network, law: Law) -> Estimate:
    """With no simulation: what the whole regulator could hold, over the ligand there is at first."""

    def amount(name: str) -> float:
        return network.value(network.species[name].amount)

    by_ligand = _ligand_contents(network, law)
    total = sum(map(amount, law.regulator.states))
    # A ligand that starts at zero is most likely made from one of the others.
    plenty = max(map(amount, by_ligand), default=0)
    held = {
        name: total * max(map(abs, counts.values())) / (amount(name) or plenty)
        for name, counts in by_ligand.items()
        if plenty > 0
    }
    return Estimate(held=held, total=total)
