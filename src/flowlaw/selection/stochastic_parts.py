"""What a stochastic reduction could average over: whole regulators, and their fast groups."""

from __future__ import annotations

from collections.abc import Iterable, Iterator, Sequence
from dataclasses import replace

import numpy as np

from flowlaw.algebra import evaluate_all, symbol
from flowlaw.algebra.linear import affine_form
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components
from flowlaw.network.analysis import analyse_fast_group, free_form
from flowlaw.network.detection import Findings
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.noise.mean_course import MeanCourse
from flowlaw.noise.parts import Part, copies_of
from flowlaw.noise.probes import whole_changes, written_out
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


def with_pairs(network: Network, findings: Findings) -> Findings:
    """Return the findings with each other A + B ⇌ C, such as an inducer on a factor that then binds DNA."""
    listed = [each for each in findings.regulators if each.kind != "pool"]
    taken, pairs = {state for each in listed for state in each.eliminated}, []
    for reaction in network.reactions.values():
        changes = whole_changes(network, reaction.changes)
        if sorted(changes.values()) != [-1, -1, 1] or not taken.isdisjoint(changes):
            continue
        *partners, bound = sorted(changes, key=lambda n: (changes[n], network.initial_values[n], n))
        try:
            pair = analyse_fast_group(network, (partners[0], bound))
        except RegulatorError:
            continue
        if any(step.reversible for step in pair.steps):
            pairs.append(pair)
            taken.add(bound)
    return replace(findings, regulators=[*findings.regulators, *pairs])


def _is_a_total(network: Network, regulators: Sequence[Regulator], name: str) -> bool:
    """Return whether an id is a sum of counts that no binding step changes."""
    form = affine_form(written_out(network, symbol(name)), network.moving)
    if form is None or name in network.reactions:
        return False
    weights = {each: network.value(weight) for each, weight in form.items() if each}
    steps = (s for r in regulators for s in r.steps if not Part(network, r).net(s))
    changes = (whole_changes(network, network.reactions[s.reactions[0]].changes) for s in steps)
    return not any(sum(weights.get(n, 0) * count for n, count in each.items()) for each in changes)


def needed_by_observers(
    network: Network, regulators: Sequence[Regulator], observed: Iterable[str]
) -> dict[str, str]:
    """Return the species whose own count an observed id needs, each with why."""
    return {
        read: f"{name} is observed"
        for name in dict.fromkeys(observed)
        if not _is_a_total(network, regulators, name)
        for read in network.species_among(network.inputs(symbol(name)))
    }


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
