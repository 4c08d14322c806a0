"""The conserving correction: the net uptake of each ligand into complexes.

With n the free amounts, h(n, t) the held ones and f the rates of all other reactions,

    (I + ∂h/∂n)·dn/dt = f − ∂h/∂t,        uptake = f − dn/dt.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable
from dataclasses import dataclass

from flowlaw import limits
from flowlaw.algebra import ONE, TIME, ZERO, Expr, differentiate, partial_derivatives, symbol
from flowlaw.algebra.linear_system import solve_linear
from flowlaw.conserving.bound_ligand import (
    Choice,
    held_amounts,
    in_variables,
    require_smooth,
    variables_of,
)
from flowlaw.network.network import Network

Matrix = dict[str, dict[str, Expr]]


@dataclass(frozen=True)
class Holding:
    """h for each regulator, in the model's variables, and ∂h/∂n for all together."""

    parts: list[dict[str, Expr]]
    amounts: dict[str, Expr]
    jacobian: Matrix


def holding_of(network: Network, choices: list[Choice], state_rules: dict[str, Expr]) -> Holding:
    definitions = ChainMap(state_rules, network.definitions)
    parts = []
    for choice in choices:
        part = {
            n: in_variables(network, h, definitions)
            for n, h in held_amounts(network, choice).items()
        }
        require_smooth(network, part)
        parts.append(part)
    ligands = network.species_among(name for part in parts for name in part)
    amounts = dict.fromkeys(ligands, ZERO)
    jacobian: Matrix = {name: {} for name in ligands}
    for part in parts:
        for name, amount in part.items():
            amounts[name] += amount
        for variable in variables_of(network, list(part.values())):
            if variable in amounts:
                slopes = partial_derivatives(part.values(), symbol(variable))
                for name, slope in zip(part, slopes, strict=True):
                    if slope:
                        entry = slope / network.species[variable].size
                        jacobian[name][variable] = jacobian[name].get(variable, ZERO) + entry
    return Holding(parts, amounts, jacobian)


class _Slopes:
    """How fast each variable would move if no held ligand's free amount changed."""

    def __init__(self, network: Network, holding: Holding, inflow: Callable[[str], Expr]) -> None:
        self._network, self._holding, self._inflow = network, holding, inflow

    def of(self, expressions: list[Expr]) -> list[Expr]:
        slopes = {
            symbol(name): self._slope(name) for name in variables_of(self._network, expressions)
        }
        return differentiate(expressions, {TIME: ONE, **slopes})

    def _slope(self, name: str) -> Expr:
        network = self._network
        if name in network.rate_rules:
            return network.rate_rules[name]
        size = network.species[name].size
        inflow = (
            self._inflow(name)
            if network.is_free(name) and name not in self._holding.amounts
            else ZERO
        )
        (growth,) = self.of([in_variables(network, size, network.definitions)])
        return (inflow - symbol(name) * growth) / size


def free_rates(
    network: Network, holding: Holding, inflow: Callable[[str], Expr]
) -> dict[str, Expr]:
    """dn/dt for each held ligand, given f as `inflow`."""
    slopes = _Slopes(network, holding, inflow)
    right = {name: inflow(name) for name in holding.amounts}
    for part in holding.parts:
        for name, drift in zip(part, slopes.of(list(part.values())), strict=True):
            right[name] -= drift
    matrix = {
        name: {**row, name: ONE + row.get(name, ZERO)} for name, row in holding.jacobian.items()
    }
    return solve_linear(matrix, right, limits.ELIMINATION_STEPS)
