"""`embed` under `stochastic`: the host with the mechanism's steps, reduced in molecules."""

from __future__ import annotations

from collections.abc import Collection, Sequence
from dataclasses import replace

from flowlaw.api.stochastic import NoiseReducer
from flowlaw.api.stochastic_result import StochasticReduction
from flowlaw.edits.edit import Edit, NewLaw
from flowlaw.edits.ids import Ids
from flowlaw.errors import EmbedError
from flowlaw.network.analysis import analyse
from flowlaw.network.detection import find_regulators
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.noise.probes import whole_changes


def _change(network: Network, used: Changes, made: Changes) -> dict[str, float]:
    counts = {name: -network.value(count) for name, count in used.items()}
    return counts | {name: network.value(count) for name, count in made.items()}


def handed_over(network: Network, hosts: Collection[str], edit: Edit) -> Edit:
    """Return the edit with each host reaction given its net reaction's propensity, and its reverse."""
    ids, heirs = Ids([*network.taken_ids, *edit.rules]), dict[str, str]()
    for name in hosts:
        own = whole_changes(network, network.reactions[name].changes)
        wanted = _change(network, *edit.rewired[name]) if name in edit.rewired else own
        opposite = {species: -count for species, count in wanted.items()}
        nets = [net for net in edit.reactions if net.id not in heirs]
        forward = [net for net in nets if _change(network, net.reactants, net.products) == wanted]
        backward = [
            net for net in nets if _change(network, net.reactants, net.products) == opposite
        ]
        if not forward:
            raise EmbedError(
                f"in the host, no net reaction of the mechanism has the stoichiometry of {name}"
            )
        rate = sum((net.rate for net in forward[1:]), forward[0].rate)
        read = tuple(dict.fromkeys(species for net in forward for species in net.modifiers))
        edit.laws[name] = NewLaw(rate, read, False)
        heirs |= dict.fromkeys((net.id for net in forward), name)
        heirs |= {net.id: ids.fresh(f"{name}_backward") for net in backward}
    renamed = [replace(net, id=heirs.get(net.id, net.id)) for net in edit.reactions]
    edit.reactions = [net for net in renamed if net.id not in hosts]
    edit.records = [
        replace(
            r, embedded=True, reactions=tuple(dict.fromkeys(heirs.get(n, n) for n in r.reactions))
        )
        for r in edit.records
    ]
    return edit


def embed_stochastic(
    reducer: NoiseReducer,
    regulators: Sequence[Regulator],
    hosts: Collection[str],
    follows_the_host: bool,
    note: Sequence[str],
) -> StochasticReduction:
    """Return the reduction of `regulators`, which were found in the host before it counted molecules.

    `follows_the_host` is true where the host reads a replaced rate, or moves a regulator's total.
    """
    if follows_the_host:
        raise EmbedError(
            "under `stochastic`, the host can neither read the rate of a replaced reaction "
            "nor change the total of a mapped regulator"
        )
    network, backward = reducer.source.network, reducer.counted.plan.backward
    counted = []
    for each in regulators:
        slow = (*each.slow, *(backward[name][0] for name in each.slow if name in backward))
        counted.append(analyse(network, each.states, each.closed, slow))
    proposal = reducer.proposal(counted, find_regulators(network))
    edit = handed_over(network, hosts, proposal.edit)
    return reducer.carried_out(replace(proposal, edit=edit), note)
