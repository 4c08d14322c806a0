"""A law whose own parameters are kinetic constants.

Each constant in turn is solved for one rate constant, which it then replaces. The parameters so stay
independent, the law stays exact, and no fit of them can break a Haldane relation.
"""

from __future__ import annotations

import math
from dataclasses import replace
from fractions import Fraction
from typing import Any

from sympy import QQ
from sympy.polys.fields import field

from flowlaw import limits
from flowlaw.algebra import (
    ONE,
    Expr,
    add,
    call,
    factors,
    number,
    product,
    substitute,
    symbol,
    symbols,
    walk,
)
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.collection import ByLigand, collected
from flowlaw.kinetics.derivation import forms_of
from flowlaw.kinetics.kinetic_form import KineticConstant
from flowlaw.kinetics.polynomials import NoPolynomial, expression, monomial_expr
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law

# What is measured most directly, or fixed by thermodynamics, becomes a parameter first.
_ORDER = ["kcat_forward", "basal_rate", "Keq", "Km", "Kd", "kcat_reverse", "Ki"]
# A solution with more terms than this would make the law unreadable.
_MOST_TERMS = 24


class _Substitution:
    """Rational functions of the rate constants and the new parameters."""

    def __init__(self, bases: list[Expr]) -> None:
        self._bases = bases
        self._field, *generators = field([f"x{i}" for i in range(len(bases))], QQ)
        self._generators = dict(zip(bases, generators, strict=True))
        self.solved: dict[Expr, Any] = {}

    def of(self, expr: Expr) -> Any:
        done = self._generators | self.solved
        for node in walk([expr], known=self._generators):
            coefficient, pairs = factors(node)
            if node.op == "add":
                done[node] = sum((done[arg] for arg in node.args), self._field.zero)
            else:
                done[node] = self._field(QQ(coefficient.numerator, coefficient.denominator))
                for base, power in pairs:
                    done[node] *= done[base] ** power
        return done[expr]

    def _polynomial(self, polynomial: Any) -> Expr:
        scale, parts = polynomial.factor_list()
        sums = [
            (
                add(
                    *(
                        number(Fraction(int(c.numerator), int(c.denominator)))
                        * product(zip(self._bases, powers, strict=True))
                        for powers, c in sorted(part.terms(), key=lambda term: term[1] < 0)
                    )
                ),
                n,
            )
            for part, n in parts
        ]
        return number(Fraction(int(scale.numerator), int(scale.denominator))) * product(sums)

    def expression(self, value: Any) -> Expr:
        return self._polynomial(value.numer) / self._polynomial(value.denom)

    def solve(self, name: Expr, definition: Expr, unknowns: list[Expr]) -> bool:
        """Let `name` replace one of the unknowns, if its definition is of the first degree in one."""
        value = self.of(definition)
        balance, options = value.numer - self._generators[name].numer * value.denom, []
        for unknown in (each for each in unknowns if each not in self.solved):
            variable = self._generators[unknown].numer
            if balance.degree(variable) == 1:
                slope = balance.diff(variable)
                root = self._field(slope * variable - balance) / self._field(slope)
                options.append((len(root.numer) + len(root.denom), unknown, root))
        size, unknown, root = min(
            (o for o in options if o[2]), key=lambda o: o[0], default=(0, ONE, None)
        )
        if root is None or size > _MOST_TERMS:
            return False
        earlier = {each: self.expression(known) for each, known in self.solved.items()}
        self.solved = {unknown: root}
        self.solved |= {each: self.of(known) for each, known in earlier.items()}
        return True


def _leaves(expressions: list[Expr]) -> list[Expr]:
    """The nodes that are neither sums nor products, and are in no other such node."""
    found, pending = dict[Expr, None](), list(reversed(expressions))
    while pending:
        node = pending.pop()
        if node.op in ("add", "mul"):
            pending.extend(reversed(node.args))
        elif node.op != "num":
            found[node] = None
    return list(found)


def _is_replaceable(network: Network, base: Expr, others: list[Expr]) -> bool:
    """A rate constant that the model works out from others must go on following them."""
    parameter = network.parameters.get(base.value) if base.op == "sym" else None
    is_plain = parameter is not None and parameter.role in ("global", "local")
    inside = symbols(*(other for other in others if other.op != "sym"))
    return is_plain and base.value not in network.initial_assignments and base.value not in inside


def _rewritten(network: Network, law: Law) -> Law:
    terms, root = collected(network, law), law.regulator.id
    constants: list[KineticConstant] = [
        c for form in forms_of(network, law, terms) for c in form.constants
    ]
    constants.sort(key=lambda c: _ORDER.index(c.kind) if c.kind in _ORDER else len(_ORDER))
    sides = [*terms.weights.values(), *(numerator for _, numerator in terms.fluxes)]
    leaves = _leaves([expression(c) for side in sides for c in side.values()])
    unknowns = [base for base in leaves if _is_replaceable(network, base, leaves)]
    if len(unknowns) > limits.REPLACED_CONSTANTS:
        raise NoPolynomial(f"it has over {limits.REPLACED_CONSTANTS} of them")
    # One that is a rate constant already keeps the user's own id.
    unknowns = [base for base in unknowns if all(c.expression is not base for c in constants)]
    scope = law.regulator.states[1]
    names = {
        symbol(provisional(f"{root}_{c.name}", f"{scope} kinetic {i}")): c
        for i, c in enumerate(constants)
    }
    algebra, pending, taken = _Substitution([*names, *leaves]), list(names), []
    while solved := next(
        (n for n in pending if algebra.solve(n, names[n].expression, unknowns)), None
    ):
        pending.remove(solved)
        taken.append(solved)
    unit = min(terms.denominator, key=lambda monomial: (len(monomial), sorted(map(repr, monomial))))
    scale = algebra.of(expression(terms.denominator[unit]))

    def written(side: ByLigand) -> Expr:
        ordered = sorted(side, key=lambda monomial: (len(monomial), sorted(map(repr, monomial))))
        return add(
            *(
                algebra.expression(algebra.of(expression(side[m])) / scale) * monomial_expr(m)
                for m in ordered
            )
        )

    weights = {state: written(weight) for state, weight in terms.weights.items()}
    fluxes = tuple(replace(flux, rate=written(numerator)) for flux, numerator in terms.fluxes)
    denominator = written(terms.denominator) if law.regulator.closed else weights[root]
    if unit and law.regulator.closed:
        guard = call("iszero", denominator)
        denominator, weights[root] = denominator + guard, weights[root] + guard
    read = set(symbols(*weights.values(), *(flux.rate for flux in fluxes)))
    # What cancels from the law shows in no rate, so it can stay as it is now.
    idle = {
        b.value: number(network.value(b))
        for b in unknowns
        if b not in algebra.solved and b.value not in read
    }
    replacements = {
        b.value: substitute(algebra.expression(value), idle) for b, value in algebra.solved.items()
    }
    parameters = {
        name.value: NewParameter(
            name.value,
            None if math.isnan(names[name].value) else names[name].value,
            names[name].declared_unit,
        )
        for name in taken
    }
    return replace(
        law,
        weights=weights,
        denominator=denominator,
        fluxes=fluxes,
        constants={},
        parameters=parameters,
        replacements=idle | replacements,
    )


def in_kinetic_constants(network: Network, law: Law) -> Law:
    """Return the law with kinetic constants for parameters; or as it is, with a caveat that says why."""
    try:
        return law if law.regulator.is_dimer else _rewritten(network, law)
    except NoPolynomial as error:
        caveat = f"the law of {law.regulator.id} stays in its rate constants, since {error}"
        return replace(law, caveats=(*law.caveats, caveat))
