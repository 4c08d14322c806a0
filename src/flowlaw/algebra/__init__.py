"""One immutable expression graph with shared nodes."""

from flowlaw.algebra.calculus import differentiate, partial_derivatives
from flowlaw.algebra.evaluation import evaluate, evaluate_all
from flowlaw.algebra.expr import (
    ONE,
    TIME,
    ZERO,
    Expr,
    add,
    call,
    common_factor,
    factors,
    grouped,
    is_negated,
    multiply,
    number,
    product,
    summands,
    symbol,
)
from flowlaw.algebra.linear import linear_form
from flowlaw.algebra.sharing import name_shared
from flowlaw.algebra.text import to_latex, to_mathml, to_text
from flowlaw.algebra.traversal import substitute, substitute_all, symbols, walk, written_size

__all__ = [
    "ONE",
    "TIME",
    "ZERO",
    "Expr",
    "add",
    "call",
    "common_factor",
    "differentiate",
    "evaluate",
    "evaluate_all",
    "factors",
    "grouped",
    "is_negated",
    "linear_form",
    "multiply",
    "name_shared",
    "number",
    "partial_derivatives",
    "product",
    "substitute",
    "substitute_all",
    "summands",
    "symbol",
    "symbols",
    "to_latex",
    "to_mathml",
    "to_text",
    "walk",
    "written_size",
]
