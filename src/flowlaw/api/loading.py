"""From whatever a user calls a model to a Source."""

from __future__ import annotations

import os
import re
from dataclasses import replace
from pathlib import Path
from typing import TYPE_CHECKING, Protocol, TypeAlias

from flowlaw.errors import UsageError
from flowlaw.sbml import source
from flowlaw.sbml.copies import with_values
from flowlaw.sbml.output import is_problem_name
from flowlaw.sbml.recovery import with_reactions
from flowlaw.sbml.source import Source
from flowlaw.simulation.runners import changed_values, has_run

if TYPE_CHECKING:
    from flowlaw.experiments.petab_problem import Problem

# No file's name is likely to hold one of these, and every model's text does.
_SIGNS_OF_TEXT = re.compile(r"\n.*\S|^\s*<|->|=>|:=|;")


class Runner(Protocol):
    """A RoadRunner, or a Tellurium runner."""

    def getSBML(self) -> str: ...
    def getCurrentSBML(self) -> str: ...


class Document(Protocol):
    """A libSBML `SBMLDocument`."""

    def getLocationURI(self) -> str: ...


class Result(Protocol):
    """What `reduce`, `embed` or `build` returned."""

    sbml: str


# A path, SBML or Antimony as text or bytes, or an object that holds a model.
Model: TypeAlias = str | os.PathLike[str] | bytes | Runner | Document | Result


def is_text(given: str) -> bool:
    """Return whether a string is a file's content. One that names a file is always a path."""
    return bool(_SIGNS_OF_TEXT.search(given)) and not os.path.exists(given)


def path_of(model: object) -> Path | None:
    is_path = isinstance(model, os.PathLike) or (isinstance(model, str) and not is_text(model))
    return Path(model) if is_path else None  # type: ignore[arg-type]


def problem_of(model: object) -> Problem | None:
    path = path_of(model)
    if path is None or not is_problem_name(path):
        return None
    from flowlaw.experiments.petab_problem import Problem

    return Problem(path)


def _from_runner(runner: Runner) -> Source:
    loaded = source.from_bytes(runner.getSBML().encode())
    if changed := changed_values(runner, loaded.network):
        loaded = source.from_bytes(with_values(loaded, changed).encode())
    if not has_run(runner):
        return loaded
    note = (
        "the runner has been simulated, so its model starts from its initial values, "
        "with its current constants"
    )
    return replace(loaded, warnings=[*loaded.warnings, note])


def _from_spec(path: Path) -> Source:
    from flowlaw.api.build import build

    built = build(path)
    loaded = source.from_bytes(built.sbml.encode())
    return replace(loaded, path=path, warnings=[*built.warnings, *loaded.warnings])


def load(model: Model | Source) -> Source:
    """Return the model, with reactions in place of the rate rules that hide a regulator."""
    return model if isinstance(model, Source) else with_reactions(load_as_written(model))


def load_as_written(model: Model | Source) -> Source:
    """Return a model in which no regulator is looked for, such as a host."""
    if isinstance(model, Source):
        return model
    if problem := problem_of(model):
        return problem.source
    if path := path_of(model):
        return _from_spec(path) if path.suffix.lower() == ".toml" else source.from_path(path)
    if isinstance(model, bytes | bytearray):
        return source.from_bytes(bytes(model))
    if hasattr(model, "getCurrentSBML"):
        return _from_runner(model)  # type: ignore[arg-type]
    if hasattr(model, "getLocationURI"):
        return source.from_document(model)
    text = model if isinstance(model, str) else getattr(model, "sbml", None)
    if isinstance(text, str):
        return source.from_bytes(text.encode(errors="replace"))
    raise UsageError(
        f"a model is a path, a text, bytes, an SBMLDocument or a RoadRunner, not a {type(model).__name__}"
    )
