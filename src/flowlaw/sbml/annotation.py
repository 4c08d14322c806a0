"""The versioned annotation that says what was replaced, and the note that says so to people."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import libsbml

from flowlaw.edits.record import Reduced
from flowlaw.errors import MalformedModelError, UnsupportedError
from flowlaw.phrases import some_of
from flowlaw.sbml.building import require

NAMESPACE = "urn:flowlaw:reduction"
FORMAT = "1"
_XHTML = "http://www.w3.org/1999/xhtml"
# Each list of a record, and the element that one entry of it is.
_LISTS = {
    "reactions": "net",
    "replaced": "replaced",
    "equilibrium": "equilibrium",
    "uptake": "uptake",
    "inputs": "input",
}


def _element(record: Reduced) -> Element:
    element = Element("regulator", id=record.id, kind=record.kind, method=record.method)
    element.attrib |= {"closed": str(record.closed).lower(), "assumption": record.assumption}
    if record.total:
        element.set("total", record.total)
    for state in record.states:
        child = SubElement(element, "state", ref=state)
        for name, amount in record.holds.get(state, {}).items():
            SubElement(child, "holds", ref=name, amount=repr(amount))
    for attribute, tag in _LISTS.items():
        for name in getattr(record, attribute):
            SubElement(element, tag, ref=name)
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
    lists: dict[str, Any] = {
        key: tuple(c.attrib["ref"] for c in children(element, tag)) for key, tag in _LISTS.items()
    }
    return Reduced(
        id=next(iter(states)),
        states=tuple(states),
        method=element.attrib["method"],
        kind=element.attrib["kind"],
        closed=element.attrib["closed"] == "true",
        assumption=element.attrib["assumption"],
        total=element.get("total"),
        holds={state: content for state, content in states.items() if content},
        caveats=tuple(caveat.text or "" for caveat in children(element, "caveat")),
        **lists,
    )


def read_records(model: Any) -> list[Reduced]:
    """What earlier reductions did to this model."""
    annotation = model.getAnnotation()
    for index in range(annotation.getNumChildren() if annotation is not None else 0):
        node = annotation.getChild(index)
        if node.getURI() != NAMESPACE:
            continue
        # Another tool may have moved the prefix's declaration up to the document's root.
        prefix = f":{node.getPrefix()}" if node.getPrefix() else ""
        try:
            root = ElementTree.fromstring(
                f'<a xmlns{prefix}="{NAMESPACE}">{node.toXMLString()}</a>'
            )[0]
            if root.get("format") != FORMAT:
                raise UnsupportedError(
                    f"the flowlaw annotation has format {root.get('format')}, "
                    f"and this release reads format {FORMAT}"
                )
            return [_record(element) for element in root.findall(f"{{{NAMESPACE}}}regulator")]
        except (ElementTree.ParseError, KeyError, ValueError, StopIteration) as error:
            raise MalformedModelError(f"the flowlaw annotation is damaged ({error!r})") from error
    return []


def write_records(model: Any, records: Iterable[Reduced]) -> None:
    root = Element("reduction", xmlns=NAMESPACE, format=FORMAT)
    root.extend(map(_element, records))
    node = libsbml.XMLNode.convertStringToXMLNode(ElementTree.tostring(root, "unicode"))
    model.removeTopLevelAnnotationElement("reduction", NAMESPACE, False)
    require(model.appendAnnotation(node), "annotate the model")


def reduction_note(records: Sequence[Reduced]) -> list[str]:
    paragraphs = ["This model was reduced by flowlaw."]
    for record in records:
        assumption = record.assumption.replace("-", " ")
        if record.equilibrium and record.assumption == "steady-state":
            assumption += f", with {some_of(record.equilibrium)} at equilibrium"
        text = (
            f"{record.id}: the {record.method} law replaces {some_of(record.replaced)} by "
            f"{some_of(record.reactions) or 'no net reaction'}, assuming {assumption}. "
            f"Assignment rules give {some_of(record.eliminated)}."
        )
        text += f" Its total is {record.total}." if record.total else ""
        paragraphs.append(text + "".join(f" Note: {caveat}." for caveat in record.caveats))
    uptake = list(dict.fromkeys(name for record in records for name in record.uptake))
    if uptake:
        paragraphs.append(
            f"{some_of(uptake)} account for what complexes hold, and the initial values of those species "
            "are their free part. You may change any constant, total or initial value: the laws stay "
            "right, but what starts out bound changes too, and the conserved totals with it. To keep "
            "those totals, or to add or remove a reaction or event that touches these species, "
            "change the full model and reduce it again."
        )
    else:
        paragraphs.append(
            "Rate constants, totals and initial values may be changed; the error is then unchecked."
        )
    return paragraphs


def add_note(element: Any, paragraphs: Iterable[str]) -> bool:
    """Append to the element's notes. False where libSBML cannot add to those that it has."""
    body = Element("body", xmlns=_XHTML)
    for text in paragraphs:
        SubElement(body, "p").text = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", text)
    return (
        element.appendNotes(ElementTree.tostring(body, "unicode"))
        == libsbml.LIBSBML_OPERATION_SUCCESS
    )
