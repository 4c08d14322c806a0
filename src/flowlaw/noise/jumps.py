"""A network that counts molecules, as arrays: its jumps, and their propensities."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

import numpy as np
from numpy.typing import NDArray

from flowlaw.algebra import Expr, evaluate_all, factors, summands, symbol, walk
from flowlaw.algebra.expr import rebuild
from flowlaw.network.network import CLOCK, Network
from flowlaw.noise.probes import variables_of, whole_changes, written_out

Floats = NDArray[np.float64]
# The values of the parameters that events set, and of the clock.
Others = Mapping[str, Floats]
_NONE: Others = {}

# What one event costs in libRoadRunner, in nanoseconds, as `benchmarks.stochastic profile` bears out.
_COST_OF_AN_EVENT = 80.0
_COST_OF_A_REACTION = 3.0
_COST_OF_A_SPECIES = 3.0
_COST_OF_A_TRIGGER = 50.0
_COST_OF_AN_OPERAND = 0.4
_COST_OF_A_DIVISION = 3.0
_COST_OF_A_FUNCTION = 10.0
# The step of a central difference, as a share of the count. It is exact for mass action.
_STEP = 1e-4


def in_the_large(network: Network, rate: Expr) -> Expr:
    """Return a propensity with A·(A − 1) as A², which stays positive between whole counts."""
    done: dict[Expr, Expr] = {}
    for node in walk([rate]):
        args = [done[arg] for arg in node.args]
        for position, (base, _) in enumerate(factors(node)[1] if node.op == "mul" else ()):
            first, *rest = summands(base)
            is_count = first.op == "sym" and first.value in network.species and first in node.args
            if is_count and len(rest) == 1 and rest[0].op == "num" and rest[0].value < 0:
                args[position] = first
        done[node] = rebuild(node, tuple(args))
    return done[rate]


def cost_of_an_event(network: Network) -> float:
    """Return about how long a simulator takes over one event, since it works out every propensity."""
    cost = _COST_OF_AN_EVENT + _COST_OF_A_REACTION * len(network.reactions)
    cost += _COST_OF_A_TRIGGER * len(network.events)
    cost += _COST_OF_A_SPECIES * len(variables_of(network))
    needed, pending = dict[str, Expr](), [symbol(name) for name in network.reactions]
    while pending:
        for node in walk([pending.pop()]):
            if node.op == "sym" and node.value in network.definitions and node.value not in needed:
                needed[node.value] = network.definitions[node.value]
                pending.append(needed[node.value])
    for node in walk(needed.values()):
        cost += _COST_OF_AN_OPERAND * len(node.args)
        if node.op == "mul":
            powers = node.value[1]
            cost += _COST_OF_A_DIVISION * (min(powers) < 0)
            cost += _COST_OF_A_FUNCTION * sum(abs(power) > 1 for power in powers)
        elif node.args and node.op not in ("add", "abs"):
            cost += _COST_OF_A_FUNCTION
    return cost


class Jumps:
    """The reactions that change some of a network's species.

    Attributes
    ----------
    species, reactions : list of str
    start : ndarray, shape (species,)
    changes : ndarray, shape (reactions, species)
    """

    def __init__(
        self, network: Network, species: Sequence[str] | None = None, is_continuous: bool = False
    ) -> None:
        self.network = network
        self.species = variables_of(network) if species is None else list(species)
        changes = {n: whole_changes(network, r.changes) for n, r in network.reactions.items()}
        self.reactions = [
            name
            for name, each in changes.items()
            if species is None or not each.keys().isdisjoint(species)
        ]
        rows = [[changes[name].get(each, 0) for each in self.species] for name in self.reactions]
        self.changes = np.array(rows, float).reshape(len(self.reactions), len(self.species))
        self.start = np.array([network.initial_values[name] for name in self.species], float)
        self._laws = [written_out(network, network.definitions[name]) for name in self.reactions]
        if is_continuous:
            self._laws = [in_the_large(network, law) for law in self._laws]

    def values(self, expressions: Iterable[Expr], counts: Floats, others: Others = _NONE) -> Floats:
        """Return each expression, with rules written out, at counts of shape (…, species)."""
        given = dict(zip(self.species, np.moveaxis(counts, -1, 0), strict=True))
        values = {**self.network.initial_values, **others, **given}
        found = evaluate_all(expressions, values, others.get(CLOCK, 0.0))
        table = np.empty((*counts.shape[:-1], len(found)))
        for position, each in enumerate(found):
            table[..., position] = each
        return table

    def rates(self, counts: Floats, others: Others = _NONE) -> Floats:
        """Return the propensities, of shape (…, reactions)."""
        return self.values(self._laws, counts, others)

    def slopes(self, counts: Floats, others: Others = _NONE) -> Floats:
        """Return ∂propensity/∂count, of shape (times, reactions, species), along a course."""
        steps = _STEP * np.maximum(np.abs(counts), 1.0)
        shifts = np.eye(len(self.species))[:, None, :] * steps
        rise = self.rates(counts + shifts, others) - self.rates(counts - shifts, others)
        return np.nan_to_num(np.moveaxis(rise, 0, -1) / (2 * steps[:, None, :]))


def upstream(network: Network, names: Iterable[str]) -> frozenset[str]:
    """Return the variables among `names`, and all that act on them. They form a Markov process."""
    found: set[str] = set()
    pending = list(names)
    while pending:
        name = pending.pop()
        if name in network.species and name in network.moving and name not in found:
            found.add(name)
            for reaction in network.changed_by[name]:
                pending += network.inputs(symbol(reaction.id))
    return frozenset(found)
