"""libRoadRunner itself. These functions run in the worker process."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import lru_cache
from typing import Any

import numpy as np

from flowlaw.errors import SimulationError
from flowlaw.simulation.horizon import settling_time

SAMPLES = 100
# (relative tolerance, absolute over the largest starting value, steps between samples).
# Each is for when the one before stalls.
EFFORTS = ((1e-9, 1e-14, 10_000), (1e-7, 1e-10, 20_000), (1e-7, 1e-10, 500_000))
_PROBE = (1e-7, 1e-10, 2_000)
_PROBES_PER_DECADE = 180


def _failure(error: Exception) -> SimulationError:
    message = " ".join(str(error).split()).split(", at ")[0].split("; In virtual")[0]
    return SimulationError(message[:240] or "libRoadRunner gives no reason")


@lru_cache(maxsize=3)
def _loaded(sbml: str) -> Any:
    import roadrunner

    # Its own cache of compiled models never lets go of one.
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    try:
        return roadrunner.RoadRunner(sbml)
    except RuntimeError as error:
        raise _failure(error) from error


def _started(
    sbml: str,
    settings: Mapping[str, float],
    columns: Sequence[str],
    effort: tuple[float, float, int],
) -> Any:
    runner = _loaded(sbml)
    runner.resetAll()  # reset() would keep the parameters that events changed.
    for column, value in settings.items():
        runner[column] = value
    runner.timeCourseSelections = list(columns) or ["time"]
    # libRoadRunner scales its absolute tolerance by each starting amount, but not where that is zero.
    start = np.nan_to_num(np.abs(runner.model.getFloatingSpeciesConcentrations()), posinf=0)
    relative, absolute, steps = effort
    runner.integrator.relative_tolerance = relative
    runner.integrator.absolute_tolerance = absolute * min(1.0, start.max(initial=0) or 1.0)
    runner.integrator.maximum_num_steps = steps
    return runner


def time_course(
    sbml: str, settings: Mapping[str, float], columns: Sequence[str], t_end: float, efforts: int
) -> tuple[Any, int]:
    """A row for time zero and one for each sample, and how many of the efforts that took."""
    failure = SimulationError()
    for count, effort in enumerate(EFFORTS[:efforts], 1):
        try:
            runner = _started(sbml, settings, columns, effort)
            return np.array(runner.simulate(0, t_end, SAMPLES + 1))[:, : len(columns)], count
        except RuntimeError as error:
            failure = _failure(error)
    raise failure


def default_t_end(
    sbml: str, settings: Mapping[str, float], columns: Sequence[str], last_event: float
) -> float:
    try:
        runner = _started(sbml, settings, columns, _PROBE)
    except RuntimeError as error:
        raise _failure(error) from error

    def advance(start: float, end: float) -> Any:
        try:
            return np.array(runner.simulate(start, end, _PROBES_PER_DECADE + 1))
        except RuntimeError:
            return None

    return settling_time(advance, last_event)
