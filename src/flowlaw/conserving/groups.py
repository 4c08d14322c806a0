"""The groups of regulators that share a held ligand, and the form that each is written in."""

from __future__ import annotations

import graphlib
from collections.abc import Mapping
from dataclasses import dataclass, replace

from flowlaw.algebra import Expr, symbols
from flowlaw.conserving.bound_ligand import Choice, Stoichiometry
from flowlaw.conserving.totals import ClosedForm, closed_form
from flowlaw.edits.record import MINIMAL, POOLS, TOTALS
from flowlaw.errors import RegulatorError
from flowlaw.markov.connectivity import components
from flowlaw.network.network import Network
from flowlaw.phrases import some_of

FORMS = ("auto", POOLS, TOTALS, MINIMAL)


@dataclass(frozen=True, eq=False)
class Group:
    choices: tuple[Choice, ...]
    ligands: tuple[str, ...]
    form: str
    solution: ClosedForm | None = None

    @property
    def variables_added(self) -> int:
        return len(self.ligands) if self.form == POOLS else 0


def _no_closed_form(ligands: tuple[str, ...]) -> RegulatorError:
    return RegulatorError(
        f"the free {some_of(ligands)} have no closed form in their totals; use the form pools"
    )


def groups_of(network: Network, held: Mapping[Choice, Stoichiometry], form: str) -> list[Group]:
    """Return the groups. Under "auto", each gets totals if it has a closed form, and else pools."""
    neighbours: dict[Choice | str, list[Choice | str]] = {}
    for choice, stoichiometry in held.items():
        for ligand in dict.fromkeys(name for counts in stoichiometry.values() for name in counts):
            neighbours.setdefault(choice, []).append(ligand)
            neighbours.setdefault(ligand, []).append(choice)
    groups = []
    for members in components(neighbours, neighbours):
        choices = tuple(member for member in members if isinstance(member, Choice))
        ligands = tuple(network.species_among(m for m in members if isinstance(m, str)))
        solution = None
        if form in ("auto", TOTALS):
            solution = closed_form(network, [(choice.law, held[choice]) for choice in choices])
        if form == TOTALS and solution is None:
            raise _no_closed_form(ligands)
        own = TOTALS if solution else MINIMAL if form == MINIMAL else POOLS
        groups.append(Group(choices, ligands, own, solution))
    return groups


def without_cycles(groups: list[Group], definitions: Mapping[str, Expr], form: str) -> list[Group]:
    """Turn totals into pools wherever two groups' free ligands would be given by each other."""
    while True:
        owners = {name: g for g in groups if g.solution for name in g.solution.rules}
        rules = {name: r for g in groups if g.solution for name, r in g.solution.rules.items()}
        reads = (
            {name: symbols(rule) for name, rule in {**definitions, **rules}.items()}
            if rules
            else {}
        )
        try:
            graphlib.TopologicalSorter(reads).prepare()
        except graphlib.CycleError as error:
            caught = next(owners[name] for name in error.args[1] if name in owners)
            if form == TOTALS:
                raise _no_closed_form(caught.ligands) from error
            groups = [replace(g, form=POOLS, solution=None) if g is caught else g for g in groups]
        else:
            return groups
