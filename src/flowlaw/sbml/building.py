"""Changing a libSBML model of any level, with every return code checked."""

from __future__ import annotations

from collections.abc import Callable, Iterable, Mapping
from typing import Any

import libsbml

from flowlaw.algebra import Expr, number
from flowlaw.algebra.expr import to_float
from flowlaw.edits.edit import NewLaw, NewParameter, NewReaction, NewSpecies
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.sbml.math_writing import to_math
from flowlaw.sbml.units import Units


def require(code: int, action: str) -> None:
    if code != libsbml.LIBSBML_OPERATION_SUCCESS:
        raise UnsupportedError(
            f"libSBML refused to {action}: {libsbml.OperationReturnValue_toString(code)}"
        )


def remove_where(listed: Any, is_gone: Callable[[Any], bool]) -> int:
    """By position, since libSBML searches the whole list for each id."""
    positions = [i for i, element in enumerate(listed) if is_gone(element)]
    for position in reversed(positions):
        listed.remove(position)
    return len(positions)


class Builder:
    def __init__(
        self, model: Any, ids: Ids, is_fixed: Callable[[Expr], bool] = lambda _: True
    ) -> None:
        self.model, self.level = model, model.getLevel()
        self._ids, self._is_fixed, self._units = ids, is_fixed, Units(model)
        # The ids and values that the first new stoichiometry to read them takes over.
        self.stoichiometries: dict[str, float] = {}

    def _identify(self, element: Any, identifier: str, name: str) -> None:
        require(element.setId(identifier), f"take the id {identifier}")
        if name and self.level > 1:
            element.setName(name)

    def parameter(self, new: NewParameter) -> Any:
        element = self.model.createParameter()
        self._identify(element, new.id, new.name)
        if new.value is not None or self.level == 1:
            element.setValue(new.value or 0.0)
        if self.level > 1:
            element.setConstant(new.constant)
        unit = self._units.id_for(new.unit)
        if unit is not None:
            require(element.setUnits(unit), f"give {new.id} the unit {unit}")
        return element

    def compartment(self, name: str, size: float) -> None:
        element = self.model.createCompartment()
        self._identify(element, name, "")
        element.setSize(size)
        element.setConstant(True)
        if self.level > 2:
            element.setSpatialDimensions(3)

    def species(self, new: NewSpecies) -> None:
        like, element = self.model.getSpecies(new.like), self.model.createSpecies()
        self._identify(element, new.id, new.name)
        element.setCompartment(new.compartment or like.getCompartment())
        # Zero is either, so it keeps the attribute that an experiment may point at.
        has_value = like.isSetInitialAmount() or like.isSetInitialConcentration()
        is_amount = like.isSetInitialAmount() if has_value and not new.value else new.is_amount
        (element.setInitialAmount if is_amount else element.setInitialConcentration)(new.value)
        element.setHasOnlySubstanceUnits(
            like.getHasOnlySubstanceUnits() and not new.is_concentration
        )
        element.setBoundaryCondition(False)
        element.setConstant(False)
        if like.isSetSubstanceUnits():
            element.setSubstanceUnits(like.getSubstanceUnits())
        if like.isSetSpatialSizeUnits():
            element.setSpatialSizeUnits(like.getSpatialSizeUnits())
        if like.isSetConversionFactor():
            element.setConversionFactor(like.getConversionFactor())

    def rule(self, variable: str, expr: Expr) -> None:
        rule = self.model.createAssignmentRule()
        require(rule.setVariable(variable), f"make a rule for {variable}")
        require(rule.setMath(to_math(expr)), f"write the rule for {variable}")

    def initial_assignment(self, name: str, expr: Expr) -> None:
        assignment = self.model.createInitialAssignment()
        require(assignment.setSymbol(name), f"make an initial assignment to {name}")
        require(assignment.setMath(to_math(expr)), f"write the initial assignment to {name}")

    def _reference(self, reference: Any, reaction: str, species: str, count: Expr) -> None:
        reference.setSpecies(species)
        if self.level > 2:
            reference.setConstant(self._is_fixed(count))
        if count.op == "num":
            reference.setStoichiometry(to_float(count.value))
        elif count.op == "sym" and count.value in self.stoichiometries:
            self._identify(reference, count.value, "")
            reference.setStoichiometry(self.stoichiometries.pop(count.value))
        elif self.level == 2:
            require(
                reference.createStoichiometryMath().setMath(to_math(count)), "write a stoichiometry"
            )
        else:
            name = self._ids.fresh(f"{reaction}_{species}")
            self._identify(reference, name, "")
            (self.initial_assignment if self._is_fixed(count) else self.rule)(name, count)

    def sides(self, reaction: Any, reactants: Changes, products: Changes) -> None:
        for create, side in (
            (reaction.createReactant, reactants),
            (reaction.createProduct, products),
        ):
            for species, count in side.items():
                self._reference(create(), reaction.getId(), species, count)

    def modifiers(self, reaction: Any, species: Iterable[str]) -> None:
        for name in species if self.level > 1 else ():
            reaction.createModifier().setSpecies(name)

    def law(self, reaction: str, new: NewLaw) -> None:
        element = self.model.getReaction(reaction)
        element.unsetKineticLaw()
        require(
            element.createKineticLaw().setMath(to_math(new.rate)), f"write the law of {reaction}"
        )
        element.setReversible(new.reversible)
        if element.isSetFast():
            element.setFast(False)
        remove_where(
            element.getListOfModifiers(),
            lambda m: m.getSpecies() not in new.species_read and not m.isSetId(),
        )
        sides = (
            element.getListOfReactants(),
            element.getListOfProducts(),
            element.getListOfModifiers(),
        )
        listed = {reference.getSpecies() for side in sides for reference in side}
        self.modifiers(element, [name for name in new.species_read if name not in listed])

    def reaction(self, new: NewReaction) -> None:
        element = self.model.createReaction()
        self._identify(element, new.id, new.name)
        element.setReversible(new.reversible)
        if (self.level, self.model.getVersion()) == (3, 1):
            element.setFast(False)
        self.sides(element, new.reactants, new.products)
        self.modifiers(element, new.modifiers)
        require(element.createKineticLaw().setMath(to_math(new.rate)), f"write the law of {new.id}")


def set_initial_values(model: Any, values: Mapping[str, float], network: Network) -> None:
    for element in model.getListOfSpecies():
        if element.getId() in values:
            species, value = network.species[element.getId()], values[element.getId()]
            if species.is_amount or model.getLevel() == 1:
                element.setInitialAmount(value * network.value(species.size))
            else:
                element.setInitialConcentration(value)


def scale_math(element: Any, factor: int) -> None:
    product = libsbml.ASTNode(libsbml.AST_TIMES)
    product.addChild(to_math(number(factor)))
    product.addChild(element.getMath().deepCopy())
    require(element.setMath(product), f"multiply a formula by {factor}")
