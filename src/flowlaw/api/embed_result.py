"""What `embed` returns."""

from __future__ import annotations

import os
from collections.abc import Sequence
from dataclasses import dataclass, field
from pathlib import Path

from flowlaw.api.model_result import WrittenModel
from flowlaw.api.reduce_result import Reduction
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import UsageError
from flowlaw.network.network import Network
from flowlaw.report.blocks import Block, Table
from flowlaw.sbml.output import write_whole
from flowlaw.simulation.result import Check


@dataclass(kw_only=True, eq=False)
class Embedding(WrittenModel):
    """A host with a mechanism's laws in it.

    Attributes
    ----------
    sbml : str
        The host.
    reactions : dict
        For each reaction of the host, the regulators whose laws it now has.
    added : list of str
        The parameters that the host gained.
    renamed : dict
        The new ids of those whose own was taken.
    reduced : list of Reduced
        What was done to each regulator in the host.
    check : Check or None
        The error, against the host with the mechanism in elementary steps.
    host_change : Check or None
        How far the host's own results moved, measured in the same way.

    Examples
    --------
    >>> import flowlaw
    >>> enzyme = "E + S -> ES; 20*E*S - 30*ES; ES => E + P; 10*ES; E = 0.01; ES = 0; S = 1; P = 0"
    >>> flowlaw.embed("v: S => P; 0.01*S; S = 10; P = 0", enzyme, reaction="v").reactions
    {'v': ['E']}
    """

    reactions: dict[str, list[str]]
    added: list[str]
    renamed: dict[str, str]
    reduced: list[Reduced] = field(default_factory=list)
    check: Check | None = None
    host_change: Check | None = None
    # The reduction of the host with the steps in it, where they could be put there.
    reduction: Reduction | None = field(default=None, repr=False)

    @property
    def shortfall(self) -> str:
        """Why `strict` would fail, or "" if it would not."""
        return self.reduction.shortfall if self.reduction else "the error could not be measured"

    def _made_from(self) -> tuple[Network | None, Sequence[Reduced], ModelMap]:
        return self.reduction._made_from() if self.reduction else super()._made_from()

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return self.reduction.readable_names() if self.reduction else {}

    def blocks(self) -> list[Block]:
        """Return the summary, as tables and paragraphs."""
        done = self.reduction
        lines = ["Nothing was checked: the error in this host is unknown."]
        if self.check:
            lines = [
                "Against the host with the mechanism in elementary steps:",
                self.check.summary(),
            ]
        if self.host_change:
            lines.append(f"The host's own results moved by {self.host_change.describe()}.")
        return [
            Table("Embedded", ["reaction", "now has the law of"], list(self.reactions.items())),
            Table(
                "Renamed, since the host has the id",
                ["in the mechanism", "in the host"],
                list(self.renamed.items()),
            ),
            *(
                [
                    done.reduced_table(),
                    *done.law_blocks(),
                ]
                if done
                else ()
            ),
            "\n".join(lines),
        ]

    def report(self) -> str:
        """Return one self-contained HTML page."""
        if self.reduction is None:
            raise UsageError("a report needs the mechanism in elementary steps")
        return self.reduction.report()

    def write_report(self, path: str | os.PathLike[str]) -> Path:
        """Write `report()` to a file, and return its path."""
        return write_whole(
            path, self.report().encode(errors="replace"), [*self.inputs, self.output]
        )
