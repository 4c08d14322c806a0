"""Checking the arguments that several functions share."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping
from numbers import Real
from typing import Any

from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.analysis import analyse_given
from flowlaw.network.detection import Findings
from flowlaw.network.names import id_of
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.assumption import Assumption

# "A,B" or ["A", "B"].
Names = str | Iterable[str] | None
# One set of states, or a list of sets.
StateSets = str | Iterable[str] | Iterable[Iterable[str]] | None


def names(given: Any, network: Network | None = None) -> list[str]:
    """Return the ids in a text or a list. With a network, a unique name stands for its id."""
    is_many = isinstance(given, Iterable) and not isinstance(given, str)
    found = []
    for item in list(given) if is_many else [] if given is None else [given]:
        if not isinstance(item, str):
            raise UsageError(f"an id is a string, not {item!r}")
        # A name may hold a comma.
        is_one_name = network is not None and id_of(network, item.strip()) != item.strip()
        found += [
            name for part in ([item] if is_one_name else item.split(",")) if (name := part.strip())
        ]
    return list(dict.fromkeys(id_of(network, name) if network else name for name in found))


def _state_sets(given: Any, network: Network) -> list[list[str]]:
    items = [given] if isinstance(given, str) else list(given or ())
    if items and all(isinstance(item, str) and len(names(item, network)) < 2 for item in items):
        return [names(items, network)]
    return [names(item, network) for item in items]


def assumption_of(network: Network, assume: str, equilibrium: Names) -> Assumption:
    return Assumption.checked(network, assume, names(equilibrium, network))


def finite(name: str, given: Any) -> float:
    try:
        value = float(given)
    except (TypeError, ValueError):
        value = math.nan
    if not math.isfinite(value):
        raise UsageError(f"the value of {name} must be a finite number, not {given!r}")
    return value


def positive(what: str, value: Any) -> float:
    if not isinstance(value, Real) or not 0 < float(value) < math.inf:
        raise UsageError(f"{what} must be a finite number above zero, not {value!r}")
    return float(value)


def named_regulators(
    network: Network, findings: Findings, regulator: Names, states: StateSets
) -> list[Regulator]:
    """The regulators that the user asked for, each once."""
    found = {frozenset(r.states): r for r in findings.regulators}
    chosen = [findings.named(name) for name in names(regulator, network)]
    chosen += [
        found.get(frozenset(given)) or analyse_given(network, given)
        for given in _state_sets(states, network)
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
