"""Giving numbers back the digits that libSBML and Antimony drop. They write 15, and a float has 17."""

from __future__ import annotations

import re
from collections.abc import Iterator

_NUMBER = r"\d+\.?\d*(?:[eE][-+]?\d+)?|\.\d+(?:[eE][-+]?\d+)?"
# A value in SBML, as an attribute or in math. Notes and annotations are matched only to be passed over.
_IN_SBML = re.compile(
    r"<(notes|annotation)[\s>].*?</\1>"
    r"|\b(?:id|species)=\"(?P<id>[^\"]*)\"|(?P<end><(?!cn\b))"
    r"|(?:\b(?:value|size|volume|initialAmount|initialConcentration|stoichiometry)\s*=\s*[\"']"
    rf"|<cn\b[^>]*>)\s*-?(?P<number>{_NUMBER})(?=\s*(?:[\"']|</cn))",
    re.DOTALL,
)
_IN_ANTIMONY = re.compile(
    rf"\"[^\"\n]*\"|```.*?```|(?://|#)[^\n]*|(?P<id>\w+)\s*=|(?P<end>[;\n])|(?<![\w.])(?P<number>{_NUMBER})",
    re.DOTALL,
)
_LONG = re.compile(r"\d[\d.]{15}")


def _numbers(text: str) -> Iterator[tuple[str, re.Match[str]]]:
    """Each number, and the id that it belongs to, if any."""
    owner = ""
    for match in (_IN_SBML if text.lstrip().startswith("<") else _IN_ANTIMONY).finditer(text):
        if match["number"]:
            yield owner, match
        elif match["id"] or match["end"]:
            owner = match["id"] or ""


def with_all_digits(text: str, original: str) -> str:
    """Return SBML or Antimony with each number as exact as in the `original` that it was made from.

    >>> with_all_digits("k = 0.333333333333333", "k = 0.3333333333333333")
    'k = 0.3333333333333333'
    """
    if not _LONG.search(original):
        return text
    exact: dict[tuple[str | None, str], set[float]] = {}
    for owner, match in _numbers(original):
        value = float(match["number"])
        for key in (owner, None):
            exact.setdefault((key, f"{value:.15g}"), set()).add(value)
    pieces, position = [], 0
    for owner, match in _numbers(text):
        value = float(match["number"])
        options = exact.get((owner, f"{value:.15g}")) or exact.get((None, f"{value:.15g}"), set())
        # A short number that the original lacks may be a new one, and right as it is.
        is_known = (owner, f"{value:.15g}") in exact or _LONG.search(match["number"])
        if len(options) == 1 and value not in options and is_known:
            pieces += [text[position : match.start("number")], repr(min(options))]
            position = match.end("number")
    return "".join([*pieces, text[position:]])
