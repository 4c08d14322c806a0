"""Solving the regulators of a model at given values."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np

from flowlaw.api.arguments import Names, StateSets, assumption_of, named_regulators
from flowlaw.api.loading import Model, load
from flowlaw.api.settings import scan_of, settings_of
from flowlaw.api.solve_result import Solved, SolvedModel
from flowlaw.errors import DiagramError, LimitError, RegulatorError, UsageError
from flowlaw.network.detection import Findings, Skip, find_regulators
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.phrases import some_of
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.rate_laws.balance import imbalance_warnings
from flowlaw.rate_laws.formula_sheet import formula_sheet
from flowlaw.rate_laws.law import derive_law
from flowlaw.rate_laws.stationary import Stationary


def _default_regulators(findings: Findings) -> list[Regulator]:
    """Pools only where there is nothing else."""
    if not findings.regulators:
        raise findings.lack_of("regulator to solve")
    return [r for r in findings.regulators if r.kind != "pool"] or findings.regulators


def _scan_columns(stationary: Stationary) -> dict[str, Any]:
    columns = {f"p({state})": p for state, p in stationary.solution.probabilities.items()}
    gammas = stationary.activities()
    nets = stationary.net_activities()
    if len(nets) < len(gammas):
        gammas |= {
            f"{stationary.regulator.id}: {name}": activity for name, activity in nets.items()
        }
    return columns | {f"gamma({name})": activity.gamma for name, activity in gammas.items()}


def _require_no_state(regulators: list[Regulator], changed: Iterable[str]) -> None:
    for name in changed:
        owner = next((r for r in regulators if name in r.states), None)
        if owner is not None and not any(name in r.inputs for r in regulators):
            raise UsageError(
                f"{name} is a state of {owner.id}: its probability is what is solved for"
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
        solved.sheet = formula_sheet(network, law)
        warnings.extend(law.caveats)


def solve_model(
    model: Model,
    *,
    regulator: Names = None,
    states: StateSets = None,
    assume: str = "steady-state",
    equilibrium: Names = None,
    set: Mapping[str, float] | Iterable[str] | None = None,
    scan: str | Mapping[str, Any] | None = None,
    symbolic: bool = False,
    steps: bool = False,
) -> SolvedModel:
    source = load(model)
    settings = settings_of(source.network, set)
    # Which steps run, and which loops balance, depends on the values.
    network = source.network.with_settings(settings)
    warnings = list(source.warnings)
    if symbolic and scan is None and network.unset:
        warnings.append(
            f"only formulas are given, since there is no value for {some_of(network.unset)}"
        )
        network = network.with_stand_ins()
    assumption = assumption_of(network, assume, equilibrium)
    findings = find_regulators(network)
    named = named_regulators(network, findings, regulator, states)
    chosen = named or _default_regulators(findings)
    columns = dict([scan_of(network, scan)]) if scan is not None else {}
    _require_no_state(chosen, columns)
    scanned = network.values_with(columns) if columns else None
    result = SolvedModel([], [], warnings + findings.warnings + assumption.unused_warnings(chosen))
    for each in chosen:
        try:
            stationary = Stationary(
                network, *assumption.apply(network, each), network.initial_values
            )
            solved = Solved.of(stationary, steps)
            if scanned is not None:
                columns |= _scan_columns(stationary.at(scanned))
        except (DiagramError, RegulatorError) as error:
            if named or len(result.skipped) + 1 == len(chosen):
                raise type(error)(f"{each.id} cannot be solved: {error}") from error
            result.skipped.append(Skip(each.id, each.states, str(error)))
            continue
        result.regulators.append(solved)
        result.warnings += imbalance_warnings(network, each)
        if symbolic:
            _add_formulas(network, solved, assumption, result.warnings)
    if columns:
        result.scan = dict(zip(columns, np.broadcast_arrays(*columns.values()), strict=True))
    return result
