"""The terms of KiSAO 2.34, the ontology by which SED-ML names algorithms and quantities."""

from __future__ import annotations

import re
from typing import Literal

Quantity = Literal["amount", "concentration", "particles"]

# The Monte Carlo and Gillespie-like methods, those with a stochastic behaviour, and hybrids of them.
_STOCHASTIC = frozenset(
    {
        *(3, 15, 17, 21, 22, 27, 28, 29, 38, 39, 40, 45, 46, 48, 51, 56, 57, 58, 74, 75, 76, 81),
        *(82, 84, 95, 231, 241, 263, 274, 278, 286, 287, 316, 319, 323, 324, 329, 330, 331, 333),
        *(335, 336, 350, 351, 362, 447, 450, 468, 524, 561, 562, 563, 564, 566, 573, 575, 581),
        *(582, 586, 598, 599, 600, 606, 610, 611, 613, 618, 619, 621, 697),
    }
)
_QUANTITIES: dict[int | str, Quantity] = {
    836: "amount",
    837: "particles",
    838: "concentration",
    "urn:sedml:symbol:amount": "amount",
    "urn:sedml:symbol:particlenumber": "particles",
    "urn:sedml:symbol:concentration": "concentration",
}
# Flux and rate: what a reaction's id stands for in any case.
_RATES = (639, 655)
# These only sum up the values of a run, as a maximum or a mean does.
_AGGREGATIONS = frozenset({*range(824, 831), *range(840, 860)})


def _term(text: str) -> int | str:
    match = re.search(r"kisao[:_](\d{1,9})\s*$", text, re.IGNORECASE)
    return int(match[1]) if match else text.strip().lower()


def is_stochastic(algorithm: str) -> bool:
    """Return whether an algorithm draws random numbers.

    >>> is_stochastic("KISAO:0000029"), is_stochastic("KISAO_0000019")
    (True, False)
    """
    return _term(algorithm) in _STOCHASTIC


def quantity_of(symbol: str) -> Quantity | None:
    """Return the way of counting a species that a symbol asks for, if it is one."""
    return _QUANTITIES.get(_term(symbol))


def is_rate(symbol: str) -> bool:
    return _term(symbol) in _RATES


def is_aggregation(term: str) -> bool:
    return _term(term) in _AGGREGATIONS


def is_time(symbol: str) -> bool:
    return _term(symbol) in (832, "urn:sedml:symbol:time")
