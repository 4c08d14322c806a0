"""The corpus's PEtab problems, reduced and simulated again: `python -m benchmarks.petab_problems`."""

from __future__ import annotations

import sys
import tempfile
import time
from pathlib import Path
from typing import Any

import numpy as np
import petab.v1 as petab
from scipy.optimize import minimize

import flowlaw
from benchmarks.harness import cap_memory, corpus
from tests.oracles import petab_oracle
from tests.oracles.petab_oracle import Simulation

FITTED = "Fujita_SciSignal2010"


def short_fit(full: Simulation, reduced: Simulation, count: int = 4) -> dict[str, float]:
    """Fit the first rate constants on the reduced problem from a wrong start, and rate them on both."""
    table = reduced.problem.parameter_df
    names = [n for n in table.index[table["estimate"] == 1] if n.startswith("reaction_")][-count:]

    def at(logs: Any) -> dict[str, float]:
        return {name: reduced.nominal[name] * 10**x for name, x in zip(names, logs, strict=True)}

    start = 0.3 * (-1.0) ** np.arange(count)
    best = minimize(
        lambda logs: -reduced.log_likelihood(at(logs)),
        start,
        method="Powell",
        bounds=[(-1, 1)] * count,
        options={"maxfev": 150, "xtol": 1e-2},
    ).x
    return {
        "full, at the start": full.log_likelihood(at(start)),
        "reduced, fitted": reduced.log_likelihood(at(best)),
        "full, at that fit": full.log_likelihood(at(best)),
    }


def measure(path: Path, folder: Path) -> dict[str, Any]:
    started = time.perf_counter()
    result = flowlaw.reduce(path)
    seconds = time.perf_counter() - started
    result.write(folder)
    full, reduced = Simulation(path), Simulation(folder / path.name)
    row = {
        "seconds": round(seconds),
        "variables": result.variables,
        "linter passes": not petab.lint_problem(reduced.problem),
        "reported": result.check and result.check.error,
        "measured": petab_oracle.error(full, reduced) if result.reduced else None,
        "log-likelihood reported": result.log_likelihood,
        "log-likelihood measured": [each.log_likelihood() for each in (full, reduced)],
        "warnings": result.warnings,
    }
    return row | ({"fit": short_fit(full, reduced)} if path.stem == FITTED else {})


def main() -> None:
    cap_memory(7)
    for path in sorted((corpus() / "petab").glob("*/*.yaml")):
        if not sys.argv[1:] or path.stem.startswith(tuple(sys.argv[1:])):
            with tempfile.TemporaryDirectory() as folder:
                print(path.stem, measure(path, Path(folder) / "reduced"), flush=True)


if __name__ == "__main__":
    main()
