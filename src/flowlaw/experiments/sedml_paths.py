"""XPaths into an SBML file: the element that one selects, and the plain path to an element.

Prefixes are ignored, since SED-ML files often bind theirs to another level of SBML, or to none.
"""

from __future__ import annotations

import re
from collections.abc import Iterable
from dataclasses import dataclass
from typing import Any

from lxml import etree

_QUOTED = r"\"[^\"]*\"|'[^']*'"
_PREFIX = re.compile(rf"({_QUOTED})|(?<![\w.-])([A-Za-z_][\w.-]*):(?=[A-Za-z_*])")
_ATTRIBUTE = re.compile(r"/\s*(?:@|attribute::)(?:[\w.-]+:)?(\w+)\s*$")
_BY_ID = re.compile(r"\[\s*@id\s*=\s*(?:\"\w+\"|'\w+')\s*\]")
_LABEL = re.compile(r"@(?:id|name)\s*=\s*['\"]([^'\"]*)['\"]")
_VALUES = (
    "listOfCompartments/* | listOfSpecies/* | listOfParameters/* | listOfReactions/*"
    " | listOfReactions/*/listOfReactants/* | listOfReactions/*/listOfProducts/*"
)
_LOCAL_VALUES = "listOfReactions/*/kineticLaw/*[starts-with(name(), 'listOf')]/*"


@dataclass(frozen=True)
class Element:
    """An element that has a value. A local parameter's `id` is `reaction.id`."""

    id: str
    # The steps from the root to it.
    steps: tuple[str, ...]
    attributes: frozenset[str]

    def path(self, prefix: str, attribute: str | None) -> str:
        steps = "".join(f"/{prefix}:{step}" for step in self.steps)
        return f"{steps}/@{attribute}" if attribute else steps


class ModelTree:
    """The elements of a model that have a value. The text must have been screened."""

    def __init__(self, sbml: str) -> None:
        parser = etree.XMLParser(resolve_entities=False, huge_tree=True, encoding="utf-8")
        self._root = etree.fromstring(sbml.encode(), parser)
        self.namespace: str = etree.QName(self._root).namespace or ""
        for node in self._root.iter(etree.Element):
            node.tag = node.tag.rpartition("}")[2]
        etree.cleanup_namespaces(self._root)
        # Level 1 has names in place of ids.
        self._key = "name" if self._root.get("level") == "1" else "id"
        self._by_node: dict[Any, Element] = {}
        for model in self._root.iterfind("model"):
            for node in model.xpath(_VALUES):
                self._add(node, "")
            for node in model.xpath(_LOCAL_VALUES):
                self._add(node, f"{next(node.iterancestors('reaction')).get(self._key)}.")
        self.elements = {element.id: element for element in self._by_node.values()}

    def _add(self, node: Any, scope: str) -> None:
        if not node.get(self._key):
            return
        line = [*reversed(list(node.iterancestors())), node]
        steps = tuple(
            f"{each.tag}[@{self._key}='{each.get(self._key)}']"
            if each is node or each.tag == "reaction"
            else each.tag
            for each in line
        )
        self._by_node[node] = Element(scope + node.get(self._key), steps, frozenset(node.attrib))

    def selected(self, path: str) -> list[Element | None]:
        """Return what the path selects, less its attribute. None is a node that has no value."""
        plain = _PREFIX.sub(lambda match: match[1] or "", _ATTRIBUTE.sub("", path))
        try:
            found = self._root.getroottree().xpath(plain)
        except etree.XPathError:
            return []
        return [self._by_node.get(node) for node in found] if isinstance(found, list) else []


def selections(sbml: str, paths: Iterable[str]) -> dict[str, list[Element | None]]:
    """Return what each path selects. An XPath can take very long, so this is for a worker."""
    tree = ModelTree(sbml)
    return {path: tree.selected(path) for path in paths}


def attribute_of(path: str) -> str | None:
    match = _ATTRIBUTE.search(path)
    return match[1] if match else None


def prefix_of(path: str) -> str:
    """Return the prefix by which a path names SBML's elements, or the usual one."""
    return next((match[2] for match in _PREFIX.finditer(path) if match[2]), "sbml")


def labels_in(path: str) -> list[str]:
    """Return the ids and names by which a path picks its elements."""
    return _LABEL.findall(path)


def goes_by_ids(path: str) -> bool:
    """Return whether a path picks by ids alone, so that other elements cannot disturb it."""
    return bool(_BY_ID.search(path)) and "[" not in _BY_ID.sub("", path)
