"""What was done to one regulator. It is reported to the user, and stored in the model."""

from __future__ import annotations

from dataclasses import dataclass, field

from flowlaw.serialization import Plain


@dataclass(frozen=True)
class Reduced(Plain):
    id: str
    states: tuple[str, ...]
    method: str
    # The net reactions that now stand for those in `replaced`.
    reactions: tuple[str, ...]
    kind: str = "enzyme"
    closed: bool = True
    assumption: str = "steady-state"
    equilibrium: tuple[str, ...] = ()
    # The parameter that holds a closed regulator's total.
    total: str | None = None
    replaced: tuple[str, ...] = ()
    # The reactions for the net uptake of its ligands, which it may share with other regulators.
    uptake: tuple[str, ...] = ()
    # The species that its steps read.
    inputs: tuple[str, ...] = ()
    # For each state, the amounts of other species in it that the model keeps account of.
    holds: dict[str, dict[str, float]] = field(default_factory=dict)
    caveats: tuple[str, ...] = ()

    @property
    def eliminated(self) -> tuple[str, ...]:
        return self.states if self.closed else self.states[1:]
