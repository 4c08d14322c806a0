"""What a stochastic reduction could average over: whole regulators, and their fast groups."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

import numpy as np

from flowlaw.algebra import evaluate_all
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components
from flowlaw.network.analysis import analyse_fast_group, free_form
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.noise.mean_course import MeanCourse
from flowlaw.noise.parts import Part, copies_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.obstacles import require_no_obstacle
from flowlaw.selection.likeness import Likeness

# Steps are told apart as fast and slow only where their speeds differ this many times.
_GAP_IN_SPEED = 2.0


def part_of(
    network: Network, regulator: Regulator, assumption: Assumption, most: int | None = None
) -> Part:
    """Return the regulator as a part. Raises RegulatorError, with the reason, if it can be none."""
    regulator, fast = assumption.apply(network, regulator)
    require_no_obstacle(network, regulator, fast)
    copies = copies_of(network, regulator) if regulator.closed else most
    return Part(network, regulator, fast, assumption.name, copies)


def _speeds(regulator: Regulator, course: MeanCourse) -> dict[tuple[str, str], float]:
    """Return how fast each pair of states comes to equilibrium, with the ligands at their means."""
    means = np.maximum(course.counts[len(course.times) // 2 :].mean(axis=0), 1.0)
    values = course.jumps.network.initial_values | dict(
        zip(course.jumps.species, means, strict=True)
    )
    steps = [step for step in regulator.steps if step.reversible]
    speeds = evaluate_all([step.forward + step.backward for step in steps], values)
    # Rounded, so that the last digits of a simulation never decide the order.
    return {(s.source, s.target): float(f"{v:.4g}") for s, v in zip(steps, speeds, strict=True)}


def fast_groups(part: Part, course: MeanCourse, assumption: Assumption) -> Iterator[list[Part]]:
    """Yield the ways to join a regulator's states by its fast steps, with the largest groups first."""
    network, regulator, speeds = part.network, part.regulator, _speeds(part.regulator, course)
    ranked, seen = sorted(set(speeds.values())), set()
    for slower, least in zip([0.0, *ranked], ranked, strict=False):
        if least < _GAP_IN_SPEED * slower:
            continue
        neighbours: dict[str, list[str]] = {state: [] for state in regulator.states}
        for first, second in (pair for pair, speed in speeds.items() if speed >= least):
            neighbours[first].append(second)
            neighbours[second].append(first)
        groups = [set(each) for each in components(neighbours, regulator.states) if len(each) > 1]
        key = frozenset(map(frozenset, groups))
        if len(groups[0]) == len(regulator.states) or key in seen:
            continue
        seen.add(key)
        parts = []
        for members in groups:
            steps = [step for step in regulator.steps if members >= {step.source, step.target}]
            root = free_form(network, members, steps)
            try:
                group = analyse_fast_group(
                    network, (root, *network.species_among(members - {root}))
                )
                parts.append(part_of(network, group, assumption, part.copies))
            except RegulatorError:
                continue
        if parts:
            yield parts


def alike(network: Network, parts: Sequence[Part]) -> list[list[Part]]:
    """Return the parts in classes that must be treated alike, or a symmetric model would not stay so."""
    likeness, classes = Likeness(network), dict[object, list[Part]]()
    for part in parts:
        classes.setdefault(likeness.of_regulator(part.regulator), []).append(part)
    return list(classes.values())
