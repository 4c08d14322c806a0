"""The map from the full model to the reduced one, from what assembly decided."""

from __future__ import annotations

from collections.abc import Mapping

from flowlaw.assembly.combine import Draft
from flowlaw.edits.edit import Edit
from flowlaw.edits.model_map import Counterpart, ModelMap, Sum
from flowlaw.rate_laws.law import total_amount_id, total_id

_GONE = Counterpart(None, None)


def _sums(draft: Draft, final: Mapping[str, str]) -> list[Sum]:
    network, sums = draft.network, []
    for choice in draft.choices:
        regulator = choice.law.regulator
        if regulator.closed:
            states = dict.fromkeys(regulator.states, 1.0)
            amount = final.get(total_amount_id(regulator.id))
            sums.append(Sum(final[total_id(regulator.id)], regulator.id, states, amount))
    counts = {ligand: {ligand: 1.0} for ligand in draft.totals}
    for stoichiometry in draft.held.values():
        for state, held in stoichiometry.items():
            for ligand, count in held.items():
                counts.setdefault(ligand, {})[state] = network.value(count)
    for ligand, name in (draft.totals | draft.bound).items():
        sums.append(Sum(final[name], ligand, counts[ligand]))
    return sums


def map_of(draft: Draft, edit: Edit, final: Mapping[str, str]) -> ModelMap:
    """Return the edit's map. `final` has the id that each provisional or local one was given."""
    network, sums = draft.network, _sums(draft, final)
    totals = {each.like: each.amount_id or each.id for each in sums if each.like in each.counts}
    declared = {*edit.stoichiometries, *(parameter.id for parameter in edit.parameters)}
    counterparts = {}
    for name in network.species_among([*draft.state_rules, *draft.ligand_rules]):
        read = None if name in edit.removed_species else name
        counterparts[name] = Counterpart(read, totals.get(name))
    for name, parameter in network.parameters.items():
        lost_its_reaction = parameter.reaction in draft.removed or (
            parameter.role == "stoichiometry" and parameter.reaction in draft.rewired
        )
        if name in final:
            counterparts[name] = Counterpart(final[name], final[name])
        elif name in edit.removed_parameters or (lost_its_reaction and name not in declared):
            counterparts[name] = _GONE
    for name in network.reactions:
        if name in draft.removed:
            counterparts[name] = Counterpart(name, None) if name in edit.rules else _GONE
    return ModelMap(counterparts, tuple(sums))
