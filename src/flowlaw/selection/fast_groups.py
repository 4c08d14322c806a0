"""The fast groups of a regulator that is too slow as a whole. Each can keep one variable."""

from __future__ import annotations

from collections.abc import Callable, Iterator

import numpy as np

from flowlaw.algebra import evaluate_all
from flowlaw.errors import RegulatorError
from flowlaw.network.analysis import analyse_fast_group, free_form
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.selection.candidates import Claims
from flowlaw.simulation.reference import Reference

_MOST_STATES = 16
_ROWS = 50


def _pairs_by_speed(regulator: Regulator, reference: Reference) -> list[tuple[str, str]]:
    """The pairs of states that turn into each other, those that do so fastest first."""
    rates = regulator.diagram.rates()
    pairs = [(a, b) for a, row in rates.items() for b in row if a < b and a in rates[b]]
    course = reference.course.rows(slice(None, None, max(1, len(reference.course.times) // _ROWS)))
    speeds = evaluate_all(
        [rates[a][b] + rates[b][a] for a, b in pairs], reference.values(course), course.times
    )
    # Rounded, so that the last digits of a simulation never decide the order.
    typical = [float(f"{np.median(np.nan_to_num(speed)):.4g}") for speed in speeds]
    return [
        pair for speed, pair in sorted(zip(-np.array(typical), pairs, strict=True)) if speed < 0
    ]


def fast_groups(
    network: Network,
    regulator: Regulator,
    reference: Reference,
    claims: Claims,
    keeps_up: Callable[[Regulator], bool],
) -> Iterator[Regulator]:
    """Join states by their fastest steps, and yield each group on the way for which `keeps_up`."""
    group_of = {
        state: frozenset([state]) for state in regulator.states if not claims.has_taken(state)
    }
    for first, second in _pairs_by_speed(regulator, reference):
        if first not in group_of or second not in group_of or second in group_of[first]:
            continue
        members = group_of[first] | group_of[second]
        if len(members) > _MOST_STATES or len(members) == len(regulator.states):
            continue
        steps = [step for step in regulator.steps if members >= {step.source, step.target}]
        root = free_form(network, members, steps)
        try:
            group = analyse_fast_group(network, (root, *network.species_among(members - {root})))
        except RegulatorError:
            continue
        if not claims.rival(group) and keeps_up(group):
            group_of.update(dict.fromkeys(members, members))
            yield group
