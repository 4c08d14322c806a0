"""libRoadRunner itself. These functions run in the worker process."""

from __future__ import annotations

import bisect
import itertools
import warnings
from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from functools import lru_cache
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import NDArray

from flowlaw.errors import SimulationError
from flowlaw.sbml.long_sums import with_grouped_sums
from flowlaw.simulation.horizon import Settling, settling_of
from flowlaw.simulation.scales import Vector, first_fit, fitted_scales, guessed_scales, sizes_of


class Effort(NamedTuple):
    relative: float
    # As a share of each variable's scale.
    absolute: float
    steps: int


# Each is for when the one before stalls.
EFFORTS = (Effort(1e-8, 1e-13, 20_000), Effort(1e-7, 1e-10, 40_000), Effort(1e-6, 1e-9, 300_000))
_PROBE = Effort(1e-7, 1e-11, 2_000)
_PROBES_PER_DECADE = 180
# No run is sampled more sparsely than this, however still it is.
_FEWEST_STEPS = 200
# In the probe, a movement counts from this many absolute tolerances on.
_PROBE_FLOOR = 1e5
# The numbers of points at which a model must run at the default settings: Tellurium's own, and a plot's.
_DEFAULT_POINTS = (51, 1001)
# A span shorter than this share of its time only crosses a switch. Held to the usual tolerance
# there, the step would fall below the time's last digit, and libRoadRunner would never return.
_CROSSING = 1e-9
_LOOSER_AT_A_SWITCH = 1e5


@dataclass(frozen=True)
class Setup:
    """How a run starts, with all ids as libRoadRunner names them."""

    sbml: str
    start: Mapping[str, float] = field(default_factory=dict)
    clock: float = 0.0
    restarts: tuple[float, ...] = ()
    # The runs that come first: the times to pass through, their restarts, and what is set after each.
    earlier: tuple[tuple[Vector, tuple[float, ...], Mapping[str, float]], ...] = ()
    # The size against which each variable is resolved. Those that are missing are guessed.
    scales: Mapping[str, float] = field(default_factory=dict)


def failure_of(error: Exception) -> SimulationError:
    """Return an error of libRoadRunner's without its C++ details."""
    message = " ".join(str(error).split()).split(", at ")[0].split("; In virtual")[0]
    return SimulationError(message[:240] or "libRoadRunner gives no reason")


@lru_cache(maxsize=3)
def _loaded(sbml: str) -> Any:
    import roadrunner

    # Its own cache of compiled models never lets go of one.
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    try:
        return roadrunner.RoadRunner(with_grouped_sums(sbml))
    except RuntimeError as error:
        raise failure_of(error) from error


def _variables(runner: Any) -> tuple[list[str], NDArray[np.bool_]]:
    """Return the ids that are integrated, and which of them are amounts."""
    model, rates = runner.model, runner.model.getNumRateRules()
    ruled = {*runner.getRateRuleIds(), *runner.getAssignmentRuleIds()}
    species = {*model.getFloatingSpeciesIds(), *model.getBoundarySpeciesIds()}
    count = rates + len(set(model.getFloatingSpeciesIds()) - ruled)
    names = [model.getStateVectorId(i) for i in range(count)]
    return names, np.array([name in species for name in names], bool)


def _scales(runner: Any, setup: Setup) -> Vector:
    """Return the setup's scales, or a guess from where the runner stands."""
    names, is_amount = _variables(runner)
    guess = guessed_scales(np.array([runner.model[name] for name in names]), is_amount)
    return np.array([setup.scales.get(name, own) for name, own in zip(names, guess, strict=True)])


def _with_scales(setup: Setup, names: Sequence[str], scales: Vector) -> Setup:
    return replace(setup, scales=dict(zip(names, scales.tolist(), strict=True)))


def _set_effort(runner: Any, scales: Vector, effort: Effort) -> None:
    integrator = runner.integrator
    integrator.relative_tolerance = effort.relative
    if scales.size:
        integrator.absolute_tolerance = (effort.absolute * scales).tolist()
    integrator.maximum_num_steps = integrator.max_output_rows = effort.steps
    integrator.variable_step_size, integrator.maximum_time_step = False, 0.0


def _at_its_start(setup: Setup) -> Any:
    runner = _loaded(setup.sbml)
    runner.resetAll()  # reset() would keep the parameters that events changed.
    for column, value in setup.start.items():
        runner[column] = value
    return runner


def _started(setup: Setup, columns: Sequence[str], effort: Effort) -> Any:
    runner = _at_its_start(setup)
    _set_effort(runner, _scales(runner, setup), effort)
    runner.timeCourseSelections = ["time", *columns]
    for times, restarts, settings in setup.earlier:
        _at_times(runner, times, restarts, times[-1] - times[0])
        for column, value in settings.items():
            runner[column] = value
    return runner


def _spans(
    runner: Any, start: float, end: float, restarts: Sequence[float], longest_step: float
) -> Iterator[tuple[float, float]]:
    """Yield the spans between restarts, with the integrator set for each."""
    inside = restarts[bisect.bisect_right(restarts, start) : bisect.bisect_left(restarts, end)]
    integrator = runner.integrator
    for low, high in itertools.pairwise([start, *inside, end]):
        integrator.maximum_time_step = min(longest_step, high - low)
        if high - low > _CROSSING * abs(high):
            yield low, high
            continue
        usual = integrator.absolute_tolerance
        integrator.absolute_tolerance = (_LOOSER_AT_A_SWITCH * np.array(usual)).tolist()
        yield low, high
        integrator.absolute_tolerance = usual


def _at_times(runner: Any, times: Vector, restarts: Sequence[float], longest_step: float) -> Vector:
    """Return the rows at all of the times. The model stands at the first."""
    rows: list[Any] = []
    for start, end in _spans(runner, times[0], times[-1], restarts, longest_step):
        wanted = times[(times > start) & (times <= end)]
        block = np.array(runner.simulate(times=[start, *wanted[wanted < end].tolist(), end]))
        rows.append(block[1 if rows else 0 : 1 + len(wanted)])
    return np.concatenate(rows)


def _stepped(runner: Any, setup: Setup, t_end: float, most_steps: int) -> Vector:
    runner.integrator.variable_step_size = True
    rows, longest_step = list[Any](), (t_end - setup.clock) / _FEWEST_STEPS
    for start, end in _spans(runner, setup.clock, t_end, setup.restarts, longest_step):
        with warnings.catch_warnings(action="ignore"):
            block = np.array(runner.simulate(start, end))
        if len(block) >= most_steps:
            raise RuntimeError(
                f"it needs more than {most_steps:,} steps, by t = {block[-1, 0]:.3g}"
            )
        rows.append(block[1 if rows else 0 :])
    return np.concatenate(rows)


def own_steps(
    setup: Setup, columns: Sequence[str], t_end: float, efforts: int
) -> tuple[Vector, int]:
    """Return a row at each of the integrator's steps, and how many of the efforts that took."""
    failure = SimulationError()
    for count, effort in enumerate(EFFORTS[:efforts], 1):
        try:
            return _stepped(_started(setup, columns, effort), setup, t_end, effort.steps), count
        except RuntimeError as error:
            failure = failure_of(error)
    raise failure


def resolved_steps(
    setup: Setup, columns: Sequence[str], t_end: float
) -> tuple[Vector, int, Mapping[str, float]]:
    """Return as `own_steps` does, with each variable resolved to its own peak, and the scales."""
    try:
        runner = _at_its_start(setup)
    except RuntimeError as error:
        raise failure_of(error) from error
    names, runs = _variables(runner)[0], list[tuple[Vector, int]]()

    def run(scales: Vector) -> tuple[Vector, float]:
        # Past the first fit there are only traces to gain, which are not worth a greater effort.
        efforts = runs[-1][1] if len(runs) > 1 else len(EFFORTS)
        runs.append(
            own_steps(_with_scales(setup, names, scales), [*columns, *names], t_end, efforts)
        )
        table, needed = runs[-1]
        return sizes_of(table[:, 1 + len(columns) :]).max(axis=0), EFFORTS[needed - 1].absolute

    scales = fitted_scales(run, _scales(runner, setup), SimulationError)
    table, needed = runs[-1]
    return table[:, : 1 + len(columns)], needed, _with_scales(setup, names, scales).scales


def at_times(
    setup: Setup, columns: Sequence[str], times: Vector, t_end: float, effort: int, goes_on: bool
) -> Vector:
    """Return a row at each of the times. With `goes_on`, the last call ended at the first of them."""
    try:
        runner = _loaded(setup.sbml) if goes_on else _started(setup, columns, EFFORTS[effort])
        return _at_times(runner, times, setup.restarts, (t_end - setup.clock) / _FEWEST_STEPS)
    except RuntimeError as error:
        raise failure_of(error) from error


def stop_at_default_settings(setup: Setup, columns: Sequence[str], t_end: float) -> str:
    """Return why the model does not get to `t_end` as a user would first run it, or ""."""
    for points in _DEFAULT_POINTS:
        try:
            runner = _at_its_start(setup)
            runner.integrator.resetSettings()
            runner.integrator.syncWithModel(runner.model)
            table = runner.simulate(setup.clock, t_end, points, ["time", *columns])
        except RuntimeError as error:
            return str(failure_of(error))
        if not np.isfinite(table[-1]).all():
            return "a species becomes NaN or infinite"
    return ""


def _turnover_times(runner: Any) -> list[float]:
    """Return 1/|∂fᵢ/∂yᵢ| at the start; failing that, the time in which yᵢ would change by itself."""
    model, names, paces = runner.model, _variables(runner)[0], []
    start, rates = np.array([model[name] for name in names]), np.array(runner.getRatesOfChange())
    for index, (name, value) in enumerate(zip(names, start, strict=True)):
        nudge = 1e-6 * (abs(value) or sizes_of(start).max() or 1.0)
        model[name] = value + nudge
        slope = (runner.getRatesOfChange()[index] - rates[index]) / nudge
        paces.append(abs(slope) or abs(rates[index] / value if value else 0.0))
        model[name] = value
    return [1 / pace for pace in paces if 0 < pace < np.inf]


def settling(setup: Setup, event_times: Sequence[float]) -> Settling:
    """Return by when the model has settled, from a rough run."""
    try:
        runner = _at_its_start(setup)
        names, scales = _variables(runner)[0], _scales(runner, setup)
        with np.errstate(all="ignore"):
            turnover_times = _turnover_times(_started(setup, names, _PROBE)) if names else []
        runner = _started(setup, names, _PROBE)
    except RuntimeError as error:
        raise failure_of(error) from error
    peaks = [np.zeros(len(names))]

    def advance(start: float, end: float) -> Vector | None:
        try:
            times = np.linspace(start, end, _PROBES_PER_DECADE + 1)
            block = _at_times(runner, times, setup.restarts, end - start)[:, 1:]
        except RuntimeError:
            return None
        peaks.append(sizes_of(block).max(axis=0))
        return block if names else None

    floors = dict(zip(names, _PROBE_FLOOR * _PROBE.absolute * scales, strict=True))
    found = settling_of(advance, floors, turnover_times, event_times)
    finer = first_fit(scales, np.max(peaks, axis=0), _PROBE.absolute)
    if finer is None or setup.scales:
        return found
    again = settling(_with_scales(setup, names, finer), event_times)
    # A probe that stalls on the finer scales has seen less than the first.
    return again if again.reached >= min(found.reached, 10 * again.time) else found
