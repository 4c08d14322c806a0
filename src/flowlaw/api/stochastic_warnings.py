"""The warning for a deterministic law in a model that counts molecules."""

from __future__ import annotations

from collections.abc import Iterator, Sequence

from flowlaw.api.reduce_result import Reduction
from flowlaw.api.stochastic_options import Counted
from flowlaw.edits.edit import Edit
from flowlaw.edits.record import Reduced
from flowlaw.errors import FlowlawError
from flowlaw.experiments.experiment import Experiment
from flowlaw.network.regulator import Regulator
from flowlaw.noise.jumps import in_the_large
from flowlaw.noise.molecules import MOST_MOLECULES
from flowlaw.noise.parts import Part, copies_of
from flowlaw.noise.probes import variables_of
from flowlaw.sbml.counting import declares_items, substance_units
from flowlaw.sbml.source import Source
from flowlaw.simulation.ensemble_reference import Reference

# A law in concentrations is off by about 1/n where a ligand has n free molecules.
_FEW_MOLECULES = 50
# A ligand that once was this plentiful, and is used up, is few only when it no longer matters.
_PLENTY = 1_000


def counts_molecules(source: Source) -> bool:
    """Return whether a model's amounts are molecules: by its units, or by whole amounts and their use."""
    network, names = source.network, variables_of(source.network)
    amounts = [network.value(network.species[name].amount) for name in names]
    if not names or not all(a.is_integer() and a <= MOST_MOLECULES for a in amounts):
        return False
    if declares_items(source):
        return True
    rates = [reaction.rate for reaction in network.reactions.values() if reaction.rate is not None]
    if any(in_the_large(network, rate) is not rate for rate in rates):
        return True
    is_scaled = any(unit and unit.factor != 1 for unit in substance_units(source).values())
    return not is_scaled and all(network.species[name].is_amount for name in names)


def _faults_of_form(records: Sequence[Reduced], edit: Edit) -> Iterator[str]:
    two_way = {reaction.id for reaction in edit.reactions if reaction.reversible}
    two_way.update(name for name, law in edit.laws.items() if law.reversible)
    for record in records:
        if record.uptake:
            yield f"{record.uptake[0]} would fire without moving whole molecules to the right place"
        for name in two_way.intersection(record.reactions):
            yield f"{name} would fire only its net rate, which loses the noise of {record.id}"


def _faults_of_size(
    source: Source, regulators: Sequence[Regulator], tolerance: float
) -> Iterator[str]:
    counted = Counted.of(source, 1.0).source
    reference = Reference(counted, Experiment(), is_exact_allowed=False)
    network = source.network
    last = dict(zip(reference.course.jumps.species, reference.course.counts[-1], strict=True))
    for regulator in regulators:
        part = Part(network, regulator, copies=copies_of(network, regulator))
        change = reference.screen.change([part])
        if abs(change.share) > tolerance:
            verb = "lose" if change.share < 0 else "add"
            yield (
                f"the law of {regulator.id} would {verb} about {abs(change.share):.0%} of the "
                f"standard deviation of {change.species}"
            )
        for name in [*part.holdable, *([regulator.id] if regulator.is_dimer else [])]:
            if last[name] < _FEW_MOLECULES and reference.course.peaks[name] < _PLENTY:
                yield f"few {name} are free, so the law of {regulator.id} can shift the means"


def noise_warnings(result: Reduction, tolerance: float, may_simulate: bool) -> list[str]:
    """Return a warning if the model counts molecules, and the laws would be wrong in a stochastic run."""
    source, edit, regulators = result.source, result.edit, [law.regulator for law in result.derived]
    if not regulators or not counts_molecules(source):
        return []
    fault = next(_faults_of_form(edit.records, edit), None)
    unknown = "the laws may lose noise or shift a mean"
    if fault is None:
        try:
            fault = (
                next(_faults_of_size(source, regulators, tolerance), None)
                if may_simulate
                else unknown
            )
        except FlowlawError:
            fault = unknown
    if fault is None:
        return []
    return [
        f"the model seems to count molecules, and in a stochastic run {fault}; "
        "use `stochastic` for laws that hold there"
    ]
