"""The interface of a form: one way to keep account of the ligand that complexes hold."""

from __future__ import annotations

from collections.abc import Mapping
from typing import ClassVar, Protocol, Self

from flowlaw.algebra import Expr
from flowlaw.conserving.bound_ligand import Choice, Stoichiometry
from flowlaw.edits.ids import provisional
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law
from flowlaw.rate_laws.net_reactions import NetReaction

# What the states of each regulator in a group hold.
Held = Mapping[Choice, Stoichiometry]


class Surroundings(Protocol):
    """What a form may ask of the reduced model, once its net reactions are there."""

    state_rules: dict[str, Expr]
    # The net reactions that change each species.
    made_by: dict[str, list[NetReaction]]
    # Preferred ids for nodes, should they turn out to need a name.
    wishes: dict[Expr, str]
    drops_states: bool

    def inflow(self, name: str) -> Expr:
        """Return the amount of a species that all reactions but its uptake make in a unit of time."""


class Form:
    """A group of regulators that share held ligands, written in one form. New ids are provisional.

    A subclass sets what differs from a form that writes nothing.

    Attributes
    ----------
    name : str
        What users call it.
    caveat : str
        What it is not good for; empty if it is good for everything.
    is_sink : bool
        Whether uptake is a sink. It then reads every reaction of its ligands, which start as their
        free part, and it is written for all groups at once.
    rules : dict
        The formula for each free ligand, and each state, that the form gives.
    totals, bound : dict
        For each ligand, the new species that is its total, or its bound part. Each starts as the
        sum that it stands for. Reactions and events change a total in place of its ligand.
    """

    name: ClassVar[str]
    caveat: ClassVar[str] = ""
    is_sink: ClassVar[bool] = False

    def __init__(self, network: Network, held: Held) -> None:
        self.network, self.held = network, held
        self.ligands = network.species_among(
            name for table in held.values() for counts in table.values() for name in counts
        )
        self.rules: dict[str, Expr] = {}
        self.totals: dict[str, str] = {}
        self.bound: dict[str, str] = {}

    @classmethod
    def applied_to(cls, network: Network, held: Held) -> Self | None:
        """Return the group in this form, or None if the form does not apply to it."""
        return cls(network, held)

    def law_of(self, choice: Choice) -> Law:
        """Return the law from which a regulator's net reactions are written."""
        return choice.law

    def uptake(self, model: Surroundings) -> dict[str, NetReaction]:
        """Return the reaction that moves each ligand into complexes."""
        return {}

    def moved_start(
        self, model: Surroundings, values: Mapping[str, float], totals: Mapping[str, float]
    ) -> dict[str, float]:
        """Return the species that must start otherwise than in the file, with their values.

        `values` are all initial values, and `totals` each ligand's amount, free and held together.
        """
        return {}


def uptake_reaction(ligand: str, changes: Changes, rate: Expr) -> NetReaction:
    """Return the reaction `S_uptake`."""
    title = f"net uptake of {ligand} into complexes"
    return NetReaction(provisional(f"{ligand}_uptake", "uptake"), title, changes, rate, True)
