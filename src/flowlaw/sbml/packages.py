"""Mending the entries of SBML packages that point at what a reduction removed."""

from __future__ import annotations

from collections.abc import Callable, Iterator
from typing import Any

from flowlaw.sbml.building import remove_where

Gone = set[str]


def ids_within(element: Any) -> Gone:
    """The ids and metaids of an element and of all that it holds, local parameters apart."""
    elements = [element, *element.getListOfAllElements()]
    local = ("parameter", "localParameter")
    ids = {e.getIdAttribute() for e in elements if e.getElementName() not in local}
    return (ids | {e.getMetaId() for e in elements}) - {""}


def _drop(listed: Any, gone: Gone, *getters: str) -> int:
    """Remove the entries that point at something gone. They are then gone too."""

    def is_dangling(entry: Any) -> bool:
        dangling = any(getattr(entry, getter)() in gone for getter in getters)
        if dangling:
            gone.update(ids_within(entry))
        return dangling

    return remove_where(listed, is_dangling)


def _layout(package: Any, gone: Gone) -> Iterator[int]:
    for layout in package.getListOfLayouts():
        yield _drop(layout.getListOfSpeciesGlyphs(), gone, "getSpeciesId", "getMetaIdRef")
        yield _drop(layout.getListOfReactionGlyphs(), gone, "getReactionId", "getMetaIdRef")
        for glyph in layout.getListOfReactionGlyphs():
            yield _drop(
                glyph.getListOfSpeciesReferenceGlyphs(),
                gone,
                "getSpeciesGlyphId",
                "getSpeciesReferenceId",
            )
        others = layout.getListOfAdditionalGraphicalObjects()
        yield _drop(others, gone, "getMetaIdRef")
        yield remove_where(
            others, lambda g: hasattr(g, "getReferenceId") and g.getReferenceId() in gone
        )
        for glyph in others:
            if hasattr(glyph, "getListOfReferenceGlyphs"):
                yield _drop(glyph.getListOfReferenceGlyphs(), gone, "getGlyphId", "getReferenceId")
        yield _drop(
            layout.getListOfTextGlyphs(),
            gone,
            "getGraphicalObjectId",
            "getOriginOfTextId",
            "getMetaIdRef",
        )


def _groups(package: Any, gone: Gone) -> Iterator[int]:
    for group in package.getListOfGroups():
        yield _drop(group.getListOfMembers(), gone, "getIdRef", "getMetaIdRef")


def _fbc(package: Any, gone: Gone) -> Iterator[int]:
    yield _drop(package.getListOfFluxBounds(), gone, "getReaction")
    for objective in package.getListOfObjectives():
        yield _drop(objective.getListOfFluxObjectives(), gone, "getReaction")
    remove_where(
        package.getListOfObjectives(), lambda objective: not objective.getNumFluxObjectives()
    )
    if package.getActiveObjective() is None and package.getNumObjectives():
        package.setActiveObjectiveId(package.getObjective(0).getId())
    if package.getPackageVersion() > 1 and package.getStrict():
        package.setStrict(False)  # The new reactions have no flux bounds.
        yield 1


def _comp(package: Any, gone: Gone) -> Iterator[int]:
    yield _drop(package.getListOfPorts(), gone, "getIdRef", "getMetaIdRef")


_MENDERS: dict[str, Callable[[Any, Gone], Iterator[int]]] = {
    "layout": _layout,
    "fbc": _fbc,
    "comp": _comp,
    "groups": _groups,
}


def mend_packages(model: Any, gone: Gone) -> list[str]:
    """Returns a warning for each package that lost entries."""
    warnings = []
    for name, mend in _MENDERS.items():
        package = model.getPlugin(name)
        count = sum(mend(package, gone)) if package is not None else 0
        if count:
            warnings.append(
                f"{count} {name} entries that pointed at replaced reactions or dropped states were removed"
            )
    return warnings
