"""Time and memory at a tenth of each limit, just under it and past it.

`python -m benchmarks.limits [NAME]...`
"""

from __future__ import annotations

import subprocess
import sys
import tempfile
from pathlib import Path

from benchmarks.harness import cap_memory
from flowlaw import limits
from tests.inputs.oversized import ENZYME_IN_ANTIMONY, SIZED

_GIGABYTES = 2
_SHARES = (0.1, 0.99, 1.1)
# A child of this process would start with this process's peak memory as its own.
_FRESH = (
    "import os,sys; _, s, use = os.wait4(os.spawnv(os.P_NOWAIT, sys.argv[1], sys.argv[1:]), 0); "
    "print(os.waitstatus_to_exitcode(s), use.ru_utime + use.ru_stime, use.ru_maxrss)"
)
# No simulator loads tens of thousands of reactions, and no law is written for thousands of states.
_ONLY_INSPECTED = ("bytes of reactions", "states")
_VARIED = "varied ids"


def _job(name: str, share: float, folder: Path) -> list[str | Path]:
    """Write the input, and return the command's arguments."""
    given, output = folder / "given", folder / ("out.ant" if "Antimony" in name else "out.omex")
    reduce = ["reduce", given, "--strict", "-o", output]
    if name == _VARIED:
        names = [f"k{i}" for i in range(round(share * limits.VARIED_IDS))]
        given.write_text(
            f"{ENZYME_IN_ANTIMONY}P => ; ({' + '.join(names)})*P; {' = 1; '.join(names)} = 1"
        )
        return [*reduce, *(f"--vary={each}=0.001:0.002" for each in names), "--t-end=100"]
    given.write_bytes(SIZED[name].make(int(share * SIZED[name].limit)))
    return ["inspect", given] if name in _ONLY_INSPECTED else reduce


def measured(name: str, share: float, folder: Path) -> str:
    """Return the CPU time of the command and its workers, and the peak memory of the largest."""
    job = _job(name, share, folder)
    done = subprocess.run(
        [sys.executable, "-S", "-c", _FRESH, sys.executable, "-m", "flowlaw", *job],
        capture_output=True,
        text=True,
        preexec_fn=lambda: cap_memory(_GIGABYTES),
    )
    status, seconds, kilobytes = done.stdout.split()[-3:]
    cost = f"{float(seconds):.1f} s, {int(kilobytes) / 1024:.0f} MiB"
    is_right = status == "2" and "limit" in done.stderr if share > 1 else status == "0"
    return cost if is_right else f"{cost}, FAILED with {status}: {done.stderr.strip()[-300:]}"


def main() -> None:
    print(
        "| Input | Limit | At a tenth | At 99% | Refused at 110% |\n| --- | --- | --- | --- | --- |"
    )
    with tempfile.TemporaryDirectory() as folder:
        for name in sys.argv[1:] or [*SIZED, _VARIED]:
            limit = limits.VARIED_IDS if name == _VARIED else SIZED[name].limit
            cells = " | ".join(measured(name, share, Path(folder)) for share in _SHARES)
            print(f"| {name} | {limit:,} | {cells} |", flush=True)


if __name__ == "__main__":
    main()
