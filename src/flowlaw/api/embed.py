"""`embed`: a mechanism's laws in place of reactions of a larger model."""

from __future__ import annotations

import os
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from flowlaw.api.arguments import Names, names, pairs
from flowlaw.api.loading import Model, load
from flowlaw.api.mechanism import standard_laws
from flowlaw.api.model_result import WrittenModel
from flowlaw.embedding.replacement import replacement
from flowlaw.errors import UsageError
from flowlaw.report.blocks import Block, Table
from flowlaw.sbml.writer import edited_sbml

_UNCHECKED = "The standard law takes ligands as free. Its error in this host was not measured."


@dataclass(kw_only=True, eq=False)
class Embedding(WrittenModel):
    # For each reaction of the host, the regulators whose laws it now has.
    reactions: dict[str, list[str]]
    # The parameters that the host gained, and the new ids of those whose own was taken.
    added: list[str]
    renamed: dict[str, str]

    def blocks(self) -> list[Block]:
        return [
            Table("Embedded", ["reaction", "now has the law of"], list(self.reactions.items())),
            Table(
                "Renamed, since the host has the id",
                ["in the mechanism", "in the host"],
                list(self.renamed.items()),
            ),
            _UNCHECKED,
        ]


def embed(
    host: Model,
    mechanism: Model,
    *,
    reaction: Names,
    map: Mapping[str, str] | Iterable[str] | None = None,
    regulator: Names = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    output: str | os.PathLike[str] | None = None,
) -> Embedding:
    """Give the host's `reaction`s the mechanism's standard laws. `map` is `{mechanism id: host id}`."""
    reactions, mapping = names(reaction), pairs(map, "MECHANISM_ID=HOST_ID")
    if not reactions:
        raise UsageError("name at least one reaction of the host")
    target, given = load(host), load(mechanism)
    for record in target.records:
        if record.uptake:
            raise UsageError(
                f"the host holds a conserving reduction of {record.id}; embed first, and reduce after"
            )
    reduced, records, warnings = standard_laws(given, regulator, assume, equilibrium)
    change = replacement(target.network, reduced.network, records, reactions, mapping)
    note = [
        f"flowlaw gave {name} the standard law of {', '.join(regulators)}, from {given.title}."
        for name, regulators in change.regulators.items()
    ]
    caveats = [f"Note: {caveat}." for record in records for caveat in record.caveats]
    sbml, writing = edited_sbml(target, change.edit, [*note, *caveats, _UNCHECKED])
    result = Embedding(
        sbml=sbml,
        inputs=(target.path, given.path),
        archive=target.archive,
        warnings=target.warnings + warnings + change.warnings + writing,
        reactions=change.regulators,
        added=[parameter.id for parameter in change.edit.parameters],
        renamed=change.renamed,
    )
    if output is not None:
        result.write(output)
    return result
