"""All that a user wants checked: the experiments, and the files that describe them."""

from __future__ import annotations

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, field, replace

from flowlaw.algebra import symbol
from flowlaw.edits.model_map import ModelMap
from flowlaw.experiments.experiment import AS_GIVEN, Experiment, require_few, settings_text
from flowlaw.experiments.ranges import Ranges, points_of
from flowlaw.sbml.source import Source

# From the map of a reduction, and from the reduced model on demand, to its files written again.
# It raises RegulatorError, with the reason, where an experiment cannot be carried over.
Rewriter = Callable[[ModelMap, Callable[[], Source]], dict[str, bytes]]


@dataclass(frozen=True)
class Protocol:
    experiments: Sequence[Experiment]
    ranges: Ranges = field(default_factory=dict)
    # Whether a regulator that sees no change gets a perturbed run too.
    may_perturb: bool = True
    rewriter: Rewriter | None = None
    warnings: Sequence[str] = ()
    # Whether a file asks for a stochastic run.
    is_stochastic: bool = False


def with_flags(
    described: Protocol,
    t_start: float,
    t_end: float | None,
    observe: Sequence[str],
    ranges: Mapping[str, tuple[float, float]],
    ignore_phase: bool = False,
) -> Protocol:
    """Return a file's experiments, with a plain time course first if it has none or `t_end` is given."""
    experiments = list(described.experiments)
    if t_end is not None or all(experiment.is_steady_state for experiment in experiments):
        experiments.insert(0, Experiment(t_end=t_end))
    first = experiments[0]
    for point in points_of(ranges):
        origin = "" if first.conditions == AS_GIVEN else f", {first.conditions}"
        conditions = f"with {', '.join(settings_text(point))}{origin}"
        experiments.append(
            replace(first, conditions=conditions, settings={**first.settings, **point})
        )
    require_few(len(experiments), "the experiment")
    if observe:
        observed = {name: symbol(name) for name in observe}
        experiments = [replace(each, observed=observed, plotted=()) for each in experiments]
    experiments = [
        replace(each, t_start=max(each.t_start, t_start), ignores_phase=ignore_phase)
        for each in experiments
    ]
    return replace(described, experiments=experiments, ranges=ranges)
