"""What the benchmarks share: caps, the corpus, and running cases side by side."""

from __future__ import annotations

import json
import os
import resource
import sys
from collections.abc import Callable, Iterable, Iterator
from concurrent.futures import ThreadPoolExecutor
from pathlib import Path
from typing import Any

from flowlaw import WorkerError
from flowlaw.isolation import worker


def cap_memory(gigabytes: float) -> None:
    """For this process and its children. A lower cap from outside stays."""
    cap, outer = int(gigabytes * 2**30), resource.getrlimit(resource.RLIMIT_AS)[1]
    if outer == resource.RLIM_INFINITY or cap < outer:
        resource.setrlimit(resource.RLIMIT_AS, (cap, cap))


def corpus() -> Path:
    if "FLOWLAW_CORPUS" not in os.environ:
        sys.exit(
            "set FLOWLAW_CORPUS to the folder with biomodels/, sbml-test-suite/ and regulators.jsonl"
        )
    return Path(os.environ["FLOWLAW_CORPUS"])


def biomodel(number: int) -> Path:
    return corpus() / "biomodels" / f"BIOMD{number:010d}.xml"


def listed_sets() -> dict[str, list[dict[str, Any]]]:
    """The closed sets that the corpus lists, by model."""
    rows = map(json.loads, (corpus() / "regulators.jsonl").read_text().splitlines())
    return {Path(row["model"]).stem: row["regulators"] for row in rows}


def each_isolated(
    measure: Callable[[Path], dict[str, Any]], paths: Iterable[Path], jobs: int, seconds: float
) -> Iterator[dict[str, Any]]:
    """A crash, a traceback or a hang gives a row with `crash`."""

    def run(path: Path) -> dict[str, Any]:
        try:
            return {"model": path.stem, **worker().call(measure, path, seconds=seconds)}
        except WorkerError as error:
            return {"model": path.stem, "crash": str(error)}

    with ThreadPoolExecutor(jobs) as pool:
        yield from pool.map(run, paths)


def report(work: str, ours: float, peer: float, unit: str = "s") -> None:
    print(
        f"{work}: {ours:.3g} {unit} against {peer:.3g} {unit}; ratio {ours / peer:.3g} (1/{peer / ours:.3g})",
        flush=True,
    )
