"""The files of a PEtab problem, read from disk and never from a URL."""

from __future__ import annotations

import os
import re
import tempfile
from collections.abc import Mapping
from dataclasses import dataclass, replace
from pathlib import Path
from typing import Any

from flowlaw.errors import FileError, FlowlawError, MalformedModelError, UnsupportedError
from flowlaw.phrases import some_of
from flowlaw.sbml.screening import decode, tidy
from flowlaw.sbml.source import from_bytes, read_bytes

_KINDS = ("sbml", "condition", "measurement", "observable", "visualization")
_SEPARATORS = {",": "commas", ";": "semicolons", " ": "spaces"}
# What the `petab` package and pandas raise for a bad table.
TABLE_ERRORS = (AssertionError, AttributeError, KeyError, OSError, TypeError, ValueError)


def petab_library() -> Any:
    try:
        import petab.v1
    except ImportError as error:
        raise UnsupportedError(
            "a PEtab problem needs the petab package: pip install 'flowlaw[petab]'"
        ) from error
    return petab.v1


@dataclass(frozen=True)
class ProblemFiles:
    """The files by the names that they have side by side in one folder, the tables as UTF-8."""

    index: str
    model: str
    conditions: list[str]
    measurements: list[str]
    contents: dict[str, bytes]
    # Where each was read from.
    paths: dict[str, Path]

    def with_contents(self, replaced: Mapping[str, bytes]) -> ProblemFiles:
        return replace(self, contents={**self.contents, **replaced})

    def loaded(self) -> tuple[Any, dict[str, Any]]:
        """Return the `petab` problem, and its table of each condition file."""
        library = petab_library()
        with tempfile.TemporaryDirectory() as folder:
            for name, data in self.contents.items():
                Path(folder, name).write_bytes(data)
            try:
                problem = library.Problem.from_yaml(Path(folder, self.index))
                return problem, {
                    n: library.get_condition_df(Path(folder, n)) for n in self.conditions
                }
            except TABLE_ERRORS as error:
                raise MalformedModelError(f"a table cannot be read: {error}") from error

    def require_own_folder(self, folder: Path) -> None:
        """Raise FileError unless all that these files would replace is an earlier output for them.

        That has the same index and measurements, and a reduction of the same model.
        """
        present = {n: read_bytes(folder / n) for n in self.contents if os.path.exists(folder / n)}
        replaced = [name for name, data in present.items() if data != self.contents[name]]
        same = all(present.get(n) == self.contents[n] for n in (self.index, *self.measurements))
        if replaced and not (same and self._is_own_model(present.get(self.model))):
            raise FileError(
                f"{folder} holds another problem's files ({some_of(replaced)}), "
                "which flowlaw does not write over; choose another folder, or empty it"
            )

    def _is_own_model(self, present: bytes | None) -> bool:
        if present is None or present == self.contents[self.model]:
            return True
        try:
            earlier = from_bytes(present)
            given = from_bytes(read_bytes(self.paths[self.model]), self.paths[self.model])
        except FlowlawError:
            return False
        is_same = earlier.document.getModel().getId() == given.document.getModel().getId()
        return is_same and (bool(earlier.records) or earlier.sbml == given.sbml)


def _table(data: bytes) -> bytes:
    """Return a table as UTF-8 with plain line ends."""
    text = tidy(decode(data, []))
    header = text.partition("\n")[0].strip()
    separator = next((word for sign, word in _SEPARATORS.items() if sign in header), None)
    if "\t" in text and "\t" not in header and separator:
        raise MalformedModelError(
            "its first line is not the names of its columns, with tabs between"
        )
    if separator and "\t" not in text:
        raise MalformedModelError(
            f"its columns are separated by {separator}, and PEtab needs tabs: save it as TSV"
        )
    return text.encode()


def _index(data: bytes) -> dict[str, Any]:
    import yaml

    try:
        index = yaml.safe_load(tidy(decode(data, [])))
    except (yaml.YAMLError, RecursionError) as error:
        raise MalformedModelError(f"the file is not valid YAML: {error}") from error
    if not isinstance(index, dict) or "format_version" not in index:
        raise MalformedModelError("the file is no PEtab problem: it has no format_version")
    if str(index["format_version"]).split(".")[0] != "1":
        raise UnsupportedError(
            f"the problem has PEtab format {index['format_version']}, and flowlaw reads format 1"
        )
    problems = index.get("problems")
    if not isinstance(problems, list) or len(problems) != 1 or not isinstance(problems[0], dict):
        raise UnsupportedError("the file must list one problem")
    return index


def read_files(path: Path) -> ProblemFiles:
    petab_library()
    import yaml

    index = _index(read_bytes(path))
    contents, paths = {path.name: b""}, {path.name: path}

    def taken(given: Any, what: str) -> list[str]:
        names = []
        for entry in given if isinstance(given, list) else [given]:
            if not isinstance(entry, str):
                raise MalformedModelError(f"the problem names no {what} file")
            if re.match(r"[A-Za-z][\w+.-]+:", entry):
                raise UnsupportedError(
                    f"the {what} file {entry} is a URL, and flowlaw fetches none"
                )
            name = Path(entry).name
            while name in contents:
                name = f"_{name}"
            try:
                data = read_bytes(path.parent / entry)
                contents[name] = data if what == "sbml" else _table(data)
            except FlowlawError as error:
                raise type(error)(f"{entry}: {error}") from error
            paths[name] = path.parent / entry
            names.append(name)
        return names

    problem, parameters = index["problems"][0], taken(index.get("parameter_file"), "parameter")
    index["parameter_file"] = parameters if len(parameters) > 1 else parameters[0]
    for kind in _KINDS:
        if kind != "visualization" or problem.get(f"{kind}_files"):
            problem[f"{kind}_files"] = taken(problem.get(f"{kind}_files") or None, kind)
    if len(problem["sbml_files"]) != 1 or problem.get("mapping_files"):
        raise UnsupportedError("the problem must have one SBML file, and no mapping table")
    contents[path.name] = yaml.safe_dump(index, sort_keys=False).encode()
    return ProblemFiles(
        path.name,
        problem["sbml_files"][0],
        problem["condition_files"],
        problem["measurement_files"],
        contents,
        paths,
    )
