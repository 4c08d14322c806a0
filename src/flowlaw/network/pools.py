"""Telling regulators from pools: a complex is in the closed set of each molecule that it holds."""

from __future__ import annotations

from dataclasses import replace
from functools import cache

from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.network.turnover import expected_amount, initial_amount


def converts(catalyst: Regulator, other: Regulator) -> bool:
    """Whether a turnover of `catalyst` turns one state of `other` into another.

    An effector only seems to: it leaves an enzyme in a state that plain binding reaches as well.
    """
    states, own = set(other.states), set(catalyst.states)
    unaided: dict[str, list[str]] = {}
    for step in other.steps:
        if step.reversible and step.source not in own and step.target not in own:
            unaided.setdefault(step.source, []).append(step.target)
            unaided.setdefault(step.target, []).append(step.source)
    leader = {state: group[0] for group in components(unaided, other.states) for state in group}
    for chord, net in catalyst.net_changes.items():
        ends = [name for name in net if name in states]
        if len(ends) > 1 and catalyst.id not in net:
            is_driven = len(ends) == len(net) and not catalyst.steps[chord].reversible
            if is_driven or len({leader[name] for name in ends}) > 1:
                return True
    return False


def _binds_a_complex_of(ligand: Regulator, other: Regulator) -> bool:
    return not set(other.states[1:]).isdisjoint(ligand.inputs)


def turns_over(regulator: Regulator) -> bool:
    """Return whether it is an enzyme with a catalytic loop."""
    return regulator.kind == "enzyme" and any(regulator.net_changes.values())


def with_pools(
    network: Network, closed: list[Regulator], parts: list[Regulator]
) -> list[Regulator]:
    """Return the closed sets, with the pools among them marked.

    Of two sets that share a complex, the pool is the one that the other converts.
    Where neither does or both do, it is the one that binds the other in several of its states,
    as an effector does, or that only binds an enzyme, as an inhibitor does. Failing that it is the
    larger, since a ligand outnumbers its receptor.
    """
    holding: dict[str, list[Regulator]] = {}
    for regulator in closed + parts:
        for state in regulator.eliminated:
            holding.setdefault(state, []).append(regulator)
    acts_on = cache(converts)
    rivals = {
        r: [
            other
            for other in dict.fromkeys(o for state in r.states for o in holding[state])
            if other is not r and (other.closed or other.id not in r.states)
        ]
        for r in closed
    }
    substrates = {r for r in closed if any(acts_on(o, r) and not acts_on(r, o) for o in rivals[r])}
    amounts = {r: initial_amount(network, r.states) for r in closed}

    def likeness_to_a_ligand(one: Regulator, other: Regulator) -> tuple[object, ...]:
        # A set that starts empty is there to be dosed, so its size tells nothing.
        amount = amounts[one] if amounts[one] and amounts[other] else 0.0
        is_gene = one.kind == "promoter" and 0 < amounts[one] < amounts[other]
        # A gene may bind one active form of its factor, but an effector binds several.
        binds_one_form = len(set(other.states).intersection(one.inputs)) == 1
        return (
            not acts_on(one, other),
            _binds_a_complex_of(one, other) and not (is_gene and binds_one_form),
            one.kind == "binder" and turns_over(other),
            amount,
            KIND_ORDER[one.kind],
            sorted(one.states),
        )

    def binds_a_scarcer_gene(regulator: Regulator) -> bool:
        genes = [r for r in rivals[regulator] if not r.closed and r.kind == "promoter"]
        return regulator.kind == "binder" and any(
            expected_amount(network, gene.id) <= amounts[regulator] for gene in genes
        )

    def is_pool(regulator: Regulator) -> bool:
        if regulator in substrates or binds_a_scarcer_gene(regulator):
            return True
        return any(
            likeness_to_a_ligand(regulator, other) > likeness_to_a_ligand(other, regulator)
            for other in rivals[regulator]
            if other.closed and other not in substrates
        )

    return [replace(r, kind="pool") if is_pool(r) else r for r in closed]
