"""Reading a model as simulators do, where it leaves out what SBML asks for."""

from __future__ import annotations

import re
from collections import Counter
from collections.abc import Iterator
from dataclasses import replace
from typing import Any

import libsbml

from flowlaw.algebra import ZERO
from flowlaw.network.network import Network
from flowlaw.phrases import some_of

_PLAIN_TIME = re.compile(r"ci>\s*time\s*<")


def _elements_with_math(model: Any) -> Iterator[Any]:
    yield from (reaction.getKineticLaw() for reaction in model.getListOfReactions())
    yield from (
        *model.getListOfRules(),
        *model.getListOfInitialAssignments(),
        *model.getListOfConstraints(),
    )
    for event in model.getListOfEvents():
        yield from (
            event.getTrigger(),
            event.getDelay(),
            event.getPriority(),
            *event.getListOfEventAssignments(),
        )


def declare_time(model: Any, text: str, ids: Counter[str]) -> list[str]:
    """Make the clock of an id `time` that nothing declares, as SimBiology writes it. Gives warnings."""
    if ids["time"] or not _PLAIN_TIME.search(text):
        return []
    count = 0
    for element in (
        e for e in _elements_with_math(model) if e is not None and e.getMath() is not None
    ):
        pending = [element.getMath()]
        while pending:
            node = pending.pop()
            pending += [node.getChild(i) for i in range(node.getNumChildren())]
            if node.getType() == libsbml.AST_NAME and node.getName() == "time":
                node.setType(libsbml.AST_NAME_TIME)
                count += 1
    return (
        ["the model reads `time` and does not declare it, so it was taken as the clock"]
        if count
        else []
    )


def with_empty_species(network: Network) -> tuple[Network, list[str]]:
    """Return the network with zero for each species that has no initial value, and warnings."""
    lacking = [
        n
        for n in network.species
        if n not in network.initial_definitions and n not in network.implicit
    ]
    if not lacking:
        return network, []
    species = network.species | {
        name: replace(network.species[name], initial=ZERO) for name in lacking
    }
    verb = (
        "has no initial value, so it starts"
        if len(lacking) == 1
        else "have no initial value, so they start"
    )
    return replace(network, species=species), [f"{some_of(lacking)} {verb} at 0, as in Tellurium"]
