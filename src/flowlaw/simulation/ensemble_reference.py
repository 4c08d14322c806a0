"""The full model of a stochastic check under one set of conditions. It is solved or run once."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from functools import cached_property

import numpy as np

from flowlaw.algebra import symbol
from flowlaw.edits.edit import Edit, NewLaw
from flowlaw.errors import SimulationError, UnsupportedError
from flowlaw.experiments.experiment import Experiment
from flowlaw.network.network import Network
from flowlaw.noise.jumps import Floats, Jumps, in_the_large
from flowlaw.noise.linear_noise import Screen
from flowlaw.noise.master_equation import MasterEquation, TooLargeError
from flowlaw.noise.mean_course import MeanCourse, settled_by, time_grid
from flowlaw.sbml import source as sources
from flowlaw.sbml.copies import with_values
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import edited
from flowlaw.simulation.clock import Clock
from flowlaw.simulation.ensemble import Ensemble
from flowlaw.simulation.ensemble_engine import mean_course
from flowlaw.simulation.simulator import in_worker

# The mean course is followed from this share of the fastest time scale, for this many decades.
_FIRST_SHARE = 0.01
_DECADES = 16
_TIMES_A_DECADE = 60
# One factorisation of the master equation may take this many operations for each event of a run.
# That keeps it cheaper than the runs that it saves, within a least and a greatest size.
_WORK_FOR_AN_EVENT = 1e4
_LEAST_WORK = 5e7
_MOST_WORK = 2e9


def with_settings(source: Source, settings: Mapping[str, float]) -> Source:
    """Return the model as it starts under these settings."""
    return sources.from_bytes(with_values(source, settings).encode()) if settings else source


def _switches(network: Network) -> list[float]:
    """Return the times at which a trigger turns, and at which a delayed event may then fire."""
    turns = Clock(network, network.initial_values).one_off_times()
    delays = {network.value(event.delay) for event in network.events if event.delay is not None}
    fired = {turn + delay for turn in (0.0, *turns) for delay in delays}
    return sorted(time for time in {*turns, *fired} if 0 < time < np.inf)


class Reference:
    """The times to compare at, the mean course along them, and the full model's statistics."""

    def __init__(self, source: Source, experiment: Experiment, is_exact_allowed: bool) -> None:
        """`source` and `experiment` count molecules."""
        if experiment.earlier:
            raise UnsupportedError("a stochastic check cannot run one stage after another")
        self.experiment, self.source = experiment, with_settings(source, experiment.settings)
        network, self._is_exact_allowed = self.source.network, is_exact_allowed
        self._jumps = Jumps(network, is_continuous=True)
        if not self._jumps.species or not self._jumps.reactions:
            raise SimulationError("no reaction changes any of its species")
        self._set = [name for name in network.set_by_event if name not in network.species]
        self._switches = _switches(network)
        is_open = experiment.t_end is None or experiment.is_steady_state
        long = self._long_course(None if is_open else experiment.t_end)
        self.t_end = experiment.t_end or 0.0
        if is_open:
            self.t_end = max(settled_by(long), 2 * experiment.t_start, 2 * experiment.clock)
        self.t_start = max(experiment.t_start, experiment.clock)
        if experiment.is_steady_state:
            self.t_start = self.t_end
        self.times = time_grid(long, self.t_start, self.t_end, self._switches)
        self.rows = slice(int(np.searchsorted(self.times, self.t_start * (1 - 1e-9))), None)
        self.course = self._course([self.times])
        self.events = sum(self.course.events.values())
        self.most_work = float(np.clip(_WORK_FOR_AN_EVENT * self.events, _LEAST_WORK, _MOST_WORK))
        self._ensemble: Ensemble | None = None

    @cached_property
    def _continuous(self) -> str:
        network, laws = self.source.network, {}
        for name in network.reactions:
            rate = in_the_large(network, network.definitions[name])
            if rate is not network.definitions[name]:
                laws[name] = NewLaw(rate, tuple(network.species_among(network.inputs(rate))), False)
        return edited(self.source, Edit(laws=laws)).sbml if laws else self.source.sbml

    def _course(self, stretches: Sequence[Floats]) -> MeanCourse:
        species = self._jumps.species
        table = in_worker(mean_course, self._continuous, [*species, *self._set], stretches)
        others = dict(zip(self._set, table[:, 1 + len(species) :].T, strict=True))
        counts = np.maximum(table[:, 1 : 1 + len(species)], 0)
        return MeanCourse(self._jumps, table[:, 0], counts, others)

    def _long_course(self, t_end: float | None) -> MeanCourse:
        """Return the course on a logarithmic grid: to `t_end`, or else for as long as it goes."""
        jumps, clock = self._jumps, self.experiment.clock
        start = MeanCourse(jumps, np.array([clock]), jumps.start[None, :], {})
        paces = [start.first_pace, *(1 / t for t in self._switches)]
        first = _FIRST_SHARE / (max(paces) or 1.0)
        if t_end is not None:
            first = min(first, _FIRST_SHARE * (t_end - clock))
        first = max(first, 1e-9 * abs(clock))
        decade = np.logspace(0, 1, _TIMES_A_DECADE + 1)
        stretches = [np.array([0, first]), *(first * 10.0**k * decade for k in range(_DECADES))]
        wanted = [each for each in stretches if t_end is None or clock + each[0] < t_end / 10]
        return self._course([clock + each for each in wanted or stretches[:2]])

    @cached_property
    def screen(self) -> Screen:
        observed, network = self.experiment.observed, self.source.network
        compared = None if observed is None else network.inputs(*observed.values())
        return Screen(self.course, self.t_start * (1 - 1e-9), compared)

    @cached_property
    def exact(self) -> MasterEquation | None:
        """The solved master equation, or None where that is too large."""
        if not self._is_exact_allowed:
            return None
        try:
            return MasterEquation(
                self.source.network, self.times, self.course.peaks, self.most_work
            )
        except TooLargeError:
            return None

    def ensemble(self, joint: Sequence[str], seeds: Sequence[int]) -> Ensemble:
        """Return the full model's ensemble, which the first call sets up for all later ones."""
        if self._ensemble is None:
            network = self.source.network
            observed = [n for n in self.experiment.ids_read if not network.is_fixed(symbol(n))]
            self._ensemble = Ensemble(self.source, joint, observed, self.times, seeds, self.events)
        return self._ensemble
