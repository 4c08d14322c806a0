"""Units, as a factor and powers of base units."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable
from dataclasses import dataclass

from flowlaw.algebra import Expr, factors, walk

_PREFIXES = {"": 1.0, "m": 1e-3, "µ": 1e-6, "n": 1e-9, "p": 1e-12}
_CLOCKS = {"s": 1.0, "min": 60.0, "h": 3600.0, "day": 86400.0, "ms": 1e-3}


@dataclass(frozen=True)
class Unit:
    factor: float = 1.0
    powers: tuple[tuple[str, float], ...] = ()

    def __mul__(self, other: Unit) -> Unit:
        powers = dict(self.powers)
        for kind, power in other.powers:
            powers[kind] = powers.get(kind, 0) + power
        kept = sorted((kind, power) for kind, power in powers.items() if power)
        return Unit(self.factor * other.factor, tuple(kept))

    def __pow__(self, exponent: float) -> Unit:
        try:
            factor = math.pow(self.factor, exponent)
        except (OverflowError, ValueError):
            factor = math.nan
        return Unit(factor, tuple((kind, power * exponent) for kind, power in self.powers))

    def matches(self, other: Unit) -> bool:
        return math.isclose(self.size_in(other), 1)

    def size_in(self, other: Unit) -> float:
        """How many of the other unit this one is. NaN if they measure different things."""
        ratio = self * other**-1
        powers, factor = dict(ratio.powers), ratio.factor
        litres = powers.pop("litre", 0)
        powers["metre"] = powers.get("metre", 0) + 3 * litres
        return (
            math.nan
            if any(powers.values())
            else float(f"{factor * (Unit(1e-3) ** litres).factor:.12g}")
        )

    @property
    def text(self) -> str:
        """As a biochemist writes it, where it is made of moles per litre and of seconds."""
        powers = dict(self.powers)
        molar, time = powers.pop("mole", 0), powers.pop("second", 0)
        if powers.pop("litre", 0) + molar or powers:
            return str(self)
        for (prefix, scale), (clock, span) in itertools.product(_PREFIXES.items(), _CLOCKS.items()):
            if math.isclose(scale**molar * span**time, self.factor):
                parts = ((f"{prefix}M", molar), (clock, time))
                above = [name if n == 1 else f"{name}^{n:g}" for name, n in parts if n > 0]
                below = [name if n == -1 else f"{name}^{-n:g}" for name, n in parts if n < 0]
                return "/".join([" ".join(above) or "1", *below])
        return str(self)

    def __str__(self) -> str:
        parts = [kind if power == 1 else f"{kind}^{power:g}" for kind, power in self.powers]
        scale = [] if self.factor == 1 else [f"{self.factor:g}"]
        return " ".join(scale + parts) or "dimensionless"


def unit_of(expr: Expr, declared: Callable[[str], Unit | None]) -> Unit | None:
    """The unit of a rational expression, or None where one is undeclared or they disagree."""
    units: dict[Expr, Unit | None] = {}
    for node in walk([expr]):
        inner = [unit for arg in node.args if (unit := units[arg]) is not None]
        unit = None
        if node.op == "sym":
            unit = declared(node.value)
        elif len(inner) < len(node.args):
            pass
        elif node.op == "num":
            unit = Unit()
        elif node.op == "add" and all(inner[0].matches(other) for other in inner):
            unit = inner[0]
        elif node.op == "mul":
            unit = Unit()
            for own, (_, power) in zip(inner, factors(node)[1], strict=True):
                unit = unit * own**power
        units[node] = unit
    return units[expr]
