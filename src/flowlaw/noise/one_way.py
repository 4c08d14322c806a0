"""From a kinetic law to one propensity for each direction."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass, field

from flowlaw.algebra import (
    ZERO,
    Expr,
    add,
    call,
    factors,
    is_negated,
    multiply,
    number,
    product,
    summands,
    symbol,
    walk,
)
from flowlaw.algebra.definitions import expand
from flowlaw.algebra.expr import rebuild
from flowlaw.errors import UnsupportedError
from flowlaw.network.elements import Reaction
from flowlaw.network.network import Network
from flowlaw.noise.probes import Probes, whole_changes
from flowlaw.noise.whole_numbers import falling, positive_part

# No reaction has more reactants of one kind, and a higher power is no count of ways to meet.
_HIGHEST_ORDER = 12


@dataclass(frozen=True)
class Sides:
    """How many of each species a reaction lists, also of those that it gives back."""

    reactants: Mapping[str, int]
    products: Mapping[str, int]


@dataclass(frozen=True)
class Propensities:
    """How often a reaction fires in each direction. `backward` is zero for a one-way reaction."""

    forward: Expr
    backward: Expr = ZERO
    warnings: list[str] = field(default_factory=list)
    # The species that the law would have taken below zero.
    stops_for: list[str] = field(default_factory=list)


def with_whole_powers(network: Network, expr: Expr) -> Expr:
    """Return the expression with `A^n` as a product, wherever n is a whole constant."""
    done: dict[Expr, Expr] = {}
    for node in walk([expr]):
        args = tuple(done[arg] for arg in node.args)
        if node.op == "power" and network.is_constant(args[1]) and not network.is_fixed(args[0]):
            order = network.value(args[1])
            if order.is_integer() and 0 < order <= _HIGHEST_ORDER:
                args = (args[0], number(int(order)))
        done[node] = rebuild(node, args)
    return done[expr]


def _in_mass_action(network: Network, rate: Expr, reactants: Mapping[str, int]) -> Expr:
    """Return the rate with A^n as A, where A is listed once and the constant n is 1."""
    done: dict[Expr, Expr] = {}
    for node in walk([rate]):
        done[node] = rebuild(node, tuple(done[arg] for arg in node.args))
        if node.op == "power" and reactants.get(node.args[0].value) == 1:
            base, order = node.args
            if network.is_constant(order) and network.value(order) == 1:
                done[node] = base
    return done[rate]


def _counting_pairs(network: Network, rate: Expr, reactants: Mapping[str, int]) -> Expr:
    """Return a mass-action rate with A·A as A·(A − 1), for each reactant that is listed twice."""
    for name, listed in reactants.items():
        if listed < 2 or not rate or not network.is_free(name):
            continue
        terms = []
        for term in summands(with_whole_powers(network, network.expose(rate, {name}))):
            order = dict(factors(term)[1]).get(symbol(name), 0)
            rest = term / symbol(name) ** order
            if order < 2 or name in network.inputs(rest):
                break
            picked = min(order, listed)
            terms.append(rest * symbol(name) ** (order - picked) * falling(symbol(name), picked))
        else:
            rate = add(*terms)
    return rate


def _difference(probes: Probes, rate: Expr) -> tuple[Expr, Expr]:
    """Return (a, b) with rate = a − b, taken at its outermost minus signs."""
    if probes.is_never_negative(rate):
        return rate, ZERO
    if is_negated(rate):
        backward, forward = _difference(probes, -rate)
        return forward, backward
    if rate.op == "add":
        terms = summands(rate)
        if any(map(is_negated, terms)):
            forward = add(*(term for term in terms if not is_negated(term)))
            return forward, add(*(-term for term in terms if is_negated(term)))
        parts = [_difference(probes, term) for term in terms]
        return add(*(part[0] for part in parts)), add(*(part[1] for part in parts))
    if rate.op == "piecewise":
        parts = [(a, a) if i % 2 else _difference(probes, a) for i, a in enumerate(rate.args)]
        return call("piecewise", *(p[0] for p in parts)), call("piecewise", *(p[1] for p in parts))
    coefficient, pairs = factors(rate)
    signed = [pair for pair in pairs if not probes.is_never_negative(product([pair]))]
    if rate.op == "mul" and len(signed) == 1 and signed[0][1] == 1:
        rest = multiply(number(coefficient), product(p for p in pairs if p != signed[0]))
        forward, backward = _difference(probes, signed[0][0])
        return rest * forward, rest * backward
    return rate, ZERO


def _are_two_directions(probes: Probes, changes: Mapping[str, int], *rates: Expr) -> bool:
    """Return whether neither rate needs a molecule that its own direction makes."""
    return all(rates) and not any(
        probes.needs(rates[0] if count > 0 else rates[1], name) for name, count in changes.items()
    )


def _directions(network: Network, probes: Probes, reaction: Reaction) -> Propensities:
    rate = reaction.rate or ZERO
    if probes.is_never_negative(rate):
        return Propensities(rate)
    exposed = expand(rate, network.definitions, lambda n: not probes.is_never_negative(symbol(n)))
    forward, backward = _difference(probes, exposed)
    changes = whole_changes(network, reaction.changes)
    is_one_way = probes.stays_positive_nearby
    is_split = all(probes.is_never_negative(r) or is_one_way(r) for r in (forward, backward))
    if is_split and not forward:
        return Propensities(forward, backward)
    if is_split and _are_two_directions(probes, changes, forward, backward):
        has_both_sides = len({count > 0 for count in changes.values()}) == 2
        is_plain = has_both_sides or (reaction.reversible and len(summands(exposed)) > 1)
        if is_plain or not is_one_way(rate):
            return Propensities(forward, backward)
        if reaction.reversible:
            doubt = (
                f"the law of reaction {reaction.id} was taken as a forward less a backward rate, "
                "since it is marked reversible; if it runs one way, mark it so"
            )
            return Propensities(forward, backward, [doubt])
    # With no minus sign to split at, a reversible law is a net rate that would stop at equilibrium.
    if is_one_way(rate) and (backward or not reaction.reversible):
        return Propensities(rate)
    raise UnsupportedError(
        f"the law of reaction {reaction.id} can be negative, and cannot be split into a forward "
        "and a backward propensity; write it as two reactions"
    )


def propensities(
    network: Network, probes: Probes, reaction: Reaction, sides: Sides
) -> Propensities:
    """Return a reaction's propensities: never negative, and zero where a count would fall below zero.

    Raises UnsupportedError, naming the reaction, if its law has no such form.
    """
    found = _directions(network, probes, reaction)
    changes, warnings, rates = whole_changes(network, reaction.changes), found.warnings, []
    stops_for: list[str] = []
    for given, listed, sign in (
        (found.forward, sides.reactants, 1),
        (found.backward, sides.products, -1),
    ):
        rate = _counting_pairs(network, _in_mass_action(network, given, listed), listed)
        if not probes.is_never_negative(rate):
            rate = positive_part(rate)
            warnings.append(
                f"the law of reaction {reaction.id} counts as zero where it is negative"
            )
        rate, unsafe = probes.guarded(rate, {name: sign * n for name, n in changes.items()})
        stops_for += unsafe
        rates.append(rate)
    return Propensities(rates[0], rates[1], warnings, stops_for)
