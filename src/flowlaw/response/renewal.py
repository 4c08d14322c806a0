"""An open regulator whose copies are made at a constant rate and lost at first order.

Its copies are then independent. They are those of a closed chain with one more state, in which so
many wait to be made that their number never runs down.
"""

from __future__ import annotations

from flowlaw.algebra import ONE, add, evaluate
from flowlaw.markov import Diagram, Edge, Solution, solve
from flowlaw.network.steps import linear_rates
from flowlaw.network.turnover import free_sides, loses_root, root_losses
from flowlaw.rate_laws.stationary import Stationary, diagram_at

# No species has this id.
_UNMADE = "(not yet made)"
# The share of the copies that exist at one time. The figures are off by about as much.
_SHARE_MADE = 1e-13


def renewed_chain(stationary: Stationary) -> tuple[Solution, float] | None:
    """Return that chain and its number of copies, or None if the regulator is not renewed so."""
    network, regulator, values = stationary.network, stationary.regulator, stationary.values
    root, steps = regulator.id, regulator.steps
    if regulator.closed or regulator.slow or not network.is_free(root):
        return None
    losses, supply = root_losses(network, root, steps), 0.0
    for reaction in network.changed_by[root]:
        if reaction.id in losses or reaction.id in regulator.reactions:
            continue
        is_source = free_sides(network, reaction.changes) == ([], [root])
        if reaction.rate is None or not is_source or reaction.changes[root] is not ONE:
            return None
        if not network.is_fixed(reaction.rate):
            return None
        supply += float(evaluate(reaction.rate, values))
    if any(root in step.changes and not loses_root(network, root, step) for step in steps):
        return None
    rates = (linear_rates(network, network.reactions[name], [root]) or {} for name in losses)
    loss = float(evaluate(add(*(rate for each in rates for rate in each.values())), values))
    edges = [
        edge._replace(target=_UNMADE) if loses_root(network, root, step) else edge
        for step, edge in zip(steps, diagram_at(regulator.diagram, values).edges, strict=True)
    ]
    p = stationary.solution.probabilities
    turnover = loss * p[root] + sum(e.forward * p[e.source] for e in edges if e.target == _UNMADE)
    if not (supply > 0 and turnover > 0):
        return None
    making = _SHARE_MADE * turnover
    diagram = Diagram([*edges, Edge(root, _UNMADE, loss, making)], regulator.states)
    return solve(diagram, equilibrium=stationary.fast), supply / making
