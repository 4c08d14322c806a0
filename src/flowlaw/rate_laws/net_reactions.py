"""Adding up a law's fluxes into net reactions."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from flowlaw.algebra import ONE, Expr, add, common_factor, factors, product, summands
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


def _textbook_rate(network: Network, law: Law, rates: list[Expr]) -> Expr:
    """The scale times the sum of the rates, as volume × constants × enzyme × substrates."""

    def place(pair: tuple[Expr, int]) -> int:
        base = pair[0]
        if base.op == "sym" and base.value in network.parameters:
            return int(not network.is_compartment(base))
        return 2 if base in (law.amount, *law.amount.args) or base.value in law.constants else 3

    terms = [term for rate in rates for term in summands(rate)]
    shared = common_factor(
        terms, lambda base: base.op == "sym" and base.value in network.parameters
    )
    total = add(*rates) if shared is ONE else shared * add(*(term / shared for term in terms))
    coefficient, pairs = factors(total * law.scale)
    return coefficient * product(sorted(pairs, key=place))


def net_reactions(network: Network, law: Law, fluxes: Iterable[Flux]) -> list[NetReaction]:
    """Fluxes with the same net change add up; a reversible one also joins its opposite."""
    groups: dict[object, tuple[Changes, list[Expr], list[bool]]] = {}
    for flux in fluxes:
        changes, rate = flux.changes, flux.rate
        if (
            flux.reversible
            and tuple(changes.items()) not in groups
            and tuple(negated(changes).items()) in groups
        ):
            changes, rate = negated(changes), -rate
        _, rates, reversible = groups.setdefault(tuple(changes.items()), (changes, [], []))
        rates.append(rate)
        reversible.append(flux.reversible)

    def position(group: tuple[Changes, list[Expr], list[bool]]) -> list[list[int]]:
        return [[network.rank[name] for name in side] for side in sides(network, group[0])]

    reactions = []
    for number, (changes, rates, reversible) in enumerate(sorted(groups.values(), key=position)):
        wish, name = _naming(network, law.regulator.id, changes)
        identifier = provisional(wish, f"{law.regulator.states[1]} reaction {number}")
        reactions.append(
            NetReaction(
                identifier,
                name,
                changes,
                _textbook_rate(network, law, rates),
                any(reversible),
            )
        )
    return reactions
