"""Flattening the `comp` package. External files come from the model's own folder, never a URL."""

from __future__ import annotations

import posixpath
import re
import tempfile
from collections.abc import Callable
from pathlib import Path
from typing import Any
from urllib.parse import unquote

import libsbml

from flowlaw import limits
from flowlaw.errors import LimitError, MalformedModelError, UnsupportedError, WorkerError
from flowlaw.isolation import worker

# Gives the screened document at a path relative to the main model's folder.
Opener = Callable[[str], Any]


def is_composed(document: Any) -> bool:
    package = document.getPlugin("comp")
    return package is not None and document.getModel().getPlugin("comp").getNumSubmodels() > 0


def _relative_path(source: str, folder: str) -> str:
    path = unquote(re.sub(r"^file:(//(?=/))?", "", source)).replace("\\", "/")
    if re.match(r"[A-Za-z][\w+.-]+:|//", path):
        raise UnsupportedError(
            f"the external model {source} is a URL, and flowlaw fetches none; save it beside the model"
        )
    return posixpath.normpath(posixpath.join(folder, path))


def _gather(main: Any, open_document: Opener) -> dict[str, Any]:
    """Every document that is referred to, under plain new names that the references now use."""
    documents = {"0.xml": main}
    names: dict[str, str] = {}
    pending = [(main, "")]
    while pending:
        document, folder = pending.pop()
        package = document.getPlugin("comp")
        for external in package.getListOfExternalModelDefinitions() if package else ():
            path = _relative_path(external.getSource(), folder)
            if path not in names:
                names[path] = f"{len(documents)}.xml"
                documents[names[path]] = open_document(path)
                pending.append((documents[names[path]], posixpath.dirname(path)))
            external.setSource(names[path])
            external.unsetMd5()
    return documents


def _count_instances(documents: dict[str, Any]) -> None:
    """libSBML copies each instance, so a few lines of nesting can ask for billions."""
    pending, count = [("0.xml", "")], 0
    while pending:
        count += 1
        if count > limits.SUBMODEL_INSTANCES:
            raise LimitError(
                f"the model has more than the limit of {limits.SUBMODEL_INSTANCES:,} "
                "submodel instances, or contains itself"
            )
        file, name = pending.pop()
        document = documents[file]
        package = document.getPlugin("comp")
        external = package.getExternalModelDefinition(name) if package and name else None
        if external is not None:
            pending.append((external.getSource(), external.getModelRef()))
        elif package is not None:
            model = package.getModelDefinition(name) or document.getModel()
            if name and model.getId() != name:
                raise MalformedModelError(f"a submodel refers to {name}, which is not defined")
            pending.extend(
                (file, sub.getModelRef()) for sub in model.getPlugin("comp").getListOfSubmodels()
            )


def _flatten_texts(texts: dict[str, str]) -> str:
    with tempfile.TemporaryDirectory() as folder:
        for name, text in texts.items():
            Path(folder, name).write_text(text, encoding="utf-8")
        document = libsbml.readSBMLFromFile(str(Path(folder, "0.xml")))
        options = libsbml.ConversionProperties()
        options.addOption("flatten comp", True)
        options.addOption("performValidation", False)
        if document.convert(options) != libsbml.LIBSBML_OPERATION_SUCCESS:
            errors = [document.getError(i).getMessage() for i in range(document.getNumErrors())]
            cause = " ".join(errors[-1].split())[-400:] if errors else "libSBML gives no reason"
            raise MalformedModelError(f"the submodels cannot be flattened: {cause}")
        return libsbml.writeSBMLToString(document)


def flatten(document: Any, open_document: Opener) -> str:
    documents = _gather(document, open_document)
    _count_instances(documents)
    texts = {name: libsbml.writeSBMLToString(each) for name, each in documents.items()}
    try:
        return worker().call(_flatten_texts, texts, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise MalformedModelError(f"the submodels cannot be flattened: {error}") from error
