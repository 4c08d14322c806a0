"""Laws in kinetic constants: as blocks for the terminal and HTML, and as LaTeX for a paper."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence

from flowlaw.algebra import (
    Expr,
    add,
    factors,
    is_negated,
    number,
    summands,
    symbol,
    symbols,
    to_latex,
    written_size,
)
from flowlaw.kinetics.kinetic_form import KineticConstant, KineticForm
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.phrases import with_names
from flowlaw.report.blocks import Block, Equation, Table
from flowlaw.report.typesetting import latex_spellings, latex_text, mathml_spellings

# In nodes: the most that one line of a page holds, and a cell of a table.
_LINE, _CELL = 20, 36
_LONGEST_DEFINITION = 100


def _lines(form: KineticForm) -> list[tuple[Expr, Expr]]:
    """The law, with a long numerator or denominator on a line of its own, and the Haldane relation."""
    sums = {symbol("N"): add(*form.numerator), symbol("D"): add(*form.denominator)}
    taken = set(symbols(form.rate))
    named = {
        (symbol(f"{n.value}_sum") if n.value in taken else n): total for n, total in sums.items()
    }
    apart = {name: total for name, total in named.items() if written_size(total) > _LINE}
    above, below = (name if name in apart else total for name, total in named.items())
    haldane = [
        (symbol(c.name), form.haldane) for c in form.constants if c.kind == "Keq" and form.haldane
    ]
    return [
        (symbol("v"), symbol(f"{form.regulator}_total") * above / below),
        *apart.items(),
        *haldane,
    ]


def _value(constant: KineticConstant) -> str:
    return "" if math.isnan(constant.value) else f"{constant.value:.4g}"


def _ids(form: KineticForm) -> list[str]:
    lines = [expr for line in _lines(form) for expr in line]
    return [
        *symbols(*lines, *(c.shown for c in form.constants)),
        *(c.name for c in form.constants),
    ]


def kinetic_blocks(network: Network, form: KineticForm) -> list[Block]:
    readable = readable_names(network)
    spellings = mathml_spellings(_ids(form), network.species, readable)
    rows = [
        [
            c.name,
            _value(c),
            c.unit,
            c.definition
            if len(with_names(c.definition, readable)) <= _LONGEST_DEFINITION
            else "(long: see `laws --json`)",
        ]
        for c in form.constants
    ]
    return [
        Equation(f"{form.equation} (by {form.regulator}), per volume", _lines(form), spellings),
        Table("", ["constant", "value", "unit", "definition"], rows),
    ]


def _broken(left: str, right: Expr, spellings: Mapping[str, str]) -> list[str]:
    rows, size = [f"{left} &= "], 0
    for position, term in enumerate(summands(right)):
        if size and size + written_size(term) > _LINE:
            rows.append(r"&\quad ")
            size = 0
        rows[-1] += (" + " if position and not is_negated(term) else " ") + to_latex(
            term, spellings
        )
        size += written_size(term)
    return rows


def _aligned(lines: Sequence[tuple[Expr, Expr]], spellings: Mapping[str, str]) -> str:
    rows = [
        row for left, right in lines for row in _broken(to_latex(left, spellings), right, spellings)
    ]
    return "\\begin{align*}\n" + " \\\\\n".join(rows) + "\n\\end{align*}"


def _in_parts(name: Expr, definition: Expr, parts: dict[Expr, Expr]) -> tuple[Expr, Expr]:
    """A definition that is too wide for the table, with each long sum as a line of its own."""
    coefficient, pairs = factors(definition)
    short = number(coefficient)
    for base, power in pairs:
        is_long = written_size(base) > _LINE / 2
        short *= (
            parts.setdefault(base, symbol(f"s_{len(parts) + 1}")) if is_long else base
        ) ** power
    return name, short


def form_equations(network: Network, form: KineticForm) -> str:
    return _aligned(
        _lines(form), latex_spellings(_ids(form), network.species, readable_names(network))
    )


def form_latex(network: Network, form: KineticForm) -> str:
    """Return the equations and the table of constants. They need amsmath."""
    parts, readable = dict[Expr, Expr](), readable_names(network)
    definitions = [
        c.shown if written_size(c.shown) <= _CELL else _in_parts(symbol(c.name), c.shown, parts)[1]
        for c in form.constants
    ]
    spellings = latex_spellings([*_ids(form), *symbols(*parts.values())], network.species, readable)
    rows = [
        rf"${spellings[c.name]}$ & {f'${to_latex(number(float(_value(c))))}$' if _value(c) else ''} & "
        rf"{latex_text(c.unit)} & $\displaystyle {to_latex(definition, spellings)}$ \\[2ex]"
        for c, definition in zip(form.constants, definitions, strict=True)
    ]
    title = latex_text(with_names(f"{form.equation}, by {form.regulator}", readable)).replace(
        r"-\textgreater{}", r"$\to$"
    )
    return "\n".join(
        [
            rf"\noindent {title}:",
            _aligned(_lines(form), spellings),
            r"\begin{tabular}{llll}",
            r"\hline constant & value & unit & definition \\ \hline \\[-1.5ex]",
            *rows,
            "\\hline\n\\end{tabular}",
            *(
                [_aligned([(name, total) for total, name in parts.items()], spellings)]
                if parts
                else ()
            ),
        ]
    )


def elementary_latex(network: Network, title: str, definitions: Mapping[str, Expr]) -> str:
    """Return a law that has no kinetic form, as its formula and the rules behind it."""
    ids = [*definitions, *symbols(*definitions.values())]
    spellings = latex_spellings(ids, network.species, readable_names(network))
    return (
        rf"\noindent {latex_text(title)}:"
        + "\n"
        + _aligned([(symbol(n), e) for n, e in reversed(list(definitions.items()))], spellings)
    )


def latex_document(body: str) -> str:
    return (
        "\\documentclass{article}\n\\usepackage{amsmath}\n\\usepackage[margin=2cm]{geometry}\n"
        f"\\allowdisplaybreaks\n\\begin{{document}}\n{body}\n\\end{{document}}\n"
    )
