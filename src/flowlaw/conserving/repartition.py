"""Initial values under the minimal form: solve n + h(n) = the full model's totals.

A complex may hold a product of which there is none at the start. The net reaction that makes it
is then run ahead until there is enough, which changes no conserved total.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate_all
from flowlaw.conserving.holding import Holding
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.phrases import listing

# For a ligand and the values of all ids: the amounts that change when one of it is made.
Supply = Callable[[str, Mapping[str, Any]], Mapping[str, float]]

_ACCURACY = 1e-13
_NEWTON_STEPS = 80
_SHARES = 10.0 ** np.linspace(-12, 0, 37)
_ROUNDS_OF_SUPPLY = 60


def _coupled_groups(holding: Holding) -> list[list[str]]:
    neighbours = {name: list(row) for name, row in holding.jacobian.items()}
    for name, row in holding.jacobian.items():
        for other in row:
            neighbours[other].append(name)
    return components(neighbours, neighbours)


def _no_solution(names: list[str]) -> RegulatorError:
    return RegulatorError(f"no free amounts of {listing(names)} give the model's initial totals")


class _Balance:
    """n + share·h(n) = totals with n ≥ 0, for one group of ligands."""

    def __init__(self, network: Network, holding: Holding, names: list[str]) -> None:
        index = {name: i for i, name in enumerate(names)}
        entries = {(index[n], index[m]): e for n in names for m, e in holding.jacobian[n].items()}
        self.names = names
        self._sizes = np.array([network.value(network.species[name].size) for name in names])
        self._cells = tuple(np.array(list(entries), int).reshape(-1, 2).T)
        self._expressions = [*(holding.amounts[name] for name in names), *entries.values()]

    def _newton(self, free: Any, share: float, totals: Any, values: Mapping[str, Any]) -> Any:
        count = len(self.names)
        for _ in range(_NEWTON_STEPS):
            current = ChainMap(dict(zip(self.names, free / self._sizes, strict=True)), values)  # type: ignore[arg-type]
            numbers = share * np.array(evaluate_all(self._expressions, current))
            gap, scale = (
                totals - free - numbers[:count],
                free + np.abs(numbers[:count]) + np.abs(totals),
            )
            is_used_up = (gap <= 0) & (free <= _ACCURACY * scale)
            is_met = np.abs(gap) <= _ACCURACY * scale
            if (is_met | is_used_up).all():
                return np.where(is_used_up, 0, free), np.where(is_met, 0, -gap)
            matrix = np.eye(count)
            matrix[self._cells] += numbers[count:]
            matrix[is_used_up] = np.eye(count)[is_used_up]
            try:
                step = np.linalg.solve(matrix, np.where(is_used_up, 0, gap))
            except np.linalg.LinAlgError:
                return None
            free = np.where(is_used_up, 0, np.maximum(free + step, free / 100))
        return None

    def solve(
        self, totals: Mapping[str, float], values: Mapping[str, Any]
    ) -> tuple[dict[str, float], dict[str, float]]:
        """Return the value of each ligand, and the amount by which a total falls short of what is held."""
        wanted = np.array([totals[name] for name in self.names])
        solved = self._newton(np.maximum(wanted, 0), 1.0, wanted, values)
        if solved is None:
            # Let the complexes fill up by degrees.
            solved = np.maximum(wanted, 0), None
            for share in _SHARES:
                solved = self._newton(solved[0], share, wanted, values)
                if solved is None:
                    raise _no_solution(self.names)
        free, short = (
            dict(zip(self.names, x.tolist(), strict=True))
            for x in (solved[0] / self._sizes, solved[1])
        )
        return free, {name: amount for name, amount in short.items() if amount}


def repartition(
    network: Network,
    holding: Holding,
    given: Mapping[str, float],
    values: Mapping[str, Any],
    supply: Supply,
) -> dict[str, float]:
    """Return the new initial value of each species that moves.

    `given` are amounts, free and held together.
    """
    balances = [_Balance(network, holding, names) for names in _coupled_groups(holding)]
    totals, start = dict(given), dict[str, float]()
    current = ChainMap(start, values)  # type: ignore[arg-type]
    with np.errstate(all="ignore"):
        for _ in range(_ROUNDS_OF_SUPPLY):
            short: dict[str, float] = {}
            for balance in balances:
                free, lacking = balance.solve(totals, current)
                start |= free
                short |= lacking
            if not short:
                if any(value < 0 for value in start.values()):
                    break
                return start
            for ligand, amount in short.items():
                changes = supply(ligand, current)
                if not changes:
                    raise _no_solution(list(short))
                for name, count in changes.items():
                    if name in totals:
                        totals[name] += count * amount
                    else:
                        start[name] = current[name] + count * amount / network.value(
                            network.species[name].size
                        )
    raise _no_solution(list(short or start))
