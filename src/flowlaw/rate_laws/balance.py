"""Telling users about detailed balance."""

from __future__ import annotations

from collections.abc import Iterable, Sequence

from flowlaw.markov.tree import loop_products
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.rate_laws.rate_signs import BALANCE_TOLERANCE, wegscheider_product

_MOST_LOOPS_NAMED = 3


def loop_text(states: Sequence[object]) -> str:
    return " → ".join(map(str, [*states, states[0]]))


def _some(texts: list[str]) -> str:
    return some_of(texts, _MOST_LOOPS_NAMED, "; ")


def imbalance_warnings(network: Network, regulator: Regulator) -> list[str]:
    """A loop that only binds and releases has nothing to drive it, so its η should be 1."""
    broken = []
    for chord, net in regulator.net_changes.items():
        loop = [] if net else regulator.tree.loop(regulator.diagram, chord)
        if loop and all(regulator.steps[index].reversible for _, index in loop):
            eta = wegscheider_product(network, *loop_products(regulator.diagram, loop))
            value = network.value(eta)
            if network.is_constant(eta) and abs(value - 1) > BALANCE_TOLERANCE:
                shown = f"{value:.4g}" if abs(value - 1) > 1e-3 else f"1{value - 1:+.1e}"
                broken.append(f"{loop_text([state for state, _ in loop])} (η = {shown})")
    if not broken:
        return []
    return [f"the constants of {regulator.id} break detailed balance, in the loop {_some(broken)}"]


def reliance_caveats(root: str, loops: Iterable[Sequence[object]]) -> list[str]:
    texts = [loop_text(loop) for loop in loops]
    if not texts:
        return []
    return [
        f"the law of {root} relies on detailed balance (η = 1), which holds only at the file's "
        f"values, in the loop {_some(texts)}: after changing a constant there, reduce again"
    ]
