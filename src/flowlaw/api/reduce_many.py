"""Reducing many models. Each runs in a worker process, so that no failure stops the others."""

from __future__ import annotations

import difflib
import inspect
import os
from collections.abc import Callable, Iterable
from concurrent.futures import Executor, ThreadPoolExecutor, as_completed
from dataclasses import dataclass, field
from pathlib import Path
from typing import Any

from flowlaw import limits
from flowlaw.api.arguments import positive
from flowlaw.api.reduce import reduce
from flowlaw.errors import FileError, FlowlawError, UsageError
from flowlaw.isolation import worker
from flowlaw.report.blocks import Block, Displayed, Table
from flowlaw.sbml.output import is_model_name, made_folder, reduced_name
from flowlaw.serialization import Plain

PathLike = str | os.PathLike[str]


@dataclass(frozen=True)
class Outcome(Plain):
    """What became of one model of a batch.

    Attributes
    ----------
    input, output : str
        The file that was read, and the one that was written.
    error : str or None
        Why it failed. Nothing was then written.
    reduced, skipped, partial, check, warnings, variables, log_likelihood, map
        As in the JSON of `reduce`.

    Examples
    --------
    >>> (outcome,) = reduce_many("missing.xml")
    >>> outcome.output, bool(outcome.error)
    (None, True)
    """

    input: str
    error: str | None = None
    output: str | None = None
    reduced: list[dict[str, Any]] = field(default_factory=list)
    skipped: list[dict[str, Any]] = field(default_factory=list)
    check: dict[str, Any] | None = None
    warnings: list[str] = field(default_factory=list)
    variables: dict[str, int] | None = None
    partial: list[dict[str, Any]] = field(default_factory=list)
    log_likelihood: dict[str, float | None] | None = None
    # Why `strict` would fail.
    shortfall: str = field(default="", repr=False)
    map: dict[str, dict[str, str | None]] = field(default_factory=dict)

    def row(self) -> list[Any]:
        """Return its row of the batch's table."""
        counts = "{full} → {reduced}".format(**self.variables) if self.variables else ""
        unknown = "unchecked" if self.reduced else ""
        error = f"{self.check['error']:.2%}" if self.check else unknown
        remark = f"FAILED: {self.error}" if self.error else self.shortfall
        return [Path(self.input).name, [r["id"] for r in self.reduced], counts, error, remark]


class Batch(list[Outcome], Displayed):
    """A list with the `Outcome` of each model, in the order given.

    Attributes
    ----------
    failed : list of Outcome
        Those with an `error`.

    Examples
    --------
    >>> len(reduce_many(["missing.xml", "absent.xml"]).failed)
    2
    """

    @property
    def failed(self) -> list[Outcome]:
        """The outcomes with an `error`."""
        return [outcome for outcome in self if outcome.error]

    def blocks(self) -> list[Block]:
        """Return a table with a row for each model."""
        reduced, failed = sum(bool(outcome.reduced) for outcome in self), len(self.failed)
        return [
            Table(
                "Models",
                ["model", "reduced", "variables", "error", "remark"],
                [outcome.row() for outcome in self],
            ),
            f"{len(self)} models: {reduced} reduced, "
            f"{len(self) - reduced - failed} left as they were, {failed} failed.",
        ]


def _reduce_here(path: Path, options: dict[str, Any]) -> Outcome:
    result = reduce(path, **options)
    return Outcome(str(path), **result.to_dict(), shortfall=result.shortfall)


def _reduce_isolated(path: Path, options: dict[str, Any], seconds: float) -> Outcome:
    try:
        return worker().call(_reduce_here, path, options, seconds=seconds)
    except FlowlawError as error:
        return Outcome(str(path), str(error).removeprefix(f"{path}: "))


def _model_paths(models: PathLike | Iterable[PathLike]) -> list[Path]:
    """Return the files. A folder stands for the models directly in it, but for earlier outputs."""
    paths: list[Path] = []
    for given in map(Path, [models] if isinstance(models, str | os.PathLike) else models):
        if not os.path.isdir(given):
            paths.append(given)
            continue
        try:
            found = [
                p
                for p in sorted(given.iterdir())
                if p.is_file() and is_model_name(p) and ".reduced." not in p.name
            ]
        except OSError as error:
            raise FileError(f"cannot read the folder {given}: {error.strerror}") from error
        if not found:
            raise UsageError(f"the folder {given} holds no model")
        paths += found
    return list(dict.fromkeys(paths))


def _output_paths(paths: list[Path], folder: Path | None) -> list[Path]:
    """Where two names would be one, or that of an input, the later gets a number."""
    taken, outputs = {str(path.resolve()).casefold() for path in paths}, []
    for path in paths:
        stem, dot, ending = reduced_name(path).rpartition(".reduced")
        output, number = (folder or path.parent) / f"{stem}{dot}{ending}", 1
        while str(output.resolve()).casefold() in taken:
            number += 1
            output = output.with_name(f"{stem}-{number}{dot}{ending}")
        taken.add(str(output.resolve()).casefold())
        outputs.append(output)
    return outputs


def reduce_many(
    models: PathLike | Iterable[PathLike],
    output: PathLike | None = None,
    *,
    jobs: int = 1,
    executor: Executor | None = None,
    report: PathLike | None = None,
    seconds: float = limits.BATCH_SECONDS,
    progress: Callable[[Outcome, int], None] | None = None,
    **options: Any,
) -> Batch:
    """Reduce many files. One that fails, crashes or hangs does not stop the others.

    Parameters
    ----------
    models : str, path or list of them
        Files, and folders that stand for the models in them.
    output : str or path, optional
        The folder to write to. By default, each goes beside its input as NAME.reduced.xml.
    jobs : int, default 1
        How many processes work at once.
    executor : concurrent.futures.Executor, optional
        Where to send the work instead, such as a Dask client's. Its workers must see the same files.
    report : str or path, optional
        A folder that gets a page for each model.
    seconds : float, default 900
        The most that one model may take.
    progress : callable, optional
        Called with each outcome as it comes, and the number of models.
    **options
        The keywords of `reduce`.

    Returns
    -------
    Batch
        An `Outcome` for each model.

    Examples
    --------
    >>> batch = reduce_many("models", "reduced", jobs=4, tolerance=0.02)  # doctest: +SKIP
    """
    known = inspect.signature(reduce).parameters.keys() - {"model"}
    if unknown := sorted(options.keys() - known):
        close = difflib.get_close_matches(unknown[0], known, 1)
        raise UsageError(
            f"reduce has no keyword {unknown[0]}" + (f"; did you mean {close[0]}?" if close else "")
        )
    paths, seconds, jobs = (
        _model_paths(models),
        positive("seconds", seconds),
        int(positive("jobs", jobs)),
    )
    folder, pages = (None if given is None else made_folder(given) for given in (output, report))
    outputs = _output_paths(paths, folder)
    pool, futures = executor or ThreadPoolExecutor(jobs), {}
    outcomes: dict[Path, Outcome] = {}
    try:
        # The largest first, so that no job is left with a long one at the end.
        for path, target in sorted(
            zip(paths, outputs, strict=True), key=lambda pair: -_size(pair[0])
        ):
            page = (
                pages
                and (pages / (target.name.rpartition(".reduced")[0] + ".reduced.html")).absolute()
            )
            own = options | {"output": target.absolute(), "report": page}
            futures[pool.submit(_reduce_isolated, path.absolute(), own, seconds)] = path
        for future in as_completed(futures):
            path, error = futures[future], future.exception()
            outcomes[path] = (
                Outcome(str(path), f"its worker was lost: {error!r}") if error else future.result()
            )
            if progress is not None:
                progress(outcomes[path], len(paths))
    finally:
        for future in futures.keys() if len(outcomes) < len(paths) else ():
            future.cancel()
        if executor is None:
            pool.shutdown(wait=False)
    return Batch(outcomes[path] for path in paths)


def _size(path: Path) -> int:
    try:
        return path.stat().st_size
    except (OSError, ValueError):
        return 0
