"""A mechanism's standard laws, for use outside its own model."""

from __future__ import annotations

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from pathlib import Path

from flowlaw import limits
from flowlaw.api.arguments import Names, assumption_of, named_regulators, names
from flowlaw.api.loading import Model, load
from flowlaw.api.reducer import Reducer
from flowlaw.assembly.style import ELEMENTARY, Style
from flowlaw.conserving.minimal import Minimal
from flowlaw.edits.edit import Edit
from flowlaw.edits.record import STANDARD, Reduced
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.analysis import analyse
from flowlaw.network.detection import Findings, find_regulators
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.turnover import is_diluted
from flowlaw.rate_laws.law import Law
from flowlaw.sbml.source import Source
from flowlaw.selection.candidates import Claims


@dataclass(frozen=True)
class Mechanism:
    given: Source
    reduced: Source
    records: list[Reduced]
    warnings: list[str]
    path: Path | None
    # Empty where it was given reduced.
    laws: list[Law] = field(default_factory=list)
    edit: Edit = field(default_factory=Edit)


def _without_rivals(regulators: Iterable[Regulator]) -> list[Regulator]:
    claims, chosen = Claims(), []
    for regulator in regulators:
        if not claims.rival(regulator):
            claims.add(regulator)
            chosen.append(regulator)
    return chosen


def _default_regulators(findings: Findings) -> list[Regulator]:
    """Return the enzymes and promoters; with none, the binders; with none of those, the pools."""
    for kinds in (("enzyme", "promoter"), ("binder",), ("pool",)):
        if chosen := _without_rivals(r for r in findings.regulators if r.kind in kinds):
            return chosen
    raise findings.lack_of("enzyme, promoter or other regulator")


def _rooted_off(network: Network, regulator: Regulator, ligands: Collection[str]) -> Regulator:
    """Return an open binder as seen from its partner, if its root is known to be the ligand."""
    if regulator.closed or regulator.kind != "binder" or regulator.id not in ligands:
        return regulator
    for partner in regulator.inputs:
        if partner not in ligands and network.is_free(partner):
            try:
                return analyse(network, (partner, *regulator.eliminated), closed=False)
            except RegulatorError:
                continue
    return regulator


def _needs_its_total(network: Network, regulator: Regulator) -> bool:
    """Return whether a law in an open regulator's free form would hide how it is regulated."""
    if regulator.closed:
        return False
    is_gene = regulator.kind == "promoter" and (
        regulator.is_root_active or is_diluted(network, regulator.states, regulator.steps)
    )
    return is_gene or regulator.is_renewed


def _as_reduced(source: Source, wanted: list[str], assume: str, equilibrium: Names) -> Mechanism:
    records = [record for record in source.records if record.id in wanted or not wanted]
    if lacking := sorted(set(wanted) - {record.id for record in records}):
        raise RegulatorError(f"the reduced model has no law for {lacking[0]}")
    warnings = list(source.warnings)
    for record in records:
        if any(name not in source.network.definitions for name in record.reactions):
            raise RegulatorError(
                f"a net reaction of {record.id} was removed after the model was reduced"
            )
        if equilibrium or assume not in ("steady-state", record.assumption):
            raise UsageError(
                f"{record.id} is reduced already; give the full mechanism to assume something else"
            )
        if record.totals:
            warnings.append(
                f"the law of {record.id} takes {', '.join(record.totals)} as free and bound together"
            )
        elif record.method != STANDARD:
            warnings.append(
                f"{record.id} was reduced under the conserving law; only its standard part is taken"
            )
        warnings += record.caveats
    return Mechanism(source, source, records, warnings, source.path)


def mechanism_of(
    model: Model | Source,
    regulator: Names,
    assume: str,
    equilibrium: Names,
    constants: str = ELEMENTARY,
    ligands: Collection[str] | None = None,
) -> Mechanism:
    """Return the mechanism with its standard laws. A reduced one is taken as it is.

    `ligands` are the species that a host's reactions change, where the laws are for a host.
    """
    source = load(model)
    network = source.network.with_stand_ins()
    # In the minimal form an open enzyme keeps its free form, which its laws then read.
    style = Style(Minimal.name, constants, keeps_amounts=False, is_alone=True)
    if not all(record.embedded for record in source.records):
        if constants != ELEMENTARY:
            raise UsageError(
                "the model is reduced already; give the full mechanism for kinetic constants"
            )
        return _as_reduced(source, names(regulator, network), assume, equilibrium)
    findings = find_regulators(network)
    chosen = named_regulators(network, findings, regulator, None) or [
        _rooted_off(network, each, ligands or ()) for each in _default_regulators(findings)
    ]
    if ligands is None and any(_needs_its_total(network, each) for each in chosen):
        style = replace(style, form="auto")
    reducer = Reducer(
        source,
        assumption_of(network, assume, equilibrium),
        STANDARD,
        style,
        None,
        limits.DEFAULT_TOLERANCE,
    )
    result = reducer.named(chosen)
    warnings = [text for text in result.warnings if text is not Minimal.caveat]
    return Mechanism(
        source,
        load(result),
        result.reduced,
        warnings + findings.warnings,
        source.path,
        result.derived,
        result.edit,
    )
