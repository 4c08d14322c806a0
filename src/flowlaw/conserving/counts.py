"""The counts form: propensities that are exact means at fixed totals of molecules."""

from __future__ import annotations

from typing import Self

from flowlaw.conserving.form import Form, Held
from flowlaw.errors import UsageError
from flowlaw.network.network import Network


class Counts(Form):
    """`S_total` is a count of molecules, and a rule gives the mean of the free `S`.

    It averages every reaction that reads a ligand, and not only the net reactions, so it is laid out
    by `counts_layout` and never from a deterministic law.
    """

    name = "counts"
    caveat = (
        "the counts form is for Gillespie's algorithm: its formulas hold at whole numbers of "
        "molecules, and a rule gives only the mean of what it sets"
    )

    @classmethod
    def applied_to(cls, network: Network, held: Held) -> Self | None:
        raise UsageError("the form counts needs `stochastic`")
