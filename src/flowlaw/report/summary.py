"""What a reduction wrote, as tables and text."""

from __future__ import annotations

from collections.abc import Sequence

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


def reaction_title(reaction: NewReaction) -> str:
    """Return a net reaction's name, or the equation of an uptake into a pool."""
    if reaction.name.startswith(tuple(reaction.reactants)) or not reaction.products:
        return reaction.name
    return f"{' + '.join(reaction.reactants)} <-> {' + '.join(reaction.products)} ({reaction.id})"


def rules_shown(
    edit: Edit, reactions: Sequence[NewReaction], records: Sequence[Reduced]
) -> dict[str, Expr]:
    """Return the rules behind these reactions and the free ligands; for a binder, its states' too."""
    given = [name for r in records for name in (*r.totals, *(() if r.reactions else r.eliminated))]
    return edit.rules_behind([*(reaction.rate for reaction in reactions), *map(symbol, given)])


def _written_lines(edit: Edit) -> str:
    uptake = {name for record in edit.records for name in record.uptake}
    formulas = {
        f"{reaction_title(r) if r.id in uptake else r.name}: ": r.rate for r in edit.reactions
    }
    formulas |= {f"{name}: ": law.rate for name, law in edit.laws.items()}
    rules = edit.rules_behind(formulas.values()) | rules_shown(edit, edit.reactions, edit.records)
    formulas |= {f"  {name} =": rule for name, rule in rules.items()}
    lines = [
        f"{title} {to_text(formula) if written_size(formula) <= _LONGEST_FORMULA_SHOWN else '(long: see the file)'}"
        for title, formula in list(formulas.items())[:_MOST_LINES]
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
        lines += (
            [
                f"{law.regulator.id}: the slow steps are {some_of(slow)}; the others are at equilibrium."
            ]
            if slow
            else []
        )
    return lines + [
        f"{r.id}: {some_of(r.slow)} stay, and change its total." for r in records if r.slow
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
