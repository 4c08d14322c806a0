"""Finding the complexes of each free molecule, from which open regulators are made."""

from __future__ import annotations

from collections.abc import Iterator
from typing import NamedTuple

from flowlaw.algebra import ONE
from flowlaw.markov.connectivity import components, reachable
from flowlaw.network.network import Network


class _Move(NamedTuple):
    """One direction of a reaction."""

    used: tuple[str, ...]
    made: tuple[str, ...]


class Complexes(NamedTuple):
    """Complexes that turn into each other, and that form from `root` alone."""

    root: str
    members: tuple[str, ...]
    # The ways out that turn the root into something else, as a substrate's do.
    conversions: int


def _moves(network: Network) -> Iterator[_Move]:
    for reaction in network.reactions.values():
        signs = {name: network.value(count) > 0 for name, count in reaction.changes.items()}
        used = tuple(name for name, made in signs.items() if not made)
        made = tuple(name for name, made in signs.items() if made)
        yield _Move(used, made)
        if not network.inputs(*filter(None, [reaction.rate])).isdisjoint(made):
            yield _Move(made, used)


class _Search:
    def __init__(self, network: Network) -> None:
        self.network = network
        self.using: dict[str, list[_Move]] = {name: [] for name in network.species}
        self.making: dict[str, list[_Move]] = {name: [] for name in network.species}
        binders, self.bound = set[str](), set[str]()
        for move in _moves(network):
            for name in move.used:
                self.using[name].append(move)
            for name in move.made:
                self.making[name].append(move)
            if len(move.used) > len(move.made) == 1:
                binders.update(move.used)
                self.bound.update(move.made)
        self.roots = network.species_among(binders)
        self.possible = {
            name
            for name, reactions in network.changed_by.items()
            if network.is_free(name)
            and (name in self.bound or name not in binders)
            and self.using[name]
            and all(r.changes[name] in (ONE, -ONE) for r in reactions)
        }

    def _onward(self, name: str, root: str) -> list[str]:
        """The forms that `name` turns into without giving the root back."""
        moves = [move for move in self.using[name] if root not in move.made]
        if name == root:
            moves = [move for move in moves if len(move.used) > len(move.made) == 1]
        return [made for move in moves for made in move.made if made in self.possible]

    def of(self, root: str) -> Iterator[Complexes]:
        onward = {root: self._onward(root, root)}
        pending = list(onward[root])
        while pending:
            name = pending.pop()
            if name not in onward:
                onward[name] = self._onward(name, root)
                pending.extend(onward[name])
        back: dict[str, list[str]] = {}
        for name in onward:
            for move in self.using[name]:
                for made in move.made:
                    back.setdefault(made, []).append(name)
        forms = set(reachable(back, [root]))
        # What is left depends on the order of removal, so it is the model's and not a set's.
        pending = self.network.species_among(forms)
        while pending:
            name = pending.pop()
            sources = (sum(used in forms for used in move.used) for move in self.making[name])
            if name != root and name in forms and any(count != 1 for count in sources):
                forms.remove(name)
                pending.extend(made for move in self.using[name] for made in move.made)
        yield from self._components(root, forms - {root})

    def _components(self, root: str, members: set[str]) -> Iterator[Complexes]:
        neighbours = {
            name: [
                n
                for m in self.using[name] + self.making[name]
                for n in m.used + m.made
                if n in members
            ]
            for name in members
        }
        for group in map(set, components(neighbours, self.network.species_among(members))):
            exits = [move for member in group for move in self.using[member]]
            taken_up = {n for member in group for move in self.making[member] for n in move.used}
            conversions = sum(
                root not in move.made
                and group.isdisjoint(move.made)
                and any(self.network.is_free(n) and n not in taken_up for n in move.made)
                for move in exits
            )
            if any(root in move.made for move in exits):
                yield Complexes(root, tuple(self.network.species_among(group)), conversions)


def find_complexes(network: Network) -> list[Complexes]:
    """Each group of complexes, for each molecule that could be called its root.

    This goes by stoichiometry alone; whether the laws are linear is for `analyse` to say.
    """
    search = _Search(network)
    return [complexes for root in search.roots for complexes in search.of(root)]
