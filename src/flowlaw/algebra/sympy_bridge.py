"""To and from SymPy, which is for what people read and pass in. Import this late."""

from __future__ import annotations

from collections.abc import Iterable
from fractions import Fraction
from typing import Any

import sympy

from flowlaw.algebra.expr import Expr, add, factors, multiply, number, summands, symbol
from flowlaw.algebra.traversal import walk

# SymPy's automatic simplification takes exponential time on deeply shared graphs.
_MOST_NODES_SIMPLIFIED = 400

_FUNCTIONS: dict[str, Any] = {
    "power": sympy.Pow,
    "root": lambda degree, x: x ** (1 / degree),
    "log": lambda base, x: sympy.log(x, base),
    "ln": sympy.log,
    "exp": sympy.exp,
    "abs": sympy.Abs,
    "pi": lambda: sympy.pi,
    "exponentiale": lambda: sympy.E,
    "infinity": lambda: sympy.oo,
    "notanumber": lambda: sympy.nan,
}


class SympyBridge:
    """Converts both ways. Parts of SymPy input that are not rational stay opaque."""

    def __init__(self) -> None:
        self._symbols: dict[Any, Expr] = {}
        self._converted: dict[Expr, Any] = {}

    def from_sympy(self, value: Any) -> Expr:
        value = sympy.sympify(value, strict=True)
        if value.is_Rational:
            return number(Fraction(int(value.p), int(value.q)))
        if value.is_Add or value.is_Mul:
            return (add if value.is_Add else multiply)(*map(self.from_sympy, value.args))
        if value.is_Pow and value.exp.is_Integer:
            return self.from_sympy(value.base) ** int(value.exp)
        if value.is_Number and value.is_zero:
            return number(0)
        if value not in self._symbols:
            self._symbols[value] = self.stand_in(value)
        return self._symbols[value]

    def stand_in(self, value: Any) -> Expr:
        """A new symbol that converts back to `value`."""
        node = symbol(f"#{len(self._converted)}")
        self._converted[node] = value
        return node

    def to_sympy(self, roots: Iterable[Expr]) -> list[Any]:
        roots = list(roots)
        nodes = list(walk(roots, known=self._converted))
        simplify = len(nodes) <= _MOST_NODES_SIMPLIFIED
        for node in nodes:
            self._converted[node] = self._convert(node, simplify)
        return [self._converted[root] for root in roots]

    def _number(self, value: int | Fraction) -> Any:
        return sympy.Rational(value.numerator, value.denominator)

    def _convert(self, node: Expr, simplify: bool) -> Any:
        done = self._converted
        if node.op == "num":
            return self._number(node.value)
        if node.op == "sym":
            return sympy.Symbol(node.value)
        if node.op == "add":
            terms = summands(node) if simplify else node.args
            return sympy.Add(*[done[term] for term in terms], evaluate=simplify)
        if node.op == "mul":
            coefficient, pairs = factors(node)
            parts = [
                done[b] if n == 1 else sympy.Pow(done[b], n, evaluate=simplify) for b, n in pairs
            ]
            scale = [self._number(coefficient)] if coefficient != 1 else []
            return sympy.Mul(*scale, *parts, evaluate=simplify)
        args = [done[arg] for arg in node.args]
        if node.op in _FUNCTIONS:
            return _FUNCTIONS[node.op](*args)
        return sympy.Function(node.op)(*args) if args else sympy.Symbol(node.op)
