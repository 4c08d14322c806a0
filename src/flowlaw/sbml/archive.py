"""Gzip and zip files, and COMBINE archives. Entries stay in memory and are never unpacked to disk."""

from __future__ import annotations

import bz2
import gzip
import io
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from functools import partial
from typing import IO, Any
from xml.etree import ElementTree

from flowlaw import limits
from flowlaw.errors import FlowlawError, LimitError, MalformedModelError
from flowlaw.sbml.screening import as_utf8_xml, decode, screen_xml, tidy

_MANIFEST = "manifest.xml"
_FORMATS = "http://identifiers.org/combine.specifications/"
_SEDML_ROOT = re.compile(rb"<(?:\w+:)?sedML[\s>]")
_SBML_ROOT = re.compile(
    r"(?:\s|<\?.*?\?>|<!--.*?-->|<!DOCTYPE[^>]*>)*+<(?:\w+:)?sbml[\s>]", re.DOTALL
)


def read_limited(stream: IO[bytes] | Any) -> bytes:
    data = stream.read(limits.FILE_BYTES + 1)
    require_small(len(data))
    return data


def require_small(size: int) -> None:
    if size > limits.FILE_BYTES:
        raise LimitError(
            f"the input is larger than the limit of {limits.FILE_BYTES // 2**20} MiB, unpacked"
        )


def decompress(data: bytes) -> bytes:
    opener: Any = gzip.open if data[:2] == b"\x1f\x8b" else bz2.open if data[:3] == b"BZh" else None
    if opener is None:
        return data
    try:
        return read_limited(opener(io.BytesIO(data)))
    except (OSError, EOFError, zlib.error) as error:
        raise MalformedModelError(f"the compressed file is damaged or cut off ({error})") from error


def _screened(data: bytes) -> str:
    text = as_utf8_xml(tidy(decode(data, [])))
    screen_xml(text)
    return text


def _elements(data: bytes, tag: str) -> list[dict[str, str]]:
    """The attributes of the elements of one name. A file that is not sound XML has none."""
    try:
        root = ElementTree.fromstring(_screened(data))
    except (FlowlawError, ElementTree.ParseError):
        return []
    return [element.attrib for element in root.iter() if element.tag.rpartition("}")[2] == tag]


def _is_sbml(data: bytes) -> bool:
    head = data[:65536]
    return bool(_SBML_ROOT.match(head.replace(b"\0", b"").decode("ascii", "ignore")))


@dataclass(frozen=True)
class Archive:
    """A zip file's entries, and which of them is the model."""

    entries: dict[str, bytes]
    model: str

    @classmethod
    def read(cls, data: bytes) -> Archive:
        try:
            with zipfile.ZipFile(io.BytesIO(data)) as file:
                members = [member for member in file.infolist() if not member.is_dir()]
                if len(members) > limits.ARCHIVE_ENTRIES:
                    raise LimitError(
                        f"the archive has more than the limit of {limits.ARCHIVE_ENTRIES:,} entries"
                    )
                require_small(sum(member.file_size for member in members))
                entries = {_safe_name(member.filename): file.read(member) for member in members}
        except (
            zipfile.BadZipFile,
            zlib.error,
            EOFError,
            OSError,
            RuntimeError,
            ValueError,
        ) as error:
            raise MalformedModelError(
                f"the zip archive is damaged, encrypted or cut off ({error})"
            ) from error
        return cls(entries, _choose_model(entries))

    @classmethod
    def of_model(cls, name: str) -> Archive:
        return cls({}, name)

    def sedml_readers(self) -> dict[str, Callable[[], str]]:
        """For each SED-ML file, what gives its screened text, or raises the reason why there is none."""
        return {name: partial(_screened, data) for name, data in _sedml(self.entries).items()}

    def with_entries(self, entries: Mapping[str, bytes]) -> Archive:
        return Archive({**self.entries, **entries}, self.model)

    @property
    def holds_antimony(self) -> bool:
        return self.model in self.entries and not _is_sbml(self.entries[self.model])

    def with_model(self, text: str) -> bytes:
        """The archive with another text for its model, and a manifest if it had none."""
        entries = {**self.entries, self.model: text.encode()}
        entries.setdefault(_MANIFEST, _manifest(list(entries), self.model))
        buffer = io.BytesIO()
        with zipfile.ZipFile(buffer, "w") as file:
            for name, data in entries.items():
                # A ZipInfo's date is fixed, so that two runs give the same bytes.
                entry = zipfile.ZipInfo(name)
                entry.external_attr = 0o644 << 16
                file.writestr(entry, data, zipfile.ZIP_DEFLATED)
        return buffer.getvalue()


def _safe_name(name: str) -> str:
    plain = posixpath.normpath(name.replace("\\", "/"))
    if plain.startswith("/") or plain.split("/")[0] == ".." or re.match(r"[A-Za-z]:", plain):
        raise MalformedModelError(f"the archive's entry {name!r} lies outside the archive's folder")
    return plain


def _sedml(entries: dict[str, bytes]) -> dict[str, bytes]:
    return {
        name: data
        for name, data in entries.items()
        if _SEDML_ROOT.search(data[:4096].replace(b"\0", b""))
    }


def _choose_model(entries: dict[str, bytes]) -> str:
    """Go by content, since manifests often label a model as plain XML."""
    models = [name for name, data in entries.items() if _is_sbml(data)]
    models = models or [
        name for name in entries if name.lower().endswith(".ant") and "__MACOSX" not in name
    ]
    if not models:
        raise MalformedModelError("the archive holds no SBML model")
    listed = _elements(entries.get(_MANIFEST, b""), "content")
    masters = {
        posixpath.normpath(c.get("location", ""))
        for c in listed
        if c.get("master") in ("true", "1")
    }

    def sources(files: dict[str, bytes], tag: str) -> set[str]:
        return {
            posixpath.normpath(posixpath.join(posixpath.dirname(name), value))
            for name, data in files.items()
            for element in _elements(data, tag)
            for key, value in element.items()
            if key.rpartition("}")[2] == "source"
        }

    if len(models) > 1:
        included = sources({name: entries[name] for name in models}, "externalModelDefinition")
        for preferred in (masters, sources(_sedml(entries), "model"), set(models) - included):
            models = [name for name in models if name in preferred] or models
    if len(models) > 1:
        raise MalformedModelError(
            f"the archive holds several models ({', '.join(models[:6])}); mark one as master, or unpack it"
        )
    return models[0]


def _manifest(names: list[str], model: str) -> bytes:
    root = ElementTree.Element("omexManifest", xmlns=_FORMATS + "omex-manifest")
    ElementTree.SubElement(root, "content", location=".", format=_FORMATS + "omex")
    for name in names:
        kind = (
            _FORMATS + "sbml"
            if name == model
            else "http://purl.org/NET/mediatypes/application/octet-stream"
        )
        ElementTree.SubElement(
            root, "content", location=name, format=kind, master=str(name == model).lower()
        )
    ElementTree.indent(root)
    return ElementTree.tostring(root, "utf-8", xml_declaration=True)
