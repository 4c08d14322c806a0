"""Writing a model in molecules, and the copy of it that an ensemble runs."""

from __future__ import annotations

import math
from collections import Counter
from typing import Any

import libsbml

from flowlaw.algebra import Expr, number
from flowlaw.edits.edit import NewParameter, NewReaction
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.network.network import Network
from flowlaw.network.units import Unit
from flowlaw.noise.molecules import Counting, species_read
from flowlaw.noise.one_way import Sides
from flowlaw.sbml.building import Builder, remove_where, require
from flowlaw.sbml.copies import text_of
from flowlaw.sbml.math_writing import to_math
from flowlaw.sbml.reader import local_parameters
from flowlaw.sbml.source import Source
from flowlaw.sbml.units import Units

# Before this level and version, units that do not add up make a file invalid.
_OLDEST_WRITTEN = (2, 4)
_ITEM = Unit(1.0, (("item", 1.0),))


def substance_units(source: Source) -> dict[str, Unit | None]:
    """Return each species' unit of substance, where the file itself declares one."""
    model = source.document.getModel()
    units, declared = Units(model), dict[str, Unit | None]()
    is_built_in = model.getLevel() < 3 and model.getUnitDefinition("substance") is None
    for species in model.getListOfSpecies():
        name = species.getSubstanceUnits()
        if is_built_in and name in ("", "substance"):
            declared[species.getId()] = None
        else:
            declared[species.getId()] = units.named(name) if name else units.default("substance")
    return declared


def declares_items(source: Source) -> bool:
    """Return whether the file says that every species is counted in molecules."""
    units = list(substance_units(source).values())
    return bool(units) and all(unit is not None and unit.matches(_ITEM) for unit in units)


def listed_sides(source: Source) -> dict[str, Sides]:
    """Return how many of each species every reaction lists on each side."""
    network, sides = source.network, {}
    for element in source.document.getModel().getListOfReactions():
        reaction = network.reactions.get(element.getId())
        if reaction is None:
            continue
        net = {name: network.value(count) for name, count in reaction.changes.items()}
        listed = []
        for references in (element.getListOfReactants(), element.getListOfProducts()):
            counts = Counter[str]()
            for reference in references:
                given = network.initial_values.get(reference.getId(), reference.getStoichiometry())
                counts[reference.getSpecies()] += int(given) if 1 <= given < math.inf else 1
            listed.append(counts)
        for name, change in net.items():
            side = listed[1] if change > 0 else listed[0]
            side[name] = max(side[name], int(abs(change)) if math.isfinite(change) else 0)
        sides[reaction.id] = Sides(*listed)
    return sides


def _set_math(element: Any, expr: Expr | None) -> None:
    if expr is not None:
        require(element.setMath(to_math(expr)), f"write a {element.getElementName()} in molecules")


def _declare_items(model: Any, counts: dict[str, float]) -> None:
    if model.getLevel() > 2:
        require(model.setSubstanceUnits("item"), "count substance in items")
        require(model.setExtentUnits("item"), "count reactions in items")
    else:
        definition = model.getUnitDefinition("substance") or model.createUnitDefinition()
        definition.setId("substance")
        definition.unsetName()
        definition.getListOfUnits().clear()
        definition.createUnit().setKind(libsbml.UNIT_KIND_ITEM)
    for species in model.getListOfSpecies():
        species.unsetSubstanceUnits()
        species.setHasOnlySubstanceUnits(True)
        species.unsetInitialConcentration()
        if species.getId() in counts:
            species.setInitialAmount(float(counts[species.getId()]))
        else:
            species.unsetInitialAmount()


def _write_reactions(builder: Builder, network: Network, plan: Counting) -> None:
    for element in list(builder.model.getListOfReactions()):
        name, law = element.getId(), element.getKineticLaw()
        local_parameters(law).clear()
        _set_math(law, plan.laws.get(name))
        element.setReversible(name in plan.net)
        if name in plan.backward:
            new, rate = plan.backward[name]
            changes = network.reactions[name].changes
            counts = {species: network.value(count) for species, count in changes.items()}
            made = {species: number(n) for species, n in counts.items() if n > 0}
            used = {species: number(-n) for species, n in counts.items() if n < 0}
            read = tuple(n for n in species_read(network, rate) if n not in counts)
            title = f"{element.getName()} (backward)" if element.getName() else ""
            builder.reaction(NewReaction(new, title, made, used, read, rate, False))


def _write_other_math(model: Any, plan: Counting) -> None:
    for name, rule in plan.rules.items():
        _set_math(model.getRuleByVariable(name), rule)
    for name, start in plan.initial_assignments.items():
        _set_math(model.getInitialAssignmentBySymbol(name), start)
    gone = {name for name, start in plan.initial_assignments.items() if start is None}
    remove_where(model.getListOfInitialAssignments(), lambda each: each.getSymbol() in gone)
    for position, event in plan.events.items():
        element = model.getEvent(position)
        _set_math(element.getTrigger(), event.trigger)
        _set_math(element.getDelay(), event.delay)
        _set_math(element.getPriority(), event.priority)
        for name, value in event.assignments.items():
            _set_math(element.getEventAssignment(name), value)
    constraints = [each for each in model.getListOfConstraints() if each.isSetMath()]
    for position, constraint in plan.constraints.items():
        _set_math(constraints[position], constraint)


def in_molecules(source: Source, plan: Counting) -> str:
    """Return the text of the model with the conversion carried out."""
    document, network = source.document.clone(), source.network
    is_old = (document.getLevel(), document.getVersion()) < _OLDEST_WRITTEN
    if is_old and not document.setLevelAndVersion(*_OLDEST_WRITTEN, False):
        raise UnsupportedError("libSBML cannot convert the model to Level 2 Version 4")
    model = document.getModel()
    builder = Builder(model, Ids(network.taken_ids))
    _declare_items(model, plan.counts)
    for name, new in plan.renamed.items():
        local = network.parameters[name]
        builder.parameter(NewParameter(new, local.value, local.unit, local.name))
    _write_reactions(builder, network, plan)
    _write_other_math(model, plan)
    return text_of(document, source)


def with_event_counter(source: Source, ticks: float) -> tuple[str, str]:
    """Return a copy in which a new species counts the reactions that fire, and that species' id.

    libRoadRunner looks at the clock only when a reaction fires. With `ticks`, one more reaction
    fires at that rate and changes nothing.
    """
    document, ids = source.document.clone(), Ids(source.network.taken_ids)
    model, counter = document.getModel(), ids.fresh("events")
    builder = Builder(model, ids)
    species = model.createSpecies()
    species.setId(counter)
    species.setCompartment(model.getCompartment(0).getId())
    species.setInitialAmount(0.0)
    species.setHasOnlySubstanceUnits(True)
    species.setBoundaryCondition(False)
    species.setConstant(False)
    one = {counter: number(1)}
    for reaction in model.getListOfReactions():
        builder.sides(reaction, {}, one)
    if ticks:
        builder.reaction(NewReaction(ids.fresh("tick"), "", one, one, (), number(ticks), False))
    return libsbml.writeSBMLToString(document), counter
