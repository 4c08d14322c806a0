"""`embed`: a mechanism's laws in place of reactions of a larger model, with the error measured there."""

from __future__ import annotations

import os
from collections.abc import Callable, Iterable, Mapping
from concurrent.futures import Executor
from dataclasses import dataclass, replace

from flowlaw import limits
from flowlaw.api.arguments import Names, names, pairs, positive
from flowlaw.api.embed_result import Embedding
from flowlaw.api.experiment_options import ExperimentOptions, Vary
from flowlaw.api.loading import Model, load, load_as_written
from flowlaw.api.mechanism import Mechanism, mechanism_of
from flowlaw.api.reduce_result import Reduction
from flowlaw.api.reducer import Reducer, frozen_species
from flowlaw.api.stochastic import NoiseReducer
from flowlaw.api.stochastic_embed import embed_stochastic
from flowlaw.api.stochastic_options import NoiseOptions
from flowlaw.api.stochastic_warnings import noise_warnings
from flowlaw.api.verify import subject_of
from flowlaw.assembly.style import ELEMENTARY, Style
from flowlaw.edits.edit import Edit
from flowlaw.edits.model_map import ModelMap
from flowlaw.edits.record import CONSERVING
from flowlaw.embedding.conversion import Conversion
from flowlaw.embedding.elementary import steps_in_host, why_no_steps
from flowlaw.embedding.finished_laws import with_finished_laws
from flowlaw.embedding.inheritance import inherited
from flowlaw.embedding.matching import Matching
from flowlaw.embedding.replacement import Replacement, replacement
from flowlaw.embedding.transplant import Transplant
from flowlaw.errors import EmbedError, FlowlawError, StrictError, UsageError
from flowlaw.experiments.experiment import Experiment
from flowlaw.experiments.protocol import Protocol
from flowlaw.network.analysis import analyse
from flowlaw.network.names import id_of
from flowlaw.network.network import Network
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.sbml.source import Source
from flowlaw.sbml.writer import edited
from flowlaw.simulation.check import Checker
from flowlaw.simulation.result import Check


@dataclass(frozen=True)
class _Job:
    host: Source
    mechanism: Mechanism
    matching: Matching
    change: Replacement
    conversion: Conversion

    @property
    def note(self) -> list[str]:
        title = self.mechanism.given.title
        return [
            f"flowlaw gave {n} the law of {', '.join(ids)}, from {title}."
            for n, ids in self.change.regulators.items()
        ]

    def host_with(self, edit: Edit) -> Source:
        text, warnings = edited(self.host, edit).finished([])
        return replace(
            load_as_written(text.encode()),
            path=self.host.path,
            archive=self.host.archive,
            warnings=self.host.warnings + warnings,
        )

    def result(
        self, sbml: str, transplant: Transplant, warnings: list[str], done: Reduction | None = None
    ) -> Embedding:
        own = [
            *self.mechanism.warnings,
            *self.change.warnings,
            *transplant.warnings,
            *self.conversion.warnings,
        ]
        gone = done.edit.removed_parameters if done else set()
        added = [
            p.id
            for edit in (transplant.edit, *([done.edit] if done else ()))
            for p in edit.parameters
            if p.id not in gone
        ]
        return Embedding(
            sbml=sbml,
            inputs=(self.host.path, self.mechanism.path),
            archive=done.archive if done else self.host.archive,
            warnings=list(dict.fromkeys(own + warnings)),
            reactions=self.change.regulators,
            added=added,
            renamed={old: new for old, new in transplant.renamed.items() if new not in gone},
            reduced=done.reduced if done else [],
            check=done.check if done else None,
            reduction=done,
        )


def _changed_by(
    host: Source, reactions: list[str], mechanism: Network, mapping: Mapping[str, str]
) -> set[str]:
    """Return the mechanism's species that these reactions of the host change."""
    known = host.network.reactions
    changed = {name for each in reactions if each in known for name in known[each].changes}
    totals = (pair for record in host.records for pair in record.totals.items())
    changed |= {ligand for ligand, total in totals if total in changed}
    return {name for name in mechanism.species if mapping.get(name, name) in changed}


def _unchecked(job: _Job, why: str, lean: bool) -> Embedding:
    transplant = Transplant(job.matching, job.conversion)
    edit = with_finished_laws(transplant, job.change)
    edit.lean, edit.floored = lean, True
    job.matching.require_maps_used()
    remark = f"the law was taken as it is, and nothing was checked, since {why}"
    caveats = [f"Note: {caveat}." for record in job.change.records for caveat in record.caveats]
    written = edited(job.host, edit)
    transplant.edit = written.edit
    sbml, writing = written.finished([*job.note, *caveats, f"Note: {remark}."])
    return job.result(sbml, transplant, [*job.host.warnings, *writing, remark])


def _host_change(host: Source, done: Reduction) -> Check | None:
    """Compare the host as it was with the host as it is, over the span of the check."""
    if done.check is None:
        return None
    protocol = Protocol(
        [Experiment(t_start=done.check.t_start, t_end=done.check.t_end)], may_perturb=False
    )
    try:
        return Checker(host, protocol, done.check.tolerance).check(
            replace(subject_of(host, load_as_written(done)), records=[], map=ModelMap())
        )
    except FlowlawError:
        return None  # A host with a placeholder for the law need not run.


def _checked(
    job: _Job,
    method: str,
    style: Style,
    options: ExperimentOptions,
    is_checked: bool,
    noise: NoiseOptions,
    progress: Callable[[str], None] | None,
) -> Embedding:
    mechanism, change = job.mechanism, job.change
    matching = job.matching.of_steps(mechanism.given.network)
    transplant = Transplant(matching, job.conversion, style.lean)
    steps = steps_in_host(transplant, job.matching, change)
    matching.require_maps_used()
    source, protocol = options.applied(job.host_with(steps.edit))
    network = source.network.with_stand_ins()
    moves = not all(map(network.is_fixed, steps.totals.values()))
    truth = None
    if moves or steps.undoing:
        truth = options.applied(job.host_with(steps.to_check_against(moves)))[0]
    fast = frozenset(
        steps.reactions[name] for record in change.records for name in record.equilibrium
    )
    reducer = Reducer(
        source,
        Assumption(change.records[0].assumption, fast),
        method,
        style,
        protocol,
        float(options.tolerance),
        truth=truth,
        is_checked=is_checked,
    )
    regulators = [
        analyse(
            network, steps.states[r.id], r.closed, tuple(steps.reactions[name] for name in r.slow)
        )
        for r in change.records
    ]
    if noise.is_wanted(protocol, style.form):
        counting = NoiseReducer(
            source, reducer.assumption, method, style, protocol, reducer.tolerance, noise, progress
        )
        counting.is_checked, follows = is_checked, moves or bool(steps.undoing)
        counted = embed_stochastic(counting, regulators, change.laws, follows, job.note)
        return job.result(counted.sbml, transplant, counted.warnings, counted)
    handed_over = (
        replace(proposal, edit=inherited(network, steps, change, proposal.edit))
        for proposal in reducer.proposals(regulators)
    )
    done = reducer.best_of(handed_over, regulators, job.note)
    done.warnings += noise_warnings(done, reducer.tolerance, is_checked)
    result = job.result(done.sbml, transplant, done.warnings, done)
    result.host_change = _host_change(job.host, done)
    return result


def embed(
    host: Model,
    mechanism: Model,
    *,
    reaction: Names,
    map: Mapping[str, str] | Iterable[str] | None = None,
    regulator: Names = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    method: str = "auto",
    form: str = "auto",
    constants: str = ELEMENTARY,
    lean: bool = False,
    concentration_factor: float | None = None,
    time_factor: float | None = None,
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
    progress: Callable[[str], None] | None = None,
    check: bool = True,
    no_check: bool = False,
    strict: bool = False,
    output: str | os.PathLike[str] | None = None,
    report: str | os.PathLike[str] | None = None,
) -> Embedding:
    """Give reactions of a larger model the rate laws of a mechanism, and measure the error there.

    The mechanism's steps are put into the host and reduced in it, so the law is the conserving one
    where the host needs that. Declared units are converted.

    Parameters
    ----------
    host : model
        Anything that `reduce` takes.
    mechanism : model
        The same, or a TOML spec for `build`. One that is reduced already is embedded unchecked.
    reaction : str or list of str
        The host's reactions. Each gets the law of the net reaction with its stoichiometry.
    map : dict or list of str, optional
        `{mechanism's id: host's id}`, or "A=B". Species with the same id need none. An enzyme that is
        mapped gets the host's value as its total.
    regulator, assume, equilibrium, method, form, constants, lean
        As for `reduce`. By default, any of the mechanism's enzymes and promoters may give a law.
    concentration_factor, time_factor : float, optional
        How many of the host's units one of the mechanism's is: 0.001 for µM into mM.
    tolerance, t_start, t_end, observe, vary, ignore_phase, check, no_check, strict, output, report
        As for `reduce`, in the host's ids.
    stochastic, molecules, runs, seed, jobs, executor, progress
        As for `reduce`. A reaction that can run backward gets a second one, `ID_backward`.

    Returns
    -------
    Embedding
        The host as `sbml`, with `check` and `host_change`.

    Raises
    ------
    EmbedError
        If the stoichiometries or the units do not fit, or an entry of `map` has no effect.

    Examples
    --------
    >>> enzyme = "E + S -> ES; 20*E*S - 30*ES; ES => E + P; 10*ES; E = 0.01; ES = 0; S = 1; P = 0"
    >>> host = "v: A => B; 0.01*A; A = 10; B = 0"
    >>> embed(host, enzyme, reaction="v", map={"S": "A", "P": "B"}).check.passed
    True
    """
    options = ExperimentOptions(tolerance, t_start, t_end, observe, vary, ignore_phase)
    style = Style(form, constants, drop_states=True, lean=lean)
    target, source = load_as_written(host), load(mechanism)
    reactions, own = names(reaction, target.network), source.network
    if not reactions:
        raise UsageError("name at least one `reaction` of the host")
    mapping = {
        id_of(own, a): id_of(target.network, b)
        for a, b in pairs(map, "MECHANISM_ID=HOST_ID").items()
    }
    ligands = _changed_by(target, reactions, own, mapping)
    given = mechanism_of(source, regulator, assume, equilibrium, ligands=ligands)
    matching = Matching(
        given.reduced.network, given.records, target.network, target.records, mapping
    )
    conversion = Conversion(
        own,
        target.network,
        None
        if concentration_factor is None
        else positive("`concentration_factor`", concentration_factor),
        None if time_factor is None else positive("`time_factor`", time_factor),
    )
    job = _Job(
        target,
        given,
        matching,
        replacement(matching, given.records, reactions),
        conversion,
    )
    if frozen := frozen_species(target).intersection(
        n for r in reactions for n in target.network.reactions[r].changes
    ):
        raise EmbedError(
            f"a conserving reduction in the minimal form keeps account of {min(frozen)}; "
            "embed first, and reduce after"
        )
    why = (
        why_no_steps(matching, job.change)
        if given.laws
        else "the mechanism was given without its steps"
    )
    noise = NoiseOptions(stochastic, molecules, runs, seed, jobs, executor)
    if why and noise.is_wanted(Protocol([]), form):
        raise EmbedError(f"`stochastic` needs the mechanism's steps in the host, and {why}")
    if why and (method == CONSERVING or constants != ELEMENTARY):
        raise EmbedError(
            f"only the standard law in its rate constants can be embedded, since {why}"
        )
    result = (
        _unchecked(job, why, lean)
        if why
        else _checked(job, method, style, options, check and not no_check, noise, progress)
    )
    if output is not None:
        result.write(output)
    if report is not None:
        result.write_report(report)
    if strict and result.shortfall:
        raise StrictError(result.shortfall)
    return result
