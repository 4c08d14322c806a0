"""Expressions for people to read: as infix text, LaTeX or presentation MathML.

Ids stay as they are, unless `spellings` are given. SymPy would typeset both `k1` and `k_1` as k₁.
"""

from __future__ import annotations

from collections.abc import Mapping
from html import escape

from flowlaw.algebra.expr import Exact, Expr, is_negated, over, summands, to_float


def number_text(value: Exact) -> str:
    return str(value) if isinstance(value, int) and abs(value) < 10**9 else repr(to_float(value))


class _Text:
    plus, minus, negative, times, comma = " + ", " - ", "-", "*", ", "

    def __init__(self, spellings: Mapping[str, str] | None = None) -> None:
        self.spellings = spellings or {}

    def name(self, name: str) -> str:
        return name

    def number(self, text: str) -> str:
        return text

    def brackets(self, inner: str) -> str:
        return f"({inner})"

    def square_root(self, inner: str) -> str:
        return f"sqrt({inner})"

    def power(self, base: str, exponent: Expr | int) -> str:
        shown = str(exponent) if isinstance(exponent, int) else self.tight(exponent)
        return f"{base}^{shown}"

    def quotient(self, above: list[tuple[Expr, int]], below: list[tuple[Expr, int]]) -> str:
        divisor = self.product(below)
        return f"{self.product(above)}/{divisor if len(below) == 1 else self.brackets(divisor)}"

    def tight(self, expr: Expr) -> str:
        is_loose = expr.op in ("add", "mul", "power") or is_negated(expr)
        return self.brackets(self.write(expr)) if is_loose else self.write(expr)

    def product(self, pairs: list[tuple[Expr, int]]) -> str:
        return self.times.join(
            self.power(self.tight(base), own)
            if own != 1
            else self.write(base)
            if base.op == "power"
            else self.tight(base)
            for base, own in pairs
        )

    def write(self, expr: Expr) -> str:
        if expr.op == "num":
            return self.negative * (expr.value < 0) + self.number(number_text(abs(expr.value)))
        if expr.op == "sym" and expr.value in self.spellings:
            return self.spellings[expr.value]
        if expr.op == "add":
            first, *rest = summands(expr)
            return self.write(first) + "".join(map(self._later_term, rest))
        if expr.op == "mul":
            above, below = over(expr)
            return self.negative * is_negated(expr) + (
                self.quotient(above, below) if below else self.product(above)
            )
        if expr.op == "power":
            return self.power(self.tight(expr.args[0]), expr.args[1])
        if expr.op == "root" and expr.args[0].value == 2:
            return self.square_root(self.write(expr.args[1]))
        arguments = self.comma.join(map(self.write, expr.args))
        return self.name(expr.value or expr.op) + (self.brackets(arguments) if expr.args else "")

    def _later_term(self, term: Expr) -> str:
        if not is_negated(term):
            return self.plus + self.write(term)
        return self.minus + (self.tight(-term) if (-term).op == "add" else self.write(-term))


class _Typeset(_Text):
    """A fraction bar and a raised exponent need no brackets."""

    fraction, raised = r"\frac{{{}}}{{{}}}", "{{{}}}^{{{}}}"

    def power(self, base: str, exponent: Expr | int) -> str:
        return self.raised.format(
            base, self.number(str(exponent)) if isinstance(exponent, int) else self.write(exponent)
        )

    def quotient(self, above: list[tuple[Expr, int]], below: list[tuple[Expr, int]]) -> str:
        sides = (
            self.write(s[0][0]) if len(s) == s[0][1] == 1 else self.product(s)
            for s in (above, below)
        )
        return self.fraction.format(*sides)


class _Latex(_Typeset):
    times = r" \cdot "

    def name(self, name: str) -> str:
        return r"\mathrm{" + name.replace("_", r"\_") + "}"

    def number(self, text: str) -> str:
        digits, _, exponent = text.partition("e")
        return rf"{digits} \times 10^{{{int(exponent)}}}" if exponent else digits

    def brackets(self, inner: str) -> str:
        return rf"\left({inner}\right)"

    def square_root(self, inner: str) -> str:
        return rf"\sqrt{{{inner}}}"


class _MathML(_Typeset):
    plus, minus, negative, times, comma = (f"<mo>{sign}</mo>" for sign in "+−−·,")
    fraction = "<mfrac><mrow>{}</mrow><mrow>{}</mrow></mfrac>"
    raised = "<msup><mrow>{}</mrow><mrow>{}</mrow></msup>"

    def name(self, name: str) -> str:
        return f'<mi mathvariant="normal">{escape(name)}</mi>'

    def number(self, text: str) -> str:
        return f"<mn>{text}</mn>"

    def brackets(self, inner: str) -> str:
        return f"<mrow><mo>(</mo>{inner}<mo>)</mo></mrow>"

    def square_root(self, inner: str) -> str:
        return f"<msqrt>{inner}</msqrt>"


def to_text(expr: Expr) -> str:
    """
    >>> from flowlaw.algebra import symbol
    >>> V, S, K = map(symbol, "VSK")
    >>> to_text(V * S / (K + S))
    'V*S/(K + S)'
    """
    return _Text().write(expr)


def to_latex(expr: Expr, spellings: Mapping[str, str] | None = None) -> str:
    writer = _Latex(spellings)
    # Between ids with real subscripts, a thin space is enough.
    writer.times = r"\," if spellings else writer.times
    return writer.write(expr)


def to_mathml(expr: Expr, spellings: Mapping[str, str] | None = None) -> str:
    return _MathML(spellings).write(expr)
