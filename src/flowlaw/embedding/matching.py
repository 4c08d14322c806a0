"""Which of the host's ids stands for each of the mechanism's, and whether they fit."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from flowlaw.edits.record import Reduced
from flowlaw.errors import EmbedError
from flowlaw.network.elements import Reaction, Species
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.network.units import Unit


def per_volume(network: Network, unit: Unit | None, compartment: str) -> Unit | None:
    size = network.unit(compartment)
    return unit * size**-1 if unit and size else None


def _concentration_unit(network: Network, species: Species) -> Unit | None:
    return (
        per_volume(network, species.unit, species.compartment)
        if species.is_amount
        else species.unit
    )


def require_same_unit(what: str, own: Unit | None, hosts: Unit | None) -> None:
    """An undeclared unit fits any."""
    if own and hosts and not own.matches(hosts):
        raise EmbedError(f"the units of {what} differ: {own} in the mechanism, {hosts} in the host")


class Matching:
    """`ids` leads from the mechanism's ids to the host's. A regulator's total goes by its own id."""

    def __init__(
        self,
        mechanism: Network,
        records: Sequence[Reduced],
        host: Network,
        given: Mapping[str, str],
    ) -> None:
        self.mechanism, self.host = mechanism, host
        totals = {record.id: record.total for record in records if record.total}
        states = {state for record in records for state in record.eliminated}
        self.ids = {
            name: name for name in mechanism.species if name in host.species and name not in states
        }
        self.roots = {total: root for root, total in totals.items()}
        for own, theirs in given.items():
            name = totals.get(own, own)
            if name in states:
                raise EmbedError(
                    f"{own} is a complex, which the law leaves out, so it cannot be mapped"
                )
            if name not in mechanism.species and name not in mechanism.parameters:
                raise EmbedError(f"the mechanism has no species or parameter {own} to map")
            if theirs not in host.species and theirs not in host.parameters:
                raise EmbedError(f"the host has no species or parameter {theirs} to map {own} to")
            self.ids[name] = theirs

    def species_behind(self, name: str) -> Species | None:
        """The mechanism's species whose concentration or amount this id is."""
        return self.mechanism.species.get(self.roots.get(name, name))

    def check_units(self, name: str) -> None:
        own, theirs = self.species_behind(name), self.host.species.get(self.ids[name])
        if own and theirs:
            require_same_unit(
                name,
                _concentration_unit(self.mechanism, own),
                _concentration_unit(self.host, theirs),
            )
        else:
            require_same_unit(name, self.mechanism.unit(name), self.host.unit(self.ids[name]))

    def compartment(self, own: str, groups: Sequence[Sequence[str]]) -> str | None:
        """The host's compartment for `own`, by the first of the groups that has matched species in it."""
        if own in self.ids:
            return self.ids[own]
        for group in groups:
            inside = [n for n in group if (s := self.species_behind(n)) and s.compartment == own]
            homes = {
                self.host.species[self.ids[n]].compartment: n
                for n in inside
                if self.ids.get(n) in self.host.species
            }
            if len(homes) > 1:
                apart = " and ".join(f"{self.ids[name]} in {home}" for home, name in homes.items())
                raise EmbedError(
                    f"the mechanism has one compartment, {own}, where the "
                    f"host has {apart}; choose with --map {own}=…"
                )
            if homes:
                return next(iter(homes))
        return None

    def direction(self, own: Reaction, theirs: Reaction) -> int:
        """1 if both reactions make the same change, -1 if opposite ones, and otherwise 0."""

        def amounts(network: Network, reaction: Reaction) -> dict[str, float]:
            return {
                n: network.value(count * network.species[n].conversion)
                for n, count in reaction.changes.items()
            }

        ours: dict[str, float] = {}
        for name, amount in amounts(self.mechanism, own).items():
            # What the mechanism holds constant, the host's reaction need not name.
            if self.ids.get(name) in theirs.changes or not self.mechanism.species[name].boundary:
                key = self.ids.get(name, f"({name})")
                ours[key] = ours.get(key, 0) + amount
        hosts = amounts(self.host, theirs)
        for sign in (1, -1):
            if ours.keys() == hosts.keys() and all(
                math.isclose(sign * ours[n], hosts[n]) for n in ours
            ):
                return sign
        return 0

    def mismatch(self, laws: Sequence[Reaction], theirs: Reaction) -> EmbedError:
        offered = "; ".join(equation(self.mechanism, law.changes) for law in laws) or "none"
        unmatched = self.mechanism.species_among(
            n for law in laws for n in law.changes if n not in self.ids
        )
        hint = (
            f". The host has no {', '.join(unmatched)}: match species with --map {unmatched[0]}=…"
            if unmatched
            else ""
        )
        return EmbedError(
            f"the stoichiometry of the host's reaction {theirs.id} ({equation(self.host, theirs.changes)}) "
            f"is that of no net reaction of the mechanism ({offered}){hint}"
        )
