"""Copies of a model as text: faithful to it, with other values, or sped up for simulation."""

from __future__ import annotations

from collections.abc import Mapping
from typing import Any
from xml.parsers import expat

import libsbml

from flowlaw.errors import MalformedModelError, UnsupportedError
from flowlaw.sbml.building import remove_where, scale_math, set_initial_values
from flowlaw.sbml.digits import with_all_digits
from flowlaw.sbml.reader import local_parameters
from flowlaw.sbml.source import Source, parse
from flowlaw.sbml.splicing import with_annotations

_SPEED_UP = 10**6


def text_of(document: Any, source: Source, reduction: str = "") -> str:
    """Return an edited document's text, with the RDF and the digits of its source. It reads back."""
    try:
        text = with_annotations(libsbml.writeSBMLToString(document), source.sbml, reduction)
        text = with_all_digits(text, source.sbml)
        parse(text)
    except (MalformedModelError, expat.ExpatError) as error:
        raise UnsupportedError(
            f"the edited model would not read back, so none was made: {error}"
        ) from error
    return text


def with_values(source: Source, values: Mapping[str, float]) -> str:
    """The model with these ids set to start at other values. An assignment to one of them goes."""
    document, network = source.document.clone(), source.network
    model = document.getModel()
    remove_where(model.getListOfInitialAssignments(), lambda each: each.getSymbol() in values)
    remove_where(
        model.getListOfRules(), lambda rule: rule.isAssignment() and rule.getVariable() in values
    )
    set_initial_values(model, values, network.with_settings(values))
    for name in network.parameters.keys() & values.keys():
        parameter = network.parameters[name]
        if parameter.role == "local":
            law = model.getReaction(parameter.reaction).getKineticLaw()
            local_parameters(law).get(parameter.local_id).setValue(values[name])
        elif parameter.role == "stoichiometry":
            model.getSpeciesReference(name).setStoichiometry(values[name])
        elif parameter.role == "compartment":
            model.getCompartment(name).setSize(values[name])
        else:
            model.getParameter(name).setValue(values[name])
    exact = "".join(
        f'<set id="{name}" value="{abs(float(value))!r}"/>' for name, value in values.items()
    )
    return with_all_digits(text_of(document, source), exact)


def sped_up(sbml: str) -> str:
    """A stand-in that libRoadRunner will run, as it refuses `fast="true"`."""
    document = libsbml.readSBMLFromString(sbml)
    for reaction in document.getModel().getListOfReactions():
        law = reaction.getKineticLaw()
        if reaction.isSetFast() and reaction.getFast() and law is not None and law.isSetMath():
            scale_math(law, _SPEED_UP)
            reaction.setFast(False)
    return libsbml.writeSBMLToString(document)
