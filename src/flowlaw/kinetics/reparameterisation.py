"""A law whose own parameters are kinetic constants.

Each constant in turn is solved for one rate constant, which it then replaces. The parameters so stay
independent, the law stays exact, and no fit of them can break a Haldane relation.
"""

from __future__ import annotations

import math
from dataclasses import replace

from flowlaw import limits
from flowlaw.algebra import (
    Expr,
    add,
    call,
    number,
    substitute,
    symbol,
    symbols,
)
from flowlaw.algebra.polynomial import NoPolynomial, bases_of
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.collection import Terms, collected
from flowlaw.kinetics.derivation import forms_of
from flowlaw.kinetics.kinetic_form import KineticConstant
from flowlaw.kinetics.monomials import monomial_expr, simplest_first
from flowlaw.kinetics.substitution import Substitution
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law

# What is measured most directly, or fixed by thermodynamics, becomes a parameter first.
_ORDER = ["kcat_forward", "basal_rate", "Keq", "Km", "Kd", "kcat_reverse", "Ki"]


def _is_replaceable(network: Network, base: Expr, others: list[Expr]) -> bool:
    """A rate constant that the model works out from others must go on following them."""
    parameter = network.parameters.get(base.value) if base.op == "sym" else None
    is_plain = parameter is not None and parameter.role in ("global", "local")
    inside = symbols(*(other for other in others if other.op != "sym"))
    return is_plain and base.value not in network.initial_assignments and base.value not in inside


def _rewritten(network: Network, law: Law) -> Law:
    terms, root = collected(network, law), law.regulator.id
    constants: list[KineticConstant] = [
        c for form in forms_of(network, law, terms) for c in form.constants
    ]
    constants.sort(key=lambda c: _ORDER.index(c.kind) if c.kind in _ORDER else len(_ORDER))
    above = {flux.reactions: terms.numerator([(1, flux)]) for flux in law.fluxes}
    states, below = {state: terms.weight(state) for state in law.weights}, terms.denominator()
    leaves = bases_of(c for side in (*states.values(), *above.values()) for c in side.values())
    unknowns = [base for base in leaves if _is_replaceable(network, base, leaves)]
    if len(unknowns) > limits.REPLACED_CONSTANTS:
        raise NoPolynomial(f"it has over {limits.REPLACED_CONSTANTS} of them")
    # One that is a rate constant already keeps the user's own id.
    unknowns = [base for base in unknowns if all(c.expression is not base for c in constants)]
    scope = law.regulator.states[1]
    names = {
        symbol(provisional(f"{root}_{c.name}", f"{scope} kinetic {i}")): c
        for i, c in enumerate(constants)
    }
    algebra, pending, taken = Substitution([*names, *leaves]), list(names), []
    while solved := next(
        (n for n in pending if algebra.solve(n, names[n].expression, unknowns)), None
    ):
        pending.remove(solved)
        taken.append(solved)
    unit = min(below, key=simplest_first)

    def written(side: Terms) -> Expr:
        ordered = sorted(side, key=simplest_first)
        return add(*(algebra.applied(side[m] / below[unit]) * monomial_expr(m) for m in ordered))

    weights = {state: written(weight) for state, weight in states.items()}
    fluxes = tuple(replace(flux, rate=written(above[flux.reactions])) for flux in law.fluxes)
    denominator = written(below) if law.regulator.closed else weights[root]
    if unit and law.regulator.closed:
        guard = call("iszero", denominator)
        denominator, weights[root] = denominator + guard, weights[root] + guard
    read = set(symbols(*weights.values(), *(flux.rate for flux in fluxes)))
    # What cancels from the law shows in no rate, so it can stay as it is now.
    idle = {
        b.value: number(network.value(b))
        for b in unknowns
        if b not in algebra.solved and b.value not in read
    }
    replacements = {b.value: substitute(value, idle) for b, value in algebra.solved.items()}
    parameters = {
        name.value: NewParameter(
            name.value,
            None if math.isnan(names[name].value) else names[name].value,
            names[name].declared_unit,
        )
        for name in taken
    }
    return replace(
        law,
        weights=weights,
        denominator=denominator,
        fluxes=fluxes,
        constants={},
        source=law,
        parameters=parameters,
        replacements=idle | replacements,
    )


def in_kinetic_constants(network: Network, law: Law) -> Law:
    """Return the law with kinetic constants for parameters; or as it is, with a caveat that says why."""
    try:
        return law if law.regulator.is_dimer else _rewritten(network, law)
    except NoPolynomial as error:
        caveat = f"the law of {law.regulator.id} stays in its rate constants, since {error}"
        return replace(law, caveats=(*law.caveats, caveat))
