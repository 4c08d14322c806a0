"""Finding enzymes and promoters that would be closed, were they not made, inactivated or diluted."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from flowlaw.errors import RegulatorError
from flowlaw.network.analysis import analyse
from flowlaw.network.closed_sets import ClosedSets
from flowlaw.network.network import Network
from flowlaw.network.pools import converts, turns_over, with_pools
from flowlaw.network.regulator import Regulator
from flowlaw.network.turnover import is_diluted, turnover_reactions

_WORKING = ("enzyme", "promoter")


def _closed_but_for(network: Network, ignored: frozenset[str]) -> list[Regulator]:
    """Return the sets that only the ignored reactions keep from being closed."""
    found = []
    for states in ClosedSets(network, ignored):
        own = {r.id: None for state in states for r in network.changed_by[state] if r.id in ignored}
        try:
            if own:
                found.append(analyse(network, states, closed=True, slow=tuple(own)))
        except RegulatorError:
            continue  # Conserved, but it only runs downhill.
    return found


def renewed_regulators(
    network: Network, closed: Sequence[Regulator], parts: Sequence[Regulator]
) -> tuple[list[Regulator], set[frozenset[str]]]:
    """Return those that the open parts do not make up, and the closed sets that are their ligands.

    The search for complexes misses a form that holds nothing, such as a ping-pong enzyme's second.
    """
    ignored = turnover_reactions(network)
    candidates = _closed_but_for(network, ignored) if ignored else []
    if not candidates:
        return [], set()
    judged = with_pools(network, [*candidates, *closed], list(parts))
    catalysts = [r for r in with_pools(network, list(closed), list(parts)) if r.kind in _WORKING]
    found = []
    for candidate in judged[: len(candidates)]:
        known = {state for part in parts if part.id == candidate.id for state in part.states}
        if known.issuperset(candidate.states) or candidate.kind not in _WORKING:
            continue
        rivals = [
            other for other in catalysts if not set(other.states).isdisjoint(candidate.states)
        ]
        if not all(converts(candidate, other) for other in rivals):
            continue  # It is the ligand of a closed one, as a hormone is of its receptor.
        try:
            regulator = analyse(network, candidate.states, closed=False)
        except RegulatorError:
            continue  # Something other than its free form is made.
        is_gene = regulator.kind == "promoter" and is_diluted(
            network, regulator.states, regulator.steps
        )
        if is_gene or turns_over(candidate):
            found.append(replace(regulator, is_renewed=True))
    taken = {state for regulator in found for state in regulator.states}
    pools = (each for each in judged[len(candidates) :] if each.kind == "pool")
    return found, {frozenset(each.states) for each in pools if not taken.isdisjoint(each.states)}
