"""The note that tells people what was done to a model."""

from __future__ import annotations

import re
from collections.abc import Iterable, Sequence
from typing import Any
from xml.etree import ElementTree
from xml.etree.ElementTree import Element, SubElement

import libsbml

from flowlaw.conserving.forms import form_caveats, form_of
from flowlaw.edits.record import Reduced
from flowlaw.phrases import some_of

_XHTML = "http://www.w3.org/1999/xhtml"


def _regulator_note(record: Reduced) -> str:
    assumption = record.assumption.replace("-", " ")
    if record.equilibrium:
        assumption += f", with {some_of(record.equilibrium)} at equilibrium"
    form = f", in the {record.form} form," if record.form else ""
    text = (
        f"{record.id}: the {record.method} law{form} replaces {some_of(record.replaced)} by "
        f"{some_of(record.reactions) or 'no net reaction'}, assuming {assumption}. "
        f"No longer variables: {some_of(record.eliminated)}."
    )
    text += f" Its total is {record.total}." if record.total else ""
    text += (
        f" Its slow reactions, {some_of(record.slow)}, now change its total." if record.slow else ""
    )
    return text + "".join(f" Note: {caveat}." for caveat in record.caveats)


def ligand_notes(records: Sequence[Reduced]) -> list[str]:
    """Return a sentence for each ligand that has a total or a bound species."""
    totals = {ligand: name for record in records for ligand, name in record.totals.items()}
    bound = {ligand: name for record in records for ligand, name in record.pools.items()}
    return [
        *(
            f"{name} is {ligand}, free and bound. It is the variable, so set, dose and drain {name}."
            for ligand, name in totals.items()
        ),
        *(
            f"{name} is the {ligand} that complexes hold; {ligand} stays free."
            for ligand, name in bound.items()
        ),
    ]


def reduction_note(records: Sequence[Reduced]) -> list[str]:
    paragraphs = [
        "This model was reduced by flowlaw.",
        *map(_regulator_note, records),
        *ligand_notes(records),
    ]
    if caveats := form_caveats(records):
        paragraphs += [f"Warning: {caveat}." for caveat in caveats]
        if any(form_of(record).is_sink for record in records):
            paragraphs.append("Initial values are the free part.")
        return paragraphs
    return [
        *paragraphs,
        "Constants, totals and initial values may be changed, and reactions and events added; "
        "the error is then unchecked.",
    ]


def add_note(element: Any, paragraphs: Iterable[str]) -> bool:
    """Append to the element's notes. False where libSBML cannot add to those that it has."""
    body = Element("body", xmlns=_XHTML)
    for text in paragraphs:
        SubElement(body, "p").text = re.sub(r"[\x00-\x08\x0b\x0c\x0e-\x1f]", " ", text)
    return (
        element.appendNotes(ElementTree.tostring(body, "unicode"))
        == libsbml.LIBSBML_OPERATION_SUCCESS
    )
