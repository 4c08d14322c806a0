"""A network with every propensity replaced by its mean at fixed totals."""

from __future__ import annotations

from dataclasses import replace

from flowlaw.algebra import Expr, add, number
from flowlaw.algebra.definitions import in_order
from flowlaw.conserving.counts_layout import Layout
from flowlaw.edits.ids import Ids
from flowlaw.edits.model_map import Sum
from flowlaw.errors import MalformedModelError, RegulatorError
from flowlaw.network.elements import Reaction, Species
from flowlaw.network.regulator import Regulator
from flowlaw.noise.parts import Counts, taken_apart
from flowlaw.noise.probes import Probes, whole_changes
from flowlaw.noise.sheet import total_of
from flowlaw.noise.whole_numbers import positive_part

_LONGEST_ID = 60


class Averaged:
    """The reduced model's mathematics, while the ids of its totals and shared parts are provisional.

    Attributes
    ----------
    changes, rates : dict
        What each reaction that is new, or is written again, changes; and its propensity.
    rules : dict
        The mean of each eliminated species, and of each removed reaction that math names.
    totals : dict
        What each total sums.
    nets, replaced : dict
        For each regulator, its net reactions, and the reactions that they stand for.
    """

    def __init__(self, layout: Layout, ids: Ids) -> None:
        self.layout, self.network, self.ids = layout, layout.network, ids
        self.changes: dict[str, Counts] = {}
        self.rates: dict[str, Expr] = {}
        self.rules: dict[str, Expr] = {}
        self.nets: dict[Regulator, list[str]] = {part.regulator: [] for part in layout.parts}
        self.replaced = {part.regulator: list(part.regulator.reactions) for part in layout.parts}
        self.removed = {name for names in self.replaced.values() for name in names}
        self.removed_parameters: set[str] = set()
        self.totals = self._sums()
        self._add_net_reactions()
        self._average_other_reactions()
        self._add_rules()
        self._make_safe()

    def _net(self, changes: Counts) -> Counts:
        net = taken_apart(changes, self.layout.makeup)
        return {name: net[name] for name in self.network.species_among(net)}

    def _add_net_reaction(self, regulator: Regulator, changes: Counts, rate: Expr) -> None:
        if not changes or not rate:
            return
        name = next((n for n in self.nets[regulator] if self.changes[n] == changes), None)
        if name is None:
            used = [species for species, count in changes.items() if count < 0]
            made = [species for species, count in changes.items() if count > 0]
            words = (
                [*used, "to", *made] if used and made else ["uses" if used else "makes", *changes]
            )
            wish = "_".join([regulator.id, *words])
            name = self.ids.fresh(wish if len(wish) <= _LONGEST_ID else f"{regulator.id}_net")
            self.nets[regulator].append(name)
            self.changes[name], self.rates[name] = changes, rate
        else:
            self.rates[name] += rate

    def _add_net_reactions(self) -> None:
        """Add each regulator's turnovers, and its activities summed by what they make."""
        network, removed = self.network, self.removed
        for group in self.layout.groups:
            for part, changes, rate in group.turnovers():
                self._add_net_reaction(part.regulator, self._net(changes), rate)
        for regulator in self.nets:
            alike: dict[tuple[tuple[str, int], ...], list[Expr]] = {}
            for activity in regulator.activities:
                name = activity.reaction
                if name not in removed and name not in network.readers:
                    net = self._net(whole_changes(network, activity.changes))
                    alike.setdefault(tuple(net.items()), []).append(network.definitions[name])
                    removed.add(name)
                    self.replaced[regulator].append(name)
            for pairs, rates in alike.items():
                self._add_net_reaction(regulator, dict(pairs), self.layout.mean(add(*rates)))

    def _average_other_reactions(self) -> None:
        network, layout = self.network, self.layout
        for name, reaction in network.reactions.items():
            rate = network.definitions[name]
            touched = reaction.species | network.inputs(rate)
            if name in self.removed or layout.ruled.isdisjoint(touched):
                continue
            if net := self._net(whole_changes(network, reaction.changes)):
                self.changes[name] = net
                self.rates[name] = rate if layout.is_own_mean(rate) else layout.mean(rate)
            else:
                owner = next((r for r in self.nets if touched.intersection(r.states)), None)
                self.removed.add(name)
                self.replaced[owner or next(iter(self.nets))].append(name)

    def _add_rules(self) -> None:
        """Give each eliminated species, and each removed reaction that math names, its mean."""
        network, layout = self.network, self.layout
        for name in network.species_among(layout.ruled):
            self.rules[name] = next(g for g in layout.groups if name in g.species).rule(name)
        self.removed_parameters = {
            name
            for name, pair in network.net_rates.items()
            if self.removed.issuperset(pair) and name not in network.readers
        }
        gone = self.removed | self.removed_parameters
        for name in network.reactions:
            if name in gone and any(
                owner not in gone for _, owner in network.readers.get(name, ())
            ):
                self.rules[name] = layout.mean(network.definitions[name])
        for reservoir in (each for group in layout.groups for each in group.reservoirs):
            reservoir.finish()
        try:
            in_order({**network.rules, **layout.sheet.definitions, **self.rules})
        except MalformedModelError as error:
            raise RegulatorError("its law and another regulator's would read each other") from error

    def _in_totals(self, changes: Counts) -> Counts:
        counted = self.layout.counted
        return {total_of(n).value if n in counted else n: count for n, count in changes.items()}

    def _make_safe(self) -> None:
        """Keep each new propensity from being negative, and from taking a count below zero."""
        network = self.network
        species, starts = dict(network.species), dict(network.initial_assignments)
        for name, each in self.totals.items():
            value = number(each.value(network, network.initial_values))
            species[name] = Species(name, species[each.like].compartment, value, is_amount=True)
        kept = {n: r for n, r in network.reactions.items() if n not in self.removed}
        for name, changes in self.changes.items():
            counts = {n: number(count) for n, count in self._in_totals(changes).items()}
            kept[name] = Reaction(name, counts, self.rates[name])
        rules = {n: r for n, r in network.rules.items() if n not in self.removed_parameters}
        reduced = replace(
            network,
            species=species,
            reactions=kept,
            rules=rules | self.layout.sheet.definitions | self.rules,
            initial_assignments={
                name: number(float(network.initial_values[name])) for name in starts
            },
        )
        probes = Probes(reduced)
        for name, rate in self.rates.items():
            if not probes.is_never_negative(rate):
                rate = positive_part(rate)
            self.rates[name] = probes.guarded(rate, self._in_totals(self.changes[name]))[0]

    def _sums(self) -> dict[str, Sum]:
        """Return each total by its provisional id."""
        layout, counts = self.layout, {name: {name: 1.0} for name in self.layout.counted}
        for state, held in layout.holds.items():
            for name, count in held.items():
                counts[name][state] = float(count)
        for regulator in self.nets:
            if regulator.closed and regulator not in layout.built_in:
                counts[regulator.id] = dict.fromkeys(regulator.states, 1.0)
        return {total_of(name).value: Sum("", name, each) for name, each in counts.items()}
