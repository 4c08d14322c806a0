"""The Markov chain of a few regulator molecules at fixed totals, solved as formulas.

The rates out of a state read each ligand as its total less what that state holds.
"""

from __future__ import annotations

import itertools
from collections import Counter
from collections.abc import Callable, Iterator, Sequence
from dataclasses import dataclass
from typing import Any, NamedTuple

from flowlaw.algebra import ZERO, Expr, add, call, common_factor, factors, is_negated, summands
from flowlaw.errors import LimitError
from flowlaw.markov.diagram import Diagram, Edge
from flowlaw.markov.formulas import cycle_flux, formula_weights
from flowlaw.markov.lumping import lumped_weights
from flowlaw.noise.parts import Counts, Part
from flowlaw.noise.sheet import Sheet

# The complexes that are present, each as often as it is, in a fixed order.
Occupancy = tuple[str, ...]
# From a rate for one molecule, the state it is in, and the whole occupancy, to the rate there.
RateIn = Callable[[Expr, str, Occupancy], Expr]
# Past this, telling apart the forward and the backward cycles makes a propensity too large.
_MOST_STATES_FOR_CYCLES = 8


class Turnover(NamedTuple):
    """A net reaction of one regulator. Its propensity is `rate` over the sum of the weights."""

    part: Part
    changes: Counts
    rate: Expr


@dataclass(frozen=True)
class Chain:
    weights: dict[Occupancy, Expr]
    denominator: Expr
    turnovers: list[Turnover]

    def wishes(self, root: str) -> dict[Expr, str]:
        """Return an id for each weight and for their sum, should they need one."""
        names = {w: "_".join([*(state or [root]), "weight"]) for state, w in self.weights.items()}
        return names | {self.denominator: f"{root}_denominator"}


class _Move(NamedTuple):
    """One step of a part, between two occupancies."""

    part: Part
    step: int
    edge: Edge


def occupancies(parts: Sequence[Part], copies: Sequence[int]) -> list[Occupancy]:
    """Return every way to spread the copies over the states, the empty one first."""
    own = [
        [
            present
            for count in range(most + 1)
            for present in itertools.combinations_with_replacement(part.complexes, count)
        ]
        for part, most in zip(parts, copies, strict=True)
    ]
    return [tuple(sorted(itertools.chain(*each))) for each in itertools.product(*own)]


def _moves(parts: Sequence[Part], states: list[Occupancy], rate_in: RateIn) -> Iterator[_Move]:
    known = set(states)
    for part in parts:
        leaving: dict[str, list[int]] = {}
        for index, step in enumerate(part.regulator.steps):
            leaving.setdefault(step.source, []).append(index)
        for state in states:
            for source in dict.fromkeys([part.id, *state]):
                for index in leaving.get(source, ()):
                    step, after = part.regulator.steps[index], Counter(state)
                    after.update({step.source: -1, step.target: 1})
                    del after[part.id]
                    if (target := tuple(sorted(after.elements()))) in known:
                        forward = rate_in(step.forward, step.source, state)
                        backward = rate_in(step.backward, step.target, target)
                        yield _Move(part, index, Edge(state, target, forward, backward))


def _merged(edges: Sequence[Edge]) -> list[Edge]:
    """Return one edge for each pair of states, so that the balance of its loops can be seen."""

    def total(rates: list[Expr]) -> Expr:
        given = [rate for rate in rates if rate]
        if len(given) < 2:
            return add(*given)
        shared = factors(given[0])[0] * common_factor(given, lambda _: True)
        return shared * add(*(rate / shared for rate in given))

    pairs: dict[frozenset[object], list[Edge]] = {}
    for edge in edges:
        pairs.setdefault(frozenset(edge[:2]), []).append(edge)
    return [
        Edge(*first[:2], *(total([e.leaving(end) for e in (first, *rest)]) for end in first[:2]))
        for first, *rest in pairs.values()
    ]


def _turnovers(
    moves: list[_Move], diagram: Diagram, weights: dict[Any, Expr], sheet: Sheet | None
) -> Iterator[Turnover]:
    """Yield each direction of each net reaction. With `sheet`, only whole cycles count.

    A step that is crossed and at once crossed back changes nothing, and must add no noise.
    """
    alike: dict[tuple[Part, frozenset[tuple[str, int]]], dict[int, int]] = {}
    for position, (part, index, _) in enumerate(moves):
        net = part.net(part.regulator.steps[index])
        opposite = part, frozenset((name, -count) for name, count in net.items())
        if opposite in alike:
            alike[opposite][position] = -1
        elif net:
            alike.setdefault((part, frozenset(net.items())), {})[position] = 1
    for (part, pairs), signs in alike.items():
        flows: dict[int, list[Expr]] = {1: [], -1: []}
        for position, sign in signs.items():
            edge = diagram.edges[position]
            flows[sign].append(edge.forward * weights[edge.source])
            flows[-sign].append(edge.backward * weights[edge.target])
        if sheet is not None and any(flows[1]) and any(flows[-1]):
            terms = summands(cycle_flux(diagram, signs, weights, sheet))
            flows = {
                1: [t for t in terms if not is_negated(t)],
                -1: [-t for t in terms if is_negated(t)],
            }
        order = part.network.species_among(dict(pairs))
        for sign, terms in flows.items():
            if rate := add(*terms):
                yield Turnover(part, {name: sign * dict(pairs)[name] for name in order}, rate)


def solve_chain(
    parts: Sequence[Part], copies: Sequence[int], rate_in: RateIn, sheet: Sheet
) -> Chain:
    """Return the stationary weights of the parts' copies together, in or out of balance.

    Raises LimitError if the formulas would be too large.
    """
    for part in parts:
        sheet.learn_constants(part)
    states = occupancies(parts, copies)
    moves = list(_moves(parts, states, rate_in))
    fast = [position for position, move in enumerate(moves) if move.step in move.part.fast]
    # A factor of every rate, such as a switch that stops the cell, changes no weight.
    rates = (rate for move in moves for rate in move.edge[2:])
    pace = common_factor(rates, lambda base: not sheet.is_constant(base))
    edges = [Edge(*move.edge[:2], *(rate / pace for rate in move.edge[2:])) for move in moves]
    diagram = Diagram(edges, states)

    def weigh(each: Diagram) -> dict[object, Expr]:
        return formula_weights(Diagram(_merged(each.edges), each.states), sheet)

    try:
        solved = lumped_weights(diagram, fast, weigh)
    except LimitError as error:
        raise LimitError(
            f"its copies have {len(states)} joint states, and out of detailed balance their "
            "propensities would be too long"
        ) from error
    weights = {state: solved[state] for state in states}
    has_cycles = not fast and len(states) <= _MOST_STATES_FOR_CYCLES
    found = _turnovers(moves, diagram, weights, sheet if has_cycles else None)
    turnovers = [each._replace(rate=pace * each.rate) for each in found]
    denominator = add(*weights.values())
    # Where no ligand lets it move, all weights vanish, and every copy is taken to be free.
    guard = ZERO if sheet.is_positive(denominator) else call("iszero", denominator)
    weights[()] += guard
    return Chain(weights, denominator + guard, turnovers)
