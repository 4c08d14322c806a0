"""The picture of a transition diagram: its tree, the edges that close loops, and the flows."""

from __future__ import annotations

from collections import Counter
from typing import Any

from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from flowlaw import limits
from flowlaw.errors import DiagramError, LimitError
from flowlaw.markov import Solution
from flowlaw.markov.diagram import State
from flowlaw.report.figures import COLOURS, LITERAL, new_figure
from flowlaw.report.layout import Box, free_place, layers, on_arc

_MOST_STATES_NAMED, _LONGEST_NAME = 16, 22
_MOST_EDGES_LABELLED = 24
_CHARACTER, _NODE_HEIGHT = 0.085, 0.26
_LEGEND_HEIGHT, _LEAST_WIDTH = 0.4, 6.0
_TREE: dict[str, Any] = {"color": "#222222", "linewidth": 1.3}
_CHORD: dict[str, Any] = {"color": COLOURS[1], "linewidth": 0.9, "linestyle": (0, (4, 2))}


def state_labels(solution: Solution) -> dict[State, str]:
    """Names while they fit, and otherwise numbers in the order of the states."""
    names = {state: str(state) for state in solution.diagram.states}
    fits = len(names) <= _MOST_STATES_NAMED and max(map(len, names.values())) <= _LONGEST_NAME
    return names if fits else {state: str(number) for number, state in enumerate(names)}


def _boxes(
    solution: Solution, labels: dict[State, str], is_sparse: bool
) -> tuple[dict[State, Box], float, float]:
    columns = layers(solution.diagram)
    widths = {state: _CHARACTER * len(label) + 0.18 for state, label in labels.items()}
    pitch = max(widths.values()) + 1.15
    height = max(1.5, max(map(len, columns)) * (0.85 if is_sparse else 0.4))
    width = max(_LEAST_WIDTH, pitch * len(columns))
    margin = (width - pitch * (len(columns) - 1)) / 2
    return (
        {
            state: Box(
                complex(
                    margin + pitch * x, _LEGEND_HEIGHT + height * (1 - (y + 0.5) / len(column))
                ),
                widths[state],
                _NODE_HEIGHT,
            )
            for x, column in enumerate(columns)
            for y, state in enumerate(column)
        },
        width,
        height + _LEGEND_HEIGHT,
    )


def _bends(solution: Solution, boxes: dict[State, Box]) -> list[float]:
    """Parallel edges fan out, and an edge within a column bows out round the states between."""
    counts = Counter(frozenset(edge[:2]) for edge in solution.diagram.edges)
    drawn, bends = Counter[frozenset[State]](), []
    for edge in solution.diagram.edges:
        pair = frozenset(edge[:2])
        span = boxes[edge.target].centre - boxes[edge.source].centre
        spread = drawn[pair] - (counts[pair] - 1) / 2 if span.real else drawn[pair] + 1.5
        drawn[pair] += 1
        is_forward = span.real > 0 if span.real else span.imag > 0
        bends.append((1 if is_forward else -1) * spread * 0.5 / abs(span))
    return bends


def _xy(point: complex) -> tuple[float, float]:
    return point.real, point.imag


def _draw_states(
    axes: Any, solution: Solution, boxes: dict[State, Box], labels: dict[State, str]
) -> dict[State, Any]:
    patches, largest = {}, max(solution.probabilities.values())
    for state, box in boxes.items():
        shade = colormaps["Blues"](0.55 * float(solution.probabilities[state] / largest))
        corner = _xy(box.centre - complex(box.width, box.height) / 2)
        style = "round,pad=0,rounding_size=0.08"
        patches[state] = axes.add_patch(
            FancyBboxPatch(
                corner, box.width, box.height, style, facecolor=shade, edgecolor="#444444", zorder=3
            )
        )
        axes.text(
            *_xy(box.centre),
            labels[state],
            ha="center",
            va="center",
            fontsize=9,
            zorder=4,
            **LITERAL,
        )
    return patches


def _label_flow(
    axes: Any, start: complex, end: complex, bend: float, flow: float, taken: list[Box]
) -> None:
    text = f"{flow:.3g}"
    options = (
        Box(on_arc(start, end, bend, share), 0.075 * len(text) + 0.06, 0.17)
        for share in (0.5, 0.38, 0.62, 0.28, 0.72)
    )
    place = free_place(options, taken)
    if place is not None:
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        axes.text(
            *_xy(place.centre), text, ha="center", va="center", fontsize=7.5, bbox=backing, zorder=2
        )


def diagram_figure(solution: Solution) -> Figure:
    """States are shaded by their probability. An arrow is a net flow."""
    diagram = solution.diagram
    if len(diagram.states) > limits.DRAWN_STATES:
        raise LimitError(f"a diagram of more than {limits.DRAWN_STATES} states is not drawn")
    try:
        flows = [float(flow) for flow in solution.edge_flows]
    except TypeError as error:
        raise DiagramError("only a diagram whose rates are single numbers can be drawn") from error
    labels, is_sparse = state_labels(solution), len(diagram.edges) <= _MOST_EDGES_LABELLED
    boxes, width, height = _boxes(solution, labels, is_sparse)
    figure = new_figure(width, height)
    axes = figure.add_axes((0, 0, 1, 1), xlim=(0, width), ylim=(0, height))
    axes.set_axis_off()
    patches, taken = _draw_states(axes, solution, boxes, labels), list(boxes.values())
    chords = set(solution.tree.chords)
    for index, (edge, flow, bend) in enumerate(
        zip(diagram.edges, flows, _bends(solution, boxes), strict=True)
    ):
        start, end = boxes[edge.source].centre, boxes[edge.target].centre
        arrow = FancyArrowPatch(
            _xy(start),
            _xy(end),
            arrowstyle="-|>" if flow > 0 else "<|-" if flow < 0 else "-",
            connectionstyle=f"arc3,rad={bend}",
            patchA=patches[edge.source],
            patchB=patches[edge.target],
            mutation_scale=11,
            alpha=1 if is_sparse or index not in chords else 0.5,
            **(_CHORD if index in chords else _TREE),
        )
        axes.add_patch(arrow)
        if flow and is_sparse:
            _label_flow(axes, start, end, bend, abs(flow), taken)
    keys = [
        Line2D([], [], label="spanning tree", **_TREE),
        Line2D([], [], label="closes a basis loop", **_CHORD),
    ]
    keys.append(Line2D([], [], label="net flow", marker=">", linestyle="", color=_TREE["color"]))
    figure.legend(handles=keys, loc="lower center", ncols=3, frameon=False, fontsize=8)
    return figure
