"""The laws that could be written, and the ligands that each could keep account of."""

from __future__ import annotations

import itertools
from collections.abc import Iterable, Mapping
from dataclasses import dataclass

from flowlaw.assembly.style import Style
from flowlaw.assembly.styling import Styling
from flowlaw.conserving.bound_ligand import Choice, holdable_ligands, joint_stoichiometry
from flowlaw.conserving.forms import groups_of
from flowlaw.edits.record import CONSERVING, STANDARD
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.detection import joined, whole
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.law import Law, derive_law
from flowlaw.rate_laws.losses import with_one_loss
from flowlaw.rate_laws.obstacles import require_no_obstacle

METHODS = ("auto", STANDARD, CONSERVING)


@dataclass(frozen=True, eq=False)
class Candidate:
    law: Law
    # The fewest and the most ligands that the method allows it to conserve.
    least: frozenset[str]
    most: frozenset[str]

    @property
    def regulator(self) -> Regulator:
        return self.law.regulator


# The ligands that each candidate conserves. With none, it has the standard law.
Plan = dict[Candidate, frozenset[str]]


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

    def has_taken(self, name: str) -> bool:
        return name in self._eliminated

    def rival(self, regulator: Regulator) -> Regulator | None:
        taken = (self._eliminated.get(name) for name in (*regulator.states, *regulator.reactions))
        needed = (self._kept.get(state) for state in regulator.eliminated)
        # A dimer and other complexes of one root would be no Markov chain together.
        sibling = self._kept.get(regulator.id)
        paired = [sibling] if sibling and (sibling.is_dimer or regulator.is_dimer) else []
        return next(filter(None, itertools.chain(taken, needed, paired)), None)


class Candidates:
    """Derives each law once."""

    def __init__(
        self,
        network: Network,
        assumption: Assumption,
        method: str,
        style: Style,
        frozen: Iterable[str] = (),
    ) -> None:
        """`frozen` are the species that an earlier reduction in the minimal form keeps account of."""
        if method not in METHODS:
            raise UsageError(f"the method is one of {', '.join(METHODS)}, not {method!r}")
        self.network, self.assumption, self.style = network, assumption, style
        self._method, self._frozen = method, frozenset(frozen)
        self._one_loss: dict[Law, Law] = {}
        self._joined: dict[tuple[Regulator, ...], Law] = {}
        self._styling = Styling(network, style)

    def of(self, regulator: Regulator) -> Candidate:
        """Raises RegulatorError or LimitError, with the reason, if there can be no law."""
        network = self.network
        if frozen := network.species_among(
            self._frozen.intersection(regulator.states + regulator.ligands)
        ):
            raise RegulatorError(
                f"an earlier conserving reduction keeps account of {frozen[0]}; "
                "reduce the original model instead"
            )
        regulator, fast = self.assumption.apply(network, regulator)
        require_no_obstacle(network, regulator, fast)
        law = derive_law(network, regulator, fast, self.assumption.name)
        ligands, none = holdable_ligands(network, regulator), frozenset[str]()
        return Candidate(
            law,
            ligands if self._method == CONSERVING else none,
            none if self._method == STANDARD else ligands,
        )

    def _law_of(self, group: list[Regulator]) -> Law:
        if tuple(group) not in self._joined:
            regulator, fast = self.assumption.apply(self.network, whole(self.network, group))
            self._joined[tuple(group)] = derive_law(
                self.network, regulator, fast, self.assumption.name
            )
        return self._joined[tuple(group)]

    def _with_one_loss(self, law: Law) -> Law:
        if law not in self._one_loss:
            self._one_loss[law] = with_one_loss(self.network, self.assumption, law)
        return self._one_loss[law]

    def _elementary_choices(self, plan: Mapping[Candidate, frozenset[str]]) -> list[Choice]:
        candidates = {candidate.regulator: candidate for candidate in plan}
        choices = []
        for group in joined(candidates):
            conserved = frozenset[str]().union(
                *(plan[candidates[regulator]] for regulator in group)
            )
            law = self._law_of(group) if len(group) > 1 else candidates[group[0]].law
            if not conserved:
                law = self._with_one_loss(law)
            method = CONSERVING if conserved or self._method == CONSERVING else STANDARD
            choices.append(Choice(law, method, conserved))
        return choices

    def choices(self, plan: Mapping[Candidate, frozenset[str]]) -> list[Choice]:
        """Return the plan's laws, with the open parts of each root joined into one regulator."""
        choices = self._elementary_choices(plan)
        laws = self._styling.laws([choice.law for choice in choices])
        return [Choice(law, c.method, c.conserved) for law, c in zip(laws, choices, strict=True)]

    def variables_saved(self, plan: Mapping[Candidate, frozenset[str]]) -> int:
        """Raises RegulatorError if the plan cannot be written in the form that was asked for."""
        choices = self._elementary_choices(plan)
        groups = groups_of(
            self.network, joint_stoichiometry(self.network, choices), self.style.form
        )
        eliminated = sum(len(choice.law.regulator.eliminated) for choice in choices)
        return eliminated - sum(len(group.bound) for group in groups)
