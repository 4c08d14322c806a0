"""Antimony, in and out. Its parser runs in the worker process, where a crash costs nothing."""

from __future__ import annotations

import re

from flowlaw import limits
from flowlaw.errors import MalformedModelError, UnsupportedError, WorkerError
from flowlaw.isolation import worker

_SIGNS = re.compile(r"->|=>|:=|^\s*(?:model|species|compartment)\s|^\s*\w+'?\s*=", re.MULTILINE)
_IMPORT = re.compile(r"\bimport\s*\"")


def _convert(text: str, to_sbml: bool) -> str:
    import antimony

    antimony.clearPreviousLoads()
    if (antimony.loadAntimonyString if to_sbml else antimony.loadSBMLString)(text) < 0:
        what = (
            "the file is neither SBML nor valid Antimony"
            if to_sbml
            else "the model cannot be written as Antimony"
        )
        raise MalformedModelError(f"{what}: {antimony.getLastError().strip()[:400]}")
    return (
        antimony.getSBMLString(antimony.getMainModuleName())
        if to_sbml
        else antimony.getAntimonyString()
    )


def _isolated(text: str, to_sbml: bool) -> str:
    try:
        return worker().call(_convert, text, to_sbml, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise MalformedModelError(f"Antimony could not convert the model: {error}") from error


def antimony_to_sbml(text: str) -> str:
    if "\0" in text or not _SIGNS.search(text):
        raise MalformedModelError("the file is not SBML: it is neither XML nor Antimony")
    if _IMPORT.search(text):
        raise UnsupportedError("Antimony's `import` is not followed; put the model in one file")
    return _isolated(text, to_sbml=True)


def sbml_to_antimony(sbml: str) -> str:
    return _isolated(sbml, to_sbml=False)
