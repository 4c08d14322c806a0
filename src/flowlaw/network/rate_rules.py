"""The reactions behind rate rules: a term that several derivatives share is one reaction's rate."""

from __future__ import annotations

from collections.abc import Collection, Iterator
from dataclasses import dataclass, replace
from fractions import Fraction

from flowlaw.algebra import ONE, Expr, add, factors, number, symbol
from flowlaw.markov.connectivity import reachable
from flowlaw.network.detection import find_regulators
from flowlaw.network.elements import Reaction, Species
from flowlaw.network.network import Network
from flowlaw.network.rate_terms import Expansion

Counts = dict[str, Fraction]
_Key = frozenset[tuple[str, Fraction]]


@dataclass(frozen=True)
class Flux:
    """A reaction with no id. `rate` is an amount per time."""

    changes: Counts
    rate: Expr
    is_reversible: bool = False

    @property
    def reactants(self) -> Counts:
        return {name: -count for name, count in self.changes.items() if count < 0}

    @property
    def products(self) -> Counts:
        return {name: count for name, count in self.changes.items() if count > 0}

    def key(self, sign: int = 1) -> _Key:
        return frozenset((name, sign * count) for name, count in self.changes.items())


def _variables(network: Network) -> dict[str, Expr]:
    """Return the ids whose rate rules reactions could replace, with what makes each an amount."""
    reacting = {name for reaction in network.reactions.values() for name in reaction.species}
    variables = {}
    for name in network.rate_rules:
        species = network.species.get(name)
        if species is None:
            if network.parameters[name].role == "global" and name in network.initial_definitions:
                variables[name] = ONE
        elif species.conversion is ONE and name not in reacting and network.is_fixed(species.size):
            variables[name] = species.size
    return variables


def _in_whole_molecules(term: Expr, changes: Counts) -> Flux:
    """Return the flux in which a reactant is taken as often as the term reads it."""
    orders = {base.value: power for base, power in factors(term)[1] if base.op == "sym"}
    taken = [-n / orders[name] for name, n in changes.items() if n < 0 < orders.get(name, 0)]
    scale = min(taken or [abs(count) for count in changes.values()])
    return Flux({name: count / scale for name, count in changes.items()}, number(scale) * term)


def _branches(flux: Flux) -> Iterator[Flux]:
    """Yield a flux for each product where they share the reactants out, as two like sites do."""
    shares, reactants = flux.products, {name: -n for name, n in flux.reactants.items()}
    lost = 1 - sum(shares.values())
    if not reactants or lost < 0:
        yield flux
        return
    for name, share in shares.items():
        yield Flux(reactants | {name: Fraction(1)}, number(share) * flux.rate)
    if lost:
        yield Flux(reactants, number(lost) * flux.rate)


def _releases(flux: Flux, bindings: list[Flux]) -> Iterator[Flux]:
    """Yield the reverse of each binding step that a complex's decay holds, and then the rest.

    Constants that are plain numbers, or that two steps share, run these together into one term.
    """
    rest, share_left = dict(flux.changes), Fraction(1)
    for binding in bindings:
        shares = [rest.get(name, Fraction(0)) / n for name, n in binding.reactants.items()]
        share = min([share_left, *shares])
        if share > 0:
            yield Flux(
                {n: -count for n, count in binding.changes.items()}, number(share) * flux.rate
            )
            share_left -= share
            for name, count in binding.changes.items():
                rest[name] += share * count
    if rest := {name: count for name, count in rest.items() if count}:
        scale = share_left or Fraction(1)
        changes = {name: count / scale for name, count in rest.items()}
        yield from _branches(Flux(changes, number(scale) * flux.rate))


def _steps(fluxes: list[Flux]) -> list[Flux]:
    """Return the fluxes with those taken apart that are several steps."""
    steps = [step for f in fluxes if sum(f.reactants.values()) != 1 for step in _branches(f)]
    forming: dict[_Key, list[Flux]] = {}
    for step in steps:
        if step.reactants:
            forming.setdefault(frozenset(step.products.items()), []).append(step)
    for flux in fluxes:
        if sum(flux.reactants.values()) == 1:
            steps += _releases(flux, forming.get(frozenset(flux.reactants.items()), []))
    return steps


def _joined(network: Network, steps: list[Flux]) -> list[Flux]:
    """Return the steps with like ones added up, and with each beside its reverse."""
    alike: dict[tuple[_Key, frozenset[str]], list[Flux]] = {}
    for step in steps:
        alike.setdefault((step.key(), network.inputs(step.rate) & network.moving), []).append(step)
    joined: list[Flux] = []
    lacking_a_reverse: dict[_Key, int] = {}
    for group in alike.values():
        step = Flux(group[0].changes, add(*(each.rate for each in group)))
        position = lacking_a_reverse.pop(step.key(-1), None)
        if position is not None:
            joined[position] = Flux(
                joined[position].changes, joined[position].rate - step.rate, True
            )
            continue
        if step.reactants and step.products:
            lacking_a_reverse.setdefault(step.key(), len(joined))
        joined.append(step)
    return joined


def _with_fluxes(network: Network, variables: Collection[str], fluxes: list[Flux]) -> Network:
    """Return the network with reactions in place of the rate rules. It is only for detection."""
    species = dict(network.species)
    for name in variables:
        if name in species:
            species[name] = replace(species[name], boundary=False)
        else:
            species[name] = Species(name, "", network.initial_definitions.get(name), is_amount=True)
    reactions = {
        f"({i})": Reaction(f"({i})", {n: number(c) for n, c in flux.changes.items()}, flux.rate)
        for i, flux in enumerate(fluxes)
    }
    return replace(
        network,
        species=species,
        parameters={n: p for n, p in network.parameters.items() if n not in variables},
        reactions=network.reactions | reactions,
        rate_rules={n: rule for n, rule in network.rate_rules.items() if n not in variables},
    ).with_stand_ins()


def _around_regulators(
    network: Network, variables: Collection[str], fluxes: list[Flux]
) -> set[str]:
    """Return the variables that are states or products of a regulator, or that flow into those."""
    wanted: list[str] = []
    for regulator in find_regulators(_with_fluxes(network, variables, fluxes)).regulators:
        if any(state in variables for state in regulator.eliminated):
            wanted += regulator.states
            wanted += [name for activity in regulator.activities for name in activity.changes]
    neighbours: dict[str, list[str]] = {name: [] for name in variables}
    for flux in fluxes:
        first, *others = flux.changes
        for other in others:
            neighbours[first].append(other)
            neighbours[other].append(first)
    return set(reachable(neighbours, [name for name in wanted if name in variables]))


def fluxes_behind(network: Network) -> list[Flux]:
    """Return reactions that give the same derivatives as the rate rules that hide a regulator.

    Every variable that they change can lose its rate rule. Other rate rules are left out.
    """
    variables = _variables(network)
    if len(variables) < 2:
        return []
    expansion, shared = Expansion(network, variables), dict[Expr, Counts]()
    for name, size in variables.items():
        for term, count in expansion.terms(size * network.rate_rules[name]).items():
            shared.setdefault(term, {})[name] = count
    fluxes = [_in_whole_molecules(term, changes) for term, changes in shared.items()]
    if not any(flux.reactants and flux.products for flux in fluxes):
        return []
    fluxes = _joined(network, _steps(fluxes))
    wanted = _around_regulators(network, variables, fluxes)
    return [flux for flux in fluxes if not wanted.isdisjoint(flux.changes)]


def derivative(network: Network, name: str) -> list[Expr]:
    """Return the terms that add up to the rate at which an id's symbol changes."""
    if name in network.rate_rules:
        return [network.rate_rules[name]]
    species = network.species[name]
    return [
        reaction.changes[name] * symbol(reaction.id) * species.conversion / species.size
        for reaction in (network.changed_by[name] if network.is_free(name) else ())
    ]
