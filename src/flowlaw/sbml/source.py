"""A model as it was read: its text, its libSBML document and its Network, side by side."""

from __future__ import annotations

import os
import posixpath
import re
from collections import Counter
from dataclasses import dataclass, field, replace
from functools import cached_property
from pathlib import Path
from typing import Any

import libsbml

from flowlaw.edits.record import Reduced
from flowlaw.errors import FileError, FlowlawError, MalformedModelError
from flowlaw.network.network import Network
from flowlaw.sbml.annotation import Annotation, read_annotation
from flowlaw.sbml.antimony_text import antimony_to_sbml
from flowlaw.sbml.archive import Archive, decompress, read_limited, require_small
from flowlaw.sbml.composition import flatten, is_composed
from flowlaw.sbml.declarations import refuse_used_packages, without_unused_packages
from flowlaw.sbml.digits import with_all_digits
from flowlaw.sbml.reader import read_network
from flowlaw.sbml.repairs import declare_time, with_empty_species
from flowlaw.sbml.screening import as_utf8_xml, decode, screen_xml, tidy
from flowlaw.sbml.splicing import with_annotations
from flowlaw.sbml.swig import reclaim_types

# After these, libSBML has dropped or guessed a part of the model's meaning.
_LOSSY_ERRORS = {
    libsbml.InvalidMathElement,
    libsbml.DisallowedMathMLSymbol,
    libsbml.BadMathML,
    libsbml.BadMathMLNodeType,
    libsbml.FailedMathMLReadOfDouble,
    libsbml.FailedMathMLReadOfInteger,
    libsbml.FailedMathMLReadOfExponential,
    libsbml.FailedMathMLReadOfRational,
    libsbml.BadCsymbolDefinitionURLValue,
    libsbml.XMLAttributeTypeMismatch,
    libsbml.UnrecognizedElement,
    libsbml.OneOfEachListOf,
    libsbml.OneSubElementPerReaction,
    libsbml.OneMathPerKineticLaw,
    libsbml.InvalidReactantsProductsList,
    libsbml.InvalidSBMLLevelVersion,
}


@dataclass(frozen=True, eq=False)
class Source:
    """`sbml` is UTF-8 and flat. The document must outlive its model, so it is held here."""

    sbml: str
    document: Any
    network: Network
    path: Path | None = None
    archive: Archive | None = None
    warnings: list[str] = field(default_factory=list)
    # The text before flowlaw made it fit to work on, or "" if that is `sbml`.
    given: str = ""

    @property
    def as_given(self) -> str:
        """The text to write where nothing is reduced."""
        return self.given or self.sbml

    def __getstate__(self) -> dict[str, Any]:
        return vars(self) | {"document": None}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state, document=parse(state["sbml"])[0])

    def with_network(self, network: Network) -> Source:
        return self if network is self.network else replace(self, network=network)

    @cached_property
    def annotation(self) -> Annotation:
        """What earlier reductions did to this model."""
        return read_annotation(self.document.getModel())

    @property
    def records(self) -> list[Reduced]:
        """The regulators that they reduced."""
        return list(self.annotation.records)

    @property
    def title(self) -> str:
        model = self.document.getModel()
        return model.getName() or (self.path.name if self.path else model.getId()) or "model"


def read_bytes(path: Path) -> bytes:
    try:
        require_small(path.stat().st_size)
        with path.open("rb") as file:
            return read_limited(file)
    except (OSError, ValueError) as error:
        cause = (
            "no such file"
            if isinstance(error, FileNotFoundError)
            else getattr(error, "strerror", error)
        )
        raise FileError(f"cannot read the file: {cause}") from error


def _to_xml(data: bytes, warnings: list[str]) -> str:
    text = tidy(decode(data, warnings))
    if not text:
        raise MalformedModelError("the file is empty")
    return as_utf8_xml(text if text.startswith("<") else tidy(antimony_to_sbml(text)))


def _is_in_a_drawing(error: Any) -> bool:
    return bool(re.search(r'Package "?(render|layout)', error.getMessage(), re.IGNORECASE))


def parse(text: str) -> tuple[Any, Counter[str]]:
    """Return the document and its ids. Raises where libSBML would lose a part of its meaning."""
    return _parsed(text)[1:]


def _parsed(text: str) -> tuple[str, Any, Counter[str]]:
    """Return the text less its unused packages, its document and its ids."""
    root, ids, namespaces = screen_xml(text)
    if root != "sbml":
        raise MalformedModelError(f"the file is not SBML: its root element is <{root}>")
    refuse_used_packages(text, namespaces)
    text = without_unused_packages(text, namespaces)
    reclaim_types()
    document = libsbml.readSBMLFromString(text)
    errors = [document.getError(i) for i in range(document.getNumErrors())]
    has_model = document.getModel() is not None
    for error in errors:
        is_lossy = error.getErrorId() in _LOSSY_ERRORS and not _is_in_a_drawing(error)
        is_in_xml = not has_model and error.getErrorId() < libsbml.XMLErrorCodesUpperBound
        if error.isFatal() or (error.isError() and (is_lossy or is_in_xml)):
            detail = " ".join(re.split(r"Reference: .*\n", error.getMessage())[-1].split())
            raise MalformedModelError(
                f"invalid {'XML' if is_in_xml else 'SBML'} at line {error.getLine()}: "
                f"{error.getShortMessage()}. {detail[:300]}"
            )
    if not has_model:
        raise MalformedModelError("the SBML file holds no model")
    return text, document, ids


def _external(relative: str, path: Path | None, archive: Archive | None) -> Any:
    try:
        if archive is not None:
            name = posixpath.normpath(posixpath.join(posixpath.dirname(archive.model), relative))
            if name not in archive.entries:
                raise FileError("it is not in the archive")
            data = archive.entries[name]
        else:
            data = decompress(read_bytes((path.parent if path else Path()) / relative))
        return parse(_to_xml(data, []))[0]
    except FlowlawError as error:
        raise type(error)(f"external model {relative}: {error}") from error


def from_bytes(data: bytes, path: Path | None = None) -> Source:
    """The format is told from the content, so a file may have any name."""
    require_small(len(data))
    data, archive, warnings = decompress(data), None, list[str]()
    if data[:2] == b"PK" and data[2:4] in (b"\x03\x04", b"\x05\x06"):
        archive = Archive.read(data)
        data = archive.entries[archive.model]
    given = _to_xml(data, warnings)
    text, document, ids = _parsed(given)
    declared = text
    if is_composed(document):
        flat = flatten(document, lambda relative: _external(relative, path, archive))
        text = with_all_digits(flat, text)
        document, ids = parse(text)
        warnings.append("the model's submodels were flattened into one model")
    if repairs := declare_time(document.getModel(), text, ids):
        text = with_all_digits(with_annotations(libsbml.writeSBMLToString(document), text), text)
    network, empty = with_empty_species(read_network(document.getModel(), ids))
    given = given if text == declared != given else ""
    return Source(text, document, network, path, archive, warnings + repairs + empty, given)


def from_path(path: str | os.PathLike[str]) -> Source:
    try:
        return from_bytes(read_bytes(Path(path)), Path(path))
    except FlowlawError as error:
        raise type(error)(f"{path}: {error}") from error


def from_document(document: Any) -> Source:
    """From a copy, so that the caller's document stays as it is."""
    if document.getModel() is None:
        raise MalformedModelError("the SBML document holds no model")
    location = document.getLocationURI().removeprefix("file:")
    model, exact = document.getModel(), list[str]()
    for listed, getters in (
        (model.getListOfParameters(), ["getValue"]),
        (model.getListOfCompartments(), ["getSize"]),
        (model.getListOfSpecies(), ["getInitialAmount", "getInitialConcentration"]),
    ):
        exact += [
            f'<a id="{e.getId()}" value="{getattr(e, get)()!r}"/>'
            for e in listed
            for get in getters
        ]
    text = with_all_digits(document.toSBML(), "".join(exact))
    return from_bytes(text.encode(), Path(location) if location else None)
