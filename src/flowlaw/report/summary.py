"""What a reduction wrote, as tables and text."""

from __future__ import annotations

from collections.abc import Iterable, Mapping, Sequence

from flowlaw.algebra import Expr, symbol, to_text, written_size
from flowlaw.edits.edit import Edit, NewReaction
from flowlaw.edits.record import Reduced
from flowlaw.kinetics.derivation import kinetic_forms
from flowlaw.network.network import Network
from flowlaw.phrases import some_of
from flowlaw.rate_laws.law import Law
from flowlaw.report.blocks import Block, Table
from flowlaw.report.kinetic_laws import kinetic_blocks
from flowlaw.sbml.notes import ligand_notes

_LONGEST_FORMULA_SHOWN = 150
_MOST_LINES, _MOST_KINETIC_FORMS = 60, 12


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


def _short(formula: Expr) -> str:
    is_short = written_size(formula) <= _LONGEST_FORMULA_SHOWN
    return to_text(formula) if is_short else "(long: see the file)"


def formula_lines(definitions: Mapping[str, Expr]) -> str:
    """Return the first definitions, each on a line."""
    lines = [f"{name} = {_short(rule)}" for name, rule in list(definitions.items())[:_MOST_LINES]]
    return "\n".join(lines + (["…"] if len(definitions) > _MOST_LINES else []))


def _written_lines(edit: Edit) -> str:
    formulas = {f"{reaction_title(r, *edit.records)}: ": r.rate for r in edit.reactions}
    formulas |= {f"{name}: ": law.rate for name, law in edit.laws.items()}
    rules = rules_shown(edit, formulas.values(), edit.records)
    formulas |= {f"  {name} =": rule for name, rule in rules.items()}
    lines = [
        f"{title} {_short(formula)}" for title, formula in list(formulas.items())[:_MOST_LINES]
    ]
    if len(formulas) > _MOST_LINES:
        lines.append(f"{len(formulas) - _MOST_LINES} more formulas are in the file and the report.")
    return "\n".join(["As written", *lines]) if lines else ""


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
    notes = [*slow_step_lines(edit.records, laws), *ligand_notes(edit.records)]
    kinetic: list[Block] = []
    for law in laws if len(edit.reactions) <= _MOST_KINETIC_FORMS else ():
        forms, why_not = kinetic_forms(network.with_stand_ins(), law)
        kinetic += [block for form in forms for block in kinetic_blocks(network, form)]
        notes += [f"Note: {why_not}."] if why_not else []
    if len(edit.reactions) > _MOST_KINETIC_FORMS:
        notes.append("`flowlaw laws` and the report give the kinetic constants of so many laws.")
    return [*kinetic, _written_lines(edit), "\n".join(notes[:_MOST_LINES])]
