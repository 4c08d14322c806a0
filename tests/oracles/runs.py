"""Independent measures of a written model. They use libRoadRunner and libSBML, and none of flowlaw."""

from __future__ import annotations

import itertools
import random
from collections.abc import Callable, Mapping, Sequence
from typing import Any

import libsbml
import mpmath
import numpy as np
import roadrunner

roadrunner.Logger.setLevel(roadrunner.Logger.LOG_FATAL)

Change = Callable[[Any], None]


def load(sbml: str) -> Any:
    runner = roadrunner.RoadRunner(sbml)
    runner.integrator.relative_tolerance = 1e-9
    runner.integrator.absolute_tolerance = 1e-14
    runner.integrator.maximum_num_steps = 10_000
    return runner


def species_ids(runner: Any) -> list[str]:
    return [*runner.model.getFloatingSpeciesIds(), *runner.model.getBoundarySpeciesIds()]


def switch_times(sbml: str) -> list[float]:
    """The constants that a rule or a kinetic law compares with the time."""
    document = libsbml.readSBMLFromString(sbml)
    document.expandFunctionDefinitions()
    model, found = document.getModel(), set()
    laws = [r.getKineticLaw() for r in model.getListOfReactions() if r.isSetKineticLaw()]
    pending = [each.getMath() for each in (*model.getListOfRules(), *laws) if each.isSetMath()]
    while pending:
        node = pending.pop()
        children = [node.getChild(i) for i in range(node.getNumChildren())]
        pending += children
        others = [child for child in children if child.getType() != libsbml.AST_NAME_TIME]
        if node.isRelational() and len(others) < len(children):
            libsbml.SBMLTransforms.clearComponentValues(model)
            found.update(libsbml.SBMLTransforms.evaluateASTNode(other, model) for other in others)
    return sorted(time for time in found if time > 0)


def through(
    runner: Any, times: Any, switches: list[float], columns: list[str], gap: float = 0.0
) -> Any:
    """Return the rows, starting afresh at each switch so as not to step over a pulse.

    A `gap` leaves out that share of the time on either side, which fine tolerances cannot cross.
    """
    rows: list[Any] = []
    for start, end in itertools.pairwise([0, *(t for t in switches if t < times[-1]), times[-1]]):
        inside = times[(times > start * (1 + 1e-12)) & (times < end)]
        runner.integrator.maximum_time_step = min(times[-1] / 1000, end - start)
        low, high = start * (1 + gap), end * (1 - gap * (end < times[-1]))
        moments, order = np.unique([low, *np.clip(inside, low, high), high], return_inverse=True)
        block = np.array(runner.simulate(times=moments.tolist(), selections=columns))[order]
        at_start = np.sum((times >= start) & (times <= start * (1 + 1e-12)))
        rows += [np.repeat(block[:1], at_start, axis=0), block[1:-1]]
    return np.concatenate([*rows, block[-1:]])


def _simulated(sbml: str, times: Any, columns: list[str], change: Change | None = None) -> Any:
    for tolerances in ((1e-9, 1e-14, 20_000), (1e-7, 1e-11, 500_000), (1e-6, 1e-9, 500_000)):
        runner = load(sbml)
        if change:
            change(runner)
        integrator = runner.integrator
        integrator.relative_tolerance, absolute, integrator.maximum_num_steps = tolerances
        start = np.abs(runner.model.getFloatingSpeciesConcentrations()).max(initial=0)
        integrator.absolute_tolerance = absolute * min(1.0, start if start > 0 else 1.0)
        try:
            return through(runner, times, switch_times(sbml), columns)
        except RuntimeError as error:
            failure = error
    raise failure


def time_course(sbml: str, t_end: float, as_amounts: bool = False) -> dict[str, Any]:
    """Each species at 100 even times after the start."""
    names = species_ids(load(sbml))
    columns = names if as_amounts else [f"[{name}]" for name in names]
    return dict(
        zip(names, _simulated(sbml, np.linspace(0, t_end, 101), columns)[1:].T, strict=True)
    )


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
        for name in regulator["totals"].values():
            second[name] = typical * rng.lognormvariate(0, 1)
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
