"""Which parts of a model are alike, as the halves of a symmetric toggle are.

Species are coloured by the math round them, again and again, until no colour splits (colour
refinement). Constants count by their values. Where a variable starts does not count.
"""

from __future__ import annotations

from collections import Counter
from collections.abc import Hashable, Iterable
from functools import cached_property

from flowlaw.algebra import Expr, symbol, walk
from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator

# Colours that still split after this many rounds are those of a long chain, whose links differ.
_MOST_ROUNDS = 12


class _Palette:
    """Gives equal descriptions one small number."""

    def __init__(self) -> None:
        self._numbers: dict[Hashable, int] = {}

    def __call__(self, *description: Hashable) -> int:
        return self._numbers.setdefault(description, len(self._numbers))


def _node_colours(
    roots: Iterable[Expr], colours: dict[str, int], paint: _Palette
) -> dict[Expr, int]:
    painted: dict[Expr, int] = {}
    for node in walk(roots):
        inner = [painted[arg] for arg in node.args]
        if node.op == "sym":
            painted[node] = colours.get(node.value, -1)
        elif node.op == "mul":
            coefficient, powers = node.value
            painted[node] = paint("mul", coefficient, *sorted(zip(inner, powers, strict=True)))
        elif node.op == "add":
            painted[node] = paint("add", *sorted(inner))
        else:
            painted[node] = paint(node.op, node.value, *inner)
    return painted


class Likeness:
    """Tells alike regulators and ligands. Only those in one connected model are."""

    def __init__(self, network: Network) -> None:
        self._network = network

    def _first_colours(self, paint: _Palette) -> dict[str, int]:
        network = self._network
        neighbours = {name: list[str]() for name in (*network.species, *network.reactions)}
        for name, reaction in network.reactions.items():
            read = network.inputs(symbol(name)) & network.moving
            for species in network.species_among(reaction.changes.keys() | read):
                neighbours[name].append(species)
                neighbours[species].append(name)
        parts = components(neighbours, neighbours)
        colours = {name: paint("in", index) for index, part in enumerate(parts) for name in part}
        for name in (*network.species, *network.parameters):
            if network.is_fixed(symbol(name)):
                colours[name] = paint("fixed", repr(float(network.initial_values[name])))
            elif name in network.parameters:
                colours[name] = paint("moves")
        return colours

    def _refined(self, colours: dict[str, int], paint: _Palette) -> dict[str, int]:
        network = self._network
        math = {**network.definitions, **network.rate_rules}
        counts = [count for r in network.reactions.values() for count in r.changes.values()]
        nodes = _node_colours([*math.values(), *counts], colours, paint)
        around: dict[str, list[tuple[int, int]]] = {name: [] for name in colours}
        for name, formula in math.items():
            if not network.is_fixed(formula) or name in network.reactions:
                around[name].append((-1, nodes[formula]))
            for read in network.inputs(formula) & network.moving & around.keys():
                around[read].append((-2, colours[name]))
        for name, reaction in network.reactions.items():
            for species, count in reaction.changes.items():
                around[name].append((nodes[count], colours[species]))
                around[species].append((nodes[count], colours[name]))
        return {name: paint(colours[name], *sorted(around[name])) for name in colours}

    @cached_property
    def _colours(self) -> dict[str, int]:
        paint = _Palette()
        colours = self._first_colours(paint)
        for _ in range(_MOST_ROUNDS):
            before, colours = colours, self._refined(colours, paint)
            sizes = Counter(colours[name] for name in self._network.species)
            if len(set(colours.values())) == len(set(before.values())) or max(sizes.values()) == 1:
                return colours
        return {name: index for index, name in enumerate(colours)}

    def of_species(self, name: str) -> int:
        """Return a number that alike species share."""
        return self._colours[name]

    def of_regulator(self, regulator: Regulator) -> Hashable:
        """Return a key that alike regulators share. Closed ones must also have one total."""
        network = self._network
        amounts = (network.value(network.species[state].amount) for state in regulator.states)
        total = f"{sum(amounts):.9g}" if regulator.closed else None
        return self.of_species(regulator.id), *sorted(map(self.of_species, regulator.states)), total
