"""A law whose own parameters are kinetic constants.

Each constant in turn is solved for one rate constant, which it then replaces. The parameters so stay
independent, the law stays exact, and no fit of them can break a Haldane relation.

A set of them is only taken if the law has no subtraction in it, so that any positive values are
safe, and if it leaves no rate constant that would now act otherwise than in the full model.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable
from dataclasses import dataclass, replace

from flowlaw import limits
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
    written_size,
)
from flowlaw.algebra.polynomial import NoPolynomial, bases_of
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.floors import GUARD
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.collection import Terms, collected, in_rate_constants
from flowlaw.kinetics.derivation import forms_of
from flowlaw.kinetics.monomials import UNIT, monomial_expr, simplest_first
from flowlaw.kinetics.named_constants import is_binding_polynomial
from flowlaw.kinetics.shared_names import precedence
from flowlaw.kinetics.substitution import Substitution
from flowlaw.network.network import Network
from flowlaw.network.units import unit_of
from flowlaw.phrases import some_of
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.site_structure import Factoring

# In nodes. Solving a longer one for a rate constant takes seconds, and the result is of no use.
_LONGEST_DEFINITION = 150
_NOT_SAFE = "some positive values of its kinetic constants belong to no mechanism"


def _bare(network: Network, expr: Expr) -> Expr:
    """Return the expression without the compartments that are factors of it."""
    return expr / product(pair for pair in factors(expr)[1] if network.is_compartment(pair[0]))


class _Scheme:
    """The constants that could become a law's parameters, and how the law reads in them."""

    def __init__(self, network: Network, law: Law) -> None:
        self.network, self.law = network, law
        # By provisional id, the best first.
        self.candidates: dict[str, NewParameter] = {}
        self.dimensions: dict[str, str] = {}
        # What decides the rates, in rate constants.
        self.coefficients: list[Expr] = []
        # All that `rewritten` reads.
        self.bases: list[Expr] = []
        # The rate constants that are kinetic constants too, as a kcat often is.
        self.own: set[str] = set()

    def rewritten(self, algebra: Substitution, dead: Collection[str]) -> Law:
        """Return the law in what was solved. `dead` are the rate constants that it must not read."""
        raise NotImplementedError

    def at_file_values(self, expr: Expr, names: Iterable[str]) -> Expr:
        values = self.network.initial_values
        result = substitute(expr, {name: number(float(values[name])) for name in names})
        return result if symbols(result) else number(self.network.value(result))


class _Classical(_Scheme):
    """Cleland's constants, or a promoter's."""

    def __init__(self, network: Network, law: Law) -> None:
        super().__init__(network, law)
        terms, scope = collected(network, law), law.regulator.states[1]
        constants = [c for form in forms_of(network, law, terms) for c in form.constants]
        has_sites = law.factoring is not None and is_binding_polynomial(law)
        if has_sites and any(each.kind == "coefficient" for each in constants):
            raise NoPolynomial("its sites have constants of their own")
        for position, each in enumerate(sorted(constants, key=precedence)):
            name = provisional(f"{law.regulator.id}_{each.name}", f"{scope} kinetic {position}")
            value = None if math.isnan(each.value) else each.value
            self.candidates[name] = NewParameter(
                name, value, each.declared_unit, definition=each.expression
            )
            self.dimensions[name] = each.unit
        self.own = {x.value for c in constants if (x := _bare(network, c.expression)).op == "sym"}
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


class _OfSites(_Scheme):
    """The constants that were named as the law was derived. Its form then stays as it is."""

    def __init__(self, network: Network, law: Law) -> None:
        super().__init__(network, law)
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


@dataclass(frozen=True)
class Reparameterised:
    law: Law
    # The rate constants that its parameters stand for, and which so no longer act through them.
    absorbed: frozenset[str] = frozenset()
    # Why some or all of the rate constants stay; empty if there is nothing to say.
    why_not: str = ""


class _Solver:
    def __init__(self, scheme: _Scheme, live: Collection[str], is_alone: bool) -> None:
        self._scheme, self._is_alone = scheme, is_alone
        network = self._network = scheme.network
        inside = symbols(*(base for base in scheme.bases if base.op != "sym"))
        self._volumes = [base.value for base in scheme.bases if network.is_compartment(base)]
        self._free = [
            base.value
            for base in scheme.bases
            if base.op == "sym"
            and self._is_plain(base.value)
            and base.value not in (*live, *inside)
        ]
        if len(set(self._free) - scheme.own) > limits.REPLACED_CONSTANTS:
            raise NoPolynomial(f"it has over {limits.REPLACED_CONSTANTS} of them")

    def _is_plain(self, name: str) -> bool:
        """A rate constant that the model works out from others must go on following them."""
        parameter = self._network.parameters.get(name)
        is_given = parameter is not None and parameter.role in ("global", "local")
        return is_given and name not in self._network.initial_assignments

    def _definition(self, name: str) -> Expr:
        """A parameter is its constant at the file's volumes, which so stay in the law."""
        definition = self._scheme.candidates[name].definition
        assert definition is not None
        sizes = {each: number(float(self._network.initial_values[each])) for each in self._volumes}
        return substitute(definition, sizes)

    def _solved(self, names: list[str]) -> tuple[Substitution, list[str]]:
        algebra = Substitution([*map(symbol, names), *self._scheme.bases])
        unknowns = [symbol(name) for name in self._free if name not in self._scheme.own]
        pending, taken = list(names), []
        while name := next(
            (n for n in pending if algebra.solve(symbol(n), self._definition(n), unknowns)), None
        ):
            pending.remove(name)
            taken.append(name)
        return algebra, taken

    def _replacements(self, algebra: Substitution, law: Law) -> dict[str, Expr]:
        """Return terms for the rate constants that are gone. Only the pace of uptake reads them."""
        scheme, read = self._scheme, set(symbols(*law.formulas))
        idle = [name for name in self._free if name not in read]
        terms = {}
        for name in idle:
            is_safe = algebra.keeps_its_sign(symbol(name))
            terms[name] = algebra.applied(symbol(name)) if is_safe else symbol(name)
        return {name: scheme.at_file_values(term, idle) for name, term in terms.items()}

    def solve(self) -> Reparameterised:
        scheme, why_not = self._scheme, ""
        definitions = {name: p.definition for name, p in scheme.candidates.items() if p.definition}
        composite = [n for n, x in definitions.items() if _bare(self._network, x).args]
        if any(written_size(definitions[name]) > _LONGEST_DEFINITION for name in composite):
            raise NoPolynomial("its kinetic constants are too long to solve for them")
        if not all(0 < self._network.value(definitions[name]) < math.inf for name in composite):
            raise NoPolynomial("some of its kinetic constants are zero or infinite")
        needed = symbols(*map(self._definition, composite))
        if bound := [name for name in needed if name not in self._free and not self._is_alone]:
            why_not = f"{some_of(bound)} must act elsewhere in the model too"
        names = [n for n in composite if set(bound).isdisjoint(symbols(self._definition(n)))]
        while True:
            algebra, taken = self._solved(names)
            absorbed = set(symbols(*map(self._definition, taken))) - scheme.own
            left = absorbed.intersection(symbols(*map(algebra.applied, scheme.coefficients)))
            is_safe = all(map(algebra.keeps_its_sign, scheme.coefficients))
            if self._is_alone or (is_safe and not left):
                break
            why_not = why_not or ("they do not decide all of its terms" if is_safe else _NOT_SAFE)
            suspects = [n for n in taken if left.intersection(symbols(self._definition(n)))]
            names = [name for name in names if name not in (suspects or taken)]
        if not taken:
            return Reparameterised(scheme.law, why_not=why_not)
        law = scheme.rewritten(algebra, () if self._is_alone else absorbed)
        if not is_safe:
            law = replace(
                law, caveats=(*law.caveats, f"in the law of {law.regulator.id}, {_NOT_SAFE}")
            )
        law = replace(
            law,
            constants={},
            parameters={name: scheme.candidates[name] for name in taken},
            dimensions=scheme.dimensions,
            replacements=self._replacements(algebra, law),
            source=scheme.law,
        )
        return Reparameterised(law, frozenset(absorbed), why_not)


def reparameterised(
    network: Network, law: Law, live: Collection[str], is_alone: bool
) -> Reparameterised:
    """Return the law with kinetic constants for parameters, as far as that is safe.

    `live` are the rate constants that must go on acting as they did. A law that `is_alone` is a
    function outside any model: it has no states to keep positive, and is only warned of.
    """
    why_not = ""
    has_sites = law.factoring is not None and is_binding_polynomial(law)
    if has_sites and not law.constants:
        return Reparameterised(law)
    for scheme in (_OfSites,) if law.regulator.is_dimer else (_Classical, _OfSites):
        try:
            if scheme is _OfSites and not is_binding_polynomial(law):
                break
            result = _Solver(scheme(network, law), live, is_alone).solve()
        except NoPolynomial as error:
            why_not = why_not or str(error)
            continue
        if result.law is not law or not (has_sites and result.why_not):
            return result
        why_not = result.why_not
    return Reparameterised(law, why_not=why_not)
