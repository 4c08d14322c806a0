"""Which net reactions of the mechanism each named reaction of the host stands for."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from flowlaw.edits.record import Reduced
from flowlaw.embedding.matching import Matching
from flowlaw.errors import EmbedError
from flowlaw.network.elements import Reaction
from flowlaw.network.steps import equation


@dataclass
class Replacement:
    # For each reaction of the host that stays: each net reaction, with 1 or, if it runs the other way, -1.
    laws: dict[str, dict[str, int]] = field(default_factory=dict)
    # The reactions of the host that another's law covers.
    removed: set[str] = field(default_factory=set)
    # The regulator of each net reaction that is used.
    owners: dict[str, Reduced] = field(default_factory=dict)
    warnings: list[str] = field(default_factory=list)

    @property
    def regulators(self) -> dict[str, list[str]]:
        return {name: [self.owners[law].id for law in laws] for name, laws in self.laws.items()}

    @property
    def records(self) -> list[Reduced]:
        return list({record.states: record for record in self.owners.values()}.values())


def _unused_warnings(matching: Matching, result: Replacement) -> list[str]:
    warnings = []
    for record in result.records:
        left = [
            matching.mechanism.reactions[name]
            for name in record.reactions
            if name not in result.owners
        ]
        warnings += [
            f"{record.id} also catalyses {equation(matching.mechanism, law.changes)}, "
            "which no named reaction matches"
            for law in left
            if record.id not in law.changes
        ]
        if record.total and record.total not in matching.ids and record.id in matching.host.species:
            warnings.append(
                f"{record.id} keeps the mechanism's concentration; for the host's own {record.id} "
                f'to be its total, give `map="{record.id}={record.id}"`'
            )
    for own, theirs in matching.ids.items():
        if own in matching.mechanism.species and (ligand := matching.free_form_of(theirs)):
            warnings.append(
                f"{theirs} is {ligand}, free and bound together, and the law takes all of it as free"
            )
    return warnings


def _fitting(
    matching: Matching, owners: Mapping[str, Reduced], theirs: Reaction, may_use_root: bool
) -> dict[str, int]:
    """Return the net reactions that make the host's change, with -1 for one that runs backward."""
    signs = {}
    for law, record in owners.items():
        own = matching.mechanism.reactions[law]
        sign = matching.direction(own, theirs, record.id if may_use_root else "")
        if sign > 0 or (sign and own.reversible):
            signs[law] = sign
    return signs


def replacement(
    matching: Matching, records: Sequence[Reduced], reactions: Sequence[str]
) -> Replacement:
    """`matching` is of the reduced mechanism, and `records` say which of its reactions are laws."""
    host, mechanism, result = matching.host, matching.mechanism, Replacement()
    owners = {name: record for record in records for name in record.reactions}
    for name in reactions:
        if name not in host.reactions:
            raise EmbedError(f"the host has no reaction {name}")
        theirs = host.reactions[name]
        # A target is used up with its ligand, which the host's placeholder does not say.
        signs = _fitting(matching, owners, theirs, False) or _fitting(
            matching, owners, theirs, True
        )
        fitting = list(signs)
        if not fitting:
            raise matching.mismatch(
                [mechanism.reactions[law] for law in owners], host.reactions[name]
            )
        if fresh := [law for law in fitting if law not in result.owners]:
            result.laws[name] = {law: signs[law] for law in fresh}
            result.owners |= {law: owners[law] for law in fresh}
            continue
        other = next(each for each, laws in result.laws.items() if fitting[0] in laws)
        if name in host.readers:
            raise EmbedError(
                f"{name} and {other} get one law, but the host reads the rate of {name}"
            )
        result.removed.add(name)
        result.warnings.append(f"{name} was removed, since the law that {other} got covers it too")
    result.warnings += _unused_warnings(matching, result)
    return result


def telling_species(matching: Matching, change: Replacement, record: Reduced) -> list[list[str]]:
    """Return the ids that tell where a regulator goes: its substrates first, and its effectors last."""
    mechanism = matching.mechanism
    laws = [mechanism.reactions[name] for name in record.reactions if name in change.owners]
    changes = {name: mechanism.value(count) for law in laws for name, count in law.changes.items()}
    read = mechanism.species_among(mechanism.inputs(*(law.rate for law in laws if law.rate)))
    return [
        [name for name, count in changes.items() if count < 0],
        list(changes),
        [record.total or record.id],
        read,
    ]
