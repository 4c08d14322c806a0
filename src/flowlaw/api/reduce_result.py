"""What `reduce` returns."""

from __future__ import annotations

import os
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from flowlaw.algebra import to_text, written_size
from flowlaw.api.model_result import WrittenModel
from flowlaw.edits.edit import Edit
from flowlaw.edits.record import Reduced
from flowlaw.errors import UsageError
from flowlaw.network.detection import Skip
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.law import Law
from flowlaw.report.blocks import Block, Table, skipped_table
from flowlaw.sbml.output import write_whole
from flowlaw.sbml.source import Source
from flowlaw.simulation.error import Check

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_LONGEST_LAW_SHOWN = 60
_MOST_LAWS_SHOWN = 24


@dataclass(kw_only=True, eq=False)
class Reduction(WrittenModel):
    reduced: list[Reduced]
    skipped: list[Skip]
    # None where nothing was reduced, or nothing could be checked.
    check: Check | None
    within_tolerance: bool = field(repr=False)
    source: Source = field(repr=False)
    edit: Edit = field(repr=False)
    found: list[Regulator] = field(repr=False)
    derived: list[Law] = field(repr=False)

    @cached_property
    def variables(self) -> dict[str, int]:
        """How many species are variables, in the full and in the reduced model."""
        network = self.source.network
        full = sum(name in network.moving for name in network.species)
        return {
            "full": full,
            "reduced": full - sum(len(record.eliminated) for record in self.reduced),
        }

    @property
    def shortfall(self) -> str:
        """Why `strict` would fail, or "" if it would not."""
        if not self.reduced:
            return "nothing was reduced"
        return (
            ""
            if self.within_tolerance
            else "the error is over the tolerance, or could not be measured"
        )

    def json_keys(self) -> list[str]:
        return [*super().json_keys(), "variables"]

    def _law_lines(self) -> str:
        net = {name for record in self.reduced for name in record.reactions}
        shown = [
            r
            for r in self.edit.reactions
            if r.id in net and written_size(r.rate) <= _LONGEST_LAW_SHOWN
        ]
        if len(shown) < len(net) or len(shown) > _MOST_LAWS_SHOWN:
            return ""
        rules = self.edit.rules_behind([reaction.rate for reaction in shown])
        if len(rules) > _MOST_LAWS_SHOWN:
            return ""
        lines = [f"{r.name}:  {to_text(r.rate)}" for r in shown]
        return "\n".join(lines + [f"  {name} = {to_text(rule)}" for name, rule in rules.items()])

    def outcome(self) -> str:
        if not self.reduced:
            return "Nothing was reduced: the model is as it was." + (
                " It has no regulator." if not self.skipped else ""
            )
        counts = "{full} variables became {reduced}.".format(**self.variables)
        return f"{counts}\n" + (
            self.check.summary() if self.check else "Nothing was checked: the error is unknown."
        )

    def reduced_table(self) -> Table:
        species = self.source.network.species
        rows = [
            [r.id, species[r.id].name, r.kind, r.method, r.eliminated, r.reactions]
            for r in self.reduced
        ]
        return Table(
            "Reduced", ["id", "name", "kind", "law", "states eliminated", "net reactions"], rows
        )

    def blocks(self) -> list[Block]:
        return [
            self.reduced_table(),
            self._law_lines(),
            skipped_table("Skipped", self.skipped),
            self.outcome(),
        ]

    def plot(self) -> Figure:
        """The full model against the reduced one, over time."""
        from flowlaw.report.plots import comparison_figure

        if self.check is None:
            raise UsageError("nothing was checked, so there is no simulation to plot")
        return comparison_figure(self.source.network, self.check)

    def report(self) -> str:
        """One self-contained HTML page."""
        from flowlaw.report.page import report_page

        summary: list[Block] = [
            self.outcome(),
            self.reduced_table(),
            skipped_table("Skipped", self.skipped),
        ]
        reasons = {skip.states: skip.reason for skip in self.skipped}
        left = {
            r: reasons[r.states] for r in self.found if r.states in reasons and r.kind != "pool"
        }
        return report_page(
            self.source.title,
            self.source.network,
            self.derived,
            left,
            self.edit,
            self.check,
            summary,
            self.warnings,
        )

    def write_report(self, path: str | os.PathLike[str]) -> Path:
        return write_whole(
            path, self.report().encode(errors="replace"), [*self.inputs, self.output]
        )
