"""What the sweeps measure on one model. These run in a worker process."""

from __future__ import annotations

import contextlib
import time
from collections.abc import Sequence
from pathlib import Path
from typing import Any

import libsbml
import roadrunner

import flowlaw
from flowlaw.isolation import worker
from tests import oracles
from tests.oracles import rdf, steady_states
from tests.sweeps.timing import best_time


def simulation_time(sbml: str, t_end: float, repeats: int = 3) -> float:
    runner = oracles.load(sbml)
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-6, 1e-12
    runner.timeCourseSelections = ["time"]

    def simulate() -> None:
        runner.reset()
        runner.simulate(0, t_end, 101)

    return best_time(simulate, repeats)


def _load_and_simulate(sbml: str, t_end: float) -> float:
    started = time.perf_counter()
    # The comment keeps libRoadRunner from taking the model out of its cache.
    roadrunner.RoadRunner(f"{sbml}<!-- {started} -->").simulate(0, t_end, 101)
    return time.perf_counter() - started


def one_output(path: Path) -> str | None:
    """The last-listed species that reactions make and that is no enzyme's or promoter's state."""
    document = libsbml.readSBMLFromFile(str(path))
    made = {
        p.getSpecies()
        for r in document.getModel().getListOfReactions()
        for p in r.getListOfProducts()
    }
    states = {s for r in flowlaw.inspect(path) if r.kind != "pool" for s in r.states}
    variables = [name for name in oracles.variables(document.toSBML()) if name in made]
    return ([name for name in variables if name not in states] or variables or [None])[-1]


def reduction(path: Path, observe: Sequence[str] = (), is_timed: bool = True) -> dict[str, Any]:
    """`inspect` and `reduce`, and the written model measured again."""
    try:
        found = flowlaw.inspect(path).to_dict()["regulators"]
        started = time.perf_counter()
        result = flowlaw.reduce(path, observe=observe)
    except flowlaw.FlowlawError as error:
        return {"refused": str(error)}
    row = {"found": found, "seconds": time.perf_counter() - started, **result.to_dict()}
    if not result.reduced:
        return row
    full, check = result.source.sbml, result.check
    if is_timed:
        row["new_errors"] = sorted(oracles.sbml_errors(result.sbml) - oracles.sbml_errors(full))
        row["lost_rdf"] = len(rdf.lost_statements(full, result.sbml))
    if check is None:
        return row
    errors = oracles.errors(full, result.sbml, check.t_end, row["reduced"], observe=observe)
    row["measured"], row["measured_in"] = max((error, name) for name, error in errors.items())
    if is_timed:
        row["lost_moieties"] = steady_states.lost_moieties(full, result.sbml, row["reduced"])
        with contextlib.suppress(RuntimeError):  # The model does not run at the default tolerances.
            row["peer_seconds"] = _load_and_simulate(full, check.t_end)
            row["speed_up"] = simulation_time(full, check.t_end) / simulation_time(
                result.sbml, check.t_end
            )
        try:
            arguments = (full, result.sbml, check.t_end, row["reduced"])
            row["steady_state"] = worker().call(steady_states.comparison, *arguments, seconds=30)
        except flowlaw.WorkerError as error:
            row["steady_state"] = {"outcome": f"libRoadRunner gives no answer: {error}"}
    return row


def reduction_for_one_output(path: Path) -> dict[str, Any]:
    output = one_output(path)
    return {"observed": output, **reduction(path, [output] if output else [], is_timed=False)}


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
            refused[key] = getattr(error, "code", type(error).__name__)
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
