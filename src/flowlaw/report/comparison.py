"""The plot of two models over time, and of the error over log time."""

from __future__ import annotations

import math
from typing import Any

from matplotlib.figure import Figure
from matplotlib.ticker import LogLocator, MaxNLocator, NullLocator

from flowlaw.experiments.ranges import is_wide
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.report.figures import COLOURS, FLAT, LITERAL, is_flat, new_figure, shortened
from flowlaw.simulation.result import Check, Comparison

_MOST_SPECIES, _COLUMNS = 8, 3
# The error's axis begins this many times earlier than the opening ends, or else than the run does.
_BEFORE_THE_OPENING, _BEFORE_THE_END = 10, 1e5


def _is_flat(comparison: Comparison, name: str) -> bool:
    return is_flat(comparison.full.values[name]) and comparison.species[name] <= FLAT


def _in_decades(axes: Any) -> None:
    axes.set_xscale("log")
    axes.xaxis.set_major_locator(LogLocator(numticks=4))
    axes.xaxis.set_minor_locator(NullLocator())
    axes.xaxis.set_major_formatter("{x:g}")


def _plot_error(axes: Any, comparison: Comparison) -> None:
    clock = comparison.full.times[0]
    lapses, worst = comparison.reduced.times - clock, comparison.worst_time - clock
    first = comparison.opening / _BEFORE_THE_OPENING or lapses[-1] / _BEFORE_THE_END
    shown = lapses >= min(first, worst or first)
    axes.plot(lapses[shown], 100 * comparison.gaps[shown], color=COLOURS[1])
    if comparison.opening:
        axes.axvspan(lapses[shown][0], comparison.opening, color="#eeeeee", zorder=0)
    _in_decades(axes)
    axes.set(xlabel="time since the start", ylim=(0, None))
    axes.yaxis.set_major_formatter("{x:.3g}%")
    axes.set_title(
        "the error" + ("; the opening is grey" if comparison.opening else ""), fontsize=9
    )


def comparison_figure(network: Network, comparison: Comparison) -> Figure:
    """Return a panel for each of the ids with the largest errors that change, and one for the error."""
    full, reduced, readable = comparison.full, comparison.reduced, readable_names(network)
    ranked = sorted(comparison.species, key=lambda name: -comparison.species[name])
    shown = [name for name in ranked if not _is_flat(comparison, name)][:_MOST_SPECIES] or ranked[
        :1
    ]
    columns = 2 if len(shown) in (1, 3) else _COLUMNS
    rows = math.ceil((len(shown) + 1) / columns)
    figure = new_figure(3.3 * columns, 2.2 * rows + 0.4, layout="constrained")
    for position, name in enumerate(shown, 1):
        axes = figure.add_subplot(rows, columns, position)
        axes.plot(full.times, full.values[name], color="#bbbbbb", linewidth=3.5, label="full")
        axes.plot(
            reduced.times, reduced.values[name], color=COLOURS[0], linestyle="--", label="reduced"
        )
        title = f"{shortened(readable.get(name, name), 20)}: error {comparison.species[name]:.2%}"
        subtitle = "" if name in readable else shortened(network.name_of(name), 34)
        axes.set_title(f"{title}\n{subtitle}".strip(), fontsize=9, **LITERAL)
        axes.set_xlabel("time")
        axes.xaxis.set_major_locator(MaxNLocator(3))
        axes.yaxis.set_major_formatter("{x:.5g}")
    figure.legend(
        *axes.get_legend_handles_labels(), loc="outside upper center", ncols=2, frameon=False
    )
    _plot_error(figure.add_subplot(rows, columns, len(shown) + 1), comparison)
    return figure


def ranges_figure(network: Network, check: Check) -> Figure:
    """Return a panel for each id that was varied, with the error of each run against its value."""
    readable, columns = readable_names(network), min(len(check.ranges), _COLUMNS)
    rows = math.ceil(len(check.ranges) / columns)
    figure = new_figure(3.3 * columns, 2.3 * rows, layout="constrained")
    for position, (name, (low, high)) in enumerate(check.ranges.items(), 1):
        axes = figure.add_subplot(rows, columns, position)
        runs = [run for run in check.runs if name in run.settings]
        axes.plot(
            [r.settings[name] for r in runs], [100 * r.error for r in runs], "o", color=COLOURS[0]
        )
        axes.axhline(100 * check.tolerance, color=COLOURS[1], linestyle="--")
        if is_wide(low, high):
            _in_decades(axes)
        axes.set_xlabel(shortened(readable.get(name, name), 28), **LITERAL)
        axes.set(ylabel="error", ylim=(0, None))
        axes.yaxis.set_major_formatter("{x:.3g}%")
    return figure
