"""What is compared between two models, against what, and how each is treated while complexes fill."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence
from dataclasses import dataclass
from enum import Enum, auto

from flowlaw.algebra import Expr, add, symbol, symbols
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import Reduced
from flowlaw.errors import UsageError
from flowlaw.network.network import Network
from flowlaw.simulation.reference import Reference

# An eliminated state that is nearly empty is judged against this share of its regulator's total.
_SHARE_OF_THE_TOTAL = 0.1


class InOpening(Enum):
    """How a quantity is compared within the openings of the regulators that it hangs on."""

    NOT_AT_ALL = auto()
    # Only as far as the full model leaves the interval between where it began and the reduced model.
    BEYOND_FILLING = auto()
    # There and nowhere else: a ligand's total, which stands in for the free ligand.
    ALONE = auto()


@dataclass(frozen=True)
class Quantity:
    """One thing that a user could plot from both models."""

    label: str
    full: Expr
    reduced: Expr
    in_opening: InOpening = InOpening.BEYOND_FILLING
    # The positions, among the records, of the regulators whose openings apply to it.
    hangs_on: frozenset[int] = frozenset()
    # What its peak counts as at the least.
    least_peak: Expr | None = None


def compared_by_default(network: Network) -> list[str]:
    """Return every species, and each parameter or compartment that moves."""
    moving = [
        name
        for name in network.parameters
        if name not in network.net_rates and not network.is_fixed(symbol(name))
    ]
    return [*network.species, *moving]


def _asked_for(reference: Reference, available: Collection[str]) -> dict[str, Expr]:
    """Return what the experiment observes or plots."""
    experiment = reference.experiment
    observed = dict(experiment.observed or {})
    for name in symbols(*observed.values()):
        if name in reference.course.values and name not in available:
            raise UsageError(f"the reduced model has no {name} to observe")
    return observed | {name: symbol(name) for name in experiment.plotted if name in available}


def _ligand_totals(
    network: Network, records: Sequence[Reduced], ids: ModelMap
) -> dict[str, tuple[Expr, Expr]]:
    """Return each conserved ligand, free and held together: in the full model, and in the reduced."""
    species, held = network.species, dict[str, list[Expr]]()
    for record in records:
        for state, counts in record.holds.items():
            for name, count in counts.items():
                held.setdefault(name, []).append(count * species[state].amount / species[name].size)
    own = {each.like: each.with_free_form for each in ids.sums}
    totals = {name: add(symbol(name), *parts) for name, parts in held.items()}
    return {name: (total, own.get(name, total)) for name, total in totals.items()}


def fillers_of(records: Sequence[Reduced]) -> dict[str, set[int]]:
    """Return, for each eliminated state and conserved ligand, the records whose filling moves it."""
    fillers: dict[str, set[int]] = {}
    for position, record in enumerate(records):
        held = (name for counts in record.holds.values() for name in counts)
        for name in (*record.eliminated, *held):
            fillers.setdefault(name, set()).add(position)
    return fillers


def _least_peaks(network: Network, records: Sequence[Reduced]) -> Mapping[str, Expr]:
    least = {}
    for record in records:
        total = add(*(network.species[state].amount for state in record.states))
        for state in record.eliminated:
            least[state] = _SHARE_OF_THE_TOTAL * total / network.species[state].size
    return least


def quantities_of(
    network: Network,
    reference: Reference,
    records: Sequence[Reduced],
    ids: ModelMap,
    available: Collection[str],
) -> list[Quantity]:
    """Return all that the reference's experiment compares. `available` are the reduced model's ids."""
    asked_for, compared = _asked_for(reference, available), dict[str, Expr]()
    if reference.experiment.observed is None:
        compared = {n: symbol(n) for n in compared_by_default(network) if n in available}
        if not compared and not any(each.id in available for each in ids.sums):
            raise UsageError("the two models have no species id in common")
    fillers, least = fillers_of(records), _least_peaks(network, records)
    totals, quantities = _ligand_totals(network, records, ids), []
    for label, expr in (compared | asked_for).items():
        hangs_on = frozenset(p for name in network.inputs(expr) for p in fillers.get(name, ()))
        if label in asked_for or label not in fillers:
            quantities.append(Quantity(label, expr, expr, InOpening.BEYOND_FILLING, hangs_on))
        else:
            treatment = InOpening.NOT_AT_ALL
            quantities.append(Quantity(label, expr, expr, treatment, hangs_on, least.get(label)))
        if expr.op == "sym" and expr.value in totals:
            full, reduced = totals[expr.value]
            if all(name in available for name in network.species_among(symbols(reduced))):
                quantities.append(Quantity(label, full, reduced, InOpening.ALONE, hangs_on))
    if reference.experiment.observed is None:
        # A lean model has the total of a ligand, and not its free form.
        for each in ids.sums:
            if each.like in totals and each.like not in available and each.id in available:
                quantities.append(Quantity(each.id, *totals[each.like]))
    return quantities
