"""Regulators that share molecules, and the mean of any propensity at their fixed totals."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Collection, Mapping, Sequence

from flowlaw.algebra import (
    ZERO,
    Expr,
    add,
    factors,
    number,
    substitute,
    substitute_all,
    symbol,
    symbols,
)
from flowlaw.edits.ids import provisional
from flowlaw.noise.chain import Chain, Occupancy, Turnover, solve_chain
from flowlaw.noise.one_way import with_whole_powers
from flowlaw.noise.parts import Counts, Part
from flowlaw.noise.reservoirs import Reservoir
from flowlaw.noise.sheet import Sheet, is_polynomial, reads, total_of
from flowlaw.noise.whole_numbers import less, positive_part


class Remainders:
    """Stands for total − held while a chain is solved, since only its weights show how to write that."""

    def __init__(self) -> None:
        self._values: dict[str, Expr] = {}

    def of(self, total: Expr, held: int) -> Expr:
        if held <= 0:
            return total
        name = provisional("remainder", f"{total.value} {held}")
        self._values[name] = less(total, held)
        return symbol(name)

    def are_plain_in(self, chain: Chain) -> bool:
        """Return whether a negative remainder can only ever be multiplied by zero."""
        names = set(self._values)
        formulas = [*chain.weights.values(), *(each.rate for each in chain.turnovers)]
        return not reads(chain.weights[()], names) and is_polynomial(add(*formulas), names)

    def filled_in(self, chain: Chain, is_plain: bool) -> Chain:
        values = {n: v if is_plain else positive_part(v) for n, v in self._values.items()}
        rates = [each.rate for each in chain.turnovers]
        denominator, *done = substitute_all(
            [chain.denominator, *chain.weights.values(), *rates], values
        )
        weights = dict(zip(chain.weights, done, strict=False))
        turnovers = zip(chain.turnovers, done[len(weights) :], strict=True)
        return Chain(weights, denominator, [each._replace(rate=rate) for each, rate in turnovers])


def _freely_read(
    parts: Sequence[Part], state: Occupancy, ruled: Collection[str], remainders: Remainders
) -> dict[str, Expr]:
    """Return the ligands that are taken as free. One molecule still cannot bind twice."""
    held = Counter[str]()
    for part in parts:
        for name in state:
            held.update(part.ligands.get(name, {}))
    return {name: remainders.of(symbol(name), n) for name, n in held.items() if name not in ruled}


def _never_negative(rate: Expr, ruled: Collection[str]) -> Expr:
    """Return a rate that may read other groups' means, at which A·(A − 1) can be negative."""
    means = {name for name in symbols(rate) if name in ruled}
    is_product = all(base.op == "sym" or not reads(base, means) for base, _ in factors(rate)[1])
    return rate if is_product else positive_part(rate)


def one_molecule(
    part: Part, ruled: Collection[str], sheet: Sheet, instead: Mapping[str, Expr]
) -> Chain:
    """Return the chain of one copy, which takes its ligands as free, or as `instead` gives them."""
    remainders, network = Remainders(), sheet.network

    def rate_in(rate: Expr, _: str, state: Occupancy) -> Expr:
        given = _freely_read([part], state, ruled, remainders) | dict(instead)
        exposed = with_whole_powers(network, network.expose(rate, network.moving))
        return _never_negative(substitute(exposed, given), ruled)

    chain = solve_chain([part], [1], rate_in, sheet)
    return remainders.filled_in(chain, remainders.are_plain_in(chain) and not _leaks([part]))


def _leaks(parts: Sequence[Part]) -> bool:
    """Return whether catalysis can lead to a state that holds a product of which there is none."""
    for part in parts:
        for step in part.regulator.steps:
            before, after = part.ligands[step.source], part.ligands[step.target]
            for name, count in part.net(step).items():
                gain = after.get(name, 0) - before.get(name, 0)
                if gain * count > 0 and (count > 0 or step.backward):
                    return True
    return False


class Group:
    """A few molecules, as one Markov chain, above the reservoirs of the ligands that they bind."""

    def __init__(
        self,
        sheet: Sheet,
        few: Sequence[Part],
        reservoirs: Sequence[Reservoir],
        holds: Mapping[str, Counts],
        ruled: Collection[str],
    ) -> None:
        """`holds` is what each complex of `few` takes from the totals; `ruled`, all that rules give."""
        self.few, self.reservoirs, self._sheet = few, reservoirs, sheet
        self._holds, self._ruled = holds, ruled
        pooled = [name for reservoir in reservoirs for name in reservoir.makeup]
        self._complexes = [state for part in few for state in part.complexes]
        held = (name for state in self._complexes for name in holds[state])
        self._totals = {name: total_of(name) for name in held if name not in pooled}
        self._totals |= {p.id: number(p.copies or 0) for p in few if p.regulator.closed}
        self.species = {*pooled, *self._complexes, *self._totals}
        remainders = Remainders()

        def rate_in(rate: Expr, source: str, state: Occupancy) -> Expr:
            free = _freely_read(few, state, ruled, remainders)
            there = self._in_state(self.exposed(rate * symbol(source)), state, remainders.of)
            return _never_negative(substitute(there, free), ruled)

        chain = solve_chain(few, [part.copies or 0 for part in few], rate_in, sheet)
        self._leaks = _leaks(few)
        self._is_plain = remainders.are_plain_in(chain) and not self._leaks
        self.chain = remainders.filled_in(chain, self._is_plain)
        # Preferred ids for nodes, should they turn out to need a name.
        self.wishes = {node: wish for each in reservoirs for node, wish in each.wishes().items()}
        if few:
            self.wishes |= self.chain.wishes(few[0].id)

    def exposed(self, expr: Expr) -> Expr:
        """Return the expression with the rules written out that read any species that moves."""
        network = self._sheet.network
        return with_whole_powers(network, network.expose(expr, network.moving))

    def _in_state(self, expr: Expr, state: Occupancy, left: Callable[[Expr, int], Expr]) -> Expr:
        """Return the mean of an expression while the chain is in one state."""
        held, present = Counter[str](), Counter(state)
        for name in state:
            held.update(self._holds[name])
        given = {}
        for name in symbols(expr):
            if name in self._totals:
                total = self._totals[name]
                given[name] = (
                    less(total, held[name]) if total.op == "num" else left(total, held[name])
                )
            elif name in self._holds and name in self.species:
                given[name] = number(present[name])
        expr = substitute(expr, given)
        for reservoir in self.reservoirs:
            expr = reservoir.mean(expr, held)
        return expr

    def mean(self, expr: Expr) -> Expr:
        """Return the mean of an exposed expression over the group, given its totals."""
        if not reads(expr, self.species):
            return expr
        is_plain = self._is_plain and is_polynomial(expr, set(self._totals))

        def left(total: Expr, held: int) -> Expr:
            return positive_part(less(total, held)) if held and not is_plain else less(total, held)

        alike: dict[Expr, list[Expr]] = {}
        for state, weight in self.chain.weights.items():
            alike.setdefault(self._in_state(expr, state, left), []).append(weight)
        if len(alike) == 1:
            return next(iter(alike))
        alike.pop(ZERO, None)
        terms = (value * add(*weights) for value, weights in alike.items())
        return add(*terms) / self.chain.denominator

    def rule(self, name: str) -> Expr:
        """Return the mean of one of its species, as a person would write it."""
        if name not in self._totals or self._totals[name].op == "num" or self._leaks:
            return self.mean(symbol(name))
        held = (-self._holds[s].get(name, 0) * symbol(s) for s in self._complexes)
        return add(self._totals[name], *held)

    def turnovers(self) -> list[Turnover]:
        """Return each direction of each net reaction, with its propensity."""
        scale = self.chain.denominator
        found = [each._replace(rate=each.rate / scale) for each in self.chain.turnovers]
        for reservoir in self.reservoirs:
            own = reservoir.turnovers()
            found += [each._replace(rate=self.mean(self.exposed(each.rate))) for each in own]
        return found
