"""Seeded ensembles of Gillespie runs. They keep running sums, and can be added to."""

from __future__ import annotations

from collections import deque
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.errors import SimulationError, WorkerError
from flowlaw.isolation import worker
from flowlaw.network.network import CLOCK
from flowlaw.noise.jumps import Floats, cost_of_an_event
from flowlaw.noise.mean_course import LATENESS
from flowlaw.noise.statistics import Spread, Sums
from flowlaw.sbml.counting import with_event_counter
from flowlaw.sbml.source import Source
from flowlaw.simulation.ensemble_engine import Job, sums_of

# A job should take about this many nanoseconds, and no more runs than keep its memory small.
_JOB_TIME = 1e9
_MOST_RUNS_IN_A_JOB = 125
# Progress is told about this often, in nanoseconds.
_BETWEEN_REPORTS = 4e9
# The jobs that an executor is given ahead of the one whose result is next.
_JOBS_AHEAD = 64
# A model that reads the time is made to look at the clock this often in a run. An event is then later
# than LATENESS in one run of e¹².
_TICKS = 12 / LATENESS
# Stopping at a time to be compared takes as long as this many events.
_EVENTS_OF_A_TIME = 4
# A job is given up after this many times as long as it should take.
_PATIENCE = 30


def isolated(job: Job, seconds: float) -> Sums:
    """Return a job's sums from this thread's worker process, where a crash can do no harm."""
    try:
        return worker().call(sums_of, job, seconds=seconds)
    except WorkerError as error:
        raise SimulationError(f"libRoadRunner failed: {error}") from error


@dataclass
class Workers:
    """Where jobs run: on `executor`, or else in `jobs` processes. Their results do not depend on it."""

    jobs: int = 1
    executor: Any = None
    progress: Callable[[str], None] | None = None
    _threads: ThreadPoolExecutor | None = field(default=None, repr=False)

    def results(self, jobs: Iterable[Job], seconds: float) -> Iterator[Sums]:
        """Yield each job's sums, in order."""
        if self.executor is None and self.jobs == 1:
            yield from (isolated(job, seconds) for job in jobs)
            return
        if self.executor is None and self._threads is None:
            self._threads = ThreadPoolExecutor(self.jobs)
        executor: Any = self.executor or self._threads
        pending = deque[Any]()
        try:
            for job in jobs:
                pending.append(executor.submit(isolated, job, seconds))
                if len(pending) > _JOBS_AHEAD:
                    yield pending.popleft().result()
            while pending:
                yield pending.popleft().result()
        finally:
            for future in pending:
                future.cancel()

    def close(self) -> None:
        """End the threads that were started, and with them their processes."""
        if self._threads is not None:
            self._threads.shutdown(cancel_futures=True)
            self._threads = None


class Ensemble:
    """The runs of one model so far."""

    def __init__(
        self,
        source: Source,
        joint: Sequence[str],
        others: Sequence[str],
        times: Floats,
        seeds: Sequence[int],
        events: float,
    ) -> None:
        """Any weighted sum of `joint` can be asked for, and each of `others` alone.

        `seeds` name its stream of random numbers, and `events` is a guess for one run.
        """
        network = source.network
        read = network.inputs(*(expr for _, _, expr in network.expressions()))
        is_timed = CLOCK in read or any(event.delay is not None for event in network.events)
        sbml, counter = with_event_counter(source, _TICKS / np.ptp(times) if is_timed else 0.0)
        self._counts = [n for n in network.species if n in network.moving]
        self._columns = list(dict.fromkeys([*joint, *others, *self._counts, counter]))
        self._job = Job(sbml, tuple(self._columns), len(joint), times)
        self._seeds, self._guess, self._jobs_done = list(seeds), events, 0
        self._overhead = _EVENTS_OF_A_TIME * len(times) + _TICKS * is_timed
        self._cost = cost_of_an_event(network)
        self._sums: Sums | None = None
        self._told = 0

    @property
    def runs(self) -> int:
        return self._sums.runs if self._sums else 0

    @property
    def events(self) -> float:
        """How many reactions fire in one run, on average."""
        if self._sums is None:
            return self._guess
        return float(self._sums.origin[-1, -1] + self._sums.powers[0, -1, -1] / self._sums.runs)

    @property
    def cost(self) -> float:
        """About how many nanoseconds one run takes."""
        return (self.events + self._overhead) * self._cost

    def _jobs(self, runs: int, size: int) -> Iterator[Job]:
        origin = self._sums.origin if self._sums else None
        for first in range(0, runs, size):
            self._jobs_done += 1
            seed = int(np.random.SeedSequence([*self._seeds, self._jobs_done]).generate_state(1)[0])
            yield replace(self._job, seed=seed >> 1, runs=min(size, runs - first), origin=origin)

    def extend(self, runs: int, workers: Workers, title: str) -> None:
        """Make runs until there are this many. The first is made alone, to show what one costs."""
        for goal in (1, runs):
            size = int(np.clip(_JOB_TIME / self.cost, 1, _MOST_RUNS_IN_A_JOB))
            seconds = max(limits.SIMULATION_SECONDS, _PATIENCE * size * self.cost / 1e9)
            for sums in workers.results(self._jobs(goal - self.runs, size), seconds):
                self._sums = sums if self._sums is None else self._sums + sums
                if workers.progress and (self.runs - self._told) * self.cost >= _BETWEEN_REPORTS:
                    self._told = self.runs
                    workers.progress(f"{title}: {self.runs:,} of {runs:,} runs")
        assert self._sums is not None
        for name in self._counts:
            if not self._sums.least[self._columns.index(name)] >= 0:
                raise SimulationError(f"a run takes {name} below zero")

    def spread(self, weights: Mapping[str, float]) -> Spread:
        """Return the statistics of a weighted sum of ids."""
        assert self._sums is not None
        return self._sums.spread({self._columns.index(name): w for name, w in weights.items()})
