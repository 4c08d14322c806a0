"""Every state of a description, and the steps between them."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from flowlaw import limits
from flowlaw.errors import LimitError, SpecError
from flowlaw.spec.description import Binding, Bridge, Description, Occupancy


class Move(NamedTuple):
    """A reversible step: a factor binds at `site`, closes a bridge there, or the conformation changes."""

    source: Occupancy
    target: Occupancy
    site: str = ""
    binding: Binding | None = None
    bridge: Bridge | None = None


def _binds(binding: Binding, conformation: str) -> bool:
    return "" in binding.K or conformation in binding.K


class StateSpace:
    def __init__(self, description: Description) -> None:
        self._description = description
        self.bindings = {(site, b.factor): b for b in description.bindings for site in b.sites}
        self.states: dict[Occupancy, None] = {}
        self.moves: list[Move] = []
        roots = [Occupancy(name) for name in description.conformations]
        if not all(map(self._is_allowed, roots)):
            raise SpecError("an [[exclusion]] rules out the regulator with all of its sites empty")
        pending = [roots[0]]
        self.states[roots[0]] = None
        for state in pending:
            for move in self._moves_from(state):
                self.moves.append(move)
                if move.target not in self.states:
                    self.states[move.target] = None
                    pending.append(move.target)
            if len(self.states) > limits.STATES:
                raise LimitError(f"the spec has more than the limit of {limits.STATES:,} states")

    def _is_allowed(self, state: Occupancy) -> bool:
        can_hold = all(_binds(self.bindings[pair], state.conformation) for pair in state.bound)
        return can_hold and not any(map(state.matches, self._description.exclusions))

    def _with(self, state: Occupancy, site: str, factor: str) -> Occupancy:
        order = self._description.sites
        return state._replace(
            bound=tuple(
                sorted([*state.bound, (site, factor)], key=lambda pair: order.index(pair[0]))
            )
        )

    def _candidates(self, state: Occupancy) -> Iterator[Move]:
        first, *others = self._description.conformations
        for other in others if state.conformation == first else ():
            yield Move(state, state._replace(conformation=other))
        held, bridged = dict(state.bound), frozenset().union(*state.bridges)
        for (site, factor), binding in self.bindings.items():
            if site not in held:
                yield Move(state, self._with(state, site, factor), site, binding)
        for bridge in self._description.bridges:
            for anchor, site in (bridge.sites, bridge.sites[::-1]):
                if held.get(anchor) == bridge.factor and anchor not in bridged and site not in held:
                    target = self._with(state, site, bridge.factor)._replace(
                        bridges=state.bridges | {frozenset(bridge.sites)}
                    )
                    yield Move(state, target, site, self.bindings[site, bridge.factor], bridge)

    def _moves_from(self, state: Occupancy) -> Iterator[Move]:
        return (move for move in self._candidates(state) if self._is_allowed(move.target))
