"""Results as tables and paragraphs, which the terminal and a notebook each lay out."""

from __future__ import annotations

import io
from collections.abc import Iterable, Sequence
from dataclasses import dataclass
from html import escape
from typing import IO, Any

from flowlaw.network.detection import Skip
from flowlaw.phrases import printable, some_of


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


# A string is a paragraph. A table with no rows is left out.
Block = Table | str


def skipped_table(title: str, skips: Iterable[Skip]) -> Table:
    return Table(title, ["id", "states", "reason"], [[s.id, s.states, s.reason] for s in skips])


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
        if isinstance(block, str):
            console.print(printable(block), soft_wrap=True)
            continue
        headings, rows = block.cells()
        table = RichTable(box=box.SIMPLE_HEAD, show_edge=False, pad_edge=False)
        for heading in headings:
            table.add_column(heading, overflow="fold")
        for row in rows:
            table.add_row(*row)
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
        else:
            headings, rows = block.cells()
            body = row("th", headings) + "".join(row("td", cells) for cells in rows)
            parts.append(f"<p><strong>{escape(block.title)}</strong></p><table>{body}</table>")
    # These classes keep a notebook from reading a name's dollar signs as math.
    return f'<div class="tex2jax_ignore mathjax_ignore">{"".join(parts)}</div>'


class Displayed:
    """A result that prints as tables, and shows as tables in a notebook."""

    def blocks(self) -> list[Block]:
        raise NotImplementedError

    def _with_warnings(self) -> list[Block]:
        return [
            *self.blocks(),
            "\n".join(f"Warning: {text}" for text in getattr(self, "warnings", ())),
        ]

    def __str__(self) -> str:
        text = io.StringIO()
        print_blocks(self._with_warnings(), text)
        return "\n".join(line.rstrip() for line in text.getvalue().splitlines())

    def _repr_html_(self) -> str:
        return blocks_html(self._with_warnings())
