"""Removing what other tools noted of a reaction, once that is no longer true."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from flowlaw.phrases import some_of


def _is_rdf(node: Any) -> bool:
    """Return whether an element is RDF, or only wraps some, as COPASI's does."""
    inner = [node.getChild(position) for position in range(node.getNumChildren())]
    elements = [child for child in inner if child.isElement()]
    return node.getName() == "RDF" or (bool(elements) and all(map(_is_rdf, elements)))


def _strip(element: Any) -> list[str]:
    """Remove all annotation but RDF, which says what a reaction is and not how it is computed."""
    if element is None or not element.isSetAnnotation():
        return []
    annotation, tools = element.getAnnotation().clone(), []
    for position in reversed(range(annotation.getNumChildren())):
        child = annotation.getChild(position)
        if child.isElement() and not _is_rdf(child):
            tools.append(child.getPrefix() or child.getName())
            annotation.removeChild(position)
    if tools:
        children = map(annotation.getChild, range(annotation.getNumChildren()))
        has_more = any(child.isElement() for child in children)
        element.setAnnotation(annotation if has_more else None)
    return tools


def drop_foreign_annotations(reactions: Iterable[Any]) -> list[str]:
    """Return a warning if any went. bioscrape, for one, runs its annotation and not the law."""
    found = {r.getId(): [*_strip(r), *_strip(r.getKineticLaw())] for r in reactions}
    changed = [name for name, tools in found.items() if tools]
    if not changed:
        return []
    tools = some_of(dict.fromkeys(tool for name in changed for tool in found[name]))
    return [
        f"another tool's annotation ({tools}) was removed from {some_of(changed)}, "
        "since it described a law or species that changed"
    ]
