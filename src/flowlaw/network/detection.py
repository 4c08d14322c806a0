"""Finding a network's regulators, closed and open."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass, field, replace
from typing import Any

from flowlaw.errors import RegulatorError
from flowlaw.network.analysis import analyse, analyse_fast_group
from flowlaw.network.closed_sets import ClosedSets
from flowlaw.network.complexes import Complexes, find_complexes, find_dimers
from flowlaw.network.kinds import only_makes
from flowlaw.network.network import Network
from flowlaw.network.pools import turns_over, with_pools
from flowlaw.network.regulator import KIND_ORDER, Regulator
from flowlaw.network.renewed import renewed_regulators
from flowlaw.network.turnover import expected_amount, initial_amount
from flowlaw.phrases import listing
from flowlaw.serialization import Plain


@dataclass(frozen=True)
class Skip(Plain):
    """A regulator that was left as it was, and why.

    Attributes
    ----------
    id : str
        The id of its free form.
    states : tuple of str
        All of its forms.
    reason : str
        What failed, and what to try.
    overlaps : str or None
        The reduced regulator that it shares states with, if that is the reason.
    code : str
        The kind of reason, for programs: "too-slow", "holds-ligand", "overlaps" and so on.
    figures : dict
        The numbers and ids that the reason gives.

    Examples
    --------
    >>> Skip("E", ("E", "ES"), "too slow")["reason"]
    'too slow'
    """

    id: str
    states: tuple[str, ...]
    reason: str
    overlaps: str | None = None
    code: str = "no-law"
    figures: dict[str, Any] = field(default_factory=dict, compare=False)


@dataclass(frozen=True)
class Findings:
    # Closed and open ones, as `inspect` lists them.
    regulators: list[Regulator]
    # Open regulators of one group of complexes each; any of a root's can go without the others.
    parts: list[Regulator]
    # Sets that look like regulators and are none.
    rejected: list[Skip]
    warnings: list[str]

    def lack_of(self, what: str) -> RegulatorError:
        reasons = (f"; {skip.id} is none, since {skip.reason}" for skip in self.rejected[:3])
        return RegulatorError(f"the model has no {what}{''.join(reasons)}")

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


def _gene_among(network: Network, rivals: list[Complexes]) -> Regulator | None:
    """Return the promoter among the molecules of some complexes, unless one of them is an enzyme.

    It is the one whose free form is read, or else the scarcest once the model is under way.
    """
    if len(rivals) < 2:
        return None
    read = {*rivals[0].members, *(rival.root for rival in rivals)}
    if not any(only_makes(network, r.changes) for name in read for r in network.read_by[name]):
        return None
    found = []
    for rival in rivals:
        try:
            found.append(analyse(network, (rival.root, *rival.members), closed=False))
        except RegulatorError:
            continue
    if any(map(turns_over, found)):
        return None
    return min(
        (each for each in found if each.kind == "promoter"),
        key=lambda each: (not each.is_root_active, expected_amount(network, each.id), each.id),
        default=None,
    )


def _open_parts(network: Network, closed: list[Regulator]) -> tuple[list[Regulator], list[Skip]]:
    """Return an open regulator for each group of complexes, and the groups that make none.

    Its root is the molecule that is most like an enzyme or a gene.
    """

    def likeness_to_a_ligand(complexes: Complexes) -> tuple[int, bool]:
        return complexes.conversions, not network.is_free(complexes.root)

    rivals: dict[tuple[str, ...], list[Complexes]] = {}
    for complexes in find_complexes(network):
        rivals.setdefault(complexes.members, []).append(complexes)
    parts, rejected = [], []
    # Each state of an enzyme with many sites gives the whole enzyme again.
    whole_sets = {frozenset(r.states) for r in closed if r.id not in network.set_by_event}
    for members, group in rivals.items():
        least = min(map(likeness_to_a_ligand, group))
        likely = [each for each in group if likeness_to_a_ligand(each) == least]
        best = min(likely, key=lambda each: (initial_amount(network, [each.root]), each.root))
        states = (best.root, *members)
        try:
            if gene := _gene_among(network, likely):
                parts.append(gene)
            elif frozenset(states) not in whole_sets:
                parts.append(analyse(network, states, closed=False))
        except RegulatorError as error:
            rejected.append(Skip(best.root, states, str(error), code="not-a-regulator"))
    for pair in find_dimers(network):
        try:
            parts.append(analyse_fast_group(network, pair))
        except RegulatorError:
            continue  # It never comes apart, or its law is not mass action.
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
    steps = {name for part in group for name in part.reactions}
    slow = dict.fromkeys(name for part in group for name in part.slow if name not in steps)
    return analyse(network, (group[0].id, *complexes), closed=False, slow=tuple(slow))


def _listed_open(
    network: Network, closed: list[Regulator], parts: list[Regulator]
) -> list[Regulator]:
    """The open regulators whose complexes are not those of a closed one, or of a better open one."""
    covered = {state for r in closed if r.kind != "pool" for state in r.states}
    kept: list[Regulator] = []
    for part in sorted(
        parts, key=lambda p: (p.is_dimer, KIND_ORDER[p.kind], -len(p.states), sorted(p.states))
    ):
        is_rival = part.is_dimer and any(other.id == part.id for other in kept)
        if covered.isdisjoint(part.eliminated) and not is_rival:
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
    parts, rejected = _open_parts(network, closed)
    renewed, ligand_sets = renewed_regulators(network, closed, parts)
    closed = [
        replace(r, kind="pool") if frozenset(r.states) in ligand_sets else r
        for r in with_pools(network, closed, parts)
    ]
    renewed_sets = {frozenset(r.states) for r in renewed}
    parts = renewed + [part for part in parts if frozenset(part.states) not in renewed_sets]
    # One whose free form an event doses can only be reduced as an open one.
    closed_sets = {frozenset(r.states) for r in closed if r.id not in network.set_by_event}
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
