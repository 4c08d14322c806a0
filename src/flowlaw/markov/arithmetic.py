"""The number types that rates come in, and the types that the recursions run on."""

from __future__ import annotations

import math
from collections.abc import Iterator
from contextlib import contextmanager
from fractions import Fraction
from numbers import Rational, Real
from typing import Any

import numpy as np

from flowlaw.algebra import Expr, call
from flowlaw.algebra.expr import wrap
from flowlaw.errors import DiagramError
from flowlaw.markov.diagram import Diagram, Edge
from flowlaw.markov.numeric import to_decimal, wide_decimals


class Arithmetic:
    """Floats, worked as decimals. `lift` takes a rate in, and `lower` gives an answer back."""

    def lift(self, rate: Any) -> Any:
        return to_decimal(rate)

    def lower(self, value: Any) -> Any:
        return float(value)

    def lower_all(self, values: dict[Any, Any]) -> dict[Any, Any]:
        return {key: self.lower(value) for key, value in values.items()}

    def is_valid(self, rate: Any) -> bool:
        return bool(0 <= rate < math.inf)

    def ratio(self, above: Any, below: Any) -> Any:
        """A lowered quotient that may be infinite, or NaN for 0/0."""
        return self.lower(above / below) if below else math.inf if above else math.nan

    def is_equal(self, a: Any, b: Any) -> Any:
        return abs(a - b) <= self.lift(1e-12) * max(a, b)

    def square_root(self, value: Any) -> Any:
        return math.sqrt(value)

    @contextmanager
    def working(self, digits: int = 30) -> Iterator[None]:
        with wide_decimals(digits), np.errstate(all="ignore"):
            yield

    def lifted(self, diagram: Diagram) -> Diagram:
        edges = [Edge(s, t, self.lift(f), self.lift(b)) for s, t, f, b in diagram.edges]
        return Diagram(edges, diagram.states)


class Exact(Arithmetic):
    def lift(self, rate: Any) -> Any:
        return Fraction(int(rate) if isinstance(rate, np.integer) else rate)

    def lower(self, value: Any) -> Any:
        return Fraction(value)

    def is_equal(self, a: Any, b: Any) -> Any:
        return a == b


class Arrays(Arithmetic):
    def __init__(self, shape: tuple[int, ...]) -> None:
        self.shape = shape

    def lift(self, rate: Any) -> Any:
        return np.asarray(rate, float)

    def lower(self, value: Any) -> Any:
        return value if np.shape(value) == self.shape else np.full(self.shape, value)

    def is_valid(self, rate: Any) -> bool:
        values = np.asarray(rate)
        if values.dtype.kind not in "biuf":
            return False
        return not values.size or bool(values.min() >= 0 and values.max() < math.inf)

    def ratio(self, above: Any, below: Any) -> Any:
        return self.lower(above / below)

    def is_equal(self, a: Any, b: Any) -> Any:
        return self.lower(np.abs(a - b) <= 1e-12 * np.maximum(a, b))

    def square_root(self, value: Any) -> Any:
        return np.sqrt(value)


class Expressions(Arithmetic):
    """flowlaw's own expression graphs."""

    def lift(self, rate: Any) -> Any:
        return wrap(rate)

    def lower(self, value: Any) -> Any:
        return wrap(value)

    def is_valid(self, rate: Any) -> bool:
        return isinstance(rate, Expr) or super().is_valid(rate)

    def ratio(self, above: Any, below: Any) -> Any:
        return self.lower(above / below if below else call("infinity" if above else "notanumber"))

    def is_equal(self, a: Any, b: Any) -> Any:
        return (a / b).value == 1 if a and b else not (a or b)

    def square_root(self, value: Any) -> Any:
        return self.lower(call("root", 2, value))


class Symbolic(Expressions):
    """SymPy expressions, worked as expression graphs."""

    def __init__(self) -> None:
        from flowlaw.algebra.sympy_bridge import SympyBridge

        self.bridge = SympyBridge()

    def lift(self, rate: Any) -> Any:
        return self.bridge.from_sympy(rate)

    def lower(self, value: Any) -> Any:
        return self.bridge.to_sympy([wrap(value)])[0]

    def lower_all(self, values: dict[Any, Any]) -> dict[Any, Any]:
        return dict(zip(values, self.bridge.to_sympy(map(wrap, values.values())), strict=True))

    def is_valid(self, rate: Any) -> bool:
        if getattr(rate, "is_number", False):
            return bool(rate.is_nonnegative)
        return not rate.is_negative if hasattr(rate, "is_negative") else super().is_valid(rate)


def _is_sympy(kind: type) -> bool:
    return any(base.__module__ == "sympy.core.expr" for base in kind.__mro__)


def _choose(rates: list[Any]) -> Arithmetic:
    kinds = set(map(type, rates))
    arrays = any(issubclass(kind, np.ndarray) for kind in kinds)
    if any(map(_is_sympy, kinds)) or Expr in kinds:
        if arrays:
            raise DiagramError("rates cannot mix arrays and formulas")
        return Expressions() if Expr in kinds else Symbolic()
    if arrays:
        shapes = {np.shape(rate) for rate in rates}
        try:
            return Arrays(np.broadcast_shapes(*shapes))
        except ValueError as error:
            raise DiagramError(f"rates are arrays of different shapes: {sorted(shapes)}") from error
    if Fraction in kinds and all(issubclass(kind, Rational) for kind in kinds):
        return Exact()
    return Arithmetic()


def arithmetic_of(diagram: Diagram) -> Arithmetic:
    """The arithmetic for a diagram's rates, each of which must be finite and not negative."""
    rates = [rate for edge in diagram.edges for rate in edge[2:]]
    arithmetic = _choose(rates)
    known = {
        k for k in set(map(type, rates)) if issubclass(k, Real | np.ndarray | Expr) or _is_sympy(k)
    }
    for position, rate in enumerate(rates):
        if type(rate) not in known or not arithmetic.is_valid(rate):
            ends = diagram.edges[position // 2][:2]
            source, target = reversed(ends) if position % 2 else ends
            raise DiagramError(
                f"the rate from {source} to {target} is {rate!r}: "
                "rates must be finite numbers that are not negative"
            )
    return arithmetic
