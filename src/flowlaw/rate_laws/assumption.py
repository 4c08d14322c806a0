"""Which of a regulator's steps are taken to be at equilibrium."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.analysis import content_tree, loop_changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator

ASSUMPTIONS = ("steady-state", "rapid-equilibrium")


@dataclass(frozen=True)
class Assumption:
    name: str = "steady-state"
    # Reactions at equilibrium, beside those that the file marks as fast.
    equilibrium: frozenset[str] = frozenset()

    @classmethod
    def checked(cls, network: Network, name: str, equilibrium: Iterable[str]) -> Assumption:
        if name not in ASSUMPTIONS:
            raise UsageError(f"the assumption is {' or '.join(ASSUMPTIONS)}, not {name!r}")
        reactions = list(equilibrium)
        for reaction in reactions:
            if reaction not in network.reactions:
                raise UsageError(f"the model has no reaction {reaction} to put at equilibrium")
        return cls(name, frozenset(reactions))

    def unused_warnings(self, regulators: Iterable[Regulator]) -> list[str]:
        unused = sorted(
            self.equilibrium.difference(*(regulator.reactions for regulator in regulators))
        )
        return (
            [f"{', '.join(unused)} could not be put at equilibrium: no step of a chosen regulator"]
            if unused
            else []
        )

    def apply(self, network: Network, regulator: Regulator) -> tuple[Regulator, frozenset[int]]:
        """The regulator with a tree that runs through its fast steps, and those steps."""
        steps = regulator.steps
        fast = {
            index
            for index, step in enumerate(steps)
            if any(r in self.equilibrium or network.reactions[r].fast for r in step.reactions)
        }
        for index in sorted(fast):
            if not steps[index].reversible:
                raise RegulatorError(
                    f"reaction {steps[index].reactions[0]} runs one way, so it has no equilibrium"
                )
        if fast:
            tree = content_tree(network, regulator.states, steps, fast)
            contents, net_changes = loop_changes(network, steps, tree)
            regulator = replace(regulator, tree=tree, contents=contents, net_changes=net_changes)
        for index in sorted(fast):
            if regulator.net_changes.get(index):
                raise RegulatorError(
                    f"every step of the catalytic loop through {steps[index].reactions[0]} is at "
                    "equilibrium, so its rate would be infinite"
                )
        if self.name == "rapid-equilibrium":
            fast.update(
                i for i, s in enumerate(steps) if s.reversible and not regulator.net_changes.get(i)
            )
        return regulator, frozenset(fast)
