"""Weights and fluxes as formulas: polynomial in size, free of subtraction, never 0/0."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Mapping
from typing import Any

from flowlaw.algebra import ONE, ZERO, Expr, add, grouped, multiply
from flowlaw.algebra.polynomial import multiplied_out
from flowlaw.errors import LimitError
from flowlaw.markov.connectivity import anchor, closed_classes, reachable
from flowlaw.markov.diagram import Diagram, Edge, Rates, State
from flowlaw.markov.elimination import Elimination
from flowlaw.markov.tree import Tree, grow_tree, loop_products
from flowlaw.markov.wegscheider import balanced_chords
from flowlaw.phrases import listing

_STATES_WORTH_EXPANDING = 2
_LARGEST_LOOP_EXPANDED = 5
_SPARE_ARCS_WORTH_READING = 6
_MOST_TREE_CHOICES = 5_000


class RateKnowledge:
    """What is known of the symbols in the rates. By default: all positive, none constant."""

    most_steps: float = math.inf

    def is_positive(self, rate: Expr) -> bool:
        """Whether the rate stays above zero at any concentrations, zero included."""
        return True

    def is_constant(self, rate: Expr) -> bool:
        return False

    def is_always_balanced(self, along: Expr, against: Expr) -> bool:
        """Whether η is 1 at any values of the constants."""
        return bool(against) and along / against is ONE

    def is_balanced(self, along: Expr, against: Expr) -> bool:
        return self.is_always_balanced(along, against)

    def share(self, state: State, inflow: Expr, outflow: Expr) -> Expr:
        """inflow / outflow, which is the place to give a constant a name."""
        return inflow / outflow

    def dropped(self, along: Expr, against: Expr, loop: list[State]) -> None:
        """Told of each loop whose balance the formulas rely on."""


def sure_core(rates: Rates, known: RateKnowledge) -> list[State]:
    """One state of each set that cannot be left without a ligand."""
    arcs = {
        s: [t for t, rate in row.items() if known.is_positive(rate)] for s, row in rates.items()
    }
    return [members[0] for members in closed_classes(arcs)]


def _tree_of_sure_steps(diagram: Diagram, root: State, known: RateKnowledge) -> Tree:
    def cost(index: int, child: State) -> int | None:
        edge = diagram.edges[index]
        toward = edge.leaving(child)
        if not toward or not known.is_positive(toward):
            return None
        return (not edge.leaving(edge.other(child))) * 2 + (not known.is_constant(toward))

    return grow_tree(diagram, root, cost)


def _without(diagram: Diagram, dropped: Collection[int]) -> Diagram:
    return Diagram([e for i, e in enumerate(diagram.edges) if i not in dropped], diagram.states)


def _merged(diagram: Diagram) -> Diagram:
    """Return the diagram with one edge for each pair of states."""
    rates, pairs = diagram.rates(), {frozenset(edge[:2]): edge[:2] for edge in diagram.edges}
    edges = [Edge(a, b, rates[a].get(b, ZERO), rates[b].get(a, ZERO)) for a, b in pairs.values()]
    return Diagram(edges, diagram.states)


def without_balanced_chords(diagram: Diagram, root: State, known: RateKnowledge) -> Diagram:
    """Return a diagram with the same weights, and without the loops that carry no flow."""
    tree = _tree_of_sure_steps(diagram, root, known)
    dropped = set(balanced_chords(diagram, tree, known.is_balanced))
    for chord in sorted(dropped):
        loop = tree.loop(diagram, chord)
        known.dropped(*loop_products(diagram, loop), [state for state, _ in loop])
    pruned = _without(diagram, dropped)
    # Independent active sites are out of balance, but not once turnover is added to release.
    merged = _merged(pruned)
    if len(diagram.states) <= len(merged.edges) < len(pruned.edges):
        tree = _tree_of_sure_steps(merged, root, known)
        if idle := set(balanced_chords(merged, tree, known.is_always_balanced)):
            return _without(merged, idle)
    return pruned


def _tree_sums(rates: Rates) -> dict[State, Expr]:
    """King and Altman's weights. They divide by nothing, so any rate may be zero."""
    if math.prod(max(len(row), 1) for row in rates.values()) > _MOST_TREE_CHOICES:
        raise LimitError(
            f"{len(rates)} states, {listing(list(rates))}, can only be left while a ligand is "
            "present, and a law that is safe at zero concentrations would be too large"
        )
    weights = {}
    for root in rates:
        others = [state for state in rates if state != root]
        terms = []
        for targets in itertools.product(*(rates[state] for state in others)):
            children: dict[State, list[State]] = {}
            for state, target in zip(others, targets, strict=True):
                children.setdefault(target, []).append(state)
            if len(reachable(children, [root])) == len(rates):
                terms.append(multiply(*(rates[s][t] for s, t in zip(others, targets, strict=True))))
        weights[root] = add(*terms)
    return weights


def _reads_best_as_a_polynomial(rates: Rates, known: RateKnowledge) -> bool:
    """True of one small loop, where elimination would give fractions within fractions."""
    pairs = {frozenset((state, target)) for state, row in rates.items() for target in row}
    varying = sum(not all(map(known.is_constant, row.values())) for row in rates.values())
    return varying > _STATES_WORTH_EXPANDING and len(pairs) == len(rates) <= _LARGEST_LOOP_EXPANDED


def _opaque_share(_: State, inflow: Expr, outflow: Expr) -> Expr:
    """In a law that nobody will read, each quotient is worked out once."""
    return grouped(inflow / outflow)


def _eliminate(diagram: Diagram, known: RateKnowledge) -> Elimination:
    """Remove all states but those whose rate of leaving could be zero."""
    rates = diagram.rates()
    anchor(rates)
    core = sure_core(rates, known)
    if len(core) == 1:
        rates = without_balanced_chords(diagram, core[0], known).rates()
    if _reads_best_as_a_polynomial(rates, known):
        return Elimination(rates)
    has_many_loops = sum(map(len, rates.values())) - 2 * len(rates) > _SPARE_ARCS_WORTH_READING
    elimination = Elimination(rates, _opaque_share if has_many_loops else known.share)

    def may_go(state: State) -> bool:
        if elimination.steps > known.most_steps:
            raise LimitError(
                f"its {len(diagram.states)} states are out of detailed balance, and the law would "
                f"take more than {known.most_steps:,} terms"
            )
        return state not in core

    # Constant pivots first: they give the K's of the textbook forms.
    elimination.run(lambda s: may_go(s) and all(map(known.is_constant, rates[s].values())))
    if len(rates) > _STATES_WORTH_EXPANDING or len(rates) == len(diagram.states):
        elimination.run(may_go)
    return elimination


def formula_weights(diagram: Diagram, known: RateKnowledge) -> dict[State, Expr]:
    """Unnormalised weights. In detailed balance they are the terms of the binding polynomial."""
    elimination = _eliminate(diagram, known)
    weights = elimination.weights(_tree_sums(elimination.rates), ZERO)
    return {state: weights[state] for state in diagram.states}


def cycle_flux(
    diagram: Diagram, counts: Mapping[int, int], weights: Mapping[Any, Expr], known: RateKnowledge
) -> Expr:
    """Σ count × flow over the edges, as a forward sum less a backward one, with no common term.

    States are eliminated as for the weights, but each path carries the count that it adds up.
    A path that returns to its start with a count of zero is where the two sums would cancel.
    """
    paths: dict[State, dict[tuple[State, int], Expr]] = {state: {} for state in diagram.states}
    sums: dict[bool, list[Expr]] = {True: [], False: []}

    def record(source: State, count: int, rate: Expr) -> None:
        sums[count > 0].append(abs(count) * weights[source] * rate)

    def connect(source: State, target: State, count: int, rate: Expr) -> None:
        if source == target:
            record(source, count, rate)
        elif rate:
            paths[source][target, count] = paths[source].get((target, count), ZERO) + rate

    for index, edge in enumerate(diagram.edges):
        connect(edge.source, edge.target, counts.get(index, 0), edge.forward)
        connect(edge.target, edge.source, -counts.get(index, 0), edge.backward)
    order = _eliminate(diagram, known).order
    for state in order:
        exits = paths.pop(state)
        outflow = add(*exits.values())
        for source, row in paths.items():
            for key in [key for key in row if key[0] == state]:
                share = known.share(state, row.pop(key), outflow)
                for (target, count), rate in exits.items():
                    connect(source, target, key[1] + count, share * rate)
    for source, row in paths.items():
        for (_, count), rate in row.items():
            record(source, count, rate)
    flux = add(*sums[True]) - add(*sums[False])
    return flux if order else multiplied_out(flux)
