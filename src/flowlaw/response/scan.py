"""One regulator against the dose of one id."""

from __future__ import annotations

from collections.abc import Collection, Mapping
from typing import Any

import numpy as np

from flowlaw.algebra import Expr, evaluate, symbol, symbols
from flowlaw.algebra.definitions import definitions_behind
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.response.curves import Response, Values, responses
from flowlaw.response.totals import SharedLigands

# A regulator with no γ is described by its states, if it has no more than this.
_MOST_STATES_DESCRIBED = 16


def rules_reading(network: Network, regulator: Regulator) -> list[str]:
    """Return the ids that rules give from a regulator's states, such as a channel's current."""
    states = set(regulator.eliminated)
    own_rates = definitions_behind(regulator.reactions, network.definitions)
    return [
        name
        for name in network.definitions
        if name in network.rules
        and name not in network.net_rates
        and not states.isdisjoint(network.inputs(symbol(name)))
        and name not in own_rates
    ]


def gammas(stationary: Stationary) -> dict[str, Any]:
    """Return γ of each reaction, and of each net reaction if any adds up several."""
    found = {name: stationary.mean(levels) for name, levels in stationary.levels.items()}
    if len(stationary.net_levels) < len(found):
        found |= {name: stationary.mean(levels) for name, levels in stationary.net_levels.items()}
    return found


def rule_values(stationary: Stationary) -> dict[str, Any]:
    """Return the value of each rule that reads the regulator, with its states at rest."""
    network, regulator = stationary.network, stationary.regulator
    names = rules_reading(network, regulator)
    if not names:
        return {}
    values = dict(stationary.values)
    for state in regulator.states:
        size = evaluate(network.species[state].size, values)
        values[state] = stationary.total * stationary.solution.probabilities[state] / size
    for name, definition in network.definitions.items():
        values[name] = evaluate(definition, values)
    return {name: values[name] for name in names}


def outputs(stationary: Stationary) -> dict[str, Any]:
    """Return what a regulator does: its γ's, or else its occupancies and the rules that read them."""
    if stationary.levels:
        return gammas(stationary)
    probabilities = stationary.solution.probabilities
    described = probabilities if len(probabilities) <= _MOST_STATES_DESCRIBED else {}
    return {f"p({state})": p for state, p in described.items()} | rule_values(stationary)


class Dosing:
    """The values of all ids at each dose of one. With a `system`, ligands are totals there."""

    def __init__(
        self,
        network: Network,
        name: str,
        system: SharedLigands | None = None,
        given: Collection[str] = (),
    ) -> None:
        self._network, self._name, self._system = network, name, system
        self._given = {name, *given}
        # What depends on the dose at the start, each after what it reads.
        self.dosed: dict[str, Expr] = {}
        for key, start in network.initial_definitions.items():
            if key != name and any(read == name or read in self.dosed for read in symbols(start)):
                self.dosed[key] = start
        # The first doses are those of a search over the whole range, so they give good guesses.
        self._first: tuple[Values, Mapping[str, Any]] | None = None
        self._known: dict[bytes, Mapping[str, Any]] = {}

    def _guess(self, system: SharedLigands, doses: Values) -> dict[str, Values] | None:
        if self._first is None or len(self._first[0]) < 2:
            return None
        grid, values = self._first
        # This is a log scale that also takes zero and negative doses.
        unit = np.abs(grid[grid != 0]).min()
        known, wanted = np.arcsinh(grid / unit), np.arcsinh(doses / unit)
        with np.errstate(all="ignore"):
            logs = {name: np.log(values[name]) for name in system.ligands}
            return {name: np.exp(np.interp(wanted, known, log)) for name, log in logs.items()}

    def __call__(self, doses: Values) -> Mapping[str, Any]:
        """Return the values, as arrays where they depend on the dose."""
        start: dict[str, Any] = self._network.initial_values | {self._name: doses}
        for key, definition in self.dosed.items():
            start[key] = evaluate(definition, start)
        if self._system is None:
            return start
        asked = doses.tobytes()
        if asked not in self._known:
            guess = self._guess(self._system, doses)
            self._known[asked] = self._system.values(start, self._given, guess)
            self._first = self._first or (doses, self._known[asked])
        return self._known[asked]


class Scan:
    """A regulator as a function of the dose of one id."""

    def __init__(self, stationary: Stationary, dosing: Dosing) -> None:
        self._stationary, self._dosing = stationary, dosing
        self.has_gammas = bool(stationary.levels)
        # The rules among its curves.
        self.rules = (
            [] if self.has_gammas else rules_reading(stationary.network, stationary.regulator)
        )

    def at(self, doses: Values) -> Stationary:
        """Return the regulator's stationary state at each dose."""
        return self._stationary.at(self._dosing(doses))

    def curves(self, doses: Values) -> dict[str, Values]:
        """Return each of `outputs` at each dose."""
        found = outputs(self.at(doses))
        return {name: np.broadcast_to(values, doses.shape) for name, values in found.items()}

    def responses(self, low: float, high: float) -> dict[str, Response]:
        """Return the response of each of `outputs` between two doses."""
        return responses(self.curves, low, high)
