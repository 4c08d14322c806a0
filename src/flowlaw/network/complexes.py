"""Finding the complexes of each free molecule, from which open regulators are made."""

from __future__ import annotations

import itertools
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
        self.binders = binders - self.bound
        self.possible = {
            name
            for name, reactions in network.changed_by.items()
            if network.is_free(name)
            and self.using[name]
            and all(r.changes[name] in (ONE, -ONE) for r in reactions)
        }

    def _onward(self, name: str, root: str) -> list[str]:
        """The forms that `name` turns into without giving the root back."""
        moves = [move for move in self.using[name] if root not in move.made]
        if name == root:
            moves = [move for move in moves if len(move.used) > len(move.made) == 1]
        return [
            made
            for move in moves
            for made in move.made
            if made in self.possible
            and (made not in self.binders or self._is_modified_root(made, move, name, root))
        ]

    def _is_modified_root(self, made: str, move: _Move, source: str, root: str) -> bool:
        """Whether a molecule that binds is a form of the root, as an acyl-enzyme is.

        It is not where the root was a substrate: the catalyst that it bound then comes off again.
        """
        partners = {
            used for each in self.making[source] for used in each.used if len(each.used) > 1
        }
        if not (partners - {made}).isdisjoint(move.made):
            return False
        seen, pending = {source, made}, [made]
        while pending:
            for onward in (m for each in self.using[pending.pop()] for m in each.made):
                if onward == root:
                    return True
                if onward in self.possible and onward not in self.binders and onward not in seen:
                    seen.add(onward)
                    pending.append(onward)
        return False

    def _with_one_source(self, root: str, forms: set[str]) -> set[str]:
        """Keep the forms that are only ever made from one other form.

        Each round removes all that fail at once, so the order of the species never counts.
        """
        while True:
            sources = {
                name: {sum(used in forms for used in move.used) for move in self.making[name]}
                for name in forms - {root}
            }
            failing = {name for name, counts in sources.items() if 0 in counts} or {
                name for name, counts in sources.items() if counts - {1}
            }
            if not failing:
                return forms
            forms = forms - failing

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
        forms = self._with_one_source(root, set(reachable(back, [root])))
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


def find_dimers(network: Network) -> list[tuple[str, str]]:
    """Each monomer and its dimer, by stoichiometry alone."""
    pairs = []
    for reaction in network.reactions.values():
        if len(reaction.changes) == 2 and all(map(network.is_free, reaction.changes)):
            for monomer, dimer in itertools.permutations(reaction.changes):
                count = reaction.changes[dimer]
                if count in (ONE, -ONE) and reaction.changes[monomer] is -2 * count:
                    pairs.append((monomer, dimer))
    return sorted(set(pairs), key=lambda pair: [network.rank[name] for name in pair])
