"""How fast the free ligands move, given what complexes hold of them.

With n the free amounts, h(n, t) the held ones and f the rates of all other reactions,

    (I + ∂h/∂n)·dn/dt = f − ∂h/∂t,        uptake = f − dn/dt.
"""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Callable, Mapping
from dataclasses import dataclass

from flowlaw import limits
from flowlaw.algebra import (
    ONE,
    TIME,
    ZERO,
    Expr,
    differentiate,
    partial_derivatives,
    symbol,
    symbols,
)
from flowlaw.algebra.definitions import expand
from flowlaw.algebra.linear_system import solve_linear
from flowlaw.conserving.bound_ligand import Choice, Stoichiometry, held_amounts
from flowlaw.errors import RegulatorError, UnsupportedError
from flowlaw.network.network import Network

Matrix = dict[str, dict[str, Expr]]


@dataclass(frozen=True)
class Holding:
    """h for each regulator, in the model's variables, and ∂h/∂n for all together."""

    parts: list[dict[str, Expr]]
    amounts: dict[str, Expr]
    jacobian: Matrix


def in_variables(network: Network, expr: Expr, definitions: Mapping[str, Expr]) -> Expr:
    """Return the expression with every rule that can change in time written out."""
    return expand(expr, definitions, lambda name: not network.is_fixed(symbol(name)))


def _variables_of(network: Network, expressions: list[Expr]) -> list[str]:
    return [name for name in symbols(*expressions) if name in network.moving]


def _require_smooth(network: Network, held: Mapping[str, Expr]) -> None:
    """When what complexes hold jumps, free ligand must jump too, by a root that SBML cannot find."""
    expressions = list(held.values())
    what = f"the {', '.join(held)} that its complexes hold"
    variables = _variables_of(network, expressions)
    for name in variables:
        size = network.inputs(network.species[name].size) if name in network.species else ()
        for cause in (name, *sorted(size)):
            if cause in network.set_by_event:
                raise RegulatorError(
                    f"event {network.set_by_event[cause]} sets {cause}, which would make {what} jump"
                )
            if cause in network.implicit:
                raise RegulatorError(f"an algebraic rule sets {cause}, on which {what} depends")
            if cause != name and cause in network.species and cause in network.moving:
                raise RegulatorError(f"the size of the compartment of {name} depends on {cause}")
    for name in network.species_among([*held, *variables]):
        if network.read_in_time.get(name) == "rateOf" and name in held:
            raise RegulatorError(f"the model reads {name} through rateOf")
        for reaction in network.changed_by[name] if network.is_free(name) else ():
            if reaction.rate is None:
                raise RegulatorError(
                    f"reaction {reaction.id}, which changes {name}, has no kinetic law"
                )
    try:
        differentiate(expressions, {TIME: ONE, **{symbol(n): ONE for n in variables}})
    except UnsupportedError as error:
        raise RegulatorError(f"{what} can jump: {error}") from error


def holding_of(
    network: Network, held: Mapping[Choice, Stoichiometry], state_rules: dict[str, Expr]
) -> Holding:
    definitions = ChainMap(state_rules, network.definitions)
    parts = []
    for choice, stoichiometry in held.items():
        part = {
            n: in_variables(network, h, definitions)
            for n, h in held_amounts(choice.law, stoichiometry).items()
        }
        _require_smooth(network, part)
        parts.append(part)
    ligands = network.species_among(name for part in parts for name in part)
    amounts = dict.fromkeys(ligands, ZERO)
    jacobian: Matrix = {name: {} for name in ligands}
    for part in parts:
        for name, amount in part.items():
            amounts[name] += amount
        for variable in _variables_of(network, list(part.values())):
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
            symbol(name): self._slope(name) for name in _variables_of(self._network, expressions)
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
    """Return dn/dt for each held ligand, given f as `inflow`."""
    slopes = _Slopes(network, holding, inflow)
    right = {name: inflow(name) for name in holding.amounts}
    for part in holding.parts:
        for name, drift in zip(part, slopes.of(list(part.values())), strict=True):
            right[name] -= drift
    matrix = {
        name: {**row, name: ONE + row.get(name, ZERO)} for name, row in holding.jacobian.items()
    }
    return solve_linear(matrix, right, limits.ELIMINATION_STEPS)
