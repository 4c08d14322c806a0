"""The full model's run of one experiment, resolved wherever anything moves fast."""

from __future__ import annotations

import math
from collections import ChainMap
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from flowlaw.algebra import symbol
from flowlaw.errors import SimulationError, UsageError
from flowlaw.experiments.experiment import Experiment
from flowlaw.network.detection import find_regulators
from flowlaw.network.network import CLOCK, Network
from flowlaw.simulation import engine
from flowlaw.simulation.clock import Clock, on_both_sides
from flowlaw.simulation.course import Course, with_times
from flowlaw.simulation.engine import Setup
from flowlaw.simulation.horizon import Settling, rounded_up
from flowlaw.simulation.scales import Vector
from flowlaw.simulation.simulator import Simulator, column, in_worker, resolved_steps

# Two runs place a jump this share of its time apart by rounding alone: one that the clock sets off,
# and one at a threshold. So much is left out on either side of it.
_TIMED_JUMP = 1e-10
_THRESHOLD_JUMP = 1e-6
# libRoadRunner gives a row just before an event and one just after, less than this share apart.
_EVENT_ROWS = 1e-9
# Within rounding of the same time, these shares of a peak are no event, and no jump.
_UNCHANGED = 1e-7
_SMALL_JUMP = 1e-3
# In multiples of the time that a model takes to settle within 1%.
_FULLY_SETTLED = 1000
_SHARES_OF_AN_EARLIER_RUN = np.logspace(-8, 0, 33)
# A run that a sink stretches by less than this factor is simply checked whole.
_WORTH_A_SEQUEL = 10
_MOST_ROWS = 20_000


@dataclass(frozen=True, eq=False)
class Reference:
    experiment: Experiment
    course: Course
    t_start: float
    t_end: float
    # The times at which an event changed something, and at which anything jumped.
    events: Vector
    jumps: Vector
    # The value of every id as the run starts.
    constants: Mapping[str, float]
    setup: Setup
    efforts: int
    # Whether an event is set off by something that is integrated, and so fires when the model says.
    has_thresholds: bool
    # A longer run that should be checked too, since a sink goes on driving the model past `t_end`.
    sequel: Experiment | None
    # The openings that have been worked out, by the states of their regulators.
    openings: dict[frozenset[str], Vector] = field(default_factory=dict)

    def values(self, course: Course | None = None) -> ChainMap[str, Any]:
        """Return every id over a part of the run, or over all of it."""
        return ChainMap((course or self.course).values, self.constants)  # type: ignore[arg-type]


def _has_thresholds(network: Network) -> bool:
    exact = {CLOCK} | (
        network.set_by_event.keys() - network.species.keys() - network.rate_rules.keys()
    )
    read = network.inputs(*(expr for e in network.events for expr in (e.trigger, e.delay) if expr))
    return not exact.issuperset(read & network.moving)


def is_unread_rate(network: Network, name: str) -> bool:
    """Return whether this parameter only stands for a step's rate, and nothing reads it."""
    return name in network.net_rates and name not in network.readers


def event_times(network: Network, steps: Course) -> Vector:
    """Return the times at which an event changed something, in a run at the integrator's steps."""
    targets = [name for name in network.set_by_event if name in steps.values]
    return _jump_times(steps, targets, _EVENT_ROWS, _UNCHANGED)


def _jump_times(course: Course, names: list[str], within: float, least: float) -> Vector:
    """Return the time of the last row before each jump."""
    times = course.times
    close = np.flatnonzero(np.diff(times) <= within * np.abs(times[1:]) + 1e-15 * np.ptp(times))
    is_jump = np.zeros(len(close), bool)
    for series in (np.nan_to_num(course.values[name]) for name in names):
        is_jump |= np.abs(series[close + 1] - series[close]) > least * np.abs(series).max()
    return times[close[is_jump]]


def _clear_of_jumps(course: Course, jumps: Vector, timed: ArrayLike) -> Course:
    """Return the course with a row just before and just after each jump, and none in between."""
    times = course.times
    nearest = np.abs(jumps[:, None] - np.append(timed, np.inf)).min(axis=1, initial=np.inf)
    widths = np.where(nearest <= _EVENT_ROWS * np.abs(jumps), _TIMED_JUMP, _THRESHOLD_JUMP)
    widths = widths * np.abs(jumps) + 1e-14 * np.ptp(times)
    lows, highs = (
        jumps - widths,
        times[np.minimum(np.searchsorted(times, jumps, "right"), len(times) - 1)] + widths,
    )
    wanted = np.union1d(times, np.clip(np.concatenate([lows, highs]), times[0], times[-1]))
    inside = np.searchsorted(np.sort(lows), wanted) > np.searchsorted(
        np.sort(highs), wanted, "right"
    )
    is_apart = np.diff(wanted, append=np.inf) > 1e-13 * np.abs(wanted)
    kept = wanted[(is_apart & ~inside) | (wanted == times[0]) | (wanted == times[-1])]
    if len(kept) > _MOST_ROWS:
        is_edge = np.isin(kept, [*lows, *highs, times[-1]])
        kept = kept[is_edge | (np.arange(len(kept)) % math.ceil(len(kept) / _MOST_ROWS) == 0)]
    return Course(kept, {name: np.interp(kept, times, x) for name, x in course.values.items()})


def _settling(setup: Setup, clock: Clock) -> Settling:
    once = clock.one_off_times()
    delay = clock.longest_delay()
    probe = replace(setup, restarts=tuple(on_both_sides(once).tolist()))
    return in_worker(engine.settling, probe, [t + delay for t in once] or [delay] * bool(delay))


def _only_filling(network: Network) -> frozenset[str]:
    """Return the species that move only as complexes fill: states, and ligands that only bind."""
    regulators = [r for r in find_regulators(network).regulators if r.kind != "pool"]
    steps = {name for regulator in regulators for name in regulator.reactions}
    converted = {name for r in regulators for net in r.net_changes.values() for name in net}
    return frozenset(
        name
        for name, reactions in network.changed_by.items()
        if name not in converted and steps.issuperset(reaction.id for reaction in reactions)
    )


def _default_end(
    network: Network, experiment: Experiment, setup: Setup, clock: Clock
) -> tuple[float, Experiment | None]:
    """Return by when the model has done its work, and the sequel if a sink drives it for longer.

    Against the peaks of that long run alone, the errors of the model's own time scale would vanish.
    """
    settling = _settling(setup, clock)
    t_end = settling.t_end(lambda: _only_filling(network))
    drivers = {name: time for name, time in settling.sinks.items() if name in network.readers}
    if not drivers:
        return t_end, None
    driver = min(drivers, key=drivers.__getitem__)
    sooner = rounded_up(max(drivers[driver], *(1.25 * t for t in (0, *clock.one_off_times()))))
    if t_end < _WORTH_A_SEQUEL * sooner:
        return t_end, None
    conditions = f"{experiment.conditions}, while {driver} grows without end"
    return sooner, replace(experiment, t_end=t_end, conditions=conditions)


def _span(
    network: Network, experiment: Experiment, setup: Setup, clock: Clock, least_end: float
) -> tuple[float, float, Experiment | None]:
    """Return from when and to when the models are compared, and any sequel."""
    t_start, t_end = max(experiment.t_start, experiment.clock), experiment.t_end
    if experiment.is_steady_state:
        settled = _FULLY_SETTLED * rounded_up(_settling(setup, clock).time)
        return settled, settled, None
    if t_end is None:
        t_end, sequel = _default_end(network, experiment, setup, clock)
        t_end = max(t_end, least_end)
        t_end = t_end if t_end > t_start else rounded_up(2 * t_start)
        return t_start, t_end, sequel if sequel and (sequel.t_end or 0) > t_end else None
    if t_start > t_end:
        raise UsageError(
            f"the comparison would start at {t_start:g}, after the run ends at {t_end:g}"
        )
    return t_start, t_end, None


def _prepared(simulator: Simulator, network: Network, experiment: Experiment) -> Setup:
    """Return the setup with the experiment's settings, and with any runs that come first."""
    settings = [*(stage.settings for stage in experiment.earlier), experiment.settings]
    setup = simulator.setup(settings[0])
    for stage, later in zip(experiment.earlier, settings[1:], strict=True):
        clock = Clock(network, network.values_with(stage.settings))
        key = (*(tuple(each.items()) for each in settings[: len(setup.earlier) + 1]),)
        if stage.t_end is None and key not in simulator.settled_by:
            simulator.settled_by[key] = _FULLY_SETTLED * rounded_up(_settling(setup, clock).time)
        t_end = simulator.settled_by[key] if stage.t_end is None else stage.t_end
        times = stage.clock + (t_end - stage.clock) * np.append(0, _SHARES_OF_AN_EARLIER_RUN)
        run = times, clock.restarts(stage.clock, t_end), simulator.changes(stage.settings, later)
        setup = replace(setup, earlier=(*setup.earlier, run))
    return setup


def run_reference(
    simulator: Simulator, network: Network, experiment: Experiment, least_end: float = 0.0
) -> Reference:
    """Raises SimulationError if the full model cannot be simulated. `least_end` bounds a default t_end."""
    constants, setup = (
        network.values_with(experiment.settings),
        _prepared(simulator, network, experiment),
    )
    clock = Clock(network, constants)
    t_start, t_end, sequel = _span(network, experiment, setup, clock, least_end)
    setup = replace(setup, clock=experiment.clock, restarts=clock.restarts(experiment.clock, t_end))
    moving = [
        p.id
        for p in network.parameters.values()
        if p.role != "local"
        and not network.is_fixed(symbol(p.id))
        and not is_unread_rate(network, p.id)
    ]
    names = [*network.species, *moving, *(r for r in network.reactions if r in network.readers)]
    steps, efforts, setup = resolved_steps(
        setup, {name: column(network, name) for name in names}, t_end
    )
    for name in network.species:
        if not np.isfinite(steps.values[name][1:]).all():
            raise SimulationError(f"{name} becomes NaN or infinite")
    events = event_times(network, steps)
    ruled = [name for name in names if name in network.definitions]
    jumps = np.union1d(events, _jump_times(steps, ruled, _EVENT_ROWS, _SMALL_JUMP))
    has_thresholds = _has_thresholds(network)
    course = _clear_of_jumps(steps, jumps, setup.restarts if has_thresholds else jumps)
    course = with_times(course, np.array([t_start]), jumps)
    return Reference(
        experiment,
        course,
        t_start,
        t_end,
        events,
        jumps,
        constants,
        setup,
        efforts,
        has_thresholds,
        sequel,
    )
