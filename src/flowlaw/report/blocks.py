"""Results as tables and paragraphs, which the terminal and a notebook each lay out."""

from __future__ import annotations

import io
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass
from html import escape
from typing import IO, Any

from flowlaw.algebra import (
    Expr,
    factors,
    is_negated,
    product,
    substitute,
    summands,
    symbol,
    symbols,
    to_mathml,
    to_text,
)
from flowlaw.network.detection import Skip
from flowlaw.phrases import printable, some_of, with_names

_MOST_TERMS_INLINE = 5
_FORMULA_STYLE = "display:flex;flex-wrap:wrap;align-items:center;gap:.5rem .3rem;padding:.45rem 0"


def _heading(title: str) -> str:
    return f"<p><strong>{escape(title)}</strong></p>" if title else ""


def cell_text(value: Any) -> str:
    if isinstance(value, tuple | list):
        return some_of([cell_text(item) for item in value])
    return f"{value + 0:.6g}" if isinstance(value, float) else printable(str(value))


@dataclass(frozen=True)
class Table:
    title: str
    columns: Sequence[str]
    rows: Sequence[Sequence[Any]]

    def cells(self) -> tuple[list[str], list[list[str]]]:
        """The headings and the rows as text, without the columns that are empty."""
        rows = [[cell_text(value) for value in row] for row in self.rows]
        used = [i for i in range(len(self.columns)) if any(row[i] for row in rows)]
        return [self.columns[i] for i in used], [[row[i] for i in used] for row in rows]


def _breakable(left: Expr, right: Expr) -> list[tuple[Expr, Expr]]:
    """A long sum inside a product gets a line of its own, where it can be broken."""
    scale, pairs = factors(right)
    long = next((base for base, _ in pairs if len(summands(base)) > _MOST_TERMS_INLINE), None)
    if long is None or long is right:
        return [(left, right)]
    short = scale * product((symbol("Σ") if base is long else base, own) for base, own in pairs)
    return [(left, short), (symbol("Σ"), long)]


@dataclass(frozen=True)
class Equation:
    """Lines of left = right, which HTML typesets with the MathML `spellings` of their ids."""

    title: str
    lines: Sequence[tuple[Expr, Expr]]
    spellings: Mapping[str, str]

    def text(self) -> str:
        return "\n".join(
            [self.title, *(f"  {to_text(left)} = {to_text(right)}" for left, right in self.lines)]
        )

    def html(self) -> str:
        """A piece for each term, since a browser breaks no line inside a formula."""
        rows = []
        for left, right in (part for line in self.lines for part in _breakable(*line)):
            first, *rest = summands(right)
            pieces = [
                f"{to_mathml(left, self.spellings)}<mo>=</mo>{to_mathml(first, self.spellings)}"
            ]
            pieces += [
                f"<mo>{'' if is_negated(t) else '+'}</mo>{to_mathml(t, self.spellings)}"
                for t in rest
            ]
            maths = "".join(f'<math displaystyle="true">{piece}</math>' for piece in pieces)
            rows.append(f'<div style="{_FORMULA_STYLE}">{maths}</div>')
        return _heading(self.title) + "".join(rows)


# A string is a paragraph. A table with no rows is left out.
Block = Table | Equation | str


def skipped_blocks(title: str, skips: Sequence[Skip]) -> list[Block]:
    """Return a table of the reasons, and one line for all that only overlap what was reduced."""
    rows = [[skip.id, skip.states, skip.reason] for skip in skips if not skip.overlaps]
    overlaps = dict.fromkeys(f"{s.id} overlaps {s.overlaps}" for s in skips if s.overlaps)
    line = (
        f"Left, since they share states with what was reduced: {some_of(overlaps)}."
        if overlaps
        else ""
    )
    return [Table(title, ["id", "states", "reason"], rows), line]


def with_readable_names(block: Block, names: Mapping[str, str]) -> Block:
    if isinstance(block, str) or not names:
        return with_names(block, names) if isinstance(block, str) else block
    title = with_names(block.title, names)
    if isinstance(block, Table):
        return Table(
            title,
            block.columns,
            [[with_names(cell_text(x), names) for x in row] for row in block.rows],
        )
    new = {name: with_names(name, names) for line in block.lines for name in symbols(*line)}
    renaming = {old: symbol(name) for old, name in new.items()}
    lines = [
        (substitute(left, renaming), substitute(right, renaming)) for left, right in block.lines
    ]
    return Equation(
        title, lines, {new.get(name, name): text for name, text in block.spellings.items()}
    )


def _named(blocks: Iterable[Block], names: Mapping[str, str]) -> list[Block]:
    return [with_readable_names(block, names) for block in blocks]


def _shown(blocks: Iterable[Block]) -> list[Block]:
    return [block for block in blocks if (block.rows if isinstance(block, Table) else block)]


def print_blocks(blocks: Iterable[Block], file: IO[str]) -> None:
    from rich import box
    from rich.console import Console
    from rich.table import Table as RichTable

    console = Console(file=file, markup=False, emoji=False, highlight=False, force_jupyter=False)
    if not console.is_terminal:
        console.width = 160
    for position, block in enumerate(_shown(blocks)):
        if position:
            console.print()
        if not isinstance(block, Table):
            console.print(
                printable(block if isinstance(block, str) else block.text()), soft_wrap=True
            )
            continue
        headings, rows = block.cells()
        table = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for heading in headings:
            table.add_column(heading, overflow="fold")
        for row in rows:
            table.add_row(*row)
        if block.title:
            console.print(printable(block.title), style="bold", soft_wrap=True)
        console.print(table)


def blocks_html(blocks: Iterable[Block]) -> str:
    def row(tag: str, cells: list[str]) -> str:
        return (
            "<tr>"
            + "".join(f'<{tag} style="text-align:left">{escape(c)}</{tag}>' for c in cells)
            + "</tr>"
        )

    parts = []
    for block in _shown(blocks):
        if isinstance(block, str):
            parts.append(f'<p style="white-space:pre-wrap">{escape(block)}</p>')
        elif isinstance(block, Equation):
            parts.append(block.html())
        else:
            headings, rows = block.cells()
            body = row("th", headings) + "".join(row("td", cells) for cells in rows)
            parts.append(f"{_heading(block.title)}<table>{body}</table>")
    # These classes keep a notebook from reading a name's dollar signs as math.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


class Displayed:
    """A result that prints as tables, and shows as tables in a notebook."""

    def blocks(self) -> list[Block]:
        """Return the result as tables and paragraphs."""
        raise NotImplementedError

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return {}

    def named_blocks(self) -> list[Block]:
        """Return `blocks`, with names in place of opaque ids."""
        return _named(self.blocks(), self.readable_names())

    def _with_warnings(self) -> list[Block]:
        warnings = "\n".join(f"Warning: {text}" for text in getattr(self, "warnings", ()))
        return _named([*self.blocks(), warnings], self.readable_names())

    def __str__(self) -> str:
        text = io.StringIO()
        print_blocks(self._with_warnings(), text)
        return "\n".join(line.rstrip() for line in text.getvalue().splitlines())

    def _repr_html_(self) -> str:
        return blocks_html(self._with_warnings())
