"""Results as plain data and plain text."""

from __future__ import annotations

import dataclasses
import math
import os
import re
from collections.abc import Mapping, Sequence
from typing import Any

_MOST_LISTED = 12
_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")


def printable(text: str) -> str:
    """A name must not be able to send commands to a terminal."""
    return _CONTROL_CHARACTERS.sub("\ufffd", text)


def some_of(texts: Sequence[str]) -> str:
    """A list that stays short enough to read."""
    more = len(texts) - _MOST_LISTED
    return ", ".join(texts[:_MOST_LISTED]) + (f" and {more} more" if more > 0 else "")


def plain(value: Any) -> Any:
    """Lists, dicts, strings and numbers. JSON has no infinity and no NaN, so those become None."""
    if isinstance(value, Plain):
        return value.to_dict()
    if isinstance(value, Mapping):
        return {key: plain(item) for key, item in value.items()}
    if hasattr(value, "tolist"):
        return plain(value.tolist())
    if isinstance(value, list | tuple):
        return [plain(item) for item in value]
    if isinstance(value, os.PathLike):
        return os.fspath(value)
    return None if isinstance(value, float) and not math.isfinite(value) else value


class Plain:
    """A dataclass that is also a part of a command's JSON, and can be read by the same keys."""

    def json_keys(self) -> list[str]:
        return [field.name for field in dataclasses.fields(self) if field.repr]  # type: ignore[arg-type]

    def to_dict(self) -> dict[str, Any]:
        return {key: plain(getattr(self, key)) for key in self.json_keys()}

    def __getitem__(self, key: str) -> Any:
        if key not in self.json_keys():
            raise KeyError(key)
        return plain(getattr(self, key))
