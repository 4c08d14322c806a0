"""Handing the net reactions of a reduction to the host's own reactions, which keep their ids."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import replace

from flowlaw.algebra import ZERO, Expr, add, substitute, symbol, symbols
from flowlaw.edits.edit import Edit, NewLaw, NewReaction
from flowlaw.embedding.elementary import Steps
from flowlaw.embedding.replacement import Replacement
from flowlaw.errors import EmbedError
from flowlaw.network.network import Network


def _sign(network: Network, edit: Edit, net: NewReaction, host_reaction: str) -> int:
    """1 if the net reaction makes the host's change, -1 if it can run backward to do so, and otherwise 0."""
    made = {name: network.value(count) for name, count in net.products.items()}
    made |= {name: -network.value(count) for name, count in net.reactants.items()}
    wanted = {
        edit.redirected.get(n, n): network.value(c)
        for n, c in network.reactions[host_reaction].changes.items()
    }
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


def inherited(network: Network, steps: Steps, change: Replacement, edit: Edit) -> Edit:
    """Return the reduction of the host with its steps, changed so that the host's reactions get the laws."""
    _name_totals(network, steps, edit)
    owners = {name: record for record in edit.records for name in record.reactions}
    nets, heirs = [r for r in edit.reactions if r.id in owners], dict[str, str]()
    for name in change.laws:
        signs = {net.id: _sign(network, edit, net, name) for net in nets if net.id not in heirs}
        own = [net for net in nets if signs.get(net.id)]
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
    edit.removed_reactions |= steps.undoing
    # A sink of the minimal form counts the host's reaction already.
    _substituted(edit, dict.fromkeys(gone | steps.undoing, ZERO))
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
    return edit
