"""Handing the net reactions of a reduction to the host's own reactions, which keep their ids."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from flowlaw.algebra import ZERO, Expr, add, number, substitute, symbol, symbols
from flowlaw.algebra.definitions import definitions_behind
from flowlaw.edits.edit import Edit, NewLaw, NewReaction
from flowlaw.embedding.elementary import Steps
from flowlaw.embedding.replacement import Replacement
from flowlaw.errors import EmbedError
from flowlaw.network.network import Network


def _sign(
    network: Network, edit: Edit, net: NewReaction, host_reaction: str, root: str = ""
) -> int:
    """Return 1 if the net reaction makes the host's change, -1 if it can run backward to, or else 0.

    The host's reaction need not name `root`.
    """
    made = {name: network.value(count) for name, count in net.products.items()}
    made |= {name: -network.value(count) for name, count in net.reactants.items()}
    wanted = {
        edit.redirected.get(n, n): network.value(c)
        for n, c in network.reactions[host_reaction].changes.items()
    }
    if edit.redirected.get(root, root) not in wanted:
        made.pop(edit.redirected.get(root, root), None)
    if made == wanted:
        return 1
    return -1 if net.reversible and made == {name: -count for name, count in wanted.items()} else 0


def _substituted(edit: Edit, replacements: Mapping[str, Expr]) -> None:
    edit.rules = {name: substitute(rule, replacements) for name, rule in edit.rules.items()}
    edit.reactions = [replace(r, rate=substitute(r.rate, replacements)) for r in edit.reactions]
    edit.laws = {
        name: replace(law, rate=substitute(law.rate, replacements))
        for name, law in edit.laws.items()
    }


def _name_totals(network: Network, steps: Steps, edit: Edit) -> None:
    """Give each total the id that it has in the mechanism, and the rule that ties it to the host."""
    roots = {states[0]: root for root, states in steps.states.items()}
    for position, record in enumerate(edit.records):
        old, wish = record.total, f"{roots[record.id]}_total"
        if old is None:
            continue
        new = old if wish in network.taken_ids or old in network.parameters else wish
        if record.id in steps.totals and old not in network.parameters:
            edit.initial_assignments.pop(old, None)
            edit.rules = {old: steps.totals[record.id]} | edit.rules
        edit.parameters = [
            replace(
                p,
                id=new,
                constant=old not in edit.rules,
                value=None if old in edit.rules else p.value,
            )
            if p.id == old
            else p
            for p in edit.parameters
        ]
        edit.rules = {new if name == old else name: rule for name, rule in edit.rules.items()}
        edit.records[position] = replace(record, total=new, embedded=True)
        edit.map = edit.map.renamed({old: new})
        _substituted(edit, {old: symbol(new)})


def _with_the_hosts_sizes(network: Network, edit: Edit) -> Edit:
    """Return the edit with a compartment's initial size read from where an earlier law keeps it."""
    kept = {
        start: symbol(name)
        for name, start in network.initial_assignments.items()
        if name in network.parameters
        and network.is_constant(symbol(name))
        and name in network.readers
    }
    same = {p.id: kept[p.initial] for p in edit.parameters if p.is_size and p.initial in kept}
    starts = edit.initial_assignments.items()
    return replace(
        edit.substituted(same),
        parameters=[p for p in edit.parameters if p.id not in same],
        initial_assignments={name: substitute(x, same) for name, x in starts if name not in same},
    )


def _without_leftovers(network: Network, steps: Steps, edit: Edit) -> Edit:
    """Return the edit without those of the mechanism's parameters that nothing reads any more."""
    brought = {p.id for p in steps.edit.parameters}
    gone = edit.removed_reactions | edit.laws.keys() | edit.removed_parameters | brought
    math = [expr for _, owner, expr in network.expressions() if owner not in gone]
    math += [*edit.formulas, *edit.initial_assignments.values()]
    read = symbols(*math, *definitions_behind(symbols(*math), network.rules).values())
    unread = brought - {*read, *network.watched}
    return replace(edit, removed_parameters=edit.removed_parameters | unread)


def _without_compartments(steps: Steps, edit: Edit) -> Edit:
    """Return the edit with a number for the size of each compartment that came along."""
    sizes = {name: number(size) for name, size in steps.edit.compartments.items()}
    parameters = [
        replace(p, initial=substitute(p.initial, sizes)) if p.initial else p
        for p in edit.parameters
    ]
    return replace(edit.substituted(sizes), parameters=parameters)


def inherited(network: Network, steps: Steps, change: Replacement, edit: Edit) -> Edit:
    """Return the reduction of the host with its steps, changed so that the host's reactions get the laws."""
    _name_totals(network, steps, edit)
    owners = {name: record for record in edit.records for name in record.reactions}
    nets, heirs = [r for r in edit.reactions if r.id in owners], dict[str, str]()
    for name in change.laws:
        left = [net for net in nets if net.id not in heirs]
        signs = {net.id: _sign(network, edit, net, name) for net in left}
        own = [net for net in left if signs[net.id]]
        if not own:
            # The host's reaction now uses up the target too.
            signs = {net.id: _sign(network, edit, net, name, owners[net.id].id) for net in left}
            own = [net for net in left if signs[net.id]][:1]
            for net in own:
                sides = net.reactants, net.products
                edit.rewired[name] = sides if signs[net.id] > 0 else sides[::-1]
        if not own:
            raise EmbedError(
                f"in the host, no net reaction of the mechanism has the stoichiometry of {name}"
            )
        rate = add(*(signs[net.id] * net.rate for net in own))
        read = [species for net in own for species in net.modifiers]
        read += network.species_among(symbols(rate, *edit.rules_behind([rate]).values()))
        kept = [species for species in dict.fromkeys(read) if species not in edit.removed_species]
        edit.laws[name] = NewLaw(rate, tuple(kept), any(net.reversible for net in own))
        heirs |= dict.fromkeys((net.id for net in own), name)

    def changes_its_root(net: NewReaction) -> bool:
        root = owners[net.id].id
        return edit.redirected.get(root, root) in net.reactants | net.products

    gone = {net.id for net in nets if net.id in heirs or not changes_its_root(net)}
    edit.reactions = [reaction for reaction in edit.reactions if reaction.id not in gone]
    # A sink of the minimal form counts the host's reaction already.
    _substituted(edit, dict.fromkeys(gone, ZERO))
    edit.records = [
        replace(
            r,
            embedded=True,
            reactions=tuple(
                dict.fromkeys(heirs.get(n, n) for n in r.reactions if n in heirs or n not in gone)
            ),
        )
        for r in edit.records
    ]
    if edit.lean:
        edit = _without_compartments(steps, edit)
    return _without_leftovers(network, steps, _with_the_hosts_sizes(network, edit))
