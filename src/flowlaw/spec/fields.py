"""Reading the values of a spec, with errors that name the key and suggest what was meant."""

from __future__ import annotations

import difflib
import math
import re
from collections.abc import Collection, Mapping
from numbers import Real
from typing import Any

from flowlaw.errors import SpecError

REQUIRED: Any = object()
_ID = re.compile(r"[A-Za-z_][A-Za-z0-9_]*")


def one_of(value: Any, known: Collection[str], place: str, what: str) -> str:
    if not isinstance(value, str) or value not in known:
        by_case = {name.lower(): name for name in known}
        close = difflib.get_close_matches(str(value).lower(), by_case, 1, 0.5)
        hint = (
            f"did you mean {by_case[close[0]]!r}?"
            if close
            else f"there is {', '.join(known) or 'none'}"
        )
        raise SpecError(f"{place}: unknown {what} {value!r}; {hint}")
    return value


def identifier(value: Any, place: str) -> str:
    if not isinstance(value, str) or not _ID.fullmatch(value):
        raise SpecError(
            f"{place}: {value!r} is no id; use letters, digits and _, and start with a letter"
        )
    return value


def amount(value: Any, place: str, may_be_zero: bool = False) -> float:
    is_number = isinstance(value, Real) and not isinstance(value, bool) and 0 <= value < 1e300  # type: ignore[operator]
    if not is_number or not (value or may_be_zero) or math.isnan(value):
        raise SpecError(
            f"{place}: expected a number {'that is not negative' if may_be_zero else 'above zero'}, "
            f"not {value!r}"
        )
    return float(value)


def listed(value: Any) -> list[Any]:
    return list(value) if isinstance(value, list | tuple) else [value]


class Fields:
    """One table of a spec. With `keys`, any other key is an error."""

    def __init__(self, table: Any, place: str, keys: Collection[str] | None = None) -> None:
        if not isinstance(table, Mapping):
            raise SpecError(f"{place}: expected a table, not {table!r}")
        self.table, self.place = table, place
        for key in table if keys is not None else ():
            one_of(key, keys or (), place, "key")

    def at(self, key: str) -> str:
        return f"{self.place}, key {key}"

    def get(self, key: str, default: Any = REQUIRED) -> Any:
        if key not in self.table and default is REQUIRED:
            raise SpecError(f"{self.place}: the key {key} is missing")
        return self.table.get(key, default)

    def typed(self, key: str, kind: type, default: Any) -> Any:
        value = self.get(key, default)
        if not isinstance(value, kind):
            raise SpecError(
                f"{self.at(key)}: expected {'text' if kind is str else 'true or false'}, not {value!r}"
            )
        return value

    def number(self, key: str, default: Any = REQUIRED, may_be_zero: bool = False) -> float:
        return amount(self.get(key, default), self.at(key), may_be_zero)

    def choice(self, key: str, known: Collection[str], what: str) -> str:
        return one_of(self.get(key), known, self.at(key), what)

    def choices(
        self, key: str, known: Collection[str], what: str, default: Any = REQUIRED
    ) -> list[str]:
        return [
            one_of(value, known, self.at(key), what) for value in listed(self.get(key, default))
        ]

    def entries(self, key: str, keys: Collection[str]) -> list[Fields]:
        return [
            Fields(table, f"[[{key}]] number {n}", keys)
            for n, table in enumerate(listed(self.get(key, [])), 1)
        ]
