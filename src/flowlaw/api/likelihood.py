"""A PEtab problem's log-likelihood at its nominal parameters, before and after a reduction."""

from __future__ import annotations

import contextlib
import math
from collections.abc import Sequence
from dataclasses import replace
from typing import TYPE_CHECKING

import numpy as np

from flowlaw.algebra import Expr, evaluate, symbols
from flowlaw.api.reduce_result import Reduction
from flowlaw.errors import FlowlawError
from flowlaw.experiments.experiment import Experiment, ids_watched
from flowlaw.simulation.check import Checker
from flowlaw.simulation.course import Course, with_times
from flowlaw.simulation.reference import Reference

if TYPE_CHECKING:
    from flowlaw.experiments.petab_problem import Problem

_Key = tuple[str, bool]


def _key(experiment: Experiment) -> _Key:
    """Return what tells a problem's experiments apart, also once flags have changed their spans."""
    return experiment.conditions, experiment.is_steady_state


def _value(reference: Reference, formula: Expr, time: float) -> float:
    course, time = reference.course, min(time, reference.t_end)
    moving = {name: course.values[name] for name in symbols(formula) if name in course.values}
    read = with_times(Course(course.times, moving), np.array([time]), reference.jumps)
    values = {name: np.interp(time, read.times, series) for name, series in read.values.items()}
    return float(evaluate(formula, {**reference.constants, **values}, time))


def _log_likelihood(problem: Problem, at_hand: Sequence[Reference] = ()) -> float | None:
    """Return it from the runs at hand if they are the problem's own, and else from new ones."""
    references = {_key(each.experiment): each for each in at_hand}
    is_own = (
        _key(each) in references and references[_key(each)].experiment.observed is each.observed
        for each in problem.experiments
    )
    if not all(is_own):
        network = replace(problem.source.network, watched=ids_watched(problem.experiments))
        checker = Checker(problem.source.with_network(network), problem.protocol(), math.inf)
        references = {_key(each.experiment): each for each in checker.references}
    total = problem.log_likelihood(lambda run, *at: _value(references[_key(run)], *at))
    return total if math.isfinite(total) else None


def log_likelihoods(
    problem: Problem, checker: Checker | None, result: Reduction
) -> dict[str, float | None]:
    """Return that of the problem, and that of the files that are written for it, read anew.

    Each is None where nothing is checked, or its problem cannot be read or simulated.
    """
    found: dict[str, float | None] = {"full": None, "reduced": None}
    if checker is not None:
        with contextlib.suppress(FlowlawError):
            found["full"] = _log_likelihood(problem, checker.references)
            found["reduced"] = (
                _log_likelihood(problem.as_written(result.sbml, result.files))
                if result.reduced
                else found["full"]
            )
    return found
