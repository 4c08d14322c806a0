"""The expression graph: immutable nodes, of which equal ones are the same object."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable
from fractions import Fraction
from typing import Any, Union
from weakref import WeakValueDictionary

Exact = int | Fraction
Operand = Union["Expr", int, float, Fraction]

_LONGEST_NUMBER_BITS = 4096
_LARGEST_FOLDED_POWER = 64


class Expr:
    """One node. Build nodes with the functions of this module, or with operators.

    `op` is "num", "sym", "add", "mul", or the MathML name of a function or constant.
    A "mul" is coefficient × Π argᵢ^powerᵢ, with `value` = (coefficient, powers), so that
    like factors cancel. Sums are never flattened into each other: they stay shared.

    >>> k, cell = symbol("k"), symbol("cell")
    >>> cell * k / cell is k
    True
    """

    __slots__ = ("__weakref__", "args", "op", "value")
    op: str
    args: tuple[Expr, ...]
    value: Any

    def __add__(self, other: Operand) -> Expr:
        return add(self, other)

    def __radd__(self, other: Operand) -> Expr:
        return add(other, self)

    def __sub__(self, other: Operand) -> Expr:
        return add(self, multiply(-1, other))

    def __rsub__(self, other: Operand) -> Expr:
        return add(other, -self)

    def __mul__(self, other: Operand) -> Expr:
        return multiply(self, other)

    def __rmul__(self, other: Operand) -> Expr:
        return multiply(other, self)

    def __truediv__(self, other: Operand) -> Expr:
        return product([(self, 1), (wrap(other), -1)])

    def __rtruediv__(self, other: Operand) -> Expr:
        return wrap(other) / self

    def __pow__(self, other: Operand) -> Expr:
        return power(self, wrap(other))

    def __neg__(self) -> Expr:
        return multiply(-1, self)

    def __bool__(self) -> bool:
        return self is not ZERO

    def __reduce__(self) -> tuple[Any, ...]:
        return _node, (self.op, self.args, self.value)

    def __repr__(self) -> str:
        shown = self.value if self.op in ("num", "sym") else f"{len(self.args)} operands"
        return f"<Expr {self.op} {shown}>"


_NODES: WeakValueDictionary[tuple[Any, ...], Expr] = WeakValueDictionary()


def _node(op: str, args: tuple[Expr, ...] = (), value: Any = None) -> Expr:
    key = (op, args, value)
    node = _NODES.get(key)
    if node is None:
        node = Expr()
        node.op, node.args, node.value = key
        node = _NODES.setdefault(key, node)
    return node


def to_float(value: Exact) -> float:
    try:
        return float(value)
    except OverflowError:
        return math.inf if value > 0 else -math.inf


def number(value: float | Exact) -> Expr:
    """A float is taken as the decimal that it prints as, so 0.1 × 10 is exactly 1."""
    if isinstance(value, float):
        if math.isnan(value):
            return _node("notanumber")
        if math.isinf(value):
            return _node("infinity") if value > 0 else -_node("infinity")
        value = Fraction(repr(float(value)))
    return _node("num", value=value.numerator if value.denominator == 1 else value)


ZERO, ONE = number(0), number(1)
TIME = _node("time")


def symbol(name: str) -> Expr:
    return _node("sym", value=name)


def wrap(operand: Operand) -> Expr:
    return operand if isinstance(operand, Expr) else number(operand)


def factors(expr: Expr) -> tuple[Exact, tuple[tuple[Expr, int], ...]]:
    """Any expression as a coefficient and (base, power) pairs."""
    if expr.op == "num":
        return expr.value, ()
    if expr.op == "mul":
        return expr.value[0], tuple(zip(expr.args, expr.value[1], strict=True))
    return 1, ((expr, 1),)


def _monomial(coefficient: Exact, pairs: Iterable[tuple[Expr, int]]) -> Expr:
    kept = [pair for pair in pairs if pair[1]]
    if not kept or not coefficient:
        return number(coefficient)
    if coefficient == 1 and len(kept) == 1 and kept[0][1] == 1:
        return kept[0][0]
    bases, powers = zip(*kept, strict=True)
    exact = coefficient.numerator if coefficient.denominator == 1 else coefficient
    return _node("mul", bases, (exact, powers))


def _is_short(value: Exact, exponent: int) -> bool:
    bits = value.numerator.bit_length() + value.denominator.bit_length()
    return bits * abs(exponent) < _LONGEST_NUMBER_BITS


def product(pairs: Iterable[tuple[Expr, int]]) -> Expr:
    """Π base^power, for whole powers."""
    coefficient: Exact = 1
    powers: dict[Expr, int] = {}
    for expr, exponent in pairs:
        scale, inner = factors(expr)
        if scale != 1:
            if (scale or exponent > 0) and _is_short(scale, exponent) and _is_short(coefficient, 1):
                coefficient *= scale if exponent == 1 else Fraction(scale) ** exponent
            else:
                inner = (*inner, (number(scale), 1))
        for base, own in inner:
            powers[base] = powers.get(base, 0) + own * exponent
    return _monomial(coefficient, powers.items())


def multiply(*operands: Operand) -> Expr:
    return product((wrap(operand), 1) for operand in operands)


def add(*operands: Operand) -> Expr:
    """A sum, with like terms collected in the order in which they first come."""
    terms: dict[tuple[tuple[Expr, int], ...], Expr] = {}
    for operand in operands:
        term = wrap(operand)
        coefficient, pairs = factors(term)
        if pairs in terms:
            term = _monomial(coefficient + factors(terms[pairs])[0], pairs)
        terms[pairs] = term
    kept = tuple(term for term in terms.values() if term)
    if len(kept) > 1:
        return _node("add", kept)
    return kept[0] if kept else ZERO


def grouped(expr: Expr) -> Expr:
    """A product as a sum of one term, so that other products share it and do not take it apart."""
    return _node("add", (expr,)) if expr.op == "mul" else expr


def common_factor(terms: Iterable[Expr], is_wanted: Callable[[Expr], bool]) -> Expr:
    """The wanted powers that all of the terms have."""
    first, *others = [factors(term)[1] for term in terms if term] or [()]
    return product(p for p in first if is_wanted(p[0]) and all(p in other for other in others))


def power(base: Expr, exponent: Expr) -> Expr:
    if isinstance(exponent.value, int) and all(
        abs(own * exponent.value) <= _LARGEST_FOLDED_POWER
        for _, own in factors(base)[1] or [(0, 1)]
    ):
        return product([(base, exponent.value)]) if exponent else ONE
    return _node("power", (base, exponent))


def call(op: str, *args: Operand) -> Expr:
    """A MathML function. "piecewise" takes value, condition, value, condition, …, otherwise."""
    operands = tuple(wrap(arg) for arg in args)
    return power(*operands) if op == "power" else _node(op, operands)


def rebuild(expr: Expr, args: tuple[Expr, ...]) -> Expr:
    """The same operation on other operands."""
    if args == expr.args:
        return expr
    if expr.op == "add":
        return add(*args)
    if expr.op == "mul":
        coefficient, powers = expr.value
        return product([(number(coefficient), 1), *zip(args, powers, strict=True)])
    return call(expr.op, *args)


def summands(expr: Expr) -> list[Expr]:
    """The terms of a sum, with sums inside it opened."""
    terms, pending = [], [expr]
    while pending:
        term = pending.pop()
        if term.op == "add":
            pending.extend(reversed(term.args))
        else:
            terms.append(term)
    return terms


def is_negated(expr: Expr) -> bool:
    """Whether the expression is written with a leading minus."""
    return factors(expr)[0] < 0


def over(expr: Expr) -> tuple[list[tuple[Expr, int]], list[tuple[Expr, int]]]:
    """A product's factors above and below the line, all with positive powers."""
    coefficient, pairs = factors(expr)
    above = [(base, own) for base, own in pairs if own > 0]
    below = [(base, -own) for base, own in pairs if own < 0]
    size = -coefficient if coefficient < 0 else coefficient
    if size.numerator == 1 and 10**20 % size.denominator:
        below.insert(0, (number(size.denominator), 1))
    elif size != 1:
        above.insert(0, (number(size), 1))
    return above or [(ONE, 1)], below
