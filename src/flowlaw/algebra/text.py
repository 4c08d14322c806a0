"""Expressions as infix text, for people to read."""

from __future__ import annotations

from flowlaw.algebra.expr import Exact, Expr, is_negated, over, summands, to_float


def number_text(value: Exact) -> str:
    return str(value) if isinstance(value, int) and abs(value) < 10**9 else repr(to_float(value))


def _operand(expr: Expr, own: int = 1) -> str:
    text = to_text(expr)
    if expr.op in ("add", "mul") or is_negated(expr) or (expr.op == "power" and own != 1):
        text = f"({text})"
    return text if own == 1 else f"{text}^{own}"


def to_text(expr: Expr) -> str:
    """
    >>> from flowlaw.algebra import symbol
    >>> V, S, K = map(symbol, "VSK")
    >>> to_text(V * S / (K + S))
    'V*S/(K + S)'
    """
    if expr.op == "sym":
        return str(expr.value)
    if expr.op == "num":
        return number_text(expr.value)
    if expr.op == "add":
        first, *rest = summands(expr)
        signed = (f" - {_term(-t)}" if is_negated(t) else f" + {to_text(t)}" for t in rest)
        return to_text(first) + "".join(signed)
    if expr.op == "mul":
        above, below = over(expr)
        text = "-" * is_negated(expr) + "*".join(_operand(*pair) for pair in above)
        divisor = "*".join(_operand(*pair) for pair in below)
        return (
            text if not below else f"{text}/{divisor}" if len(below) == 1 else f"{text}/({divisor})"
        )
    if expr.op == "power":
        base, exponent = (
            f"({to_text(a)})" if a.args or is_negated(a) else to_text(a) for a in expr.args
        )
        return f"{base}^{exponent}"
    return f"{expr.op}({', '.join(map(to_text, expr.args))})" if expr.args else expr.op


def _term(expr: Expr) -> str:
    return f"({to_text(expr)})" if expr.op == "add" else to_text(expr)
