"""Carrying out an edit on a copy of the input document. What the edit does not touch stays."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from typing import Any

import libsbml

from flowlaw.algebra import TIME, call, symbols, walk
from flowlaw.algebra.definitions import in_order
from flowlaw.edits.edit import Edit
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.network.network import Network
from flowlaw.sbml.annotation import Annotation, annotation_xml
from flowlaw.sbml.building import Builder, remove_where, require, scale_math, set_initial_values
from flowlaw.sbml.copies import text_of
from flowlaw.sbml.math_writing import to_math
from flowlaw.sbml.notes import add_note
from flowlaw.sbml.packages import ids_within, mend_packages
from flowlaw.sbml.reader import local_parameters
from flowlaw.sbml.source import Source

_LEVEL_ONE_OPS = {"num", "sym", "add", "mul", "power", "exp", "ln"}


def _fits_level_one(edit: Edit) -> bool:
    rates = [reaction.rate for reaction in edit.reactions] + [
        law.rate for law in edit.laws.values()
    ]
    counts = [
        count for r in edit.reactions for count in (*r.reactants.values(), *r.products.values())
    ]
    return (
        all(node.op in _LEVEL_ONE_OPS for node in walk([*rates, *edit.rules.values()]))
        and all(reaction.reactants and reaction.products for reaction in edit.reactions)
        and all(isinstance(count.value, int) for count in counts)
        and bool(rates)
        and not edit.species
    )


def _remove(model: Any, edit: Edit) -> list[str]:
    gone: set[str] = set()

    def goes(names: set[str], element: Any) -> bool:
        if element.getId() in names:
            gone.update(ids_within(element))
        return element.getId() in names

    remove_where(
        model.getListOfReactions(), lambda reaction: goes(edit.removed_reactions, reaction)
    )
    remove_where(model.getListOfSpecies(), lambda species: goes(edit.removed_species, species))
    remove_where(model.getListOfParameters(), lambda each: goes(edit.removed_parameters, each))
    remove_where(model.getListOfRules(), lambda rule: rule.getVariable() in edit.removed_parameters)
    for name in edit.rewired:
        reaction = model.getReaction(name)
        for reference in (*reaction.getListOfReactants(), *reaction.getListOfProducts()):
            gone.update(ids_within(reference))
    remove_where(
        model.getListOfInitialAssignments(),
        lambda assignment: assignment.getSymbol() in edit.unassigned,
    )
    return mend_packages(model, gone)


def _listed(*lists: Any) -> set[str]:
    return {reference.getSpecies() for references in lists for reference in references}


def _mend_kept_reactions(builder: Builder, edit: Edit, network: Network) -> None:
    """Let reactions change the totals in place of what rules now give, and list that as a modifier."""
    ruled = {name for name in edit.rules if name in network.species} | edit.removed_species
    for reaction in builder.model.getListOfReactions():
        sides = (reaction.getListOfReactants(), reaction.getListOfProducts())
        modifiers, before = reaction.getListOfModifiers(), _listed(*sides)
        if reaction.getId() in edit.rewired:
            for side in sides:
                side.clear()
            builder.sides(reaction, *edit.rewired[reaction.getId()])
        elif not before.isdisjoint(ruled):
            for reference in (*sides[0], *sides[1]):
                reference.setSpecies(
                    edit.redirected.get(reference.getSpecies(), reference.getSpecies())
                )
            for side in sides:
                remove_where(side, lambda reference: reference.getSpecies() in ruled)
        if edit.removed_species:
            remove_where(
                modifiers, lambda reference: reference.getSpecies() in edit.removed_species
            )
        if not before.isdisjoint(ruled):
            lost = before - _listed(*sides, modifiers) - edit.removed_species
            builder.modifiers(reaction, network.species_among(lost))
        for old, new in edit.globalised.get(reaction.getId(), {}).items():
            law = reaction.getKineticLaw()
            local_parameters(law).remove(old)
            math = law.getMath().deepCopy()
            math.renameSIdRefs(old, new)
            require(law.setMath(math), f"rename {old} in {reaction.getId()}")


def _mend_events(model: Any, edit: Edit) -> None:
    for (position, old), (new, value) in edit.event_assignments.items():
        assignment = model.getEvent(position).getEventAssignment(old)
        require(assignment.setVariable(new), f"let an event set {new}")
        require(assignment.setMath(to_math(value)), f"write an event's assignment to {new}")
    for position in edit.postponed_events:
        trigger, both = (
            model.getEvent(position).getTrigger(),
            libsbml.ASTNode(libsbml.AST_LOGICAL_AND),
        )
        both.addChild(trigger.getMath().deepCopy())
        both.addChild(to_math(call("gt", TIME, 0)))
        require(trigger.setMath(both), "write an event's trigger")


def _hide_doubtful_units(model: Any, edit: Edit) -> None:
    """Up to Level 2 Version 3, units that differ are an error. A bare 1 leaves them undeclared."""
    for rule in model.getListOfRules():
        if rule.getVariable() in edit.doubtful_units:
            scale_math(rule, 1)
    for reaction in model.getListOfReactions():
        if reaction.getId() in edit.doubtful_units:
            scale_math(reaction.getKineticLaw(), 1)


def _order_rules(model: Any, edit: Edit, network: Network) -> None:
    """Up to Level 2 Version 1, a rule may read only what earlier rules have set."""
    position = {name: i for i, name in enumerate(in_order(network.rules | edit.rules))}
    listed = model.getListOfRules()
    rules = [listed.remove(0) for _ in range(len(listed))]
    for rule in sorted(
        rules,
        key=lambda r: (
            position[r.getVariable()]
            if r.isAssignment() and r.getVariable() in position
            else len(position)
        ),
    ):
        require(listed.append(rule), "reorder the rules")


def _apply(source: Source, edit: Edit) -> tuple[Any, list[str]]:
    """The edited document, and warnings."""
    network, document, warnings = source.network, source.document.clone(), []
    if document.getLevel() == 1 and not _fits_level_one(edit):
        if not document.setLevelAndVersion(2, 1, False):
            raise UnsupportedError(
                "the laws cannot be written in SBML Level 1, and libSBML cannot convert this model"
            )
        # Level 1 has no `constant`, and the converter overlooks what an algebraic rule sets.
        for read in map(symbols, network.algebraic_rules):
            for name in () if network.species_among(read) else network.parameters.keys() & read:
                document.getModel().getElementBySId(name).setConstant(False)
        warnings.append("the laws cannot be written in SBML Level 1, so the output is Level 2")
    model = document.getModel()
    warnings += _remove(model, edit)
    new_ids = [new.id for new in (*edit.parameters, *edit.species, *edit.reactions)]  # type: ignore[attr-defined]
    builder = Builder(model, Ids([*network.taken_ids, *new_ids]), network.is_fixed)
    builder.stoichiometries = dict(edit.stoichiometries)
    for species in edit.species:
        builder.species(species)
    for element in model.getListOfSpecies():
        # libRoadRunner's control matrices fail on a floating species that has a rule.
        if element.getId() in edit.rules:
            element.setBoundaryCondition(True)
    _mend_kept_reactions(builder, edit, network)
    _mend_events(model, edit)
    set_initial_values(model, edit.initial_values, network)
    for parameter in edit.parameters:
        builder.parameter(parameter)
    for name, expr in edit.initial_assignments.items():
        builder.initial_assignment(name, expr)
    for name, expr in edit.rules.items():
        builder.rule(name, expr)
    for reaction in edit.reactions:
        builder.reaction(reaction)
    for name, law in edit.laws.items():
        builder.law(name, law)
    if (document.getLevel(), document.getVersion()) < (2, 4):
        _hide_doubtful_units(model, edit)
    if not network.can_read_rates and network.rules.keys() | network.rate_rules.keys():
        _order_rules(model, edit, network)
    return document, warnings


@dataclass(frozen=True)
class Written:
    """An edited model. `sbml` can be simulated; `finished` adds all that only people and tools read."""

    source: Source
    edit: Edit
    document: Any
    sbml: str
    warnings: list[str]

    def finished(self, note: Sequence[str]) -> tuple[str, list[str]]:
        """Return the text with a note and the annotation of every reduction so far, and warnings."""
        document, warnings = self.document.clone(), list(self.warnings)
        model, before, edit = document.getModel(), self.source.annotation, self.edit
        if note and not (add_note(model, note) or add_note(model.getListOfSpecies(), note)):
            warnings.append("the model's notes are not XHTML, so no note could be added to them")
        annotation = Annotation((*before.records, *edit.records), (*before.maps, edit.map))
        text = text_of(document, self.source, annotation_xml(annotation) if edit.records else "")
        return text, warnings


def edited(source: Source, edit: Edit) -> Written:
    document, warnings = _apply(source, edit)
    return Written(source, edit, document, libsbml.writeSBMLToString(document), warnings)
