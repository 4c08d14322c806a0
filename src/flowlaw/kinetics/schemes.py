"""The sets of kinetic constants that a law could take as its parameters."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from flowlaw.algebra import (
    Expr,
    add,
    call,
    factors,
    number,
    product,
    substitute,
    symbol,
    symbols,
)
from flowlaw.algebra.polynomial import NoPolynomial, bases_of
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.floors import GUARD
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.collection import Terms, collected, in_rate_constants
from flowlaw.kinetics.derivation import forms_of
from flowlaw.kinetics.monomials import UNIT, monomial_expr, simplest_first
from flowlaw.kinetics.named_constants import is_binding_polynomial
from flowlaw.kinetics.shared_names import precedence, value_key
from flowlaw.kinetics.substitution import Substitution
from flowlaw.network.network import Network
from flowlaw.network.units import unit_of
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.site_structure import Factoring


@dataclass(frozen=True)
class Purpose:
    # A function outside any model has no states to keep positive, and is only warned of.
    is_alone: bool = False
    # Whether a kcat that is a rate constant over a volume keeps the rate constant's id.
    is_lean: bool = False


class Scheme:
    """The constants that could become a law's parameters, and how the law reads in them."""

    def __init__(self, network: Network, law: Law, purpose: Purpose) -> None:
        self.network, self.law, self.purpose = network, law, purpose
        # By provisional id, the best first.
        self.candidates: dict[str, NewParameter] = {}
        self.dimensions: dict[str, str] = {}
        # What decides the rates, in rate constants.
        self.coefficients: list[Expr] = []
        # All that `rewritten` reads.
        self.bases: list[Expr] = []
        # The rate constants that are kinetic constants too, as a kcat often is.
        self.own: set[str] = set()
        # Other provisional ids for some candidates, once `rewritten` has decided on them.
        self.renamed: dict[str, str] = {}

    def bare(self, expr: Expr) -> Expr:
        """Return a constant as it is compared with the model's own."""
        sizes = (pair for pair in factors(expr)[1] if self.network.is_compartment(pair[0]))
        return expr / product(sizes) if self.purpose.is_lean else expr

    def rewritten(self, algebra: Substitution, dead: Collection[str]) -> Law:
        """Return the law in what was solved. `dead` are the rate constants that it must not read."""
        raise NotImplementedError

    def at_file_values(self, expr: Expr, names: Iterable[str]) -> Expr:
        values = self.network.initial_values
        result = substitute(expr, {name: number(float(values[name])) for name in names})
        return result if symbols(result) else number(self.network.value(result))


class Classical(Scheme):
    """Cleland's constants, or a promoter's."""

    def __init__(self, network: Network, law: Law, purpose: Purpose) -> None:
        super().__init__(network, law, purpose)
        terms, scope = collected(network, law), law.regulator.states[1]
        subjects = [(c, f.subject) for f in forms_of(network, law, terms) for c in f.constants]
        subjects.sort(key=lambda pair: precedence(pair[0]))
        constants = [constant for constant, _ in subjects]
        self._telling: dict[str, str] = {}
        has_sites = law.factoring is not None and is_binding_polynomial(law)
        if has_sites and any(each.kind == "coefficient" for each in constants):
            raise NoPolynomial("its sites have constants of their own")
        for position, (each, subject) in enumerate(subjects):
            wish, place = f"{law.regulator.id}_{each.name}", f"{scope} kinetic {position}"
            name = provisional(wish, place)
            if len({value_key(c.expression) for c in constants if c.name == each.name}) > 1:
                self._telling[name] = provisional("_".join([wish, *subject]), place)
            value = None if math.isnan(each.value) else each.value
            self.candidates[name] = NewParameter(
                name, value, each.declared_unit, definition=each.expression
            )
            self.dimensions[name] = each.unit
        self.own = {x.value for c in constants if (x := self.bare(c.expression)).op == "sym"}
        below = terms.denominator()
        above = [terms.numerator([(1, flux)]) for flux in law.fluxes]
        self._unit = min(below, key=simplest_first)
        # With several substrates, Cleland's constants go with the term that has them all.
        first = min(above[0], key=simplest_first, default=UNIT) if len(above) == 1 else UNIT
        if first in below and len(first) > 1 and law.regulator.kind == "enzyme":
            self._unit = first

        def scaled(side: Terms) -> Terms:
            return {m: side[m] / below[self._unit] for m in sorted(side, key=simplest_first)}

        self._below = scaled(below)
        self._above = [scaled(side) for side in above]
        self._states = {state: scaled(terms.weight(state)) for state in law.weights}
        self.coefficients = [c for side in (self._below, *self._above) for c in side.values()]
        held = [c for side in self._states.values() for c in side.values()]
        self.bases = bases_of([*held, *self.coefficients])

    def _weights(self, algebra: Substitution, dead: Collection[str]) -> dict[str, Expr]:
        """The rates fix each term of the denominator, but not how the states share it.

        Where that takes more than the parameters, the shares stay as they are at the file's values.
        """
        parts: dict[str, list[Expr]] = {state: [] for state in self._states}
        for monomial, total in self._below.items():
            given = {s: side[monomial] for s, side in self._states.items() if monomial in side}
            written = {state: algebra.applied(each) for state, each in given.items()}
            reads_dead = not set(dead).isdisjoint(symbols(*written.values()))
            if dead and (reads_dead or not all(map(algebra.keeps_its_sign, given.values()))):
                if any(each.stand_in for each in self.network.parameters.values()):
                    raise NoPolynomial("they have no values yet")
                # Earlier releases numbered like constants as the states read them. These read none.
                self.renamed = self._telling
                whole = algebra.applied(total)
                written = {
                    s: self.at_file_values(c / total, dead) * whole for s, c in given.items()
                }
            for state, coefficient in written.items():
                parts[state].append(coefficient * monomial_expr(monomial))
        return {state: add(*terms) for state, terms in parts.items()}

    def rewritten(self, algebra: Substitution, dead: Collection[str]) -> Law:
        def written(side: Terms) -> Expr:
            return add(*(algebra.applied(c) * monomial_expr(m) for m, c in side.items()))

        law, root, weights = self.law, self.law.regulator.id, self._weights(algebra, dead)
        factoring = None
        if law.factoring and is_binding_polynomial(law):
            factoring = Factoring(law.factoring.ligands, {}, {})
        denominator = written(self._below) if law.regulator.closed else weights[root]
        if UNIT not in self._below and law.regulator.closed:
            guard = call("iszero", denominator)
            denominator, weights[root] = denominator + guard, weights[root] + guard
        elif UNIT not in self._states[root] and not law.regulator.closed:
            denominator = weights[root] = denominator + GUARD
        elif factoring:
            denominator = factoring.applied(denominator)
        fluxes = zip(law.fluxes, map(written, self._above), strict=True)
        return replace(
            law,
            weights=weights,
            denominator=denominator,
            fluxes=tuple(replace(flux, rate=rate) for flux, rate in fluxes),
            factoring=factoring,
        )


class OfSites(Scheme):
    """The constants that were named as the law was derived. Its form then stays as it is."""

    def __init__(self, network: Network, law: Law, purpose: Purpose) -> None:
        super().__init__(network, law, purpose)
        multiples = law.factoring.multiples if law.factoring else {}
        names = [name for name in law.constants if name not in multiples]
        definitions = in_rate_constants(network, law, map(symbol, names))
        has_values = not any(each.stand_in for each in network.parameters.values())
        for name, definition in zip(names, definitions, strict=True):
            value = network.value(definition) if has_values else None
            unit = unit_of(definition, network.unit)
            self.candidates[name] = NewParameter(name, value, unit, definition=definition)
        self.dimensions = law.dimensions
        self._plain = law.substituted(multiples)
        held = self._seen_through(self._plain.weights.values())
        rates = self._seen_through(flux.rate for flux in self._plain.fluxes)
        self.own = set(rates) - set(held)
        self.coefficients = [*definitions, *map(symbol, [*held, *rates])]
        self.bases = bases_of(self.coefficients)

    def _seen_through(self, formulas: Iterable[Expr]) -> list[str]:
        """Return the rate constants that these read beside the named constants."""
        read = [symbol(name) for name in symbols(*formulas) if name not in self.law.constants]
        constants = [each for each in read if self.network.is_constant(each)]
        return symbols(*in_rate_constants(self.network, self.law, constants))

    def rewritten(self, algebra: Substitution, dead: Collection[str]) -> Law:
        values = {
            n: algebra.applied(p.definition) for n, p in self.candidates.items() if p.definition
        }
        read = symbols(*self._plain.formulas)
        for name in (n for n in read if n not in values and self.network.is_constant(symbol(n))):
            (values[name],) = map(
                algebra.applied, in_rate_constants(self.network, self.law, [symbol(name)])
            )
        return self._plain.substituted(values)
