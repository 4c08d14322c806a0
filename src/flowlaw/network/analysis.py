"""From a set of species to a Regulator: its edges, root, loops and kind."""

from __future__ import annotations

import math
from collections.abc import Collection, Iterable

from flowlaw import limits
from flowlaw.errors import LimitError, RegulatorError
from flowlaw.markov.connectivity import reachable, reversed_arcs
from flowlaw.markov.tree import Tree, grow_tree
from flowlaw.network.elements import Changes
from flowlaw.network.kinds import kind_of, template_activities, turnovers_of
from flowlaw.network.network import Network
from flowlaw.network.regulator import Kind, Regulator, Step, diagram_of, eliminated_of
from flowlaw.network.steps import (
    activities_of,
    counts_pairs,
    negated,
    net_uptake,
    slow_reactions,
    steps_of,
    summed,
)
from flowlaw.phrases import listing


def free_form(network: Network, states: Iterable[str], steps: Iterable[Step]) -> str:
    """The state that binds and is no complex; failing that, the one there is most of."""
    binds, complexes = set(), set()
    for step in steps:
        uptake = net_uptake(network, step)
        if uptake > 0:
            binds.add(step.source)
            complexes.add(step.target)
        elif uptake < 0 and step.reversible:
            binds.add(step.target)
            complexes.add(step.source)

    def merit(state: str) -> tuple[bool, bool, float, int]:
        amount = network.value(network.species[state].amount)
        return state not in complexes, state in binds, amount if amount > 0 else 0, -len(state)

    return max(sorted(states), key=merit)


def content_tree(
    network: Network,
    states: tuple[str, ...],
    steps: tuple[Step, ...],
    fast: Collection[int] = (),
    slow: Collection[int] = (),
) -> Tree:
    """The tree that says what each complex holds: its own reversible binding step, if it has one.

    Catalysis then falls on the chords, where a flow is a product rather than a difference.
    """

    def cost(index: int, child: object) -> tuple[bool, int, float]:
        step = steps[index]
        outward = child == step.target
        uptake = net_uptake(network, step) * (1 if outward else -1)
        if not step.reversible or index in slow:
            return index not in fast, 5 if not outward else 3 if uptake > 0 else 4, 0
        release = network.value(step.backward if outward else step.forward)
        order = 0 if uptake > 0 else 2 if uptake < 0 else 1
        return index not in fast, order, -release if math.isfinite(release) else 0

    def by_ids(index: int) -> tuple[list[str], list[str]]:
        """What is found follows from the tree, and must not hang on the order of the species."""
        step = steps[index]
        return sorted((step.source, step.target)), sorted(step.changes)

    return grow_tree(diagram_of(states, steps), states[0], cost, by_ids)


def loop_changes(
    network: Network, steps: tuple[Step, ...], tree: Tree
) -> tuple[dict[str, Changes], dict[int, Changes]]:
    """What each state holds, and the net reaction round the loop of each chord."""
    contents: dict[str, Changes] = {str(tree.root): {}}
    for state, (parent, index) in tree.branches.items():
        step = steps[index]
        taken = negated(step.changes) if state == step.target else step.changes
        contents[state] = summed(network, contents[str(parent)], taken)
    net = {
        chord: summed(network, step.changes, negated(contents[step.source]), contents[step.target])
        for chord, step in ((chord, steps[chord]) for chord in tree.chords)
    }
    return contents, net


def _require_connected(states: tuple[str, ...], steps: tuple[Step, ...]) -> None:
    arcs = diagram_of(states, steps).rates()
    for direction, graph in (("to", arcs), ("from", reversed_arcs(arcs))):
        met = set(reachable(graph, states[:1]))
        if len(met) < len(states):
            apart = listing([state for state in states if state not in met])
            ends = (states[0], apart) if direction == "to" else (apart, states[0])
            raise RegulatorError("no reaction leads from {} to {}".format(*ends))


def analyse(
    network: Network, states: Iterable[str], closed: bool, slow: tuple[str, ...] = ()
) -> Regulator:
    """An open regulator's root comes first in `states`; a closed one's is worked out."""
    given = tuple(states)
    if len(given) > limits.STATES:
        raise LimitError(f"{given[0]} has {len(given):,} states; the limit is {limits.STATES:,}")
    for state in given if closed else given[1:]:
        if not network.is_free(state):
            raise RegulatorError(f"{state} is held constant or set by a rule, so it is no state")
    steps = steps_of(network, given, closed, slow)
    root = free_form(network, given, steps) if closed else given[0]
    ordered = (root, *network.species_among(state for state in given if state != root))
    _require_connected(ordered, steps)
    tree = content_tree(network, ordered, steps)
    contents, net_changes = loop_changes(network, steps, tree)
    activities = activities_of(network, ordered, eliminated_of(ordered, closed))
    rates = [rate for step in steps for rate in (step.forward, step.backward)]
    inputs = network.species_among(network.inputs(*rates))
    changed = [name for step in steps for name in step.changes if name != root]
    turnovers = turnovers_of(network, root, steps, contents, net_changes)
    kind: Kind = "binder"
    if root not in inputs:
        own = () if closed or slow else template_activities(network, ordered, steps)
        kind = kind_of(network, steps, turnovers, own + activities, bool(inputs))
        if kind == "promoter":
            activities = own + activities
    return Regulator(
        states=ordered,
        closed=closed,
        kind=kind,
        steps=steps,
        activities=activities,
        inputs=tuple(inputs),
        ligands=tuple(network.species_among([*inputs, *changed])),
        tree=tree,
        contents=contents,
        net_changes=net_changes,
        slow=slow,
        counts_pairs=root in inputs and counts_pairs(network, root, steps),
    )


def analyse_fast_group(network: Network, states: tuple[str, ...]) -> Regulator:
    """The open regulator of these states, root first, with all else that changes them left slow."""
    return analyse(network, states, closed=False, slow=slow_reactions(network, states))


def _is_a_whole(network: Network, regulator: Regulator) -> bool:
    """Whether an open regulator is a free molecule and its complexes, with no step left out.

    Without a step that gives the root back, the states are only the intermediates of a pathway.
    """
    root, members = regulator.id, set(regulator.states)
    gives_back = regulator.is_dimer or any(
        root not in step.changes and root in (step.target, step.source if step.backward else None)
        for step in regulator.steps
    )
    leaves_a_step_out = any(
        len(members.intersection(network.reactions[name].changes)) > 1 for name in regulator.slow
    )
    return (
        gives_back
        and not leaves_a_step_out
        and free_form(network, regulator.states, regulator.steps) == root
    )


def analyse_given(network: Network, states: Iterable[str]) -> Regulator:
    """The regulator with just these states: closed if it can be, or else open."""
    given = tuple(dict.fromkeys(states))
    for state in given:
        if state not in network.species:
            raise RegulatorError(f"the model has no species {state}")
    if len(given) < 2:
        raise RegulatorError(f"a regulator has two states or more, not {listing(list(given))}")
    try:
        return analyse(network, given, closed=True)
    except RegulatorError as error:
        failure = error
    for root, is_group in ((root, is_group) for is_group in (False, True) for root in given):
        ordered = (root, *(state for state in given if state != root))
        try:
            regulator = (
                analyse_fast_group(network, ordered)
                if is_group
                else analyse(network, ordered, False)
            )
        except RegulatorError:
            continue
        if _is_a_whole(network, regulator):
            return regulator
    raise RegulatorError(f"{listing(list(given))} is no regulator: {failure}")
