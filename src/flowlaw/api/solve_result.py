"""What `solve` returns for a model."""

from __future__ import annotations

import csv
import io
from collections.abc import Iterator
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from flowlaw.algebra import to_latex, to_text
from flowlaw.errors import DiagramError
from flowlaw.markov import Solution
from flowlaw.network.detection import Skip
from flowlaw.rate_laws.formula_sheet import FormulaSheet
from flowlaw.rate_laws.stationary import Stationary, relaxation_of
from flowlaw.report.blocks import Block, Displayed, skipped_blocks
from flowlaw.report.tables import formula_blocks, stationary_tables, step_blocks
from flowlaw.serialization import Plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(eq=False)
class Solved(Plain, Displayed):
    """One regulator. Flows and activities are per molecule of it."""

    id: str
    probabilities: dict[str, float]
    flows: list[dict[str, Any]]
    loops: list[dict[str, Any]]
    # By the id of each catalytic step and activity, and added up by net reaction.
    activities: dict[str, dict[str, float]]
    net_reactions: dict[str, dict[str, float]]
    detailed_balance: bool
    relaxation_time: float
    route: str
    stationary: Stationary = field(repr=False)
    shows_steps: bool = field(repr=False)
    sheet: FormulaSheet | None = field(default=None, repr=False)

    @classmethod
    def of(cls, stationary: Stationary, shows_steps: bool) -> Solved:
        solution = stationary.solution
        return cls(
            id=stationary.regulator.id,
            probabilities={str(state): p for state, p in solution.probabilities.items()},
            flows=[
                {"from": step.source, "to": step.target, "flow": flow, "reactions": step.reactions}
                for step, flow in zip(stationary.steps, solution.edge_flows, strict=True)
            ],
            loops=[
                {"states": loop.states, "eta": eta, "flow": loop.flow}
                for loop, eta in zip(solution.loops, stationary.eta_values(), strict=True)
            ],
            activities={name: a._asdict() for name, a in stationary.activities().items()},
            net_reactions={name: a._asdict() for name, a in stationary.net_activities().items()},
            detailed_balance=solution.detailed_balance,
            relaxation_time=relaxation_of(stationary.regulator, stationary.values),
            route=solution.route,
            stationary=stationary,
            shows_steps=shows_steps,
        )

    @property
    def solution(self) -> Solution:
        """The diagram's own solution, with its transition matrix, time course and more."""
        return self.stationary.solution

    @property
    def steps(self) -> dict[str, Any]:
        steps = self.solution.steps
        ratios = [{"from": a, "to": b, "ratio": r} for (a, b), r in steps.transition_ratios.items()]
        return vars(steps) | {"transition_ratios": ratios}

    @property
    def symbolic(self) -> dict[str, dict[str, dict[str, str]]]:
        return {
            part: {
                name: {"text": to_text(expr), "latex": to_latex(expr)}
                for name, expr in formulas.items()
            }
            for part, formulas in (vars(self.sheet) if self.sheet else {}).items()
        }

    def json_keys(self) -> list[str]:
        return super().json_keys() + ["steps"] * self.shows_steps + ["symbolic"] * bool(self.sheet)

    def blocks(self) -> list[Block]:
        heading = f"{self.id}: solved by {self.route}; it relaxes in {self.relaxation_time:.3g} time units."
        return [
            heading + " Detailed balance holds." * self.detailed_balance,
            *(step_blocks(self.stationary) if self.shows_steps else ()),
            *stationary_tables(self.stationary),
            *(formula_blocks(self.sheet) if self.sheet else ()),
        ]

    def plot_diagram(self) -> Figure:
        """The transition diagram, with its tree, loops and flows."""
        from flowlaw.report.diagram import diagram_figure

        return diagram_figure(self.solution)

    def plot_response(self) -> Figure:
        """Occupancy and γ against the dose of each ligand."""
        from flowlaw.report.plots import response_figure

        figure = response_figure(self.stationary)
        if figure is None:
            raise DiagramError(f"{self.id} has no ligand whose dose can be scanned")
        return figure


@dataclass(eq=False)
class SolvedModel(Plain, Displayed):
    regulators: list[Solved]
    skipped: list[Skip]
    warnings: list[str]
    # The columns of a scan, the scanned id first.
    scan: dict[str, Any] | None = None

    def __iter__(self) -> Iterator[Solved]:
        return iter(self.regulators)

    def to_csv(self) -> str:
        text = io.StringIO()
        columns = self.scan or {}
        rows = zip(*(column.tolist() for column in columns.values()), strict=True)
        csv.writer(text, lineterminator="\n").writerows([list(columns), *rows])
        return text.getvalue()

    def blocks(self) -> list[Block]:
        return [
            *(block for solved in self.regulators for block in solved.blocks()),
            *skipped_blocks("Not solved", self.skipped),
        ]
