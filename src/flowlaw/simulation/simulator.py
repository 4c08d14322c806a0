"""A model that can be simulated, in a worker process so that no crash or hang reaches the caller."""

from __future__ import annotations

import itertools
import math
from collections.abc import Callable, Iterable, Iterator, Mapping, Sequence
from dataclasses import replace
from functools import cached_property
from typing import Any, TypeVar

import numpy as np

from flowlaw import limits
from flowlaw.errors import SimulationError, WorkerError
from flowlaw.isolation import worker
from flowlaw.network.network import Network
from flowlaw.sbml import source
from flowlaw.sbml.copies import sped_up, with_values
from flowlaw.sbml.source import Source
from flowlaw.simulation import engine
from flowlaw.simulation.course import Course
from flowlaw.simulation.engine import Setup
from flowlaw.simulation.scales import Vector

T = TypeVar("T")

# A run is made in this many pieces, so that it can be given up after any of them.
_PIECES = 5


def column(network: Network, name: str, like: str | None = None) -> str:
    """Return libRoadRunner's name for what the id stands for in math.

    A new species is `like` an old one.
    """
    species = network.species.get(like or name)
    return f"[{name}]" if species and not species.is_amount else name


def in_worker(function: Callable[..., T], *arguments: Any) -> T:
    try:
        return worker().call(function, *arguments, seconds=limits.SIMULATION_SECONDS)
    except WorkerError as error:
        raise SimulationError(f"libRoadRunner failed: {error}") from error


def _differences(
    network: Network, before: Mapping[str, float], after: Mapping[str, float]
) -> list[str]:
    """Return the ids to set for one start to become another, parameters and compartments first."""

    def differs(name: str) -> bool:
        return after[name] != before[name] and not math.isnan(after[name])

    parameters = [name for name in network.parameters if differs(name)]
    # libRoadRunner keeps the amounts when a compartment is resized.
    species = [s.id for s in network.species.values() if differs(s.id) or differs(s.compartment)]
    return [name for name in (*parameters, *species) if name not in network.rules]


class Simulator:
    """One model, which is loaded once for all of its runs."""

    def __init__(self, model: Source | str, has_fast_reactions: bool = False) -> None:
        """A text is only read if some run changes its values."""
        self._model, self._has_fast_reactions = model, has_fast_reactions
        self._sbml = self._runnable(model if isinstance(model, str) else model.sbml)
        # By the settings that lead there, since many conditions share one pre-equilibration.
        self.settled_by: dict[object, float] = {}

    def _runnable(self, sbml: str) -> str:
        return sped_up(sbml) if self._has_fast_reactions else sbml

    @cached_property
    def source(self) -> Source:
        return (
            source.from_bytes(self._model.encode()) if isinstance(self._model, str) else self._model
        )

    def setup(self, settings: Mapping[str, float]) -> Setup:
        if not settings:
            return Setup(self._sbml)
        network = self.source.network
        roles = {network.parameters[name].role for name in settings if name in network.parameters}
        if "local" in roles or not network.rules.keys().isdisjoint(settings):
            # A runner can set neither, so this run gets a copy of its own.
            return Setup(self._runnable(with_values(self.source, settings)))
        values = network.values_with(settings)
        changed = _differences(network, network.initial_values, values)
        return Setup(self._sbml, {column(network, name): float(values[name]) for name in changed})

    def changes(self, before: Mapping[str, float], after: Mapping[str, float]) -> dict[str, float]:
        """Return what to set between two runs. What moves goes on from where it is, unless it is set."""
        if not before and not after:
            return {}
        network = self.source.network
        values = network.values_with(after)
        changed = _differences(network, network.values_with(before), values)
        names = [
            name for name in changed if name in network.parameters and name not in network.moving
        ]
        names += [name for name in after if name in network.species or name in network.moving]
        if local := [name for name in names if "." in name]:
            raise SimulationError(f"the local parameter {local[0]} cannot be set between two runs")
        return {column(network, name): float(values[name]) for name in names}


def _course(table: Vector, names: Iterable[str]) -> Course:
    return Course(table[:, 0], dict(zip(names, table.T[1:], strict=True)))


def own_steps(setup: Setup, columns: Mapping[str, str], t_end: float, efforts: int) -> Course:
    """Return the run at the integrator's steps."""
    table, _ = in_worker(engine.own_steps, setup, list(columns.values()), t_end, efforts)
    return _course(table, columns)


def resolved_steps(
    setup: Setup, columns: Mapping[str, str], t_end: float
) -> tuple[Course, int, Setup]:
    """Return the same with fitted scales, the efforts that it took, and the setup with those scales."""
    table, efforts, scales = in_worker(engine.resolved_steps, setup, list(columns.values()), t_end)
    return _course(table, columns), efforts, replace(setup, scales=scales)


def in_pieces(setup: Setup, columns: Sequence[str], times: Vector, effort: int) -> Iterator[Vector]:
    """Yield the rows so far, a piece of the run at a time."""
    table = np.empty((len(times), len(columns)))
    ends = np.unique(np.linspace(0, len(times) - 1, _PIECES + 1).astype(int))
    for first, last in itertools.pairwise(ends):
        piece = times[first : last + 1]
        block = in_worker(engine.at_times, setup, columns, piece, times[-1], effort, bool(first))
        table[first : last + 1] = block[:, 1:]
        yield table[: last + 1]
