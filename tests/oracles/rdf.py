"""The RDF statements of a model, read with a plain XML parser. It uses none of flowlaw."""

from __future__ import annotations

from collections.abc import Iterator
from xml.etree import ElementTree

_RDF = "{http://www.w3.org/1999/02/22-rdf-syntax-ns#}RDF"


def _leaves(node: ElementTree.Element, path: tuple[object, ...]) -> Iterator[tuple[object, ...]]:
    path = (*path, node.tag, *sorted(node.attrib.items()))
    if len(node) == 0:
        yield (*path, (node.text or "").strip())
    for child in node:
        yield from _leaves(child, path)


def statements(sbml: str) -> dict[str, set[tuple[object, ...]]]:
    """Each path to a leaf of the RDF, by the metaid or else the id of the element that it is in."""
    found: dict[str, set[tuple[object, ...]]] = {}
    for element in ElementTree.fromstring(sbml).iter():
        if key := element.get("metaid") or element.get("id"):
            blocks = (rdf for c in element if c.tag.endswith("}annotation") for rdf in c.iter(_RDF))
            found.setdefault(key, set()).update(leaf for rdf in blocks for leaf in _leaves(rdf, ()))
    return found


def lost_statements(full: str, reduced: str) -> list[tuple[object, ...]]:
    before, after = statements(full), statements(reduced)
    return [
        (key, *leaf) for key in before.keys() & after.keys() for leaf in before[key] - after[key]
    ]
