"""What `reduce` returns under `stochastic`."""

from __future__ import annotations

from dataclasses import dataclass, field
from typing import TYPE_CHECKING, Any

from flowlaw.api.reduce_result import Reduction
from flowlaw.api.stochastic_options import Counted
from flowlaw.edits.edit import Edit
from flowlaw.edits.model_map import ModelMap
from flowlaw.errors import UsageError
from flowlaw.report.blocks import Block
from flowlaw.report.noise_summary import propensity_blocks
from flowlaw.simulation.ensemble_result import NoiseCheck

if TYPE_CHECKING:
    from matplotlib.figure import Figure


@dataclass(kw_only=True, eq=False)
class StochasticReduction(Reduction):
    """A `Reduction` whose model counts molecules, for Gillespie's algorithm.

    If nothing was reduced, `sbml` is the input in molecules, with one-way reactions.
    `check.noise` has the uncertainty of the error, and the gain in events.

    Examples
    --------
    >>> import flowlaw
    >>> result = flowlaw.reduce('''
    ...     G + P -> GP; 2000*G*P - 1000*GP
    ...     G => G + P; 30*G
    ...     P => ; P
    ...     G = 1; GP = 0; P = 0''', stochastic=True)
    >>> result.reduced[0].form, result.check.error < 0.01, result.check.noise.event_ratio > 100
    ('counts', True, True)
    """

    check: NoiseCheck | None
    counted: Counted = field(repr=False)

    @property
    def map(self) -> ModelMap:
        """For each id of the full model that did not simply stay, what stands for it now."""
        return self.counted.map.then(self.edit.map)

    def outcome(self) -> str:
        """Return the counts of variables, the error and the gain, as a few sentences."""
        if self.reduced:
            return "\n".join([*self.counted.notes()[1:], super().outcome()])
        nothing = "Nothing was reduced." + ("" if self.skipped else " The model has no regulator.")
        return " ".join([nothing, *self.counted.notes()])

    def law_blocks(self) -> list[Block]:
        """Return the propensities that were written, and what each total is."""
        return propensity_blocks(self.source.network, self.edit)

    def to_tellurium(self) -> Any:
        """Return a Tellurium runner that is set for Gillespie's algorithm, with output at even times."""
        runner = super().to_tellurium()
        runner.setIntegrator("gillespie")
        runner.integrator.variable_step_size = False
        return runner

    def plot(self) -> Figure:
        """Return a figure of both models' means and spreads over time, and their last histograms."""
        from flowlaw.report.noise_figures import noise_figure

        if self.check is None:
            raise UsageError("nothing was checked, so there is no simulation to plot")
        return noise_figure(self.check.worst)

    def report(self) -> str:
        """Return one self-contained HTML page."""
        from flowlaw.report.noise_figures import captioned_figures
        from flowlaw.report.page import report_page

        reasons = {skip.states: skip.reason for skip in self.skipped}
        left = {
            r: reasons[r.states] for r in self.found if r.states in reasons and r.kind != "pool"
        }
        blocks = [self.outcome(), self.reduced_table(), *self.law_blocks(), *self._left()]
        figures = captioned_figures(self.check) if self.check else []
        return report_page(self.source, [], left, Edit(), None, blocks, self.warnings, figures)
