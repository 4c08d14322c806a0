"""The versioned annotation that says what was replaced."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from flowlaw.conserving.minimal import Minimal
from flowlaw.edits.record import Reduced
from flowlaw.errors import MalformedModelError, UnsupportedError

NAMESPACE = "urn:flowlaw:reduction"
FORMAT = "2"
_FORMATS_READ = ("1", FORMAT)
# Each list of a record, and the element that one entry of it is.
_LISTS = {
    "reactions": "net",
    "replaced": "replaced",
    "equilibrium": "equilibrium",
    "uptake": "uptake",
    "inputs": "input",
    "slow": "slow",
}
# The same for the species that stand for ligands.
_TABLES = {"totals": "total", "pools": "pool"}


def _element(record: Reduced) -> Element:
    element = Element("regulator", id=record.id, kind=record.kind, method=record.method)
    element.attrib |= {"closed": str(record.closed).lower(), "assumption": record.assumption}
    element.attrib |= {key: value for key in ("total", "form") if (value := getattr(record, key))}
    element.attrib |= {"embedded": "true"} if record.embedded else {}
    for state in record.states:
        child = SubElement(element, "state", ref=state)
        for name, amount in record.holds.get(state, {}).items():
            SubElement(child, "holds", ref=name, amount=repr(amount))
    for attribute, tag in _LISTS.items():
        for name in getattr(record, attribute):
            SubElement(element, tag, ref=name)
    for attribute, tag in _TABLES.items():
        for ligand, name in getattr(record, attribute).items():
            SubElement(element, tag, ref=name, of=ligand)
    for caveat in record.caveats:
        SubElement(element, "caveat").text = caveat
    return element


def _record(element: Element) -> Reduced:
    def children(parent: Element, tag: str) -> list[Element]:
        return parent.findall(f"{{{NAMESPACE}}}{tag}")

    states = {
        state.attrib["ref"]: {
            h.attrib["ref"]: float(h.attrib["amount"]) for h in children(state, "holds")
        }
        for state in children(element, "state")
    }
    parts: dict[str, Any] = {
        key: tuple(c.attrib["ref"] for c in children(element, tag)) for key, tag in _LISTS.items()
    }
    parts |= {
        key: {c.attrib["of"]: c.attrib["ref"] for c in children(element, tag)}
        for key, tag in _TABLES.items()
    }
    return Reduced(
        id=next(iter(states)),
        states=tuple(states),
        method=element.attrib["method"],
        kind=element.attrib["kind"],
        closed=element.attrib["closed"] == "true",
        assumption=element.attrib["assumption"],
        total=element.get("total"),
        embedded=element.get("embedded") == "true",
        holds={state: content for state, content in states.items() if content},
        caveats=tuple(caveat.text or "" for caveat in children(element, "caveat")),
        # Format 1 knew one form, and did not name it.
        form=element.get("form", Minimal.name if parts["uptake"] else None),
        **parts,
    )


def records_in(xml: str, prefix: str = "") -> list[Reduced]:
    """Return the records of a `<reduction>` element's text, whose namespace may be declared outside it."""
    try:
        declaration = f'xmlns{":" + prefix if prefix else ""}="{NAMESPACE}"'
        root = ElementTree.fromstring(f"<a {declaration}>{xml}</a>")[0]
        if root.get("format") not in _FORMATS_READ:
            raise UnsupportedError(
                f"the flowlaw annotation has format {root.get('format')}, "
                f"and this release reads formats {' and '.join(_FORMATS_READ)}"
            )
        return [_record(element) for element in root.findall(f"{{{NAMESPACE}}}regulator")]
    except (ElementTree.ParseError, KeyError, ValueError, IndexError, StopIteration) as error:
        raise MalformedModelError(f"the flowlaw annotation is damaged ({error!r})") from error


def read_records(model: Any) -> list[Reduced]:
    """Return what earlier reductions did to this libSBML model."""
    annotation = model.getAnnotation()
    for index in range(annotation.getNumChildren() if annotation is not None else 0):
        node = annotation.getChild(index)
        if node.getURI() == NAMESPACE:
            return records_in(node.toXMLString(), node.getPrefix())
    return []


def annotation_xml(records: Iterable[Reduced]) -> str:
    root = Element("reduction", xmlns=NAMESPACE, format=FORMAT)
    root.extend(map(_element, records))
    ElementTree.indent(root, level=3)
    return ElementTree.tostring(root, "unicode")
