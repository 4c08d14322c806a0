"""Checking the arguments that several functions share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.analysis import analyse_given
from flowlaw.network.detection import Findings
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator

# "A,B" or ["A", "B"].
Names = str | Iterable[str] | None
# One set of states, or a list of sets.
StateSets = str | Iterable[str] | Iterable[Iterable[str]] | None


def names(given: Any) -> list[str]:
    items = (
        []
        if given is None
        else list(given)
        if isinstance(given, Iterable) and not isinstance(given, str)
        else [given]
    )
    for item in items:
        if not isinstance(item, str):
            raise UsageError(f"an id is a string, not {item!r}")
    return list(
        dict.fromkeys(name for item in items for part in item.split(",") if (name := part.strip()))
    )


def _state_sets(given: Any) -> list[list[str]]:
    items = [given] if isinstance(given, str) else list(given or ())
    if items and all(isinstance(item, str) and "," not in item for item in items):
        return [names(items)]
    return [names(item) for item in items]


def positive(what: str, value: Any) -> float:
    if not isinstance(value, Real) or not 0 < float(value) < math.inf:
        raise UsageError(f"{what} must be a finite number above zero, not {value!r}")
    return float(value)


def named_regulators(
    network: Network, findings: Findings, regulator: Names, states: StateSets
) -> list[Regulator]:
    """The regulators that the user asked for, each once."""
    found = {frozenset(r.states): r for r in findings.regulators}
    chosen = [findings.named(name) for name in names(regulator)]
    chosen += [
        found.get(frozenset(given)) or analyse_given(network, given)
        for given in _state_sets(states)
    ]
    if not chosen and regulator:
        raise RegulatorError("the regulator's id is empty")
    return list({frozenset(r.states): r for r in chosen}.values())


def pairs(given: Mapping[str, Any] | Iterable[str] | None, form: str) -> dict[str, Any]:
    """A mapping, from one or from texts such as "A=B"."""
    if isinstance(given, Mapping):
        return dict(given)
    result = {}
    for text in [given] if isinstance(given, str) else given or ():
        key, _, value = (part.strip() for part in str(text).partition("="))
        if not key or not value:
            raise UsageError(f"expected {form}, not {text!r}")
        result[key] = value
    return result
