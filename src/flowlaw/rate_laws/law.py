"""A regulator's rate laws: total × γ for each of its net reactions."""

from __future__ import annotations

from collections import ChainMap
from collections.abc import Iterable, Iterator, Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np

from flowlaw.algebra import (
    ZERO,
    Expr,
    add,
    call,
    common_factor,
    evaluate,
    evaluate_all,
    factors,
    product,
    substitute,
    substitute_all,
    symbol,
)
from flowlaw.edits.edit import NewParameter
from flowlaw.edits.floors import GUARD
from flowlaw.edits.ids import provisional
from flowlaw.errors import RegulatorError
from flowlaw.markov.flow_equation import edge_flow
from flowlaw.markov.formulas import cycle_flux, formula_weights
from flowlaw.markov.lumping import lumped_weights
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.steps import negated
from flowlaw.phrases import some_of
from flowlaw.rate_laws.balance import reliance_caveats
from flowlaw.rate_laws.rate_signs import NetworkKnowledge, StepConstant
from flowlaw.rate_laws.site_structure import Factoring, factoring_of

# Past this, telling apart the forward and backward cycles makes a law too large.
_MOST_STATES_FOR_CYCLES = 8


@dataclass(frozen=True)
class Flux:
    """A contribution to a net reaction: `Law.scale` × `rate`."""

    changes: Changes
    rate: Expr
    reversible: bool
    reactions: tuple[str, ...]
    is_activity: bool = False


@dataclass(frozen=True, eq=False)
class Law:
    """The amount of state i is `scale` × `weights[i]`."""

    regulator: Regulator
    assumption: str
    fast: frozenset[int]
    weights: dict[str, Expr]
    # The sum of the weights for a closed regulator, and the root's weight for an open one.
    denominator: Expr
    # The amount that the denominator stands for.
    amount: Expr
    fluxes: tuple[Flux, ...]
    constants: dict[str, Expr]
    caveats: tuple[str, ...]
    # The plain parameters that the law brings along, by their provisional ids.
    parameters: dict[str, NewParameter] = field(default_factory=dict)
    # Other terms for the model's rate constants, where the law no longer reads them.
    replacements: dict[str, Expr] = field(default_factory=dict)
    # The same law as it was derived, where this one is in other constants.
    source: Law | None = None
    # The step that each of the derived constants belongs to.
    step_constants: dict[str, StepConstant] = field(default_factory=dict)
    # How its sums are factored. None where the diagram has no such structure.
    factoring: Factoring | None = None

    # The unit of each of its constants and parameters, in words where the model declares none.
    dimensions: dict[str, str] = field(default_factory=dict)

    @property
    def formulas(self) -> list[Expr]:
        return [self.denominator, *self.weights.values(), *(flux.rate for flux in self.fluxes)]

    def substituted(self, terms: Mapping[str, Expr]) -> Law:
        """Return the law with other terms for some of the ids that it reads."""
        denominator, *rest = substitute_all(self.formulas, terms)
        rates, factoring = rest[len(self.weights) :], self.factoring
        if factoring:
            multiples = {name: substitute(x, terms) for name, x in factoring.multiples.items()}
            for name in multiples.keys() & terms.keys():
                if terms[name].op == "sym":
                    multiples.setdefault(terms[name].value, multiples[name])
            factoring = replace(factoring, multiples=multiples)
        return replace(
            self,
            denominator=denominator,
            weights=dict(zip(self.weights, rest, strict=False)),
            fluxes=tuple(replace(f, rate=x) for f, x in zip(self.fluxes, rates, strict=True)),
            factoring=factoring,
        )

    def unfactored(self) -> Law:
        """Return the law with each sum written term by term."""
        if self.factoring and self.regulator.closed:
            return replace(self, denominator=add(*self.weights.values()), factoring=None)
        return replace(self, factoring=None)

    def summed(self, terms: Iterable[Expr]) -> Expr:
        """Return a sum of multiples of the weights, factored as the denominator is."""
        total = add(*terms)
        return self.factoring.applied(total) if self.factoring else total

    @property
    def scale(self) -> Expr:
        return self.amount / self.denominator

    @property
    def amounts(self) -> dict[str, Expr]:
        return {state: self.scale * self.weights[state] for state in self.regulator.eliminated}


def total_id(root: str) -> str:
    return provisional(f"{root}_total", "total")


def total_amount_id(root: str) -> str:
    """Only needed where the root's compartment changes size."""
    return provisional(f"{root}_total_amount", "total")


def _without_common_volume(network: Network, regulator: Regulator) -> tuple[Regulator, Expr]:
    """Laws that leave out the compartment put it into every rate, where it changes no weight."""
    rates = (rate for step in regulator.steps for rate in (step.forward, step.backward))
    shared = factors(common_factor(rates, lambda base: base.op == "sym"))[1]
    # An embedded mechanism's own volume is a constant below the line.
    pace = product(
        (base, power)
        for base, power in shared
        if network.is_compartment(base) or (power < 0 and network.is_constant(base))
    )
    steps = tuple(
        replace(s, forward=s.forward / pace, backward=s.backward / pace) for s in regulator.steps
    )
    return replace(regulator, steps=steps), pace


def _loop_fluxes(
    network: Network,
    regulator: Regulator,
    weights: dict[str, Expr],
    known: NetworkKnowledge,
    lumped: bool,
) -> Iterator[Flux]:
    """One-way loops first, so that they give a shared net reaction its direction."""
    conversion = network.species[regulator.id].conversion
    two_way: dict[object, tuple[Changes, dict[int, int]]] = {}
    for chord, net in regulator.net_changes.items():
        step = regulator.steps[chord]
        if net and not step.backward:
            yield Flux(net, step.forward * weights[step.source] / conversion, False, step.reactions)
        elif net:
            # Written as a pair of reactions, a step has no direction of its own.
            is_turned = len(step.reactions) > 1 and network.value(next(iter(net.values()))) > 0
            facing = negated(net) if is_turned else net
            if tuple(negated(facing).items()) in two_way:
                facing = negated(facing)
            two_way.setdefault(tuple(facing.items()), (facing, {}))[1][chord] = (
                1 if facing == net else -1
            )
    for net, counts in two_way.values():
        if lumped or len(weights) > _MOST_STATES_FOR_CYCLES:
            flow = add(
                *(n * edge_flow(regulator.diagram.edges[c], weights) for c, n in counts.items())
            )
        else:
            flow = cycle_flux(regulator.diagram, counts, weights, known)
        reactions = tuple(name for chord in counts for name in regulator.steps[chord].reactions)
        yield Flux(net, flow / conversion, True, reactions)


def derive_law(
    network: Network, regulator: Regulator, fast: frozenset[int], assumption: str
) -> Law:
    """Return the law with the steps in `fast` at equilibrium, as `Assumption.apply` gives them."""
    paced, pace = _without_common_volume(network, regulator)
    known = NetworkKnowledge(network, paced)
    solved = lumped_weights(paced.diagram, fast, lambda part: formula_weights(part, known))
    weights = {str(state): weight for state, weight in solved.items()}
    loops = _loop_fluxes(network, paced, weights, known, bool(fast))
    fluxes = [replace(flux, rate=flux.rate * pace) for flux in loops]
    root = network.species[regulator.id]
    # 1 where all weights vanish, which puts every molecule in the root; otherwise 0.
    guard = ZERO
    if regulator.closed:
        denominator = add(*weights.values())
        if not known.is_positive(denominator):
            guard = call("iszero", denominator)
        denominator, weights = denominator + guard, {**weights, root.id: weights[root.id] + guard}
        fixed = network.is_fixed(root.size)
        amount = (
            root.size * symbol(total_id(root.id)) if fixed else symbol(total_amount_id(root.id))
        )
    elif known.is_positive(weights[root.id]):
        denominator, amount = weights[root.id], root.amount
    elif regulator.is_renewed:
        # A ping-pong enzyme with one substrate ends in its second form, with none of it free.
        denominator = weights[root.id] + GUARD
        weights, amount = {**weights, root.id: denominator}, root.amount
    else:
        raise RegulatorError(f"its complexes have no way back to {root.id} at some concentrations")
    for activity in regulator.activities:
        rate = add(
            *(
                weights[state] * activity.levels[state]
                for state in weights
                if state in activity.levels
            )
        )
        reversible = any(map(known.may_be_negative, activity.levels.values()))
        fluxes.append(
            Flux(activity.changes, rate, reversible, (activity.reaction,), is_activity=True)
        )
    caveats = reliance_caveats(root.id, known.balanced_by_value)
    slow = [step for index, step in enumerate(regulator.steps) if index not in fast]
    if assumption == "rapid-equilibrium" and any(step.reversible for step in slow):
        taken = some_of(name for step in slow for name in step.reactions)
        caveats.append(
            f"under rapid equilibrium, the slow step of {root.id} was taken to be {taken}"
        )
    if guard:
        caveats.append(
            f"where no ligand lets {root.id} move between its states, the law puts it all in {root.id}"
        )
    factoring = None if guard else factoring_of(network, regulator, weights, known)
    if factoring and regulator.closed:
        denominator = factoring.applied(denominator)
    constants = known.constants | (factoring.constants if factoring else {})
    dimensions = dict.fromkeys(constants, "concentration")
    for name, step in known.steps.items():
        ligand = network.species.get(step.ligand.value)
        dimensions[name] = (
            "" if ligand is None else ligand.unit.text if ligand.unit else "concentration"
        )
    return Law(
        regulator=regulator,
        assumption=assumption,
        fast=fast,
        weights=weights,
        denominator=denominator,
        amount=amount,
        fluxes=tuple(fluxes),
        constants=constants,
        caveats=tuple(caveats),
        step_constants=known.steps,
        factoring=factoring,
        dimensions=dimensions,
    )


def law_values(
    network: Network, law: Law, values: Mapping[str, Any], time: Any = 0.0
) -> ChainMap[str, Any]:
    """`values`, and those of the law's own constants and total."""
    root = network.species[law.regulator.id]
    start = network.initial_values
    total = sum(evaluate(network.species[state].amount, start) for state in law.regulator.states)
    own: dict[str, Any] = {name: parameter.value for name, parameter in law.parameters.items()}
    constants = evaluate_all(law.constants.values(), ChainMap(own, values), time)  # type: ignore[arg-type]
    own.update(zip(law.constants, constants, strict=True))
    own[total_amount_id(root.id)] = total
    with np.errstate(all="ignore"):
        own[total_id(root.id)] = total / evaluate(root.size, start)
    return ChainMap(own, values)  # type: ignore[arg-type]
