"""`verify`: the error of any model against another."""

from __future__ import annotations

import os
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from flowlaw.api.arguments import positive
from flowlaw.api.loading import Model, load
from flowlaw.errors import SimulationError
from flowlaw.network.network import Network
from flowlaw.report.blocks import Block, Displayed, Table
from flowlaw.sbml.output import write_whole
from flowlaw.simulation.check import Checker
from flowlaw.simulation.error import Check

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_SPECIES_SHOWN = 15


@dataclass(frozen=True, kw_only=True)
class Verification(Check, Displayed):
    network: Network = field(repr=False, compare=False)

    def blocks(self) -> list[Block]:
        ranked = sorted(self.species.items(), key=lambda item: -item[1])[:_MOST_SPECIES_SHOWN]
        rows = [[name, self.network.species[name].name, f"{error:.3%}"] for name, error in ranked]
        title = f"The largest errors, of {len(self.species)} species"
        return [Table(title, ["species", "name", "error"], rows), self.summary()]

    def plot(self) -> Figure:
        """The full model against the reduced one, over time."""
        from flowlaw.report.plots import comparison_figure

        return comparison_figure(self.network, self)


def verify(
    full: Model,
    reduced: Model,
    *,
    t_end: float | None = None,
    tolerance: float = 0.05,
    plot: str | os.PathLike[str] | None = None,
) -> Verification:
    """Simulate both models and compare the species whose ids they share. `plot` is a picture to write."""
    tolerance = positive("the tolerance", tolerance)
    first, second = load(full), load(reduced)
    if t_end is not None:
        t_end = positive("t_end", t_end)
    elif first.archive is not None:
        t_end = first.archive.time_course_end()
    network, shared = first.network, list(second.network.species)
    # An annotation outlives edits to its model, so only what the rules bear out is believed.
    records = [
        record
        for record in second.records
        if record not in first.records
        and all(name in network.species for name in (*record.states, *record.inputs))
        and all(
            state in second.network.rules or state not in second.network.species
            for state in record.eliminated
        )
    ]
    which = "full"
    try:
        checker = Checker(first.sbml, network, t_end, tolerance)
        which = "reduced"
        check = checker.check(second.sbml, shared, records)
    except SimulationError as error:
        raise SimulationError(
            f"nothing was checked, since the {which} model cannot be simulated: {error}"
        ) from error
    gone = {state for record in records for state in record.eliminated}
    missing = [name for name in network.species if name not in check.species and name not in gone]
    warnings = (
        [f"not compared, since the reduced model lacks them: {', '.join(missing)}"]
        if missing
        else []
    )
    result = Verification(
        **vars(replace(check, warnings=(*check.warnings, *warnings))), network=network
    )
    if plot is not None:
        from flowlaw.report.figures import picture_bytes

        write_whole(plot, picture_bytes(result.plot(), os.fspath(plot)), [first.path, second.path])
    return result
