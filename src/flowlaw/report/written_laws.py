"""The laws of an edit as people are shown them: the file's formulas, under the file's names."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from flowlaw.algebra import (
    ONE,
    ZERO,
    Expr,
    name_shared,
    substitute,
    symbol,
    symbols,
    to_text,
    written_size,
)
from flowlaw.algebra.definitions import definitions_behind
from flowlaw.algebra.traversal import rewritten
from flowlaw.edits.edit import Constant, Edit
from flowlaw.edits.floors import GUARD
from flowlaw.edits.ids import Ids
from flowlaw.edits.record import Reduced
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.network.steps import equation
from flowlaw.phrases import some_of
from flowlaw.report.blocks import Block, Equation, Table
from flowlaw.report.typesetting import mathml_spellings

# In nodes. The repeated parts of a longer formula are named, even where the file does not.
_LONGEST_UNBROKEN = 150
# A part is named where writing it out again would repeat more nodes than this.
_MOST_REPEATED = 30
_MOST_VALUES = 60

Line = tuple[str, Expr]


@dataclass
class ShownLaw:
    """One regulator's reactions, each as a title and its lines, and all constants that they read."""

    equations: list[tuple[str, list[Line]]] = field(default_factory=list)
    constants: dict[str, Constant] = field(default_factory=dict)
    # The values of the model's own constants, and of totals.
    values: dict[str, float] = field(default_factory=dict)
    notes: list[str] = field(default_factory=list)
    # The ids of the reactions among its lines.
    rates: list[str] = field(default_factory=list)

    @property
    def formulas(self) -> list[Expr]:
        return [formula for _, lines in self.equations for _, formula in lines]

    @property
    def ids(self) -> list[str]:
        names = [name for _, lines in self.equations for name, _ in lines]
        definitions = (each.definition for each in self.constants.values())
        return [*names, *self.constants, *self.values, *symbols(*self.formulas, *definitions)]

    def shortened(self, most_lines: int) -> ShownLaw:
        """Return the law with at most so many lines for each reaction, and a note of the rest."""
        left = sum(len(lines[most_lines:]) for _, lines in self.equations)
        equations = [(title, lines[:most_lines]) for title, lines in self.equations]
        notes = [f"{left} more formulas are in the file."] if left else []
        return replace(self, equations=equations, notes=[*self.notes, *notes])


class WrittenLaws:
    """Shows regulators one after another, and nothing twice."""

    def __init__(self, network: Network, edit: Edit) -> None:
        self._network, self._edit = network, edit
        self._new = {each.id: each for each in edit.parameters}
        self._reactions = {each.id: each for each in edit.reactions}
        self._shown: set[str] = set()
        self._ids = Ids([*network.taken_ids, *self._new, *self._reactions])
        self._parts = itertools.count(1)
        # A compartment is shown for its own initial size.
        self._sizes = {p.id: p.initial for p in edit.parameters if p.is_size and p.initial}

    def _plain(self, formula: Expr) -> Expr:
        (bare,) = rewritten([formula], lambda node: ZERO if node is GUARD else node)
        return substitute(bare, self._sizes)

    def _own_reactions(self, record: Reduced, names: Iterable[str]) -> list[tuple[str, str, Expr]]:
        edit, rows = self._edit, []
        for name in names:
            if name in edit.laws:
                title = f"{equation(self._network, self._network.reactions[name].changes)} (by {record.id})"
                rows.append((title, name, edit.laws[name].rate))
            elif reaction := self._reactions.get(name):
                title = reaction.name
                if name in record.uptake and reaction.products:
                    title = f"{' + '.join(reaction.reactants)} <-> {' + '.join(reaction.products)}"
                rows.append((title, name, reaction.rate))
        return rows

    def _makers(self, record: Reduced) -> dict[str, list[str]]:
        """Return, for each product of the regulator, the reactions that stay and make it too."""
        network, edit = self._network, self._edit
        was = {total: ligand for ligand, total in edit.redirected.items()}
        nets = (self._reactions[name] for name in record.reactions if name in self._reactions)
        products = [was.get(name, name) for net in nets for name in net.products]
        readers = (r for state in record.states for r in network.read_by.get(state, ()))
        for reaction in readers:
            if reaction.changes.keys().isdisjoint(record.states):
                products += [n for n, count in reaction.changes.items() if network.value(count) > 0]
        return {
            name: [
                reaction.id
                for reaction in network.changed_by[name]
                if reaction.id not in edit.removed_reactions | edit.laws.keys()
                and network.value(reaction.changes[name]) > 0
            ]
            for name in network.species_among(products)
        }

    def _kept_reactions(self, record: Reduced, law: ShownLaw) -> list[tuple[str, str, Expr]]:
        """Return those that make a product by reading a state, as the bare promoter's does."""
        network, edit, rows = self._network, self._edit, {}
        for product, makers in self._makers(record).items():
            for reaction in (network.reactions[name] for name in makers):
                rate = reaction.rate
                if rate and not network.inputs(rate).isdisjoint(record.states):
                    title = f"{equation(network, reaction.changes)} (by {record.id}, kept)"
                    rows[reaction.id] = title, reaction.id, substitute(rate, edit.inlined)
            made = edit.redirected.get(product, product)
            new = [each.id for each in edit.reactions if made in each.products]
            if makers and new and f"all of {product}" not in self._shown:
                self._shown.add(f"all of {product}")
                law.notes.append(
                    f"{product} is made at {some_of([*new, *makers], separator=' + ')}."
                )
        return list(rows.values())

    def _lines(self, given: Mapping[str, Expr]) -> list[Line]:
        """Return these, and then the rules behind them that are no constants and not yet shown."""
        edit = self._edit

        def is_wanted(name: str) -> bool:
            return name not in edit.constants and name not in self._shown

        formulas = {**given, **definitions_behind(symbols(*given.values()), edit.rules, is_wanted)}
        self._shown.update(formulas)
        plain = list(map(self._plain, formulas.values()))
        parts: dict[str, Expr] = {}
        if max(map(written_size, plain)) > _LONGEST_UNBROKEN:
            parts, plain = name_shared(
                plain, lambda _: self._ids.fresh(f"part_{next(self._parts)}"), _MOST_REPEATED
            )
        return [*zip(formulas, plain, strict=True), *parts.items()]

    def _value(self, name: str) -> float:
        new, old = self._new.get(name), self._network.parameters.get(name)
        if new is not None and new.constant and new.value is not None:
            return new.value
        if old is None or not self._network.is_constant(symbol(name)):
            return math.nan
        inputs = (self._network.parameters[each] for each in self._network.inputs(symbol(name)))
        is_known = not any(each.stand_in for each in inputs)
        return float(self._network.initial_values[name]) if is_known else math.nan

    def add_constants(self, law: ShownLaw, constants: Mapping[str, Constant]) -> None:
        """Add these constants to a law, and the value of all else that it reads."""
        network = self._network
        for name, each in constants.items():
            sizes = (n for n in symbols(each.definition) if network.is_compartment(symbol(n)))
            ones = {size: ONE for size in sizes if network.initial_values[size] == 1}
            law.constants[name] = Constant(each.value, each.unit, substitute(each.definition, ones))
        live = (
            each.definition
            for name, each in law.constants.items()
            if name in self._edit.rules or name not in self._new
        )
        for name in symbols(*law.formulas, *live):
            if name not in law.constants and not math.isnan(value := self._value(name)):
                law.values[name] = value

    def _add_reactions(self, law: ShownLaw, rows: Iterable[tuple[str, str, Expr]]) -> None:
        for title, name, rate in rows:
            if name not in self._shown:
                law.equations.append((title, self._lines({name: rate})))
                law.rates.append(name)

    def _with_constants(self, law: ShownLaw) -> ShownLaw:
        read = set(symbols(*law.formulas))
        self.add_constants(law, {n: each for n, each in self._edit.constants.items() if n in read})
        free = [n for n in law.constants if n not in self._edit.rules and n not in self._shown]
        self._shown.update(free)
        if free:
            law.notes.append(
                f"Now parameters, and no longer following their definitions: {some_of(free)}."
            )
        return law

    def of(self, record: Reduced) -> ShownLaw:
        """Return a regulator's net reactions, and those that stay beside them."""
        law = ShownLaw()
        self._add_reactions(law, self._own_reactions(record, record.reactions))
        self._add_reactions(law, self._kept_reactions(record, law))
        return self._with_constants(law)

    def bookkeeping(self, record: Reduced) -> ShownLaw:
        """Return how a regulator keeps account of its ligands; for a binder, its states too."""
        law, edit = ShownLaw(), self._edit
        self._add_reactions(law, self._own_reactions(record, record.uptake))
        given = (*record.totals, *(() if record.reactions else record.eliminated))
        if rules := {n: edit.rules[n] for n in given if n in edit.rules and n not in self._shown}:
            law.equations.append((f"{some_of(rules)} (by {record.id})", self._lines(rules)))
        return self._with_constants(law)


def value_text(value: float) -> str:
    return "" if math.isnan(value) else f"{value:.4g}"


def shown_blocks(network: Network, laws: Sequence[ShownLaw]) -> list[Block]:
    """Return the laws' equations, and then one table of their constants."""
    ids = [name for law in laws for name in law.ids]
    spellings = mathml_spellings(ids, network.species, readable_names(network))
    equations = [
        Equation(title, [(symbol(name), formula) for name, formula in lines], spellings)
        for law in laws
        for title, lines in law.equations
    ]
    constants = {name: each for law in laws for name, each in law.constants.items()}
    rows = [[n, value_text(c.value), c.unit, to_text(c.definition)] for n, c in constants.items()]
    values = {name: value for law in laws for name, value in law.values.items()}
    return [
        *equations,
        Table("", ["constant", "value", "unit", "definition"], rows),
        _values_line(values.items()),
        "\n".join(note for law in laws for note in law.notes),
    ]


def _values_line(values: Iterable[tuple[str, float]]) -> str:
    texts = [f"{name} = {value:.6g}" for name, value in values]
    return f"Here {some_of(texts, _MOST_VALUES)}." if texts else ""
