"""A PEtab problem's log-likelihood at its nominal parameters, from the runs that were checked."""

from __future__ import annotations

from collections.abc import Mapping
from typing import TYPE_CHECKING

import numpy as np

from flowlaw.algebra import evaluate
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


def _observed(reference: Reference) -> Course:
    times, formulas = reference.course.times, reference.experiment.observed or {}
    values = {
        n: np.broadcast_to(evaluate(f, reference.values(), times), times.shape)
        for n, f in formulas.items()
    }
    return Course(times, values)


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
        def simulated(experiment: Experiment, label: str, time: float) -> float:
            course, reference = courses[_key(experiment)], references[_key(experiment)]
            one = Course(course.times, {label: course.values[label]})
            one = with_times(one, np.array([time]), reference.jumps)
            return float(np.interp(time, one.times, one.values[label]))

        return problem.log_likelihood(simulated)

    full = of({key: _observed(reference) for key, reference in references.items()})
    if not result.reduced or result.check is None:
        return {"full": full, "reduced": None if result.reduced else full}
    runs = zip(references, result.check.runs, strict=True)
    return {"full": full, "reduced": of({key: run.reduced for key, run in runs})}
