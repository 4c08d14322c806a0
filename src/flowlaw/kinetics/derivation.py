"""From a law to the kinetic form of each of its net reactions."""

from __future__ import annotations

from flowlaw import limits
from flowlaw.algebra import ONE, is_negated, symbol, to_text
from flowlaw.algebra.polynomial import NoPolynomial
from flowlaw.kinetics.cleland import enzyme_form, reaction_monomial
from flowlaw.kinetics.collection import Collected, Terms, collected
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.kinetics.monomials import UNIT
from flowlaw.kinetics.naming import Namer
from flowlaw.kinetics.promoter import promoter_form
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.net_reactions import grouped_fluxes


def _form(
    network: Network, law: Law, changes: Changes, numerator: Terms, denominator: Terms
) -> KineticForm:
    regulator, counts = (
        law.regulator,
        {name: network.value(count) for name, count in changes.items()},
    )
    bases = {base for side in (numerator, denominator) for monomial in side for base, _ in monomial}
    # Substrates, then products, then effectors, each in the model's order.
    order = sorted(
        bases,
        key=lambda b: (
            b.value not in counts,
            counts.get(b.value, 0) > 0,
            network.rank.get(b.value, 0),
            to_text(b),
        ),
    )
    has_values = not any(p.stand_in for p in network.parameters.values())
    namer, haldane = Namer(network, order, has_values), None
    is_thermodynamic = (
        UNIT in denominator
        and numerator.keys() <= denominator.keys()
        and not any(map(is_negated, numerator.values()))
    )
    if regulator.kind == "promoter" and is_thermodynamic:
        top, bottom = promoter_form(namer, numerator, denominator)
    else:
        steps = [step for step in regulator.steps if regulator.id in (step.source, step.target)]
        binders = {symbol(name) for step in steps for name in step.changes}
        top, bottom, haldane = enzyme_form(
            namer, numerator, denominator, reaction_monomial(counts), binders
        )
    if sum(each.kind == "coefficient" for each in namer.constants) > limits.NAMED_COEFFICIENTS:
        raise NoPolynomial(f"it would need over {limits.NAMED_COEFFICIENTS} named coefficients")
    return KineticForm(
        regulator.id,
        equation(network, changes),
        namer.constants,
        [
            namer.term(top[m], m)
            for m in sorted(top, key=lambda m: (is_negated(top[m]), namer.position(m)))
        ],
        [namer.term(bottom[m], m) for m in sorted(bottom, key=namer.position)],
        haldane,
        tuple(name for name, count in counts.items() if count < 0) or tuple(counts),
    )


def _cancelled(above: Terms, below: Terms) -> tuple[Terms, Terms]:
    """Return a quotient that is the same at all concentrations as that constant over 1."""
    if above.keys() == below.keys():
        ratios = {above[monomial] / below[monomial] for monomial in below}
        if len(ratios) == 1:
            return {UNIT: ratios.pop()}, {UNIT: ONE}
    return above, below


def forms_of(network: Network, law: Law, terms: Collected) -> list[KineticForm]:
    below = terms.denominator()
    return [
        _form(network, law, changes, *_cancelled(above, below))
        for changes, members in grouped_fluxes(network, law.fluxes)
        if (above := terms.numerator(members))
    ]


def kinetic_forms(network: Network, law: Law) -> tuple[list[KineticForm], str]:
    """Return the form of each net reaction; or none, and a sentence that says why."""
    if law.regulator.is_dimer:
        return [], ""
    try:
        law = law.source or law
        return forms_of(network, law, collected(network, law)), ""
    except NoPolynomial as error:
        return [], f"the law of {law.regulator.id} stays in its rate constants, since {error}"
