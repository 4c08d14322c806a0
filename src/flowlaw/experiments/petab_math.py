"""PEtab's formulas as expressions. The `petab` package parses them, into SymPy. Import this late."""

from __future__ import annotations

from collections.abc import Callable
from fractions import Fraction
from functools import lru_cache, partial
from typing import Any

from petab.v1.math import sympify_petab

from flowlaw.algebra import TIME, ZERO, Expr, add, call, multiply, number, symbol
from flowlaw.errors import MalformedModelError, UnsupportedError


def _angle(y: Expr, x: Expr) -> Expr:
    size = call("arccos", x / call("root", 2, x**2 + y**2))
    return call(
        "piecewise",
        -size,
        call("lt", y, 0),
        size,
        call("or", call("neq", y, 0), call("lt", x, 0)),
        0,
    )


_CIRCULAR = [f"{name}{h}" for name in ("sin", "cos", "tan", "sec", "csc", "cot") for h in ("", "h")]
# MathML's name for each of SymPy's classes.
_NAMES = {
    **{name: name for name in (*_CIRCULAR, "exp", "floor", "ceiling")},
    **{f"a{name}": f"arc{name}" for name in _CIRCULAR},
    **{"Abs": "abs", "Min": "min", "Max": "max", "Pow": "power"},
    **{"And": "and", "Or": "or", "Xor": "xor", "Not": "not"},
    **{"BooleanTrue": "true", "BooleanFalse": "false"},
    **{"Equality": "eq", "Unequality": "neq", "LessThan": "leq", "GreaterThan": "geq"},
    **{"StrictLessThan": "lt", "StrictGreaterThan": "gt"},
}
_BUILDERS: dict[str, Callable[..., Expr]] = {
    **{kind: partial(call, name) for kind, name in _NAMES.items()},
    "Add": add,
    "Mul": multiply,
    "log": lambda x, *base: call("log", *base, x) if base else call("ln", x),
    "sign": lambda x: call("piecewise", 1, call("gt", x, 0), -1, call("lt", x, 0), 0),
    # SymPy brings these in as it simplifies, since it allows for complex values.
    "ITE": lambda condition, then, otherwise: call("piecewise", then, condition, otherwise),
    "re": lambda x: x,
    "im": lambda _: ZERO,
    "arg": lambda x: _angle(ZERO, x),
    "atan2": _angle,
}


def _converted(value: Any) -> Expr:
    kind = type(value).__name__
    if value.is_Symbol:
        return TIME if value.name == "time" else symbol(value.name)
    if getattr(value, "is_number", False):
        return number(Fraction(int(value.p), int(value.q)) if value.is_Rational else float(value))
    if kind == "Piecewise":
        return call("piecewise", *(_converted(part) for pair in value.args for part in pair))
    if kind not in _BUILDERS:
        raise UnsupportedError(f"a formula uses {kind}, which flowlaw cannot evaluate")
    return _BUILDERS[kind](*map(_converted, value.args))


@lru_cache(maxsize=1024)
def expression_of(formula: str | float) -> Expr:
    """Return a cell's formula, in which `time` is the clock."""
    try:
        return _converted(sympify_petab(formula))
    except (TypeError, ValueError, RecursionError) as error:
        raise MalformedModelError(f"the formula {formula} cannot be read: {error}") from error
