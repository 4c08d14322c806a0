"""From what a caller wants counted to the jumps of a diagram."""

from __future__ import annotations

from collections.abc import Callable, Collection, Iterable, Mapping
from typing import Any

from flowlaw.errors import DiagramError
from flowlaw.markov.diagram import Diagram, State, is_zero
from flowlaw.markov.noise import Jump

# `{state: rate}`, in which each event counts 1, or a list of (state, rate, count).
Activities = Mapping[Any, Any] | Iterable[tuple[Any, Any, Any]]
# The count of each edge, by its index or as (from, to).
EdgeCounts = Mapping[Any, Any]


def _edge_of(diagram: Diagram, key: Any) -> tuple[int, int]:
    """Return the edge's index, and −1 if the key names it backwards."""
    if isinstance(key, int):
        found = [(key, 1)] if 0 <= key < len(diagram.edges) else []
    else:
        found = [(i, 1) for i, edge in enumerate(diagram.edges) if edge[:2] == key]
        found += [(i, -1) for i, edge in enumerate(diagram.edges) if edge[1::-1] == key]
    if not found:
        raise DiagramError(f"{key!r} is no edge of the diagram")
    if len(found) > 1:
        raise DiagramError(f"several edges join {key!r}; name one by its index in `diagram.edges`")
    return found[0]


def activity_rows(activities: Activities) -> list[tuple[State, Any, Any]]:
    """Return the activities as (state, rate, count)."""
    if isinstance(activities, Mapping):
        return [(state, rate, 1) for state, rate in activities.items()]
    try:
        return [(state, rate, count) for state, rate, count in activities]
    except (TypeError, ValueError) as error:
        raise DiagramError(
            "activities are {state: rate} or a list of (state, rate, count)"
        ) from error


def jumps_of(
    diagram: Diagram,
    activities: Iterable[tuple[State, Any, Any]],
    edges: EdgeCounts,
    fast: Collection[int],
    lift: Callable[[Any], Any],
) -> list[Jump]:
    """Return the jumps that count. An edge takes its count back when it runs the other way."""
    jumps = [Jump(state, state, lift(rate), lift(count)) for state, rate, count in activities]
    counts: dict[int, Any] = {}
    for key, count in edges.items():
        index, sign = _edge_of(diagram, key)
        if index in fast:
            raise DiagramError(f"the edge {key!r} is at equilibrium, so it cannot be counted")
        counts[index] = counts.get(index, 0) + sign * lift(count)
    for index, count in counts.items():
        source, target, forward, backward = diagram.edges[index]
        jumps.append(Jump(source, target, lift(forward), count))
        jumps.append(Jump(target, source, lift(backward), -count))
    return [jump for jump in jumps if not is_zero(jump.rate)]
