"""The picture of a transition diagram: its tree, the edges that close loops, and the flows."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from typing import Any

from matplotlib import colormaps
from matplotlib.figure import Figure
from matplotlib.lines import Line2D
from matplotlib.patches import FancyArrowPatch, FancyBboxPatch

from flowlaw import limits
from flowlaw.errors import DiagramError, LimitError
from flowlaw.markov import Solution
from flowlaw.markov.diagram import State
from flowlaw.report.figures import COLOURS, LITERAL, new_figure, shortened
from flowlaw.report.layout import Box, free_place, layers, on_arc

MOST_STATES_NAMED, _LONGEST_NAME = 16, 22
# Parallel edges lie half this many inches apart, which leaves room for a label on each.
_FAN = 0.9
_MOST_EDGES_LABELLED = 24
# Before version 3.11, matplotlib sets lines so close by default that they overlap in a browser.
_LINE_SPACING = 1.35
_CHARACTER, _LINE, _SMALL_CHARACTER, _SMALL_LINE = 0.085, 0.17, 0.066, 0.125
_GAP, _LABELS_IN_A_ROW = 0.6, 2.6
_LEGEND_HEIGHT, _LEAST_WIDTH = 0.4, 6.0
_TREE: dict[str, Any] = {"color": "#222222", "linewidth": 1.3}
_CHORD: dict[str, Any] = {"color": COLOURS[1], "linewidth": 0.9, "linestyle": (0, (4, 2))}


def state_labels(solution: Solution, readable: Mapping[str, str]) -> dict[State, str]:
    """Names while they fit, and otherwise numbers in the order of the states."""
    names = {state: readable.get(str(state), str(state)) for state in solution.diagram.states}
    fits = len(names) <= MOST_STATES_NAMED and max(map(len, names.values())) <= _LONGEST_NAME
    return names if fits else {state: str(number) for number, state in enumerate(names)}


def _size(text: str, character: float, line: float) -> tuple[float, float]:
    lines = text.splitlines()
    return character * max(map(len, lines)) + 0.1, line * len(lines) + 0.08


def _boxes(
    solution: Solution, labels: dict[State, str], edge_texts: list[str]
) -> tuple[dict[State, Box], float, float]:
    columns = layers(solution.diagram)
    sizes = {state: _size(label + " ", _CHARACTER, _LINE) for state, label in labels.items()}
    room = [_size(text, _SMALL_CHARACTER, _SMALL_LINE) for text in edge_texts if text] or [(0, 0)]
    pitch = max(w for w, _ in sizes.values()) + max(0.55, *(w for w, _ in room)) + _GAP
    row = max(h for _, h in sizes.values()) + 0.14 + _LABELS_IN_A_ROW * max(h for _, h in room)
    height = max(1.5, max(map(len, columns)) * row)
    width = max(_LEAST_WIDTH, pitch * len(columns))
    margin = (width - pitch * (len(columns) - 1)) / 2
    return (
        {
            state: Box(
                complex(
                    margin + pitch * x, _LEGEND_HEIGHT + height * (1 - (y + 0.5) / len(column))
                ),
                *sizes[state],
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
        bends.append((1 if is_forward else -1) * spread * _FAN / abs(span))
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
            linespacing=_LINE_SPACING,
            zorder=4,
            **LITERAL,
        )
    return patches


def _edge_text(rates: tuple[str, str], flow: float, is_rightward: bool) -> str:
    forward, backward = (shortened(rate, _LONGEST_NAME) for rate in rates)
    ahead, back = (forward, backward) if is_rightward else (backward, forward)
    lines = [ahead and f"{ahead} →", back and f"← {back}", f"{abs(flow):.3g}" if flow else ""]
    return "\n".join(filter(None, lines))


def _edge_texts(
    solution: Solution, rates: Sequence[tuple[str, str]], flows: list[float]
) -> list[str]:
    """Each edge's rates, with arrows that point as they do in the picture, and its flow."""
    edges = solution.diagram.edges
    if len(edges) > _MOST_EDGES_LABELLED:
        return [""] * len(edges)
    place = {
        s: (x, y) for x, column in enumerate(layers(solution.diagram)) for y, s in enumerate(column)
    }
    texts = []
    for edge, pair, flow in zip(edges, rates or [("", "")] * len(edges), flows, strict=True):
        start, end = place[edge.source], place[edge.target]
        text = _edge_text(pair, flow, start < end)
        texts.append(text.replace("→", "↓").replace("←", "↑") if start[0] == end[0] else text)
    return texts


def _label_edge(
    axes: Any, start: complex, end: complex, bend: float, text: str, taken: list[Box]
) -> None:
    options = (
        Box(on_arc(start, end, bend, share), *_size(text, _SMALL_CHARACTER, _SMALL_LINE))
        for share in (0.5, 0.42, 0.58, 0.35, 0.65, 0.28, 0.72)
    )
    place = free_place(options, taken)
    if place is not None:
        backing = {"facecolor": "white", "edgecolor": "none", "pad": 0.6}
        axes.text(
            *_xy(place.centre),
            text,
            ha="center",
            va="center",
            fontsize=7.5,
            bbox=backing,
            zorder=2,
            **LITERAL,
        )


def diagram_figure(
    solution: Solution,
    labels: dict[State, str] | None = None,
    rates: Sequence[tuple[str, str]] = (),
) -> Figure:
    """Draw a solved diagram. States are shaded by their probability, and an arrow is a net flow.

    Parameters
    ----------
    solution : Solution
        Of a diagram whose rates are single numbers.
    labels : dict, optional
        The text for each state. By default its name, or its number where names do not fit.
    rates : sequence of (str, str), optional
        The texts for each edge's forward and backward rate.

    Returns
    -------
    matplotlib.figure.Figure
    """
    diagram = solution.diagram
    if len(diagram.states) > limits.DRAWN_STATES:
        raise LimitError(f"a diagram of more than {limits.DRAWN_STATES} states is not drawn")
    try:
        flows = [float(flow) for flow in solution.edge_flows]
    except TypeError as error:
        raise DiagramError("only a diagram whose rates are single numbers can be drawn") from error
    labels = labels or state_labels(solution, {})
    texts, is_sparse = (
        _edge_texts(solution, rates, flows),
        len(diagram.edges) <= _MOST_EDGES_LABELLED,
    )
    boxes, width, height = _boxes(solution, labels, texts)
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
        if texts[index]:
            _label_edge(axes, start, end, bend, texts[index], taken)
    keys = [
        Line2D([], [], label="spanning tree", **_TREE),
        Line2D([], [], label="closes a basis loop", **_CHORD),
    ]
    keys.append(Line2D([], [], label="net flow", marker=">", linestyle="", color=_TREE["color"]))
    figure.legend(handles=keys, loc="lower center", ncols=3, frameon=False, fontsize=8)
    return figure
