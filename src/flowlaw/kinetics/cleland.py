"""Cleland's constants of an enzyme, each a quotient of two coefficients of its law."""

from __future__ import annotations

from flowlaw.algebra import ONE, Expr, is_negated, symbol
from flowlaw.kinetics.collection import Terms
from flowlaw.kinetics.monomials import UNIT, Monomial, degree, monomial_product
from flowlaw.kinetics.naming import Namer


def _alone(base: Expr) -> Monomial:
    return frozenset([(base, 1)])


def _bases(monomial: Monomial) -> set[Expr]:
    return {base for base, _ in monomial}


def _saturating_term(namer: Namer, numerator: Terms, denominator: Terms) -> Monomial | None:
    """The one term of one direction that is left with no effector, if the rate levels off in it."""
    first = min(numerator, key=namer.position, default=None)
    if first is None or first not in denominator:
        return None
    rivals = [term for term in numerator if _bases(term) <= _bases(first)]
    return (
        first
        if len(rivals) == 1 and all(_bases(first) <= _bases(term) for term in numerator)
        else None
    )


def _michaelis_constants(namer: Namer, denominator: Terms, full: Monomial) -> None:
    for base, power in namer.ordered(full):
        without = monomial_product(full, _alone(base), -1)
        if power == 1 and without in denominator:
            namer.named("Km", "Km", _alone(base), denominator[without] / denominator[full], 1)


def _inhibition_constants(
    namer: Namer, denominator: Terms, sides: list[Monomial], binders: set[Expr]
) -> None:
    """Ki is coefficient(m) / coefficient(m·X), for the m that shows X's inhibition most plainly."""
    terms = sorted(denominator, key=namer.position)
    for base, _ in namer.ordered(frozenset((base, 1) for term in terms for base in _bases(term))):
        one = _alone(base)
        ratios = {
            m: denominator[m] / denominator[more]
            for m in terms
            if (more := monomial_product(m, one)) in denominator
        }
        own = next((side for side in sides if base in _bases(side)), None)
        others = [side for side in sides if side is not own]
        if own is None:
            choices = [UNIT, *others, *(m for m in terms if base not in _bases(m))]
        else:
            parts = [m for m in terms if m and any(_bases(m) <= _bases(side) for side in others)]
            # With one substrate, its Km says all that a Ki would.
            choices = (
                [*([UNIT] if base in binders else []), *others, *parts] if len(own) > 1 else []
            )
        choice = next((m for m in choices if m in ratios), None)
        if choice is not None:
            namer.named("Ki", "Ki", one, ratios[choice], 1)
        if own is not None and own in ratios:
            namer.named("Kis", "Ki_substrate", one, ratios[own], 1)
        elif (
            own is None
            and choice == UNIT
            and sides[0] in ratios
            and not namer.are_equal(ratios[UNIT], ratios[sides[0]])
        ):
            namer.named("Kiu", "Ki_uncompetitive", one, ratios[sides[0]], 1)


def _in_constants(
    namer: Namer, wanted: Terms, known: dict[Expr, Expr], stem: str, scale: int, is_rate: bool
) -> Terms:
    """Write each coefficient by way of its neighbours, and name those that cannot be."""
    pending, result = sorted(wanted, key=namer.position), dict[Monomial, Expr]()
    while pending:
        usable = [
            c
            for c in namer.constants
            if c.kind != "Keq" and (is_rate or not c.kind.startswith("kcat"))
        ]
        found = {m: text for m in pending if (text := namer.written(wanted[m], known, usable))}
        if not found:
            first = pending[0]
            own = -wanted[first] if is_negated(wanted[first]) else wanted[first]
            found[first] = namer.named(
                stem, "coefficient", first, own, scale - degree(first), is_rate
            )
        for monomial, text in found.items():
            known[text] = wanted[monomial]
            result[monomial] = -text if is_negated(wanted[monomial]) else text
            pending.remove(monomial)
    return result


def enzyme_form(
    namer: Namer, numerator: Terms, denominator: Terms, reaction: Monomial, binders: set[Expr]
) -> tuple[Terms, Terms, Expr | None]:
    """Return the numerator, the denominator and the Haldane relation, in the constants that it names.

    `reaction` is products over substrates, and `binders` are the ligands that bind the free enzyme.
    """
    forward = {m: c for m, c in numerator.items() if not is_negated(c)}
    backward = {m: -c for m, c in numerator.items() if is_negated(c)}
    ahead, back = (_saturating_term(namer, side, denominator) for side in (forward, backward))
    unit = ahead if ahead is not None else min(denominator, key=namer.position)
    numerator, below = (
        {m: c / denominator[unit] for m, c in side.items()} for side in (numerator, denominator)
    )
    kcat = reverse = keq = None
    if ahead is not None:
        kcat = namer.named(
            "kcat" if not backward else "kcat_f", "kcat_forward", UNIT, numerator[ahead], 0, True
        )
    if back is not None:
        reverse = namer.named(
            "kcat_r", "kcat_reverse", UNIT, -numerator[back] / below[back], 0, True
        )
    # Keq exists where each forward term has its reverse, all in one ratio.
    mates = {m: monomial_product(m, reaction) for m in forward}
    if backward and set(mates.values()) == set(backward):
        first, *rest = [
            forward[m] / backward[mates[m]] for m in sorted(forward, key=namer.position)
        ]
        if all(namer.are_equal(first, other) for other in rest):
            keq = namer.named("Keq", "Keq", UNIT, first, degree(reaction))
    sides = [side for side in (ahead, back) if side is not None]
    for side in sides:
        _michaelis_constants(namer, below, side)
    if ahead is not None:
        _inhibition_constants(namer, below, sides, binders)
    known = {ONE: ONE}
    bottom = _in_constants(namer, below, known, "c", degree(unit), False)
    top = _in_constants(
        namer,
        {m: c for m, c in numerator.items() if keq is None or m in forward},
        known,
        "n",
        degree(unit),
        True,
    )
    if keq is not None:
        top |= {mates[m]: -top[m] / keq for m in forward}
    haldane = (
        kcat / (reverse * bottom[back]) if kcat and reverse and keq and back is not None else None
    )
    return top, bottom, haldane


def reaction_monomial(changes: dict[str, float]) -> Monomial:
    return frozenset((symbol(name), int(count)) for name, count in changes.items())
