"""Writing formulas into a model's own math, in place of the ids that rules would have given."""

from __future__ import annotations

from collections.abc import Iterator, Mapping
from typing import Any

import libsbml

from flowlaw.algebra import Expr, symbols
from flowlaw.edits.ids import Ids
from flowlaw.sbml.building import require
from flowlaw.sbml.math_writing import to_math
from flowlaw.sbml.reader import local_parameters


def _nodes(math: Any) -> Iterator[Any]:
    pending = [math]
    while pending:
        node = pending.pop()
        yield node
        pending += [node.getChild(i) for i in range(node.getNumChildren())]


def _id_of(node: Any) -> str | None:
    return node.getName() if node.getType() == libsbml.AST_NAME else None


def ids_read(element: Any) -> set[str]:
    """Return the ids in an element's math."""
    has_math = element is not None and element.isSetMath()
    return (
        {name for node in _nodes(element.getMath()) if (name := _id_of(node))}
        if has_math
        else set()
    )


def _replace(element: Any, formulas: Mapping[str, Expr]) -> None:
    holder = libsbml.ASTNode(libsbml.AST_PLUS)
    holder.addChild(element.getMath().deepCopy())
    for node in list(_nodes(holder)):
        for position in range(0 if _id_of(node) else node.getNumChildren()):
            if (name := _id_of(node.getChild(position))) and name in formulas:
                node.replaceChild(position, to_math(formulas[name]))
    require(element.setMath(holder.getChild(0)), "write a formula in place of an id")


def _inline_in_law(law: Any, formulas: Mapping[str, Expr], ids: Ids) -> bool:
    """A local parameter hides the id that it has, and must not catch one that comes in."""
    own = {parameter.getId(): parameter for parameter in local_parameters(law)}
    wanted = {name: formulas[name] for name in ids_read(law) - own.keys() if name in formulas}
    for name in sorted(own.keys() & symbols(*wanted.values())):
        new, math = ids.fresh(name), law.getMath().deepCopy()
        math.renameSIdRefs(name, new)
        require(law.setMath(math), f"rename {name}")
        require(own[name].setId(new), f"rename {name}")
    if wanted:
        _replace(law, wanted)
    return bool(wanted)


def _other_math(model: Any) -> Iterator[Any]:
    yield from (*model.getListOfRules(), *model.getListOfInitialAssignments())
    yield from model.getListOfConstraints()
    for event in model.getListOfEvents():
        yield from (event.getTrigger(), event.getDelay(), event.getPriority())
        yield from event.getListOfEventAssignments()
    for reaction in model.getListOfReactions():
        for reference in (*reaction.getListOfReactants(), *reaction.getListOfProducts()):
            yield reference.getStoichiometryMath()


def inline(model: Any, formulas: Mapping[str, Expr], ids: Ids) -> list[Any]:
    """Write the formulas wherever their ids are read, and return the reactions whose law changed."""
    if not formulas:
        return []
    for element in _other_math(model):
        if not ids_read(element).isdisjoint(formulas):
            _replace(element, formulas)
    return [
        reaction
        for reaction in model.getListOfReactions()
        if reaction.isSetKineticLaw() and _inline_in_law(reaction.getKineticLaw(), formulas, ids)
    ]
