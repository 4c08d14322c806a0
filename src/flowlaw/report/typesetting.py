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
_OWNED = re.compile(r"_(?=K|k|omega|fold)")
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


def _look(text: str, whole: Collection[str]) -> _Look:
    """Commas part a subscript, but the names in `whole` keep their underscores."""
    match = _CONSTANT.fullmatch(text)
    if match is None or text in whole:
        return _Look(text)
    owner, _, part = text.rpartition("_")
    if owner in whole and part in ("total", "bound"):
        return _Look(owner, part)
    stem, *rest = [part for part in match.groups() if part]
    kept = sorted((name for name in whole if "_" in name and name in text), key=len, reverse=True)
    if any(text.startswith(name) and len(name) > len(stem) for name in kept):
        return _Look(text)
    words = "|".join([*(rf"(?<![^\W_]){re.escape(name)}(?![^\W_])" for name in kept), "_"])
    return _Look(stem, re.sub(words, lambda m: "," if m[0] == "_" else m[0], "".join(rest)))


def _looks(
    ids: Iterable[str],
    species: Collection[str],
    readable: Mapping[str, str],
    symbols: Mapping[str, str],
) -> dict[str, _Look]:
    whole = {*species, *readable.values()}
    texts = {name: with_names(name, readable) for name in ids}

    def look(name: str, shown: str) -> _Look:
        if name in species:
            return _Look(texts[name], is_species=True)
        return _look(with_names(shown, readable), whole)

    looks = {name: look(name, symbols.get(name) or _without_owner(name, species)) for name in texts}
    counts = Counter(looks.values())
    return {name: each if counts[each] == 1 else _Look(texts[name]) for name, each in looks.items()}


def _without_owner(name: str, species: Collection[str]) -> str:
    """Return Km_S for E_Km_S."""
    owned = (m for m in _OWNED.finditer(name) if name[: m.start()] in species)
    return next((name[m.end() :] for m in owned), name)


def latex_text(text: str) -> str:
    """Return users' text so that LaTeX sets it as text, with what pdfLaTeX lacks spelled out."""

    def character(sign: str) -> str:
        if sign in _LATEX_SIGNS or " " <= sign <= "~":
            return _LATEX_SIGNS.get(sign, sign)
        plain = unicodedata.normalize("NFKD", sign).encode("ascii", "ignore").decode()
        return plain if plain.isalnum() else unicodedata.name(sign, "?").split()[-1].lower()

    return "".join(map(character, text))


def latex_spellings(
    ids: Iterable[str],
    species: Collection[str],
    readable: Mapping[str, str],
    symbols: Mapping[str, str] | None = None,
) -> dict[str, str]:
    """Return the LaTeX of each id. `symbols` are other names to set for some."""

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

    return {
        name: spelled(look) for name, look in _looks(ids, species, readable, symbols or {}).items()
    }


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

    return {name: spelled(look) for name, look in _looks(ids, species, readable, {}).items()}
