"""Probability flows on the edges."""

from __future__ import annotations

from collections.abc import Collection
from decimal import Decimal
from typing import Any

from flowlaw.algebra import ONE, Expr
from flowlaw.markov.diagram import Diagram, State, is_zero
from flowlaw.markov.flow_equation import Vector, edge_flow
from flowlaw.markov.tree import grow_tree

# Rates given as floats are only known this well, so a smaller flow has no meaning.
_ROUNDING = Decimal("1e-15")


class Flows(dict[tuple[State, State], Any]):
    """The net flow `{(from, to): ρ}` between neighbours. The reverse pair reads as −ρ."""

    def __missing__(self, pair: tuple[State, State]) -> Any:
        if pair[::-1] not in self:
            raise KeyError(pair)
        return -self[pair[1], pair[0]]


def stationary_flows(diagram: Diagram, p: Vector, fast: Collection[int]) -> list[Any]:
    """The flow on each edge.

    It is a difference, so it is taken on the quietest edges, where that loses least. The rest
    follow by conservation, which also gives the flow through a step at equilibrium.
    """

    def one_way_flows(index: int) -> tuple[Any, Any]:
        edge = diagram.edges[index]
        return edge.forward * p[edge.source], edge.backward * p[edge.target]

    def cost(index: int, _: State) -> tuple[bool, Any]:
        there, back = one_way_flows(index)
        quiet = -min(there, back) if isinstance(there, Decimal) else is_zero(there) or is_zero(back)
        return index not in fast, quiet

    def chord_flow(index: int) -> Any:
        there, back = one_way_flows(index)
        if isinstance(there, Decimal) and abs(there - back) <= _ROUNDING * there:
            return Decimal(0)
        if isinstance(there, Expr) and back and there / back is ONE:
            return there - there
        return edge_flow(diagram.edges[index], p)

    tree = grow_tree(diagram, diagram.states[0], cost)
    flows = {chord: chord_flow(chord) for chord in tree.chords}
    surplus = {state: 0 * probability for state, probability in p.items()}
    for chord, flow in flows.items():
        source, target = diagram.edges[chord][:2]
        surplus[source], surplus[target] = surplus[source] - flow, surplus[target] + flow
    for state, (parent, index) in reversed(tree.branches.items()):
        flows[index] = (
            surplus[state] if diagram.edges[index].source == state else 0 - surplus[state]
        )
        surplus[parent] = surplus[parent] + surplus[state]
    return [flows[index] for index in range(len(diagram.edges))]
