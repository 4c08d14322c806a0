"""A law whose own parameters are kinetic constants.

Each constant in turn is solved for one rate constant, which it then replaces. The parameters so stay
independent, the law stays exact, and no fit of them can break a Haldane relation.

A set of them is only taken if the law has no subtraction in it, so that any positive values are
safe, and if it leaves no rate constant that would now act otherwise than in the full model.
"""

from __future__ import annotations

import math
from collections.abc import Collection
from dataclasses import dataclass, replace

from flowlaw import limits
from flowlaw.algebra import (
    Expr,
    number,
    substitute,
    symbol,
    symbols,
    written_size,
)
from flowlaw.algebra.polynomial import NoPolynomial
from flowlaw.kinetics.named_constants import is_binding_polynomial
from flowlaw.kinetics.schemes import Classical, OfSites, Purpose, Scheme
from flowlaw.kinetics.substitution import Substitution
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.rate_laws.law import Law

# In nodes. Solving a longer one for a rate constant takes seconds, and the result is of no use.
_LONGEST_DEFINITION = 150
_NOT_SAFE = "some positive values of its kinetic constants belong to no mechanism"


@dataclass(frozen=True)
class Reparameterised:
    law: Law
    # The rate constants that its parameters stand for, and which so no longer act through them.
    absorbed: frozenset[str] = frozenset()
    # Why some or all of the rate constants stay; empty if there is nothing to say.
    why_not: str = ""


class _Solver:
    def __init__(self, scheme: Scheme, live: Collection[str]) -> None:
        self._scheme, self._is_alone = scheme, scheme.purpose.is_alone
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
        composite = [n for n, x in definitions.items() if scheme.bare(x).args]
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
        ids = {name: scheme.renamed.get(name, name) for name in taken}
        renaming = {old: symbol(new) for old, new in ids.items()}
        replacements = self._replacements(algebra, law)
        law = replace(
            law.substituted(renaming),
            constants={},
            parameters={new: replace(scheme.candidates[old], id=new) for old, new in ids.items()},
            dimensions={new: scheme.dimensions.get(old, "") for old, new in ids.items()},
            replacements={name: substitute(term, renaming) for name, term in replacements.items()},
            source=scheme.law,
        )
        return Reparameterised(law, frozenset(absorbed), why_not)


def reparameterised(
    network: Network, law: Law, live: Collection[str], purpose: Purpose
) -> Reparameterised:
    """Return the law with kinetic constants for parameters, as far as that is safe.

    `live` are the rate constants that must go on acting as they did.
    """
    why_not = ""
    has_sites = law.factoring is not None and is_binding_polynomial(law)
    if has_sites and not law.constants:
        return Reparameterised(law)
    for scheme in (OfSites,) if law.regulator.is_dimer else (Classical, OfSites):
        try:
            if scheme is OfSites and not is_binding_polynomial(law):
                break
            result = _Solver(scheme(network, law, purpose), live).solve()
        except NoPolynomial as error:
            why_not = why_not or str(error)
            continue
        # A binder has no net reaction, and so no classical constants.
        if result.law is not law or not (purpose.is_lean or (has_sites and result.why_not)):
            return result
        why_not = why_not or result.why_not
    return Reparameterised(law, why_not=why_not)
