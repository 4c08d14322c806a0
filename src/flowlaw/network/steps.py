"""From reactions to the edges of a diagram (and to its activities)."""

from __future__ import annotations

from collections import Counter
from collections.abc import Collection, Iterable
from dataclasses import replace

from flowlaw.algebra import ONE, ZERO, Expr, add, factors, linear_form, symbol
from flowlaw.algebra.linear import affine_form
from flowlaw.algebra.rational import as_quotient
from flowlaw.errors import RegulatorError
from flowlaw.network.elements import Changes, Reaction
from flowlaw.network.network import Network
from flowlaw.network.regulator import Readout, Step


def negated(changes: Changes) -> Changes:
    return {name: -count for name, count in changes.items()}


def sides(network: Network, changes: Changes) -> tuple[Changes, Changes]:
    """The reactants and the products, each with a stoichiometry that starts positive."""
    used = {name: -count for name, count in changes.items() if network.value(count) < 0}
    return used, {name: count for name, count in changes.items() if name not in used}


def equation(network: Network, changes: Changes) -> str:
    def term(name: str, count: Expr) -> str:
        value = network.value(count)
        return name if value == 1 else f"{value:g} {name}"

    return " -> ".join(
        " + ".join(term(*item) for item in side.items()) for side in sides(network, changes)
    ).strip()


def summed(network: Network, *parts: Changes) -> Changes:
    names = network.species_among(name for part in parts for name in part)
    totals = {name: add(*(part[name] for part in parts if name in part)) for name in names}
    return {name: count for name, count in totals.items() if count}


def linear_rates(
    network: Network, reaction: Reaction, states: Collection[str]
) -> dict[str, Expr] | None:
    """The rate as Σ cᵢ × (the amount of state i), or None if it has no such form."""
    if reaction.rate is None:
        return None
    form = linear_form(network.expose(reaction.rate, states), states)
    if form is None:
        return None
    rates = {name: part / network.species[name].size for name, part in form.items()}
    hidden = network.inputs(*rates.values(), *reaction.changes.values())
    return None if any(name in states for name in hidden) else rates


def is_off(network: Network, rate: Expr) -> bool:
    """Whether a constant of the file makes this rate zero for good."""
    if rate.op == "add":
        return all(is_off(network, term) for term in rate.args)
    if rate.op == "mul":
        above = [base for base, power in zip(rate.args, rate.value[1], strict=True) if power > 0]
        return any(network.is_constant(base) and network.value(base) == 0 for base in above)
    return network.is_constant(rate) and network.value(rate) == 0


def _ends(reaction: Reaction, states: Collection[str], root: str | None) -> tuple[str, str]:
    """The state that the reaction uses up and the one that it makes; `root` fills a gap."""
    changed = {n: count for n, count in reaction.changes.items() if n in states and n != root}
    used = [name for name, count in changed.items() if count is -ONE]
    made = [name for name, count in changed.items() if count is ONE]
    if len(used) + len(made) == len(changed) and max(len(used), len(made)) == 1:
        source, target = next(iter(used), root), next(iter(made), root)
        if source is not None and target is not None:
            return source, target
    raise RegulatorError(
        f"reaction {reaction.id} does not turn one state into another (it changes {', '.join(changed)})"
    )


def _dimer_rates(
    network: Network, reaction: Reaction, root: str, dimer: str
) -> dict[str, Expr] | None:
    """The rates of 2 A ⇌ A2, with the second A taken as a ligand of the first."""
    if reaction.rate is None or reaction.changes.get(root) is not -2 * reaction.changes[dimer]:
        return None
    form = affine_form(network.expose(reaction.rate, {root, dimer}), {dimer})
    if form is None or dimer in network.inputs(*form.values()):
        return None
    pairing, parting = form.get(None, ZERO), form.get(dimer, ZERO)
    per_monomer = _divided_by(pairing, symbol(root))
    if root in network.inputs(parting) or per_monomer is None:
        return None
    return {
        root: per_monomer / network.species[root].size,
        dimer: parting / network.species[dimer].size,
    }


def _divided_by(rate: Expr, monomer: Expr) -> Expr | None:
    """Return rate/monomer if that divides by no concentration, as for X·(X − 1) and X² − X."""
    if dict(factors(rate)[1]).get(monomer, 0) >= 1:
        return rate / monomer
    above, below = as_quotient(rate, monomer) or ((), ())
    if len(above) != 3 or len(below) != 1 or above[0]:
        return None
    return (above[2] * monomer + above[1]) / below[0]


def counts_pairs(network: Network, root: str, steps: Iterable[Step]) -> bool:
    """Return whether a dimer forms at k·X·(X − 1), which is negative below one molecule."""
    for step in steps:
        if root in (step.source, step.target):
            rate = step.forward if step.source == root else step.backward
            form = affine_form(network.expose(rate, {root}), {root}) or {}
            if network.value(form.get(root, ZERO)) > 0 > network.value(form.get(None, ZERO)):
                return True
    return False


def _step(network: Network, reaction: Reaction, states: Collection[str], root: str | None) -> Step:
    source, target = _ends(reaction, states, root)
    if reaction.rate is None:
        raise RegulatorError(f"reaction {reaction.id} has no kinetic law")
    rates = linear_rates(network, reaction, states)
    if rates is None and root is not None and len(states) == 2:
        rates = _dimer_rates(network, reaction, root, target if source == root else source)
    if rates is None or not rates.keys() <= {source, target}:
        raise RegulatorError(
            f"not linear in reaction {reaction.id}: its law is not a·{source} − b·{target}"
        )
    conversion = network.species[source].conversion
    if network.species[target].conversion is not conversion:
        raise RegulatorError(
            f"reaction {reaction.id} joins states with different conversion factors"
        )
    forward, backward = conversion * rates.get(source, ZERO), -conversion * rates.get(target, ZERO)
    changes = summed(network, reaction.changes, {source: ONE, target: -ONE})
    return Step(source, target, forward, backward, changes, (reaction.id,), False)


def slow_reactions(network: Network, states: tuple[str, ...]) -> tuple[str, ...]:
    """Return the reactions that change an open regulator's complexes, and are not its steps.

    A complex that turns into one other species, with or without a partner, has not come apart.
    """
    members, slow = set(states), []
    for reaction in {r.id: r for state in states[1:] for r in network.changed_by[state]}.values():
        try:
            _step(network, reaction, members, states[0])
        except RegulatorError:
            slow.append(reaction.id)
            continue
        made = [name for name, count in reaction.changes.items() if network.value(count) > 0]
        if len(made) == 1 and len(members.intersection(reaction.changes)) == 1:
            slow.append(reaction.id)
    return tuple(slow)


def _with_live_yields(network: Network, steps: list[Step]) -> list[Step]:
    """Let a product's stoichiometry keep its id, where one one-way step alone makes it."""
    uses = Counter(name for step in steps for name in step.changes)

    def live(step: Step) -> Changes:
        reaction = network.reactions[step.reactions[0]]
        return {
            name: symbol(reaction.references[name])
            if name in reaction.references and uses[name] == 1 and count is reaction.changes[name]
            else count
            for name, count in step.changes.items()
        }

    return [step if step.backward else replace(step, changes=live(step)) for step in steps]


def _reversed(step: Step) -> Step:
    return Step(
        step.target,
        step.source,
        step.backward,
        step.forward,
        negated(step.changes),
        step.reactions,
        False,
    )


def net_uptake(network: Network, step: Step) -> float:
    """How many more molecules the step takes up than it releases."""
    return -sum(network.value(count) for count in step.changes.values())


def _is_uptake(network: Network, step: Step) -> bool:
    """A direction for a pair of reactions that does not hang on their order."""
    net = net_uptake(network, step)
    return net > 0 if net else network.rank[step.source] < network.rank[step.target]


def _paired(network: Network, steps: list[Step]) -> list[Step]:
    """Join each one-way reaction with its reverse, as one reversible reaction would be."""
    kept = [step for step in steps if step.forward and step.backward]
    one_way: dict[object, list[Step]] = {}
    for step in steps:
        if not (step.forward and step.backward):
            facing = step if _is_uptake(network, step) else _reversed(step)
            one_way.setdefault((facing.source, facing.target, *facing.changes.items()), []).append(
                facing
            )
    for group in one_way.values():
        forward, backward = add(*(s.forward for s in group)), add(*(s.backward for s in group))
        if forward and backward:
            reactions = tuple(name for step in group for name in step.reactions)
            kept.append(replace(group[0], forward=forward, backward=backward, reactions=reactions))
        else:
            kept.extend(group)
    return kept


def steps_of(
    network: Network, states: tuple[str, ...], closed: bool, slow: Collection[str] = ()
) -> tuple[Step, ...]:
    """The edges among `states`, or a RegulatorError that names the reaction that is none.

    What else happens to an open regulator's root is no edge. A complex that is degraded
    returns to the root, and uses one root up.
    """
    members = set(states)
    changing = states if closed else states[1:]
    reactions = {
        r.id: r for state in changing for r in network.changed_by[state] if r.id not in slow
    }
    single = [_step(network, r, members, None if closed else states[0]) for r in reactions.values()]
    steps = []
    for step in _paired(network, single):
        forward_off, backward_off = is_off(network, step.forward), is_off(network, step.backward)
        facing = (
            _reversed(step)
            if forward_off and step.backward and (not backward_off or not step.forward)
            else step
        )
        steps.append(replace(facing, reversible=not forward_off and not backward_off))

    def position(step: Step) -> tuple[object, ...]:
        ends = sorted((network.rank[step.source], network.rank[step.target]))
        return (
            *ends,
            not step.reversible,
            network.rank[step.source],
            [network.rank[n] for n in step.changes],
        )

    return tuple(sorted(_with_live_yields(network, steps), key=position))


def activities_of(
    network: Network, states: tuple[str, ...], read: Iterable[str]
) -> tuple[Readout, ...]:
    """Return the reactions that read any of `read`, are linear in the states, and change none."""
    members = set(states)
    readers = {r.id: r for s in read for r in network.read_by[s]}
    activities = []
    for reaction in readers.values():
        if reaction.changes and members.isdisjoint(reaction.changes) and not reaction.fast:
            levels = linear_rates(network, reaction, members)
            if levels:
                made = {name: symbol(each) for name, each in reaction.references.items()}
                changes = summed(network, reaction.changes | made)
                activities.append(Readout(reaction.id, levels, changes))
    return tuple(activities)
