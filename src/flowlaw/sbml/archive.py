"""Gzip and zip files, and COMBINE archives. Entries stay in memory and are never unpacked to disk."""

from __future__ import annotations

import bz2
import gzip
import io
import mimetypes
import posixpath
import re
import zipfile
import zlib
from collections.abc import Callable, Container, Mapping
from dataclasses import dataclass
from functools import cache, partial
from pathlib import PurePosixPath
from typing import IO, Any
from urllib.parse import unquote
from xml.etree import ElementTree

from flowlaw import limits
from flowlaw.errors import FileError, FlowlawError, LimitError, MalformedModelError
from flowlaw.sbml.screening import as_utf8_xml, decode, screen_xml, tidy

_MANIFEST = "manifest.xml"
_FORMATS = "http://identifiers.org/combine.specifications/"
_MEDIA_TYPES = "http://purl.org/NET/mediatypes/"
_ROOT = re.compile(
    rb"(?:[\s\xef\xbb\xbf\xfe\xff]|<\?.*?\?>|<!--.*?-->|<!DOCTYPE(?:[^>\[]|\[.*?\])*+>)*+"
    rb"<(?:[\w.-]+:)?([\w.-]+)",
    re.DOTALL,
)
_SEDML_FORMAT = re.compile(r"\bsed-?ml", re.IGNORECASE)
# What macOS adds to a zip file, under the names of the real entries.
_MACOS_COPY = re.compile(r"(?:^|/)(?:__MACOSX/|\._)")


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
    plain = tidy(decode(data, []))
    if not plain:
        raise MalformedModelError("the file is empty")
    text = as_utf8_xml(plain)
    screen_xml(text)
    return text


def _elements(data: bytes, tag: str) -> list[dict[str, str]]:
    """The attributes of the elements of one name. A file that is not sound XML has none."""
    try:
        root = ElementTree.fromstring(_screened(data))
    except (FlowlawError, ElementTree.ParseError):
        return []
    return [element.attrib for element in root.iter() if element.tag.rpartition("}")[2] == tag]


def _root_name(data: bytes) -> bytes:
    """Return the name of the root element, however much comes before it, or nothing."""
    root = _ROOT.match(data.replace(b"\0", b""))
    return root[1] if root else b""


def _is_sbml(data: bytes) -> bool:
    return _root_name(data) == b"sbml"


def _entry_at(entries: Container[str], folder: str, location: str) -> str:
    """Return the name that a URI reference gives an entry. Some tools leave it unencoded."""
    path = location.strip().replace("\\", "/").removeprefix("file:")
    names = [
        posixpath.normpath(posixpath.join(base, spelling)).lstrip("/")
        for base in (folder, "")
        for spelling in (unquote(path), path)
    ]
    return next((name for name in names if name in entries), names[0])


def _listed(entries: dict[str, bytes]) -> dict[str, dict[str, str]]:
    """Return the manifest's attributes for each name."""
    contents = _elements(entries.get(_MANIFEST, b""), "content")
    return {_entry_at(entries, "", each.get("location", "")): each for each in contents}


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
        """Return for each SED-ML file what gives its screened text, or raises why there is none."""
        return {name: partial(self._text, name) for name in _sedml_names(self.entries)}

    def _text(self, name: str) -> str:
        if name not in self.entries:
            raise FileError("the manifest lists it, and the archive lacks it")
        return _screened(self.entries[name])

    def model_xml(self) -> str | None:
        """Return the model's SBML as the archive has it, or None if that is Antimony."""
        return None if self.holds_antimony else self._text(self.model)

    def is_the_model(self, source: str, within: str) -> bool:
        """Return whether a `source` in the entry `within` means the model.

        One that matches no entry does if only its folder, its case or its ending is off.
        """
        name = _entry_at(self.entries, posixpath.dirname(within), source)
        if name in self.entries:
            return name == self.model
        wanted, own = (PurePosixPath(each.lower()) for each in (name, self.model))
        return wanted.name in (own.name, own.stem)

    def with_entries(self, entries: Mapping[str, bytes]) -> Archive:
        return Archive({**self.entries, **entries}, self.model)

    @property
    def holds_antimony(self) -> bool:
        return self.model in self.entries and not _is_sbml(self.entries[self.model])

    def with_model(self, text: str) -> bytes:
        """The archive with another text for its model, and a manifest if it had none."""
        entries = {**self.entries, self.model: text.encode()}
        if _MANIFEST not in entries:
            entries[_MANIFEST] = _manifest(entries, self.model)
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


def _sedml_names(entries: dict[str, bytes]) -> list[str]:
    """Return the entries that are SED-ML by their content, or that are said to be and are no model."""
    roots = {name: _root_name(data) for name, data in entries.items()}
    claimed = [name for name in entries if name.lower().endswith(".sedml")]
    claimed += [
        n for n, each in _listed(entries).items() if _SEDML_FORMAT.search(each.get("format", ""))
    ]
    names = [name for name, root in roots.items() if root == b"sedML"]
    names += [name for name in claimed if roots.get(name) != b"sbml"]
    return [name for name in dict.fromkeys(names) if not _MACOS_COPY.search(name)]


def _choose_model(entries: dict[str, bytes]) -> str:
    """Go by content, since manifests often label a model as plain XML."""
    models = [name for name, data in entries.items() if _is_sbml(data)]
    models = models or [
        name for name in entries if name.lower().endswith(".ant") and not _MACOS_COPY.search(name)
    ]
    if not models:
        raise MalformedModelError("the archive holds no SBML model")
    masters = {n for n, each in _listed(entries).items() if each.get("master") in ("true", "1")}

    def sources(names: list[str], tag: str) -> set[str]:
        return {
            _entry_at(entries, posixpath.dirname(name), value)
            for name in names
            for element in _elements(entries.get(name, b""), tag)
            for key, value in element.items()
            if key.rpartition("}")[2] == "source"
        }

    if len(models) > 1:
        included = sources(models, "externalModelDefinition")
        for preferred in (masters, sources(_sedml_names(entries), "model"), set(models) - included):
            models = [name for name in models if name in preferred] or models
    if len(models) > 1:
        raise MalformedModelError(
            f"the archive holds several models ({', '.join(models[:6])}); mark one as master, or unpack it"
        )
    return models[0]


@cache
def _own_media_types() -> dict[str, str]:
    """Return Python's own table, since the system's would make the output differ between machines."""
    return mimetypes.MimeTypes().types_map[True] | {".ant": "text/plain"}


def _format(name: str, data: bytes) -> str:
    known = {b"sbml": "sbml", b"sedML": "sed-ml", b"sbgn": "sbgn", b"RDF": "omex-metadata"}
    if kind := known.get(_root_name(data)):
        return _FORMATS + kind
    media = _own_media_types().get(PurePosixPath(name.lower()).suffix)
    return _MEDIA_TYPES + (media or "application/octet-stream")


def _manifest(entries: dict[str, bytes], model: str) -> bytes:
    """Return a manifest whose masters are the SED-ML files, which tools then run, or else the model."""
    root = ElementTree.Element("omexManifest", xmlns=_FORMATS + "omex-manifest")
    ElementTree.SubElement(root, "content", location=".", format=_FORMATS + "omex")
    masters = _sedml_names(entries) or [model]
    for name, data in entries.items():
        is_master = str(name in masters).lower()
        ElementTree.SubElement(
            root, "content", location=name, format=_format(name, data), master=is_master
        )
    ElementTree.indent(root)
    return ElementTree.tostring(root, "utf-8", xml_declaration=True)
