"""A mechanism's standard laws, for use outside its own model."""

from __future__ import annotations

from flowlaw.api.arguments import Names, names
from flowlaw.api.loading import Model, load
from flowlaw.api.reduce import reduce
from flowlaw.conserving.bound_ligand import STANDARD
from flowlaw.edits.record import Reduced
from flowlaw.errors import RegulatorError, UsageError
from flowlaw.network.detection import find_regulators
from flowlaw.network.regulator import Regulator
from flowlaw.sbml.source import Source
from flowlaw.selection.candidates import Claims


def _every_catalyst(source: Source) -> list[Regulator]:
    findings, claims, chosen = find_regulators(source.network), Claims(), []
    for regulator in findings.regulators:
        if regulator.kind in ("enzyme", "promoter") and not claims.rival(regulator):
            claims.add(regulator)
            chosen.append(regulator)
    if not chosen:
        raise findings.lack_of("enzyme or promoter")
    return chosen


def standard_laws(
    model: Model, regulator: Names, assume: str, equilibrium: Names
) -> tuple[Source, list[Reduced], list[str]]:
    """The reduced model, the regulators asked for, and warnings. A reduced input is taken as it is."""
    source, wanted = load(model), names(regulator)
    if not source.records:
        states = None if wanted else [r.states for r in _every_catalyst(source)]
        result = reduce(
            source,
            regulator=wanted,
            states=states,
            assume=assume,
            equilibrium=equilibrium,
            method=STANDARD,
            check=False,
        )
        return load(result), result.reduced, result.warnings
    records = [record for record in source.records if record.id in wanted or not wanted]
    for name in sorted(set(wanted) - {record.id for record in records}):
        raise RegulatorError(f"the reduced model has no law for {name}")
    for record in records:
        if any(name not in source.network.definitions for name in record.reactions):
            raise RegulatorError(
                f"a net reaction of {record.id} was removed after the model was reduced"
            )
        if equilibrium or assume not in ("steady-state", record.assumption):
            raise UsageError(
                f"{record.id} is reduced already; give the full mechanism to assume something else"
            )
    warnings = [
        f"{record.id} was reduced under the conserving law; only its standard part is taken"
        for record in records
        if record.method != STANDARD
    ]
    return (
        source,
        records,
        source.warnings + warnings + [text for record in records for text in record.caveats],
    )
