"""How finely the full model's run gives each quantity. A gap below that is the integrator's own."""

from __future__ import annotations

import random
from collections.abc import Sequence

import numpy as np

from flowlaw.algebra import Expr, evaluate, evaluate_all, symbol, symbols
from flowlaw.algebra.definitions import needed_definitions
from flowlaw.algebra.expr import call
from flowlaw.network.network import Network
from flowlaw.simulation.course import Course
from flowlaw.simulation.engine import EFFORTS
from flowlaw.simulation.reference import Reference
from flowlaw.simulation.scales import Vector

# Errors add up over a run, to this many times what the integrator allows itself in a step.
_TOLERANCES = 30
# How often the variables are shaken, since their effects on a formula may happen to cancel.
_SHAKES = 3


def _of_variable(network: Network, reference: Reference, course: Course, name: str) -> Vector:
    effort, scale = EFFORTS[reference.efforts - 1], reference.setup.scales[name]
    if name in network.species:
        scale /= np.abs(
            evaluate(network.species[name].size, reference.values(course), course.times)
        )
    return _TOLERANCES * (effort.relative * np.abs(course.values[name]) + effort.absolute * scale)


def _of_formulas(
    network: Network, reference: Reference, course: Course, formulas: list[Expr]
) -> list[Vector]:
    """Return how far each formula moves when the variables are shaken within their own resolution."""
    rules = needed_definitions(
        call("and", *formulas), network.definitions, lambda name: not network.is_fixed(symbol(name))
    )
    values, draw = dict(reference.values(course)), random.Random(0).uniform
    for name in sorted(reference.setup.scales.keys() & symbols(*formulas, *rules.values())):
        shares = np.array([0.0, *(draw(-1, 1) for _ in range(_SHAKES))])[:, None]
        # What is exactly zero is so in any run.
        is_present = course.values[name] != 0
        values[name] = values[name] + shares * is_present * _of_variable(
            network, reference, course, name
        )
    for name, rule in rules.items():
        values[name] = evaluate(rule, values, course.times)
    result = []
    for shaken in evaluate_all(formulas, values, course.times):
        plain, *others = np.broadcast_to(shaken, (1 + _SHAKES, len(course.times)))
        with np.errstate(invalid="ignore"):
            spread = np.nan_to_num(np.abs(np.array(others) - plain), nan=np.inf).max(axis=0)
        # A formula that needs a history, such as a delay, cannot be worked out here at all.
        result.append(np.where(np.isfinite(plain), spread, 0.0))
    return result


def resolution_of(
    network: Network, reference: Reference, course: Course, expressions: Sequence[Expr]
) -> Vector:
    """Return the least gap that can be told, with a row for each time and a column for each expression."""
    found = {
        expr: _of_variable(network, reference, course, expr.value)
        for expr in expressions
        if expr.op == "sym" and expr.value in reference.setup.scales
    }
    if formulas := [expr for expr in expressions if expr not in found]:
        found |= zip(formulas, _of_formulas(network, reference, course, formulas), strict=True)
    return np.stack([found[expr] for expr in expressions], axis=1)
