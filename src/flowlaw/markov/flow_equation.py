"""The paper's method, for any number type. Everything is relative to p₀ = 1.

    p = p′ + Σₖ ρₖ·ξₖ        ρₖ + Σₘ θₖₘ·ρₘ = αₖ·(1 − ηₖ)

It subtracts, so it is for exact and symbolic rates, or for long decimals.
"""

from __future__ import annotations

from typing import Any

from flowlaw.algebra.linear_system import solve_linear
from flowlaw.markov.diagram import Diagram, Edge, State, is_zero
from flowlaw.markov.tree import Tree

Vector = dict[Any, Any]


def transition_ratios(diagram: Diagram, tree: Tree) -> Vector:
    """Each state's r = (rate from its parent) / (rate to its parent)."""
    return {
        state: diagram.edges[index].leaving(parent) / diagram.edges[index].leaving(state)
        for state, (parent, index) in tree.branches.items()
    }


def tree_distribution(tree: Tree, ratios: Vector, one: Any) -> Vector:
    """Step 2: p′, the product of the transition ratios from the root."""
    weights = {tree.root: one}
    for state, (parent, _) in tree.branches.items():
        weights[state] = weights[parent] * ratios[state]
    return weights


def modifier(diagram: Diagram, tree: Tree, ratios: Vector, chord: int, one: Any) -> Vector:
    """Step 4: ξ, by the forward recursion to the chord's source and the backward one to its target.

    Off the loop, ξ only follows the transition ratios.
    """
    edge = diagram.edges[chord]
    forward, backward = set(tree.path_to_root(edge.source)), set(tree.path_to_root(edge.target))
    xi = {tree.root: one - one}
    for state, (parent, index) in tree.branches.items():
        xi[state] = ratios[state] * xi[parent]
        sign = (state in backward) - (state in forward)
        if sign:
            xi[state] = xi[state] + sign * one / diagram.edges[index].leaving(state)
    return xi


def edge_flow(edge: Edge, weights: Vector) -> Any:
    """σᵀ·p, the net flow from the edge's source to its target."""
    return edge.forward * weights[edge.source] - edge.backward * weights[edge.target]


def theta(diagram: Diagram, tree: Tree, modifiers: list[Vector]) -> list[list[Any]]:
    """θₖₘ = −σₖᵀ·ξₘ."""
    return [[-edge_flow(diagram.edges[chord], xi) for xi in modifiers] for chord in tree.chords]


def alpha(diagram: Diagram, tree: Tree, tree_weights: Vector) -> list[Any]:
    """αₖ = −(backward rate of chord k) × p′ at its target."""
    chords = [diagram.edges[chord] for chord in tree.chords]
    return [-(edge.backward * tree_weights[edge.target]) for edge in chords]


def loop_flows(
    diagram: Diagram, tree: Tree, tree_weights: Vector, thetas: list[list[Any]]
) -> list[Any]:
    """Step 5: solve the flow equation.

    Its right side is taken as σᵀ·p′, which equals α·(1 − η) and is finite on one-way edges.
    Each principal minor of I + θ belongs to the tree with some chords put back, so none is zero.
    """
    matrix = {
        k: {m: int(k == m) + entry for m, entry in enumerate(row) if k == m or not is_zero(entry)}
        for k, row in enumerate(thetas)
    }
    right = {k: edge_flow(diagram.edges[c], tree_weights) for k, c in enumerate(tree.chords)}
    return list(solve_linear(matrix, right).values())


def corrected(tree_weights: Vector, modifiers: list[Vector], flows: list[Any]) -> Vector:
    """Step 6: p = p′ + Σ ρ·ξ."""
    return {
        state: sum((flow * xi[state] for flow, xi in zip(flows, modifiers, strict=True)), weight)
        for state, weight in tree_weights.items()
    }


def normalised(weights: Vector) -> dict[State, Any]:
    """Step 7."""
    total = sum(weights.values())
    return {state: weight / total for state, weight in weights.items()}
