"""A model in molecules: whole counts, and one propensity for each direction of each reaction."""

from __future__ import annotations

import math
from collections.abc import Collection, Mapping
from dataclasses import dataclass, field, replace

import numpy as np

from flowlaw.algebra import (
    ONE,
    ZERO,
    Expr,
    add,
    call,
    evaluate,
    factors,
    multiply,
    number,
    substitute,
    summands,
    symbol,
    symbols,
    walk,
)
from flowlaw.algebra.expr import rebuild
from flowlaw.edits.ids import Ids
from flowlaw.errors import UnsupportedError
from flowlaw.network.elements import Event
from flowlaw.network.network import Network
from flowlaw.network.units import Unit
from flowlaw.noise.one_way import Propensities, Sides, propensities
from flowlaw.noise.probes import Probes, variables_of
from flowlaw.phrases import some_of

AVOGADRO = 6.02214076e23
# No cell has more molecules of one kind, and no simulator could fire them one by one.
MOST_MOLECULES = 1e10
# A count this near to a whole number, as a share of itself, comes from a rounded concentration.
_ROUNDING = 0.01
_MOST_LISTED = 4
_MOLECULES_IN = {"mole": AVOGADRO, "item": 1.0, "avogadro": AVOGADRO}
_HINT = "`molecules` says how many molecules make one unit of the model's amounts"


@dataclass
class Counting:
    """A model's conversion to molecules, as plain data. Its tables hold only what changes."""

    molecules: float
    # What turns each species' symbol in the input into a count.
    scales: dict[str, Expr]
    # The global id that each local parameter gets.
    renamed: dict[str, str]
    # The count of each species that no rule gives. It stands unless an initial assignment does.
    counts: dict[str, float] = field(default_factory=dict)
    # None for an assignment that goes.
    initial_assignments: dict[str, Expr | None] = field(default_factory=dict)
    rules: dict[str, Expr] = field(default_factory=dict)
    events: dict[int, Event] = field(default_factory=dict)
    constraints: dict[int, Expr] = field(default_factory=dict)
    laws: dict[str, Expr] = field(default_factory=dict)
    # For each net rate, the id and the propensity of its backward reaction.
    backward: dict[str, tuple[str, Expr]] = field(default_factory=dict)
    # The reactions that were left as they are written, though their rates can be negative.
    net: list[str] = field(default_factory=list)
    warnings: list[str] = field(default_factory=list)

    def settings(self, network: Network, given: Mapping[str, float]) -> dict[str, float]:
        """Return an experiment's settings in molecules, given the network of the input."""
        values = network.values_with(given)
        settings = {self.renamed.get(name, name): value for name, value in given.items()}
        for name, scale in self.scales.items():
            count = float(values[name] * evaluate(scale, values))
            if network.is_free(name) and name in network.moving and math.isfinite(count):
                # Also one that starts at a formula of what is set, since that need not be whole.
                if name in given or not math.isclose(count, network.value(symbol(name) * scale)):
                    settings[name] = round(count)
            elif name in given:
                settings[name] = count
        return settings


def molecules_in(units: Mapping[str, Unit | None]) -> float:
    """Return how many molecules make one unit, from each species' declared unit of substance."""
    found: dict[float, str] = {}
    for name, unit in units.items():
        if unit is None or not unit.powers:
            continue
        (kind, power), *others = unit.powers
        if others or power != 1 or kind not in _MOLECULES_IN:
            raise UnsupportedError(f"{name} is in {unit}, which is no number of molecules; {_HINT}")
        found.setdefault(float(f"{unit.factor * _MOLECULES_IN[kind]:.12g}"), name)
    if len(found) > 1:
        first, second, *_ = found.values()
        raise UnsupportedError(f"{first} and {second} have different units of substance; {_HINT}")
    return next(iter(found), 1.0)


def _require_jumps_alone(network: Network) -> None:
    """Raise UnsupportedError for what Gillespie's algorithm cannot run."""
    found = [f"a rate rule sets {name}" for name in network.rate_rules]
    found += ["it has an algebraic rule"] * len(network.algebraic_rules)
    found += [f"it reads {name} through {how}" for name, how in network.read_in_time.items()]
    found += [f"{name} has no value" for name in network.unset]
    for species in network.species.values():
        if network.value(species.conversion) != 1:
            found.append(f"{species.id} has a conversion factor")
    for reaction in network.reactions.values():
        if reaction.fast:
            found.append(f"reaction {reaction.id} is marked fast")
        if reaction.rate is None:
            found.append(f"reaction {reaction.id} has no kinetic law")
        for name, count in reaction.changes.items():
            is_whole = network.is_fixed(count) and network.value(count).is_integer()
            if network.is_free(name) and not is_whole:
                found.append(f"reaction {reaction.id} changes {name} by no fixed whole number")
    if found:
        raise UnsupportedError(f"the model cannot be run molecule by molecule, since {found[0]}")


def _scales(network: Network, molecules: float) -> dict[str, Expr]:
    """Return each species' scale. A volume of 1 that the model never mentions is left out."""
    idle = {
        name
        for name, value in network.initial_values.items()
        if value == 1 and name not in network.readers and network.is_fixed(symbol(name))
    }
    return {
        name: number(molecules) * (ONE if species.compartment in idle else species.size)
        for name, species in network.species.items()
    }


def _global_ids(network: Network, ids: Ids) -> dict[str, str]:
    """Return an id for each local parameter, so that both directions of a reaction read one."""
    renamed = {}
    for name, local in network.parameters.items():
        if local.role == "local":
            is_unique = network.taken_ids.get(local.local_id) == 1
            wish = f"{local.reaction}_{local.local_id}"
            renamed[name] = local.local_id if is_unique else ids.fresh(wish)
    return renamed


def _with_plain_pairs(network: Network, expr: Expr) -> Expr:
    """Return the expression with A/V − 1 as (A − 1)/V where V is 1, since that counts a partner."""
    done: dict[Expr, Expr] = {}
    for node in walk([expr]):
        done[node] = rebuild(node, tuple(done[arg] for arg in node.args))
        terms = summands(done[node])
        if len(terms) == 2 and terms[1].op == "num" and terms[1].value < 0:
            counted = [b for b, _ in factors(terms[0])[1] if b.value in network.species]
            volume = counted[0] / terms[0] if len(counted) == 1 else ONE
            if network.is_compartment(volume) and network.value(volume) == 1:
                done[node] = add(counted[0], terms[1]) / volume
    return done[expr]


class _Conversion:
    def __init__(self, network: Network, molecules: float) -> None:
        self.network, self.ids = network, Ids(network.taken_ids)
        self.rounded: list[str] = []
        self.result = Counting(
            molecules, _scales(network, molecules), _global_ids(network, self.ids)
        )
        self.instead = {name: symbol(name) / scale for name, scale in self.result.scales.items()}
        rates = [*network.reactions, *network.net_rates]
        self.instead |= {name: symbol(name) / number(molecules) for name in rates}

    def converted(self, expr: Expr, target: str = "") -> Expr:
        """Return math of the input in terms of counts; as a count itself if it sets a species."""
        scale = self.result.scales.get(target, ONE)
        new = substitute(expr, self.instead)
        if scale is ONE:
            return new
        return add(*(scale * term for term in summands(new)))

    def whole(self, name: str, count: float) -> float:
        if not 0 <= count <= MOST_MOLECULES:
            raise UnsupportedError(f"{name} would start at {count:.4g} molecules; {_HINT}")
        nearest = round(count)
        if abs(count - nearest) > _ROUNDING * count:
            raise UnsupportedError(
                f"{name} would start at {count:.4g} molecules, which is no whole number; {_HINT}"
            )
        if not math.isclose(count, nearest, rel_tol=1e-6):
            self.rounded.append(f"{name} starts at {nearest} molecules, for {count:.6g}")
        return nearest

    def scaled_network(self) -> Network:
        """Return the network in counts, with its laws not yet split."""
        network, result = self.network, self.result
        variables, species = set(variables_of(network)), {}
        for name, each in network.species.items():
            count = network.value(symbol(name) * result.scales[name])
            if name not in network.rules:
                is_counted = name in variables and network.is_free(name)
                result.counts[name] = self.whole(name, count) if is_counted else count
            start = number(float(result.counts.get(name, 0)))
            species[name] = replace(each, initial=start, is_amount=True)
        if self.rounded:
            result.warnings.append(some_of(self.rounded, _MOST_LISTED, "; "))
        reactions = {}
        for name, reaction in network.reactions.items():
            rate = multiply(number(result.molecules), self.converted(reaction.rate or ZERO))
            reactions[name] = replace(reaction, rate=_with_plain_pairs(network, rate))
        starts = {
            name: number(float(network.initial_values[name]))
            for name in network.initial_assignments
            if name not in species
        }
        rules = {name: self.converted(rule, name) for name, rule in network.rules.items()}
        rules |= {name: network.rules[name] for name in network.net_rates}
        return replace(
            network, species=species, reactions=reactions, rules=rules, initial_assignments=starts
        )

    def split(
        self, scaled: Network, probes: Probes, sides: Mapping[str, Sides], left: Collection[str]
    ) -> dict[str, Expr]:
        """Find each reaction's propensities, and return what stands for each net rate."""
        result, net_rates, stopped = self.result, {}, dict[str, list[str]]()
        for name, reaction in scaled.reactions.items():
            if name in left:
                found = Propensities(reaction.rate or ZERO)
                if not probes.is_never_negative(found.forward):
                    result.net.append(name)
            else:
                found = propensities(scaled, probes, reaction, sides[name])
            result.warnings += found.warnings
            for species in found.stops_for:
                stopped.setdefault(species, []).append(name)
            result.laws[name] = found.forward
            if found.backward:
                result.backward[name] = self.ids.fresh(f"{name}_backward"), found.backward
                net_rates[name] = symbol(name) - symbol(result.backward[name][0])
        for species, names in stopped.items():
            listed = some_of(names, _MOST_LISTED)
            result.warnings.append(f"where too few {species} are left, the output stops {listed}")
        return net_rates

    def event(self, event: Event, probes: Probes) -> Event:
        assignments = {}
        for name, given in event.assignments.items():
            value = self.converted(given, name)
            if self.network.is_free(name) and np.nanmax(np.abs(probes.values(value) % 1)) > 0:
                own = symbol(name) if symbol(name) in summands(value) else ZERO
                rest = add(*(term for term in summands(value) if term is not own))
                value = own + call("floor", rest + number(0.5))
                self.result.warnings.append(f"event {event.id} now sets {name} to a whole number")
            assignments[name] = value
        parts = (event.trigger, event.delay, event.priority)
        trigger, delay, priority = (
            part if part is None else self.converted(part) for part in parts
        )
        return Event(event.id, trigger, delay, priority, assignments)

    def finish(self, sides: Mapping[str, Sides], left: Collection[str]) -> Counting:
        network, result, scaled = self.network, self.result, self.scaled_network()
        probes = Probes(scaled)
        last = self.split(scaled, probes, sides, left)
        last |= {old: symbol(new) for old, new in result.renamed.items()}
        laws = {name: substitute(law, last) for name, law in result.laws.items()}
        result.laws = {n: law for n, law in laws.items() if law is not network.reactions[n].rate}
        result.backward = {n: (i, substitute(law, last)) for n, (i, law) in result.backward.items()}
        rules = {name: substitute(rule, last) for name, rule in scaled.rules.items()}
        result.rules = {
            name: rule for name, rule in rules.items() if rule is not network.rules[name]
        }
        for name, given in network.initial_assignments.items():
            start = self.converted(given, name)
            if network.is_free(name) and scaled.value(start) != result.counts[name]:
                result.initial_assignments[name] = None
            elif (start := substitute(start, last)) is not given:
                result.initial_assignments[name] = start
        for position, given_event in enumerate(network.events):
            event = _substituted(self.event(given_event, probes), last)
            if event != given_event:
                result.events[position] = event
        for position, given in enumerate(network.constraints):
            if (constraint := substitute(self.converted(given), last)) is not given:
                result.constraints[position] = constraint
        return result


def _substituted(event: Event, instead: Mapping[str, Expr]) -> Event:
    parts = (event.trigger, event.delay, event.priority)
    trigger, delay, priority = (p if p is None else substitute(p, instead) for p in parts)
    assignments = {name: substitute(value, instead) for name, value in event.assignments.items()}
    return Event(event.id, trigger, delay, priority, assignments)


def counting(
    network: Network, molecules: float, sides: Mapping[str, Sides], left: Collection[str] = ()
) -> Counting:
    """Return the conversion of a model to molecules. The laws of `left` are scaled, and not split.

    Raises UnsupportedError, naming the element, for a law that cannot be split, a count that is not
    whole or is absurdly large, and anything else that Gillespie's algorithm cannot run.
    """
    _require_jumps_alone(network)
    return _Conversion(network, molecules).finish(sides, left)


def species_read(network: Network, rate: Expr) -> list[str]:
    """Return the species that a propensity names, or reads through rules."""
    return network.species_among([*symbols(rate), *network.inputs(rate)])
