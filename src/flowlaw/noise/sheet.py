"""The named formulas behind reduced propensities, and what the solver may assume of them."""

from __future__ import annotations

import math
from collections import ChainMap
from typing import Any

from flowlaw import limits
from flowlaw.algebra import ONE, Expr, evaluate, factors, product, symbol, symbols, walk
from flowlaw.algebra.definitions import expand
from flowlaw.edits.ids import provisional
from flowlaw.markov.diagram import State
from flowlaw.markov.formulas import RateKnowledge
from flowlaw.network.network import Network
from flowlaw.noise.parts import Part

# Tight enough that a propensity which relies on a loop's balance is still right to 1e-9.
_BALANCE_TOLERANCE = 1e-11


def total_of(name: str) -> Expr:
    """Return the symbol of a molecule's total, by its provisional id."""
    return symbol(provisional(f"{name}_total", "count"))


class Sheet(RateKnowledge):
    """Definitions by provisional id. A symbol that the network lacks is a count, unless defined here."""

    most_steps = limits.ELIMINATION_STEPS

    def __init__(self, network: Network) -> None:
        self.network = network
        self.definitions: dict[str, Expr] = {}
        # The complexes on loops that were taken as balanced by the values of their constants alone.
        self.balanced_by_value: set[str] = set()
        self._constants: dict[str, float] = {}
        self._named: dict[Expr, Expr] = {}
        self._dissociations: dict[frozenset[tuple[Expr, int]], tuple[str, Expr]] = {}
        self._is_constant: dict[Expr, bool] = {}

    def fresh(self, wish: str) -> str:
        """Return a new provisional id, which is yet to be defined."""
        name = provisional(wish, f"formula {len(self.definitions)}")
        self.definitions[name] = ONE
        return name

    def named(self, wish: str, formula: Expr) -> Expr:
        """Return a symbol for the formula, unless it is as short as one."""
        if not formula.args:
            return formula
        if formula not in self._named:
            name = self.fresh(wish)
            self.definitions[name], self._named[formula] = formula, symbol(name)
            if self.is_constant(formula):
                self._constants[name] = self.value(formula)
        return self._named[formula]

    def value(self, expr: Expr) -> Any:
        """Return the value at the model's start."""
        values = ChainMap[str, Any](self._constants, self.network.initial_values)
        return evaluate(expand(expr, self.definitions, lambda name: name not in values), values)

    def is_constant(self, rate: Expr) -> bool:
        network = self.network
        for node in walk([rate], known=self._is_constant):
            if node.op == "sym" and node.value not in network.initial_values:
                self._is_constant[node] = node.value in self._constants
            elif node.args:
                self._is_constant[node] = all(self._is_constant[arg] for arg in node.args)
            else:
                self._is_constant[node] = network.is_constant(node)
        return self._is_constant[rate]

    def is_positive(self, rate: Expr) -> bool:
        is_positive: dict[Expr, bool] = {}
        for node in walk([rate]):
            inner = [is_positive[arg] for arg in node.args]
            if self.is_constant(node):
                is_positive[node] = bool(0 < self.value(node) < math.inf)
            elif node.op == "add":
                is_positive[node] = any(inner) and all(factors(a)[0] > 0 for a in node.args)
            else:
                is_positive[node] = node.op == "mul" and node.value[0] > 0 and all(inner)
        return is_positive[rate]

    def _eta(self, along: Expr, against: Expr) -> Expr:
        rules = ChainMap(self.definitions, self.network.rules)
        return expand(along / against, rules, lambda name: self.is_constant(symbol(name)))

    def is_balanced(self, along: Expr, against: Expr) -> bool:
        if not (along and against):
            return False
        eta = self._eta(along, against)
        return self.is_constant(eta) and abs(self.value(eta) - 1) < _BALANCE_TOLERANCE

    def dropped(self, along: Expr, against: Expr, loop: list[Any]) -> None:
        if self._eta(along, against) is not ONE:
            self.balanced_by_value.update(name for state in loop for name in state)

    def _constant_factors(self, expr: Expr) -> list[tuple[Expr, int]]:
        return [pair for pair in factors(expr)[1] if self.is_constant(pair[0])]

    def learn_constants(self, part: Part) -> None:
        """Note the dissociation constant of each complex, so that `share` can name it."""
        rates = part.regulator.diagram.rates()
        for state, (parent, _) in part.regulator.tree.branches.items():
            binding, release = rates[parent].get(state), rates[state].get(parent)
            if binding and release and self.is_constant(release):
                pairs = self._constant_factors(release / binding)
                is_turned_over = part.regulator.kind == "enzyme" and release.op == "add"
                wish = f"{'Km' if is_turned_over else 'K'}_{state}"
                constant = factors(release / binding)[0] * product(pairs)
                if len(pairs) > 1 and 0 < self.value(constant) < math.inf:
                    self._dissociations.setdefault(frozenset(pairs), (wish, constant))

    def share(self, state: State, inflow: Expr, outflow: Expr) -> Expr:
        known = self._dissociations.get(frozenset(self._constant_factors(outflow / inflow)))
        return (
            inflow / outflow if known is None else inflow * known[1] / outflow / self.named(*known)
        )


def is_polynomial(expr: Expr, names: set[str]) -> bool:
    """Return whether the expression only adds and multiplies the symbols `names`."""
    reading: set[Expr] = set()
    for node in walk([expr]):
        if node.op == "sym" and node.value in names:
            reading.add(node)
        elif not reading.isdisjoint(node.args):
            divides = any(base in reading and power < 0 for base, power in factors(node)[1])
            if divides or node.op not in ("add", "mul"):
                return False
            reading.add(node)
    return True


def reads(expr: Expr, names: set[str]) -> bool:
    """Return whether the expression names any of these symbols."""
    return not names.isdisjoint(symbols(expr))
