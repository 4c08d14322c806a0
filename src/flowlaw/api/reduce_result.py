"""What `reduce` returns."""

from __future__ import annotations

import os
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from functools import cached_property
from pathlib import Path
from typing import TYPE_CHECKING

from flowlaw.algebra import Expr
from flowlaw.api.model_result import WrittenModel
from flowlaw.edits.edit import Edit
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import UsageError
from flowlaw.network.detection import Skip
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.law import Law
from flowlaw.report import summary
from flowlaw.report.blocks import Block, Table, skipped_blocks
from flowlaw.sbml.output import write_whole
from flowlaw.sbml.source import Source
from flowlaw.simulation.result import Check

if TYPE_CHECKING:
    from matplotlib.figure import Figure

    from flowlaw.experiments.petab_problem import Problem


@dataclass(kw_only=True, eq=False)
class Reduction(WrittenModel):
    """A reduced model, with what was done, what was left, and the error.

    Attributes
    ----------
    sbml : str
        The reduced model; the input as it was, if nothing was reduced.
    reduced : list of Reduced
        A record for each regulator that was reduced.
    skipped : list of Skip
        Each regulator that was left, with the reason.
    partial : list of Skip
        Each regulator of which only fast groups were reduced, with why the whole was not.
    check : Check or None
        The error. None where nothing was reduced, or nothing could be checked.
    variables : dict
        How many species are variables, under "full" and "reduced".
    map : ModelMap
        For each id that did not simply stay, the id to `read` for it and the id to `set` for it.
    log_likelihood : dict or None
        For a PEtab problem, that of the "full" and the "reduced" model at the nominal parameters.
    warnings : list of str
        What a user should know of the result.

    Examples
    --------
    >>> import flowlaw
    >>> result = flowlaw.reduce("R + L -> RL; 90*R*L - 50*RL; L => ; 0.01*L; R = 1; L = 2; RL = 0")
    >>> [(each.id, each.form) for each in result.reduced], "L_total" in result.to_antimony()
    ([('R', 'totals')], True)
    """

    reduced: list[Reduced]
    skipped: list[Skip]
    check: Check | None
    partial: list[Skip] = field(default_factory=list)
    log_likelihood: dict[str, float | None] | None = None
    within_tolerance: bool = field(repr=False)
    source: Source = field(repr=False)
    edit: Edit = field(repr=False)
    found: list[Regulator] = field(repr=False)
    derived: list[Law] = field(repr=False)
    # The experiments' files that were written again, and the PEtab problem that they belong to.
    files: dict[str, bytes] = field(default_factory=dict, repr=False)
    problem: Problem | None = field(default=None, repr=False)

    @property
    def map(self) -> ModelMap:
        """For each id of the full model that did not simply stay, what stands for it now."""
        return self.edit.map

    @cached_property
    def variables(self) -> dict[str, int]:
        """How many species are variables, in the full and in the reduced model."""
        network = self.source.network
        full = sum(name in network.moving for name in network.species)
        bound = {name for record in self.reduced for name in record.pools.values()}
        eliminated = sum(len(record.eliminated) for record in self.reduced)
        return {"full": full, "reduced": full - eliminated + len(bound)}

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
        """Return the keys of `to_dict`."""
        return [*super().json_keys(), "variables", "map"]

    def write(self, path: str | os.PathLike[str]) -> Path:
        """Write the model, whole or not at all, and never over an input.

        Parameters
        ----------
        path : str or path
            The endings `.ant`, `.omex` and `.gz` choose those formats. For a PEtab problem it is
            a folder, which gets the whole problem, unless it ends in `.xml` or `.ant`.

        Returns
        -------
        Path
            What was written.
        """
        if self.problem is None or Path(path).suffix.lower() in (".xml", ".sbml", ".ant"):
            return super().write(path)
        self.output = self.problem.write(Path(path), self.sbml, self.files)
        return self.output

    def _made_from(self) -> tuple[Network | None, Sequence[Reduced], ModelMap]:
        return self.source.network, self.reduced, self.map

    def _former_ids(self) -> Mapping[str, Expr]:
        return self.edit.former_ids

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return readable_names(self.source.network)

    def outcome(self) -> str:
        """Return the counts of variables and the error, as a few sentences."""
        if not self.reduced:
            lines = [
                "Nothing was reduced: the model is as it was."
                + ("" if self.skipped else " It has no regulator.")
            ]
        else:
            lines = ["{full} variables became {reduced}.".format(**self.variables)]
            lines.append(
                self.check.summary() if self.check else "Nothing was checked: the error is unknown."
            )
        if self.log_likelihood:
            before, after = (
                "unknown" if x is None else f"{x:.6g}" for x in self.log_likelihood.values()
            )
            lines.append(
                f"The log-likelihood at the nominal parameters was {before}, and is {after}."
            )
        return "\n".join(lines)

    def reduced_table(self) -> Table:
        """Return a row for each reduced regulator."""
        return summary.reduced_table(self.source.network, self.reduced)

    def _left(self) -> list[Block]:
        return [
            *skipped_blocks("Skipped", self.skipped),
            *skipped_blocks("Reduced only in part", self.partial),
        ]

    def law_blocks(self) -> list[Block]:
        """Return the laws that were written."""
        return summary.law_blocks(self.source.network, self.derived, self.edit)

    def blocks(self) -> list[Block]:
        """Return the summary, as tables and paragraphs."""
        return [self.reduced_table(), *self.law_blocks(), *self._left(), self.outcome()]

    def plot(self) -> Figure:
        """Return a figure of both models in the worst run, and of the error over log time."""
        from flowlaw.report.comparison import comparison_figure

        if self.check is None:
            raise UsageError("nothing was checked, so there is no simulation to plot")
        return comparison_figure(self.source.network, self.check.worst)

    def report(self) -> str:
        """Return one self-contained HTML page."""
        from flowlaw.report.page import report_page

        reasons = {skip.states: skip.reason for skip in self.skipped}
        left = {
            r: reasons[r.states] for r in self.found if r.states in reasons and r.kind != "pool"
        }
        blocks = [self.outcome(), self.reduced_table(), *self._left()]
        return report_page(
            self.source, self.derived, left, self.edit, self.check, blocks, self.warnings
        )

    def write_report(self, path: str | os.PathLike[str]) -> Path:
        """Write `report()` to a file, and return its path."""
        return write_whole(
            path, self.report().encode(errors="replace"), [*self.inputs, self.output]
        )
