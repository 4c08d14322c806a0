"""From a change to the full model to the same change in the reduced one."""

from __future__ import annotations

from collections.abc import Mapping

from flowlaw.algebra import evaluate
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import RegulatorError
from flowlaw.network.network import Network


def not_carried(detail: str) -> RegulatorError:
    """Return the error for an experiment that a reduced model could not be put through."""
    return RegulatorError(detail, code="experiment")


def is_ruled(full: Network, ids: ModelMap, name: str) -> bool:
    """Return whether this is a species that is no longer a variable of its own."""
    return name in full.species and name in ids


def carried(full: Network, ids: ModelMap, settings: Mapping[str, float]) -> dict[str, float]:
    """Return the settings that start the reduced model as these start the full one."""
    result, values = {}, full.values_with(settings)
    for name, value in settings.items():
        if is_ruled(full, ids, name):
            continue
        if (new := ids.to_set(name)) is None:
            raise not_carried(f"the experiment sets {name}, which the reduced model lacks")
        result[new] = value
    for each in ids.sums:
        if settings.keys().isdisjoint(each.counts):
            continue
        if each.amount_id is None:
            result[each.id] = each.value(full, values)
        else:
            result[each.amount_id] = float(evaluate(each.amount(full), values))
    return result


def shifted_target(full: Network, ids: ModelMap, name: str) -> tuple[str, float] | None:
    """Return the total to set in place of a species, and what to add to its value. None if it stays.

    Raises RegulatorError where setting one total by one value would not have the same effect.
    """
    if not is_ruled(full, ids, name):
        return None
    sums = [each for each in ids.sums if name in each.counts]
    if len(sums) != 1 or sums[0].like != name:
        raise not_carried(f"the experiment sets its complex {name}")
    for other in sorted(sums[0].counts.keys() - {name}):
        if other in full.initial_assignments:
            raise not_carried(f"the experiment sets {name}, and {other} starts at a formula")
    return sums[0].id, sums[0].value(full, full.initial_values | {name: 0.0})
