"""From expressions to libSBML's math trees."""

from __future__ import annotations

from typing import Any

import libsbml

from flowlaw.algebra import Expr, call, is_negated, number, summands, symbol
from flowlaw.algebra.evaluation import FUNCTIONS
from flowlaw.algebra.expr import over, to_float
from flowlaw.errors import UnsupportedError
from flowlaw.sbml.math_types import TYPES


def _tree(kind: int, *children: Any) -> Any:
    node = libsbml.ASTNode(kind)
    for child in children:
        node.addChild(child)
    return node


def _joined(kind: int, children: list[Any]) -> Any:
    return children[0] if len(children) == 1 else _tree(kind, *children)


def _powers(pairs: list[tuple[Expr, int]]) -> Any:
    parts = [
        to_math(b) if n == 1 else _tree(libsbml.AST_POWER, to_math(b), to_math(number(n)))
        for b, n in pairs
    ]
    return _joined(libsbml.AST_TIMES, parts)


def _literal(value: float) -> Any:
    node = libsbml.ASTNode()
    node.setValue(value)
    return node


def to_math(expr: Expr) -> Any:
    """A libSBML tree. Shared nodes are written out, so name them first."""
    if expr.op == "num":
        small = isinstance(expr.value, int) and abs(expr.value) < 2**31
        return _literal(expr.value if small else to_float(expr.value))
    if expr.op in ("infinity", "notanumber"):
        return _literal(FUNCTIONS[expr.op]())
    if expr.op == "iszero":
        return to_math(call("piecewise", 1, call("eq", expr.args[0], 0), 0))
    if expr.op == "add":
        terms = summands(expr)
        plus = [to_math(term) for term in terms if not is_negated(term)]
        minus = [to_math(-term) for term in terms if is_negated(term)]
        sides = [_joined(libsbml.AST_PLUS, side) for side in (plus, minus) if side]
        return _tree(libsbml.AST_MINUS, *sides) if minus else sides[0]
    if expr.op == "mul":
        sides = [_powers(side) for side in over(expr) if side]
        quotient = _joined(libsbml.AST_DIVIDE, sides)
        return _tree(libsbml.AST_MINUS, quotient) if is_negated(expr) else quotient
    if expr.op == "power" and expr.args[0].op == "mul" and expr.args[0].value == (1, (2,)):
        # libSBML prints (a^2)^b as a^2^b, which tools that parse that text take for a^(2^b).
        square = _tree(libsbml.AST_TIMES, *(to_math(expr.args[0].args[0]) for _ in range(2)))
        return _tree(libsbml.AST_POWER, square, to_math(expr.args[1]))
    if expr.op != "sym" and expr.op not in TYPES:
        raise UnsupportedError(
            "a law uses a function of an SBML package, which flowlaw cannot write"
        )
    node = _tree(libsbml.AST_NAME if expr.op == "sym" else TYPES[expr.op], *map(to_math, expr.args))
    if expr.op in ("sym", "time", "avogadro", "delay", "rateOf"):
        node.setName(expr.value or expr.op)
    return node


def to_lambda(arguments: list[str], body: Expr) -> Any:
    variables = [to_math(symbol(name)) for name in arguments]
    for variable in variables:
        variable.setBvar()
    return _tree(libsbml.AST_LAMBDA, *variables, to_math(body))
