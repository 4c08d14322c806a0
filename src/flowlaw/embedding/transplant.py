"""Rewriting a mechanism's laws in the host's ids.

A law is carried over per volume of its regulator's compartment, as a function of concentrations.
That keeps the enzyme's concentration, however the mechanism wrote its volumes and amounts.
"""

from __future__ import annotations

from collections.abc import Sequence

from flowlaw.algebra import Expr, substitute, symbol, symbols
from flowlaw.algebra.definitions import needed_definitions
from flowlaw.edits.edit import Edit, NewParameter
from flowlaw.edits.ids import Ids
from flowlaw.edits.record import Reduced
from flowlaw.embedding.matching import Matching, per_volume, require_same_unit
from flowlaw.errors import EmbedError
from flowlaw.network.elements import Reaction


class Transplant:
    """Collects, in `edit`, the parameters and rules that the laws need in the host."""

    def __init__(self, matching: Matching) -> None:
        self._matching, self._own, self._host = matching, matching.mechanism, matching.host
        self._ids = Ids(self._host.taken_ids)
        self._written: dict[str, Expr] = {}
        self.edit = Edit()
        self.renamed: dict[str, str] = {}
        self.warnings: list[str] = []
        require_same_unit("time", self._own.time_unit, self._host.time_unit)

    def _is_matched(self, name: str) -> bool:
        return name in self._matching.ids and not self._own.is_compartment(symbol(name))

    def _matched(self, name: str) -> Expr:
        self._matching.check_units(name)
        own, target = self._matching.species_behind(name), self._matching.ids[name]
        theirs = self._host.species.get(target)
        if own is None or theirs is None:
            return symbol(target)
        return theirs.amount / symbol(theirs.compartment)

    def _declare(self, name: str, value: float | None) -> str:
        wish = name.replace(".", "_")
        new = self._ids.fresh(wish)
        if new != wish:
            self.renamed[name] = new
        self.edit.parameters.append(
            NewParameter(new, value, self._own.unit(name), constant=value is not None)
        )
        return new

    def _carried(self, name: str) -> Expr:
        """A value that the host lacks comes along as a constant."""
        own, value = self._own, float(self._own.initial_values[name])
        if name in own.species and (own.is_free(name) or name in own.moving):
            raise EmbedError(
                f"the law reads {name}, which the host does not have; match it with --map {name}=…"
            )
        if name in own.moving:
            raise EmbedError(
                f"the law reads {name}, which changes in time in the mechanism; match it with --map {name}=…"
            )
        if name in own.species:
            self.warnings.append(
                f"the host has no {name}, so it is a constant there, at the mechanism's {value:g}"
            )
        return symbol(self._declare(name, value))

    def _in_concentrations(self, expr: Expr) -> Expr:
        """A matched amount becomes its concentration times the mechanism's own volume."""
        amounts = {
            name: symbol(name) * symbol(species.compartment)
            for name in symbols(expr)
            if self._matching.ids.get(name) in self._host.species
            and (species := self._matching.species_behind(name))
            and species.is_amount
        }
        return substitute(expr, amounts)

    def _in_host(self, expr: Expr) -> Expr:
        for name in symbols(expr):
            if name not in self._written:
                self._written[name] = (
                    self._matched(name) if self._is_matched(name) else self._carried(name)
                )
        return substitute(expr, self._written)

    def _volume(self, home: str, groups: Sequence[Sequence[str]]) -> Expr:
        target = self._matching.compartment(home, groups)
        if target is None:
            self.warnings.append(
                f"no matched species is in the mechanism's compartment {home}, so the enzyme keeps its amount"
            )
            return self._in_host(symbol(home))
        require_same_unit(
            "reaction rates per volume",
            per_volume(self._own, self._own.extent_unit, home),
            per_volume(self._host, self._host.extent_unit, target),
        )
        return symbol(target)

    def rate(self, law: Reaction, record: Reduced) -> Expr:
        assert law.rate is not None
        if record.total is None:
            raise EmbedError(
                f"{record.id} is not conserved in the mechanism, so its law reads the free form, and would "
                f"not saturate in the host; leave out what makes or removes {record.id}, and map its total "
                f"with --map {record.id}=…"
            )
        if record.id not in self._own.species:
            raise EmbedError(
                f"the mechanism was reduced with --drop-states, which loses the compartment of {record.id}"
            )
        home = self._own.species[record.id].compartment
        definitions = needed_definitions(
            law.rate, self._own.definitions, lambda n: not self._is_matched(n)
        )
        for name, definition in definitions.items():
            if name not in self._written:
                rule = self._in_host(self._in_concentrations(definition))
                new = self._declare(name, None)
                self.edit.rules[new], self._written[name] = rule, symbol(new)
        used = [name for name, count in law.changes.items() if self._own.value(count) < 0]
        volume = self._volume(
            home,
            [used, list(law.changes), [record.total], symbols(law.rate, *definitions.values())],
        )
        return volume * self._in_host(self._in_concentrations(law.rate) / symbol(home))
