"""Derivatives."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping

from flowlaw.algebra.expr import ONE, ZERO, Expr, add, call, factors
from flowlaw.algebra.traversal import walk
from flowlaw.errors import UnsupportedError

_SLOPES: dict[str, Callable[[Expr], Expr]] = {
    "exp": lambda x: call("exp", x),
    "ln": lambda x: 1 / x,
    "sin": lambda x: call("cos", x),
    "cos": lambda x: -call("sin", x),
    "tan": lambda x: 1 + call("tan", x) ** 2,
    "sinh": lambda x: call("cosh", x),
    "cosh": lambda x: call("sinh", x),
    "tanh": lambda x: 1 - call("tanh", x) ** 2,
    "arctan": lambda x: 1 / (1 + x**2),
    "iszero": lambda _: ZERO,
}


def _chain_rule(node: Expr, slopes: list[Expr]) -> Expr:
    args = node.args
    if node.op == "add":
        return add(*slopes)
    if node.op == "mul":
        # Dividing by a factor cancels it on the graph, so no zero is ever divided by.
        pairs = zip(factors(node)[1], slopes, strict=True)
        return add(*[own * (node / base) * slope for (base, own), slope in pairs if slope])
    if node.op == "power":
        base, exponent = args
        by_base = exponent * base ** (exponent - 1) * slopes[0]
        return by_base + node * call("ln", base) * slopes[1]
    if node.op == "root" and not slopes[0]:
        return args[1] ** (1 / args[0] - 1) * slopes[1] / args[0]
    if node.op == "log" and not slopes[0]:
        return slopes[1] / (args[1] * call("ln", args[0]))
    if node.op == "piecewise":
        return call("piecewise", *[args[i] if i % 2 else s for i, s in enumerate(slopes)])
    if node.op in _SLOPES:
        return _SLOPES[node.op](args[0]) * slopes[0]
    raise UnsupportedError(f"'{node.op}' of a changing value has no smooth derivative")


def differentiate(roots: Iterable[Expr], slopes: Mapping[Expr, Expr]) -> list[Expr]:
    """The derivative of each root, given that of each node that moves by itself.

    A jump, such as a comparison of a moving value, is an `UnsupportedError`.

    >>> from flowlaw.algebra import symbol, to_text
    >>> x = symbol("x")
    >>> to_text(differentiate([x**3], {x: ONE})[0])
    '3*x^2'
    """
    roots = list(roots)
    done: dict[Expr, Expr] = {}
    for node in walk(roots, known=slopes):
        inner = [slopes.get(arg) or done.get(arg, ZERO) for arg in node.args]
        done[node] = _chain_rule(node, inner) if any(inner) else ZERO
    return [slopes.get(root) or done.get(root, ZERO) for root in roots]


def partial_derivatives(roots: Iterable[Expr], variable: Expr) -> list[Expr]:
    return differentiate(roots, {variable: ONE})
