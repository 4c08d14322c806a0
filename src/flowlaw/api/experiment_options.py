"""From the keywords and the files that describe an experiment to what the checker runs."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, replace
from numbers import Real
from typing import TYPE_CHECKING, Any

from flowlaw import limits
from flowlaw.api.arguments import Names, finite, names, pairs, positive
from flowlaw.errors import UsageError
from flowlaw.experiments.experiment import ids_watched
from flowlaw.experiments.protocol import Protocol, with_flags
from flowlaw.network.names import known_id
from flowlaw.network.network import Network
from flowlaw.sbml.source import Source

if TYPE_CHECKING:
    from flowlaw.experiments.petab_problem import Problem

# {"E": (0.1, 10)}, or texts such as "E=0.1:10".
Vary = Mapping[str, Sequence[float] | str] | Iterable[str] | None


def _range(network: Network, name: str, given: Any) -> tuple[float, float]:
    parts = given.split(":") if isinstance(given, str) else given
    if (
        not isinstance(parts, Iterable)
        or len(bounds := [finite(name, part) for part in parts]) != 2
    ):
        raise UsageError(f"a range is ID=LOW:HIGH, not {name}={given}")
    low, high = bounds
    if low >= high:
        raise UsageError(f"the range of {name} must have LOW below HIGH, not {low:g}:{high:g}")
    if name in network.rules:
        raise UsageError(f"a rule gives {name}, so it cannot be varied; vary what the rule reads")
    if low < 0 and name in network.species:
        raise UsageError(f"the species {name} cannot start below zero, at {low:g}")
    if low <= 0 and name in network.parameters and network.parameters[name].role == "compartment":
        raise UsageError(f"the compartment {name} cannot have a size of {low:g}")
    return low, high


@dataclass(frozen=True)
class ExperimentOptions:
    tolerance: float = limits.DEFAULT_TOLERANCE
    t_start: float | None = None
    t_end: float | None = None
    observe: Names = None
    vary: Vary = None
    ignore_phase: bool = False

    def __post_init__(self) -> None:
        positive("`tolerance`", self.tolerance)
        if self.t_end is not None:
            positive("`t_end`", self.t_end)
        start = 0 if self.t_start is None else self.t_start
        if not isinstance(start, Real) or not 0 <= float(start) < (self.t_end or math.inf):
            raise UsageError(f"`t_start` must be zero or more, and below `t_end`, not {start!r}")

    def applied(self, source: Source, problem: Problem | None = None) -> tuple[Source, Protocol]:
        """Return the experiments, and the source with all that they read kept from being removed."""
        network = source.network
        observe = [
            known_id(network, name, reactions_too=True) for name in names(self.observe, network)
        ]
        if local := [name for name in observe if "." in name]:
            raise UsageError(
                f"{local[0]} is a local parameter, which never moves, so it cannot be observed"
            )
        if lawless := [
            n for n in observe if n in network.reactions and n not in network.definitions
        ]:
            raise UsageError(
                f"reaction {lawless[0]} has no kinetic law, so it has no rate to observe"
            )
        given = {
            known_id(network, name): each for name, each in pairs(self.vary, "ID=LOW:HIGH").items()
        }
        ranges = {name: _range(network, name, each) for name, each in given.items()}
        if problem is not None:
            described = problem.protocol()
        elif source.archive is not None and source.archive.sedml_readers():
            from flowlaw.experiments.sedml import protocol_of

            described = protocol_of(source.archive, network)
        else:
            described = Protocol([])
        t_end = None if self.t_end is None else float(self.t_end)
        protocol = with_flags(
            described, float(self.t_start or 0), t_end, observe, ranges, self.ignore_phase
        )
        watched = ids_watched([*described.experiments, *protocol.experiments])
        # A constant that an experiment sets must go on acting as it does in the full model.
        watched |= {n for e in protocol.experiments for n in e.settings if n in network.parameters}
        return source.with_network(
            replace(network, watched=watched) if watched else network
        ), protocol
