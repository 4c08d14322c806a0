"""Adding to a shown law the classical constants that its formula does not read."""

from __future__ import annotations

from collections.abc import Sequence
from dataclasses import replace

from flowlaw.algebra import Expr, add, substitute, symbol, symbols, to_text, written_size
from flowlaw.algebra.definitions import expand
from flowlaw.edits.edit import Constant, Edit
from flowlaw.edits.ids import Ids, wished
from flowlaw.edits.record import Reduced
from flowlaw.kinetics.kinetic_form import KineticForm
from flowlaw.kinetics.shared_names import shared_names, value_key
from flowlaw.network.network import Network
from flowlaw.report.written_laws import ShownLaw

# The collected law is shown in place of the file's only if that is so many times as long.
_LENGTH_RATIO = 1.5
# In nodes. A constant that the law does not read is not worth more than a line.
_LONGEST_EXTRA = 60


class ClassicalConstants:
    """Names each constant as the file does, if the file has it."""

    def __init__(self, network: Network, edit: Edit) -> None:
        self._network, self._edit = network, edit
        self._ids = Ids(
            [*network.taken_ids, *(each.id for each in edit.parameters), *edit.former_ids]
        )
        self._globals = {
            name: symbol(each.read)
            for name, each in edit.map.items()
            if each.read not in (None, name)
        }
        # What Cleland would call each id.
        self.symbols: dict[str, str] = {}
        # By regulator and equation, the id of each of a form's constants.
        self.ids: dict[tuple[str, str], dict[str, str]] = {}

    def _named(
        self, law: ShownLaw, record: Reduced, forms: Sequence[KineticForm]
    ) -> tuple[list[dict[str, Expr]], dict[str, Constant]]:
        def in_the_file(expr: Expr) -> Expr:
            return substitute(expr, self._globals)

        forms = [
            replace(
                form,
                constants=[
                    replace(c, expression=in_the_file(c.expression), shown=in_the_file(c.shown))
                    for c in form.constants
                ],
            )
            for form in forms
        ]
        existing = {
            value_key(
                expand(self._edit.constants[name].definition, self._network.rules, lambda _: True)
            ): name
            for name in law.constants
        }
        names = shared_names(forms, existing, record.id)
        final = {name: symbol(self._ids.fresh(wished(name))) for name in names.new}
        renamings = [{n: substitute(x, final) for n, x in each.items()} for each in names.renamings]
        for form, renaming in zip(forms, renamings, strict=True):
            self.ids[record.id, form.equation] = {n: to_text(x) for n, x in renaming.items()}
            for short, name in renaming.items():
                if name.op == "sym" and name.value not in self._network.parameters:
                    self.symbols.setdefault(name.value, short)
        return renamings, {
            final[name].value: Constant(each.value, each.unit, each.shown)
            for name, each in names.new.items()
        }

    def added(
        self, law: ShownLaw, record: Reduced, forms: Sequence[KineticForm]
    ) -> dict[str, Constant]:
        """Return the constants to add. The law gets its Haldane relation, and may be collected.

        A law with loops that carry flow is written as fractions within fractions. Collected by
        ligand it can be much shorter, at the cost of coefficients with long definitions.
        """
        renamings, constants = self._named(law, record, forms)
        pairs = list(zip(forms, renamings, strict=True))
        short = sum(written_size(form.rate) for form in forms)
        is_collected = (
            record.closed and sum(map(written_size, law.formulas)) > _LENGTH_RATIO * short
        )
        if is_collected:
            titles = {title: lines[0][0] for title, lines in law.equations}
            law.equations, law.constants, law.values = [], {}, {}
            for form, renaming in pairs:
                title = f"{form.equation} (by {record.id})"
                size = self._network.species[record.id].size
                rate = (
                    size
                    * symbol(record.total or "")
                    * add(*form.numerator)
                    / add(*form.denominator)
                )
                law.equations.append(
                    (title, [(titles.get(title, "v"), substitute(rate, renaming))])
                )
        for form, renaming in pairs:
            keq = [renaming[each.name] for each in form.constants if each.kind == "Keq"]
            if form.haldane and keq[0].op == "sym":
                line = keq[0].value, substitute(form.haldane, renaming)
                law.equations.append(("The Haldane relation", [line]))
        read = symbols(*law.formulas)
        unnamed = {
            name
            for form, renaming in pairs
            for each in form.constants
            if each.kind == "coefficient"
            for name in symbols(renaming[each.name])
        }
        written = {name: each for name, each in self._edit.constants.items() if name in read}
        unnamed |= {n for n, c in constants.items() if written_size(c.definition) > _LONGEST_EXTRA}
        return written | {n: c for n, c in constants.items() if n in read or n not in unnamed}
