"""The noise that a regulator's own switching makes, with its ligands held at their values."""

from __future__ import annotations

import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field

from flowlaw.algebra import ONE, Expr, add, evaluate, is_negated, summands
from flowlaw.algebra.polynomial import multiplied_out
from flowlaw.errors import DiagramError
from flowlaw.markov import Bursts, ProductNoise
from flowlaw.network.elements import Changes, Reaction
from flowlaw.network.regulator import Readout
from flowlaw.network.steps import equation, linear_rates, negated, sides
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.response.renewal import renewed_chain

_Row = tuple[str, float, float]


@dataclass(frozen=True)
class Noise:
    """The noise of one regulator."""

    # Of the count of each net reaction, from one molecule over a long time.
    fanos: dict[str, float] = field(default_factory=dict)
    products: dict[str, ProductNoise] = field(default_factory=dict)
    # By net reaction, for a promoter that switches on and off.
    bursts: dict[str, Bursts] = field(default_factory=dict)
    # Why a product that decays has no figures, or what its figures leave out.
    notes: list[str] = field(default_factory=list)


class _NoFigures(Exception):
    """Why a product's count does not follow from the diagrams."""


def _value(stationary: Stationary, expr: Expr) -> float:
    return float(evaluate(expr, stationary.values))


def _one_way_rows(stationary: Stationary, activity: Readout, count: float) -> Iterator[_Row]:
    """Yield (state, rate, count). A conversion that runs both ways is noisy in both."""
    network = stationary.network
    may_reverse = network.reactions[activity.reaction].reversible and all(
        sides(network, activity.changes)
    )
    for state, level in activity.levels.items():
        terms = summands(multiplied_out(level)) if may_reverse else [level]
        backward = [term for term in terms if may_reverse and is_negated(term)]
        yield state, _value(stationary, add(*(t for t in terms if t not in backward))), count
        if backward:
            yield state, -_value(stationary, add(*backward)), -count


def _counted(stationary: Stationary, name: str) -> tuple[list[_Row], dict[int, int]]:
    """Return the activities and the edges that count towards a net reaction."""
    network, regulator = stationary.network, stationary.regulator

    def sign(changes: Changes) -> int:
        along, against = (equation(network, each) for each in (changes, negated(changes)))
        return (along == name) - (against == name)

    rows = [
        row
        for activity in regulator.activities
        if sign(activity.changes)
        for row in _one_way_rows(stationary, activity, sign(activity.changes))
    ]
    return rows, {chord: sign(net) for chord, net in regulator.net_changes.items() if sign(net)}


def _bursts(stationary: Stationary, rows: list[_Row]) -> Bursts | None:
    """Return the bursts of the states that are more active than the least active one."""
    levels = dict.fromkeys(stationary.regulator.states, 0.0)
    for state, rate, count in rows:
        levels[state] += rate * count
    leak = min(levels.values())
    on = {state: level for state, level in levels.items() if level > leak * (1 + 1e-12)}
    try:
        return stationary.chain.bursts(on)
    except DiagramError:
        return None  # It is always on, or switches infinitely fast.


def _own_reactions(stationary: Stationary) -> set[str]:
    regulator = stationary.regulator
    return {*regulator.reactions, *(activity.reaction for activity in regulator.activities)}


def _made(stationary: Stationary, product: str) -> tuple[list[_Row], dict[int, float]]:
    """Return the activities and the edges that change a species, each with its stoichiometry."""
    regulator = stationary.regulator
    rows = [
        (state, _value(stationary, level), _value(stationary, activity.changes[product]))
        for activity in regulator.activities
        if product in activity.changes
        for state, level in activity.levels.items()
    ]
    edges = {
        index: _value(stationary, step.changes[product])
        for index, step in enumerate(regulator.steps)
        if product in step.changes
    }
    return rows, edges


def _decay_rate(stationary: Stationary, reaction: Reaction, product: str) -> float | None:
    """Return the rate at which a reaction removes each molecule, if it is of first order."""
    rates = linear_rates(stationary.network, reaction, [product])
    if not rates or reaction.changes[product] is not -ONE:
        return None
    return _value(stationary, rates[product])


def _from_regulator(maker: Stationary, product: str, decay: float) -> tuple[float, float]:
    """Return the mean and the variance that all copies of one regulator add."""
    network = maker.network
    if any(network.species[s].conversion is not ONE for s in (product, maker.regulator.id)):
        raise _NoFigures("a conversion factor scales its count")
    laws = [network.reactions[name].rate for name in _own_reactions(maker)]
    if product in network.inputs(*filter(None, laws)):
        raise _NoFigures(f"it acts on {maker.regulator.id}")
    chain, copies = renewed_chain(maker) or (maker.chain, maker.total)
    try:
        mean, fano = chain.product_noise(decay, *_made(maker, product))
    except DiagramError as error:
        raise _NoFigures(str(error)) from error
    return copies * mean, copies * mean * fano if mean else 0.0


def _from_source(
    stationary: Stationary, reaction: Reaction, product: str, decay: float
) -> tuple[float, float]:
    """Return the mean and the variance that a reaction adds at a constant rate."""
    count = _value(stationary, reaction.changes[product])
    if reaction.rate is None or count < 0 or not stationary.network.is_fixed(reaction.rate):
        raise _NoFigures(f"reaction {reaction.id} also changes it")
    mean = count * _value(stationary, reaction.rate) / decay
    return mean, mean * (1 + count) / 2


def _product(
    stationary: Stationary, product: str, solved: Sequence[Stationary]
) -> ProductNoise | None:
    """Return a product's count from all that makes it, or None if nothing decays it at first order."""
    network, makers, sources = stationary.network, dict[Stationary, None](), []
    states = {state for each in solved for state in each.regulator.eliminated}
    decay = 0.0
    for reaction in network.changed_by[product]:
        owner = next((s for s in (stationary, *solved) if reaction.id in _own_reactions(s)), None)
        if owner is not None:
            makers[owner] = None
        elif (rate := _decay_rate(stationary, reaction, product)) is None:
            sources.append(reaction)
        elif states.isdisjoint(network.inputs(*filter(None, [reaction.rate]))):
            decay += rate
        else:
            sources.append(reaction)
    if not decay > 0:
        return None
    parts = [_from_regulator(maker, product, decay) for maker in makers]
    parts += [_from_source(stationary, reaction, product, decay) for reaction in sources]
    mean, variance = map(math.fsum, zip(*parts, strict=True))
    return ProductNoise(mean, variance / mean if mean else math.nan)


def _products_of(stationary: Stationary) -> list[str]:
    network, regulator = stationary.network, stationary.regulator
    nets = [*regulator.net_changes.values(), *(each.changes for each in regulator.activities)]
    made = (name for net in nets for name in sides(network, net)[1])
    return [name for name in network.species_among(made) if network.is_free(name)]


def noise_of(stationary: Stationary, solved: Sequence[Stationary] = ()) -> Noise:
    """Return a regulator's noise. The others that were `solved` may make the same products."""
    noise, regulator = Noise(), stationary.regulator
    for name in stationary.net_levels:
        rows, edges = _counted(stationary, name)
        try:
            noise.fanos[name] = stationary.chain.count_noise(rows, edges).fano
        except DiagramError as error:
            noise.fanos[name] = math.nan
            noise.notes.append(f"The count of {name} has no Fano factor: {error}.")
        is_switched = regulator.kind == "promoter" and rows and not edges
        if is_switched and (bursts := _bursts(stationary, rows)):
            noise.bursts[name] = bursts
    if regulator.is_dimer:
        noise.fanos.update(dict.fromkeys(noise.fanos, math.nan))
        return noise  # Its molecules pair with each other, so none is a chain of its own.
    for product in _products_of(stationary):
        try:
            found = _product(stationary, product, solved)
        except _NoFigures as reason:
            noise.notes.append(
                f"The count of {product} does not follow from the diagram: {reason}."
            )
        else:
            if found is not None:
                noise.products[product] = found
    if noise.products and not regulator.closed and not renewed_chain(stationary):
        noise.notes.append(
            f"The amount of {regulator.id} is held at {stationary.total:g}. In the model it is "
            "a variable, whose own noise is left out."
        )
    return noise
