"""The plot of a regulator against the dose of its ligands."""

from __future__ import annotations

import math
from collections.abc import Mapping
from dataclasses import replace
from typing import Any

import numpy as np
from matplotlib.figure import Figure
from matplotlib.lines import Line2D

from flowlaw.errors import DiagramError
from flowlaw.network.names import readable_names
from flowlaw.phrases import with_names
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.blocks import Table
from flowlaw.report.figures import COLOURS, LITERAL, is_flat, new_figure, shortened
from flowlaw.report.response_tables import response_table
from flowlaw.response.curves import Response
from flowlaw.response.scan import Dosing, Scan

_MOST_LIGANDS = 4
_DOSES = np.logspace(-3, 3, 61)
# So far from its own level, a ligand is as good as absent, or saturating.
_SATURATING = 1e9
# The share of its peak that a curve may still have there.
_NEGLIGIBLE = 1e-6
# Past this, the search for each EC50 would take longer than the rest of the report.
_MOST_STATES_MEASURED = 64
_OPERATING_POINT: dict[str, Any] = {"color": "#222222", "linestyle": ":", "linewidth": 1.2}

Holds = Mapping[str, Mapping[str, float]]


def _scans(stationary: Stationary) -> dict[str, Stationary]:
    """A scan for each ligand that changes anything."""
    network, scans = stationary.network, dict[str, Stationary]()
    ligands = {name: network.initial_values[name] for name in stationary.regulator.inputs}
    typical = max((value for value in ligands.values() if value > 0), default=1.0)
    for name, value in ligands.items():
        try:
            scan = stationary.at(
                network.values_with({name: _DOSES * (value if value > 0 else typical)})
            )
        except DiagramError:
            continue  # At some doses there is no one stationary state.
        if not all(is_flat(p, 1) for p in scan.solution.probabilities.values()):
            scans[name] = scan
        if len(scans) == _MOST_LIGANDS:
            break
    return scans


def _in_the_limit(response: Response) -> Response:
    """Return the response with zero for what only a trace of ligand, or its excess, keeps from it."""
    figures = (response.low, response.high, response.least, response.greatest)
    peak = max(map(abs, figures))
    low, high, least, greatest = (x if abs(x) > _NEGLIGIBLE * peak else 0.0 for x in figures)
    fold = high / low if low else math.nan
    return replace(response, low=low, high=high, fold=fold, least=least, greatest=greatest)


def ligand_table(stationary: Stationary) -> Table:
    """Return the response to each ligand that has an effect, from none of it to saturation."""
    groups = []
    is_small = len(stationary.regulator.states) <= _MOST_STATES_MEASURED
    for name, scan in (_scans(stationary) if is_small else {}).items():
        middle = float(np.median(scan.values[name]))
        scanned = Scan(stationary, Dosing(stationary.network, name))
        try:
            found = scanned.responses(middle / _SATURATING, middle * _SATURATING)
        except DiagramError:
            continue  # At some doses there is no one stationary state.
        # A rate that never saturates has its half-way dose at the end of the range.
        highest = middle * _SATURATING * math.sqrt(_NEGLIGIBLE)
        nets = [key for key in stationary.net_levels if key in found]
        shown = {
            key: _in_the_limit(found[key])
            for key in nets or found
            if found[key].shape != "flat" and (found[key].ec50 or 0) < highest
        }
        groups.append((name, shown))
    return response_table("From none of the free ligand to saturation", "ligand", groups)


def _occupancies(scans: dict[str, Stationary]) -> dict[str, dict[str, Any]]:
    """For each scan, the fullest states, and the rest as one."""
    tables = {name: scan.solution.probabilities for name, scan in scans.items()}
    states = list(next(iter(tables.values())))
    if len(states) <= len(COLOURS):
        return {name: {str(s): p for s, p in table.items()} for name, table in tables.items()}
    ranked = sorted(
        states, key=lambda state: -sum(np.mean(table[state]) for table in tables.values())
    )
    shown, rest = ranked[: len(COLOURS) - 1], ranked[len(COLOURS) - 1 :]
    return {
        name: {str(s): table[s] for s in shown}
        | {f"{len(rest)} other states": sum(table[s] for s in rest)}
        for name, table in tables.items()
    }


def _total_doses(stationary: Stationary, scan: Stationary, ligand: str, holds: Holds) -> Any:
    """The ligand, free and held by this regulator."""
    network, p = stationary.network, scan.solution.probabilities
    amount = sum(network.value(network.species[state].amount) for state in scan.regulator.states)
    held = sum(counts.get(ligand, 0) * p[state] for state, counts in holds.items())
    return scan.values[ligand] + amount * held / network.value(network.species[ligand].size)


def _legend(axes: Any, entries: Mapping[str, Any], names: Mapping[str, str]) -> None:
    labels = [shortened(with_names(text, names), 44) for text in entries]
    legend = axes.legend(
        entries.values(),
        labels,
        loc="upper left",
        bbox_to_anchor=(1.02, 1),
        frameon=False,
        fontsize=8,
    )
    for text in legend.get_texts():
        text.update(LITERAL)


def _dose_axis(axes: Any, doses: Any) -> None:
    first, last = math.ceil(math.log10(doses[0])) + 1, math.floor(math.log10(doses[-1]))
    ticks = [10.0**k for k in range(first, last + 1, 2)]
    axes.set(xscale="log", xlim=(doses[0], doses[-1]))
    axes.set_xticks(ticks, [f"{tick:g}" for tick in ticks])
    axes.minorticks_off()


def response_figure(stationary: Stationary, holds: Holds | None = None) -> Figure | None:
    """Return a column for each ligand that has an effect, or None if none has.

    With the `holds` of a conserving law, γ is drawn against the ligand's total, beside the standard law.
    """
    scans, names = _scans(stationary), readable_names(stationary.network)
    if not scans:
        return None
    gammas = {name: scan.net_activities() for name, scan in scans.items()}
    moving = (n for table in gammas.values() for n, a in table.items() if not is_flat(a.gamma))
    colours = dict(zip(dict.fromkeys(moving), COLOURS, strict=False))
    rows, keys = 2 if colours else 1, dict[str, Any]()
    figure = new_figure(3.4 + 2.4 * len(scans), 2.3 * rows, layout="constrained")
    grid = figure.subplots(rows, len(scans), sharex="col", squeeze=False)
    for column, (name, shares) in zip(grid.T, _occupancies(scans).items(), strict=True):
        doses = scans[name].values[name]
        series = (np.broadcast_to(p, doses.shape) for p in shares.values())
        areas = column[0].stackplot(doses, *series, colors=COLOURS)
        column[0].set_ylim(0, 1)
        _dose_axis(column[0], doses)
        totals = _total_doses(stationary, scans[name], name, holds or {})
        for equation, colour in colours.items():
            gamma = np.broadcast_to(gammas[name][equation].gamma, doses.shape)
            (keys[equation],) = column[1].plot(totals, gamma, color=colour)
            if (totals != doses).any():
                column[1].plot(doses, gamma, color=colour, linestyle="--", linewidth=1)
                keys["the standard law"] = Line2D(
                    [], [], color="#555555", linestyle="--", linewidth=1
                )
        if (level := stationary.values[name]) > 0:
            column[0].axvline(level, **_OPERATING_POINT)
        if level > 0 and colours:
            column[1].axvline(np.interp(level, doses, totals), **_OPERATING_POINT)
        column[-1].set_xlabel(shortened(names.get(name, name), 28), **LITERAL)
    point = {"operating point": Line2D([], [], **_OPERATING_POINT)}
    grid[0, 0].set_ylabel("occupancy")
    _legend(grid[0, -1], dict(zip(shares, areas, strict=True)) | ({} if colours else point), names)
    if colours:
        grid[1, 0].set_ylabel("γ, per molecule")
        _legend(grid[1, -1], {name: keys[name] for name in colours} | keys | point, names)
    return figure
