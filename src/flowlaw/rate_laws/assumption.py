"""Which of a regulator's steps are taken to be at equilibrium."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.analysis import content_tree, loop_changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.steps import net_uptake

ASSUMPTIONS = ("steady-state", "rapid-equilibrium")


def _chemistry(network: Network, regulator: Regulator) -> set[int]:
    """The steps that make and release a product, in catalytic loops whose steps are all reversible.

    As the reactions are written, such a step is the first release after a substrate has bound.
    Where the chemistry is a step of its own, which binds nothing, it closes the loop already.
    """
    steps, found = regulator.steps, set()
    for chord in (
        chord for chord, net in regulator.net_changes.items() if net and steps[chord].changes
    ):
        loop = [index for _, index in regulator.tree.loop(regulator.diagram, chord)]
        if all(steps[index].reversible for index in loop):
            loaded = {steps[i].target for i in loop if net_uptake(network, steps[i]) > 0}
            made = regulator.net_changes[chord].keys()
            found |= {
                i
                for i in loop
                if net_uptake(network, steps[i]) < 0
                and steps[i].source in loaded
                and not made.isdisjoint(steps[i].changes)
                and not any(
                    j != i and steps[j].changes.keys() == steps[i].changes.keys() for j in loop
                )
            }
    return found


@dataclass(frozen=True)
class Assumption:
    name: str = "steady-state"
    # Reactions at equilibrium, beside those that the file marks as fast.
    equilibrium: frozenset[str] = frozenset()

    @classmethod
    def checked(cls, network: Network, name: str, equilibrium: Iterable[str]) -> Assumption:
        if name not in ASSUMPTIONS:
            raise UsageError(f"the assumption is {' or '.join(ASSUMPTIONS)}, not {name!r}")
        reactions = [
            each for given in equilibrium for each in network.net_rates.get(given, [given])
        ]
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
        slow = _chemistry(network, regulator) - fast if self.name == "rapid-equilibrium" else set()
        if fast or slow:
            tree = content_tree(network, regulator.states, steps, fast, slow)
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
                index
                for index, step in enumerate(steps)
                if step.reversible and not regulator.net_changes.get(index) and index not in slow
            )
        return regulator, frozenset(fast)
