"""The regulators that act on each other through the ligands that they share."""

from __future__ import annotations

from collections.abc import Collection, Iterable, Iterator, Sequence

from flowlaw.algebra import ONE
from flowlaw.conserving.bound_ligand import composition
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components, reachable
from flowlaw.network.analysis import analyse, free_form
from flowlaw.network.detection import Findings
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.steps import linear_rates, negated, sides
from flowlaw.network.turnover import free_sides


def reads(network: Network, regulator: Regulator) -> frozenset[str]:
    """Return the ids on which the amounts of its states depend."""
    rates = (rate for step in regulator.steps for rate in (step.forward, step.backward))
    ids = network.inputs(*rates)
    return ids if regulator.closed else ids | {regulator.id}


def holds(network: Network, regulator: Regulator) -> list[str]:
    """Return the free species that its complexes are made of."""
    parts = (name for state in regulator.eliminated for name in composition(regulator, state))
    return network.species_among(name for name in parts if network.is_free(name))


class _Chosen:
    """Regulators of which no two have a step, or the amount of a state, in common."""

    def __init__(self, network: Network, given: Collection[str]) -> None:
        self._given = set(given)
        self.regulators: list[Regulator] = []
        self.taken: set[str] = set()
        self._network = network
        self._parts: dict[str, list[str]] = {}

    def _leaves_at_rest(self, forms: Regulator) -> bool:
        """Return whether all else that happens to these forms only binds, makes or removes them."""
        network = self._network
        nets = [net for regulator in self.regulators for net in regulator.net_changes.values()]
        changes = [net for net in nets if not net.keys().isdisjoint(forms.eliminated)]
        changes += [network.reactions[n].changes for n in forms.slow if n not in self.taken]
        return not any(all(free_sides(network, each)) for each in changes)

    def offer_forms(self, forms: Regulator) -> None:
        """Take the forms of a ligand, unless an enzyme converts them or a user gave one a total."""
        if self._given.isdisjoint(forms.eliminated) and self._leaves_at_rest(forms):
            self.offer(forms)

    def offer(self, regulator: Regulator) -> None:
        claims = (*regulator.eliminated, *regulator.reactions)
        parts = holds(self._network, regulator)
        is_in_its_parts = not set(claims).isdisjoint(reachable(self._parts, parts))
        if self.taken.isdisjoint(claims) and not is_in_its_parts:
            self.regulators.append(regulator)
            self.taken.update(claims)
            self._parts |= dict.fromkeys(regulator.eliminated, parts)


def _conformations(network: Network, taken: set[str]) -> Iterator[Regulator]:
    """Yield the forms that turn into each other and bind nothing, such as a repressor's two shapes."""
    arcs: dict[str, list[str]] = {}
    joining: dict[str, set[str]] = {}
    for reaction in network.reactions.values():
        ends = {name: count for name, count in reaction.changes.items() if network.is_free(name)}
        if reaction.id in taken or set(ends.values()) != {ONE, -ONE} or len(ends) != 2:
            continue
        for source in linear_rates(network, reaction, ends) or ():
            arcs.setdefault(source, []).extend(name for name in ends if name != source)
            joining[reaction.id] = set(ends)
    both_ways = {
        source: [target for target in targets if source in reachable(arcs, [target])]
        for source, targets in arcs.items()
    }
    for forms in components(both_ways, network.species_among(both_ways)):
        # One of them may be a complex, whose amount is given already.
        states = sorted(forms, key=lambda form: form not in taken)
        changing = {r.id for state in states[1:] for r in network.changed_by[state]}
        others = [name for name in changing if not joining.get(name, {""}) <= set(states)]
        if len(states) > 1:
            try:
                yield analyse(network, states, closed=False, slow=tuple(sorted(others)))
            except RegulatorError:
                continue


def _remainders(network: Network, regulator: Regulator, taken: set[str]) -> Iterator[Regulator]:
    """Yield what is left of a set without the complexes of others, such as a factor off its DNA."""
    steps = [s for s in regulator.steps if taken.isdisjoint((s.source, s.target, *s.reactions))]
    neighbours: dict[str, list[str]] = {}
    for step in steps:
        neighbours.setdefault(step.source, []).append(step.target)
        neighbours.setdefault(step.target, []).append(step.source)
    own = {name for step in steps for name in step.reactions}
    for forms in components(neighbours, network.species_among(neighbours)):
        root = free_form(network, forms, [step for step in steps if step.source in forms])
        complexes = [form for form in forms if form != root]
        others = {
            r.id: None for form in complexes for r in network.changed_by[form] if r.id not in own
        }
        try:
            yield analyse(network, (root, *complexes), closed=False, slow=tuple(others))
        except RegulatorError:
            continue


def partners_of(
    network: Network, findings: Findings, wanted: Sequence[Regulator], given: Collection[str] = ()
) -> list[Regulator]:
    """Return the model's regulators and dimers, with each complex in one of them.

    Those that are `wanted` come first, but a pool never takes a complex from what binds it.
    `given` are the ids whose values a user gave.
    """
    chosen = _Chosen(network, given)
    candidates = [*wanted, *findings.regulators, *findings.parts]
    for regulator in sorted(candidates, key=lambda each: each.kind == "pool"):
        if regulator.kind != "pool" or regulator in wanted:
            chosen.offer(regulator)
    for regulator in candidates:
        for remainder in _remainders(network, regulator, chosen.taken):
            chosen.offer_forms(remainder)
    for regulator in _conformations(network, chosen.taken):
        chosen.offer_forms(regulator)
    return chosen.regulators


def _influences(network: Network, regulators: Sequence[Regulator]) -> dict[object, list[object]]:
    """Return arcs from each id to the regulators that read it, and on to the species they move."""
    held = {regulator: holds(network, regulator) for regulator in regulators}
    # What binds a dimer holds its monomers too.
    parts = {state: held[regulator] for regulator in regulators for state in regulator.eliminated}
    arcs: dict[object, list[object]] = {}
    for regulator in regulators:
        # A closed regulator's free form stands for its total.
        for name in sorted(reads(network, regulator) | {regulator.id}):
            arcs.setdefault(name, []).append(regulator)
        arcs[regulator] = [*regulator.eliminated, *reachable(parts, held[regulator])]
    return arcs


def _read_for_its_rates(network: Network, regulator: Regulator) -> list[str]:
    """Return the species on which its probabilities and its activities depend."""
    levels = (level for activity in regulator.activities for level in activity.levels.values())
    return network.species_among([*regulator.inputs, *network.inputs(*levels)])


def sharing_with(
    network: Network, regulator: Regulator, partners: Sequence[Regulator]
) -> list[Regulator]:
    """Return the partners that decide how much is free of what this regulator reads."""
    moved_by: dict[object, list[object]] = {}
    for source, targets in _influences(network, partners).items():
        for target in targets:
            moved_by.setdefault(target, []).append(source)
    root = [] if regulator.closed else [regulator.id]
    found = set(reachable(moved_by, [*_read_for_its_rates(network, regulator), *root]))
    return [partner for partner in partners if partner in found]


def indirect_path(
    network: Network, regulator: Regulator, partners: Sequence[Regulator], scanned: Iterable[str]
) -> tuple[Regulator, str] | None:
    """Return another regulator through which the scanned ids change a ligand, and that ligand."""
    scanned = set(scanned)
    others = [other for other in partners if set(other.reactions).isdisjoint(regulator.reactions)]
    arcs = _influences(network, others)
    ligands = [name for name in _read_for_its_rates(network, regulator) if name not in scanned]
    for node in reachable(arcs, sorted(scanned)):
        if isinstance(node, Regulator):
            for ligand in ligands:
                if ligand in arcs[node]:
                    return node, ligand
    return None


def unshared_binding(
    network: Network, ligands: Iterable[str], partners: Sequence[Regulator]
) -> Iterator[tuple[str, str]]:
    """Yield each ligand with a reversible binding that changes it, and is no step of a partner."""
    steps = {name for partner in partners for name in partner.reactions}
    for ligand in ligands:
        others = [reaction for reaction in network.changed_by[ligand] if reaction.id not in steps]
        for reaction in others:
            used, made = sides(network, reaction.changes)
            if len(made) != 1 or sum(map(network.value, used.values())) < 2:
                continue
            reads_complex = not network.inputs(*filter(None, [reaction.rate])).isdisjoint(made)
            if reads_complex or any(o.changes == negated(reaction.changes) for o in others):
                yield ligand, reaction.id
