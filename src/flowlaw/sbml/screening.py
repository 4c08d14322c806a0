"""Decoding a file, and refusing what could crash or hang libSBML before it sees any of it."""

from __future__ import annotations

import codecs
import re
from collections import Counter
from typing import NamedTuple
from xml.parsers import expat

from flowlaw import limits
from flowlaw.errors import LimitError, MalformedModelError, UnsupportedError

_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_DECLARATION = re.compile(r"<\?xml\s[^>]*\?>")
_DECLARED_ENCODING = re.compile(rb"\s*<\?xml[^>]*encoding\s*=\s*[\"']([\w.:-]+)")
_UTF8_DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
# Expat puts this between a name's namespace and the rest. No XML holds it.
_SEPARATOR = "\x01"
_CUT_OFF = (
    expat.errors.XML_ERROR_NO_ELEMENTS,
    expat.errors.XML_ERROR_UNCLOSED_TOKEN,
    expat.errors.XML_ERROR_PARTIAL_CHAR,
)


class Screened(NamedTuple):
    root: str
    ids: Counter[str]
    # The namespaces of all elements and attributes below the root.
    namespaces: set[str]


def _encodings(data: bytes) -> list[str]:
    for mark, encoding in _MARKS:
        if data.startswith(mark):
            return [encoding]
    head = data[:64]
    if head and 0 in (head[0], head[1 % len(head)]):
        return ["utf-16-be" if head[0] == 0 else "utf-16-le"]
    match = _DECLARED_ENCODING.match(data[:1024])
    declared = [match[1].decode()] if match and not match[1].lower().startswith(b"utf") else []
    # Editors change the bytes and leave the declaration. Other text is almost never valid UTF-8.
    return ["utf-8", *declared, "cp1252", "latin-1"]


def decode(data: bytes, warnings: list[str]) -> str:
    encodings = _encodings(data)
    for encoding in encodings:
        try:
            text = data.decode(encoding)
        except (UnicodeError, LookupError):
            continue
        if encoding in encodings[-2:] and len(encodings) > 1:
            warnings.append(
                "the file is in neither UTF-8 nor an encoding that "
                f"it declares; names were read as {encoding}"
            )
        return text
    raise MalformedModelError(f"the file is cut off, or is not valid {encodings[0].upper()} text")


def tidy(text: str) -> str:
    """The text with no marks or blank lines before it, and with plain line ends."""
    return text.lstrip("\ufeff \t\r\n").rstrip("\x1a\0").replace("\r\n", "\n").replace("\r", "\n")


def as_utf8_xml(text: str) -> str:
    match = _DECLARATION.match(text)
    return _UTF8_DECLARATION + (text[match.end() :] if match else "\n" + text)


def _refuse_entities(*_: object) -> None:
    raise UnsupportedError("the file declares an XML entity, and flowlaw expands none")


def _xml_error(text: str, error: Exception) -> MalformedModelError:
    kind = expat.errors.messages[error.code] if isinstance(error, expat.ExpatError) else ""
    if kind in _CUT_OFF:
        return MalformedModelError(f"the file is cut off before its end ({error})")
    detail = ""
    if isinstance(error, expat.ExpatError) and kind == expat.errors.XML_ERROR_UNBOUND_PREFIX:
        tag = text.split("\n", error.lineno - 1)[-1][error.offset :].partition(">")[0]
        detail = f": no xmlns declares a prefix in {' '.join(tag.split())[:120]}>"
    return MalformedModelError(f"the file is not well-formed XML ({error}){detail}")


def screen_xml(text: str) -> Screened:
    """Return the root element's name, the ids and the namespaces of sound XML within the limits."""
    parser = expat.ParserCreate(namespace_separator=_SEPARATOR)
    names: set[str] = set()
    ids = Counter[str]()
    roots: list[str] = []
    # For each open element, how deep libSBML's tree will be at its latest child.
    depths = [0]
    in_apply = [False]

    def start(name: str, attributes: dict[str, str]) -> None:
        if not roots:
            roots.extend([name.rpartition(_SEPARATOR)[2], attributes.get("level", "")])
        else:
            names.add(name)
            names.update(attributes)
        depths[-1] += in_apply[-1]
        depths.append(depths[-1])
        in_apply.append(name.endswith("apply"))
        if len(depths) > limits.XML_DEPTH:
            raise LimitError(
                f"elements are nested deeper than the limit of {limits.XML_DEPTH}, "
                f"at line {parser.CurrentLineNumber}"
            )
        if depths[-1] > limits.MATH_DEPTH:
            raise LimitError(
                f"a formula has more than the limit of {limits.MATH_DEPTH:,} "
                f"operands in a row, at line {parser.CurrentLineNumber}"
            )
        for key, value in attributes.items():
            # Level 1 has names in place of ids.
            if (
                key in ("id", "metaid")
                or key.endswith(_SEPARATOR + "id")
                or (key == "name" and roots[1] == "1")
            ):
                ids[value] += 1
            elif key == "formula" and sum(map(value.count, "(+-*/^")) > limits.MATH_DEPTH:
                raise LimitError(
                    f"a formula has more than the limit of {limits.MATH_DEPTH:,} "
                    f"operators, at line {parser.CurrentLineNumber}"
                )

    def end(_: str) -> None:
        depths.pop()
        in_apply.pop()

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.EntityDeclHandler = _refuse_entities
    try:
        parser.Parse(text, True)
    except (expat.ExpatError, UnicodeError) as error:
        raise _xml_error(text, error) from error
    return Screened(roots[0], ids, {name.rpartition(_SEPARATOR)[0] for name in names})
