"""Whether a reduced model has the full one's steady state and moieties. It uses none of flowlaw."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
import roadrunner

from tests import oracles


def steady_state(sbml: str) -> dict[str, float] | None:
    """The amounts that libRoadRunner's `steadyState()` finds, or None."""
    try:
        runner = roadrunner.RoadRunner(sbml)
        runner.conservedMoietyAnalysis = True
        runner.steadyState()
    except RuntimeError:
        return None
    return {name: runner[name] for name in oracles.species_ids(runner)}


def _moieties(sbml: str) -> tuple[list[str], Any]:
    """The variables, and a basis of what no reaction changes."""
    names, runner = oracles.variables(sbml), oracles.load(sbml)
    if not runner.model.getNumReactions() or not names:
        return names, np.eye(len(names))
    matrix = runner.getFullStoichiometryMatrix()
    rows = dict(zip(matrix.rownames, np.array(matrix), strict=False))
    table = np.array([[0, *rows.get(name, np.zeros(matrix.shape[1]))] for name in names]).reshape(
        len(names), -1
    )
    vectors, sizes, _ = np.linalg.svd(table)
    return names, vectors[:, (sizes > 1e-9).sum() :]


def lost_moieties(full: str, reduced: str, regulators: Iterable[Mapping[str, Any]]) -> int:
    """How many of the full model's conserved totals of kept molecules the reduced stoichiometry lacks."""
    regulators = list(regulators)
    (names, before), (kept, after) = _moieties(full), _moieties(reduced)
    like = {new: old for r in regulators for old, new in (r["totals"] | r["pools"]).items()}
    # A closed regulator's own total is now a parameter, so it adds nothing to a kept species.
    carried = before[[names.index(like.get(name, name)) for name in kept]]
    outside = carried - after @ (after.T @ carried)
    return int((np.linalg.svd(outside, compute_uv=False) > 1e-7).sum()) if outside.size else 0


def comparison(
    full: str, reduced: str, t_end: float, regulators: list[Mapping[str, Any]]
) -> dict[str, Any]:
    """The gap between the steady states, against the peaks of the error; or why there is none."""
    expected = steady_state(full)
    if expected is None or not np.isfinite(list(expected.values())).all():
        return {"outcome": "libRoadRunner finds none in the full model"}
    course, start = oracles.time_course(full, t_end, as_amounts=True), oracles.load(full)
    peaks = {n: max(np.abs(course[n]).max(), abs(start[n]), abs(expected[n])) for n in expected}
    floor = 1e-6 * max(peaks[name] for name in oracles.variables(full))
    for regulator in regulators:
        total = (
            sum(peaks[state] for state in regulator["states"])
            if not regulator["closed"]
            else sum(start[s] for s in regulator["states"])
        )
        peaks |= dict.fromkeys(regulator["states"][0 if regulator["closed"] else 1 :], total)

    def gap(one: Mapping[str, float], other: Mapping[str, float]) -> float:
        gaps = [abs(one[n] - other[n]) / max(peaks[n], floor, 1e-300) for n in peaks if n in other]
        return float(np.nan_to_num(gaps, nan=np.inf).max())

    found = steady_state(reduced)
    if found is not None and gap(expected, found) <= 0.05:
        return {"outcome": "agrees", "gap": gap(expected, found)}
    try:
        ends = [
            {n: x[-1] for n, x in oracles.time_course(s, 1000 * t_end, True).items()}
            for s in (full, reduced)
        ]
    except RuntimeError:
        return {"outcome": "a model cannot be run until it settles"}
    if gap(expected, ends[0]) > 0.05:
        return {"outcome": "the full model's is not where its own run ends"}
    if gap(expected, ends[1]) > 0.05:
        return {"outcome": "the reduced model settles elsewhere", "gap": gap(expected, ends[1])}
    return {"outcome": "the solver misses it, though the reduced model settles there"}
