"""A law in which whatever is called a Km is one. The rate constants stay the parameters.

Solving a diagram names (koff + kcat)/kon for each step. That is the Km only where turnover leads
straight back. Any other enzyme is written in Cleland's constants, each given by a rule.
"""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import replace

from flowlaw.algebra import (
    ONE,
    ZERO,
    Expr,
    add,
    call,
    common_factor,
    factors,
    substitute_all,
    symbol,
    symbols,
    walk,
    written_size,
)
from flowlaw.algebra.polynomial import NoPolynomial
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.collection import Collected, Terms, collected, in_rate_constants
from flowlaw.kinetics.derivation import forms_of
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.kinetics.monomials import UNIT, Monomial, monomial_expr, simplest_first
from flowlaw.kinetics.shared_names import shared_names, value_key
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.net_reactions import grouped_fluxes

# With more coefficients that have no classical name, the law is no easier to read than it was.
_MOST_COEFFICIENTS = 2
# In nodes. A longer definition fills more than a line.
_LONGEST_DEFINITION = 60


def is_binding_polynomial(law: Law) -> bool:
    """Return whether each weight is a single product, as in detailed balance."""
    moving = set(law.regulator.inputs)
    sums = (node for node in walk(law.weights.values()) if node.op == "add" and len(node.args) > 1)
    return all(moving.isdisjoint(symbols(node)) for node in sums)


def step_keys(network: Network, law: Law) -> dict[str, object]:
    """Return the `value_key` of each constant that was named as the law was derived."""
    definitions = in_rate_constants(network, law, law.constants.values())
    return dict(zip(law.constants, map(value_key, definitions), strict=True))


def _misnamed(network: Network, law: Law, forms: Sequence[KineticForm]) -> list[str]:
    """Return the steps' constants that are named as a Km and are none.

    Where no Km is defined, as for several sites, a binding polynomial has one for each step.
    """
    true = [c for form in forms for c in form.constants if c.kind == "Km"]
    keys, is_plain = step_keys(network, law) if true else {}, is_binding_polynomial(law)
    misnamed = []
    for name, step in law.step_constants.items():
        own = [value_key(c.expression) for c in true if c.ligands == (step.ligand.value,)]
        if step.is_michaelis and not (keys[name] in own if own else is_plain):
            misnamed.append(name)
    return misnamed


def _as_step_constants(law: Law, misnamed: Sequence[str]) -> Law:
    """Return the law with those constants called Kss, for the steady state of one step."""
    names = {}
    for position, name in enumerate(misnamed):
        step = law.step_constants[name]
        rivals = sum(law.step_constants[other].state == step.state for other in misnamed)
        words = ["Kss", step.state, *(symbols(step.ligand)[:1] if rivals > 1 else ())]
        names[name] = provisional("_".join(words), f"{law.regulator.states[1]} step {position}")
    renaming = {old: symbol(new) for old, new in names.items()}
    return replace(
        law.substituted(renaming),
        constants={names.get(name, name): value for name, value in law.constants.items()},
        dimensions={names.get(name, name): text for name, text in law.dimensions.items()},
        source=law,
    )


def _suits_cleland(network: Network, law: Law, forms: Sequence[KineticForm]) -> bool:
    constants = [constant for form in forms for constant in form.constants]
    return (
        law.regulator.closed
        and not (law.factoring and is_binding_polynomial(law))
        and not any(flux.is_activity for flux in law.fluxes)
        and 0 < len(forms) == len(grouped_fluxes(network, law.fluxes))
        and len({len(form.denominator) for form in forms}) == 1
        and sum(each.kind == "coefficient" for each in constants) <= _MOST_COEFFICIENTS
        and all(written_size(each.expression) <= _LONGEST_DEFINITION for each in constants)
        and all(0 < network.value(each.expression) < math.inf for each in constants)
    )


def _by_ligand(terms: Sequence[Expr], ligands: Sequence[Expr]) -> dict[Monomial, Expr]:
    return {frozenset(p for p in factors(term)[1] if p[0] in ligands): term for term in terms}


def _weight(terms: Terms, scale: Expr, named: Mapping[object, Expr]) -> Expr:
    """Return a state's weight, with a name for each coefficient that has one."""
    parts = []
    for monomial in sorted(terms, key=simplest_first):
        coefficient = terms[monomial] / scale
        parts.append(named.get(value_key(coefficient), coefficient) * monomial_expr(monomial))
    return add(*parts)


def _in_clelands_constants(
    network: Network,
    law: Law,
    terms: Collected,
    forms: Sequence[KineticForm],
    misnamed: Sequence[str],
) -> Law:
    kept = {key: name for name, key in step_keys(network, law).items() if name not in misnamed}
    names = shared_names(forms, kept, law.regulator.states[1])
    tops, bottoms = [], []
    for form, renaming in zip(forms, names.renamings, strict=True):
        tops.append(substitute_all(form.numerator, renaming))
        bottoms.append(_by_ligand(substitute_all(form.denominator, renaming), terms.ligands))

    def coefficient(bottom: Mapping[Monomial, Expr], monomial: Monomial) -> Expr:
        return bottom[monomial] / monomial_expr(monomial)

    # One reaction keeps Cleland's scale. Several share a denominator, which then starts with 1.
    plain = [m for m in bottoms[0] if len(forms) == 1 and coefficient(bottoms[0], m) is ONE]
    unit = min(plain or bottoms[0], key=simplest_first)
    shared = {
        m: min((bottom[m] / coefficient(bottom, unit) for bottom in bottoms), key=written_size)
        for m in bottoms[0]
    }
    fluxes = []
    groups = grouped_fluxes(network, law.fluxes)
    for (changes, members), top, bottom in zip(groups, tops, bottoms, strict=True):
        common = common_factor(top, lambda base: base not in terms.ligands)
        rate = common * add(*(term / common for term in top)) / coefficient(bottom, unit)
        reactions = tuple(name for _, flux in members for name in flux.reactions)
        is_reversible = any(flux.reversible for _, flux in members)
        fluxes.append(
            replace(
                members[0][1],
                changes=changes,
                rate=rate,
                reversible=is_reversible,
                reactions=reactions,
            )
        )
    below = terms.denominator()
    named = {value_key(below[m] / below[unit]): coefficient(shared, m) for m in below}
    weights = {state: _weight(terms.weight(state), below[unit], named) for state in law.weights}
    denominator = add(*shared.values())
    guard = ZERO if UNIT in below else call("iszero", denominator)
    weights[law.regulator.id] += guard
    return replace(
        law,
        weights=weights,
        denominator=denominator + guard,
        fluxes=tuple(fluxes),
        constants={name: constant.core for name, constant in names.new.items()}
        | {name: value for name, value in law.constants.items() if name not in misnamed},
        dimensions=law.dimensions | {name: constant.unit for name, constant in names.new.items()},
        factoring=None,
        source=law,
    )


def in_named_constants(network: Network, law: Law, keeps_its_form: bool = False) -> Law:
    """Return the same law, in Cleland's constants where its steps' constants are not those.

    If it `keeps_its_form`, those constants only stop being called Km.
    """
    has_michaelis = any(step.is_michaelis for step in law.step_constants.values())
    if law.regulator.kind != "enzyme" or len(law.weights) == 2:
        return law
    if is_binding_polynomial(law) and not has_michaelis:
        return law
    try:
        terms = collected(network, law)
        forms = forms_of(network, law, terms)
    except NoPolynomial:
        forms = []
    misnamed = _misnamed(network, law, forms)
    if not misnamed and is_binding_polynomial(law):
        return law
    if not keeps_its_form and _suits_cleland(network, law, forms):
        return _in_clelands_constants(network, law, terms, forms, misnamed)
    return _as_step_constants(law, misnamed) if misnamed else law
