"""`verify`: the error of any model against another."""

from __future__ import annotations

import os
from collections.abc import Callable
from concurrent.futures import Executor
from dataclasses import dataclass, field, replace
from typing import TYPE_CHECKING

from flowlaw import limits
from flowlaw.api.arguments import Names
from flowlaw.api.experiment_options import ExperimentOptions, Vary
from flowlaw.api.loading import Model, load, problem_of
from flowlaw.api.stochastic_options import NoiseOptions
from flowlaw.edits.record import Reduced
from flowlaw.edits.stored_map import stored_map
from flowlaw.errors import RegulatorError, SimulationError, UsageError
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.names import readable_names
from flowlaw.network.network import Network
from flowlaw.report.blocks import Block, Displayed, Table
from flowlaw.sbml.output import write_whole
from flowlaw.sbml.source import Source
from flowlaw.simulation.check import Checker, Subject
from flowlaw.simulation.quantities import compared_by_default
from flowlaw.simulation.result import Check
from flowlaw.simulation.simulator import Simulator

if TYPE_CHECKING:
    from matplotlib.figure import Figure

_MOST_SPECIES_SHOWN = 15


@dataclass(frozen=True, kw_only=True)
class Verification(Check, Displayed):
    """What `verify` returns: a `Check` that can be printed and plotted.

    Examples
    --------
    >>> decay = "A => ; k*A; A = 1; k = "
    >>> verify(decay + "1", decay + "1.01").passed
    True
    """

    network: Network = field(repr=False, compare=False)

    def blocks(self) -> list[Block]:
        """Return the largest errors and the verdict, as a table and a paragraph."""
        ranked = sorted(self.species.items(), key=lambda item: -item[1])[:_MOST_SPECIES_SHOWN]
        rows = [[name, self.network.name_of(name), f"{error:.3%}"] for name, error in ranked]
        title = f"The largest errors, of {len(self.species)} compared"
        return [Table(title, ["id", "name", "error"], rows), self.summary()]

    def readable_names(self) -> dict[str, str]:
        """Return the names that are shown in place of opaque ids."""
        return readable_names(self.network)

    def plot(self) -> Figure:
        """Return a figure of both models over time, and of the error over log time."""
        from flowlaw.report.comparison import comparison_figure

        return comparison_figure(self.network, self.worst)


def _records_borne_out(full: Source, reduced: Source) -> list[Reduced]:
    """Return the records that the rules bear out, since an annotation outlives edits to its model."""
    species, own = full.network.species, reduced.network
    return [
        record
        for record in reduced.records
        if record not in full.records
        and all(name in species for name in (*record.states, *record.inputs))
        and all(name in species for counts in record.holds.values() for name in counts)
        and all(state in own.rules or state not in own.species for state in record.eliminated)
        and all(name in own.species for name in (record.totals | record.pools).values())
    ]


def subject_of(full: Source, reduced: Source) -> Subject:
    """Return the reduced model as the checker takes it."""
    network = reduced.network
    ids = {*network.species, *network.parameters, *network.reactions}
    records = _records_borne_out(full, reduced)
    stored = [each for each in reduced.annotation.maps if each not in full.annotation.maps]
    between = stored_map(full.network, network, records, stored)
    return Subject(Simulator(reduced, network.has_fast_reactions), ids, records, between)


def _verified(first: Source, second: Source, protocol: Protocol, tolerance: float) -> Verification:
    network = first.network
    subject, which = subject_of(first, second), "full"
    try:
        checker = Checker(first, protocol, tolerance)
        which = "reduced"
        check = checker.check(subject)
    except SimulationError as error:
        raise SimulationError(
            f"nothing was checked, since the {which} model cannot be simulated: {error}"
        ) from error
    except RegulatorError as error:
        raise UsageError(f"nothing was checked, since {error}") from error
    gone = {state for record in subject.records for state in record.eliminated}
    missing = [
        name
        for name in compared_by_default(network)
        if name not in subject.ids and name not in gone
    ]
    warnings = [*protocol.warnings, *check.warnings]
    if missing and protocol.experiments[0].observed is None:
        warnings.append(f"not compared, since the reduced model lacks them: {', '.join(missing)}")
    if network.has_fast_reactions or second.network.has_fast_reactions:
        warnings.append("libRoadRunner refuses fast reactions, so they were sped up instead")
    return Verification(**vars(replace(check, warnings=tuple(warnings))), network=network)


def verify(
    full: Model,
    reduced: Model,
    *,
    t_start: float | None = None,
    t_end: float | None = None,
    tolerance: float = limits.DEFAULT_TOLERANCE,
    observe: Names = None,
    vary: Vary = None,
    ignore_phase: bool = False,
    stochastic: bool = False,
    molecules: float | None = None,
    runs: int | None = None,
    seed: int | None = None,
    jobs: int = 1,
    executor: Executor | None = None,
    progress: Callable[[str], None] | None = None,
    plot: str | os.PathLike[str] | None = None,
) -> Verification:
    """Simulate two models, and return the largest gap between the ids that they share.

    Parameters
    ----------
    full, reduced : model
        Anything that `reduce` takes. The SED-ML or PEtab experiments of `full` are run on both.
    t_start, t_end, tolerance, observe, vary, ignore_phase
        As for `reduce`.
    stochastic, molecules, runs, seed, jobs, executor, progress
        As for `reduce`. The reduced model's own laws are run as they stand.
    plot : str or path, optional
        Where to write a picture, as `.png`, `.svg` or `.pdf`.

    Returns
    -------
    Verification
        With `error`, `worst_species`, `worst_time` and `passed`.

    Raises
    ------
    SimulationError
        If either model cannot be simulated.

    Examples
    --------
    >>> check = verify("A => ; A; A = 1", "A => ; 2*A; A = 1", t_end=9)
    >>> round(check.error, 2), check.worst_species
    (0.25, 'A')
    """
    options, problem = (
        ExperimentOptions(tolerance, t_start, t_end, observe, vary, ignore_phase),
        problem_of(full),
    )
    first, protocol = options.applied(problem.source if problem else load(full), problem)
    noise, second = NoiseOptions(stochastic, molecules, runs, seed, jobs, executor), load(reduced)
    result: Verification
    if noise.is_wanted(protocol):
        from flowlaw.api.stochastic_verify import verify_stochastic

        result = verify_stochastic(first, second, protocol, float(tolerance), noise, progress)
    else:
        result = _verified(first, second, protocol, float(tolerance))
    if plot is not None:
        from flowlaw.report.figures import picture_bytes

        write_whole(plot, picture_bytes(result.plot(), os.fspath(plot)), [first.path, second.path])
    return result
