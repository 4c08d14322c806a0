"""Antimony, in and out. Its parser runs in the worker process, where a crash costs nothing."""

from __future__ import annotations

import itertools
import re

from flowlaw import limits
from flowlaw.errors import MalformedModelError, UnsupportedError, WorkerError
from flowlaw.isolation import worker
from flowlaw.sbml.annotation import annotation_in, annotation_xml
from flowlaw.sbml.antimony_chains import (
    hidden_in_antimony,
    hidden_in_sbml,
    shown_in_antimony,
    shown_in_sbml,
)
from flowlaw.sbml.digits import with_all_digits
from flowlaw.sbml.splicing import reduction_annotation, with_annotations

_SIGNS = re.compile(
    r"->|=>|:=|^\s*(?:model|species|compartment|function)\s|^\s*\w+'?\s*=", re.MULTILINE
)
_IMPORT = re.compile(r"\bimport\s*\"")
# Antimony has no place for an annotation, so ours goes into comments.
_MARK = "// flowlaw: "
# What word processors put for a space or a minus. Antimony passes over such a character in silence.
_LOOKALIKES = str.maketrans(
    {"\u00a0": " ", "\u202f": " ", "\u2009": " ", "\u2212": "-", "\u2013": "-"}
)
_TEXT = re.compile(r"(```.*?```|\"(?:\\.|[^\"\\\n])*\"|/\*.*?\*/|(?://|#)[^\n]*)", re.DOTALL)
_BACKSLASH = re.compile(r"\\|&#(?:0*92|x0*5[cC]);")


def _convert(text: str, to_sbml: bool) -> str:
    import antimony

    antimony.clearPreviousLoads()
    if hasattr(
        antimony, "setRemoveFunctionDefinitions"
    ):  # From version 3, it would write them out.
        antimony.setRemoveFunctionDefinitions(False)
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


def _in_worker(text: str, to_sbml: bool) -> str:
    try:
        return worker().call(_convert, text, to_sbml, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise MalformedModelError(f"Antimony could not convert the model: {error}") from error


def _converted(text: str, to_sbml: bool) -> str:
    cut, hidden = hidden_in_antimony(_TEXT.split(text)) if to_sbml else hidden_in_sbml(text)
    converted: str | None = _in_worker(cut, to_sbml)
    if converted and hidden:
        converted = (shown_in_sbml if to_sbml else shown_in_antimony)(converted, hidden)
    return with_all_digits(converted or _in_worker(text, to_sbml), text)


def _unused(word: str, text: str) -> str:
    """Return a word that the text lacks."""
    return next(each for n in itertools.count() if (each := f"Q{n}{word}Z") not in text)


def _with_text_kept(sbml: str) -> str:
    """Return the model as Antimony, which would write a backslash or its own ``` unescaped."""
    backslash, fence = _unused("Backslash", sbml), _unused("Fence", sbml)
    hidden = _BACKSLASH.sub(backslash, sbml).replace("```", fence)
    pieces = _TEXT.split(_converted(hidden, to_sbml=False))
    for position, piece in enumerate(pieces):
        # Between quotes a backslash escapes. In a block it does not, but only markup can spell ```.
        spellings = ("\\\\", "```") if piece.startswith('"') else ("\\", "&#96;" * 3)
        pieces[position] = piece.replace(backslash, spellings[0]).replace(fence, spellings[1])
    return "".join(pieces)


def _in_plain_characters(text: str) -> str:
    pieces = _TEXT.split(text)
    for position in range(0, len(pieces), 2):
        pieces[position] = pieces[position].translate(_LOOKALIKES)
        if odd := re.search(r"[^\x00-\x7f]", pieces[position]):
            line = 1 + "".join([*pieces[:position], pieces[position][: odd.start()]]).count("\n")
            raise MalformedModelError(
                f"line {line} has the character {odd[0]!r}, which Antimony would pass over"
            )
    return "".join(pieces)


def antimony_to_sbml(text: str) -> str:
    if "\0" in text or not _SIGNS.search(text):
        raise MalformedModelError("the file is not SBML: it is neither XML nor Antimony")
    if _IMPORT.search(text):
        raise UnsupportedError("Antimony's `import` is not followed; put the model in one file")
    sbml = _converted(_in_plain_characters(text), to_sbml=True)
    marked = [
        line.strip()[len(_MARK) :] for line in text.splitlines() if line.strip().startswith(_MARK)
    ]
    if not marked or not marked[0].startswith("<reduction"):
        return sbml
    return with_annotations(sbml, "", annotation_xml(annotation_in("\n".join(marked))))


def sbml_to_antimony(sbml: str) -> str:
    text, annotation = _with_text_kept(sbml), reduction_annotation(sbml)
    comments = "".join(f"{_MARK}{line.strip()}\n" for line in annotation.splitlines())
    return f"{text}\n{comments}" if comments else text
