"""The state transition diagram."""

from __future__ import annotations

from collections.abc import Hashable, Iterable, Mapping
from typing import TYPE_CHECKING, Any, NamedTuple

import numpy as np

from flowlaw.errors import DiagramError
from flowlaw.markov.collector import collector_paused

if TYPE_CHECKING:
    import networkx

State = Hashable
# The rate from each state to each other, with parallel edges summed and zeros left out.
Rates = dict[Any, dict[Any, Any]]


class Edge(NamedTuple):
    """One step and its reverse. A one-way edge has `backward` 0."""

    source: State
    target: State
    forward: Any
    backward: Any = 0

    def other(self, state: State) -> State:
        """Return the end that `state` is not."""
        return self.target if state == self.source else self.source

    def leaving(self, state: State) -> Any:
        """Return the rate at which this edge leaves `state`."""
        return self.forward if state == self.source else self.backward


def is_zero(rate: Any) -> bool:
    """Return whether a rate is zero throughout."""
    return not rate.any() if isinstance(rate, np.ndarray) else not rate


class Diagram:
    """States, and the rates between them.

    Parameters
    ----------
    rates : dict or list
        `{(from, to): rate}`, in which a pair and its reverse are one edge, or a list of
        `(from, to, forward, backward)`, which may hold parallel edges. States are any hashable
        values. Rates are floats, `Fraction`s, NumPy arrays of one shape, or SymPy expressions.
    states : list, optional
        The order of the states, and any that have no edge. The first is the root S₀.

    Examples
    --------
    >>> Diagram({("E", "ES"): 2.0, ("ES", "E"): 5.0}).edges
    (Edge(source='E', target='ES', forward=2.0, backward=5.0),)
    """

    @collector_paused()
    def __init__(
        self,
        rates: Mapping[Any, Any] | Iterable[tuple[Any, ...]],
        states: Iterable[State] = (),
    ) -> None:
        try:
            edges = _paired(rates) if isinstance(rates, Mapping) else [Edge(*e) for e in rates]
            ends = [state for edge in edges for state in edge[:2]]
            self.states: tuple[State, ...] = tuple(dict.fromkeys([*states, *ends]))
        except (TypeError, ValueError) as error:
            raise DiagramError(
                "a diagram is {(from, to): rate} or a list of (from, to, forward, backward), "
                f"with hashable states: {error}"
            ) from error
        if not self.states:
            raise DiagramError("a diagram needs at least one state")
        for edge in edges:
            if edge.source == edge.target:
                raise DiagramError(f"an edge leads from {edge.source!r} to itself")
        self.edges: tuple[Edge, ...] = tuple(edges)

    def __repr__(self) -> str:
        return f"<Diagram of {len(self.states)} states and {len(self.edges)} edges>"

    def require_states(self, states: Iterable[State]) -> None:
        """Raise DiagramError unless all of these are states of the diagram."""
        known = set(self.states)
        if unknown := [state for state in states if state not in known]:
            raise DiagramError(f"{unknown[0]!r} is no state of the diagram")

    def rates(self) -> Rates:
        """Return a new table of the total rate from each state to each other."""
        table: Rates = {state: {} for state in self.states}
        for source, target, forward, backward in self.edges:
            for row, to, rate in (
                (table[source], target, forward),
                (table[target], source, backward),
            ):
                if not is_zero(rate):
                    row[to] = row[to] + rate if to in row else rate
        return table

    def transition_matrix(self) -> Any:
        """Return the paper's Q, with dp/dt = Q·p: Q[i, j] is the rate from state j to state i.

        Floats give a float array, scans an array [i, j, …], and other rates an object array.
        """
        index = {state: i for i, state in enumerate(self.states)}
        given = [rate for edge in self.edges for rate in edge[2:]]
        numeric = all(isinstance(rate, int | float | np.number | np.ndarray) for rate in given)
        shape = np.broadcast_shapes(*{np.shape(rate) for rate in given}) if numeric else ()
        matrix = np.zeros((len(index), len(index), *shape), float if numeric else object)
        for source, row in self.rates().items():
            for target, rate in row.items():
                matrix[index[target], index[source]] += rate
                matrix[index[source], index[source]] -= rate
        return matrix

    def to_networkx(self) -> networkx.MultiDiGraph:
        """Return a graph with an arc and its `rate` for each direction. An edge's arcs share a key."""
        import networkx

        graph = networkx.MultiDiGraph()
        graph.add_nodes_from(self.states)
        for key, (source, target, forward, backward) in enumerate(self.edges):
            graph.add_edge(source, target, key, rate=forward)
            if not is_zero(backward):
                graph.add_edge(target, source, key, rate=backward)
        return graph

    @classmethod
    def from_networkx(cls, graph: Any, rate: str = "rate") -> Diagram:
        """Return the diagram of a directed graph whose arcs carry the attribute `rate`."""
        if not graph.is_directed():
            raise DiagramError("the graph must be directed: each direction has its own rate")
        keyed = graph.is_multigraph()
        arcs = graph.edges(keys=True, data=True) if keyed else graph.edges(data=True)
        by_key: dict[Any, dict[Any, Any]] = {}
        for source, target, *key, data in arcs:
            if rate not in data:
                raise DiagramError(f"the arc from {source!r} to {target!r} has no {rate!r}")
            by_key.setdefault(tuple(key), {})[source, target] = data[rate]
        return cls([edge for rates in by_key.values() for edge in _paired(rates)], graph.nodes)


def _paired(rates: Mapping[Any, Any]) -> list[Edge]:
    edges: dict[Any, Edge] = {}
    for pair, rate in rates.items():
        if not isinstance(pair, tuple):
            raise TypeError(f"{pair!r} is no pair")
        source, target = pair
        if (target, source) not in edges:
            edges[pair] = Edge(source, target, rate, rates.get((target, source), 0))
    return list(edges.values())
