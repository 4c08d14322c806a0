"""Adding up a law's fluxes into net reactions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, replace

from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    common_factor,
    factors,
    product,
    substitute,
    summands,
    symbols,
)
from flowlaw.edits.ids import provisional
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.steps import equation, negated, sides
from flowlaw.rate_laws.law import Flux, Law

_LONGEST_ID = 60


@dataclass(frozen=True)
class NetReaction:
    """Its id is provisional."""

    id: str
    name: str
    changes: Changes
    rate: Expr
    reversible: bool


def _naming(network: Network, root: str, changes: Changes) -> tuple[str, str]:
    used, made = sides(network, changes)
    if used and made:
        wish = "_".join([root, *used, "to", *made])
    else:
        wish = "_".join([root, "uses" if used else "makes", *changes])
    return wish if len(
        wish
    ) <= _LONGEST_ID else f"{root}_net", f"{equation(network, changes)} (by {root})"


def _with_michaelis_constant_on_top(law: Law, terms: list[Expr]) -> tuple[list[Expr], Expr]:
    """Turn (S/Km)/(1 + S/Km) into S/(Km + S), unless a Km would be left above the line."""
    named = law.constants.keys() | law.parameters.keys()
    if len(law.weights) == 2 and len(summands(law.denominator)) > 1:
        divisors = product(
            (base, -power)
            for base, power in dict.fromkeys(p for w in law.weights.values() for p in factors(w)[1])
            if power < 0 and base.value in named
        )
        scaled = [term * divisors for term in terms]
        if named.isdisjoint(symbols(*scaled)):
            return scaled, add(*(part * divisors for part in summands(law.denominator)))
    return terms, law.denominator


def _as_saturation(rate: Expr) -> Expr:
    """Write S/(K·(1 + S/K)) as S/(K + S), and S/(V·(K + S/V)) as S/(K·V + S)."""
    below = [base for base, power in factors(rate)[1] if power == -1]
    for total in below:
        if total.op == "add" and len(total.args) == 2:
            first, second = total.args
            for constant in below:
                if (constant, -1) in factors(second)[1] and first.op != "mul":
                    return rate * total * constant / (first * constant + second * constant)
    return rate


def _textbook_rate(network: Network, law: Law, rates: list[Expr]) -> Expr:
    """The scale times the sum of the rates, as volume × constants × enzyme × substrates."""

    def place(pair: tuple[Expr, int]) -> int:
        base = pair[0]
        if base.op == "sym" and base.value in network.parameters:
            return int(not network.is_compartment(base))
        if base.value in law.parameters:
            return int(base not in law.amount.args)
        if base.value in law.constants and pair[1] > 0:
            return 1
        return 2 if base in (law.amount, *law.amount.args) or base.value in law.constants else 3

    if law.denominator.op == "add" and (law.denominator, 1) in factors(add(*rates))[1]:
        # A rate that is the same in every state, such as a loss, is that rate times the total.
        return add(*rates) * law.amount / law.denominator
    if law.factoring:
        rates = [law.summed(rates)]
    given = [term for rate in rates for term in summands(rate)]
    terms, denominator = _with_michaelis_constant_on_top(law, given)
    shared = common_factor(
        terms, lambda base: base.op == "sym" and base.value in network.parameters
    )
    if shared is ONE and terms is given:
        total = add(*rates)
    else:
        total = shared * add(*(term / shared for term in terms))
    coefficient, pairs = factors(_as_saturation(total * law.amount / denominator))
    return coefficient * product(sorted(pairs, key=place))


def _with_plain_yields(network: Network, fluxes: list[Flux]) -> list[Flux]:
    """Drop the ids of stoichiometries that are 1, where they alone keep net reactions apart."""
    ones = {
        reference: ONE
        for flux in fluxes
        for reaction in flux.reactions
        for reference in network.reactions[reaction].references.values()
        if network.initial_values[reference] == 1
    }
    plain = [{n: substitute(count, ones) for n, count in f.changes.items()} for f in fluxes]
    return [
        replace(flux, changes=changes)
        if plain.count(changes) + plain.count(negated(changes)) > 1
        else flux
        for flux, changes in zip(fluxes, plain, strict=True)
    ]


def grouped_fluxes(
    network: Network, fluxes: Iterable[Flux]
) -> list[tuple[Changes, list[tuple[int, Flux]]]]:
    """Return each net change with its fluxes and their signs. A reversible one also joins its opposite."""
    groups: dict[object, tuple[Changes, list[tuple[int, Flux]]]] = {}
    for flux in _with_plain_yields(network, list(fluxes)):
        changes, sign = flux.changes, 1
        if (
            flux.reversible
            and tuple(changes.items()) not in groups
            and tuple(negated(changes).items()) in groups
        ):
            changes, sign = negated(changes), -1
        groups.setdefault(tuple(changes.items()), (changes, []))[1].append((sign, flux))

    def position(group: tuple[Changes, object]) -> list[list[int]]:
        return [[network.rank[name] for name in side] for side in sides(network, group[0])]

    return sorted(groups.values(), key=position)


def net_reactions(network: Network, law: Law, fluxes: Iterable[Flux]) -> list[NetReaction]:
    reactions = []
    for number, (changes, members) in enumerate(grouped_fluxes(network, fluxes)):
        wish, name = _naming(network, law.regulator.id, changes)
        identifier = provisional(wish, f"{law.regulator.states[1]} reaction {number}")
        rate = _textbook_rate(network, law, [sign * flux.rate for sign, flux in members])
        reactions.append(
            NetReaction(
                identifier, name, changes, rate, any(flux.reversible for _, flux in members)
            )
        )
    return reactions
