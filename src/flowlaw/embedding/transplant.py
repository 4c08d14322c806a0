"""Rewriting a mechanism's rates in the host's ids and units.

A rate is carried over per volume of its regulator's compartment, as a function of concentrations.
That keeps the enzyme's concentration, however the mechanism wrote its volumes and amounts.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass
from fractions import Fraction

from flowlaw.algebra import Expr, number, substitute, symbol, symbols
from flowlaw.algebra.definitions import needed_definitions
from flowlaw.edits.edit import Edit, NewParameter
from flowlaw.edits.ids import Ids, provisional, wished
from flowlaw.embedding.conversion import Conversion
from flowlaw.embedding.matching import Matching, how_to_map
from flowlaw.errors import EmbedError


def exact(factor: float) -> Expr:
    """Return a factor such as 1/60 as the fraction that it is."""
    simple = Fraction(factor).limit_denominator(10**6)
    return number(simple if math.isclose(simple, factor, rel_tol=1e-11) else factor)


def own_volume(compartment: str) -> Expr:
    """Return a stand-in for one of the mechanism's compartments, whose id the host may have too."""
    return symbol(provisional(compartment, "of the mechanism"))


@dataclass(frozen=True)
class Place:
    """Where a regulator goes, and the factors for concentrations and rates there."""

    home: str
    # None where no matched species is in its compartment.
    target: str | None
    concentration: Expr
    rate: Expr


class Transplant:
    """Collects, in `edit`, the parameters and rules that the rates need in the host."""

    def __init__(self, matching: Matching, conversion: Conversion) -> None:
        self.matching, self._own, self._host = matching, matching.mechanism, matching.host
        self._conversion = conversion
        self.ids = Ids(self._host.taken_ids)
        # What each of the mechanism's ids has become.
        self.written: dict[str, Expr] = {}
        self.edit = Edit()
        self.renamed: dict[str, str] = {}
        self.warnings: list[str] = []

    def _is_matched(self, name: str) -> bool:
        return name in self.matching.ids and not self._own.is_compartment(symbol(name))

    def _matched(self, name: str) -> Expr:
        own, target = self.matching.species_behind(name), self.matching.use(name)
        theirs = self._host.species.get(target)
        if own is None or theirs is None:
            return symbol(target) / exact(self._conversion.parameter(name, target))
        concentration = (
            theirs.amount
            / symbol(theirs.compartment)
            / exact(self._conversion.concentration(own, theirs))
        )
        return concentration * (own_volume(own.compartment) if own.is_amount else 1)

    def fresh(self, name: str) -> str:
        wish = name.replace(".", "_")
        new = self.ids.fresh(wish)
        if new != wish:
            self.renamed[name] = new
        return new

    def _declare(self, name: str, value: float | None, constant: bool) -> str:
        new = self.fresh(name)
        self.edit.parameters.append(
            NewParameter(new, value, self._own.unit(name), self._own.name_of(name), constant)
        )
        return new

    def _carried(self, name: str) -> Expr:
        """A value that the host lacks comes along as a constant."""
        own, value = self._own, float(self._own.initial_values[name])
        if name in own.species and (own.is_free(name) or name in own.moving):
            raise EmbedError(
                f"the law reads {name}, which the host does not have; {how_to_map(name)}"
            )
        if name in own.moving:
            raise EmbedError(
                f"the law reads {name}, which changes in time in the mechanism; {how_to_map(name)}"
            )
        if name in own.species:
            self.warnings.append(
                f"the host has no {name}, so it is a constant there, at the mechanism's {value:g}"
            )
        return symbol(self._declare(name, None if math.isnan(value) else value, constant=True))

    def _in_host(self, expr: Expr) -> Expr:
        """The mechanism's own volumes cancel first. Only those that are left come along."""
        replacements = {}
        for name in symbols(expr):
            if self._own.is_compartment(symbol(name)):
                replacements[name] = own_volume(name)
            else:
                if name not in self.written:
                    self.written[name] = (
                        self._matched(name) if self._is_matched(name) else self._carried(name)
                    )
                replacements[name] = self.written[name]
        expr = substitute(expr, replacements)
        for name in symbols(expr):
            if name != wished(name) and name not in self.written:
                self.written[name] = self._carried(wished(name))
        return substitute(
            expr, {name: self.written[name] for name in symbols(expr) if name != wished(name)}
        )

    def total_of(self, total: str, place: Place) -> Expr:
        """Return the host's value that a regulator's total is mapped to, as a concentration there."""
        return (
            self._in_host(self.matching.total_amount(total) / symbol(place.home))
            * place.concentration
        )

    def place(self, root: str, groups: Sequence[Sequence[str]]) -> Place:
        """`groups` are ids by which to tell the host's compartment, the most telling first."""
        home = self._own.species[root].compartment
        target = self.matching.compartment(home, groups)
        pairs = [
            (own, self._host.species[self.matching.ids[name]])
            for group in groups
            for name in group
            if (own := self.matching.species_behind(name))
            and self.matching.ids.get(name) in self._host.species
        ]
        concentration = (
            self._conversion.concentration(*pairs[0])
            if pairs
            else self._conversion.concentration_factor or 1.0
        )
        if target is None:
            return Place(
                home, None, exact(concentration), exact(concentration / self._conversion.time())
            )
        return Place(
            home,
            target,
            exact(concentration),
            exact(self._conversion.rate(home, target, concentration)),
        )

    def rate(self, rate: Expr, place: Place) -> Expr:
        """Return one of the mechanism's rates as the host's."""
        rate = self._own.expose(rate, self.written.keys() & self._own.species.keys())
        wanted = needed_definitions(
            rate, self._own.definitions, lambda name: not self._is_matched(name)
        )
        for name, definition in wanted.items():
            if name not in self.written:
                rule = self._in_host(definition)
                new = self._declare(name, None, constant=False)
                self.edit.rules[new], self.written[name] = rule, symbol(new)
        if place.target is None:
            return place.rate * self._in_host(rate)
        return symbol(place.target) * place.rate * self._in_host(rate / symbol(place.home))
