"""Which states lead to which, and so whether the stationary distribution is unique."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

from flowlaw.errors import DiagramError
from flowlaw.markov.diagram import State
from flowlaw.phrases import listing

Successors = Mapping[Any, Iterable[Any]]


def reachable(successors: Successors, starts: Iterable[Any]) -> list[Any]:
    """The states that can be reached from `starts`, nearest first."""
    order = list(dict.fromkeys(starts))
    seen = set(order)
    for state in order:
        for other in successors.get(state, ()):
            if other not in seen:
                seen.add(other)
                order.append(other)
    return order


def components(neighbours: Successors, states: Iterable[Any]) -> list[list[Any]]:
    """The groups that undirected edges join, each led by its first state in `states`."""
    groups, seen = [], set[Any]()
    for state in states:
        if state not in seen:
            groups.append(reachable(neighbours, [state]))
            seen.update(groups[-1])
    return groups


def reversed_arcs(successors: Successors) -> dict[Any, list[Any]]:
    predecessors: dict[Any, list[Any]] = {state: [] for state in successors}
    for state, targets in successors.items():
        for target in targets:
            predecessors[target].append(state)
    return predecessors


def closed_classes(successors: Successors) -> list[list[Any]]:
    """The sets of states that are never left once entered, in the order of the states."""
    states = list(successors)
    if len(reachable(reversed_arcs(successors), states[:1])) == len(states):
        # The usual case, which saves importing networkx.
        members = set(reachable(successors, states[:1]))
        return [[state for state in states if state in members]]
    import networkx

    index = {state: i for i, state in enumerate(states)}
    graph = networkx.DiGraph({index[s]: [index[t] for t in successors[s]] for s in states})
    found = sorted(sorted(members) for members in networkx.attracting_components(graph))
    return [[states[i] for i in members] for members in found]


def anchor(successors: Successors) -> State:
    """The first state that every state leads to."""
    classes = closed_classes(successors)
    if len(classes) > 1:
        shown = " and ".join(listing(members) for members in classes[:3])
        raise DiagramError(
            f"no unique stationary distribution: there is no way out of {shown}"
            + (f", among {len(classes)} such sets" if len(classes) > 3 else "")
        )
    return classes[0][0]
