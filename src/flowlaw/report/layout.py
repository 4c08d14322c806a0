"""Where a diagram's states and labels go. Lengths are in inches."""

from __future__ import annotations

from collections.abc import Iterable
from statistics import fmean
from typing import NamedTuple

from flowlaw.markov.connectivity import reachable
from flowlaw.markov.diagram import Diagram, State

_SWEEPS = 6


class Box(NamedTuple):
    centre: complex
    width: float
    height: float

    def overlaps(self, other: Box) -> bool:
        gap = self.centre - other.centre
        return (
            2 * abs(gap.real) < self.width + other.width
            and 2 * abs(gap.imag) < self.height + other.height
        )


def layers(diagram: Diagram) -> list[list[State]]:
    """The states by their distance from the root, each layer ordered so that few edges cross."""
    neighbours: dict[State, list[State]] = {state: [] for state in diagram.states}
    for edge in diagram.edges:
        neighbours[edge.source].append(edge.target)
        neighbours[edge.target].append(edge.source)
    root, *others = reachable(neighbours, diagram.states[:1])
    depth, result = {root: 0}, [[root]]
    for state in others:
        depth[state] = 1 + min(depth[other] for other in neighbours[state] if other in depth)
        if depth[state] == len(result):
            result.append([])
        result[depth[state]].append(state)
    height = {s: (i + 0.5) / len(layer) for layer in result for i, s in enumerate(layer)}
    for layer in (result + result[::-1]) * _SWEEPS:
        layer.sort(key=lambda state: fmean([height[other] for other in neighbours[state]] or [0]))
        height.update({state: (i + 0.5) / len(layer) for i, state in enumerate(layer)})
    return result


def on_arc(start: complex, end: complex, bend: float, share: float) -> complex:
    """A point of matplotlib's "arc3" curve."""
    control = (start + end) / 2 - 1j * bend * (end - start)
    return (1 - share) ** 2 * start + 2 * share * (1 - share) * control + share**2 * end


def free_place(options: Iterable[Box], taken: list[Box]) -> Box | None:
    """The first of the options that overlaps nothing. It is then taken too."""
    for box in options:
        if not any(box.overlaps(other) for other in taken):
            taken.append(box)
            return box
    return None
