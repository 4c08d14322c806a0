"""Why a true regulator still cannot be replaced by a law."""

from __future__ import annotations

import itertools
import math
from collections.abc import Iterator

from flowlaw.algebra import symbols, walk
from flowlaw.algebra.definitions import expand
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import closed_classes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.steps import is_off
from flowlaw.phrases import listing

# A code, and the sentence.
_Obstacle = tuple[str, str]


def _state_obstacles(network: Network, regulator: Regulator) -> Iterator[_Obstacle]:
    for state in regulator.eliminated:
        if state in network.set_by_event:
            yield "event-sets-state", f"event {network.set_by_event[state]} sets its state {state}"
        if state in network.read_in_time:
            yield (
                "needs-history",
                f"the model reads its state {state} through {network.read_in_time[state]}",
            )
        if state in network.implicit:
            yield "algebraic-rule", f"an algebraic rule reads its state {state}"
        if network.implicit:
            start = expand(
                network.species[state].amount,
                network.initial_definitions,
                lambda name: name not in network.implicit,
            )
            for name in sorted(network.implicit.intersection(symbols(start))):
                yield (
                    "algebraic-rule",
                    f"how much {state} there is at first depends on {name}, which an algebraic rule sets",
                )
        if not 0 <= network.initial_values[state] < math.inf:
            yield "no-value", f"its state {state} has no initial value, or a negative one"


def _rate_obstacles(network: Network, regulator: Regulator) -> Iterator[_Obstacle]:
    for step in regulator.steps:
        reaction, rates = step.reactions[0], (step.forward, step.backward)
        written = [expand(rate, network.definitions, lambda _: True) for rate in rates]
        for node in walk(written):
            if node.op in ("delay", "rateOf"):
                yield "needs-history", f"the law of reaction {reaction} uses {node.op}"
            elif node.op == "unsupported":
                yield "no-law", f"the law of reaction {reaction} uses a package's function"
        for name in sorted(network.inputs(*rates)):
            if math.isnan(network.initial_values.get(name, 0)) and name not in network.implicit:
                yield "no-value", f"{name}, which reaction {reaction} reads, has no value"
        # Below one molecule a count of pairs is negative in the full model too.
        signed = [
            r for r in rates if not (regulator.counts_pairs and regulator.id in network.inputs(r))
        ]
        if any(network.value(rate) < 0 for rate in signed):
            yield "negative-rate", f"a rate in reaction {reaction} is negative"


def _structure_obstacles(
    network: Network, regulator: Regulator, fast: frozenset[int]
) -> Iterator[_Obstacle]:
    rates = regulator.diagram.rates()
    traps = closed_classes(
        {s: [t for t, r in row.items() if not is_off(network, r)] for s, row in rates.items()}
    )
    if len(traps) > 1:
        yield (
            "zero-rates",
            (
                "rates that are zero at the file's values split it into "
                f"{listing(traps[0])} and {listing(traps[1])}, so it has no one stationary state"
            ),
        )
    for reaction in regulator.slow:
        if network.reactions[reaction].fast:
            yield (
                "no-law",
                f"the fast reaction {reaction} changes one of its states, and is no step of it",
            )
    for index in sorted(fast):
        for reaction in regulator.steps[index].reactions:
            if reaction in network.readers:
                yield (
                    "no-law",
                    "{} {} reads the rate of {}, which is at equilibrium".format(
                        *network.readers[reaction][0], reaction
                    ),
                )


def require_no_obstacle(network: Network, regulator: Regulator, fast: frozenset[int]) -> None:
    """Raise RegulatorError, with the code of the first obstacle, if there is one."""
    obstacles = itertools.chain(
        _state_obstacles(network, regulator),
        _rate_obstacles(network, regulator),
        _structure_obstacles(network, regulator, fast),
    )
    for code, reason in obstacles:
        raise RegulatorError(reason, code=code)
