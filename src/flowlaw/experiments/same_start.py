"""Whether a rewritten experiment starts a reduced model as the check does."""

from __future__ import annotations

import random
from collections.abc import Mapping

import numpy as np

from flowlaw.algebra import evaluate
from flowlaw.network.network import Network

# Far above rounding, and far below any tolerance.
_RELATIVE_GAP = 1e-7


def first_difference(
    full: Network,
    reduced: Network,
    settings: Mapping[str, float],
    written: Mapping[str, float],
    is_first_run: bool,
) -> str | None:
    """Return an id that tells the check's `settings` from the `written` file's values, or None.

    The new constants are not compared, since a total and a size may differ and give the same laws.
    The rates and rules that read them are, at a state in which nothing is zero.
    """

    def differs(first: float, second: float) -> bool:
        return not np.isclose(first, second, rtol=_RELATIVE_GAP, atol=0, equal_nan=True)

    checked = reduced.values_with(settings)
    old = {*full.species, *full.parameters}
    variables = [name for name in reduced.initial_values if name not in reduced.definitions]
    for name in variables:
        is_known = is_first_run if name in reduced.moving else name in old
        if is_known and differs(checked[name], written[name]):
            return name
    rng, moving = random.Random(0), [name for name in variables if name in reduced.moving]
    sizes = [abs(checked[name]) for name in moving if name in reduced.species]
    usual = max((size for size in sizes if size > 0), default=1.0)
    state = {
        name: (checked[name] or usual) * rng.uniform(0.5, 1)
        for name in moving
        if name in reduced.species
    }
    state |= {name: checked[name] for name in moving if name not in state}
    both = {**checked, **state}, {**written, **state}
    for name, definition in reduced.definitions.items():
        # The check takes a rule away to set its variable, and a SED-ML file cannot.
        both[0][name] = settings[name] if name in settings else evaluate(definition, both[0])
        both[1][name] = evaluate(definition, both[1])
        is_visible = any(name in ids for ids in (reduced.reactions, reduced.species, old, settings))
        if is_visible and differs(both[0][name], both[1][name]):
            return name
    return None
