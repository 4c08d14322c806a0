"""The ligand that complexes hold: h(x) = C·s(x)."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import dataclass

from flowlaw.algebra import ONE, ZERO, Expr
from flowlaw.edits.record import STANDARD
from flowlaw.errors import RegulatorError
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.network.regulator import Regulator
from flowlaw.network.steps import summed
from flowlaw.rate_laws.law import Law

# {state: {ligand: count}}
Stoichiometry = dict[str, Changes]


@dataclass(frozen=True)
class Choice:
    """A law, and the ligands that it keeps account of. An open regulator's own root always counts."""

    law: Law
    method: str = STANDARD
    conserved: frozenset[str] = frozenset()


def composition(regulator: Regulator, state: str) -> Changes:
    """Return what a state is made of, in stoichiometric units. A closed regulator's root is left out."""
    taken = dict(regulator.contents[state])
    if not regulator.closed:
        taken[regulator.id] = taken.get(regulator.id, ZERO) + ONE
    return {name: count for name, count in taken.items() if count}


def holdable_ligands(network: Network, regulator: Regulator) -> frozenset[str]:
    """Return the ligands that a conserving law could keep account of."""
    taken = (name for state in regulator.eliminated for name in regulator.contents[state])
    return frozenset(name for name in taken if network.is_free(name) and name != regulator.id)


def bound_stoichiometry(network: Network, choice: Choice) -> Stoichiometry:
    """Return `{state: {ligand: count}}`, as amounts; for ES, `{"S": 1}`."""
    regulator = choice.law.regulator
    own = network.species[regulator.id].conversion
    result: Stoichiometry = {}
    for state in regulator.eliminated:
        result[state] = {}
        for name, count in composition(regulator, state).items():
            if network.is_free(name) and (name in choice.conserved or name == regulator.id):
                if not network.is_fixed(count):
                    raise RegulatorError(
                        f"the stoichiometry of {name} in its state {state} changes in time"
                    )
                result[state][name] = count * network.species[name].conversion / own
    return result


def taken_apart(network: Network, changes: Changes, parts: Stoichiometry) -> Changes:
    """Return the changes with each complex in `parts` replaced by what it is made of."""
    for _ in range(len(parts) + 1):
        if parts.keys().isdisjoint(changes):
            return changes
        changes = summed(
            network,
            *(
                {part: count * each for part, each in parts.get(name, {name: ONE}).items()}
                for name, count in changes.items()
            ),
        )
    raise RegulatorError("its complexes and another regulator's would be made of each other")


def joint_stoichiometry(network: Network, choices: Iterable[Choice]) -> dict[Choice, Stoichiometry]:
    """As `bound_stoichiometry`, where a ligand may be another's complex, as a dimer on a promoter is."""
    own = {choice: bound_stoichiometry(network, choice) for choice in choices}
    parts = {state: counts for table in own.values() for state, counts in table.items()}
    return {
        choice: {state: taken_apart(network, counts, parts) for state, counts in table.items()}
        for choice, table in own.items()
    }


def held_amounts(law: Law, stoichiometry: Stoichiometry) -> dict[str, Expr]:
    """Return the amount of each ligand that the law's stationary complexes hold."""
    terms: dict[str, list[Expr]] = {}
    for state, counts in stoichiometry.items():
        for name, count in counts.items():
            terms.setdefault(name, []).append(count * law.weights[state])
    return {name: law.scale * law.summed(parts) for name, parts in terms.items()}
