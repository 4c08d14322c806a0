"""Writing files: whole or not at all, and never over an input."""

from __future__ import annotations

import gzip
import os
import secrets
import stat
import tempfile
from collections.abc import Callable, Iterable, Mapping
from pathlib import Path

from flowlaw.errors import FileError
from flowlaw.sbml.archive import Archive

_ARCHIVE_ENDINGS = (".omex", ".sedx", ".sbex", ".zip")
_ANTIMONY_ENDINGS = (".ant", ".antimony")
_MODEL_ENDINGS = (".gz", ".bz2", ".xml", ".sbml", ".txt", *_ARCHIVE_ENDINGS, *_ANTIMONY_ENDINGS)


def is_model_name(path: Path) -> bool:
    return path.suffix.lower() in _MODEL_ENDINGS and path.suffix.lower() != ".txt"


def is_problem_name(path: Path) -> bool:
    return path.suffix.lower() in (".yaml", ".yml")


def reduced_name(path: Path) -> str:
    """NAME.reduced.xml; a COMBINE archive stays one, and a PEtab problem becomes a folder."""
    if is_problem_name(path):
        return f"{path.stem}.reduced"
    ending = ".omex" if path.suffix.lower() == ".omex" else ".xml"
    while path.suffix.lower() in (*_MODEL_ENDINGS, ".toml"):
        path = path.with_suffix("")
    return f"{path.name}.reduced{ending}"


def made_folder(path: str | os.PathLike[str]) -> Path:
    try:
        Path(path).mkdir(parents=True, exist_ok=True)
    except (OSError, ValueError) as error:
        raise FileError(f"{path} must be a folder, and cannot be made one: {error}") from error
    return Path(path)


def require_writable(path: Path, inputs: Iterable[Path | None] = ()) -> None:
    try:
        if path.is_dir():
            raise FileError(f"cannot write {path}: it is a folder")
        if not path.parent.is_dir():
            raise FileError(f"cannot write {path}: there is no folder {path.parent}")
        if path.exists() and any(
            given and given.exists() and path.samefile(given) for given in inputs
        ):
            raise FileError(f"{path} is the input, which flowlaw never writes over")
    except (OSError, ValueError) as error:
        raise FileError(f"cannot write {path}: {error}") from error


def write_whole(
    path: str | os.PathLike[str], data: bytes, inputs: Iterable[Path | None] = ()
) -> Path:
    path = Path(path)
    require_writable(path, inputs)
    target = path.resolve()
    draft = target.with_name(f".flowlaw-{secrets.token_hex(6)}.tmp")
    try:
        if path.exists() and not path.is_file():
            path.write_bytes(data)  # A device or a pipe must not be replaced by a file.
            return path
        try:
            draft.write_bytes(data)
            if target.exists():
                draft.chmod(stat.S_IMODE(target.stat().st_mode))
            draft.replace(target)
        finally:
            draft.unlink(missing_ok=True)
    except OSError as error:
        raise FileError(f"cannot write {path}: {error.strerror}") from error
    return path


def write_folder(
    path: str | os.PathLike[str], contents: Mapping[str, bytes], inputs: Iterable[Path | None]
) -> Path:
    """Write files into a folder, none of them unless all can be."""
    folder, given = made_folder(path), list(inputs)
    for name in contents:
        require_writable(folder / name, given)
    try:
        with tempfile.TemporaryDirectory(prefix=".flowlaw-", dir=folder) as drafts:
            for name, data in contents.items():
                Path(drafts, name).write_bytes(data)
            for name in contents:
                Path(drafts, name).replace(folder / name)
    except OSError as error:
        raise FileError(f"cannot write into {folder}: {error.strerror}") from error
    return folder


def write_model(
    path: str | os.PathLike[str],
    sbml: str,
    archive: Archive | None,
    inputs: Iterable[Path | None],
    as_antimony: Callable[[], str],
) -> Path:
    """The ending of `path` chooses the format: Antimony, a COMBINE archive, gzip, or else SBML."""
    ending = Path(path).suffix.lower()
    if ending in _ANTIMONY_ENDINGS:
        data = as_antimony().encode()
    elif ending in _ARCHIVE_ENDINGS:
        archive = archive or Archive.of_model("model.xml")
        data = archive.with_model(as_antimony() if archive.holds_antimony else sbml)
    else:
        data = gzip.compress(sbml.encode(), mtime=0) if ending == ".gz" else sbml.encode()
    return write_whole(path, data, inputs)
