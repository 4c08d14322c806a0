"""Units in SBML up to Level 2 Version 3, where units that differ are an error and not a warning."""

from __future__ import annotations

from collections.abc import Collection
from typing import Any

import libsbml

from flowlaw.sbml.building import scale_math

_CATEGORIES_LEFT_OUT = (
    libsbml.LIBSBML_CAT_MODELING_PRACTICE,
    libsbml.LIBSBML_CAT_OVERDETERMINED_MODEL,
)


def checks_units(document: Any) -> bool:
    return (document.getLevel(), document.getVersion()) < (2, 4)


def hide_units(model: Any, names: Collection[str]) -> None:
    """Leave the units of these rules and laws undeclared, which a bare factor of 1 does."""
    for rule in model.getListOfRules():
        if rule.getVariable() in names:
            scale_math(rule, 1)
    for reaction in model.getListOfReactions():
        if reaction.getId() in names:
            scale_math(reaction.getKineticLaw(), 1)


def _errors(document: Any) -> set[int]:
    copy = libsbml.readSBMLFromString(libsbml.writeSBMLToString(document))
    for category in _CATEGORIES_LEFT_OUT:
        copy.setConsistencyChecks(category, False)
    copy.checkConsistency()
    found = map(copy.getError, range(copy.getNumErrors()))
    return {error.getErrorId() for error in found if error.isError() or error.isFatal()}


def with_valid_units(document: Any, original: Any, names: Collection[str]) -> tuple[Any, list[str]]:
    """Return a lean document with no error that the original lacks, and warnings.

    `names` are its new rules and laws. A later version is tried before any factor of 1.
    """
    if not checks_units(document) or not (errors := _errors(document)):
        return document, []
    known = _errors(original)
    if errors <= known:
        return document, []
    later = document.clone()
    if later.setLevelAndVersion(2, 4, False) and _errors(later) <= known:
        return later, ["the output is Level 2 Version 4, since earlier versions refuse its units"]
    hide_units(document.getModel(), names)
    return document, []
