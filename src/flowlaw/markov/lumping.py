"""Partial equilibrium: the limit in which some edges are infinitely fast."""

from __future__ import annotations

from collections.abc import Callable, Collection
from typing import Any

from flowlaw.markov.connectivity import components
from flowlaw.markov.diagram import Diagram, Edge, State

Weigh = Callable[[Diagram], dict[Any, Any]]


def equilibrated_groups(diagram: Diagram, fast: Collection[int]) -> dict[State, State]:
    """For each state, the first state of the group that fast edges join it to."""
    neighbours: dict[State, list[State]] = {state: [] for state in diagram.states}
    for index in fast:
        edge = diagram.edges[index]
        neighbours[edge.source].append(edge.target)
        neighbours[edge.target].append(edge.source)
    return {state: group[0] for group in components(neighbours, diagram.states) for state in group}


def lumped_weights(diagram: Diagram, fast: Collection[int], weigh: Weigh) -> dict[State, Any]:
    """Solve each equilibrated group, then the steady state between the groups.

    The weights within a group are left unnormalised, which only rescales that group's weight.
    """
    if not fast:
        return weigh(diagram)
    leaders = equilibrated_groups(diagram, fast)
    inner_edges: dict[State, list[Edge]] = {leader: [] for leader in leaders.values()}
    for index in sorted(fast):
        inner_edges[leaders[diagram.edges[index].source]].append(diagram.edges[index])
    inner: dict[State, Any] = {}
    for leader, edges in inner_edges.items():
        inner.update(weigh(Diagram(edges, [leader])))
    between = [
        Edge(leaders[source], leaders[target], inner[source] * forward, inner[target] * backward)
        for source, target, forward, backward in diagram.edges
        if leaders[source] != leaders[target]
    ]
    outer = weigh(Diagram(between, inner_edges))
    return {state: outer[leaders[state]] * inner[state] for state in diagram.states}
