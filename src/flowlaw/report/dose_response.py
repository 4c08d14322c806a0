"""The plot of a scan: each curve against the dose, with its EC50."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from typing import NamedTuple

import numpy as np
from matplotlib.axes import Axes
from matplotlib.figure import Figure

from flowlaw.errors import UsageError
from flowlaw.phrases import with_names
from flowlaw.report.figures import COLOURS, LITERAL, new_figure, shortened
from flowlaw.response.curves import Response, Values
from flowlaw.response.scan import Scan

_POINTS = 400
_MOST_PANELS = 9
_COLUMNS = 3
# Doses over this ratio or more are drawn on a log scale.
_WIDE = 100
_LONGEST_LABEL = 30


class Panel(NamedTuple):
    """One regulator of a scan."""

    id: str
    scan: Scan
    responses: Mapping[str, Response]


def _doses(panels: Sequence[Panel], low: float, high: float) -> tuple[Values, bool]:
    """Return the doses to draw, and whether on a log scale. That may leave out a dose of zero."""
    thresholds = [r.ec50 for panel in panels for r in panel.responses.values() if r.ec50]
    if low == 0 and thresholds and min(thresholds) * _WIDE < high:
        low = min(thresholds) / _WIDE
    is_log = low > 0 and high >= _WIDE * low
    return (np.geomspace if is_log else np.linspace)(low, high, _POINTS), is_log


def _label(name: str, response: Response) -> str:
    figures = [
        f"{what} {value:.{digits}g}"
        for what, value, digits in (("EC50", response.ec50, 5), ("Hill", response.hill, 3))
        if value is not None
    ]
    return f"{shortened(name, _LONGEST_LABEL)}: {', '.join(figures) or response.shape}"


def _draw(axes: Axes, panel: Panel, doses: Values, names: Mapping[str, str]) -> None:
    curves = panel.scan.curves(doses)
    # A rule has a unit of its own, so it is drawn in place of the probabilities that it reads.
    shown = panel.scan.rules or list(curves)
    lines = {}
    for name, colour in zip(shown, COLOURS, strict=False):
        response = panel.responses[name]
        label = _label(with_names(name, names), response)
        (lines[label],) = axes.plot(doses, curves[name], color=colour)
        if response.ec50 is not None:
            axes.plot(response.ec50, (response.low + response.high) / 2, "o", color=colour)
    if min(curves[name].min() for name in shown) >= 0:
        axes.set_ylim(bottom=0)
    legend = axes.legend(list(lines.values()), list(lines), frameon=False, fontsize=8)
    for text in legend.get_texts():
        text.update(LITERAL)
    axes.set_title(shortened(names.get(panel.id, panel.id), _LONGEST_LABEL), **LITERAL)
    if panel.scan.has_gammas:
        axes.set_ylabel("γ, per molecule")
    elif not panel.scan.rules:
        axes.set_ylabel("occupancy")


def scan_figure(
    panels: Sequence[Panel], dose: str, low: float, high: float, names: Mapping[str, str]
) -> Figure:
    """Return a panel for each regulator that responds, or for each one if none does."""
    if not panels:
        raise UsageError("the scan has no γ or probability to draw")
    moving = [p for p in panels if any(r.shape != "flat" for r in p.responses.values())]
    # Those with a γ are what a scan is made for, even where they stay flat.
    shown = [p for p in panels if p in moving or p.scan.has_gammas] or list(panels)
    shown = sorted(shown, key=lambda panel: panel not in moving)[:_MOST_PANELS]
    doses, is_log = _doses(shown, low, high)
    columns = min(len(shown), _COLUMNS)
    rows = math.ceil(len(shown) / columns)
    figure = new_figure(4.6 * columns, 3.4 * rows, layout="constrained")
    for position, panel in enumerate(shown, 1):
        axes = figure.add_subplot(rows, columns, position)
        axes.set_xscale("log" if is_log else "linear")
        axes.set_xlabel(shortened(with_names(dose, names), _LONGEST_LABEL), **LITERAL)
        _draw(axes, panel, doses, names)
    return figure
