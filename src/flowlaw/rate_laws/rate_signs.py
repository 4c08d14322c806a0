"""What a network tells the solver about its rates: signs, constants, and detailed balance."""

from __future__ import annotations

import math
from collections import ChainMap
from enum import IntEnum
from typing import NamedTuple

from flowlaw import limits
from flowlaw.algebra import (
    ONE,
    TIME,
    Expr,
    add,
    evaluate,
    factors,
    grouped,
    product,
    substitute,
    summands,
    symbol,
    walk,
)
from flowlaw.algebra.definitions import expand
from flowlaw.algebra.polynomial import in_lowest_terms
from flowlaw.edits.ids import provisional
from flowlaw.markov.diagram import State
from flowlaw.markov.formulas import RateKnowledge
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator

# Tight enough that a law which relies on the balance is still right to 1e-9.
BALANCE_TOLERANCE = 1e-11
_MOST_TERMS_NAMED = 3
_MOST_STATES_WRITTEN_OUT = 16


class _Sign(IntEnum):
    UNKNOWN = 0
    NOT_NEGATIVE = 1
    POSITIVE = 2


class StepConstant(NamedTuple):
    """What a named constant belongs to: the rate out of `state`, over that of binding `ligand`."""

    state: str
    ligand: Expr
    # Whether the rate out includes turnover, so that it is named as a Michaelis constant.
    is_michaelis: bool
    # Whether earlier releases named it so, since they took a diluted promoter for an enzyme.
    was_michaelis: bool = False


def wegscheider_product(network: Network, along: Expr, against: Expr) -> Expr:
    """η with all rules written out, so that whatever can cancel has cancelled."""
    return expand(along / against, network.definitions, lambda _: True)


class NetworkKnowledge(RateKnowledge):
    """For one regulator. It collects the constants that it names, and the balances relied on."""

    most_steps = limits.ELIMINATION_STEPS

    def __init__(self, network: Network, regulator: Regulator) -> None:
        self.constants: dict[str, Expr] = {}
        self.steps: dict[str, StepConstant] = {}
        self.balanced_by_value: dict[tuple[State, ...], None] = {}
        self._network = network
        self._regulator = regulator
        self._names: dict[Expr, Expr] = {}
        self._values = ChainMap[str, float]({}, network.initial_values)
        self._constant: dict[Expr, bool] = {}
        self._signs: dict[Expr, _Sign] = {}
        self._rates = {rate for step in regulator.steps for rate in (step.forward, step.backward)}

    def value(self, expr: Expr) -> float:
        return float(evaluate(expr, self._values))

    def is_constant(self, rate: Expr) -> bool:
        for node in walk([rate], known=self._constant):
            is_leaf = node.op in ("sym", "delay", "rateOf") or node is TIME
            self._constant[node] = (
                self._network.is_constant(node)
                if is_leaf
                else all(self._constant[a] for a in node.args)
            )
        return self._constant[rate]

    def is_positive(self, rate: Expr) -> bool:
        return self._sign(rate) is _Sign.POSITIVE

    def may_be_negative(self, rate: Expr) -> bool:
        return self._sign(rate) is _Sign.UNKNOWN

    def _sign(self, expr: Expr) -> _Sign:
        expr = expand(
            expr, self._network.definitions, lambda name: not self.is_constant(symbol(name))
        )
        for node in walk([expr], known=self._signs):
            sign = self._structural_sign(node, [self._signs[arg] for arg in node.args])
            if sign is not _Sign.POSITIVE and self.is_constant(node):
                value = self.value(node)
                sign = _Sign(2 if 0 < value < math.inf else 1 if value == 0 else 0)
            self._signs[node] = max(sign, _Sign.NOT_NEGATIVE) if node in self._rates else sign
        return self._signs[expr]

    def _structural_sign(self, node: Expr, inner: list[_Sign]) -> _Sign:
        if node.op == "sym":
            return self._sign_of_variable(node.value)
        if node.op == "add":
            return max(inner) if all(inner) else _Sign.UNKNOWN
        if node.op == "mul":
            return min(inner) if node.value[0] > 0 else _Sign.UNKNOWN
        if node.op == "piecewise":
            return min(inner[0::2], default=_Sign.UNKNOWN)
        if node.op in ("power", "root"):
            return inner[node.op == "root"]
        return {"exp": _Sign.POSITIVE, "abs": _Sign.NOT_NEGATIVE, "time": _Sign.NOT_NEGATIVE}.get(
            node.op, _Sign.UNKNOWN
        )

    def _sign_of_variable(self, name: str) -> _Sign:
        network = self._network
        if name in network.species:
            return _Sign.NOT_NEGATIVE
        if network.is_compartment(symbol(name)):
            return _Sign.POSITIVE
        if name in network.set_by_event and name not in network.rate_rules:
            settings = [e.assignments[name] for e in network.events if name in e.assignments]
            if (
                all(self.is_constant(s) and self.value(s) > 0 for s in settings)
                and self._values[name] > 0
            ):
                return _Sign.POSITIVE
        return _Sign.UNKNOWN

    def _eta(self, along: Expr, against: Expr) -> Expr:
        return wegscheider_product(
            self._network, substitute(along, self.constants), substitute(against, self.constants)
        )

    def is_balanced(self, along: Expr, against: Expr) -> bool:
        if not (along and against):
            return False
        eta = self._eta(along, against)
        return eta is ONE or (
            self.is_constant(eta) and abs(self.value(eta) - 1) < BALANCE_TOLERANCE
        )

    def is_always_balanced(self, along: Expr, against: Expr) -> bool:
        if not self.is_balanced(along, against):
            return False
        eta = self._eta(along, against)
        return eta is ONE or in_lowest_terms(eta) is ONE

    def dropped(self, along: Expr, against: Expr, loop: list[State]) -> None:
        if self._eta(along, against) is not ONE:
            self.balanced_by_value[tuple(loop)] = None

    def share(self, state: State, inflow: Expr, outflow: Expr) -> Expr:
        share = self._with_named_constants(state, inflow, outflow)
        # Every state's rule works the whole denominator out again, so divide once for all terms.
        return grouped(share) if len(self._regulator.states) > _MOST_STATES_WRITTEN_OUT else share

    def _with_named_constants(self, state: State, inflow: Expr, outflow: Expr) -> Expr:
        """Write kon·S/(koff + kcat) as S/Km."""
        terms = summands(inflow)
        if len(terms) > _MOST_TERMS_NAMED or not self.is_constant(outflow):
            return inflow / outflow
        # Where the rate constant cancels, the user has given a K already.
        if (
            any(
                base in outflow.args
                for base in inflow.args
                if not self._network.is_compartment(base)
            )
            and outflow.op == "mul"
        ):
            return inflow / outflow
        catalytic = self._regulator.kind == "enzyme" and outflow.op == "add"
        return add(
            *(
                self._over_constant(t / outflow, str(state), catalytic, len(terms) > 1)
                for t in terms
            )
        )

    def _uses_something_up(self) -> bool:
        counts = (count for net in self._regulator.net_changes.values() for count in net.values())
        return self._regulator.kind == "promoter" and any(self.value(n) < 0 for n in counts)

    def _over_constant(
        self, term: Expr, state: str, catalytic: bool, is_one_of_several: bool
    ) -> Expr:
        variable = product(pair for pair in factors(term)[1] if not self.is_constant(pair[0]))
        constant = variable / term
        if variable is ONE or len(constant.args) < 2 or not 0 < self.value(constant) < math.inf:
            return term
        if constant not in self._names:
            suffix = f"_{variable.value}" if is_one_of_several and variable.op == "sym" else ""
            wish = f"{'Km' if catalytic else 'K'}_{state}{suffix}"
            name = provisional(wish, f"{self._regulator.states[1]} {len(self._names)}")
            self._names[constant] = symbol(name)
            was_michaelis = (
                not catalytic
                and self._uses_something_up()
                and any(base.op == "add" and power > 0 for base, power in factors(constant)[1])
            )
            self.steps[name] = StepConstant(state, variable, catalytic, was_michaelis)
            self._values[name] = self.value(constant)
            self.constants[name] = substitute(constant, self.constants)
        return variable / self._names[constant]
