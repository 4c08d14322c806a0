"""Solving the regulators of a model at given values."""

from __future__ import annotations

import os
from collections.abc import Iterable, Iterator, Mapping
from pathlib import Path
from typing import Any

import numpy as np

from flowlaw.api.arguments import Names, StateSets, assumption_of, named_regulators
from flowlaw.api.loading import Model, load
from flowlaw.api.settings import scan_of, settings_of
from flowlaw.api.solve_result import Solved, SolvedModel
from flowlaw.errors import DiagramError, LimitError, RegulatorError, UsageError
from flowlaw.kinetics.named_constants import in_named_constants
from flowlaw.network.detection import Findings, Skip, find_regulators
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.balance import imbalance_warnings
from flowlaw.rate_laws.formula_sheet import formula_sheet
from flowlaw.rate_laws.law import derive_law
from flowlaw.rate_laws.stationary import Stationary
from flowlaw.response.curves import Values
from flowlaw.response.partners import indirect_path, partners_of, sharing_with, unshared_binding
from flowlaw.response.scan import Dosing, Scan, gammas, rule_values
from flowlaw.response.totals import SharedLigands
from flowlaw.sbml.output import require_writable, write_whole


def _default_regulators(findings: Findings) -> list[Regulator]:
    """Return all but the pools, or those where there is nothing else."""
    if not findings.regulators:
        raise findings.lack_of("regulator to solve")
    return [r for r in findings.regulators if r.kind != "pool"] or findings.regulators


def _require_scannable(name: str, regulators: list[Regulator], is_total: bool) -> None:
    """Raise UsageError if the id is only a state, whose level is what is solved for."""
    owners = [regulator for regulator in regulators if name in regulator.states]
    if is_total:
        for owner in owners:
            if name != owner.id and name in owner.eliminated:
                raise UsageError(f"{name} is a state of {owner.id}; with `totals`, scan {owner.id}")
        return
    if not owners or any(name in regulator.inputs for regulator in regulators):
        return
    # A free form may still act on others through what it binds, which a warning then says.
    if name != owners[0].id or len(owners) == len(regulators):
        raise UsageError(
            f"{name} is a state of {owners[0].id}: its probability is what is solved for"
        )


def _add_formulas(
    network: Network, solved: Solved, assumption: Assumption, warnings: list[str]
) -> None:
    try:
        law = derive_law(
            network, *assumption.apply(network, solved.stationary.regulator), assumption.name
        )
    except (RegulatorError, LimitError) as error:
        warnings.append(f"{solved.id} gets no formulas: {error}")
    else:
        solved.sheet = formula_sheet(network, in_named_constants(network, law, keeps_its_form=True))
        warnings.extend(law.caveats)


class _Solver:
    """Solves one regulator at a time: alone, or with those that share its ligands."""

    def __init__(
        self,
        network: Network,
        assumption: Assumption,
        partners: list[Regulator],
        totals: bool,
        settings: Iterable[str],
    ) -> None:
        self._network, self._assumption, self._partners = network, assumption, partners
        self._totals, self._settings = totals, set(settings)
        self._systems: dict[tuple[Regulator, ...], SharedLigands] = {}
        # Those that could not be solved at every dose between the points of a scan.
        self.unmeasured: list[Solved] = []
        self._dosings: dict[SharedLigands | None, Dosing] = {}
        self._at_start: dict[SharedLigands, dict[str, Any]] = {}

    def _system(self, regulator: Regulator) -> SharedLigands | None:
        if not self._totals:
            return None
        members = tuple(sharing_with(self._network, regulator, self._partners))
        if members not in self._systems:
            self._systems[members] = SharedLigands(self._network, members, self._assumption)
        return self._systems[members]

    def solved(self, regulator: Regulator, shows_steps: bool) -> Solved:
        network, system = self._network, self._system(regulator)
        values = network.initial_values
        if system is not None:
            if system not in self._at_start:
                self._at_start[system] = system.values(values, self._settings)
            values = self._at_start[system]
        stationary = Stationary(network, *self._assumption.apply(network, regulator), values)
        solved = Solved.of(stationary, shows_steps)
        if system is not None:
            solved.free = {name: float(values[name]) for name in system.ligands}
        return solved

    def scanned(self, solved: Solved, name: str, doses: Values) -> dict[str, Any]:
        """Return a regulator's columns of a scan, and give it its response."""
        system = self._system(solved.stationary.regulator)
        if system not in self._dosings:
            self._dosings[system] = Dosing(self._network, name, system, self._settings)
        solved.scan = Scan(solved.stationary, self._dosings[system])
        try:
            solved.response = solved.scan.responses(doses.min(), doses.max())
        except DiagramError:
            solved.response = {}
            self.unmeasured.append(solved)
        at_doses = solved.scan.at(doses)
        columns = {f"p({state})": p for state, p in at_doses.solution.probabilities.items()}
        for reaction, gamma in gammas(at_doses).items():
            label = reaction if reaction in at_doses.levels else f"{solved.id}: {reaction}"
            columns[f"gamma({label})"] = gamma
        if not at_doses.levels:
            columns |= rule_values(at_doses)
        return columns | {f"free({each})": at_doses.values[each] for each in solved.free or ()}


def _missed_paths(
    network: Network, solved: list[Solved], partners: list[Regulator], name: str
) -> Iterator[str]:
    """Yield a warning for each regulator that the scanned id reaches through another."""
    # An initial assignment may pass the dose on to a ligand.
    dosed = [name, *Dosing(network, name).dosed]
    for each in solved:
        if path := indirect_path(network, each.stationary.regulator, partners, dosed):
            other, ligand = path
            is_flat = all(r.shape == "flat" for r in (each.response or {}).values())
            effect = "is flat" if is_flat else "leaves that out"
            yield (
                f"{name} acts on {each.id} through {other.id}, which changes how much {ligand} is "
                f"free. Each regulator was solved alone, so the curve of {each.id} {effect}; "
                "`totals` solves them together"
            )


def _scan_warnings(
    network: Network, solved: list[Solved], partners: list[Regulator], name: str, totals: bool
) -> list[str]:
    warnings = [] if totals else list(_missed_paths(network, solved, partners, name))
    shapes = {r.shape for each in solved for r in (each.response or {}).values()}
    if shapes == {"flat"} and not warnings:
        warnings.append(
            f"every curve is flat: {name} acts on no binding step or activity that was solved. An "
            "effect through what the model makes or degrades takes a simulation to see"
        )
    return warnings


def _left_out_warnings(
    network: Network, solved: list[Solved], partners: list[Regulator]
) -> list[str]:
    """Return a warning for each binding step that takes a ligand and was not solved with it."""
    ligands = network.species_among(name for each in solved for name in each.free or ())
    return [
        f"the free {ligand} leaves out the binding in reaction {reaction}, which is no step of a "
        "regulator that could be solved with it"
        for ligand, reaction in unshared_binding(network, ligands, partners)
    ]


def solve_model(
    model: Model,
    *,
    regulator: Names = None,
    states: StateSets = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    set: Mapping[str, float] | Iterable[str] | None = None,
    scan: str | Mapping[str, Any] | None = None,
    totals: bool = False,
    plot: str | os.PathLike[str] | None = None,
    symbolic: bool = False,
    steps: bool = False,
) -> SolvedModel:
    """Return the stationary state of a model's regulators. `flowlaw.solve` has the arguments."""
    if plot is not None and scan is None:
        raise UsageError("`plot` draws a dose–response, so it needs `scan`")
    source = load(model)
    if plot is not None:
        require_writable(Path(plot), [source.path] if source.path else [])
    settings = settings_of(source.network, set)
    # Which steps run, and which loops balance, depends on the values.
    network = source.network.with_settings(settings)
    warnings, columns = list(source.warnings), dict[str, Any]()
    if scan is not None:
        name, doses = scan_of(network, scan)
        columns[name] = doses
        if name in network.rules:
            network = network.with_settings({name: network.initial_values[name]})
    if symbolic and scan is None and network.unset:
        warnings.append(
            f"only formulas are given, since there is no value for {some_of(network.unset)}"
        )
        network = network.with_stand_ins()
    assumption = assumption_of(network, assume, equilibrium)
    findings = find_regulators(network)
    named = named_regulators(network, findings, regulator, states)
    chosen = named or _default_regulators(findings)
    partners = []
    if totals or scan is not None:
        partners = partners_of(network, findings, chosen, [*settings, *columns] if totals else [])
    if scan is not None:
        _require_scannable(name, partners if totals else chosen, totals)
    solver = _Solver(network, assumption, partners, totals, settings)
    warnings += findings.warnings + assumption.unused_warnings(partners if totals else chosen)
    result = SolvedModel([], [], warnings)
    for each in chosen:
        try:
            solved = solver.solved(each, steps)
            if scan is not None:
                columns |= solver.scanned(solved, name, doses)
        except (DiagramError, RegulatorError) as error:
            if named or len(result.skipped) + 1 == len(chosen):
                raise type(error)(f"{each.id} cannot be solved: {error}") from error
            result.skipped.append(Skip(each.id, each.states, str(error)))
            continue
        result.regulators.append(solved)
        result.warnings += imbalance_warnings(network, each)
        if symbolic:
            _add_formulas(network, solved, assumption, result.warnings)
    for solved in result.regulators:
        solved.add_noise([each.stationary for each in result.regulators])
    result.warnings += _left_out_warnings(network, result.regulators, partners)
    if scan is not None:
        result.scan = dict(zip(columns, np.broadcast_arrays(*columns.values()), strict=True))
        result.warnings += [
            f"{solved.id} has no EC50, since it has no stationary state at some doses in the range"
            for solved in result.regulators
            if solved in solver.unmeasured
        ]
        result.warnings += _scan_warnings(network, result.regulators, partners, name, totals)
    if plot is not None:
        from flowlaw.report.figures import picture_bytes

        write_whole(plot, picture_bytes(result.plot(), os.fspath(plot)))
    return result
