"""Numeric values of expressions, over floats or NumPy arrays."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from functools import reduce
from itertools import pairwise
from typing import Any

import numpy as np

from flowlaw.algebra.expr import Expr, to_float
from flowlaw.algebra.traversal import walk

Function = Callable[..., Any]


def _piecewise(*args: Any) -> Any:
    result = args[-1] if len(args) % 2 else math.nan
    for value, condition in reversed(list(zip(args[0::2], args[1::2], strict=False))):
        result = np.where(condition, value, result)
    return result


def _chained(relation: Function) -> Function:
    return lambda *args: np.all([*np.broadcast_arrays(*(relation(*p) for p in pairwise(args)))], 0)


def _folded(operation: Function, start: Any) -> Function:
    return lambda *args: reduce(operation, args, start)


def _factorial(x: Any) -> Any:
    from scipy.special import gamma

    return gamma(x + 1)


def _reciprocal_family(name: str, of: str) -> dict[str, Function]:
    direct, inverse = getattr(np, of), getattr(np, "arc" + of)
    return {
        of: direct,
        "arc" + of: inverse,
        name: lambda x: 1 / direct(x),
        "arc" + name: lambda x: inverse(1 / x),
    }


_RECIPROCALS = {"sec": "cos", "csc": "sin", "cot": "tan"}

FUNCTIONS: dict[str, Function] = {
    "power": np.power,
    "root": lambda degree, x: np.power(x, 1 / degree),
    "log": lambda base, x: np.log(x) / np.log(base),
    "ln": np.log,
    "exp": np.exp,
    "abs": np.abs,
    "floor": np.floor,
    "ceiling": np.ceil,
    "factorial": _factorial,
    "rem": np.fmod,
    "quotient": lambda a, b: np.trunc(a / b),
    "min": _folded(np.minimum, math.inf),
    "max": _folded(np.maximum, -math.inf),
    "piecewise": _piecewise,
    "eq": _chained(np.equal),
    "neq": _chained(np.not_equal),
    "lt": _chained(np.less),
    "leq": _chained(np.less_equal),
    "gt": _chained(np.greater),
    "geq": _chained(np.greater_equal),
    "and": _folded(np.logical_and, True),
    "or": _folded(np.logical_or, False),
    "xor": _folded(np.logical_xor, False),
    "not": np.logical_not,
    "implies": lambda a, b: np.logical_or(np.logical_not(a), b),
    # flowlaw's own guard against 0/0: 1 at zero and 0 elsewhere.
    "iszero": lambda x: x == 0,
    "true": lambda: 1,
    "false": lambda: 0,
    "pi": lambda: math.pi,
    "exponentiale": lambda: math.e,
    "infinity": lambda: math.inf,
    "notanumber": lambda: math.nan,
    # The value that SBML Level 3 fixes (section 3.4.6), not today's SI value.
    "avogadro": lambda: 6.02214179e23,
    **{
        key: function
        for name, of in _RECIPROCALS.items()
        for suffix in ("", "h")
        for key, function in _reciprocal_family(name + suffix, of + suffix).items()
    },
}


def _apply(node: Expr, args: list[Any]) -> Any:
    if node.op == "add":
        return sum(args[1:], args[0])
    if node.op == "mul":
        result: Any = np.float64(to_float(node.value[0]))
        for base, own in zip(args, node.value[1], strict=True):
            factor = base if abs(own) == 1 else base ** abs(own)
            result = result * factor if own > 0 else result / factor
        return result
    if node.op == "num":
        return np.float64(to_float(node.value))
    function = FUNCTIONS.get(node.op)
    return np.float64(function(*args) if function else math.nan)


def evaluate_all(roots: Iterable[Expr], values: Mapping[str, Any], time: Any = 0.0) -> list[Any]:
    """The value of each expression. What needs a history, such as a delay, is NaN."""
    roots = list(roots)
    done: dict[Expr, Any] = {}
    with np.errstate(all="ignore"):
        for node in walk(roots):
            if node.op == "sym":
                done[node] = np.float64(values[node.value])
            elif node.op == "time":
                done[node] = np.float64(time)
            else:
                done[node] = _apply(node, [done[arg] for arg in node.args])
    return [done[root] for root in roots]


def evaluate(root: Expr, values: Mapping[str, Any], time: Any = 0.0) -> Any:
    return evaluate_all([root], values, time)[0]
