"""Synthesis, decay and dilution, which change how much of a molecule there is and not what it does."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable, Sequence
from weakref import WeakKeyDictionary

from flowlaw.algebra import ONE, ZERO, add
from flowlaw.network.elements import Changes, Reaction
from flowlaw.network.network import Network
from flowlaw.network.regulator import Step
from flowlaw.network.steps import linear_rates, sides

# Rate constants that are this close are one constant, written twice.
_SAME_RATE = 1e-6
# Each loop of each candidate asks again for the exits of a substrate that has hundreds of reactions.
_EXITS: WeakKeyDictionary[Network, dict[str, dict[str, float]]] = WeakKeyDictionary()


def free_sides(network: Network, changes: Changes) -> tuple[list[str], list[str]]:
    """Return the reactants and the products that are not held constant."""
    used, made = sides(network, changes)
    return [*filter(network.is_free, used)], [*filter(network.is_free, made)]


def first_order_rate(network: Network, reaction: Reaction, name: str) -> float | None:
    """Return the rate at which a reaction removes each molecule of its one reactant, if it is so."""
    if reaction.changes.get(name) is not -ONE or free_sides(network, reaction.changes)[0] != [name]:
        return None
    rates = linear_rates(network, reaction, reaction.changes)
    return network.value(rates[name]) if rates and rates.keys() == {name} else None


def first_order_exits(network: Network, name: str) -> dict[str, float]:
    """Return `first_order_rate` of each reaction that has one for this species."""
    known = _EXITS.setdefault(network, {})
    if name not in known:
        rates = {r.id: first_order_rate(network, r, name) for r in network.changed_by[name]}
        known[name] = {reaction: rate for reaction, rate in rates.items() if rate is not None}
    return known[name]


def initial_amount(network: Network, states: Iterable[str]) -> float:
    """Return the amount of these species together; infinity if it is unknown."""
    amount = network.value(add(*(network.species[state].amount for state in states)))
    return math.inf if math.isnan(amount) else amount


def expected_amount(network: Network, name: str) -> float:
    """Return the larger of a species' initial amount and that at which synthesis meets decay.

    One that starts at zero, and is not made at the start, is there to be dosed: that is infinity.
    """
    supply = decay = 0.0
    for reaction in network.changed_by[name]:
        used, made = free_sides(network, reaction.changes)
        if not used and reaction.rate is not None:
            supply += network.value(reaction.rate * reaction.changes[name])
        elif not made:
            decay += first_order_rate(network, reaction, name) or 0
    level = supply / decay if supply > 0 and decay > 0 else 0.0
    return max(initial_amount(network, [name]), level) or math.inf


def is_dilution(network: Network, step: Step, net: Changes, held: Changes) -> bool:
    """Return whether a loop only loses a bound ligand, and no faster than the free one is lost."""
    used, made = free_sides(network, net)
    if len(used) != 1 or step.backward:
        return False
    (ligand,) = used
    for name, rate in first_order_exits(network, ligand).items():
        if free_sides(network, network.reactions[name].changes)[1] == made:
            most = network.value(held.get(ligand, ZERO)) * rate * (1 + _SAME_RATE)
            if 0 < network.value(step.forward) <= most:
                return True
    return False


def loses_root(network: Network, root: str, step: Step) -> bool:
    """Return whether a step of an open regulator is the end of that molecule."""
    return not step.backward and step.target == root and step.changes.get(root) is -ONE


def root_losses(network: Network, root: str, steps: Iterable[Step]) -> dict[str, float]:
    """Return the rate of each reaction that removes an open regulator's free form at first order."""
    own = {name for step in steps for name in step.reactions}
    return {
        name: rate for name, rate in first_order_exits(network, root).items() if name not in own
    }


def is_diluted(network: Network, states: Sequence[str], steps: Collection[Step]) -> bool:
    """Return whether an open regulator is lost at one rate in all of its states, as by growth."""
    root = states[0]
    rates = dict.fromkeys(states[1:], 0.0)
    for step in steps:
        if loses_root(network, root, step):
            rates[step.source] += network.value(step.forward)
    free = sum(root_losses(network, root, steps).values())
    return free > 0 and all(math.isclose(r, free, rel_tol=_SAME_RATE) for r in rates.values())


def _sheds_a_ligand(network: Network, complex_id: str, released: Collection[str]) -> bool:
    """Return whether all that is released is more plentiful than what bound it to make the complex."""
    for reaction in network.changed_by[complex_id]:
        read = network.inputs(*filter(None, [reaction.rate]))
        for parts in filter(read.issuperset, free_sides(network, reaction.changes)):
            binders = [name for name in parts if name not in released]
            if complex_id in parts or len(binders) != 1 or not set(released) < set(parts):
                continue
            least = min(initial_amount(network, [name]) for name in released)
            if least > initial_amount(network, binders):
                return True
    return False


def turnover_reactions(network: Network) -> frozenset[str]:
    """Return the reactions that make a species from nothing, or remove one for good at first order."""
    found: set[str] = set()
    users: dict[str, set[str]] = {name: set() for name in network.species}
    exits: dict[str, tuple[str, list[str]]] = {}
    for reaction in network.reactions.values():
        used, made = free_sides(network, reaction.changes)
        if made and not used:
            found.add(reaction.id)
            continue
        read = network.inputs(*filter(None, [reaction.rate]))
        for name in (*used, *read.intersection(made)):
            users[name].add(reaction.id)
        if len(used) == 1 and first_order_rate(network, reaction, used[0]) is not None:
            exits[reaction.id] = used[0], made
    pending = list(exits)
    makers: dict[str, list[str]] = {}
    for name, (_, made) in exits.items():
        for product in made:
            makers.setdefault(product, []).append(name)
    while pending:
        name = pending.pop()
        source, made = exits[name]
        live = [product for product in made if users[product]]
        if name in found or (live and (live == made or not _sheds_a_ligand(network, source, live))):
            continue
        found.add(name)
        users[source].discard(name)
        if not users[source]:
            pending.extend(makers.get(source, ()))
    return frozenset(found)
