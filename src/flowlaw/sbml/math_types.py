"""libSBML's type of node for each of our operations."""

from __future__ import annotations

import libsbml

from flowlaw.algebra.evaluation import FUNCTIONS

_SPECIAL_TYPES = {
    "pi": libsbml.AST_CONSTANT_PI,
    "exponentiale": libsbml.AST_CONSTANT_E,
    "true": libsbml.AST_CONSTANT_TRUE,
    "false": libsbml.AST_CONSTANT_FALSE,
    "avogadro": libsbml.AST_NAME_AVOGADRO,
    "time": libsbml.AST_NAME_TIME,
    "delay": libsbml.AST_FUNCTION_DELAY,
    "rateOf": libsbml.AST_FUNCTION_RATE_OF,
}
TYPES: dict[str, int] = _SPECIAL_TYPES | {
    op: getattr(libsbml, constant)
    for op in FUNCTIONS
    for family in ("FUNCTION", "LOGICAL", "RELATIONAL")
    if hasattr(libsbml, constant := f"AST_{family}_{op.upper()}")
}
