"""Independent measures of a written model. They use libRoadRunner and libSBML, and none of flowlaw."""

from __future__ import annotations

import random
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import libsbml
import mpmath
import numpy as np
import roadrunner

roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)


def load(sbml: str) -> Any:
    runner = roadrunner.RoadRunner(sbml)
    runner.integrator.relative_tolerance = 1e-9
    runner.integrator.absolute_tolerance = 1e-14
    runner.integrator.maximum_num_steps = 10_000
    return runner


def species_ids(runner: Any) -> list[str]:
    return [*runner.model.getFloatingSpeciesIds(), *runner.model.getBoundarySpeciesIds()]


def time_course(sbml: str, t_end: float, as_amounts: bool = False) -> dict[str, Any]:
    """Each species at the 100 sample times."""
    runner = load(sbml)
    names = species_ids(runner)
    columns = names if as_amounts else [f"[{name}]" for name in names]
    try:
        table = runner.simulate(0, t_end, 101, columns)
    except RuntimeError:
        runner.resetAll()
        runner.integrator.maximum_num_steps = 500_000
        runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-7, 1e-11
        table = runner.simulate(0, t_end, 101, columns)
    return dict(zip(names, np.array(table)[1:].T, strict=True))


def error(full: str, reduced: str, t_end: float, regulators: Iterable[Mapping[str, Any]]) -> float:
    """The error as `docs/error.md` defines it. `regulators` are the JSON's `reduced`."""
    first, second = time_course(full, t_end), time_course(reduced, t_end)
    amounts = time_course(full, t_end, as_amounts=True)
    peaks = {name: np.abs(series).max() for name, series in first.items()}
    floor = 1e-6 * max(peaks.values())
    for regulator in regulators:
        total = sum(amounts[state] for state in regulator["states"]).max()
        for state in regulator["states"][0 if regulator["closed"] else 1 :]:
            volume = amounts[state].max() / first[state].max() if first[state].max() > 0 else 1
            peaks[state] = total / volume
    gaps = [np.abs(first[n] - second[n]).max() / max(peaks[n], floor) for n in second]
    return float(np.nan_to_num(gaps, nan=np.inf).max())


def sbml_errors(sbml: str) -> set[int]:
    """The numbers of the validation rules that the model breaks, warnings apart."""
    document = libsbml.readSBMLFromString(sbml)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_MODELING_PRACTICE, False)
    # Before Level 2 Version 4 a unit mismatch is an error, and from then on only a warning.
    strict_units = (document.getLevel(), document.getVersion()) < (2, 4)
    document.setConsistencyChecks(libsbml.LIBSBML_CAT_UNITS_CONSISTENCY, strict_units)
    document.checkConsistency()
    errors = (document.getError(i) for i in range(document.getNumErrors()))
    return {e.getErrorId() for e in errors if e.isError() or e.isFatal()}


def variables(sbml: str) -> list[str]:
    document = libsbml.readSBMLFromString(sbml)
    model = document.getModel()
    return [
        species.getId()
        for species in model.getListOfSpecies()
        if not (
            species.getBoundaryCondition()
            or species.getConstant()
            or model.getRuleByVariable(species.getId())
        )
    ]


def _can_be_set(runner: Any, name: str) -> bool:
    try:
        runner[name] = runner[name]
    except RuntimeError:
        return False  # An algebraic rule gives it.
    return True


def _rates(runner: Any, names: Sequence[str]) -> Any:
    return np.array([runner[f"{name}'"] for name in names])


def _stationary(columns: Any, closed: bool) -> list[float]:
    """Weights from the rates between states, in 60 digits. An open regulator's root weighs 1."""
    with mpmath.workdps(60):
        size = len(columns)
        matrix = mpmath.matrix(np.transpose(columns).tolist())
        for i in range(size if closed else 0):
            matrix[i, i] = -sum(matrix[j, i] for j in range(size) if j != i)
        for i in range(size):
            matrix[0, i] = int(closed or i == 0)
        return [float(w) for w in mpmath.lu_solve(matrix, [1] + [0] * (size - 1))]


def derivative_gap(
    full: str, reduced: str, regulator: Mapping[str, Any], seed: int = 0, points: int = 3
) -> float:
    """How far a standard law's derivatives are from the full model's with stationary states.

    The gap is relative to each derivative, plus the rounding of the full model's own fluxes.
    """
    first, second, rng = load(full), load(reduced), random.Random(seed)
    states, closed = list(regulator["states"]), regulator["closed"]
    moving = [
        name
        for name in variables(reduced)
        if _can_be_set(first, name) and _can_be_set(second, name)
    ]
    compared = [name for name in moving if name not in states]
    start = {name: first[name] for name in moving}
    typical = np.median([value for value in start.values() if value > 0] or [1.0])
    total, worst = sum(first[state] for state in states), 0.0
    for _ in range(points):
        time = rng.random()
        first.model.setTime(time)
        second.model.setTime(time)
        for name in moving:
            first[name] = second[name] = (start[name] or typical) * rng.lognormvariate(0, 1)
        amount = total if closed else second[states[0]]
        columns, gross = [], []
        for present in states:
            for state in states:
                first[state] = (amount or 1.0) * (state == present)
            columns.append(_rates(first, states))
            gross.append(np.abs(_rates(first, compared)))
        weights = _stationary(columns, closed)
        for state, weight in zip(states, weights, strict=True):
            first[state] = amount * weight
        expected, found = _rates(first, compared), _rates(second, compared)
        scale = np.abs(expected) + 1e-4 * (np.abs(weights) @ np.nan_to_num(gross)) + 1e-300
        gaps = np.where(np.isfinite(expected), np.abs(found - expected) / scale, 0)
        occupancy = [
            abs(second[s] - first[s]) / (amount or 1) for s in states if s in species_ids(second)
        ]
        worst = max(worst, np.nan_to_num([*gaps, *occupancy], nan=np.inf).max(initial=0))
    return float(worst)
