"""Finding the sets of species that every reaction conserves, and in which it is linear."""

from __future__ import annotations

from collections import deque
from collections.abc import Container, Iterator
from dataclasses import dataclass
from typing import NamedTuple

from flowlaw import limits
from flowlaw.algebra import ONE
from flowlaw.network.elements import Reaction
from flowlaw.network.network import Network
from flowlaw.network.steps import linear_rates

_STEPS_PER_SEED = 20_000


class _Pairing(NamedTuple):
    """One way for a reaction to be an edge: with this other end, and none of `excluded` a state."""

    partner: str
    excluded: frozenset[str]
    leaves: bool


@dataclass
class _Branch:
    members: dict[str, None]
    excluded: set[str]
    settled: set[str]
    agenda: deque[tuple[str, str]]

    def copy(self) -> _Branch:
        return _Branch(
            dict(self.members), set(self.excluded), set(self.settled), deque(self.agenda)
        )


def _pairings(network: Network, reaction: Reaction) -> Iterator[tuple[str, _Pairing]]:
    free = [(name, count) for name, count in reaction.changes.items() if network.is_free(name)]
    involved = {*reaction.changes, *network.inputs(*filter(None, [reaction.rate]))}
    for source in (name for name, count in free if count is -ONE):
        for target in (name for name, count in free if count is ONE):
            rates = linear_rates(network, reaction, {source, target})
            if rates is not None:
                excluded = frozenset(involved - {source, target})
                yield source, _Pairing(target, excluded, source in rates)
                yield target, _Pairing(source, excluded, target in rates)


class ClosedSets:
    """A depth-first search: each reaction of a member needs exactly one member at its other end."""

    def __init__(self, network: Network, ignored: Container[str] = ()) -> None:
        self._options: dict[str, dict[str, list[_Pairing]]] = {
            name: {reaction.id: [] for reaction in reactions if reaction.id not in ignored}
            for name, reactions in network.changed_by.items()
            if reactions and network.is_free(name)
        }
        for reaction in network.reactions.values():
            if reaction.id in ignored:
                continue
            for name, pairing in _pairings(network, reaction):
                self._options[name][reaction.id].append(pairing)
        self._steps = 0
        self._spent: set[str] = set()
        self.cut_short = False
        self._prune()

    def _prune(self) -> None:
        """Drop the species that no strongly connected set can hold."""
        pending = list(self._options)
        while pending:
            name = pending.pop()
            if name in self._spent:
                continue
            open_options = [
                [p for p in ps if p.partner not in self._spent]
                for ps in self._options[name].values()
            ]
            if not all(open_options) or not any(p.leaves for ps in open_options for p in ps):
                self._spent.add(name)
                pending.extend(p.partner for ps in open_options for p in ps)

    def __iter__(self) -> Iterator[tuple[str, ...]]:
        for seed in self._options:
            if seed not in self._spent:
                yield from self._containing(seed)
                self._spent.add(seed)

    def _containing(self, seed: str) -> Iterator[tuple[str, ...]]:
        stack = [_Branch({seed: None}, set(), set(), deque((seed, r) for r in self._options[seed]))]
        last_step = None
        while stack:
            if self._steps > (last_step or limits.DETECTION_STEPS):
                self.cut_short = True
                return
            branch = stack.pop()
            choice = self._propagate(branch)
            last_step = last_step or min(self._steps + _STEPS_PER_SEED, limits.DETECTION_STEPS)
            if choice is None:
                yield tuple(branch.members)
                continue
            reaction, pairings = choice
            for pairing in reversed(pairings):
                stack.append(branch.copy())
                self._take(stack[-1], reaction, pairing)

    def _take(self, branch: _Branch, reaction: str, pairing: _Pairing) -> None:
        branch.settled.add(reaction)
        branch.excluded.update(pairing.excluded)
        if pairing.partner not in branch.members:
            branch.members[pairing.partner] = None
            branch.agenda.extend((pairing.partner, r) for r in self._options[pairing.partner])

    def _propagate(self, branch: _Branch) -> tuple[str, list[_Pairing]] | None:
        """Make all forced choices. Gives the next open one (empty at a dead end), or None if done."""
        waiting = 0
        while branch.agenda:
            self._steps += 1
            name, reaction = branch.agenda.popleft()
            if reaction in branch.settled:
                continue
            possible = [
                pairing
                for pairing in self._options[name][reaction]
                if pairing.partner not in self._spent
                and pairing.partner not in branch.excluded
                and not any(other in branch.members for other in pairing.excluded)
            ]
            if len(possible) == 1:
                self._take(branch, reaction, possible[0])
                waiting = 0
            elif not possible or waiting >= len(branch.agenda):
                return reaction, possible
            else:
                branch.agenda.append((name, reaction))
                waiting += 1
        return None
