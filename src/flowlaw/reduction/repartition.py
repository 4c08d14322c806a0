"""Initial values under the conserving law: solve n + h(n) = the full model's totals."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate_all
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import listing, reachable
from flowlaw.network.network import Network
from flowlaw.reduction.uptake import Holding

_ACCURACY = 1e-13
_NEWTON_STEPS = 80
_SHARES = 10.0 ** np.linspace(-12, 0, 37)


def _coupled_groups(holding: Holding) -> list[list[str]]:
    neighbours = {name: list(row) for name, row in holding.jacobian.items()}
    for name, row in holding.jacobian.items():
        for other in row:
            neighbours[other].append(name)
    groups, seen = [], set[str]()
    for name in neighbours:
        if name not in seen:
            groups.append(reachable(neighbours, [name]))
            seen.update(groups[-1])
    return groups


class _Balance:
    """n + share·h(n) = totals, for one group of ligands."""

    def __init__(
        self,
        network: Network,
        holding: Holding,
        names: list[str],
        totals: Any,
        values: Mapping[str, Any],
    ) -> None:
        index = {name: i for i, name in enumerate(names)}
        entries = {(index[n], index[m]): e for n in names for m, e in holding.jacobian[n].items()}
        self.names, self.totals, self.values = names, totals, values
        self.sizes = np.array([network.value(network.species[name].size) for name in names])
        self._cells = tuple(np.array(list(entries), int).reshape(-1, 2).T)
        self._expressions = [*(holding.amounts[name] for name in names), *entries.values()]

    def newton(self, start: Any, share: float) -> Any:
        free, count = start, len(self.names)
        for _ in range(_NEWTON_STEPS):
            current = dict(zip(self.names, free / self.sizes, strict=True))
            numbers = share * np.array(
                evaluate_all(self._expressions, ChainMap(current, self.values))
            )  # type: ignore[arg-type]
            gap = self.totals - free - numbers[:count]
            if (np.abs(gap) <= _ACCURACY * (free + np.abs(numbers[:count]))).all():
                return free
            matrix = np.eye(count)
            matrix[self._cells] += numbers[count:]
            try:
                step = np.linalg.solve(matrix, gap)
            except np.linalg.LinAlgError:
                return None
            # No amount may overshoot zero; what has no total at all stays at exactly zero.
            is_absent = (self.totals == 0) & (free == 0) & (gap == 0)
            free = np.where(is_absent, 0, np.maximum(free + step, free / 100))
        return None

    def solve(self) -> Any:
        start = np.maximum(self.totals, 0)
        free = self.newton(start, 1.0)
        if free is None:
            # Let the complexes fill up by degrees.
            free = start
            for share in _SHARES:
                free = self.newton(free, share)
                if free is None:
                    raise RegulatorError(
                        f"no free amounts of {listing(self.names)} give the model's initial totals"
                    )
        return free / self.sizes


def repartition(
    network: Network, holding: Holding, totals: Mapping[str, float], values: Mapping[str, Any]
) -> dict[str, float]:
    """The new initial value of each held ligand. `totals` are amounts, free and held together."""
    result: dict[str, float] = {}
    with np.errstate(all="ignore"):
        for names in _coupled_groups(holding):
            wanted = np.array([totals[name] for name in names])
            free = _Balance(network, holding, names, wanted, values).solve()
            result.update(zip(names, free.tolist(), strict=True))
    return result
