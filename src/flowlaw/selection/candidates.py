"""The laws that could be written, with the methods that each allows."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from flowlaw.conserving.bound_ligand import (
    CONSERVING,
    STANDARD,
    Choice,
    held_amounts,
    in_variables,
    require_smooth,
)
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.detection import joined, whole
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.law import Law, derive_law
from flowlaw.rate_laws.obstacles import require_no_obstacle

METHODS = ("auto", STANDARD, CONSERVING)


@dataclass(frozen=True, eq=False)
class Candidate:
    law: Law
    # The plainer method first.
    methods: tuple[str, ...]
    # Why the conserving law is not among them, where it would differ from the standard one.
    not_conserving: str = ""

    @property
    def regulator(self) -> Regulator:
        return self.law.regulator


# The method for each candidate.
Plan = dict[Candidate, str]


class Claims:
    """Which regulator has taken each state and reaction, so that none is taken twice."""

    def __init__(self, regulators: Iterable[Regulator] = ()) -> None:
        self._eliminated: dict[str, Regulator] = {}
        self._kept: dict[str, Regulator] = {}
        for regulator in regulators:
            self.add(regulator)

    def add(self, regulator: Regulator) -> None:
        self._eliminated.update(
            dict.fromkeys((*regulator.eliminated, *regulator.reactions), regulator)
        )
        self._kept.update(dict.fromkeys(regulator.states, regulator))

    def rival(self, regulator: Regulator) -> Regulator | None:
        taken = (self._eliminated.get(name) for name in (*regulator.states, *regulator.reactions))
        needed = (self._kept.get(state) for state in regulator.eliminated)
        return next(filter(None, itertools.chain(taken, needed)), None)


class Candidates:
    """Derives each law once."""

    def __init__(
        self, network: Network, assumption: Assumption, method: str, frozen: Iterable[str] = ()
    ) -> None:
        """`frozen` are the species that an earlier conserving reduction keeps account of."""
        if method not in METHODS:
            raise UsageError(f"the method is one of {', '.join(METHODS)}, not {method!r}")
        self.network, self.assumption = network, assumption
        self._method, self._frozen = method, frozenset(frozen)
        self._joined: dict[tuple[Regulator, ...], Law] = {}

    def of(self, regulator: Regulator) -> Candidate:
        """Raises RegulatorError or LimitError, with the reason, if there can be no law."""
        network = self.network
        for name in network.species_among(
            self._frozen.intersection(regulator.states + regulator.ligands)
        ):
            raise RegulatorError(
                f"an earlier conserving reduction keeps account of {name}; reduce the original model instead"
            )
        require_no_obstacle(network, *self.assumption.apply(network, regulator))
        law = derive_law(network, regulator, self.assumption)
        methods = (STANDARD, CONSERVING) if self._method == "auto" else (self._method,)
        held = self._held(Choice(law, methods[0]))
        if len(methods) == 1:
            return Candidate(law, methods)
        try:
            differs = self._held(Choice(law, CONSERVING)) != held
        except RegulatorError as error:
            return Candidate(law, (STANDARD,), str(error))
        return Candidate(law, methods if differs else (STANDARD,))

    def _held(self, choice: Choice) -> set[str]:
        network = self.network
        held = held_amounts(network, choice)
        require_smooth(
            network, {n: in_variables(network, h, network.definitions) for n, h in held.items()}
        )
        return set(held)

    def choices(self, plan: Mapping[Candidate, str]) -> list[Choice]:
        """The plan's laws, with the open parts of each root joined into one regulator."""
        candidates = {candidate.regulator: candidate for candidate in plan}
        choices = []
        for group in joined(candidates):
            members = [candidates[regulator] for regulator in group]
            method = (
                CONSERVING if any(plan[member] == CONSERVING for member in members) else STANDARD
            )
            key = tuple(group)
            if len(group) > 1 and key not in self._joined:
                self._joined[key] = derive_law(
                    self.network, whole(self.network, group), self.assumption
                )
            choices.append(Choice(self._joined.get(key, members[0].law), method))
        return choices
