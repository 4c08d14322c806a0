"""What was done to one regulator. It is reported to the user, and stored in the model."""

from __future__ import annotations

from dataclasses import dataclass, field

from flowlaw.network.regulator import eliminated_of
from flowlaw.serialization import Plain

STANDARD, CONSERVING = "standard", "conserving"


@dataclass(frozen=True)
class Reduced(Plain):
    """The record of one reduced regulator.

    Attributes
    ----------
    id : str
        The id of its free form, the root.
    states : tuple of str
        All of its forms, the root first.
    method : {"standard", "conserving"}
        Whether ligands are taken as free, or what its complexes hold is accounted for.
    reactions : tuple of str
        The net reactions that now stand for those in `replaced`.
    kind : {"enzyme", "promoter", "binder", "pool"}
        What it does.
    closed : bool
        Whether its total is conserved.
    assumption : {"steady-state", "rapid-equilibrium"}
        What was taken as fast.
    equilibrium : tuple of str
        The reactions that were taken to be at equilibrium.
    total : str or None
        The parameter that holds a closed regulator's total.
    replaced : tuple of str
        The reactions that are gone.
    uptake : tuple of str
        The reactions that move its ligands into complexes, under "pools" and "minimal".
    inputs : tuple of str
        The species that its steps read.
    holds : dict
        `{state: {ligand: count}}`, for the ligands that the model keeps account of.
    caveats : tuple of str
        What the law relies on.
    form : {"totals", "pools", "minimal"} or None
        How that account is written. None where nothing is held.
    totals, pools : dict
        For each of those ligands, the species that is its total, or its bound species.
    slow : tuple of str
        The reactions that changed its states, and now change its total.
    embedded : bool
        Whether `embed` brought it into the model.

    Examples
    --------
    >>> Reduced("E", ("E", "ES"), "standard", ("E_S_to_P",)).eliminated
    ('E', 'ES')
    """

    id: str
    states: tuple[str, ...]
    method: str
    reactions: tuple[str, ...]
    kind: str = "enzyme"
    closed: bool = True
    assumption: str = "steady-state"
    equilibrium: tuple[str, ...] = ()
    total: str | None = None
    replaced: tuple[str, ...] = ()
    uptake: tuple[str, ...] = ()
    inputs: tuple[str, ...] = ()
    holds: dict[str, dict[str, float]] = field(default_factory=dict)
    caveats: tuple[str, ...] = ()
    form: str | None = None
    totals: dict[str, str] = field(default_factory=dict)
    pools: dict[str, str] = field(default_factory=dict)
    slow: tuple[str, ...] = ()
    embedded: bool = False

    @property
    def eliminated(self) -> tuple[str, ...]:
        """The states that are no longer variables."""
        return eliminated_of(self.states, self.closed)
