"""libRoadRunner for models that count molecules. These functions run in a worker process."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import dataclass
from functools import lru_cache
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.noise.statistics import Sums
from flowlaw.sbml.long_sums import with_grouped_sums
from flowlaw.simulation.engine import failure_of

# The mean course only plans the runs, so it need not be fine.
_RELATIVE_TOLERANCE = 1e-7
_ABSOLUTE_TOLERANCE = 1e-10
_STEPS_BETWEEN_TIMES = 5_000
# A course is cut off where a count passes this, before it overflows.
_LARGEST_COUNT = 1e30


@dataclass(frozen=True)
class Job:
    """Some runs of one model, from one seed."""

    sbml: str
    columns: tuple[str, ...]
    # How many of the first columns may be summed into totals.
    joint: int
    times: NDArray[np.float64]
    seed: int = 0
    runs: int = 1
    origin: NDArray[np.float64] | None = None


@lru_cache(maxsize=4)
def _loaded(sbml: str, integrator: str) -> Any:
    import roadrunner

    # Its own cache of compiled models never lets go of one.
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    runner = roadrunner.RoadRunner(with_grouped_sums(sbml))
    runner.setIntegrator(integrator)
    runner.integrator.variable_step_size = False
    return runner


def mean_course(
    sbml: str, columns: Sequence[str], stretches: Sequence[NDArray[np.float64]]
) -> NDArray[np.float64]:
    """Return the time and the columns of the deterministic run, for as many stretches as it lasts."""
    rows: list[NDArray[np.float64]] = []
    try:
        runner = _loaded(sbml, "cvode")
        runner.resetAll()
        runner.integrator.relative_tolerance = _RELATIVE_TOLERANCE
        runner.integrator.absolute_tolerance = _ABSOLUTE_TOLERANCE
        runner.integrator.maximum_num_steps = _STEPS_BETWEEN_TIMES
        runner.timeCourseSelections = ["time", *columns]
        for times in stretches:
            block = np.array(runner.simulate(times=times.tolist()))
            if not (np.abs(block[:, 1:]) < _LARGEST_COUNT).all():
                raise RuntimeError("its counts are not finite")
            rows.append(block[1 if rows else 0 :])
    except RuntimeError as error:
        if not rows:
            raise failure_of(error) from error
    return np.concatenate(rows)


def sums_of(job: Job) -> Sums:
    """Return the running sums of a job's runs, by Gillespie's direct method."""
    courses, times = np.empty((job.runs, len(job.times), len(job.columns))), job.times.tolist()
    try:
        runner = _loaded(job.sbml, "gillespie")
        runner.timeCourseSelections = list(job.columns)
        runner.integrator.seed = job.seed
        for course in courses:
            runner.resetAll()
            course[:] = runner.simulate(times=times)
    except RuntimeError as error:
        raise failure_of(error) from error
    return Sums.of(courses, job.origin, job.joint)
