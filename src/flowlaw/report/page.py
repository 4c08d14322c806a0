"""The report: one HTML page that needs no network and no script."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from importlib.resources import files
from typing import Any

import jinja2
from markupsafe import Markup

from flowlaw import limits
from flowlaw.algebra import Expr, factors, is_negated, product, summands, symbol, to_mathml
from flowlaw.edits.edit import Edit
from flowlaw.edits.record import Reduced
from flowlaw.errors import DiagramError
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.blocks import Block, Table, blocks_html
from flowlaw.report.comparison import comparison_figure
from flowlaw.report.diagram import diagram_figure, state_labels
from flowlaw.report.figures import inline_svg
from flowlaw.report.plots import response_figure
from flowlaw.report.tables import loops_table
from flowlaw.simulation.result import Check

_MOST_REGULATORS_DRAWN = 40
_MOST_RULES_TYPESET = 200
_MOST_STATES_UNFOLDED = 16
_MOST_TERMS_INLINE = 5


def _typeset(expr: Expr) -> list[Markup]:
    """A piece for each term, since a browser breaks no line inside a formula."""
    first, *rest = summands(expr)
    signed = (f"<mo>{'' if is_negated(term) else '+'}</mo>{to_mathml(term)}" for term in rest)
    return [Markup(piece) for piece in (to_mathml(first), *signed)]


def _law_lines(title: str, rate: Expr) -> list[tuple[str, list[Markup]]]:
    """A long sum inside a product gets a line of its own, where it can be broken."""
    long = next(
        (base for base, _ in factors(rate)[1] if len(summands(base)) > _MOST_TERMS_INLINE), None
    )
    if long is None or long is rate:
        return [(f"{title}:", _typeset(rate))]
    coefficient, pairs = factors(rate)
    short = coefficient * product(
        (symbol("Σ") if base is long else base, own) for base, own in pairs
    )
    return [(f"{title}:", _typeset(short)), ("Σ =", _typeset(long))]


def _at_mean_levels(network: Network, regulator: Regulator, check: Check | None) -> Network:
    """At the start, a product is often absent, and then nothing flows."""
    means = (
        {name: abs(check.full.values[name][1:].mean()) for name in regulator.inputs}
        if check
        else {}
    )
    return network.with_settings(means)


def _pictures(
    network: Network, regulator: Regulator, fast: frozenset[int], check: Check | None, position: int
) -> dict[str, Any]:
    if position >= _MOST_REGULATORS_DRAWN:
        return {"no_pictures": f"Only the first {_MOST_REGULATORS_DRAWN} regulators are drawn."}
    network = _at_mean_levels(network, regulator, check)
    try:
        stationary = Stationary(network, regulator, fast, network.initial_values)
    except DiagramError as error:
        return {"no_pictures": f"At these levels of its ligands there is nothing to draw: {error}."}
    solution = stationary.solution
    labels = state_labels(solution)
    rows = [
        [labels[s] * (labels[s] != s), s, network.species[str(s)].name, p]
        for s, p in solution.probabilities.items()
    ]
    tables = [
        Table("States", ["number", "id", "name", "probability"], rows),
        loops_table(stationary),
    ]
    response = response_figure(stationary)
    is_drawn = len(rows) <= limits.DRAWN_STATES
    return {
        "diagram": is_drawn and Markup(inline_svg(diagram_figure(solution), f"diagram {position}")),
        "response": response and Markup(inline_svg(response, f"response {position}")),
        "tables": Markup(blocks_html(tables)),
        "unfolded": len(rows) <= _MOST_STATES_UNFOLDED,
    }


def _laws(record: Reduced, edit: Edit) -> dict[str, Any]:
    reactions = [reaction for reaction in edit.reactions if reaction.id in record.reactions]
    # A regulator with no net reaction is told by its states.
    states = {} if reactions else {s: edit.rules[s] for s in record.eliminated if s in edit.rules}
    rules = edit.rules_behind([*(reaction.rate for reaction in reactions), *states.values()])
    return {
        "record": record,
        "laws": [
            line
            for title, rate in ({r.name: r.rate for r in reactions} | states).items()
            for line in _law_lines(title, rate)
        ],
        "rules": [
            (name, _typeset(rule)) for name, rule in list(rules.items())[:_MOST_RULES_TYPESET]
        ],
        "more_rules": max(0, len(rules) - _MOST_RULES_TYPESET),
    }


def report_page(
    title: str,
    network: Network,
    laws: Sequence[Law],
    left: Mapping[Regulator, str],
    edit: Edit,
    check: Check | None,
    summary: list[Block],
    warnings: list[str],
) -> str:
    """`left` are the regulators to draw that were not reduced, each with the reason."""
    records = {record.states: record for record in edit.records}
    subjects = [
        (law.regulator, law.fast, _laws(records[law.regulator.states], edit)) for law in laws
    ]
    subjects += [(regulator, frozenset(), {"reason": reason}) for regulator, reason in left.items()]
    sections = [
        {
            "regulator": regulator,
            "name": network.species[regulator.id].name,
            **text,
            **_pictures(network, regulator, fast, check, position),
        }
        for position, (regulator, fast, text) in enumerate(subjects)
    ]
    comparisons = [
        (
            each.describe(),
            Markup(inline_svg(comparison_figure(network, each), f"course {position}")),
        )
        for position, each in enumerate((check, *check.others) if check else ())
    ]
    text = files("flowlaw.report").joinpath("page.html").read_text(encoding="utf-8")
    return (
        jinja2.Environment(autoescape=True, trim_blocks=True)
        .from_string(text)
        .render(
            title=title,
            summary=Markup(blocks_html(summary)),
            warnings=warnings,
            comparisons=comparisons,
            sections=sections,
        )
    )
