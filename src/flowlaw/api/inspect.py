"""`inspect`: the regulators of a model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass

from flowlaw.api.loading import Model, load
from flowlaw.network.detection import Skip, find_regulators
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.report.blocks import Block, Displayed, Table, skipped_blocks
from flowlaw.serialization import Plain


@dataclass(frozen=True)
class Found(Plain):
    id: str
    name: str
    kind: str
    closed: bool
    states: tuple[str, ...]
    ligands: tuple[str, ...]
    loops: int
    reactions: tuple[str, ...]


@dataclass(frozen=True)
class Inspection(Plain, Displayed):
    regulators: list[Found]
    # Sets that look like regulators and are none.
    rejected: list[Skip]
    warnings: list[str]

    def __iter__(self) -> Iterator[Found]:
        return iter(self.regulators)

    def __len__(self) -> int:
        return len(self.regulators)

    def blocks(self) -> list[Block]:
        rows = [
            [r.id, r.name, r.kind if r.closed else f"open {r.kind}", r.states, r.ligands, r.loops]
            for r in self.regulators
        ]
        table = Table("Regulators", ["id", "name", "kind", "states", "ligands", "loops"], rows)
        return [
            table if rows else "No regulator was found.",
            *skipped_blocks("Not regulators", self.rejected),
        ]


def _found(network: Network, regulator: Regulator) -> Found:
    return Found(
        id=regulator.id,
        name=network.species[regulator.id].name,
        kind=regulator.kind,
        closed=regulator.closed,
        states=regulator.states,
        ligands=regulator.ligands,
        loops=len(regulator.tree.chords),
        reactions=regulator.reactions,
    )


def inspect(model: Model) -> Inspection:
    """List the enzymes, promoters, binders and pools of a model. Nothing is simulated."""
    source = load(model)
    findings = find_regulators(source.network)
    regulators = [_found(source.network, regulator) for regulator in findings.regulators]
    return Inspection(regulators, findings.rejected, source.warnings + findings.warnings)
