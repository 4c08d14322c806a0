"""Rate rules as sums of terms, so that a term which several of them share can be recognised."""

from __future__ import annotations

import itertools
import math
from collections.abc import Collection, Iterable
from fractions import Fraction

from flowlaw.algebra import Expr, factors, number, product, walk
from flowlaw.network.network import Network

# The coefficient of each term. A term is a product with no coefficient of its own.
Terms = dict[Expr, Fraction]

# A product of sums that would give more terms than this stays one term.
_MOST_FROM_A_PRODUCT = 64
# So does a longer sum, since a chain of rules copies its terms at every link.
_MOST_FROM_A_SUM = 3_000


class Expansion:
    """Multiplies formulas out. Terms that differ only in the order of their factors are one."""

    def __init__(self, network: Network, variables: Collection[str]) -> None:
        self._network = network
        self._spellings: dict[frozenset[tuple[Expr, int]], Expr] = {}
        self._terms: dict[Expr, Terms] = {}
        # The rules that are seen through: fluxes, and sums of rate constants.
        self._opened: dict[str, Terms] = {}
        for name, rule in network.definitions.items():
            if name not in network.rules:
                continue
            is_flux = any(read in variables for read in network.inputs(rule))
            if is_flux or (rule.op == "add" and network.is_constant(rule)):
                self._opened[name] = self.terms(rule)

    def terms(self, expr: Expr) -> Terms:
        """Return the terms whose sum is the expression."""
        for node in walk([expr], self._terms):
            self._terms[node] = self._of(node)
        return self._terms[expr]

    def _collected(self, parts: Iterable[tuple[Expr, Fraction]]) -> Terms:
        terms: Terms = {}
        for expr, scale in parts:
            coefficient, pairs = factors(expr)
            term = self._spellings.setdefault(frozenset(pairs), product(pairs))
            terms[term] = terms.get(term, Fraction(0)) + scale * coefficient
        return {term: coefficient for term, coefficient in terms.items() if coefficient}

    def _of(self, node: Expr) -> Terms:
        if node.op == "sym" and node.value in self._opened:
            return self._opened[node.value]
        if node.op == "add" and sum(len(self._terms[a]) for a in node.args) <= _MOST_FROM_A_SUM:
            return self._collected(part for arg in node.args for part in self._terms[arg].items())
        if node.op == "mul":
            return self._distributed(node)
        return self._collected([(node, Fraction(1))])

    def _distributed(self, node: Expr) -> Terms:
        coefficient, pairs = factors(node)
        moving = [base for base, _ in pairs if not self._network.is_fixed(base)]
        choices: list[Terms] = []
        for base, power in pairs:
            # Beside another factor that moves, a rule stands for a concentration and not a flux.
            is_opened = base.op == "add" or len(moving) == 1 or base not in moving
            whole = {product([(base, power)]): Fraction(1)}
            choices.append(self._terms[base] if power == 1 and is_opened else whole)
        counts = [len(choice) for choice in choices]
        if math.prod(counts) > max(_MOST_FROM_A_PRODUCT, *counts):
            return self._collected([(node, Fraction(1))])
        return self._collected(
            (
                product([(number(coefficient), 1), *((term, 1) for term, _ in chosen)]),
                math.prod((scale for _, scale in chosen), start=Fraction(1)),
            )
            for chosen in itertools.product(*(choice.items() for choice in choices))
        )
