"""Whether a regulator is an enzyme, a promoter or a binder, from what it does to other species."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Kind, Readout, Step
from flowlaw.network.steps import activities_of, sides
from flowlaw.network.turnover import (
    expected_amount,
    free_sides,
    initial_amount,
    is_diluted,
    is_dilution,
    loses_root,
    root_losses,
)


def only_makes(network: Network, changes: Changes) -> bool:
    """Return whether a net change has products and no reactant, as transcription has."""
    used, made = sides(network, changes)
    return bool(made) and not used


def turnovers_of(
    network: Network,
    root: str,
    steps: Sequence[Step],
    contents: Mapping[str, Changes],
    net_changes: Mapping[int, Changes],
) -> list[Changes]:
    """Return the net changes of the loops that the regulator drives, and that leave it whole."""
    return [
        net
        for chord, net in net_changes.items()
        if net
        and root not in net
        and not is_dilution(network, steps[chord], net, contents[steps[chord].source])
    ]


def kind_of(
    network: Network,
    steps: Sequence[Step],
    turnovers: Sequence[Changes],
    activities: Sequence[Readout],
    reads_ligands: bool,
) -> Kind:
    """Return the kind. A promoter stays one if a factor is degraded while it is bound."""
    nets = [*turnovers, *(activity.changes for activity in activities)]
    makes = any(only_makes(network, net) for net in nets)
    for net in turnovers:
        is_decay = makes and not free_sides(network, net)[1]
        if not only_makes(network, net) and not is_decay:
            return "enzyme"
    if makes:
        return "promoter"
    binds = any(step.changes for step in steps)
    if activities and (binds or not reads_ligands):
        return "enzyme"
    return "binder" if binds else "pool"


def template_activities(
    network: Network, states: tuple[str, ...], steps: Sequence[Step]
) -> tuple[Readout, ...]:
    """Return what an open regulator's free form makes, if it is a gene whose copies come and go.

    A factor that is read and is also bound by something scarcer looks the same, but for its numbers.
    """
    root = states[0]
    is_lost = any(loses_root(network, root, step) for step in steps)
    is_made = any(not free_sides(network, r.changes)[0] for r in network.changed_by[root])
    if not network.is_free(root) or not (is_lost or is_made or root_losses(network, root, steps)):
        return ()
    found = tuple(
        activity
        for activity in activities_of(network, states, [root])
        if activity.levels.keys() == {root} and only_makes(network, activity.changes)
    )
    if not found or is_diluted(network, states, steps):
        return found
    ligands = {name for step in steps for name in step.changes if name != root}
    copies = max(initial_amount(network, states), expected_amount(network, root))
    is_scarce = any(
        not network.is_free(n) or copies <= expected_amount(network, n) for n in ligands
    )
    return found if is_scarce else ()
