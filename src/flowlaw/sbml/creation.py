"""New SBML documents: a built model, and a library of functions."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from typing import Any

import libsbml

from flowlaw.algebra import TIME, ZERO, Expr, number, substitute, symbol, walk
from flowlaw.edits.edit import NewModel, NewParameter
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.network.elements import SBO_REACTION_RATE
from flowlaw.sbml.building import Builder, require
from flowlaw.sbml.math_writing import to_lambda, to_math
from flowlaw.sbml.notes import add_note
from flowlaw.sbml.swig import reclaim_types


def _document(identifier: str) -> Any:
    reclaim_types()
    document = libsbml.SBMLDocument(3, 2)
    require(document.createModel().setId(identifier), f"take the id {identifier}")
    return document


def model_sbml(new: NewModel) -> str:
    document = _document(new.id)
    model = document.getModel()
    if new.name:
        model.setName(new.name)
    if new.notes:
        add_note(model, new.notes)
    compartment = model.createCompartment()
    compartment.setId(new.compartment)
    compartment.setSize(new.volume)
    compartment.setSpatialDimensions(3)
    compartment.setConstant(True)
    for name, concentration in new.concentrations.items():
        species = model.createSpecies()
        require(species.setId(name), f"take the id {name}")
        species.setCompartment(new.compartment)
        species.setInitialConcentration(concentration)
        species.setHasOnlySubstanceUnits(False)
        species.setBoundaryCondition(name in new.held_constant)
        species.setConstant(False)
    builder = Builder(model, Ids(()))
    for parameter in new.parameters:
        builder.parameter(parameter)
    for reaction in new.reactions:
        builder.reaction(reaction)
    for name, (forward, backward) in new.net_rates.items():
        builder.parameter(NewParameter(name, constant=False)).setSBOTerm(SBO_REACTION_RATE)
        builder.rule(name, symbol(forward) - symbol(backward))
    return libsbml.writeSBMLToString(document)


def function_library(
    functions: Mapping[str, tuple[Sequence[str], Expr]],
    calls: Mapping[str, Mapping[str, float]] | None = None,
) -> str:
    """A function definition for each id, from its arguments and body, and a rule for each call."""
    document = _document(Ids(functions).fresh("rate_laws"))
    builder, rules = Builder(document.getModel(), Ids(())), Ids(functions)
    for name, values in (calls or {}).items():
        call = libsbml.ASTNode(libsbml.AST_FUNCTION)
        call.setName(name)
        for value in values.values():
            call.addChild(to_math(number(value)))
        variable = rules.fresh(f"{name}_rate")
        builder.parameter(NewParameter(variable, constant=False))
        builder.rule(variable, ZERO)
        require(document.getModel().getRule(variable).setMath(call), f"call the function {name}")
    for name, (arguments, body) in functions.items():
        if TIME in walk([body]):
            raise UnsupportedError(
                f"{name} reads the time, which an SBML function may not; use `embed`"
            )
        ids = Ids(argument for argument in arguments if "." not in argument)
        names = {a: ids.fresh(a.replace(".", "_")) if "." in a else a for a in arguments}
        definition = document.getModel().createFunctionDefinition()
        definition.setId(name)
        renamed = substitute(body, {old: symbol(new) for old, new in names.items()})
        require(
            definition.setMath(to_lambda(list(names.values()), renamed)),
            f"write the function {name}",
        )
    return libsbml.writeSBMLToString(document)
