"""Deciding linearity on the expression graph."""

from __future__ import annotations

from collections.abc import Container

from flowlaw.algebra.expr import ONE, ZERO, Expr, add, call, factors
from flowlaw.algebra.traversal import walk

# A coefficient for each symbol; the key None holds the part that has none of them.
LinearForm = dict[str | None, Expr]


def _combine(node: Expr, forms: list[LinearForm | None]) -> LinearForm | None:
    """The form of a node, of whose operands at least one has a form."""
    whole: list[LinearForm] = [
        form if form is not None else {None: arg}
        for form, arg in zip(forms, node.args, strict=True)
    ]
    if node.op == "mul":
        inner = [
            (pair, f) for pair, f in zip(factors(node)[1], forms, strict=True) if f is not None
        ]
        (base, own), form = inner[0]
        if len(inner) > 1 or own != 1:
            return None
        rest = node / base
        return {name: rest * coefficient for name, coefficient in form.items()}
    if node.op == "add":
        terms: dict[str | None, list[Expr]] = {}
        for form in whole:
            for name, coefficient in form.items():
                terms.setdefault(name, []).append(coefficient)
        return {name: add(*parts) for name, parts in terms.items()}
    if node.op == "piecewise" and all(form is None for form in forms[1::2]):
        result: LinearForm = {}
        for name in dict.fromkeys(name for form in whole[0::2] for name in form):
            args = [node.args[i] if i % 2 else f.get(name, ZERO) for i, f in enumerate(whole)]
            result[name] = call("piecewise", *args) if any(args[0::2]) else ZERO
        return result
    return None


def affine_form(expr: Expr, names: Container[str]) -> LinearForm | None:
    """The cᵢ of expr = c + Σ cᵢ·nameᵢ, with c under the key None; None if there is no such form."""
    forms: dict[Expr, LinearForm] = {}
    for node in walk([expr]):
        if node.op == "sym" and node.value in names:
            forms[node] = {node.value: ONE}
        elif any(arg in forms for arg in node.args):
            form = _combine(node, [forms.get(arg) for arg in node.args])
            if form is None:
                return None
            forms[node] = form
    return forms.get(expr, {None: expr})


def linear_form(expr: Expr, names: Container[str]) -> dict[str, Expr] | None:
    """The cᵢ of expr = Σ cᵢ·nameᵢ, each free of the names; None if there is no such form.

    >>> from flowlaw.algebra import symbol, to_text
    >>> k, E, S = map(symbol, "kES")
    >>> to_text(linear_form(k * E * S, {"E"})["E"]), linear_form(k * E * S, {"E", "S"})
    ('k*S', None)
    """
    result = affine_form(expr, names)
    if result is None or result.get(None):
        return None
    return {name: part for name, part in result.items() if name is not None and part}
