"""Keeping written laws finite when a user sets a rate constant to zero.

A law divides by off-rates, and by constants such as K = koff/kon. Each rate constant that could so
bring a zero below the line is written as k + ε, in every quotient that reads it. The laws are then
those of a mechanism in which that step is very slow. Beside k, the ε is lost in rounding.
"""

from __future__ import annotations

import math
from collections import Counter
from collections.abc import Iterator
from fractions import Fraction

from flowlaw.algebra import Expr, add, factors, is_negated, number, summands, symbol, symbols, walk
from flowlaw.algebra.definitions import in_order
from flowlaw.algebra.expr import rebuild
from flowlaw.edits.edit import Edit
from flowlaw.network.network import Network

# Small enough for any fit of a constant, and large enough that its 12th power is still a float.
_FLOOR_EXPONENT = -24
# A constant below 10 to this power gets a floor that is smaller in proportion.
_ORDINARY_EXPONENT = -4
# Added to a denominator that is zero when all ligands are. Its square is still a float.
GUARD = number(1e-100)

# The parameters that, if above zero, keep a node so at any concentrations. None if none do.
_Needs = frozenset[str] | None


def _floor(value: float) -> Expr:
    exponent = math.floor(math.log10(value)) if 0 < value < math.inf else 0
    return number(Fraction(10) ** (_FLOOR_EXPONENT + min(0, exponent - _ORDINARY_EXPONENT)))


def _divisors(node: Expr) -> list[Expr]:
    return [base for base, power in factors(node)[1] if power < 0]


class _Floors:
    def __init__(self, network: Network, edit: Edit) -> None:
        self._network, self._edit = network, edit
        rules = (edit.rules[name] for name in in_order(edit.rules))
        self.nodes = list(walk([*rules, *edit.formulas]))
        self._values = self._constants()
        self._uses = Counter(a.value for node in self.nodes for a in node.args if a.op == "sym")
        self._needs: dict[Expr, _Needs] = {}
        self._floored: set[str] = set()

    def _constants(self) -> dict[str, float]:
        """Return the value of each constant that is read, and that is no total."""
        network, edit = self._network, self._edit
        values = {
            name: float(network.initial_values[name])
            for name in symbols(*self.nodes)
            if name in network.parameters and network.is_constant(symbol(name))
        }
        values |= {p.id: p.value or 0.0 for p in edit.parameters if p.constant}
        totals = {name for each in edit.map.sums for name in (each.id, each.amount_id)}
        return {name: value for name, value in values.items() if name not in totals}

    def _of_symbol(self, name: str) -> _Needs:
        if name in self._edit.rules:
            return self._needs[self._edit.rules[name]]
        if name in self._edit.never_zero or self._network.is_compartment(symbol(name)):
            return frozenset()
        return None if self._values.get(name, -1) < 0 else frozenset([name])

    def _of_sum(self, terms: list[frozenset[str]]) -> _Needs:
        # For the sake of short formulas, a lean law is only safe from one zero at a time.
        if self._edit.lean and terms:
            return frozenset.intersection(*terms)
        return min(terms, key=lambda t: sum(self._uses[n] for n in t - self._floored), default=None)

    def _of(self, node: Expr) -> _Needs:
        inner = [self._needs[arg] for arg in node.args]
        known = [each for each in inner if each is not None]
        if node.op == "sym":
            return self._of_symbol(node.value)
        if is_negated(node) or not node:
            return None
        if node.op == "add":
            return None if any(map(is_negated, node.args)) else self._of_sum(known)
        if node.op in ("mul", "num") and len(known) == len(inner):
            above = (self._needs[base] or () for base, power in factors(node)[1] if power > 0)
            return frozenset[str]().union(*above)
        return inner[0] if node.op == "power" else frozenset() if node.op == "exp" else None

    def _may_be_infinite(self) -> set[Expr]:
        """Return the definitions of constants that are only divided by, as the K of S/K is."""
        named = {self._edit.rules[n]: n for n in self._edit.constants if n in self._edit.rules}
        multiplied = {
            base.value
            for node in self.nodes
            if node.op == "mul"
            for factor, power in factors(node)[1]
            if power > 0
            for base in summands(factor)
        }
        inner = {arg for node in self.nodes for arg in node.args}
        return {x for x, name in named.items() if name not in multiplied and x not in inner}

    def _all_divisors(self) -> Iterator[Expr]:
        harmless = self._may_be_infinite()
        for node in self.nodes:
            below = _divisors(node)
            # With more below the line than an on-rate, it could cancel against a zero above.
            if node not in harmless or sum(not self._network.is_compartment(b) for b in below) > 1:
                yield from below

    def found(self) -> dict[Expr, Expr]:
        """Return k + ε for each parameter that must not be read as zero."""
        divisors = list(self._all_divisors())
        # Plain divisors first, since a sum needs no floor of its own where one of its terms has one.
        for is_sum in (False, True):
            for node in self.nodes:
                self._needs[node] = self._of(node)
            for divisor in divisors:
                if (divisor.op == "add" or divisor.value in self._edit.rules) == is_sum:
                    self._floored |= self._needs[divisor] or set()
        return {symbol(name): symbol(name) + _floor(self._values[name]) for name in self._floored}


def with_floors(network: Network, edit: Edit) -> Edit:
    """Return the edit with formulas that stay finite where rate constants are zero."""
    floors = _Floors(network, edit)
    raised = floors.found()
    if not raised:
        return edit
    # Each node with floors throughout, and with floors only in the quotients within it.
    inside: dict[Expr, Expr] = {}
    outside: dict[Expr, Expr] = {}
    definitions = {edit.rules[name] for name in edit.constants if name in edit.rules}
    for node in floors.nodes:
        new = raised.get(node) or rebuild(node, tuple(inside[arg] for arg in node.args))
        if node.op == "add" and not raised.keys().isdisjoint(node.args):
            new = add(*sorted(summands(new), key=lambda term: term.op == "num"))
        inside[node] = new
        is_quotient = any(not network.is_compartment(base) for base in _divisors(node))
        is_whole = is_quotient or node in definitions
        outside[node] = new if is_whole else rebuild(node, tuple(outside[a] for a in node.args))
    return edit.with_formulas(outside)
