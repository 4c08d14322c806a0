"""Naming constants, and writing other coefficients in terms of those that are named."""

from __future__ import annotations

import math
import random
from collections.abc import Iterable, Mapping

import numpy as np

from flowlaw.algebra import (
    ONE,
    Expr,
    evaluate,
    factors,
    product,
    substitute,
    symbol,
    symbols,
    to_text,
)
from flowlaw.edits.ids import Ids
from flowlaw.kinetics.kinetic_form import KineticConstant
from flowlaw.kinetics.monomials import Monomial, degree
from flowlaw.network.network import Network
from flowlaw.network.units import Unit, unit_of

# Two formulas that agree this closely at both of two random points are the same.
_SAME = 1e-10


class Namer:
    """Collects the constants of one law."""

    def __init__(self, network: Network, ligands: Iterable[Expr], has_values: bool) -> None:
        self._network, self._has_values = network, has_values
        self._rank = {base: i for i, base in enumerate(ligands)}
        self._ids = Ids(symbols(*self._rank))
        self._points: dict[str, np.ndarray] = {}
        self._prints: dict[Expr, np.ndarray] = {}
        self.constants: list[KineticConstant] = []

    def ordered(self, monomial: Monomial) -> list[tuple[Expr, int]]:
        return sorted(monomial, key=lambda pair: self._rank[pair[0]])

    def position(self, monomial: Monomial) -> tuple[int, list[int]]:
        return degree(monomial), [
            self._rank[base] for base, n in self.ordered(monomial) for _ in range(n)
        ]

    def term(self, coefficient: Expr, monomial: Monomial) -> Expr:
        return coefficient * product(self.ordered(monomial))

    def words(self, monomial: Monomial) -> tuple[str, ...]:
        return tuple(
            base.value if base.op == "sym" else f"x{self._rank[base]}"
            for base, power in self.ordered(monomial)
            for _ in range(power)
        )

    def fingerprint(self, expr: Expr) -> np.ndarray:
        """The logarithm of the value at two random points, the same for equal formulas."""
        if expr not in self._prints:
            for name in symbols(expr):
                self._points.setdefault(
                    name, 1 + np.array([random.Random(f"{name}{i}").random() for i in (0, 1)])
                )
            self._prints[expr] = np.log(np.abs(evaluate(expr, self._points) * np.ones(2)))
        return self._prints[expr]

    def are_equal(self, first: Expr, second: Expr) -> bool:
        return bool(np.abs(self.fingerprint(first) - self.fingerprint(second)).max() < _SAME)

    def _unit(
        self, definition: Expr, concentrations: int, is_rate: bool
    ) -> tuple[str, Unit | None]:
        network = self._network
        declared = unit_of(definition, network.unit) if symbols(definition) else None
        ligands = [network.unit(base.value) for base in self._rank if base.op == "sym"]
        if (
            declared is None
            and ligands
            and ligands[0]
            and len(set(ligands)) == 1
            and (network.time_unit or not is_rate)
        ):
            declared = ligands[0] ** concentrations * (
                network.time_unit**-1 if is_rate and network.time_unit else Unit()
            )
        if declared is not None:
            return declared.text, declared
        above = (
            "1"
            if concentrations <= 0
            else "concentration" + (f"^{concentrations}" if concentrations > 1 else "")
        )
        below = (
            ["concentration" + (f"^{-concentrations}" if concentrations < -1 else "")]
            if concentrations < 0
            else []
        )
        return "/".join([above, *below, *(["time"] if is_rate else [])]), None

    def named(
        self,
        stem: str,
        kind: str,
        of: Monomial,
        definition: Expr,
        concentrations: int,
        is_rate: bool = False,
    ) -> Expr:
        """Add a constant, whose dimension is a power of concentration, perhaps per time."""
        network, wish = self._network, "_".join([stem, *self.words(of)])
        volumes = [n for n in symbols(definition) if network.is_compartment(symbol(n))]
        shown = substitute(definition, {n: ONE for n in volumes if network.initial_values[n] == 1})
        is_taken = wish in network.parameters and shown is not symbol(wish)
        name = self._ids.fresh(f"{wish}_net" if is_taken else wish)
        value = self._network.value(definition) if self._has_values else math.nan
        text, unit = self._unit(definition, concentrations, is_rate)
        self.constants.append(
            KineticConstant(name, kind, self.words(of), value, text, definition, shown, unit)
        )
        self._prints[symbol(name)] = self.fingerprint(definition)
        return symbol(name)

    def written(
        self, wanted: Expr, known: Mapping[Expr, Expr], usable: list[KineticConstant]
    ) -> Expr | None:
        """Return `wanted` as one of the `known` formulas, times or over one constant."""
        steps = [(ONE, np.zeros(2))]
        steps += [
            (symbol(c.name) ** n, n * self.fingerprint(c.expression))
            for c in usable
            for n in (1, -1)
        ]
        starts = list(known.items())
        sums = np.array([self.fingerprint(value) for _, value in starts])[:, None] + np.array(
            [x for _, x in steps]
        )
        hits = np.argwhere(np.abs(sums - self.fingerprint(wanted)).max(axis=2) < _SAME)
        options = [starts[i][0] * steps[j][0] for i, j in hits]
        return min(
            options, key=lambda e: (sum(abs(n) for _, n in factors(e)[1]), to_text(e)), default=None
        )
