"""A PEtab problem's condition tables, in the ids of a reduced model."""

from __future__ import annotations

import csv
import io
from collections.abc import Mapping, Sequence

from flowlaw.edits.model_map import ModelMap
from flowlaw.experiments.carrying import not_carried, shifted_target
from flowlaw.network.network import Network

# Each run's pre-equilibration, which may be "", and its condition.
Pairs = Sequence[tuple[str, str]]


def _carried_over(column: Mapping[str, str], pairs: Pairs, condition: str, name: str) -> str:
    """What an empty cell stands for. A parameter, unlike a species, must be given it again."""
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


def _rows(data: bytes) -> list[dict[str, str]]:
    reader = csv.DictReader(io.StringIO(data.decode("utf-8-sig")), delimiter="\t", restval="")
    return [{name.strip(): cell.strip() for name, cell in row.items() if name} for row in reader]


def _table(rows: list[dict[str, str]]) -> bytes:
    text = io.StringIO()
    writer = csv.DictWriter(text, list(rows[0]), delimiter="\t", lineterminator="\n")
    writer.writeheader()
    writer.writerows(rows)
    return text.getvalue().encode()


def rewritten_conditions(
    tables: Mapping[str, bytes],
    pairs: Pairs,
    full: Network,
    reduced: Network,
    ids: ModelMap,
) -> dict[str, bytes]:
    """Return the tables with totals in place of the species that rules now give.

    Raises RegulatorError where no table would set the reduced model as these set the full one.
    """
    parsed = {file: rows for file, data in tables.items() if (rows := _rows(data))}
    rows = [row for table in parsed.values() for row in table]
    renamed = {}
    for old in dict.fromkeys(name for row in rows for name in row):
        if not (shifted := shifted_target(full, ids, old)):
            continue
        new, offset = shifted
        if new in reduced.rules:
            raise not_carried(f"a condition sets {old}, and a formula would give {new}")
        renamed[old] = new
        cells = {row["conditionId"]: row.get(old, "") for row in rows}
        column = {name: "" if cell.lower() == "nan" else cell for name, cell in cells.items()}
        for row in rows:
            cell = column[row["conditionId"]]
            if not cell and new in reduced.parameters:
                cell = _carried_over(column, pairs, row["conditionId"], old)
            row[old] = _shifted(cell, offset, new)
    return {
        file: _table([{renamed.get(n, n): cell for n, cell in row.items()} for row in table])
        for file, table in parsed.items()
    }
