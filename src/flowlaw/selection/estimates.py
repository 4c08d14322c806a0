"""Judging a law without simulating it: by how far the states lag, and how much ligand they hold."""

from __future__ import annotations

import math
from collections import ChainMap
from dataclasses import dataclass
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate, evaluate_all
from flowlaw.conserving.bound_ligand import CONSERVING, Choice, bound_stoichiometry
from flowlaw.errors import DiagramError
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law, law_values
from flowlaw.rate_laws.stationary import relaxation_of
from flowlaw.simulation.course import Course

_SMALL_LAG = 0.01


@dataclass(frozen=True)
class Estimate:
    # The largest gap between a state and its stationary value, as a share of the total.
    lag: float = 0.0
    # The most that is held of any ligand, over the peak of that ligand's free amount.
    held: float = 0.0
    held_ligand: str = ""
    worst_sample: int = 0


def _ligand_contents(network: Network, law: Law) -> dict[str, dict[str, float]]:
    """For each ligand, how much of it each state holds."""
    by_ligand: dict[str, dict[str, float]] = {}
    for state, content in bound_stoichiometry(network, Choice(law, CONSERVING)).items():
        for name, count in content.items():
            if name != law.regulator.id:
                by_ligand.setdefault(name, {})[state] = network.value(count)
    return by_ligand


def _largest(shares: dict[str, float]) -> tuple[float, str]:
    return max(
        ((share, name) for name, share in shares.items()),
        key=lambda pair: pair[0],
        default=(0.0, ""),
    )


def estimate_on_course(network: Network, law: Law, course: Course) -> Estimate:
    values = law_values(network, law, ChainMap(course.values, network.initial_values), course.times)  # type: ignore[arg-type]

    def amount(name: str) -> Any:
        return np.broadcast_to(evaluate(network.species[name].amount, values), course.times.shape)

    actual = {state: amount(state) for state in law.regulator.states}
    stationary = evaluate_all(law.amounts.values(), values, course.times)
    total = np.max(sum(actual.values()))
    with np.errstate(all="ignore"):
        gaps = np.max(
            [np.abs(s - actual[state]) for state, s in zip(law.amounts, stationary, strict=True)],
            axis=0,
        )
        lags = np.nan_to_num(gaps[1:] / total, nan=math.inf) if total > 0 else np.zeros(1)
        shares = {}
        for name, counts in _ligand_contents(network, law).items():
            held = np.abs(sum(count * actual[state] for state, count in counts.items())).max()
            shares[name] = float(held / amount(name)[1:].max()) if held else 0.0
    return Estimate(float(lags.max()), *_largest(shares), int(lags.argmax()) + 1)


def estimate_at_start(network: Network, law: Law) -> Estimate:
    """With no simulation: what the whole regulator could hold, over the ligand there is at first."""

    def amount(name: str) -> float:
        return network.value(network.species[name].amount)

    by_ligand = _ligand_contents(network, law)
    total = sum(map(amount, law.regulator.states))
    # A ligand that starts at zero is most likely made from one of the others.
    plenty = max(map(amount, by_ligand), default=0)
    shares = {
        name: total * max(map(abs, counts.values())) / (amount(name) or plenty)
        for name, counts in by_ligand.items()
        if plenty > 0
    }
    return Estimate(0.0, *_largest(shares))


def slowness(network: Network, law: Law, course: Course, estimate: Estimate) -> str:
    """The reason to give for a lag, with both time scales."""
    regulator, sample = law.regulator, estimate.worst_sample
    off = f"its states are up to {100 * min(estimate.lag, 9.99):.3g}% from their stationary values"
    values = {
        **network.initial_values,
        **{name: series[sample] for name, series in course.values.items()},
    }
    try:
        # A simulation can leave a species a rounding error below zero.
        values |= {name: abs(values[name]) for name in regulator.inputs}
        own = relaxation_of(regulator, values, course.times[sample])
    except DiagramError:
        own = math.inf
    step = course.times[1]
    drivers = [
        course.values[n]
        for n in (*regulator.inputs, *regulator.states[: not regulator.closed])
        if n in course.values
    ]
    paces = [np.abs(x).max() / np.abs(np.diff(x)).max() * step for x in drivers if np.ptp(x) > 0]
    model = (
        f"its ligands change in {min(paces):.3g}"
        if paces
        else f"the check's first sample is at {step:.3g}"
    )
    cause = "too slow, or not at equilibrium" if law.fast else "too slow"
    if estimate.lag < _SMALL_LAG:
        cause += " for this model, which amplifies a small lag"
    return f"{cause}: it relaxes in {own:.3g} time units, while {model} ({off})"
