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

from flowlaw.errors import SimulationError
from flowlaw.simulation.horizon import largest_amounts, settling_time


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
# A scale that turns out this many times too large is put right, and the run is made again.
_TOO_COARSE = 1e3
# A start below this share of the largest amount is resolved no further.
_LEAST_SCALE = 1e-15
# A span shorter than this share of its time only crosses a switch. Held to the usual tolerance
# there, the step would fall below the time's last digit, and libRoadRunner would never return.
_CROSSING, _LOOSER_AT_A_SWITCH = 1e-9, 1e5
# Stands for the largest amount among the scales. No SBML id has brackets.
_AMOUNTS = "(amounts)"


@dataclass(frozen=True)
class Setup:
    """How a run starts, with all ids as libRoadRunner names them."""

    sbml: str
    start: Mapping[str, float] = field(default_factory=dict)
    clock: float = 0.0
    restarts: tuple[float, ...] = ()
    # The runs that come first: the times to pass through, their restarts, and what is set after each.
    earlier: tuple[tuple[Any, tuple[float, ...], Mapping[str, float]], ...] = ()
    # The sizes against which what starts at zero is resolved.
    scales: Mapping[str, float] = field(default_factory=dict)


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


def _variables(runner: Any) -> tuple[list[str], Any]:
    """The ids that are integrated, and which of them are amounts that reactions change."""
    model, rates = runner.model, runner.model.getNumRateRules()
    ruled = {*runner.getRateRuleIds(), *runner.getAssignmentRuleIds()}
    count = rates + len(set(model.getFloatingSpeciesIds()) - ruled)
    return [model.getStateVectorId(i) for i in range(count)], np.arange(count) >= rates


def _sizes(runner: Any, names: Sequence[str]) -> Any:
    return np.nan_to_num(np.abs([runner.model[name] for name in names]), posinf=0)


def _scales(runner: Any, setup: Setup) -> dict[str, float]:
    names, is_amount = _variables(runner)
    start = _sizes(runner, names)
    scales = {name: 1.0 for name, amount in zip(names, is_amount, strict=True) if not amount}
    scales[_AMOUNTS] = float(start[is_amount].max(initial=0)) or 1.0
    return scales | dict(setup.scales)


def _set_effort(runner: Any, setup: Setup, effort: Effort) -> None:
    (names, is_amount), scales = _variables(runner), _scales(runner, setup)
    start = _sizes(runner, names)
    usual = np.array([scales[_AMOUNTS if a else n] for n, a in zip(names, is_amount, strict=True)])
    own = np.where(start > 0, np.maximum(start, _LEAST_SCALE * usual), usual)
    integrator = runner.integrator
    integrator.relative_tolerance = effort.relative
    if names:
        integrator.absolute_tolerance = (effort.absolute * own).tolist()
    integrator.maximum_num_steps = integrator.max_output_rows = effort.steps
    integrator.variable_step_size, integrator.maximum_time_step = False, 0.0


def _started(setup: Setup, columns: Sequence[str], effort: Effort) -> Any:
    runner = _loaded(setup.sbml)
    runner.resetAll()  # reset() would keep the parameters that events changed.
    for column, value in setup.start.items():
        runner[column] = value
    _set_effort(runner, setup, effort)
    runner.timeCourseSelections = ["time", *columns]
    for times, restarts, settings in setup.earlier:
        _at_times(runner, times, restarts, times[-1] - times[0])
        for column, value in settings.items():
            runner[column] = value
    return runner


def _spans(
    runner: Any, start: float, end: float, restarts: Sequence[float], longest_step: float
) -> Iterator[tuple[float, float]]:
    """The spans between restarts, with the integrator set for each."""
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


def _at_times(runner: Any, times: Any, restarts: Sequence[float], longest_step: float) -> Any:
    """The rows at all of the times. The model stands at the first."""
    rows: list[Any] = []
    for start, end in _spans(runner, times[0], times[-1], restarts, longest_step):
        wanted = times[(times > start) & (times <= end)]
        block = np.array(runner.simulate(times=[start, *wanted[wanted < end].tolist(), end]))
        rows.append(block[1 if rows else 0 : 1 + len(wanted)])
    return np.concatenate(rows)


def _stepped(runner: Any, setup: Setup, t_end: float, most_steps: int) -> Any:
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


def _finer_scales(runner: Any, setup: Setup, run: Any) -> dict[str, float] | None:
    """The scales again, if the variables' peaks show one to be far too large."""
    (names, is_amount), scales = _variables(runner), dict(setup.scales)
    peaks = np.nan_to_num(np.abs(run), posinf=0).max(axis=0)
    seen = dict(zip(names, peaks.tolist(), strict=True))
    seen[_AMOUNTS] = float(largest_amounts(run[:, is_amount]).max())
    finer = {n: seen[n] for n, scale in scales.items() if 0 < _TOO_COARSE * seen.get(n, 0) < scale}
    return scales | finer if finer else None


def own_steps(
    setup: Setup, columns: Sequence[str], t_end: float, efforts: int
) -> tuple[Any, int, Mapping[str, float]]:
    """Return a row at each of the integrator's steps, the efforts that took, and the scales used."""
    failure = SimulationError()
    for count, effort in enumerate(EFFORTS[:efforts], 1):
        try:
            names, _ = _variables(_loaded(setup.sbml))
            runner = _started(setup, [*columns, *names], effort)
            is_guessed, setup = not setup.scales, replace(setup, scales=_scales(runner, setup))
            table = _stepped(runner, setup, t_end, effort.steps)
            if is_guessed and (finer := _finer_scales(runner, setup, table[:, 1 + len(columns) :])):
                return own_steps(replace(setup, scales=finer), columns, t_end, efforts)
            return table[:, : 1 + len(columns)], count, setup.scales
        except RuntimeError as error:
            failure = _failure(error)
    raise failure


def at_times(
    setup: Setup, columns: Sequence[str], times: Any, t_end: float, effort: int, goes_on: bool
) -> Any:
    """Return a row at each of the times. With `goes_on`, the last call ended at the first of them."""
    try:
        runner = _loaded(setup.sbml) if goes_on else _started(setup, columns, EFFORTS[effort])
        return _at_times(runner, times, setup.restarts, (t_end - setup.clock) / _FEWEST_STEPS)
    except RuntimeError as error:
        raise _failure(error) from error


def _turnover_times(runner: Any) -> list[float]:
    """1/|∂fᵢ/∂yᵢ| at the start; failing that, the time in which each variable would change by itself."""
    model, (names, _), paces = runner.model, _variables(runner), []
    largest = _sizes(runner, names).max(initial=0)
    for name in names:
        value, rate = model[name], model[f"{name}'"]
        nudge = 1e-6 * (abs(value) or largest or 1.0)
        model[name] = value + nudge
        slope = (model[f"{name}'"] - rate) / nudge
        paces.append(abs(slope) or abs(rate / value if value else 0.0))
        model[name] = value
    return [1 / pace for pace in paces if 0 < pace < np.inf]


def default_t_end(setup: Setup, event_times: Sequence[float]) -> float:
    try:
        names, is_amount = _variables(_loaded(setup.sbml))
        runner = _started(setup, names, _PROBE)
        with np.errstate(all="ignore"):
            turnover_times = _turnover_times(runner)
        runner = _started(setup, names, _PROBE)
    except RuntimeError as error:
        raise _failure(error) from error
    blocks = [_sizes(runner, names)[None, :]]

    def advance(start: float, end: float) -> Any:
        try:
            times = np.linspace(start, end, _PROBES_PER_DECADE + 1)
            block = _at_times(runner, times, setup.restarts, end - start)[:, 1:]
        except RuntimeError:
            return None
        blocks.append(block)
        return block if names else None

    guessed = replace(setup, scales=_scales(runner, setup))
    t_end = settling_time(advance, is_amount, turnover_times, event_times)
    if not setup.scales and (finer := _finer_scales(runner, guessed, np.concatenate(blocks))):
        return default_t_end(replace(setup, scales=finer), event_times)
    return t_end
