"""A regulator's diagram for people: its edges in words, and many states grouped by what they hold."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass

from matplotlib.figure import Figure

from flowlaw import limits
from flowlaw.algebra import Expr, common_factor, to_text
from flowlaw.errors import DiagramError
from flowlaw.markov import Diagram, solve
from flowlaw.network.names import readable_names
from flowlaw.phrases import with_names
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.blocks import Table
from flowlaw.report.diagram import MOST_STATES_NAMED, diagram_figure, state_labels

_MOST_GROUPS = 24
_LONGEST_RATE = 200


@dataclass(frozen=True)
class LabelledDiagram:
    figure: Figure | None
    tables: list[Table]
    is_grouped: bool = False


def _rate_texts(stationary: Stationary) -> list[tuple[str, str]]:
    """Each step's two rates, without a volume that all of them share."""
    network, names = stationary.network, readable_names(stationary.network)
    rates = [rate for step in stationary.steps for rate in (step.forward, step.backward)]
    volume = common_factor(rates, network.is_compartment)

    def text(rate: Expr) -> str:
        whole = with_names(to_text(rate / volume), names).replace("*", "·") if rate else ""
        return whole if len(whole) <= _LONGEST_RATE else "(long)"

    return [(text(step.forward), text(step.backward)) for step in stationary.steps]


def _groups(stationary: Stationary, shown: Callable[[float], float]) -> dict[str, str]:
    """Each state's group, named by the ligands that it holds."""
    network, names = stationary.network, readable_names(stationary.network)
    groups = {}
    for state in stationary.regulator.states:
        held = stationary.regulator.contents[state]
        counts = {
            names.get(n, n): shown(network.value(held[n])) for n in network.species_among(held)
        }
        words = [name if n == 1 else f"{n:g} {name}" for name, n in counts.items() if n]
        groups[state] = ", ".join(words) or "free"
    return groups


def _grouped_figure(stationary: Stationary, groups: dict[str, str]) -> Figure:
    """With rates averaged within each group, the groups keep their exact probabilities and flows."""
    p, whole = stationary.solution.probabilities, dict[object, float]()
    for state, group in groups.items():
        whole[group] = whole.get(group, 0.0) + p[state]
    rates: dict[tuple[str, str], float] = {}
    for edge in stationary.solution.diagram.edges:
        for start, end in (edge[:2], edge[1::-1]):
            pair = groups[str(start)], groups[str(end)]
            if pair[0] != pair[1]:
                share = p[start] / whole[pair[0]] if whole[pair[0]] else 1.0
                rates[pair] = rates.get(pair, 0.0) + share * edge.leaving(start)
    solution = solve(Diagram(rates, whole))
    return diagram_figure(solution, {group: str(group).replace(", ", "\n") for group in whole})


def labelled_diagram(stationary: Stationary) -> LabelledDiagram:
    """Return the picture, and the tables of states and steps that go with it."""
    solution, network = stationary.solution, stationary.network
    texts, groups = _rate_texts(stationary), dict[str, str]()
    figure, labels = None, state_labels(solution, readable_names(network))
    if len(labels) > MOST_STATES_NAMED:
        options = (_groups(stationary, shown) for shown in (float, lambda count: float(count > 0)))
        groups = next((g for g in options if 1 < len(set(g.values())) <= _MOST_GROUPS), {})
    try:
        figure = _grouped_figure(stationary, groups) if groups else None
    except DiagramError:
        groups = {}
    if figure is None and len(labels) <= limits.DRAWN_STATES:
        figure = diagram_figure(solution, labels, texts)
    numbers = {} if groups else {s: label for s, label in labels.items() if label.isdigit()}
    states = [
        [numbers.get(s, ""), groups.get(str(s), ""), s, network.name_of(str(s)), p]
        for s, p in solution.probabilities.items()
    ]
    steps = [
        [step.source, step.target, *rates, flow or ""]
        for step, rates, flow in zip(stationary.steps, texts, solution.edge_flows, strict=True)
    ]
    tables = [
        Table("States", ["number", "group", "id", "name", "probability"], states),
        Table("Steps", ["from", "to", "rate", "rate back", "net flow"], steps),
    ]
    return LabelledDiagram(figure, tables, bool(groups))
