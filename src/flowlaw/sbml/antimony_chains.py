"""Hiding long chains of definitions from Antimony, whose search for loops takes the cube of their length.

Each link goes in as `abs(N)` for an unused number N, and gets its id back afterwards.
"""

from __future__ import annotations

import graphlib
import itertools
import re
from collections.abc import Iterable, Mapping

# A chain of this length costs Antimony about ten milliseconds.
_SHORT_CHAIN = 30
# Nine digits, so that a number is written as an integer and is unlike a model's own.
_FIRST_NUMBER = 900_000_000

_ID = re.compile(r"(?<![\w.])[A-Za-z_]\w*(?![\w.]|\s*\()")
_STATEMENT = re.compile(
    r"(?:^|(?<=;))[ \t]*(?:(?:var|const|species|formula)[ \t]+(?![^;\n]*,))?"
    r"\$?(\w+)[ \t]*:?=(?!=)([^;\n]*)",
    re.MULTILINE,
)
_MODULE = re.compile(r"^\s*(?:model|module)\s+\*?\w+\s*(?:\(|$)", re.MULTILINE)
_DEFINITION = re.compile(
    r"<(assignmentRule|initialAssignment)\s[^>]*?\b(?:variable|symbol)=\"(\w+)\"[^>]*(?<!/)>.*?</\1>",
    re.DOTALL,
)
_CI = re.compile(r"<ci>\s*(\w+)\s*</ci>")
_HIDDEN_IN_SBML = re.compile(r"<apply>\s*<abs/>\s*<cn[^>]*>\s*(\d{9})\s*</cn>\s*</apply>")
_HIDDEN_IN_ANTIMONY = re.compile(r"abs\((\d{9})\)")


def _numbers(reads: Mapping[str, Iterable[str]], text: str) -> dict[str, str]:
    """Return a number for each id that lies too deep in a chain."""
    depths: dict[str, int] = {}
    try:
        for name in graphlib.TopologicalSorter(reads).static_order():
            depths[name] = 1 + max((depths[other] for other in reads.get(name, ())), default=0)
    except graphlib.CycleError:
        return {}  # Antimony names the loop.
    taken = set(re.findall(r"\d{9}", text))
    unused = (n for n in map(str, itertools.count(_FIRST_NUMBER)) if n not in taken)
    return {name: next(unused) for name, depth in depths.items() if depth > _SHORT_CHAIN}


def hidden_in_antimony(pieces: list[str]) -> tuple[str, dict[str, str]]:
    """Return the text with its chains cut, and the id behind each number.

    The even `pieces` are code, and the odd ones strings and comments.
    """
    text, code = "".join(pieces), "\n".join(pieces[::2])
    if len(_MODULE.findall(code)) > 1:
        return text, {}  # An id may mean something else in each module.
    numbers = _numbers({m[1]: _ID.findall(m[2]) for m in _STATEMENT.finditer(code)}, text)

    def cut(statement: re.Match[str]) -> str:
        formula = _ID.sub(
            lambda m: f"abs({numbers[m[0]]})" if m[0] in numbers else m[0], statement[2]
        )
        return statement[0].removesuffix(statement[2]) + formula

    cut_pieces = (piece if i % 2 else _STATEMENT.sub(cut, piece) for i, piece in enumerate(pieces))
    return "".join(cut_pieces), {number: name for name, number in numbers.items()}


def hidden_in_sbml(text: str) -> tuple[str, dict[str, str]]:
    """Return the text with its chains cut, and the id behind each number."""
    numbers = _numbers({m[2]: _CI.findall(m[0]) for m in _DEFINITION.finditer(text)}, text)

    def link(read: re.Match[str]) -> str:
        number = numbers.get(read[1])
        return f'<apply><abs/><cn type="integer">{number}</cn></apply>' if number else read[0]

    cut = _DEFINITION.sub(lambda definition: _CI.sub(link, definition[0]), text)
    return cut, {number: name for name, number in numbers.items()}


def shown_in_sbml(text: str, ids: Mapping[str, str]) -> str | None:
    """Return the text with the ids back in place, or None if Antimony has renamed one."""
    shown = _HIDDEN_IN_SBML.sub(lambda m: f"<ci> {ids[m[1]]} </ci>" if m[1] in ids else m[0], text)
    return _if_whole(shown, ids, re.findall(r'\sid="(\w+)"', text))


def shown_in_antimony(text: str, ids: Mapping[str, str]) -> str | None:
    """Return the text with the ids back in place, or None if Antimony has renamed one."""
    shown = _HIDDEN_IN_ANTIMONY.sub(lambda m: ids.get(m[1], m[0]), text)
    return _if_whole(shown, ids, (statement[1] for statement in _STATEMENT.finditer(text)))


def _if_whole(text: str, ids: Mapping[str, str], defined: Iterable[str]) -> str | None:
    is_whole = set(defined) >= set(ids.values()) and ids.keys().isdisjoint(
        re.findall(r"\d{9}", text)
    )
    return text if is_whole else None
