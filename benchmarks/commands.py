"""Whole commands, each in a new process: `python -m benchmarks.commands [--batch]`."""

from __future__ import annotations

import os
import subprocess
import sys
import tempfile
import time
from pathlib import Path
from typing import Any

from benchmarks.harness import biomodel, cap_memory, corpus, report
from tests.inputs import models
from tests.inputs.oversized import OVERSIZED

_FLOWLAW = (sys.executable, "-m", "flowlaw")
# A child of this process would start with this process's peak memory as its own.
_FRESH = (
    "import os,sys; _, s, use = os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], "
    "sys.argv[1:]), 0); print(os.waitstatus_to_exitcode(s), use.ru_maxrss)"
)


def cost(
    *command: Any, expected: tuple[int, ...] = (0,), repeats: int = 3, gigabytes: float = 8
) -> tuple[float, float]:
    """The best time in seconds, and the peak memory in MiB."""
    times = []
    for _ in range(repeats):
        started = time.perf_counter()
        done = subprocess.run(
            [sys.executable, "-S", "-c", _FRESH, *map(str, command)],
            capture_output=True,
            text=True,
            preexec_fn=lambda: cap_memory(gigabytes),
        )
        times.append(time.perf_counter() - started)
        status, kilobytes = map(int, done.stdout.split()[-2:])
        if status not in expected:
            sys.exit(f"{command} ended with {status}:\n{done.stderr[-2000:]}")
    return min(times), kilobytes / 1024


def one_reduction(folder: Path) -> None:
    bare = "import roadrunner, sys; roadrunner.RoadRunner(sys.argv[1]).simulate(0, 5000, 101)"
    peer = cost(sys.executable, "-c", bare, biomodel(26), repeats=9)[0]
    for flags in ("", "--regulator MAPKK --regulator MKP3 --method standard"):
        ours = cost(
            *_FLOWLAW, "reduce", biomodel(26), "-o", folder / "out.xml", *flags.split(), repeats=9
        )[0]
        report(
            f"Reducing 26 with {flags or 'no flags'}, against loading and simulating it", ours, peer
        )


def many_enzymes(folder: Path) -> None:
    costs = []
    for count in (1000, 100):
        (folder / "enzymes.xml").write_text(models.independent_enzymes(count))
        costs.append(cost(*_FLOWLAW, "reduce", folder / "enzymes.xml", "--no-check", "--strict"))
    for unit, large, small in zip(("s", "MiB"), *costs, strict=True):
        report("1,000 enzymes, against 100", large, small, unit)


def refusals(folder: Path) -> None:
    largest = max((corpus() / "biomodels").glob("*.xml"), key=os.path.getsize)
    reading = cost(*_FLOWLAW, "inspect", largest)[0]
    for name, make in OVERSIZED.items():
        (folder / "large").write_bytes(make())
        seconds, _ = cost(*_FLOWLAW, "inspect", folder / "large", expected=(2,), gigabytes=2)
        report(
            f"Refusing too much ({name}), against inspecting the largest model", seconds, reading
        )


def batch(folder: Path) -> None:
    paths = sorted((corpus() / "biomodels").glob("*.xml"))[::3]
    times = [
        cost(*_FLOWLAW, "reduce", *paths, "-o", folder, "--jobs", jobs, expected=(0, 2), repeats=1)[
            0
        ]
        for jobs in (2, 1)
    ]
    report(f"{len(paths)} models with two jobs, against one", *times)


def main() -> None:
    with tempfile.TemporaryDirectory() as folder:
        for benchmark in (
            (batch,) if "--batch" in sys.argv else (one_reduction, many_enzymes, refusals)
        ):
            benchmark(Path(folder))


if __name__ == "__main__":
    main()
