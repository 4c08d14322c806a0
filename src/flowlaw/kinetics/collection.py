"""A law collected by ligand: King and Altman's polynomials, with common factors cancelled."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterator, Mapping
from dataclasses import dataclass
from fractions import Fraction
from typing import Any

from flowlaw import limits
from flowlaw.algebra import Expr, symbol
from flowlaw.algebra.definitions import expand
from flowlaw.kinetics.polynomials import (
    UNIT,
    Monomial,
    NoPolynomial,
    Polynomial,
    content,
    monomial_product,
    over,
    plus,
    polynomial_of,
    primitive,
    times,
)
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.diagram import Diagram, Edge
from flowlaw.markov.formulas import sure_core, without_balanced_chords
from flowlaw.markov.lumping import equilibrated_groups
from flowlaw.markov.tree import spanning_tree
from flowlaw.markov.wegscheider import blocks
from flowlaw.network.network import Network
from flowlaw.network.steps import negated
from flowlaw.rate_laws.law import Flux, Law
from flowlaw.rate_laws.rate_signs import NetworkKnowledge

# For each product of ligands, its coefficient: a polynomial in the constants.
ByLigand = dict[Monomial, Polynomial]
_Rates = dict[Any, dict[Any, Polynomial]]


@dataclass(frozen=True)
class Collected:
    """A flux is the regulator's amount × its numerator / the sum of the weights."""

    weights: dict[str, ByLigand]
    denominator: ByLigand
    fluxes: list[tuple[Flux, ByLigand]]


def _trees(
    rates: _Rates, joined: dict[Any, Any], waiting: list[Any], banned: set[Any]
) -> Iterator[dict[Any, Any]]:
    """Each way to join the waiting states to those that lead to the root already."""
    if not waiting:
        yield joined
        return
    arcs = ((s, t) for s in waiting for t in rates[s] if t in joined and (s, t) not in banned)
    if arc := next(arcs, None):
        state, target = arc
        yield from _trees(
            rates, joined | {state: target}, [s for s in waiting if s != state], banned
        )
        if any((state, other) not in banned for other in rates[state] if other != target):
            yield from _trees(rates, joined, waiting, banned | {arc})


def _tree_sums(rates: _Rates) -> dict[Any, Polynomial]:
    if len(rates) > limits.COLLECTED_LOOP_STATES:
        raise NoPolynomial(
            f"over {limits.COLLECTED_LOOP_STATES} of its states share loops that carry flow"
        )
    sums, count = {}, 0
    for root in rates:
        terms = []
        for tree in _trees(rates, {root: None}, [state for state in rates if state != root], set()):
            terms.append(times(*(rates[s][t] for s, t in tree.items() if s != root)))
            count += len(terms[-1])
            if count > limits.COLLECTED_PRODUCTS:
                raise NoPolynomial(
                    f"multiplied out, it has over {limits.COLLECTED_PRODUCTS:,} products"
                )
        sums[root] = plus(terms)
    return sums


def _weights(diagram: Diagram, rates: list[tuple[Polynomial, Polynomial]]) -> dict[Any, Polynomial]:
    """Each block of loops is solved alone, so that what equal blocks have in common is taken once."""
    root = anchor(diagram.rates())
    tree = spanning_tree(diagram, root)
    parts = [
        {i for chord in block for _, i in tree.loop(diagram, chord)}
        for block in blocks(diagram, tree)
    ]
    parts += [{i} for i in range(len(rates)) if not any(i in part for part in parts)]
    # Each weight is a polynomial over some of the sums met so far.
    found: dict[Any, tuple[Polynomial, Counter[Any]]] = {root: ({UNIT: 1}, Counter())}
    while parts:
        part = next(p for p in parts if any(s in found for i in p for s in diagram.edges[i][:2]))
        parts.remove(part)
        table: _Rates = {state: {} for index in sorted(part) for state in diagram.edges[index][:2]}
        for index in sorted(part):
            source, target = diagram.edges[index][:2]
            for start, end, rate in (
                (source, target, rates[index][0]),
                (target, source, rates[index][1]),
            ):
                if rate:
                    table[start][end] = plus([table[start].get(end, {}), rate])
        sums, entry = _tree_sums(table), next(state for state in table if state in found)
        factor, below = primitive(sums[entry])
        ((shared, scale),) = factor.items()
        inverse: Polynomial = {monomial_product(UNIT, shared, -1): 1 / Fraction(scale)}
        for state in table.keys() - {entry}:
            own, above = primitive(sums[state]) if sums[state] else ({}, Counter())
            powers = found[entry][1].copy()
            powers.update(above)
            powers.subtract(below)
            found[state] = times(found[entry][0], own, inverse), powers
    common = Counter[Any]()
    for _, powers in found.values():
        common |= -powers
    weights = {}
    for state in diagram.states:
        factor, powers = found[state]
        powers.update(common)
        weights[state] = times(factor, *map(dict, powers.elements()))
    return weights


def _by_ligand(polynomial: Polynomial, is_constant: Mapping[Expr, bool]) -> ByLigand:
    result: ByLigand = {}
    for monomial, coefficient in polynomial.items():
        constants = frozenset(pair for pair in monomial if is_constant[pair[0]])
        result.setdefault(monomial - constants, {})[constants] = coefficient
    return result


def collected(network: Network, law: Law) -> Collected:
    """Raises NoPolynomial, with the reason, past the limits on size."""
    regulator = law.regulator
    if len(regulator.states) > limits.COLLECTED_STATES:
        raise NoPolynomial(f"it has over {limits.COLLECTED_STATES} states")
    known = NetworkKnowledge(network, regulator)

    def polynomial(rate: Expr) -> Polynomial:
        return polynomial_of(
            expand(
                rate,
                network.definitions,
                lambda name: network.is_constant(symbol(name)) or name not in network.species,
            ),
            network.is_constant,
        )

    def solved(
        diagram: Diagram, scale: Mapping[Any, Polynomial], leaders: Mapping[Any, Any]
    ) -> dict[Any, Polynomial]:
        edges = [e for e in diagram.edges if leaders[e.source] != leaders[e.target]]
        lumped = Diagram(
            [Edge(leaders[e.source], leaders[e.target], *e[2:]) for e in edges], leaders.values()
        )
        rates = [
            (
                times(scale[e.source], polynomial(e.forward)),
                times(scale[e.target], polynomial(e.backward)),
            )
            for e in edges
        ]
        return _weights(lumped, rates)

    def simplest(diagram: Diagram) -> dict[Any, Polynomial]:
        core = sure_core(diagram.rates(), known)
        pruned = without_balanced_chords(diagram, core[0], known) if len(core) == 1 else diagram
        states = diagram.states
        return solved(
            pruned, {state: {UNIT: 1} for state in states}, dict(zip(states, states, strict=True))
        )

    whole = regulator.diagram
    if law.fast:
        leaders, inner = equilibrated_groups(whole, law.fast), dict[Any, Polynomial]()
        for leader in dict.fromkeys(leaders.values()):
            edges = [
                whole.edges[i] for i in sorted(law.fast) if leaders[whole.edges[i].source] == leader
            ]
            inner |= simplest(Diagram(edges, [leader]))
        outer = solved(whole, inner, leaders)
        weights = {state: times(outer[leaders[state]], inner[state]) for state in regulator.states}
    else:
        weights = simplest(whole)
    shared = content(monomial for weight in weights.values() for monomial in weight)
    weights = {state: over(weight, shared) for state, weight in weights.items()}

    fluxes: dict[object, tuple[Flux, Polynomial]] = {}
    conversion = network.species[regulator.id].conversion
    for chord, net in regulator.net_changes.items():
        step = regulator.steps[chord]
        for flux in (flux for flux in law.fluxes if net and step.reactions[0] in flux.reactions):
            sign = -1 if flux.changes == negated(net) else 1
            parts = ((step.source, sign * step.forward), (step.target, -sign * step.backward))
            flow = [times(weights[state], polynomial(rate / conversion)) for state, rate in parts]
            fluxes[flux.reactions] = flux, plus([fluxes.get(flux.reactions, (flux, {}))[1], *flow])
    for readout in regulator.activities:
        flux = next(
            flux
            for flux in law.fluxes
            if flux.is_activity and flux.reactions == (readout.reaction,)
        )
        fluxes[flux.reactions] = (
            flux,
            plus(times(weights[s], polynomial(x)) for s, x in readout.levels.items()),
        )
    everything = [*weights.values(), *(numerator for _, numerator in fluxes.values())]
    bases = {base for each in everything for monomial in each for base, _ in monomial}
    is_constant = {base: network.is_constant(base) for base in bases}
    denominator = _by_ligand(plus(weights.values()), is_constant)
    if len(denominator) > limits.COLLECTED_TERMS:
        raise NoPolynomial(f"its denominator has over {limits.COLLECTED_TERMS} terms")
    return Collected(
        {str(state): _by_ligand(weight, is_constant) for state, weight in weights.items()},
        denominator,
        [(flux, _by_ligand(numerator, is_constant)) for flux, numerator in fluxes.values()],
    )
