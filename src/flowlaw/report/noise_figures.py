"""Both models of a stochastic check: bands of mean and spread, and the histograms at the end."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from flowlaw.noise.statistics import Spread
from flowlaw.report.figures import COLOURS, LITERAL, new_figure, shortened
from flowlaw.simulation.ensemble_result import NoiseCheck, NoiseComparison

_MOST_QUANTITIES = 4
_MOST_CONDITIONS = 4
_MOST_BINS = 40
# A histogram leaves out tails of this probability.
_TAIL = 2e-4
_LONGEST_NAME = 36
_MODELS = (("full", COLOURS[0], "-"), ("reduced", COLOURS[1], "--"))


def _draw_bands(axes: Any, times: Any, pair: tuple[Spread, Spread]) -> None:
    for spread, (label, colour, style) in zip(pair, _MODELS, strict=True):
        low, high = spread.mean - spread.std, spread.mean + spread.std
        axes.fill_between(times, low, high, color=colour, alpha=0.18, linewidth=0)
        axes.plot(times, spread.mean, style, color=colour, label=label)
        for edge in (low, high):
            axes.plot(times, edge, style, color=colour, linewidth=0.6)


def _bin_edges(pair: tuple[Spread, Spread]) -> Any:
    """Return edges that give each bin as many whole counts."""
    ends = [
        each.values[
            np.searchsorted(each.shares.cumsum(), [_TAIL, 1 - _TAIL]).clip(max=len(each.values) - 1)
        ]
        for each in pair
    ]
    low, high = float(np.min(ends)), float(np.max(ends))
    if any((each.values % 1).any() for each in pair) and high > low:
        return np.linspace(low, high, _MOST_BINS + 1)
    width = math.ceil((high - low + 1) / _MOST_BINS)
    return low - 0.5 + width * np.arange(math.ceil((high - low + 1) / width) + 1)


def _draw_histograms(axes: Any, pair: tuple[Spread, Spread]) -> None:
    edges = _bin_edges(pair)
    full, reduced = (np.histogram(each.values, edges, weights=each.shares)[0] for each in pair)
    axes.stairs(full, edges, fill=True, color=_MODELS[0][1], alpha=0.35)
    axes.stairs(reduced, edges, color=_MODELS[1][1], linewidth=1.5)
    axes.set_ylabel("probability")


def noise_figure(run: NoiseComparison) -> Figure:
    """Return a row for each of the quantities that err most: mean ± deviation, and the last histograms."""
    varying = [name for name in run.species if any(each.std.any() for each in run.spreads[name])]
    names = sorted(varying or run.species, key=lambda name: -run.species[name])[:_MOST_QUANTITIES]
    figure = new_figure(9.5, 0.5 + 2.4 * len(names), layout="constrained")
    rows = figure.subplots(len(names), 2, squeeze=False, width_ratios=[3, 2])
    for name, (course, histogram) in zip(names, rows, strict=True):
        label = shortened(name, _LONGEST_NAME)
        _draw_bands(course, run.full.times, run.spreads[name])
        course.set_title(f"{label}: error {run.species[name]:.2%}", loc="left", **LITERAL)
        course.set(xlabel="time", ylabel="molecules")
        _draw_histograms(histogram, run.spreads[name])
        histogram.set_xlabel(f"{label} at t = {run.t_end:g}", **LITERAL)
    rows[0][0].legend(frameon=False)
    return figure


def captioned_figures(check: NoiseCheck) -> list[tuple[str, Figure]]:
    """Return a caption and a figure for each of the conditions that err most."""
    meaning = "Lines are means, and bands are one standard deviation to each side."
    worst = sorted(check.conditions_checked, key=lambda run: -run.error)[:_MOST_CONDITIONS]
    return [(f"Error {run.describe()}. {meaning}", noise_figure(run)) for run in worst]
