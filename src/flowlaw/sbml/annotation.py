"""The versioned annotation that says what was replaced."""

from __future__ import annotations

from dataclasses import dataclass
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

from flowlaw.conserving.minimal import Minimal
from flowlaw.edits.model_map import Counterpart, ModelMap, Sum
from flowlaw.edits.record import Reduced
from flowlaw.errors import MalformedModelError, UnsupportedError

NAMESPACE = "urn:flowlaw:reduction"
FORMAT = "3"
_FORMATS_READ = ("1", "2", FORMAT)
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


@dataclass(frozen=True)
class Annotation:
    """What all reductions so far did to a model. Each since format 3 has left a map."""

    records: tuple[Reduced, ...] = ()
    maps: tuple[ModelMap, ...] = ()


def _children(parent: Element, tag: str) -> list[Element]:
    return parent.findall(f"{{{NAMESPACE}}}{tag}")


def _given(**attributes: str | None) -> dict[str, str]:
    return {key: value for key, value in attributes.items() if value}


def _map_element(ids: ModelMap) -> Element:
    element = Element("map")
    for name, each in ids.items():
        SubElement(element, "id", _given(ref=name, read=each.read, set=each.set))
    for total in ids.sums:
        child = SubElement(
            element, "sum", _given(ref=total.id, of=total.like, amount=total.amount_id)
        )
        for name, count in total.counts.items():
            SubElement(child, "part", ref=name, count=repr(count))
    return element


def _map(element: Element) -> ModelMap:
    counterparts = {
        child.attrib["ref"]: Counterpart(child.get("read"), child.get("set"))
        for child in _children(element, "id")
    }
    sums = []
    for child in _children(element, "sum"):
        counts = {p.attrib["ref"]: float(p.attrib["count"]) for p in _children(child, "part")}
        sums.append(Sum(child.attrib["ref"], child.attrib["of"], counts, child.get("amount")))
    return ModelMap(counterparts, tuple(sums))


def _element(record: Reduced) -> Element:
    element = Element("regulator", id=record.id, kind=record.kind, method=record.method)
    element.attrib |= {"closed": str(record.closed).lower(), "assumption": record.assumption}
    element.attrib |= _given(total=record.total, form=record.form)
    if record.embedded:
        element.attrib["embedded"] = "true"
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
    states = {
        state.attrib["ref"]: {
            h.attrib["ref"]: float(h.attrib["amount"]) for h in _children(state, "holds")
        }
        for state in _children(element, "state")
    }
    parts: dict[str, Any] = {
        key: tuple(c.attrib["ref"] for c in _children(element, tag)) for key, tag in _LISTS.items()
    }
    parts |= {
        key: {c.attrib["of"]: c.attrib["ref"] for c in _children(element, tag)}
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
        caveats=tuple(caveat.text or "" for caveat in _children(element, "caveat")),
        # Format 1 knew one form, and did not name it.
        form=element.get("form", Minimal.name if parts["uptake"] else None),
        **parts,
    )


def annotation_in(xml: str, prefix: str = "") -> Annotation:
    """Return the content of a `<reduction>` element's text, whose namespace may be declared outside it."""
    try:
        declaration = f'xmlns{":" + prefix if prefix else ""}="{NAMESPACE}"'
        root = ElementTree.fromstring(f"<a {declaration}>{xml}</a>")[0]
        if root.get("format") not in _FORMATS_READ:
            raise UnsupportedError(
                f"the flowlaw annotation has format {root.get('format')}, "
                f"and this release reads formats 1 to {FORMAT}"
            )
        return Annotation(
            tuple(map(_record, _children(root, "regulator"))),
            tuple(map(_map, _children(root, "map"))),
        )
    except (ElementTree.ParseError, KeyError, ValueError, IndexError, StopIteration) as error:
        raise MalformedModelError(f"the flowlaw annotation is damaged ({error!r})") from error


def read_annotation(model: Any) -> Annotation:
    """Return what earlier reductions did to this libSBML model."""
    annotation = model.getAnnotation()
    for index in range(annotation.getNumChildren() if annotation is not None else 0):
        node = annotation.getChild(index)
        if node.getURI() == NAMESPACE:
            return annotation_in(node.toXMLString(), node.getPrefix())
    return Annotation()


def annotation_xml(annotation: Annotation) -> str:
    """Return the `<reduction>` element's text."""
    root = Element("reduction", xmlns=NAMESPACE, format=FORMAT)
    root.extend(map(_element, annotation.records))
    root.extend(map(_map_element, annotation.maps))
    ElementTree.indent(root, level=3)
    return ElementTree.tostring(root, "unicode")
