"""Which of the host's ids stands for each of the mechanism's, and whether they fit."""

from __future__ import annotations

import copy
import math
from collections.abc import Mapping, Sequence

from flowlaw.algebra import Expr, symbol
from flowlaw.edits.record import Reduced
from flowlaw.errors import EmbedError
from flowlaw.network.elements import Changes, Reaction, Species
from flowlaw.network.network import Network
from flowlaw.network.steps import equation


def how_to_map(name: str) -> str:
    return f'match it with `map="{name}=…"`'


class Matching:
    """`ids` leads from the mechanism's ids to the host's. A regulator's total goes by its own id."""

    def __init__(
        self,
        mechanism: Network,
        records: Sequence[Reduced],
        host: Network,
        host_records: Sequence[Reduced],
        given: Mapping[str, str],
    ) -> None:
        self.mechanism, self.host = mechanism, host
        totals = {record.id: record.total for record in records if record.total}
        states = {state for record in records for state in record.eliminated}
        self.ids = {
            name: name for name in mechanism.species if name in host.species and name not in states
        }
        self.roots = {total: root for root, total in totals.items()}
        # In a reduced host, reactions change these totals in place of their ligands.
        self._host_totals = {
            name: total for record in host_records for name, total in record.totals.items()
        }
        self._unused: dict[str, str] = {}
        for own, theirs in given.items():
            name = totals.get(own, own)
            if name in states:
                raise EmbedError(
                    f"{own} is a complex, which the law leaves out, so it cannot be mapped"
                )
            if name not in mechanism.species and name not in mechanism.parameters:
                raise EmbedError(f"the mechanism has no species or parameter {own} to map")
            if theirs not in host.species and theirs not in host.parameters:
                total = self._host_totals.get(theirs)
                hint = (
                    f"; a lean reduction left only {total}, so be lean in the last step"
                    if total
                    else ""
                )
                raise EmbedError(
                    f"the host has no species or parameter {theirs} to map {own} to{hint}"
                )
            self.ids[name], self._unused[name] = theirs, f"{own}={theirs}"
        for ligand, total in (pair for record in records for pair in record.totals.items()):
            if ligand in self.ids:
                self.ids[total] = self.ids.pop(ligand)
                self._unused.pop(ligand, None)

    def of_steps(self, mechanism: Network) -> Matching:
        """Return the same matching for the mechanism as it was before it was reduced."""
        result = copy.copy(self)
        result.mechanism = mechanism
        return result

    def use(self, name: str) -> str:
        self._unused.pop(name, None)
        return self.ids[name]

    def changed_id(self, name: str) -> str:
        """Return what the host's reactions change for one of the mechanism's species."""
        return self._host_totals.get(self.use(name), self.ids[name])

    def free_form_of(self, total: str) -> str | None:
        """Return the ligand that an earlier reduction of the host made this the total of."""
        return next((name for name, each in self._host_totals.items() if each == total), None)

    def host_changes(self, reaction: Reaction) -> Changes:
        """Return a reaction's changes, in free ligands wherever those are what was matched."""
        matched = set(self.ids.values())
        ligands = {total: name for name, total in self._host_totals.items() if total not in matched}
        return {ligands.get(name, name): count for name, count in reaction.changes.items()}

    def require_maps_used(self) -> None:
        if self._unused:
            pair = next(iter(self._unused.values()))
            raise EmbedError(
                f"`map` {pair} has no effect, since no embedded law reads or changes {pair.partition('=')[0]}"
            )

    def species_behind(self, name: str) -> Species | None:
        """The mechanism's species whose concentration or amount this id is."""
        return self.mechanism.species.get(self.roots.get(name, name))

    def total_amount(self, total: str) -> Expr:
        return symbol(total) * self.mechanism.species[self.roots[total]].size

    def compartment(self, own: str, groups: Sequence[Sequence[str]]) -> str | None:
        """The host's compartment for `own`, by the first of the groups that has matched species in it."""
        if own in self.ids:
            return self.use(own)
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
                    f"host has {apart}; {how_to_map(own)}"
                )
            if homes:
                return next(iter(homes))
        return None

    def direction(self, own: Reaction, theirs: Reaction, apart_from: str = "") -> int:
        """Return 1 if both reactions make the same change, -1 if opposite ones, and otherwise 0.

        The host's reaction need not name the mechanism's species `apart_from`.
        """

        def amounts(network: Network, changes: Changes) -> dict[str, float]:
            return {
                n: network.value(count * network.species[n].conversion)
                for n, count in changes.items()
            }

        ours, hosts = dict[str, float](), amounts(self.host, self.host_changes(theirs))
        for name, amount in amounts(self.mechanism, own.changes).items():
            # What the mechanism holds constant, the host's reaction need not name.
            is_optional = self.mechanism.species[name].boundary or name == apart_from
            if self.ids.get(name) in hosts or not is_optional:
                key = self.ids.get(name, f"({name})")
                ours[key] = ours.get(key, 0) + amount
        for sign in (1, -1):
            if ours.keys() == hosts.keys() and all(
                math.isclose(sign * ours[n], hosts[n]) for n in ours
            ):
                for name in own.changes:
                    self._unused.pop(name, None)
                return sign
        return 0

    def mismatch(self, laws: Sequence[Reaction], theirs: Reaction) -> EmbedError:
        offered = "; ".join(equation(self.mechanism, law.changes) for law in laws) or "none"
        unmatched = self.mechanism.species_among(
            n for law in laws for n in law.changes if n not in self.ids
        )
        hint = (
            f". The host has no {', '.join(unmatched)}: {how_to_map(unmatched[0])}"
            if unmatched
            else ""
        )
        return EmbedError(
            f"the stoichiometry of the host's reaction {theirs.id} ({equation(self.host, theirs.changes)}) "
            f"is that of no net reaction of the mechanism ({offered}){hint}"
        )
