"""From libSBML's math trees to expressions."""

from __future__ import annotations

import graphlib
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

import libsbml

from flowlaw import limits
from flowlaw.algebra import TIME, Expr, add, call, multiply, number, substitute, symbol
from flowlaw.errors import LimitError, MalformedModelError
from flowlaw.sbml.math_types import TYPES
from flowlaw.sbml.swig import reclaim_types

_OPS = {kind: op for op, kind in TYPES.items()} | {libsbml.AST_POWER: "power"}

_ANY_NUMBER = range(10**9)
_ARITY = {
    **dict.fromkeys(["pi", "exponentiale", "true", "false", "avogadro", "time"], range(1)),
    **dict.fromkeys(
        ["power", "root", "log", "rem", "quotient", "implies", "delay", "neq"], range(2, 3)
    ),
    **dict.fromkeys(["min", "max", "and", "or", "xor", "piecewise"], _ANY_NUMBER),
    **dict.fromkeys(["eq", "lt", "leq", "gt", "geq"], _ANY_NUMBER),
}


@dataclass(frozen=True)
class _Function:
    arguments: list[str]
    body: Expr
    size: int


def _operands(node: Any) -> list[Any]:
    """The children, with libSBML's nesting of a long sum or product undone."""
    kind, later = node.getType(), list[Any]()
    while True:
        children = [node.getChild(i) for i in range(node.getNumChildren())]
        if (
            kind not in (libsbml.AST_PLUS, libsbml.AST_TIMES)
            or not children
            or children[0].getType() != kind
        ):
            return children + later[::-1]
        later.extend(reversed(children[1:]))
        node = children[0]


def _postorder(root: Any) -> Iterator[tuple[Any, int]]:
    stack: list[tuple[Any, int | None]] = [(root, None)]
    while stack:
        node, count = stack.pop()
        if count is not None:
            yield node, count
        else:
            operands = _operands(node)
            stack.append((node, len(operands)))
            stack.extend((operand, None) for operand in reversed(operands))


def _number(node: Any) -> Expr:
    if node.isInteger():
        return number(node.getInteger())
    if node.isRational() and node.getDenominator():
        return number(Fraction(node.getNumerator(), node.getDenominator()))
    return number(node.getReal())


class MathReader:
    """Reads the math of one model, with its function definitions expanded."""

    def __init__(self, model: Any) -> None:
        self._definitions = {f.getId(): f for f in model.getListOfFunctionDefinitions()}
        self._functions: dict[str, _Function] = {}
        for name in self._callees_first():
            definition = self._definitions[name]
            arguments = [
                definition.getArgument(i).getName() for i in range(definition.getNumArguments())
            ]
            # Arguments get names that no model id has, in case the body also reads the model.
            scope = {argument: f"({i})" for i, argument in enumerate(arguments)}
            if definition.getBody() is not None:
                body, size = self._read(definition.getBody(), f"function {name}", scope)
                self._functions[name] = _Function(list(scope.values()), body, size)

    def _callees_first(self) -> list[str]:
        calls = {
            name: [
                node.getName()
                for node, _ in (_postorder(f.getBody()) if f.getBody() is not None else ())
                if node.getType() == libsbml.AST_FUNCTION and node.getName() in self._definitions
            ]
            for name, f in self._definitions.items()
        }
        try:
            return list(graphlib.TopologicalSorter(calls).static_order())
        except graphlib.CycleError as error:
            cycle = error.args[1]
            raise MalformedModelError(
                f"function {cycle[0]} calls itself ({' → '.join(cycle[:12])})"
            ) from error

    def read(self, math: Any, place: str, scope: Mapping[str, str] | None = None) -> Expr:
        """`scope` renames local parameters, and `place` is for messages."""
        return self._read(math, place, scope or {})[0]

    def _read(self, math: Any, place: str, scope: Mapping[str, str]) -> tuple[Expr, int]:
        values: list[Expr] = []
        size = 0
        for node, count in _postorder(math):
            args = values[len(values) - count :]
            del values[len(values) - count :]
            kind = node.getType()
            size += 1
            if kind == libsbml.AST_NAME:
                values.append(symbol(scope.get(node.getName(), node.getName())))
            elif kind == libsbml.AST_FUNCTION:
                function = self._function(node.getName(), count, place)
                size += function.size
                if size > limits.EXPANDED_NODES:
                    raise LimitError(
                        f"{place} expands to more than the limit of {limits.EXPANDED_NODES:,} terms"
                    )
                values.append(
                    substitute(function.body, dict(zip(function.arguments, args, strict=True)))
                )
            else:
                values.append(_operation(node, kind, args, place))
        return values[0], size

    def _function(self, name: str, count: int, place: str) -> _Function:
        if name not in self._definitions:
            raise MalformedModelError(f"{place} calls {name}, which the model does not define")
        # Level 3 Version 2 allows a function with no body. Its value is undefined.
        function = self._functions.get(name) or _Function(
            [f"({i})" for i in range(count)], call("notanumber"), 1
        )
        if len(function.arguments) != count:
            raise MalformedModelError(
                f"{place} calls {name} with {count} arguments, but it takes {len(function.arguments)}"
            )
        return function


def read_mathml(text: str) -> Expr:
    """Return the expression of a `<math>` element that stands outside any model."""
    reclaim_types()
    math, document = libsbml.readMathMLFromString(text), libsbml.SBMLDocument(3, 2)
    if math is None:
        raise MalformedModelError("a formula is not valid MathML")
    return MathReader(document.createModel()).read(math, "a formula")


def _operation(node: Any, kind: int, args: list[Expr], place: str) -> Expr:
    if node.isNumber():
        return _number(node)
    if kind == libsbml.AST_PLUS:
        return add(*args)
    if kind == libsbml.AST_TIMES:
        return multiply(*args)
    if kind == libsbml.AST_MINUS and len(args) in (1, 2):
        return args[0] - args[1] if len(args) == 2 else -args[0]
    if kind == libsbml.AST_DIVIDE and len(args) == 2:
        return args[0] / args[1]
    op = _OPS.get(kind)
    if op in ("root", "log") and len(args) == 1:
        args = [number(2 if op == "root" else 10), *args]
    if op is not None and len(args) in _ARITY.get(op, range(1, 2)):
        return TIME if op == "time" else call(op, *args)
    if op is None and kind > libsbml.AST_END_OF_CORE and kind != libsbml.AST_UNKNOWN:
        # A package's function, such as a random draw: kept apart from all that we can work with.
        return call("unsupported", TIME, *args)
    name = node.getName() or node.getOperatorName() or "an unknown operator"
    raise MalformedModelError(f"{place} has malformed math: {name} with {len(args)} operands")
