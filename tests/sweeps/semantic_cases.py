"""What is measured on one case of the SBML Test Suite. It runs in a worker process."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

import flowlaw
from tests import oracles
from tests.sweeps import measures


def _matches(sbml: str, path: Path) -> bool:
    """Whether libRoadRunner gives the case's expected results, within the case's tolerances."""
    case = path.parent
    lines = (case / f"{case.name}-settings.txt").read_text().splitlines()
    settings = {
        key.strip(): value.strip() for key, _, value in (line.partition(":") for line in lines)
    }
    variables, concentrations = (
        [n.strip() for n in settings.get(key, "").split(",")]
        for key in ("variables", "concentration")
    )
    try:
        runner = oracles.load(sbml)
        species = oracles.species_ids(runner)
        columns = [
            f"[{name}]" if name in concentrations and name in species else name
            for name in variables
        ]
        start = float(settings["start"])
        found = runner.simulate(
            start, start + float(settings["duration"]), int(settings["steps"]) + 1, columns
        )
        expected = np.loadtxt(case / f"{case.name}-results.csv", delimiter=",", skiprows=1)[:, 1:]
        return bool(
            np.allclose(
                np.array(found),
                expected,
                float(settings["relative"]),
                float(settings["absolute"]),
                equal_nan=True,
            )
        )
    except (RuntimeError, ValueError):
        return False


def passes(path: Path) -> dict[str, Any]:
    """On the file itself, before flowlaw has seen it."""
    return {"passes": _matches(str(path), path)}


def round_trip(path: Path) -> dict[str, Any]:
    try:
        result = flowlaw.reduce(path, check=False)
    except flowlaw.FlowlawError as error:
        return {"refused": str(error)}
    written = result.source.sbml if result.reduced else result.sbml
    return {
        "matches": _matches(written, path),
        **(measures.identity(path, open_too=True) if result.reduced or result.skipped else {}),
    }
