"""Copies of a model with other values, for simulation or as input."""

from __future__ import annotations

from collections.abc import Mapping

import libsbml

from flowlaw.sbml.building import remove_where, scale_math, set_initial_values
from flowlaw.sbml.source import Source

_SPEED_UP = 10**6


def with_values(source: Source, values: Mapping[str, float]) -> str:
    """The model with these species, parameters and compartments set to start at other values."""
    document = source.document.clone()
    model = document.getModel()
    remove_where(
        model.getListOfInitialAssignments(), lambda assignment: assignment.getSymbol() in values
    )
    set_initial_values(model, values, source.network)
    for name, value in values.items():
        if model.getParameter(name) is not None:
            model.getParameter(name).setValue(value)
        elif model.getCompartment(name) is not None:
            model.getCompartment(name).setSize(value)
    return libsbml.writeSBMLToString(document)


def sped_up(sbml: str) -> str:
    """A stand-in that libRoadRunner will run, as it refuses `fast="true"`."""
    document = libsbml.readSBMLFromString(sbml)
    for reaction in document.getModel().getListOfReactions():
        law = reaction.getKineticLaw()
        if reaction.isSetFast() and reaction.getFast() and law is not None and law.isSetMath():
            scale_math(law, _SPEED_UP)
            reaction.setFast(False)
    return libsbml.writeSBMLToString(document)
