"""A PEtab problem's log-likelihood at its nominal parameters, from the runs that were checked."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from flowlaw.algebra import Expr, evaluate, symbols
from flowlaw.api.reduce_result import Reduction
from flowlaw.experiments.experiment import Experiment
from flowlaw.simulation.check import Checker
from flowlaw.simulation.course import Course, with_times
from flowlaw.simulation.reference import Reference

if TYPE_CHECKING:
    from flowlaw.experiments.petab_problem import Problem

_Key = tuple[str, bool]


def _key(experiment: Experiment) -> _Key:
    """What tells a problem's experiments apart, also once flags have changed their spans."""
    return experiment.conditions, experiment.is_steady_state


def _value(reference: Reference, course: Course, formula: Expr, time: float) -> float:
    """NaN where the formula reads something that moves, and that this run did not record."""
    moving = [name for name in symbols(formula) if name in reference.course.values]
    if any(name not in course.values for name in moving):
        return math.nan
    time = min(time, reference.t_end)
    read = Course(course.times, {name: course.values[name] for name in moving})
    read = with_times(read, np.array([time]), reference.jumps)
    values = {name: np.interp(time, read.times, series) for name, series in read.values.items()}
    return float(evaluate(formula, {**reference.constants, **values}, time))


def log_likelihoods(
    problem: Problem, checker: Checker | None, result: Reduction
) -> dict[str, float | None]:
    """Return that of the full and of the reduced model; None where the observables were not simulated."""
    references = {_key(r.experiment): r for r in (checker.references if checker else ())}
    checked = [references.get(_key(each)) for each in problem.experiments]
    pairs = zip(checked, problem.experiments, strict=True)
    if any(run is None or run.experiment.observed is not each.observed for run, each in pairs):
        return {"full": None, "reduced": None}

    def of(courses: Mapping[_Key, Course]) -> float | None:
        total = problem.log_likelihood(
            lambda run, *at: _value(references[_key(run)], courses[_key(run)], *at)
        )
        return total if math.isfinite(total) else None

    full = of({key: reference.course for key, reference in references.items()})
    if not result.reduced or result.check is None:
        return {"full": full, "reduced": None if result.reduced else full}
    runs = zip(references, result.check.runs, strict=True)
    return {"full": full, "reduced": of({key: run.reduced for key, run in runs})}
