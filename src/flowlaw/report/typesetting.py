"""How ids look in a typeset formula: with real subscripts, and never two alike."""

from __future__ import annotations

import re
import unicodedata
from collections import Counter
from collections.abc import Collection, Iterable, Mapping
from html import escape
from typing import NamedTuple

from flowlaw.phrases import with_names

_GREEK = {"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "lambda": "λ", "omega": "ω"}
_CONSTANT = re.compile(
    rf"({'|'.join(_GREEK)})(?:_(.+))?|([A-Za-z])_(.+)|([kKV])(.+)|([a-z])(\d.*)|(.+?)_(total|bound)"
)
_LATEX_SIGNS = {
    **{sign: "\\" + sign for sign in "#$%&_{}"},
    "\\": r"\textbackslash{}",
    "^": r"\^{}",
    "~": r"\~{}",
}
_LATEX_SIGNS |= {
    "<": r"\textless{}",
    ">": r"\textgreater{}",
    "|": r"\textbar{}",
    "µ": r"\ensuremath{\mu}",
}


class _Look(NamedTuple):
    stem: str
    subscript: str = ""
    is_species: bool = False


def _looks(
    ids: Iterable[str], species: Collection[str], readable: Mapping[str, str]
) -> dict[str, _Look]:
    looks = {}
    for name in dict.fromkeys(ids):
        text = with_names(name, readable)
        match = None if name in species else _CONSTANT.fullmatch(text)
        stem, *rest = [part for part in match.groups() if part] if match else [text]
        looks[name] = _Look(stem, "".join(rest).replace("_", ","), name in species)
    counts = Counter(looks.values())
    return {
        n: look if counts[look] == 1 else _Look(with_names(n, readable))
        for n, look in looks.items()
    }


def latex_text(text: str) -> str:
    """Return users' text so that LaTeX sets it as text, with what pdfLaTeX lacks spelled out."""

    def character(sign: str) -> str:
        if sign in _LATEX_SIGNS or " " <= sign <= "~":
            return _LATEX_SIGNS.get(sign, sign)
        plain = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
        return plain if plain.isalnum() else unicodedata.name(sign, "?").split()[-1].lower()

    return "".join(map(character, text))


def latex_spellings(
    ids: Iterable[str], species: Collection[str], readable: Mapping[str, str]
) -> dict[str, str]:
    def spelled(look: _Look) -> str:
        if look.is_species:
            return rf"[\text{{{latex_text(look.stem)}}}]"
        is_letter = re.fullmatch("[A-Za-z]", look.stem)
        stem = (
            "\\" + look.stem
            if look.stem in _GREEK
            else look.stem
            if is_letter
            else rf"\text{{{latex_text(look.stem)}}}"
        )
        return f"{{{stem}}}" + (
            rf"_{{\text{{{latex_text(look.subscript)}}}}}" if look.subscript else ""
        )

    return {name: spelled(look) for name, look in _looks(ids, species, readable).items()}


def mathml_spellings(
    ids: Iterable[str], species: Collection[str], readable: Mapping[str, str]
) -> dict[str, str]:
    def spelled(look: _Look) -> str:
        if look.is_species:
            return f"<mtext>[{escape(look.stem)}]</mtext>"
        stem = f'<mi mathvariant="normal">{escape(_GREEK.get(look.stem, look.stem))}</mi>'
        return (
            f"<msub>{stem}<mtext>{escape(look.subscript)}</mtext></msub>"
            if look.subscript
            else stem
        )

    return {name: spelled(look) for name, look in _looks(ids, species, readable).items()}
