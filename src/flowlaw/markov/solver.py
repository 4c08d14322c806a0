"""Choosing the route that suits a diagram's numbers."""

from __future__ import annotations

from collections.abc import Iterable
from typing import Any

from flowlaw.errors import DiagramError
from flowlaw.markov.arithmetic import Arithmetic, Arrays, Exact, Expressions, arithmetic_of
from flowlaw.markov.collector import collector_paused
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.diagram import Diagram, State, is_zero
from flowlaw.markov.elimination import eliminate
from flowlaw.markov.flow_equation import normalised
from flowlaw.markov.formulas import RateKnowledge, formula_weights
from flowlaw.markov.lumping import lumped_weights
from flowlaw.markov.numeric import float_probabilities, scan_probabilities
from flowlaw.markov.solution import Solution
from flowlaw.markov.steps import seven_steps
from flowlaw.markov.tree import Tree, spanning_tree

# The flow equation has one unknown a loop; past this, elimination does less work.
_MOST_LOOPS = 16


def _probabilities(
    diagram: Diagram, arithmetic: Arithmetic, tree: Tree | None = None
) -> tuple[dict[State, Any], str]:
    if isinstance(arithmetic, Expressions):
        return normalised(formula_weights(diagram, RateKnowledge())), "symbolic elimination"
    if isinstance(arithmetic, Arrays):
        rates = {
            s: {t: arithmetic.lift(r) for t, r in row.items()} for s, row in diagram.rates().items()
        }
        return scan_probabilities(rates, arithmetic.shape), "elimination on arrays"
    if not isinstance(arithmetic, Exact):
        return float_probabilities(diagram.rates())
    root, one = anchor(diagram.rates()), arithmetic.lift(1)
    if len(diagram.edges) - len(diagram.states) >= _MOST_LOOPS:
        return normalised(eliminate(diagram.rates(), root, one)), "exact elimination"
    steps = seven_steps(diagram, tree or spanning_tree(diagram, root), one, dict)
    return steps.probabilities, "flow equation"


def _fast_edges(diagram: Diagram, equilibrium: Iterable[Any]) -> frozenset[int]:
    fast: set[int] = set()
    for item in equilibrium:
        if isinstance(item, int):
            found = [item] if 0 <= item < len(diagram.edges) else []
        else:
            found = [
                index
                for index, edge in enumerate(diagram.edges)
                if set(edge[:2]) == set(item) and not any(map(is_zero, edge[2:]))
            ]
        if not found:
            raise DiagramError(f"{item!r} is no reversible edge, so it cannot be at equilibrium")
        fast.update(found)
    return frozenset(fast)


@collector_paused()
def solve_diagram(
    diagram: Diagram,
    *,
    tree: Iterable[tuple[State, State]] | None = None,
    root: State | None = None,
    equilibrium: Iterable[Any] = (),
) -> Solution:
    """The stationary distribution: Q·p = 0 with Σ p = 1.

    `tree` lists the pairs of a spanning tree, and `root` is its S₀. `equilibrium` lists the
    edges to take as infinitely fast, as pairs of states or as indices into `diagram.edges`.

    >>> from fractions import Fraction
    >>> solve_diagram(Diagram({("E", "ES"): Fraction(2), ("ES", "E"): 5})).probabilities["ES"]
    Fraction(2, 7)
    """
    arithmetic = arithmetic_of(diagram)
    fast = _fast_edges(diagram, equilibrium)
    plain_floats = type(arithmetic) is Arithmetic and not fast
    working = diagram if plain_floats else arithmetic.lifted(diagram)
    if root is not None and root not in diagram.states:
        raise DiagramError(f"the root {root!r} is no state of the diagram")
    chosen = None
    if tree is not None or root is not None:
        chosen = spanning_tree(working, anchor(working.rates()) if root is None else root, tree)
    if not fast:
        return Solution(diagram, arithmetic, *_probabilities(working, arithmetic, chosen), chosen)

    def weigh(part: Diagram) -> dict[State, Any]:
        if isinstance(arithmetic, Expressions):
            return formula_weights(part, RateKnowledge())
        return {s: arithmetic.lift(p) for s, p in _probabilities(part, arithmetic)[0].items()}

    with arithmetic.working():
        probabilities = normalised(lumped_weights(working, fast, weigh))
    return Solution(diagram, arithmetic, probabilities, "partial equilibrium", chosen, fast)
