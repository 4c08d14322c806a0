"""A PEtab problem's condition tables: what they set, and the same in the ids of a reduced model."""

from __future__ import annotations

import math
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import cached_property
from typing import Any

from flowlaw.algebra import Expr, number, symbol
from flowlaw.edits.model_map import ModelMap
from flowlaw.experiments.carrying import not_carried, shifted_target
from flowlaw.network.network import Network

# Each run's pre-equilibration, which may be "", and its condition.
Pairs = Sequence[tuple[str, str]]


def text_of(cell: Any) -> str:
    """Return a cell as the `petab` package has read it, and "" for one that it takes as missing."""
    is_missing = cell is None or (isinstance(cell, float) and math.isnan(cell))
    return "" if is_missing else str(cell).strip()


def entry(text: str, nominal: Mapping[str, float]) -> Expr:
    """Return what a cell stands for: a number, or the id of a parameter."""
    try:
        return number(nominal[text] if text in nominal else float(text))
    except ValueError:
        return symbol(text)


def _carried_over(column: Mapping[str, str], pairs: Pairs, condition: str, name: str) -> str:
    """Return what an empty cell stands for. A parameter, unlike a species, must be given it again."""
    cells = {column.get(before, "") for before, after in pairs if after == condition}
    if len(cells) > 1:
        raise not_carried(f"condition {condition} carries over more than one value of {name}")
    return next(iter(cells), "")


def _shifted(cell: str, offset: float, name: str) -> str:
    try:
        return repr(float(cell) + offset) if cell and offset else cell
    except ValueError as error:
        raise not_carried(
            f"a condition would set {name} to {cell} plus what starts out bound"
        ) from error


@dataclass(frozen=True)
class Conditions:
    """The `petab` package's data frame of each condition file, by the file's name."""

    tables: Mapping[str, Any]

    @cached_property
    def _cells(self) -> dict[str, dict[str, str]]:
        """For each condition, what it sets."""
        cells: dict[str, dict[str, str]] = {}
        for table in self.tables.values():
            values = table.drop(columns="conditionName", errors="ignore")
            for condition, row in values.iterrows():
                texts = {name: text for name, cell in row.items() if (text := text_of(cell))}
                cells.setdefault(condition, {}).update(texts)
        return cells

    def settings(
        self, network: Network, nominal: Mapping[str, float], condition: str, before: str = ""
    ) -> dict[str, float]:
        """Return the values that a condition sets, if need be after the pre-equilibration `before`."""
        given = {
            n: network.value(entry(text, nominal)) for n, text in self._cells[condition].items()
        }
        # An empty cell carries a variable over, but gives a constant the model's own value back.
        restored = {
            name: network.initial_values[name]
            for name in (self._cells[before] if before else ())
            if name not in network.species and name not in network.rate_rules
        }
        return restored | {n: x for n, x in nominal.items() if n in network.parameters} | given

    def with_totals(
        self, pairs: Pairs, full: Network, reduced: Network, ids: ModelMap
    ) -> Conditions:
        """Return the tables with totals in place of the species that rules now give.

        Raises RegulatorError where no table would set the reduced model as these set the full one.
        """
        tables = dict(self.tables)
        for old in dict.fromkeys(name for table in tables.values() for name in table):
            if not (shifted := shifted_target(full, ids, old)):
                continue
            new, offset = shifted
            if new in reduced.rules:
                raise not_carried(f"a condition sets {old}, and a formula would give {new}")
            given = {condition: cells.get(old, "") for condition, cells in self._cells.items()}
            column = dict(given)
            for condition, cell in given.items():
                if not cell and new in reduced.parameters:
                    column[condition] = _carried_over(given, pairs, condition, old)
            for file, table in tables.items():
                cells = [_shifted(column[condition], offset, new) for condition in table.index]
                if old in table or any(cells):
                    tables[file] = table.assign(**{old: cells}).rename(columns={old: new})
        return Conditions(tables)

    def files_unlike(self, given: Conditions) -> dict[str, bytes]:
        """Return the text of each table that is not the one in `given`."""
        return {
            file: table.to_csv(sep="\t", lineterminator="\n").encode()
            for file, table in self.tables.items()
            if table is not given.tables[file]
        }
