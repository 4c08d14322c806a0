"""What the sweeps measure on one model. These run in a worker process."""

from __future__ import annotations

import time
from pathlib import Path
from typing import Any

import flowlaw
from benchmarks import oracles
from benchmarks.harness import best_time


def _simulation_time(sbml: str, t_end: float) -> float:
    runner = oracles.load(sbml)
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-6, 1e-12
    runner.timeCourseSelections = ["time"]

    def simulate() -> None:
        runner.reset()
        runner.simulate(0, t_end, 101)

    return best_time(simulate, 3)


def _load_and_simulate(sbml: str, t_end: float) -> float:
    started = time.perf_counter()
    # The comment keeps libRoadRunner from taking the model out of its cache.
    oracles.roadrunner.RoadRunner(f"{sbml}<!-- {started} -->").simulate(0, t_end, 101)
    return time.perf_counter() - started


def reduction(path: Path) -> dict[str, Any]:
    """`inspect` and `reduce` with no flags, and the written model measured again."""
    try:
        found = flowlaw.inspect(path).to_dict()["regulators"]
        started = time.perf_counter()
        result = flowlaw.reduce(path)
    except flowlaw.FlowlawError as error:
        return {"refused": str(error)}
    row = {"found": found, "seconds": time.perf_counter() - started, **result.to_dict()}
    if not result.reduced:
        return row
    full = result.source.sbml
    row["new_errors"] = sorted(oracles.sbml_errors(result.sbml) - oracles.sbml_errors(full))
    if result.check is not None:
        t_end = result.check.t_end
        row["measured"] = oracles.error(full, result.sbml, t_end, row["reduced"])
        try:
            row["peer_seconds"] = _load_and_simulate(full, t_end)
            row["speed_up"] = _simulation_time(full, t_end) / _simulation_time(result.sbml, t_end)
        except RuntimeError:
            pass  # The model does not run at libRoadRunner's default tolerances.
    return row


def identity(path: Path, open_too: bool = False) -> dict[str, Any]:
    """The derivative identity of each closed regulator's standard law, one at a time."""
    gaps, refused, new_errors = {}, {}, set()
    try:
        regulators = [
            regulator for regulator in flowlaw.inspect(path) if regulator.closed or open_too
        ]
    except flowlaw.FlowlawError:
        regulators = []
    for regulator in regulators:
        key = ",".join(regulator.states)
        try:
            result = flowlaw.reduce(path, states=key, method="standard", check=False)
        except flowlaw.FlowlawError as error:
            refused[key] = str(error)
            continue
        full = result.source.sbml
        new_errors |= oracles.sbml_errors(result.sbml) - oracles.sbml_errors(full)
        try:
            oracles.load(full)
        except RuntimeError:
            refused[key] = "libRoadRunner cannot load the full model"
            continue
        try:
            gaps[key] = oracles.derivative_gap(full, result.sbml, result.reduced[0].to_dict())
        except ZeroDivisionError:
            refused[key] = "the full model has no one stationary state to compare with"
    return {"gaps": gaps, "not_measured": refused, "new_errors": sorted(new_errors)}
