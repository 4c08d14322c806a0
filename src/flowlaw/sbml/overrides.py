"""Letting a runner set a parameter that a rule gives, with no need to build the model anew."""

from __future__ import annotations

import re
from collections.abc import Collection

import libsbml

from flowlaw.algebra import call, symbol
from flowlaw.edits.ids import Ids
from flowlaw.sbml.math_writing import to_math

# The value of an override that is not in use. No total is negative.
_UNUSED = -1.0


def with_overrides(sbml: str, names: Collection[str]) -> tuple[str, dict[str, str]]:
    """Return the model with a parameter that overrides the rule of each of these ids, and those ids.

    An id that has no rule needs none.
    """
    if not names:
        return sbml, {}
    document = libsbml.readSBMLFromString(sbml)
    model, overrides = document.getModel(), {}
    ids = Ids(re.findall(r'\bid="(\w+)"', sbml))
    for name in names:
        rule = model.getAssignmentRuleByVariable(name)
        if rule is None or document.getLevel() == 1:
            continue
        overrides[name] = ids.fresh(f"{name}_override")
        parameter, override = model.createParameter(), symbol(overrides[name])
        parameter.setId(overrides[name])
        parameter.setValue(_UNUSED)
        parameter.setConstant(True)
        choice = libsbml.ASTNode(libsbml.AST_FUNCTION_PIECEWISE)
        for part in (to_math(override), to_math(call("geq", override, 0)), rule.getMath()):
            choice.addChild(part.deepCopy())
        rule.setMath(choice)
    return libsbml.writeSBMLToString(document) if overrides else sbml, overrides
