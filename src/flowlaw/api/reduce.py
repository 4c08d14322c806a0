"""`reduce`: SBML in, reduced SBML out, with the error measured."""

from __future__ import annotations

import os

from flowlaw.api.arguments import Names, StateSets, named_regulators, names, positive
from flowlaw.api.loading import Model, load
from flowlaw.api.reduce_result import Reduction
from flowlaw.edits.edit import Edit
from flowlaw.errors import SimulationError, StrictError
from flowlaw.network.detection import Findings, Skip, find_regulators
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.balance import imbalance_warnings
from flowlaw.sbml.copies import sped_up
from flowlaw.sbml.source import Source
from flowlaw.selection.candidates import Candidates, Plan
from flowlaw.selection.named import named_candidates, plan_for
from flowlaw.selection.search import Search
from flowlaw.selection.trials import Progress, Trial, Trials
from flowlaw.simulation.check import Checker

_ALREADY_REDUCED = (
    "the model is reduced already, and errors add up; reduce the original, or name this regulator"
)
_CANNOT_CHECK = (
    "no law can be checked, since the full model cannot be simulated; name it, or use --no-check"
)


def _has_fast_reactions(source: Source) -> bool:
    return any(reaction.fast for reaction in source.network.reactions.values())


def _checker(
    source: Source, t_end: float | None, tolerance: float, warnings: list[str]
) -> Checker | None:
    if t_end is None and source.archive is not None:
        t_end = source.archive.time_course_end()
    try:
        return Checker(
            sped_up(source.sbml) if _has_fast_reactions(source) else source.sbml,
            source.network,
            t_end,
            tolerance,
        )
    except SimulationError as error:
        warnings.append(f"nothing was checked, since the full model cannot be simulated: {error}")
        return None


def _frozen(source: Source) -> frozenset[str]:
    """The species on whose every reaction an earlier reduction's uptake depends."""
    network = source.network
    uptake = [
        network.definitions[n] for r in source.records for n in r.uptake if n in network.definitions
    ]
    return network.inputs(*uptake)


def _all_skipped(findings: Findings, reason: str) -> list[Skip]:
    return [Skip(r.id, r.states, reason) for r in findings.regulators] + findings.rejected


def _search(
    source: Source,
    findings: Findings,
    candidates: Candidates,
    trials: Trials,
    checker: Checker | None,
    tolerance: float,
    wants_check: bool,
) -> tuple[Plan, list[Skip]]:
    if source.records:
        return {}, _all_skipped(findings, _ALREADY_REDUCED)
    if wants_check and checker is None:
        return {}, _all_skipped(findings, _CANNOT_CHECK)
    search = Search(
        candidates, findings, trials.judge, tolerance, checker.course if checker else None
    )
    return search.run(), search.skipped()


def _final_trial(source: Source, trials: Trials, plan: Plan, drop_states: bool) -> Trial:
    if not plan:
        return Trial(Edit(), source.sbml, [])
    return trials.without_states(plan) if drop_states else trials.of(plan)


def _check_warnings(source: Source, trial: Trial) -> list[str]:
    check = trial.check
    if check is None:
        return [f"nothing was checked, since {trial.failure}"] if trial.failure else []
    warnings = list(check.warnings)
    if not check.passed:
        warnings.append(
            f"the error is over the tolerance of {100 * check.tolerance:g}%: {check.worst.describe()}"
        )
    if _has_fast_reactions(source):
        warnings.append(
            "nothing was checked against the full model itself, since libRoadRunner refuses fast reactions; "
            f"against a stand-in with those reactions sped up, the error is {check.worst.describe()}"
        )
    return warnings


def reduce(
    model: Model,
    *,
    regulator: Names = None,
    states: StateSets = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    method: str = "auto",
    tolerance: float = 0.05,
    t_end: float | None = None,
    check: bool = True,
    no_check: bool = False,
    drop_states: bool = False,
    strict: bool = False,
    output: str | os.PathLike[str] | None = None,
    report: str | os.PathLike[str] | None = None,
    progress: Progress | None = None,
) -> Reduction:
    """Replace the elementary steps of regulators by rate laws. The keywords are the command's flags.

    Left to choose, it reduces what stays within `tolerance`, and lists the rest under `skipped`.
    Given `regulator` or `states`, it reduces those whatever the error. Nothing is written unless
    `output` or `report` is given. `progress` is called with a line of text after each trial.
    """
    tolerance = positive("the tolerance", tolerance)
    t_end = None if t_end is None else positive("t_end", t_end)
    source = load(model)
    network = source.network
    candidates = Candidates(
        network, Assumption.checked(network, assume, names(equilibrium)), method, _frozen(source)
    )
    findings = find_regulators(network)
    named = named_candidates(candidates, named_regulators(network, findings, regulator, states))
    warnings = source.warnings + findings.warnings
    wants_check = (
        check and not no_check and bool(named or (findings.regulators and not source.records))
    )
    checker = _checker(source, t_end, tolerance, warnings) if wants_check else None
    trials = Trials(source, candidates, checker, progress or (lambda _: None), is_chosen=not named)
    if named:
        plan, skipped = (
            plan_for(network, named, trials.verdict, tolerance, checker is not None),
            list[Skip](),
        )
    else:
        plan, skipped = _search(
            source, findings, candidates, trials, checker, tolerance, wants_check
        )
    trial = _final_trial(source, trials, plan, drop_states)
    laws = [choice.law for choice in candidates.choices(plan)]
    warnings += [trials.cut_short] if trials.cut_short else []
    warnings += [
        text for law in laws for text in (*law.caveats, *imbalance_warnings(network, law.regulator))
    ]
    warnings += candidates.assumption.unused_warnings(law.regulator for law in laws)
    warnings += trial.warnings + _check_warnings(source, trial)
    if plan and source.records:
        warnings.append(
            "the input was itself reduced, so this error adds to that of the earlier reduction"
        )
    result = Reduction(
        sbml=trial.sbml,
        inputs=(source.path,),
        archive=source.archive,
        warnings=warnings,
        reduced=trial.edit.records,
        skipped=skipped,
        check=None if _has_fast_reactions(source) else trial.check,
        within_tolerance=not trial.failure
        and (trial.check.passed if trial.check else not wants_check),
        source=source,
        edit=trial.edit,
        found=findings.regulators,
        derived=laws,
    )
    if output is not None:
        result.write(output)
    if report is not None:
        result.write_report(report)
    if strict and result.shortfall:
        raise StrictError(result.shortfall)
    return result
