"""From whatever a user calls a model to a Source."""

from __future__ import annotations

import os
from typing import Any

from flowlaw.errors import UsageError
from flowlaw.sbml import source
from flowlaw.sbml.copies import with_values
from flowlaw.sbml.source import Source
from flowlaw.simulation.simulator import changed_constants

# A path, a file's bytes, an SBMLDocument, a RoadRunner, or a result that has `sbml`.
Model = Any


def _from_runner(runner: Any) -> Source:
    """The runner's model from its start, with the constants that the user has set since."""
    loaded = source.from_bytes(runner.getSBML().encode())
    changed = changed_constants(runner, loaded.network)
    return source.from_bytes(with_values(loaded, changed).encode()) if changed else loaded


def load(model: Model) -> Source:
    if isinstance(model, Source):
        return model
    if isinstance(model, str) and ("\n" in model.strip() or model.lstrip().startswith("<")):
        raise UsageError("a string is taken as a path; pass a model's text as bytes: text.encode()")
    if isinstance(model, str | os.PathLike):
        return source.from_path(model)
    if isinstance(model, bytes | bytearray):
        return source.from_bytes(bytes(model))
    if hasattr(model, "getCurrentSBML"):
        return _from_runner(model)
    if hasattr(model, "getLocationURI"):
        return source.from_document(model)
    if isinstance(getattr(model, "sbml", None), str):
        return source.from_bytes(model.sbml.encode())
    raise UsageError(
        f"a model is a path, bytes, an SBMLDocument or a RoadRunner, not a {type(model).__name__}"
    )
