"""`verify` under `stochastic`: the gap in the means and the spreads of any two models."""

from __future__ import annotations

from collections.abc import Callable
from dataclasses import dataclass, replace
from typing import TYPE_CHECKING

from flowlaw.api.stochastic_options import Counted, NoiseOptions
from flowlaw.api.verify import Verification, subject_of
from flowlaw.errors import RegulatorError, SimulationError, UnsupportedError, UsageError
from flowlaw.experiments.protocol import Protocol
from flowlaw.noise.probes import variables_of
from flowlaw.phrases import some_of
from flowlaw.sbml.counting import declares_items
from flowlaw.sbml.source import Source
from flowlaw.simulation.ensemble_check import NoiseChecker
from flowlaw.simulation.ensemble_result import NoiseCheck

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(frozen=True, kw_only=True)
class NoiseVerification(NoiseCheck, Verification):
    """What `verify` returns under `stochastic`."""

    def plot(self) -> Figure:
        """Return a figure of both models' means and spreads over time, and their last histograms."""
        from flowlaw.report.noise_figures import noise_figure

        return noise_figure(self.worst)


def _as_it_would_run(full: Counted, reduced: Source) -> Counted:
    """Return the reduced model in molecules. Only the laws that it shares with the full one are split.

    A law of its own is what is being judged, so it fires as a simulator would fire it.
    """
    shared = {(r.rate, frozenset(r.changes.items())) for r in full.given.network.reactions.values()}
    own = [
        name
        for name, reaction in reduced.network.reactions.items()
        if (reaction.rate, frozenset(reaction.changes.items())) not in shared
    ]
    is_converted = declares_items(reduced) and (reduced.records or not declares_items(full.given))
    try:
        return Counted.of(reduced, 1.0 if is_converted else full.plan.molecules, own)
    except UnsupportedError as error:
        raise UnsupportedError(f"in the reduced model, {error}") from error


def verify_stochastic(
    given: Source,
    second: Source,
    protocol: Protocol,
    tolerance: float,
    options: NoiseOptions,
    progress: Callable[[str], None] | None,
) -> NoiseVerification:
    """Return the stochastic check of `second` against `given`."""
    full = Counted.of(given, options.molecules)
    reduced, network = _as_it_would_run(full, second), full.source.network
    ids, sampling = subject_of(full.source, reduced.source).map, options.sampling(progress)
    summed = network.species_among(name for each in ids.sums for name in each.counts)
    try:
        checker = NoiseChecker(full.source, full.protocol(protocol), tolerance, sampling, summed)
        check = checker.check(reduced.source, ids)
    except SimulationError as error:
        raise SimulationError(f"nothing was checked, since {error}") from error
    except RegulatorError as error:
        raise UsageError(f"nothing was checked, since {error}") from error
    finally:
        sampling.workers.close()
    warnings = [*protocol.warnings, *full.plan.warnings]
    if reduced.plan.net:
        warnings.append(
            f"the reduced model's {some_of(reduced.plan.net)} can run both ways, and a simulator fires "
            "only the net rate; `reduce` with `stochastic` writes one reaction for each way"
        )
    gone = {name for each in ids.sums for name in each.counts} | {*second.network.species}
    gone.update(state for record in second.records for state in record.states)
    missing = [name for name in variables_of(network) if name not in gone]
    if missing and protocol.experiments[0].observed is None:
        warnings.append(f"not compared, since the reduced model lacks them: {', '.join(missing)}")
    if check.noise.runs_needed:
        warnings.append(f"the runs do not decide the check; pass `runs={check.noise.runs_needed}`")
    return NoiseVerification(**vars(replace(check, warnings=tuple(warnings))), network=network)
