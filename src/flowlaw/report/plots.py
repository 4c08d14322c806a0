"""The plot of a regulator against the dose of its ligands."""

from __future__ import annotations

import math
from typing import Any

import numpy as np
from matplotlib.figure import Figure

from flowlaw.errors import DiagramError
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.figures import COLOURS, LITERAL, new_figure, shortened

_MOST_LIGANDS = 4
_DOSES = np.logspace(-3, 3, 61)


def _scans(stationary: Stationary) -> dict[str, Stationary]:
    network, scans = stationary.network, {}
    ligands = {
        name: network.initial_values[name] for name in stationary.regulator.inputs[:_MOST_LIGANDS]
    }
    typical = max((value for value in ligands.values() if value > 0), default=1.0)
    for name, value in ligands.items():
        try:
            scans[name] = stationary.at(
                network.values_with({name: _DOSES * (value if value > 0 else typical)})
            )
        except DiagramError:
            continue  # At some doses there is no one stationary state.
    return scans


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


def _legend(axes: Any, handles: Any, labels: list[str]) -> None:
    legend = axes.legend(
        handles,
        [shortened(text, 44) for text in labels],
        loc="upper left",
        bbox_to_anchor=(1.02, 1),
        frameon=False,
        fontsize=8,
    )
    for text in legend.get_texts():
        text.update(LITERAL)


def response_figure(stationary: Stationary) -> Figure | None:
    """A column for each ligand, with the others as they are. None if there is no ligand."""
    scans = _scans(stationary)
    if not scans:
        return None
    gammas = {
        name: list(scan.net_activities().items())[: len(COLOURS)] for name, scan in scans.items()
    }
    rows = 2 if any(gammas.values()) else 1
    figure = new_figure(3.4 + 2.4 * len(scans), 2.3 * rows, layout="constrained")
    grid = figure.subplots(rows, len(scans), sharex="col", squeeze=False)
    for column, (name, shares) in zip(grid.T, _occupancies(scans).items(), strict=True):
        doses = scans[name].values[name]
        areas = column[0].stackplot(
            doses, *(np.broadcast_to(p, doses.shape) for p in shares.values()), colors=COLOURS
        )
        column[0].set(xscale="log", xlim=(doses[0], doses[-1]), ylim=(0, 1))
        ticks = [
            10.0**k
            for k in range(
                math.ceil(math.log10(doses[0])) + 1, math.floor(math.log10(doses[-1])) + 1, 2
            )
        ]
        column[0].set_xticks(ticks, [f"{tick:g}" for tick in ticks])
        column[0].minorticks_off()
        lines = [
            column[1].plot(doses, np.broadcast_to(a.gamma, doses.shape), color=c)[0]
            for (_, a), c in zip(gammas[name], COLOURS, strict=False)
        ]
        column[-1].set_xlabel(shortened(name, 28), **LITERAL)
    grid[0, 0].set_ylabel("occupancy")
    _legend(grid[0, -1], areas, list(shares))
    if rows > 1:
        grid[1, 0].set_ylabel("γ, per molecule")
        _legend(grid[1, -1], lines, [equation for equation, _ in gammas[name]])
    return figure
