"""Spanning trees and their basis loops (steps 1 and 3 of the paper)."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterable
from dataclasses import dataclass
from typing import Any

from flowlaw.errors import DiagramError
from flowlaw.markov.diagram import Diagram, State, is_zero
from flowlaw.phrases import listing

# The price of reaching a new state over the edge of this index; None forbids it.
Cost = Callable[[int, Any], Any]


@dataclass(frozen=True)
class Tree:
    """A spanning tree. `branches` holds (parent, edge index) for each state, parents first."""

    root: State
    branches: dict[Any, tuple[State, int]]
    chords: tuple[int, ...]

    def path_to_root(self, state: State) -> list[State]:
        path = [state]
        while path[-1] in self.branches:
            path.append(self.branches[path[-1]][0])
        return path

    def loop(self, diagram: Diagram, chord: int) -> list[tuple[State, int]]:
        """The loop that `chord` closes, in the chord's direction, as (state, edge that leaves it)."""
        edge = diagram.edges[chord]
        down, up = self.path_to_root(edge.source), self.path_to_root(edge.target)
        while len(down) > 1 and len(up) > 1 and down[-2] == up[-2]:
            down.pop()
            up.pop()
        descent = [self.branches[state] for state in reversed(down[:-1])]
        ascent = [(state, self.branches[state][1]) for state in up[:-1]]
        return [*descent, (edge.source, chord), *ascent]


def grow_tree(
    diagram: Diagram, root: State, cost: Cost, tie: Callable[[int], Any] = lambda index: index
) -> Tree:
    """Prim's algorithm. Of equal costs, the edge nearer to the root comes first, and then by `tie`."""
    incident: dict[State, list[int]] = {state: [] for state in diagram.states}
    for index, edge in enumerate(diagram.edges):
        incident[edge.source].append(index)
        incident[edge.target].append(index)
    branches: dict[Any, tuple[State, int]] = {}
    frontier: list[tuple[Any, int, Any, int, Any]] = []

    def offer(parent: State, depth: int) -> None:
        for index in incident[parent]:
            child = diagram.edges[index].other(parent)
            if child != root and child not in branches:
                price = cost(index, child)
                if price is not None:
                    heapq.heappush(frontier, (price, depth, tie(index), index, child))

    offer(root, 0)
    while frontier:
        _, depth, _, index, child = heapq.heappop(frontier)
        if child not in branches:
            branches[child] = (diagram.edges[index].other(child), index)
            offer(child, depth + 1)
    if len(branches) + 1 < len(diagram.states):
        apart = [state for state in diagram.states if state != root and state not in branches]
        raise DiagramError(f"the tree has no way from {listing(apart)} to its root {root}")
    used = {index for _, index in branches.values()}
    return Tree(root, branches, tuple(i for i in range(len(diagram.edges)) if i not in used))


def spanning_tree(
    diagram: Diagram, root: State, pairs: Iterable[tuple[State, State]] | None = None
) -> Tree:
    """A tree of the given pairs, or of our choice, on which every state has a rate to the root.

    The recursions divide by that rate alone, so one-way edges and zero concentrations work.
    """
    given = None if pairs is None else {frozenset(pair) for pair in pairs}
    if given is not None:
        if pair := next(iter(given - {frozenset(edge[:2]) for edge in diagram.edges}), None):
            raise DiagramError(
                f"the tree's edge {listing(sorted(pair, key=str))} is not in the diagram"
            )
        if len(given) >= len(diagram.states):
            raise DiagramError(
                f"a tree of {len(diagram.states)} states cannot have {len(given)} edges"
            )

    def cost(index: int, child: State) -> bool | None:
        edge = diagram.edges[index]
        if is_zero(edge.leaving(child)) or (given is not None and frozenset(edge[:2]) not in given):
            return None
        return is_zero(edge.leaving(edge.other(child)))

    return grow_tree(diagram, root, cost)


def loop_products(diagram: Diagram, loop: list[tuple[State, int]]) -> tuple[Any, Any]:
    """The products of the rates along a loop and against it. Their ratio is η."""
    along: Any = 1
    against: Any = 1
    for state, index in loop:
        edge = diagram.edges[index]
        along = along * edge.leaving(state)
        against = against * edge.leaving(edge.other(state))
    return along, against
