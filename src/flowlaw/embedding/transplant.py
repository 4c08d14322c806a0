"""Rewriting a mechanism's rates in the host's ids and units.

A rate is carried over per volume of its regulator's compartment, as a function of concentrations.
That keeps the enzyme's concentration, however the mechanism wrote its volumes and amounts. A
carrier, whose compartment holds no species of the host, keeps its amount.
"""

from __future__ import annotations

import math
from collections.abc import Sequence
from dataclasses import dataclass, replace
from fractions import Fraction

from flowlaw.algebra import ONE, Expr, number, substitute, symbol, symbols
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

    def __init__(self, matching: Matching, conversion: Conversion, lean: bool = False) -> None:
        """With `lean`, the mechanism's rules are written out in the rates that read them."""
        self._lean = lean
        self.matching, self._own, self._host = matching, matching.mechanism, matching.host
        self._conversion = conversion
        self.ids = Ids(self._host.taken_ids)
        # What each of the mechanism's ids has become.
        self.written: dict[str, Expr] = {}
        self.edit = Edit()
        self.renamed: dict[str, str] = {}
        self.warnings: list[str] = []
        self._compartments: dict[str, str] = {}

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

    def _warn_if_a_variable(self, name: str) -> None:
        """A voltage that the mechanism holds constant is most likely the one that the host moves."""
        host = self._host
        if (name in host.species or name in host.parameters) and not host.is_fixed(symbol(name)):
            self.warnings.append(
                f"{name} changes in the host, but the law keeps the mechanism's own {name}, as "
                f'{self.renamed[name]}; for it to follow the host\'s, give `map="{name}={name}"`'
            )

    def _declare(self, name: str, value: float | None, constant: bool) -> str:
        new = self.fresh(name)
        self.edit.parameters.append(
            NewParameter(new, value, self._own.unit(name), self._own.name_of(name), constant)
        )
        if name in self.renamed and self._own.is_fixed(symbol(name)):
            self._warn_if_a_variable(name)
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
        """The mechanism's own volumes cancel first. Only those that are left, and not 1, come along."""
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
                is_unit = self._own.initial_values[wished(name)] == 1
                is_idle = is_unit and self._own.is_fixed(symbol(wished(name)))
                self.written[name] = ONE if is_idle else self._carried(wished(name))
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
            amount = self._conversion.amount(concentration)
            return Place(home, None, exact(amount), exact(amount / self._conversion.time()))
        return Place(
            home,
            target,
            exact(concentration),
            exact(self._conversion.rate(home, target, concentration)),
        )

    def with_own_compartment(self, place: Place) -> Place:
        """Return a place in a compartment as large as the regulator's own, so that it keeps its amount.

        It is the host's if that has the same id and the same fixed size, and otherwise a new one.
        """
        home, host = symbol(place.home), self._host
        size = self._own.value(home)
        if place.home not in self._compartments:
            if host.is_compartment(home) and host.is_fixed(home) and host.value(home) == size:
                self._compartments[place.home] = place.home
            else:
                self._compartments[place.home] = self.fresh(place.home)
                self.edit.compartments[self._compartments[place.home]] = size
        return replace(place, target=self._compartments[place.home])

    def rate(self, rate: Expr, place: Place) -> Expr:
        """Return one of the mechanism's rates as the host's."""
        rate = self._own.expose(rate, self.written.keys() & self._own.species.keys())
        wanted = needed_definitions(
            rate, self._own.definitions, lambda name: not self._is_matched(name)
        )
        for name, definition in wanted.items():
            if name not in self.written:
                rule = self._in_host(definition)
                if self._lean:
                    self.written[name] = rule
                else:
                    new = self._declare(name, None, constant=False)
                    self.edit.rules[new], self.written[name] = rule, symbol(new)
        if place.target is None:
            return place.rate * self._in_host(rate)
        return symbol(place.target) * place.rate * self._in_host(rate / symbol(place.home))
