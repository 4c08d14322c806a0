"""What a reduction wrote, as tables and text."""

from __future__ import annotations

import itertools
from collections.abc import Sequence

from flowlaw.edits.edit import Edit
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
