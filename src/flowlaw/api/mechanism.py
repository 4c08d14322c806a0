"""A mechanism's standard laws, for use outside its own model."""

from __future__ import annotations

from dataclasses import dataclass, field
from pathlib import Path

from flowlaw import limits
from flowlaw.api.arguments import Names, assumption_of, named_regulators, names
from flowlaw.api.build import build
from flowlaw.api.loading import Model, load, path_of
from flowlaw.api.reducer import Reducer
from flowlaw.assembly.style import ELEMENTARY, Style
from flowlaw.conserving.minimal import Minimal
from flowlaw.edits.record import STANDARD, Reduced
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.detection import Findings, find_regulators
from flowlaw.network.regulator import Regulator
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


def _every_catalyst(findings: Findings) -> list[Regulator]:
    claims, chosen = Claims(), []
    for regulator in findings.regulators:
        if regulator.kind in ("enzyme", "promoter") and not claims.rival(regulator):
            claims.add(regulator)
            chosen.append(regulator)
    if not chosen:
        raise findings.lack_of("enzyme or promoter")
    return chosen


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
    model: Model, regulator: Names, assume: str, equilibrium: Names, constants: str = ELEMENTARY
) -> Mechanism:
    """Return the mechanism with its standard laws. It may be a spec, and a reduced one is taken as it is."""
    path = path_of(model)
    source = load(build(path) if path and path.suffix.lower() == ".toml" else model)
    network = source.network.with_stand_ins()
    # In the minimal form an open enzyme keeps its free form, which its laws then read.
    style = Style(Minimal.name, constants, keeps_amounts=False)
    if not all(record.embedded for record in source.records):
        if constants != ELEMENTARY:
            raise UsageError(
                "the model is reduced already; give the full mechanism for kinetic constants"
            )
        return _as_reduced(source, names(regulator, network), assume, equilibrium)
    findings = find_regulators(network)
    chosen = named_regulators(network, findings, regulator, None) or _every_catalyst(findings)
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
        source, load(result), result.reduced, warnings + findings.warnings, path, result.derived
    )
