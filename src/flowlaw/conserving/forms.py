"""The forms by name, and the choice of one for each group of regulators that share a ligand."""

from __future__ import annotations

import graphlib
from collections.abc import Iterable, Mapping

from flowlaw.algebra import Expr, symbols
from flowlaw.conserving.bound_ligand import Choice
from flowlaw.conserving.counts import Counts
from flowlaw.conserving.form import Form, Held
from flowlaw.conserving.minimal import Minimal
from flowlaw.conserving.pools import Pools
from flowlaw.conserving.totals import Totals
from flowlaw.edits.record import Reduced
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.phrases import some_of

# For each value of `form`, the forms to try on a group, the best first.
FORMS: dict[str, tuple[type[Form], ...]] = {
    "auto": (Totals, Pools),
    Pools.name: (Pools,),
    Totals.name: (Totals,),
    Minimal.name: (Minimal,),
    Counts.name: (Counts,),
}


def form_of(record: Reduced) -> type[Form]:
    """Return the form that a regulator was written in; the plain `Form` if it holds nothing."""
    return FORMS.get(record.form or "", (Form,))[0]


def form_caveats(records: Iterable[Reduced]) -> list[str]:
    """Return what the forms of these regulators are not good for."""
    caveats = dict.fromkeys(form_of(record).caveat for record in records)
    return [caveat for caveat in caveats if caveat]


def _sharing_ligands(held: Held) -> list[Held]:
    """Return the regulators that hold anything, in groups that share no ligand."""
    neighbours: dict[Choice | str, list[Choice | str]] = {}
    for choice, stoichiometry in held.items():
        for ligand in dict.fromkeys(name for counts in stoichiometry.values() for name in counts):
            neighbours.setdefault(choice, []).append(ligand)
            neighbours.setdefault(ligand, []).append(choice)
    return [
        {member: held[member] for member in members if isinstance(member, Choice)}
        for members in components(neighbours, neighbours)
    ]


def _first_that_applies(network: Network, held: Held, forms: Iterable[type[Form]]) -> Form:
    for form in forms:
        if (group := form.applied_to(network, held)) is not None:
            return group
    ligands = Form(network, held).ligands
    raise RegulatorError(
        f"the free {some_of(ligands)} have no closed form in their totals; use the form pools",
        code="no-closed-form",
    )


def groups_of(network: Network, held: Held, form: str) -> list[Form]:
    """Return each group in the first of the forms that `form` allows and that applies to it."""
    forms, groups = FORMS[form], _sharing_ligands(held)
    if forms[0].is_sink and groups:
        holders = {choice for group in groups for choice in group}
        groups = [{choice: table for choice, table in held.items() if choice in holders}]
    return [_first_that_applies(network, group, forms) for group in groups]


def _caught_in_a_cycle(groups: list[Form], definitions: Mapping[str, Expr]) -> Form | None:
    """Return a group whose rules would read themselves, through other rules."""
    owners = {name: group for group in groups for name in group.rules}
    if not owners:
        return None
    rules = {**definitions, **{name: group.rules[name] for name, group in owners.items()}}
    try:
        graphlib.TopologicalSorter({name: symbols(rule) for name, rule in rules.items()}).prepare()
    except graphlib.CycleError as error:
        return next(owners[name] for name in error.args[1] if name in owners)
    return None


def without_cycles(groups: list[Form], definitions: Mapping[str, Expr], form: str) -> list[Form]:
    """Return the groups, with the next form wherever free ligands would be given by each other."""
    while caught := _caught_in_a_cycle(groups, definitions):
        later = FORMS[form][FORMS[form].index(type(caught)) + 1 :]
        instead = _first_that_applies(caught.network, caught.held, later)
        groups = [instead if group is caught else group for group in groups]
    return groups
