"""`inspect`: the regulators of a model."""

from __future__ import annotations

from collections.abc import Iterator
from dataclasses import dataclass, field

from flowlaw.api.loading import Model, load
from flowlaw.network.detection import Skip, find_regulators
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.report.blocks import Block, Displayed, Table, skipped_blocks
from flowlaw.serialization import Plain


@dataclass(frozen=True)
class Found(Plain):
    """One regulator of a model.

    Attributes
    ----------
    id, name : str
        Those of its free form.
    kind : {"enzyme", "promoter", "binder", "pool"}
        What it does.
    closed : bool
        Whether its total is conserved.
    states, ligands, reactions : tuple of str
        Its forms, the free one first; the species that its steps touch; and those steps.
    loops : int
        The number of independent loops of its diagram.

    Examples
    --------
    >>> (found,) = inspect("E + S -> ES; E*S - ES; ES => E + P; ES; E = 1; S = 9").regulators[:1]
    >>> found.kind, found.states
    ('enzyme', ('E', 'ES'))
    """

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
    """The regulators of a model. Iterating gives each `Found`.

    Attributes
    ----------
    regulators : list of Found
        Enzymes and promoters first.
    rejected : list of Skip
        The sets that look like regulators and are none, with the reasons.
    warnings : list of str
        What a user should know of the model.

    Examples
    --------
    >>> len(inspect("A => B; A^2; A = 1; B = 0"))
    0
    """

    regulators: list[Found]
    rejected: list[Skip]
    warnings: list[str]
    names: dict[str, str] = field(default_factory=dict, repr=False)

    def __iter__(self) -> Iterator[Found]:
        return iter(self.regulators)

    def __len__(self) -> int:
        return len(self.regulators)

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return self.names

    def blocks(self) -> list[Block]:
        """Return a table of the regulators, and one of what was rejected."""
        rows = [
            [
                r.id,
                "" if r.id in self.names else r.name,
                r.kind if r.closed else f"open {r.kind}",
                r.states,
                r.ligands,
                r.loops,
            ]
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
    """List the enzymes, promoters, binders and pools of a model. Nothing is simulated.

    Parameters
    ----------
    model : model
        Anything that `reduce` takes.

    Returns
    -------
    Inspection
        With a `Found` for each regulator.

    Examples
    --------
    >>> [each.id for each in inspect("E + $S -> ES; E*S - ES; ES => E + P; ES; E = 1; S = 9")]
    ['E']
    """
    source = load(model)
    network = source.network.with_stand_ins()
    findings = find_regulators(network)
    regulators = [_found(network, regulator) for regulator in findings.regulators]
    warnings = source.warnings + findings.warnings
    return Inspection(regulators, findings.rejected, warnings, readable_names(network))
