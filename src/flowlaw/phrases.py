"""Pieces of messages."""

from __future__ import annotations

import re
from collections.abc import Iterable, Mapping

_CONTROL_CHARACTERS = re.compile(r"[\x00-\x08\x0b-\x1f\x7f-\x9f]")
_KEYWORDS = (
    "assume|constants|drop_states|form|ignore_phase|lean|map|method|molecules|no_check|observe|"
    r"plot|reaction|regulator|runs|scan|seed|states|stochastic|t_end|t_start|tolerance|totals|vary|\w+_factor"
)
# A keyword in backquotes, with or without a value: `observe`, `t_start=5`, `method="auto"`.
_OPTION = re.compile(rf'`({_KEYWORDS})(?:=True|="?([^`"]+)"?)?`')


def with_flags(message: str) -> str:
    """Return a message with each keyword of the API as its flag.

    >>> with_flags('pass `t_start=5`, `lean=True` or `method="auto"`')
    'pass --t-start 5, --lean or --method auto'
    """

    def flag(match: re.Match[str]) -> str:
        name = "--" + match[1].replace("_", "-")
        return f"{name} {match[2]}" if match[2] else name

    return _OPTION.sub(flag, message.replace("`map`, as in ", ""))


def printable(text: str) -> str:
    """Return the text without the characters that could send commands to a terminal."""
    return _CONTROL_CHARACTERS.sub("\ufffd", text)


def some_of(items: Iterable[object], most: int = 12, separator: str = ", ") -> str:
    """Return a list that is short enough to read.

    >>> some_of("abcd", most=2)
    'a, b and 2 more'
    """
    texts = [str(item) for item in items]
    more = f" and {len(texts) - most} more" if len(texts) > most else ""
    return separator.join(texts[:most]) + more


def listing(items: Iterable[object], most: int = 6) -> str:
    """Return a shortened list as a set, in braces."""
    return "{" + some_of(items, most) + "}"


def with_names(text: str, names: Mapping[str, str]) -> str:
    """Return the text with names in place of opaque ids, which are too long to occur by chance."""
    if not names:
        return text
    return re.sub(
        "|".join(map(re.escape, sorted(names, key=len, reverse=True))), lambda m: names[m[0]], text
    )
