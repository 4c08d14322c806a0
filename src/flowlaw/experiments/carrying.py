"""From a change to the full model to the same change in the reduced one."""

from __future__ import annotations

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field

from flowlaw.algebra import evaluate
from flowlaw.edits.record import Reduced
from flowlaw.errors import RegulatorError
from flowlaw.network.network import Network


@dataclass(frozen=True)
class Sum:
    """An id of the reduced model that starts as Σ count × (the amount of a species of the full one)."""

    id: str
    # The species whose units it has.
    like: str
    counts: dict[str, float] = field(default_factory=dict)

    def value(self, full: Network, values: Mapping[str, float]) -> float:
        amounts = (n * evaluate(full.species[s].amount, values) for s, n in self.counts.items())
        return float(sum(amounts) / evaluate(full.species[self.like].size, values))


def sums_of(records: Sequence[Reduced]) -> list[Sum]:
    """Return each regulator's total, and each ligand's total or bound part."""
    sums: dict[str, Sum] = {}
    for record in records:
        if record.total:
            sums[record.total] = Sum(record.total, record.id, dict.fromkeys(record.states, 1.0))
        for ligand, name in record.totals.items():
            sums.setdefault(name, Sum(name, ligand, {ligand: 1.0}))
        for ligand, name in record.pools.items():
            sums.setdefault(name, Sum(name, ligand))
        for state, counts in record.holds.items():
            for ligand, name in (record.totals | record.pools).items():
                if ligand in counts:
                    sums[name].counts[state] = counts[ligand]
    return list(sums.values())


def counterpart(full: Network, reduced: Network, name: str) -> str | None:
    """Return the reduced model's id for a species or parameter, which for a local one may be new."""
    local = full.parameters.get(name)
    if name in reduced.species or name in reduced.parameters:
        return name
    if local is None or local.role != "local":
        return None
    wishes = (f"{local.reaction}_{local.local_id}", local.local_id)
    return next((n for n in wishes if n in reduced.parameters and n not in full.parameters), None)


def carried(
    full: Network, reduced: Network, records: Sequence[Reduced], settings: Mapping[str, float]
) -> dict[str, float]:
    """Return the settings that start the reduced model as these start the full one."""
    values, sums = full.values_with(settings), sums_of(records)
    ruled = {name for record in records for name in (*record.eliminated, *record.totals)}
    result = {}
    for name in [name for name in settings if name not in ruled]:
        new = counterpart(full, reduced, name)
        if new is None:
            raise RegulatorError(f"the experiment sets {name}, which the reduced model lacks")
        result[new] = settings[name]
    for each in sums:
        if not settings.keys().isdisjoint(each.counts):
            amount = f"{each.id}_amount"
            if each.id in reduced.rules and amount in reduced.parameters:
                result[amount] = each.value(full, values) * evaluate(
                    full.species[each.like].size, values
                )
            else:
                result[each.id] = each.value(full, values)
    return result


def shifted_target(
    full: Network, records: Sequence[Reduced], name: str
) -> tuple[str, float] | None:
    """Return the total to set in place of a species, and what to add to its value. None if it stays.

    Raises RegulatorError where setting one total by one value would not have the same effect.
    """
    if not any(name in (*record.eliminated, *record.totals) for record in records):
        return None
    sums = [each for each in sums_of(records) if name in each.counts]
    if len(sums) != 1 or sums[0].like != name:
        raise RegulatorError(f"the experiment sets its complex {name}")
    for other in sums[0].counts.keys() - {name}:
        if other in full.initial_assignments:
            raise RegulatorError(f"the experiment sets {name}, and {other} starts at a formula")
    return sums[0].id, sums[0].value(full, full.initial_values | {name: 0.0})
