"""The map for a reduced model that was read from a file."""

from __future__ import annotations

import re
from collections.abc import Sequence
from functools import reduce

from flowlaw.algebra import symbols
from flowlaw.edits.model_map import Counterpart, ModelMap, Sum
from flowlaw.edits.record import Reduced
from flowlaw.network.elements import Parameter
from flowlaw.network.network import Network


def _made_global(full: Network, reduced: Network, local: Parameter) -> str | None:
    """Return the new parameter that is named after a local one. Antimony names them so, too."""
    added = [name for name in reduced.parameters if name not in full.parameters]
    for spelling in (rf"{local.reaction}_{local.local_id}(_\d+)?", local.local_id):
        for name in added:
            if re.fullmatch(spelling, name) and reduced.parameters[name].value == local.value:
                return name
    return None


def _amount_behind(full: Network, reduced: Network, total: str) -> str | None:
    """Return the new constant from which a rule gives a total, in a compartment that changes size."""
    if total not in reduced.rules or reduced.is_fixed(reduced.rules[total]):
        return None
    return next((n for n in symbols(reduced.rules[total]) if n not in full.taken_ids), None)


def _sums(full: Network, reduced: Network, records: Sequence[Reduced]) -> list[Sum]:
    sums: dict[str, Sum] = {}
    for record in records:
        if record.total:
            amount = _amount_behind(full, reduced, record.total)
            states = dict.fromkeys(record.states, 1.0)
            sums[record.total] = Sum(record.total, record.id, states, amount)
        for ligand, name in (record.totals | record.pools).items():
            free = {ligand: 1.0} if ligand in record.totals else {}
            counts = sums.setdefault(name, Sum(name, ligand, free)).counts
            counts |= {
                state: held[ligand] for state, held in record.holds.items() if ligand in held
            }
    return list(sums.values())


def _inferred(full: Network, reduced: Network, records: Sequence[Reduced]) -> ModelMap:
    """Return the map as the two models and the records show it. Formats 1 and 2 stored none."""
    present = {*reduced.species, *reduced.parameters, *reduced.reactions}
    sums, counterparts = _sums(full, reduced, records), dict[str, Counterpart]()
    for name in (*full.species, *full.parameters, *full.reactions):
        if name not in present:
            parameter, new = full.parameters.get(name), None
            if parameter is not None and parameter.role == "local":
                new = _made_global(full, reduced, parameter)
            counterparts[name] = Counterpart(new, new)
    totals = {each.like: each.amount_id or each.id for each in sums if each.like in each.counts}
    for record in records:
        for name in (*record.eliminated, *record.totals):
            counterparts[name] = Counterpart(name if name in present else None, totals.get(name))
    return ModelMap(counterparts, tuple(sums))


def stored_map(
    full: Network, reduced: Network, records: Sequence[Reduced], stored: Sequence[ModelMap]
) -> ModelMap:
    """Return the map from `full` to a model with these records and these maps in its annotation.

    An annotation outlives edits to its model, so only entries that both models bear out are taken.
    """
    inferred, given = _inferred(full, reduced, records), reduce(ModelMap.then, stored, ModelMap())
    present = {None, *reduced.species, *reduced.parameters, *reduced.reactions}
    counterparts = {
        name: each
        for name, each in given.items()
        if (name in inferred or name in full.reactions) and present >= {each.read, each.set}
    }
    sums = {each.id: each for each in inferred.sums}
    sums |= {each.id: each for each in given.sums if each.id in sums}
    return ModelMap({**inferred, **counterparts}, tuple(sums.values()))
