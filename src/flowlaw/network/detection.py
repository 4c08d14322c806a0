"""Finding a network's regulators, and telling enzymes, promoters and binders from pools."""

from __future__ import annotations

import math
from collections.abc import Iterable
from dataclasses import dataclass, replace

from flowlaw.algebra import add
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import listing
from flowlaw.network.analysis import analyse
from flowlaw.network.closed_sets import ClosedSets
from flowlaw.network.complexes import Complexes, find_complexes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.plain import Plain

KIND_ORDER = {"enzyme": 0, "promoter": 0, "binder": 1, "pool": 2}


@dataclass(frozen=True)
class Skip(Plain):
    """A regulator that was left as it was, and why."""

    id: str
    states: tuple[str, ...]
    reason: str


@dataclass(frozen=True)
class Findings:
    # Closed and open ones, as `inspect` lists them.
    regulators: list[Regulator]
    # Open regulators of one group of complexes each; any of a root's can go without the others.
    parts: list[Regulator]
    # Sets that look like regulators and are none.
    rejected: list[Skip]
    warnings: list[str]

    def named(self, name: str) -> Regulator:
        """The regulator of this id: an enzyme before a pool, and a closed one before an open one."""
        for regulator in self.regulators:
            if regulator.id == name:
                return regulator
        for skip in self.rejected:
            if skip.id == name:
                raise RegulatorError(f"{name} is no regulator: {skip.reason}")
        for regulator in self.regulators:
            if name in regulator.states:
                raise RegulatorError(
                    f"{name} is a state of the regulator {regulator.id}; ask for that"
                )
        found = listing([regulator.id for regulator in self.regulators], 12)
        raise RegulatorError(f"the model has no regulator {name}; it has {found}")


def _amount(network: Network, states: Iterable[str]) -> float:
    amount = network.value(add(*(network.species[state].amount for state in states)))
    return math.inf if math.isnan(amount) else amount


def _converts(catalyst: Regulator, other: Regulator) -> bool:
    states = set(other.states)
    turnovers = (net for net in catalyst.net_changes.values() if catalyst.id not in net)
    return any(len(states.intersection(net)) > 1 for net in turnovers)


def _with_pools(
    network: Network, closed: list[Regulator], parts: list[Regulator]
) -> list[Regulator]:
    """Of two sets that share a complex, the pool is the one that the other converts.

    Where neither does or both do, it is the larger: a ligand outnumbers its receptor.
    """
    holding: dict[str, list[Regulator]] = {}
    for regulator in closed + parts:
        for state in regulator.eliminated:
            holding.setdefault(state, []).append(regulator)
    size = {r: (_amount(network, r.states), KIND_ORDER[r.kind], network.rank[r.id]) for r in closed}

    def is_pool(regulator: Regulator) -> bool:
        for other in dict.fromkeys(o for state in regulator.states for o in holding[state]):
            if other is regulator or (not other.closed and other.id in regulator.states):
                continue
            converted, converts = _converts(other, regulator), _converts(regulator, other)
            if converted != converts:
                if converted:
                    return True
            elif other.closed and size[other] < size[regulator] and not substrates[other]:
                return True
        return False

    substrates = {
        r: any(_converts(o, r) and not _converts(r, o) for s in r.states for o in holding[s])
        for r in closed
    }
    return [replace(r, kind="pool") if is_pool(r) else r for r in closed]


def _open_parts(network: Network) -> tuple[list[Regulator], list[Skip]]:
    """One open regulator for each group of complexes, rooted at the molecule most like an enzyme."""
    rivals: dict[tuple[str, ...], list[Complexes]] = {}
    for complexes in find_complexes(network):
        rivals.setdefault(complexes.members, []).append(complexes)
    parts, rejected = [], []
    for members, group in rivals.items():
        best = min(
            group,
            key=lambda c: (c.conversions, not network.is_free(c.root), _amount(network, [c.root])),
        )
        try:
            parts.append(analyse(network, (best.root, *members), closed=False))
        except RegulatorError as error:
            rejected.append(Skip(best.root, (best.root, *members), str(error)))
    return parts, rejected


def joined(regulators: Iterable[Regulator]) -> list[list[Regulator]]:
    """The regulators in groups: the open parts of one root together, and each other alone."""
    groups: dict[object, list[Regulator]] = {}
    for regulator in regulators:
        groups.setdefault(regulator if regulator.closed else regulator.id, []).append(regulator)
    return list(groups.values())


def whole(network: Network, group: list[Regulator]) -> Regulator:
    if len(group) == 1:
        return group[0]
    complexes = [state for part in group for state in part.eliminated]
    return analyse(network, (group[0].id, *complexes), closed=False)


def _listed_open(
    network: Network, closed: list[Regulator], parts: list[Regulator]
) -> list[Regulator]:
    """The open regulators whose complexes are not those of a closed one, or of a better open one."""
    covered = {state for r in closed if r.kind != "pool" for state in r.states}
    kept = []
    for part in sorted(parts, key=lambda p: (KIND_ORDER[p.kind], -len(p.states))):
        if covered.isdisjoint(part.eliminated):
            covered.update(part.eliminated)
            kept.append(part)
    listed = []
    for group in joined(kept):
        try:
            listed.append(whole(network, group))
        except RegulatorError:
            listed.extend(group)
    return listed


def find_regulators(network: Network) -> Findings:
    search = ClosedSets(network)
    closed = []
    for states in search:
        try:
            closed.append(analyse(network, states, closed=True))
        except RegulatorError:
            continue  # Conserved, but it only runs downhill.
    parts, rejected = _open_parts(network)
    closed = _with_pools(network, closed, parts)
    closed_sets = {frozenset(regulator.states) for regulator in closed}
    parts = [part for part in parts if frozenset(part.states) not in closed_sets]
    regulators = closed + _listed_open(network, closed, parts)
    regulators.sort(
        key=lambda r: (r.kind == "pool", not r.closed, [network.rank[s] for s in r.states])
    )
    covered = {state for r in regulators if r.kind != "pool" for state in r.eliminated}
    warnings = ["the search for closed regulators was cut short, so there may be more"]
    return Findings(
        regulators,
        parts,
        [skip for skip in rejected if covered.isdisjoint(skip.states[1:])],
        warnings if search.cut_short else [],
    )
