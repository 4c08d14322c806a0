"""A model that can be simulated, in a worker process so that no crash or hang reaches the caller."""

from __future__ import annotations

import math
from collections.abc import Callable, Iterable, Mapping
from typing import Any

import numpy as np

from flowlaw import limits
from flowlaw.errors import SimulationError, WorkerError
from flowlaw.isolation import worker
from flowlaw.network.network import Network
from flowlaw.simulation import engine
from flowlaw.simulation.course import Course
from flowlaw.simulation.horizon import last_event_time


def column(network: Network, name: str) -> str:
    """libRoadRunner's name for what the id stands for in math."""
    species = network.species.get(name)
    return f"[{name}]" if species and not species.is_amount else name


class Simulator:
    """Ids mean what their symbols do in `network`, so two models are compared in the same terms."""

    def __init__(self, sbml: str, network: Network, efforts: int = len(engine.EFFORTS)) -> None:
        """`efforts` is how many of the engine's settings to try, and `efforts_needed` how many were."""
        self._sbml, self._network, self._efforts = sbml, network, efforts
        self.efforts_needed = 0

    def _call(
        self,
        function: Callable[..., Any],
        settings: Mapping[str, float],
        names: Iterable[str],
        *more: float,
    ) -> Any:
        given = {column(self._network, name): float(value) for name, value in settings.items()}
        columns = [column(self._network, name) for name in names]
        try:
            return worker().call(
                function, self._sbml, given, columns, *more, seconds=limits.SIMULATION_SECONDS
            )
        except WorkerError as error:
            raise SimulationError(f"libRoadRunner failed: {error}") from error

    def run(
        self, names: list[str], t_end: float, settings: Mapping[str, float] | None = None
    ) -> Course:
        table, efforts = self._call(engine.time_course, settings or {}, names, t_end, self._efforts)
        self.efforts_needed = max(self.efforts_needed, efforts)
        values = dict(zip(names, table.T, strict=True))
        for name, series in values.items():
            if name in self._network.species and not np.isfinite(series[1:]).all():
                raise SimulationError(f"{name} becomes NaN or infinite")
        return Course(np.linspace(0, t_end, engine.SAMPLES + 1), values)

    def default_t_end(self, settings: Mapping[str, float] | None = None) -> float:
        network = self._network
        names = [
            *network.species,
            *(name for name in network.rate_rules if name not in network.species),
        ]
        return self._call(engine.default_t_end, settings or {}, names, last_event_time(network))


def to_tellurium(sbml: str) -> Any:
    import tellurium

    try:
        return tellurium.loadSBMLModel(sbml)
    except RuntimeError as error:
        raise SimulationError(f"Tellurium cannot load the model: {error}") from error


def changed_constants(runner: Any, network: Network) -> dict[str, float]:
    """The fixed values that were set on a RoadRunner after it was loaded."""
    changed: dict[str, float] = {}
    values = network.initial_values
    # In order of definition, so that what only follows from another change is not counted as one.
    for name in network.initial_definitions:
        parameter = network.parameters.get(name)
        is_settable = name in network.species or (
            parameter and parameter.role in ("global", "compartment")
        )
        if is_settable and name not in network.rules and name not in network.moving:
            current = float(runner[column(network, name)])
            is_as_loaded = math.isclose(current, network.initial_values[name], rel_tol=1e-12)
            if (
                math.isfinite(current)
                and not is_as_loaded
                and not math.isclose(current, values[name], rel_tol=1e-12)
            ):
                changed[name] = current
                values = network.values_with(changed)
    return changed
