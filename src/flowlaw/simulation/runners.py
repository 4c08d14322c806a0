"""What a user has set on a RoadRunner since loading it."""

from __future__ import annotations

import math
from typing import Any

from flowlaw.network.network import Network
from flowlaw.simulation.simulator import column


def has_run(runner: Any) -> bool:
    return runner.model.getTime() != 0


def changed_values(runner: Any, network: Network) -> dict[str, float]:
    """Return the values in which a runner differs from its file. Once it has run, only constants count."""
    changed: dict[str, float] = {}
    values, is_as_set = network.initial_values, not has_run(runner)
    # In order of definition, so that what only follows from another change is not counted as one.
    for name in dict.fromkeys([*network.initial_definitions, *network.parameters]):
        is_local = name in network.parameters and network.parameters[name].role == "local"
        if is_local or name in network.definitions or name in network.implicit:
            continue
        if name in network.moving and not is_as_set:
            continue
        current = float(runner[column(network, name)])
        if math.isfinite(current) and not math.isclose(current, values[name], rel_tol=1e-14):
            changed[name] = current
            values = network.values_with(changed)
    return changed
