"""What `solve` returns for a model."""

from __future__ import annotations

import csv
import io
import math
from collections.abc import Iterator, Sequence
from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from flowlaw import limits
from flowlaw.algebra import to_latex, to_text
from flowlaw.errors import DiagramError, LimitError, UsageError
from flowlaw.markov import Solution
from flowlaw.network.detection import Skip
from flowlaw.network.names import readable_names
from flowlaw.rate_laws.formula_sheet import FormulaSheet
from flowlaw.rate_laws.stationary import Stationary, relaxation_of
from flowlaw.report.blocks import Block, Displayed, Table, skipped_blocks
from flowlaw.report.response_tables import MEANING_OF_NOISE, noise_blocks, response_table
from flowlaw.report.tables import formula_blocks, stationary_tables, step_blocks
from flowlaw.response.curves import Response
from flowlaw.response.noise import Noise, noise_of
from flowlaw.response.scan import Scan, rule_values
from flowlaw.serialization import Plain

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(eq=False)
class Solved(Plain, Displayed):
    """One regulator's stationary state. Flows and activities are per molecule of it.

    Attributes
    ----------
    id : str
        The id of its free form.
    probabilities : dict
        The share of the regulator that is in each state.
    flows : list of dict
        For each step: "from", "to", the net "flow", and its "reactions".
    loops : list of dict
        For each basis loop: its "states", and in their order "eta" and "flow". η is the product
        of the rates in that order over the product of those against it.
    activities, net_reactions : dict
        "gamma" and "std": of each catalytic step and activity, and added up by net reaction. "std"
        is how far the rate differs between the states, and is not the noise of what is made. A net
        reaction also has "fano": the variance over the mean of its count from one molecule, over a
        long time.
    products : dict
        "mean" and "fano" of the stationary amount of each product that decays at first order, from
        all copies of the regulator, and with the ligands held at their values.
    bursts : dict
        For a promoter that switches on and off, "size" and "frequency" by net reaction.
    noise_notes : list of str
        Why a product that decays is not among `products`, or what its figures leave out.
    rules : dict
        For a regulator with no γ, such as a channel: the value of each rule that reads its states.
    response : dict or None
        After a scan, a `Response` for each γ. With no γ, for each probability and rule.
    free : dict or None
        Under `totals`, the free level of each ligand that was solved for.
    detailed_balance : bool
        Whether no loop carries flow.
    relaxation_time : float
        How long the states take to settle.
    route : str
        How the diagram was solved.

    Examples
    --------
    >>> import flowlaw
    >>> (solved,) = flowlaw.solve("E + S -> ES; E*S - ES; ES => E + P; ES; E = 1; S = 2")
    >>> solved.probabilities
    {'E': 0.5, 'ES': 0.5}
    """

    id: str
    probabilities: dict[str, float]
    flows: list[dict[str, Any]]
    loops: list[dict[str, Any]]
    activities: dict[str, dict[str, float]]
    net_reactions: dict[str, dict[str, float]]
    detailed_balance: bool
    relaxation_time: float
    route: str
    stationary: Stationary = field(repr=False)
    shows_steps: bool = field(repr=False)
    sheet: FormulaSheet | None = field(default=None, repr=False)
    products: dict[str, dict[str, float]] = field(default_factory=dict)
    bursts: dict[str, dict[str, float]] = field(default_factory=dict)
    noise_notes: list[str] = field(default_factory=list)
    rules: dict[str, float] = field(default_factory=dict)
    response: dict[str, Response] | None = field(default=None, repr=False)
    free: dict[str, float] | None = field(default=None, repr=False)
    noise: Noise = field(default_factory=Noise, repr=False)
    scan: Scan | None = field(default=None, repr=False)

    @classmethod
    def of(cls, stationary: Stationary, shows_steps: bool) -> Solved:
        """Return the result for a regulator that has been solved. NaN where constants have no value."""
        solution = stationary.solution
        result = cls(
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
        if not result._has_values:
            result.probabilities = dict.fromkeys(result.probabilities, math.nan)
            result.flows, result.loops, result.activities, result.net_reactions = [], [], {}, {}
            result.relaxation_time, result.shows_steps = math.nan, False
        elif not stationary.levels:
            result.rules = {name: float(value) for name, value in rule_values(stationary).items()}
        return result

    @property
    def _has_values(self) -> bool:
        return not any(p.stand_in for p in self.stationary.network.parameters.values())

    def add_noise(self, solved: Sequence[Stationary]) -> None:
        """Work out the noise. The other regulators that were `solved` may make the same products."""
        if not self._has_values:
            return
        self.noise = noise_of(self.stationary, solved)
        for name, fano in self.noise.fanos.items():
            self.net_reactions[name]["fano"] = fano
        self.noise_notes = self.noise.notes
        self.products = {name: each._asdict() for name, each in self.noise.products.items()}
        self.bursts = {name: each._asdict() for name, each in self.noise.bursts.items()}

    @property
    def solution(self) -> Solution:
        """The diagram's own solution, with its transition matrix, time course and more."""
        return self.stationary.solution

    @property
    def steps(self) -> dict[str, Any]:
        """The figures of the method's seven steps."""
        steps = self.solution.steps
        ratios = [{"from": a, "to": b, "ratio": r} for (a, b), r in steps.transition_ratios.items()]
        return vars(steps) | {"transition_ratios": ratios}

    @property
    def symbolic(self) -> dict[str, dict[str, dict[str, str]]]:
        """The formulas as text and LaTeX, if `symbolic` was asked for."""
        return {
            part: {
                name: {"text": to_text(expr), "latex": to_latex(expr)}
                for name, expr in formulas.items()
            }
            for part, formulas in (vars(self.sheet) if self.sheet else {}).items()
        }

    def json_keys(self) -> list[str]:
        """Return the keys of `to_dict`."""
        optional = {
            "response": self.response is not None,
            "free": self.free is not None,
            "steps": self.shows_steps,
            "symbolic": self.sheet is not None,
        }
        return [*super().json_keys(), *(key for key, is_shown in optional.items() if is_shown)]

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return readable_names(self.stationary.network)

    def blocks(self) -> list[Block]:
        """Return the probabilities, flows and loops as tables."""
        if self.sheet and not self._has_values:
            return formula_blocks(self.sheet)
        heading = f"{self.id}: solved by {self.route}; it relaxes in {self.relaxation_time:.3g} time units."
        return [
            heading + (" Detailed balance holds." if self.detailed_balance else ""),
            *(step_blocks(self.stationary) if self.shows_steps else ()),
            Table("At these totals", ["ligand", "free"], list((self.free or {}).items())),
            *stationary_tables(self.stationary),
            Table("Rules that read its states", ["id", "value"], list(self.rules.items())),
            *noise_blocks(self.noise),
            *(formula_blocks(self.sheet) if self.sheet else ()),
        ]

    def plot_diagram(self) -> Figure:
        """Return a figure of the transition diagram, with its rates, tree, loops and flows."""
        from flowlaw.report.labelled_diagram import labelled_diagram

        figure = labelled_diagram(self.stationary).figure
        if figure is None:
            raise LimitError(f"a diagram of more than {limits.DRAWN_STATES} states is not drawn")
        return figure

    def plot_response(self) -> Figure:
        """Return a figure of occupancy and γ against the dose of each ligand."""
        from flowlaw.report.plots import response_figure

        figure = response_figure(self.stationary)
        if figure is None:
            raise DiagramError(f"{self.id} has no ligand whose dose can be scanned")
        return figure


@dataclass(eq=False)
class SolvedModel(Plain, Displayed):
    """The stationary states of a model's regulators. Iterating gives each `Solved`.

    Attributes
    ----------
    regulators : list of Solved
        Those that were solved.
    skipped : list of Skip
        Those that could not be, with the reasons.
    warnings : list of str
        What a user should know of the result.
    scan : dict or None
        The columns of a scan, the scanned id first.

    Examples
    --------
    >>> import flowlaw
    >>> enzyme = "E + S -> ES; E*S - ES; ES => E + P; ES; E = 1; S = 2"
    >>> flowlaw.solve(enzyme, scan={"S": [2, 6]}).scan["p(ES)"].tolist()
    [0.5, 0.75]
    """

    regulators: list[Solved]
    skipped: list[Skip]
    warnings: list[str]
    scan: dict[str, Any] | None = None

    def __iter__(self) -> Iterator[Solved]:
        return iter(self.regulators)

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return self.regulators[0].readable_names() if self.regulators else {}

    def to_csv(self) -> str:
        """Return the scan as CSV."""
        text = io.StringIO()
        columns = self.scan or {}
        rows = zip(*(column.tolist() for column in columns.values()), strict=True)
        csv.writer(text, lineterminator="\n").writerows([list(columns), *rows])
        return text.getvalue()

    def plot(self) -> Figure:
        """Return a figure of the scan: each curve against the dose, with its EC50 marked."""
        from flowlaw.report.dose_response import Panel, scan_figure

        if self.scan is None:
            raise UsageError("there is no dose–response to draw; give `scan`")
        name, doses = next(iter(self.scan.items()))
        panels = [Panel(s.id, s.scan, s.response) for s in self if s.scan and s.response]
        is_total = any(name in (solved.free or ()) for solved in self)
        label = f"total {name}" if is_total else name
        return scan_figure(panels, label, doses.min(), doses.max(), self.readable_names())

    def response_blocks(self) -> list[Block]:
        """Return the table of a scan's responses."""
        if self.scan is None:
            return []
        name, doses = next(iter(self.scan.items()))
        title = f"Response to {name}, from {doses.min():g} to {doses.max():g}"
        return [response_table(title, "regulator", [(s.id, s.response or {}) for s in self])]

    def blocks(self) -> list[Block]:
        """Return the tables of each regulator, and that of a scan's responses."""
        has_gammas = any(solved.activities for solved in self)
        return [
            *(block for solved in self.regulators for block in solved.blocks()),
            MEANING_OF_NOISE if has_gammas else "",
            *self.response_blocks(),
            *skipped_blocks("Not solved", self.skipped),
        ]
