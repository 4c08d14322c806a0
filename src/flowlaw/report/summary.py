"""What a reduction wrote, as tables and text."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Sequence

from flowlaw.algebra import Expr, symbol
from flowlaw.edits.edit import Edit, NewReaction
from flowlaw.edits.record import Reduced
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.rate_laws.law import Law
from flowlaw.report.blocks import Block, Table
from flowlaw.report.written_laws import WrittenLaws, shown_blocks
from flowlaw.sbml.notes import ligand_notes

_MOST_LINES = 60


def reduced_table(network: Network, records: Sequence[Reduced]) -> Table:
    rows = [
        [r.id, network.name_of(r.id), r.kind, r.method, r.form or "", r.eliminated, r.reactions]
        for r in records
    ]
    return Table(
        "Reduced", ["id", "name", "kind", "law", "form", "states eliminated", "net reactions"], rows
    )


def reaction_title(reaction: NewReaction, *records: Reduced) -> str:
    """Return a net reaction's name, or the equation of an uptake into a pool."""
    if not reaction.products or all(reaction.id not in record.uptake for record in records):
        return reaction.name
    return f"{' + '.join(reaction.reactants)} <-> {' + '.join(reaction.products)} ({reaction.id})"


def rules_shown(edit: Edit, rates: Iterable[Expr], records: Sequence[Reduced]) -> dict[str, Expr]:
    """Return the rules behind these rates and the free ligands; for a binder, its states' too."""
    given = [name for r in records for name in (*r.totals, *(() if r.reactions else r.eliminated))]
    return edit.rules_behind([*rates, *map(symbol, given)])


def slow_step_lines(records: Sequence[Reduced], laws: Sequence[Law]) -> list[str]:
    lines = []
    for law in (law for law in laws if law.fast):
        slow = [
            r
            for i, step in enumerate(law.regulator.steps)
            if i not in law.fast
            for r in step.reactions
        ]
        if slow:
            lines.append(f"{law.regulator.id}: all steps are at equilibrium but {some_of(slow)}.")
    return lines + [
        f"{r.id}: its total is what changes in {some_of(r.slow)}." for r in records if r.slow
    ]


def law_blocks(network: Network, laws: Sequence[Law], edit: Edit) -> list[Block]:
    """Return the laws as the file has them, with their constants, for as many as fit a few screens."""
    network = network.with_stand_ins()
    written, shown, lines = WrittenLaws(network, edit), [], 0
    notes = [*slow_step_lines(edit.records, laws), *ligand_notes(edit.records)]
    for part, record in itertools.product((written.of, written.bookkeeping), edit.records):
        if lines > _MOST_LINES:
            notes.insert(0, "More formulas are in the file and the report.")
            break
        shown.append(part(record).shortened(_MOST_LINES))
        lines += len(shown[-1].formulas)
    return [*shown_blocks(network, shown), "\n".join(notes[:_MOST_LINES])]
