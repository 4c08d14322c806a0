"""A model whose regulators are written as rate rules, as one with the same reactions spelled out."""

from __future__ import annotations

import random
from collections.abc import Sequence
from dataclasses import replace
from typing import Any

import numpy as np

from flowlaw.algebra import evaluate, evaluate_all, number, symbols
from flowlaw.edits.edit import NewReaction
from flowlaw.edits.ids import Ids
from flowlaw.errors import FlowlawError
from flowlaw.network.network import Network
from flowlaw.network.rate_rules import Flux, derivative, fluxes_behind
from flowlaw.phrases import some_of
from flowlaw.sbml.building import Builder, remove_where, require, scale_math
from flowlaw.sbml.copies import text_of
from flowlaw.sbml.packages import ids_within, mend_packages
from flowlaw.sbml.source import Source, from_bytes

# The random states at which the derivatives are compared.
_POINTS = 24
# As a share of a derivative's terms, taken without their signs. It allows for rounding alone.
_LARGEST_GAP = 1e-10
# More reactants or products than this are left out of a reaction's id.
_NAMED_IN_AN_ID = 3


def _as_species(model: Any, names: Sequence[str], ids: Ids) -> None:
    """Make amounts of parameters, so that math reads them as before."""
    home = model.createCompartment()
    home.setId(ids.fresh("compartment_of_variables"))
    home.setSize(1.0)
    home.setSpatialDimensions(3)
    home.setConstant(True)
    for name in names:
        parameter, species = model.removeParameter(name), model.createSpecies()
        require(species.setId(name), f"make a species of {name}")
        species.setCompartment(home.getId())
        species.setHasOnlySubstanceUnits(True)
        species.setConstant(False)
        for attribute in ("Name", "MetaId", "Notes", "Annotation"):
            if getattr(parameter, f"isSet{attribute}")():
                getattr(species, f"set{attribute}")(getattr(parameter, f"get{attribute}")())
        if parameter.isSetValue():
            species.setInitialAmount(parameter.getValue())
        if parameter.isSetUnits() and model.getLevel() > 2:
            species.setSubstanceUnits(parameter.getUnits())


def _reaction(flux: Flux, species: set[str], ids: Ids) -> NewReaction:
    taken, made = ("_".join(list(s)[:_NAMED_IN_AN_ID]) for s in (flux.reactants, flux.products))
    wish = f"{taken}_to_{made}" if taken and made else f"{taken}_lost" if taken else f"{made}_made"
    return NewReaction(
        ids.fresh(wish),
        "",
        {name: number(count) for name, count in flux.reactants.items()},
        {name: number(count) for name, count in flux.products.items()},
        tuple(name for name in symbols(flux.rate) if name in species and name not in flux.changes),
        flux.rate,
        flux.is_reversible,
    )


def _hide_units(model: Any, old_reactions: int, new_species: set[str]) -> None:
    """Up to Level 2 Version 3, units that differ are an error. A bare 1 leaves them undeclared."""
    laws = [reaction.getKineticLaw() for reaction in model.getListOfReactions()]
    for law in laws[old_reactions:]:
        scale_math(law, 1)
    others = [*laws[:old_reactions], *model.getListOfRules(), *model.getListOfInitialAssignments()]
    others += [each for e in model.getListOfEvents() for each in e.getListOfEventAssignments()]
    for element in others if new_species else ():
        if element is not None and element.isSetMath():
            scale_math(element, 1)


def _text_with(source: Source, fluxes: Sequence[Flux], variables: Sequence[str]) -> str:
    network, document = source.network, source.document.clone()
    model, ids, replaced = document.getModel(), Ids(network.taken_ids), set(variables)
    builder = Builder(model, ids)
    rules = [rule for rule in model.getListOfRules() if rule.getVariable() in replaced]
    mend_packages(model, {name for rule in rules for name in ids_within(rule)} - replaced)
    remove_where(model.getListOfRules(), lambda rule: rule.getVariable() in replaced)
    if parameters := [name for name in variables if name in network.parameters]:
        _as_species(model, parameters, ids)
        for reaction in model.getListOfReactions():
            read = symbols(network.definitions.get(reaction.getId(), number(0)))
            builder.modifiers(
                reaction, [n for n in read if n in replaced and n in network.parameters]
            )
    for species in model.getListOfSpecies():
        if species.getId() in replaced:
            species.setBoundaryCondition(False)
    all_species = {*network.species, *variables}
    for flux in fluxes:
        builder.reaction(_reaction(flux, all_species, ids))
    if (document.getLevel(), document.getVersion()) < (2, 4):
        _hide_units(model, len(network.reactions), set(parameters))
    return text_of(document, source)


def differing_derivative(given: Network, recovered: Network) -> str | None:
    """Return an id whose rate rule in `given` is not its derivative in `recovered`, if there is one.

    Every value is drawn anew, so that no constant of 0 or 1 hides a term.
    """
    rng = random.Random(0)
    drawn = {
        name: np.array([rng.uniform(0.5, 2.0) for _ in range(_POINTS)])
        for name in (*recovered.species, *recovered.parameters, *recovered.reactions)
    }
    times = np.logspace(-3, 6, _POINTS)
    before, after = dict(drawn), dict(drawn)
    for network, values in ((given, before), (recovered, after)):
        for name, definition in network.definitions.items():
            values[name] = evaluate(definition, values, times)
    for name, rule in given.rate_rules.items():
        if name in recovered.rate_rules:
            continue
        wanted = evaluate(rule, before, times) * np.ones(_POINTS)
        terms = evaluate_all(derivative(recovered, name), after, times)
        with np.errstate(all="ignore"):
            gaps = np.abs(sum(terms) - wanted)
            allowed = _LARGEST_GAP * (sum(map(np.abs, terms)) + np.abs(wanted))
        is_defined = np.isfinite(wanted)
        if not is_defined.any() or not (gaps <= allowed)[is_defined].all():
            return name
    return None


def with_reactions(source: Source) -> Source:
    """Return the source with reactions in place of the rate rules that hide a regulator."""
    model = source.document.getModel()
    if model.getLevel() == 1 or model.isSetConversionFactor():
        return source
    fluxes = fluxes_behind(source.network)
    changed = {name for flux in fluxes for name in flux.changes}
    variables = [name for name in source.network.rate_rules if name in changed]
    if not variables:
        return source
    try:
        recovered = from_bytes(_text_with(source, fluxes, variables).encode())
        differing = differing_derivative(source.network, recovered.network)
        obstacle = (
            differing and f"the derivative of {differing} could not be shown to stay the same"
        )
    except FlowlawError as error:
        obstacle = str(error)
    if obstacle:
        note = f"the rate rules of {some_of(variables)} were not read as reactions: {obstacle}"
        return replace(source, warnings=[*source.warnings, note])
    note = (
        f"the rate rules of {some_of(variables)} were read as {len(fluxes)} "
        f"reaction{'s' * (len(fluxes) > 1)} with the same derivatives"
    )
    return replace(
        recovered,
        path=source.path,
        archive=source.archive,
        warnings=[*source.warnings, note],
        given=source.as_given,
    )
