"""`reduce`: SBML in, reduced SBML out, with the error measured."""

from __future__ import annotations

import os
from collections.abc import Callable
from concurrent.futures import Executor

from flowlaw import limits
from flowlaw.api.arguments import Names, StateSets, assumption_of, named_regulators
from flowlaw.api.experiment_options import ExperimentOptions, Vary
from flowlaw.api.likelihood import log_likelihoods
from flowlaw.api.loading import Model, load, problem_of
from flowlaw.api.reduce_result import Reduction
from flowlaw.api.reducer import Reducer
from flowlaw.api.stochastic_options import NoiseOptions
from flowlaw.api.stochastic_warnings import noise_warnings
from flowlaw.assembly.style import Style
from flowlaw.errors import StrictError, UsageError
from flowlaw.network.detection import find_regulators


def reduce(
    model: Model,
    *,
    regulator: Names = None,
    states: StateSets = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    method: str = "auto",
    form: str = "auto",
    constants: str = "elementary",
    lean: bool = False,
    tolerance: float = limits.DEFAULT_TOLERANCE,
    t_start: float | None = None,
    t_end: float | None = None,
    observe: Names = None,
    vary: Vary = None,
    ignore_phase: bool = False,
    stochastic: bool = False,
    molecules: float | None = None,
    runs: int | None = None,
    seed: int | None = None,
    jobs: int = 1,
    executor: Executor | None = None,
    check: bool = True,
    no_check: bool = False,
    drop_states: bool = False,
    strict: bool = False,
    output: str | os.PathLike[str] | None = None,
    report: str | os.PathLike[str] | None = None,
    progress: Callable[[str], None] | None = None,
) -> Reduction:
    """Replace the binding steps of enzymes and promoters by quasi-steady-state (QSSA) rate laws.

    Left to choose, it reduces what stays within `tolerance`, and lists the rest under `skipped`.
    Given `regulator` or `states`, it reduces those whatever the error, and warns. Wherever an id is
    asked for, a unique name will do.

    Parameters
    ----------
    model : str, path, bytes, SBMLDocument, RoadRunner or result
        SBML or Antimony, as a file or as text; a COMBINE archive, whose SED-ML is checked and
        rewritten; or a PEtab problem's YAML file. A runner is taken with the values set on it.
    regulator : str or list of str, optional
        The regulators to reduce, each by the id of its free form.
    states : str, list of str or list of lists, optional
        The same, each by all of its states: "E,ES".
    assume : {"steady-state", "rapid-equilibrium"}, default "steady-state"
        Whether Km is (koff + kcat)/kon, or binding is at equilibrium and it is koff/kon.
    equilibrium : str or list of str, optional
        Reactions to take as being at equilibrium.
    method : {"auto", "standard", "conserving"}, default "auto"
        The standard law takes ligands as free; the conserving law accounts for what complexes hold.
        "auto" takes the standard law where it is enough.
    form : {"auto", "totals", "pools", "minimal", "counts"}, default "auto"
        How that account is written: as `S_total` (the total QSSA), as `S` and `S_bound`, or as a sink
        that is good for time courses alone. "auto" takes totals where they have a closed form.
    constants : {"elementary", "kinetic"}, default "elementary"
        Whether the laws keep the model's rate constants, or get kcat, Km and the like as parameters.
    lean : bool, default False
        Write the smallest self-contained model: no new rule, no eliminated state, no unread parameter.
    tolerance : float, default 0.05
        The largest gap allowed at any time, as a share of each quantity's own peak.
    t_start : float, default 0
        The time from which the models are compared.
    t_end : float, optional
        The time up to which they are. By default, until the full model has settled.
    observe : str or list of str, optional
        Compare only these species, parameters or reaction rates. More can then be reduced.
    vary : dict or list of str, optional
        Ranges of parameters and initial values over which the reduction must hold:
        `{"E": (0.01, 10)}` or `["E=0.01:10"]`.
    ignore_phase : bool, default False
        Where the model ends in a lasting oscillation, compare only the period, and each quantity's
        least, greatest and mean value over the last periods.
    stochastic : bool, default False
        Write a model in molecules for Gillespie's algorithm, and compare means and standard
        deviations. The form "counts", and a SED-ML task with a stochastic algorithm, imply it.
    molecules : float, optional
        How many molecules make one unit of the model's amounts. By default from its units, or 1.
    runs : int, optional
        How many runs to make where the master equation is too large. By default, enough to decide.
    seed : int, default 0
        The seed of those runs.
    jobs : int, default 1
        How many processes make them. The result does not depend on it.
    executor : concurrent.futures.Executor, optional
        Where to send them instead, such as a Dask client.
    check : bool, default True
        If false, nothing is simulated, and the error is unknown.
    no_check : bool, default False
        The same as `check=False`.
    drop_states : bool, default False
        Remove the eliminated states that nothing reads. By default, rules give them.
    strict : bool, default False
        Raise if nothing is reduced, or the error is over the tolerance or unknown.
    output : str or path, optional
        Where to write the model; for a PEtab problem, a folder. By default nothing is written.
    report : str or path, optional
        Where to write an HTML report.
    progress : callable, optional
        Called with a line of text after each trial. The logger "flowlaw" gets more detail.

    Returns
    -------
    Reduction
        The reduced model as `sbml`, with `reduced`, `skipped` and `check`.

    Raises
    ------
    FlowlawError
        If the input is bad, or what was named is no regulator. The message names the cause.

    Examples
    --------
    >>> result = reduce('''
    ...     E + S -> ES; kon*E*S - koff*ES
    ...     ES => E + P; kcat*ES
    ...     E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10''')
    >>> result.reduced[0].reactions, result.variables, result.check.error < 0.001
    (('E_S_to_P',), {'full': 4, 'reduced': 2}, True)
    """
    options = ExperimentOptions(tolerance, t_start, t_end, observe, vary, ignore_phase)
    style, problem = Style(form, constants, drop_states, lean=lean), problem_of(model)
    source, protocol = options.applied(problem.source if problem else load(model), problem)
    network = source.network.with_stand_ins()
    assumption = assumption_of(network, assume, equilibrium)
    is_checked = check and not no_check
    noise = NoiseOptions(stochastic, molecules, runs, seed, jobs, executor)
    job = source, assumption, method, style, protocol, float(tolerance)
    result: Reduction
    if noise.is_wanted(protocol, form):
        from flowlaw.api.stochastic import NoiseReducer

        if problem is not None:
            raise UsageError("a PEtab problem is deterministic, so it cannot be `stochastic`")
        result = NoiseReducer(*job, noise, progress, is_checked).reduction(regulator, states)
    else:
        reducer = Reducer(*job, progress, is_checked=is_checked)
        findings = find_regulators(network)
        reducer.warnings += findings.warnings
        named = named_regulators(network, findings, regulator, states)
        if problem is not None:
            reducer.start_checker()
        result = reducer.named(named) if named else reducer.chosen(findings)
        result.warnings += noise_warnings(result, float(tolerance), is_checked)
        if problem is not None:
            result.problem, result.inputs = problem, tuple(problem.files.paths.values())
            result.log_likelihood = log_likelihoods(problem, reducer.checker, result)
    if output is not None:
        result.write(output)
    if report is not None:
        result.write_report(report)
    if strict and result.shortfall:
        raise StrictError(result.shortfall)
    return result
