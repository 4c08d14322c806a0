"""`build`: from sites and factors to the elementary SBML model."""

from __future__ import annotations

import os
import re
import tomllib
from collections.abc import Mapping
from dataclasses import dataclass
from pathlib import Path
from typing import Any

from flowlaw.api.loading import is_text
from flowlaw.api.model_result import WrittenModel
from flowlaw.errors import FlowlawError, SpecError, UsageError
from flowlaw.report.blocks import Block
from flowlaw.sbml.creation import model_sbml
from flowlaw.sbml.screening import decode, tidy
from flowlaw.sbml.source import read_bytes
from flowlaw.spec.elementary import elementary_model
from flowlaw.spec.reading import read_description

# A string or a comment, which stay as they are, or else one of a word processor's spaces.
_TEXT_OR_SPACE = re.compile(
    r"(\"{3}.*?\"{3}|'{3}.*?'{3}|\"(?:\\.|[^\"\\\n])*\"|'[^'\n]*'|#[^\n]*)|[\u00a0\u2007\u2009\u202f]",
    re.DOTALL,
)


@dataclass(kw_only=True, eq=False)
class Built(WrittenModel):
    """The elementary model of a spec.

    Attributes
    ----------
    sbml : str
        The model.
    regulator : str
        The id of its regulator.
    states : list of str
        The ids of that regulator's states.
    reactions : int
        How many reactions it has.

    Examples
    --------
    >>> build("promoter.toml").write("promoter.xml")  # doctest: +SKIP
    """

    regulator: str
    states: list[str]
    reactions: int

    def blocks(self) -> list[Block]:
        """Return a sentence on what was built."""
        return [
            f"Built {self.regulator}: {len(self.states)} states and {self.reactions} reactions."
        ]


def _tables(data: bytes, warnings: list[str]) -> dict[str, Any]:
    try:
        return tomllib.loads(
            _TEXT_OR_SPACE.sub(lambda match: match[1] or " ", tidy(decode(data, warnings)))
        )
    except (ValueError, RecursionError) as error:
        raise SpecError(f"the spec is not valid TOML: {error}") from error


def build(
    spec: str | os.PathLike[str] | bytes | Mapping[str, Any],
    *,
    output: str | os.PathLike[str] | None = None,
) -> Built:
    """Write the elementary model of a regulator that is described by its sites and factors.

    Parameters
    ----------
    spec : str, path, bytes or dict
        A TOML file, its text, or the same tables as a dict. `docs/build.md` gives the format.
    output : str or path, optional
        Where to write the model. By default nothing is written.

    Returns
    -------
    Built
        The model, which `reduce`, `laws` and `embed` take.

    Raises
    ------
    SpecError
        If the spec is wrong. The message names the key.

    Examples
    --------
    >>> spec = {
    ...     "format": 1,
    ...     "regulator": {"id": "P", "sites": ["box"]},
    ...     "factors": {"A": 5},
    ...     "binding": [{"factor": "A", "site": "box", "K": 2}],
    ... }
    >>> len(build(spec).states)
    2
    """
    if not isinstance(spec, str | os.PathLike | bytes | Mapping):
        raise UsageError(f"a spec is a path, a TOML text or a dict, not a {type(spec).__name__}")
    if isinstance(spec, str) and is_text(spec):
        spec = spec.encode(errors="replace")
    path, warnings = Path(spec) if isinstance(spec, str | os.PathLike) else None, list[str]()
    try:
        data: Any = read_bytes(path) if path else spec
        description = read_description(
            data if isinstance(data, Mapping) else _tables(data, warnings)
        )
        model = elementary_model(description)
    except FlowlawError as error:
        raise type(error)(f"{path}: {error}" if path else str(error)) from error
    if description.drives:
        warnings.append("[[drive]] breaks detailed balance on purpose")
    result = Built(
        sbml=model_sbml(model),
        inputs=(path,),
        warnings=warnings,
        regulator=description.id,
        states=[name for name in model.concentrations if name not in description.molecules],
        reactions=len(model.reactions),
    )
    if output is not None:
        result.write(output)
    return result
