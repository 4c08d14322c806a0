"""Results as plain data, for JSON."""

from __future__ import annotations

import dataclasses
import math
import os
from collections.abc import Mapping
from typing import Any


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
        """Return the keys of `to_dict`."""
        return [field.name for field in dataclasses.fields(self) if field.repr]  # type: ignore[arg-type]

    def to_dict(self) -> dict[str, Any]:
        """Return the result as the plain data of `--json`."""
        return {key: plain(getattr(self, key)) for key in self.json_keys()}

    def __getitem__(self, key: str) -> Any:
        if key not in self.json_keys():
            raise KeyError(key)
        return plain(getattr(self, key))
