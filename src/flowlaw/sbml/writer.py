"""Carrying out an edit on a copy of the input document. What the edit does not touch stays."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from typing import Any

import libsbml

from flowlaw.algebra import TIME, Expr, call, substitute, symbols, walk
from flowlaw.algebra.definitions import in_order
from flowlaw.edits.edit import Edit, NewParameter
from flowlaw.edits.floors import with_floors
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.lean.step import made_lean
from flowlaw.network.network import Network
from flowlaw.sbml.annotation import Annotation, annotation_xml
from flowlaw.sbml.building import Builder, remove_where, require, set_initial_values
from flowlaw.sbml.copies import text_of
from flowlaw.sbml.digits import with_all_digits
from flowlaw.sbml.foreign_annotations import drop_foreign_annotations
from flowlaw.sbml.inlining import ids_read, inline
from flowlaw.sbml.math_writing import to_math
from flowlaw.sbml.notes import add_note
from flowlaw.sbml.old_units import checks_units, hide_units, with_valid_units
from flowlaw.sbml.packages import ids_within, mend_packages
from flowlaw.sbml.reader import local_parameters
from flowlaw.sbml.source import Source, parse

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
    remove_where(model.getListOfCompartments(), lambda each: goes(edit.removed_parameters, each))
    for compartment in model.getListOfCompartments():
        if compartment.getOutside() in edit.removed_parameters:
            compartment.unsetOutside()
    for reaction in model.getListOfReactions():
        if reaction.getCompartment() in edit.removed_parameters:
            reaction.unsetCompartment()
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


def _mend_kept_reactions(builder: Builder, edit: Edit, network: Network) -> set[str]:
    """Let reactions change the totals in place of what rules now give, and list that as a modifier.

    Returns the reactions that changed.
    """
    changed = {*edit.rewired, *edit.globalised}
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
            changed.add(reaction.getId())
            lost = before - _listed(*sides, modifiers) - edit.removed_species
            builder.modifiers(reaction, network.species_among(lost))
        for old, new in edit.globalised.get(reaction.getId(), {}).items():
            law = reaction.getKineticLaw()
            local_parameters(law).remove(old)
            math = law.getMath().deepCopy()
            math.renameSIdRefs(old, new)
            require(law.setMath(math), f"rename {old} in {reaction.getId()}")
    return changed


def _inline(builder: Builder, edit: Edit, ids: Ids) -> set[str]:
    """Return the reactions whose laws read what is now written out in them."""
    reactions = inline(builder.model, edit.inlined, ids)
    species = [each.getId() for each in builder.model.getListOfSpecies()] if reactions else []
    for reaction in reactions:
        sides = (reaction.getListOfReactants(), reaction.getListOfProducts())
        missing = ids_read(reaction.getKineticLaw()) - _listed(
            *sides, reaction.getListOfModifiers()
        )
        builder.modifiers(reaction, [name for name in species if name in missing])
    return {reaction.getId() for reaction in reactions}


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


def _order_rules(model: Any, edit: Edit, network: Network) -> None:
    """Up to Level 2 Version 1, a rule may read only what earlier rules have set."""
    own = {name: substitute(rule, edit.inlined) for name, rule in network.rules.items()}
    position = {name: i for i, name in enumerate(in_order(own | edit.rules))}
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
    new_ids = [new.id for new in (*edit.parameters, *edit.species, *edit.reactions)]  # type: ignore[attr-defined]
    ids = Ids([*network.taken_ids, *new_ids])
    builder = Builder(model, ids, network.is_fixed)
    builder.stoichiometries = dict(edit.stoichiometries)
    for name, size in edit.compartments.items():
        builder.compartment(name, size)
    for species in edit.species:
        builder.species(species)
    warnings += _remove(model, edit)
    for element in model.getListOfSpecies():
        # libRoadRunner's control matrices fail on a floating species that has a rule.
        if element.getId() in edit.rules:
            element.setBoundaryCondition(True)
    changed = _mend_kept_reactions(builder, edit, network) | edit.laws.keys()
    _mend_events(model, edit)
    changed |= _inline(builder, edit, ids)
    reactions = model.getListOfReactions()
    warnings += drop_foreign_annotations(each for each in reactions if each.getId() in changed)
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
    if checks_units(document) and not edit.lean:
        hide_units(model, edit.doubtful_units)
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
        before, edit = self.source.annotation, self.edit
        if edit.lean:
            new = {*edit.rules, *edit.laws, *(reaction.id for reaction in edit.reactions)}
            new.update(owner for n in edit.inlined for _, owner in self.source.network.readers[n])
            document, remarks = with_valid_units(document, self.source.document, new)
            warnings += remarks
        model = document.getModel()
        if note and not (add_note(model, note) or add_note(model.getListOfSpecies(), note)):
            warnings.append("the model's notes are not XHTML, so no note could be added to them")
        annotation = Annotation((*before.records, *edit.records), (*before.maps, edit.map))
        text = text_of(document, self.source, annotation_xml(annotation) if edit.records else "")
        return text, warnings


def edited(source: Source, edit: Edit) -> Written:
    """Return the edited model. Its `edit` is the lean one, where that was asked for."""
    network = source.network.with_stand_ins()
    if edit.lean:
        edit = made_lean(network, edit)
    exact = with_floors(network, edit) if edit.floored else edit
    document, warnings = _apply(source, exact)
    text = libsbml.writeSBMLToString(document)
    return Written(source, edit, document, text, [*edit.warnings, *warnings])


def with_rules(sbml: str, rules: Mapping[str, Expr]) -> str:
    """Return the model with a parameter for each of these formulas."""
    if not rules:
        return sbml
    document, _ = parse(sbml)
    builder = Builder(document.getModel(), Ids(()))
    for name, formula in rules.items():
        builder.parameter(NewParameter(name, constant=False))
        builder.rule(name, formula)
    return with_all_digits(libsbml.writeSBMLToString(document), sbml)
