"""Giving each named reaction of the host the mechanism's law for the same change."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass

from flowlaw.algebra import add, symbols
from flowlaw.edits.edit import Edit, NewLaw
from flowlaw.edits.record import Reduced
from flowlaw.embedding.matching import Matching
from flowlaw.embedding.transplant import Transplant
from flowlaw.errors import EmbedError
from flowlaw.network.network import Network
from flowlaw.network.steps import equation


@dataclass(frozen=True)
class Replacement:
    edit: Edit
    # For each reaction of the host, the regulators whose laws it now has.
    regulators: dict[str, list[str]]
    renamed: dict[str, str]
    warnings: list[str]


def _unused_warnings(
    matching: Matching, records: Sequence[Reduced], used: Mapping[str, str]
) -> list[str]:
    warnings = []
    for record in records:
        left = [matching.mechanism.reactions[name] for name in record.reactions if name not in used]
        if len(left) == len(record.reactions):
            continue
        warnings += [
            f"{record.id} also catalyses {equation(matching.mechanism, law.changes)}, "
            "which no named reaction matches"
            for law in left
        ]
        if record.total not in matching.ids and record.id in matching.host.species:
            warnings.append(
                f"{record.id} keeps the mechanism's concentration; for the host's own {record.id} "
                f"to be its total, add --map {record.id}={record.id}"
            )
    return warnings


def replacement(
    host: Network,
    mechanism: Network,
    records: Sequence[Reduced],
    reactions: Sequence[str],
    mapping: Mapping[str, str],
) -> Replacement:
    """`mechanism` is the reduced one, and `records` say which of its reactions are laws."""
    matching = Matching(mechanism, records, host, mapping)
    transplant = Transplant(matching)
    edit, warnings = transplant.edit, transplant.warnings
    owners = {name: record for record in records for name in record.reactions}
    used: dict[str, str] = {}
    for name in reactions:
        if name not in host.reactions:
            raise EmbedError(f"the host has no reaction {name}")
        signs = {
            law: matching.direction(mechanism.reactions[law], host.reactions[name])
            for law in owners
        }
        fitting = [
            law
            for law, sign in signs.items()
            if sign > 0 or (sign and mechanism.reactions[law].reversible)
        ]
        if not fitting:
            raise matching.mismatch(
                [mechanism.reactions[law] for law in owners], host.reactions[name]
            )
        fresh = [law for law in fitting if law not in used]
        if not fresh:
            if name in host.readers:
                raise EmbedError(
                    f"{name} and {used[fitting[0]]} get one law, but the host reads the rate of {name}"
                )
            edit.removed_reactions.add(name)
            warnings.append(
                f"{name} was removed, since the law that {used[fitting[0]]} got covers it too"
            )
            continue
        rates = []
        for law in fresh:
            used[law] = name
            rates.append(signs[law] * transplant.rate(mechanism.reactions[law], owners[law]))
        read = host.species_among(symbols(*rates, *edit.rules_behind(rates).values()))
        edit.laws[name] = NewLaw(
            add(*rates), tuple(read), any(mechanism.reactions[law].reversible for law in fresh)
        )
    regulators = {name: [owners[law].id for law in used if used[law] == name] for name in edit.laws}
    return Replacement(
        edit, regulators, transplant.renamed, warnings + _unused_warnings(matching, records, used)
    )
