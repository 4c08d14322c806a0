"""The paper's seven steps on one diagram, with every intermediate result."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass
from typing import Any

from flowlaw.markov import flow_equation
from flowlaw.markov.diagram import Diagram, State
from flowlaw.markov.flow_equation import Vector
from flowlaw.markov.tree import Tree


@dataclass(frozen=True)
class Steps:
    """Lists have one entry for each basis loop. All but `probabilities` are relative to p₀."""

    tree: list[tuple[State, State]]
    removed_edges: list[tuple[State, State]]
    transition_ratios: dict[tuple[State, State], Any]
    tree_distribution: Vector
    modifiers: list[Vector]
    theta: list[list[Any]]
    alpha: list[Any]
    flows: list[Any]
    weights: Vector
    probabilities: Vector


def seven_steps(
    diagram: Diagram, tree: Tree, one: Any, lower_all: Callable[[Vector], Vector]
) -> Steps:
    ratios = flow_equation.transition_ratios(diagram, tree)
    tree_weights = flow_equation.tree_distribution(tree, ratios, one)
    modifiers = [flow_equation.modifier(diagram, tree, ratios, c, one) for c in tree.chords]
    theta = flow_equation.theta(diagram, tree, modifiers)
    flows = flow_equation.loop_flows(diagram, tree, tree_weights, theta)
    weights = flow_equation.corrected(tree_weights, modifiers, flows)

    def by_state(vector: Vector) -> Vector:
        return lower_all({state: vector[state] for state in diagram.states})

    def by_loop(values: list[Any]) -> list[Any]:
        return list(lower_all(dict(enumerate(values))).values())

    return Steps(
        tree=[(parent, state) for state, (parent, _) in tree.branches.items()],
        removed_edges=[diagram.edges[chord][:2] for chord in tree.chords],
        transition_ratios=lower_all({(tree.branches[s][0], s): r for s, r in ratios.items()}),
        tree_distribution=by_state(tree_weights),
        modifiers=[by_state(xi) for xi in modifiers],
        theta=[by_loop(row) for row in theta],
        alpha=by_loop(flow_equation.alpha(diagram, tree, tree_weights)),
        flows=by_loop(flows),
        weights=by_state(weights),
        probabilities=by_state(flow_equation.normalised(weights)),
    )
