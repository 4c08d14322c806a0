"""A regulator's stationary state, its seven steps and its formulas, as tables and text."""

from __future__ import annotations

from collections.abc import Iterable

from flowlaw.algebra import symbol, to_latex, to_text
from flowlaw.rate_laws.balance import loop_text
from flowlaw.rate_laws.formula_sheet import FormulaSheet
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.report.blocks import Block, Table

_MOST_LOOPS_AS_COLUMNS = 8
_AT_THEIR_OWN_RATES = (
    "The steps take every edge at its own rate; the tables after them are the limit of fast steps."
)


def loops_table(stationary: Stationary, title: str = "Basis loops") -> Table:
    loops = zip(stationary.solution.loops, stationary.eta_values(), strict=True)
    rows = [[k, loop_text(loop.states), eta, loop.flow] for k, (loop, eta) in enumerate(loops, 1)]
    return Table(title, ["loop", "states", "η", "flow"], rows)


def stationary_tables(stationary: Stationary) -> list[Block]:
    solution, species = stationary.solution, stationary.network.species
    states = [[state, species[str(state)].name, p] for state, p in solution.probabilities.items()]
    flows = [
        [step.source, step.target, step.reactions, flow]
        for step, flow in zip(stationary.steps, solution.edge_flows, strict=True)
    ]
    activities = stationary.activities() | stationary.net_activities()
    return [
        Table("Probabilities", ["state", "name", "p"], states),
        Table(
            "Flows", ["from", "to", "reactions", "flow"], [] if solution.detailed_balance else flows
        ),
        loops_table(stationary),
        Table(
            "Activities, per molecule",
            ["reaction", "γ", "std over the states"],
            [[n, *a] for n, a in activities.items()],
        ),
    ]


def _by_loop(
    title: str, first: str, labels: Iterable[object], columns: dict[str, list[float]]
) -> Table:
    """A column for each loop; with many loops, a row for each entry that is not zero."""
    if len(columns) <= _MOST_LOOPS_AS_COLUMNS:
        return Table(title, [first, *columns], list(zip(labels, *columns.values(), strict=True)))
    names = list(labels)
    rows = [
        [key, n, x]
        for key, column in columns.items()
        for n, x in zip(names, column, strict=True)
        if x
    ]
    return Table(title, ["of", first, "value"], rows)


def step_blocks(stationary: Stationary) -> list[Block]:
    steps = stationary.solution.steps
    root = stationary.solution.tree.root
    numbers = range(1, len(steps.flows) + 1)
    branches = [
        [b, a, r, steps.tree_distribution[b]] for (a, b), r in steps.transition_ratios.items()
    ]
    modifiers = {f"ξ{k}": list(xi.values()) for k, xi in zip(numbers, steps.modifiers, strict=True)}
    theta = {f"θ(k,{m})": [row[m - 1] for row in steps.theta] for m in numbers}
    no_loops: list[Block] = [
        "Steps 3 to 5. There is no loop, so there are no modifiers and no flow equation."
    ]
    loops: list[Block] = [
        loops_table(stationary, "Step 3. Basis loops and their Wegscheider products"),
        _by_loop("Step 4. Modifiers", "state", steps.weights, modifiers),
        _by_loop(
            "Step 5. The flow equation, ρ + θ·ρ = α·(1 − η), with ρ relative to p₀",
            "k",
            numbers,
            theta,
        ),
        Table(
            "Its solution",
            ["k", "α", "ρ"],
            list(zip(numbers, steps.alpha, steps.flows, strict=True)),
        ),
    ]
    tree, removed = (
        ", ".join(f"{a}–{b}" for a, b in pairs) for pairs in (steps.tree, steps.removed_edges)
    )
    return [
        _AT_THEIR_OWN_RATES if stationary.is_partial else "",
        f"Step 1. Spanning tree, with the root {root}: {tree}. Removed edges: {removed or 'none'}.",
        Table(
            "Step 2. Transition ratios, and the tree's distribution p′",
            ["state", "parent", "r", "p′/p₀"],
            branches,
        ),
        *(loops if numbers else no_loops),
        Table(
            "Step 6. The corrected distribution, p′ + Σ ρ·ξ",
            ["state", "p/p₀"],
            list(steps.weights.items()),
        ),
        Table("Step 7. Normalisation", ["state", "p"], list(steps.probabilities.items())),
    ]


def formula_blocks(sheet: FormulaSheet) -> list[Block]:
    def latex(text: str) -> str:
        return r"\,".join(
            r"\to" if w == "->" else w if w == "+" else to_latex(symbol(w)) for w in text.split()
        )

    lines = [(name, latex(name), expr) for name, expr in sheet.definitions.items()]
    lines += [
        (f"p({state})", f"p_{{{latex(state)}}}", p) for state, p in sheet.probabilities.items()
    ]
    lines += [
        (f"γ({name})", rf"\gamma_{{{latex(name)}}}", gamma) for name, gamma in sheet.gammas.items()
    ]
    aligned = " \\\\\n".join(f"{left} &= {to_latex(expr)}" for _, left, expr in lines)
    return [
        "Formulas\n" + "\n".join(f"{left} = {to_text(expr)}" for left, _, expr in lines),
        f"LaTeX\n\\begin{{align*}}\n{aligned}\n\\end{{align*}}",
    ]
