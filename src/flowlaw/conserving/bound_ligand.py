"""The ligand that complexes hold: C·s(x)."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass

from flowlaw.algebra import ONE, TIME, ZERO, Expr, add, differentiate, symbol, symbols
from flowlaw.algebra.definitions import expand
from flowlaw.errors import RegulatorError, UnsupportedError
from flowlaw.network.elements import Changes
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law

STANDARD, CONSERVING = "standard", "conserving"


@dataclass(frozen=True)
class Choice:
    law: Law
    method: str


def bound_stoichiometry(network: Network, choice: Choice) -> dict[str, Changes]:
    """C: the amounts of free species in each eliminated state that the method keeps account of.

    The standard law takes ligands as free, but an open regulator's own total still counts.
    """
    regulator = choice.law.regulator
    own = network.species[regulator.id].conversion
    result = {}
    for state in regulator.eliminated:
        taken = dict(regulator.contents[state])
        if not regulator.closed:
            taken[regulator.id] = taken.get(regulator.id, ZERO) + ONE
        result[state] = {
            name: count * network.species[name].conversion / own
            for name, count in taken.items()
            if count
            and network.is_free(name)
            and (choice.method == CONSERVING or name == regulator.id)
        }
    return result


def held_amounts(network: Network, choice: Choice) -> dict[str, Expr]:
    law, terms = choice.law, dict[str, list[Expr]]()
    for state, content in bound_stoichiometry(network, choice).items():
        for name, count in content.items():
            if not network.is_fixed(count):
                raise RegulatorError(
                    f"the stoichiometry of {name} in its state {state} changes in time"
                )
            terms.setdefault(name, []).append(count * law.weights[state])
    return {name: law.scale * add(*parts) for name, parts in terms.items()}


def in_variables(network: Network, expr: Expr, definitions: Mapping[str, Expr]) -> Expr:
    """The expression with every rule that can change in time written out."""
    return expand(expr, definitions, lambda name: not network.is_fixed(symbol(name)))


def variables_of(network: Network, expressions: list[Expr]) -> list[str]:
    return [name for name in symbols(*expressions) if name in network.moving]


def require_smooth(network: Network, held: Mapping[str, Expr]) -> None:
    """When what complexes hold jumps, free ligand must jump too, by a root that SBML cannot find."""
    expressions = list(held.values())
    what = f"the {', '.join(held)} that its complexes hold"
    variables = variables_of(network, expressions)
    for name in variables:
        size = network.inputs(network.species[name].size) if name in network.species else ()
        for cause in (name, *sorted(size)):
            if cause in network.set_by_event:
                raise RegulatorError(
                    f"event {network.set_by_event[cause]} sets {cause}, which would make {what} jump"
                )
            if cause in network.implicit:
                raise RegulatorError(f"an algebraic rule sets {cause}, on which {what} depends")
            if cause != name and cause in network.species and cause in network.moving:
                raise RegulatorError(f"the size of the compartment of {name} depends on {cause}")
    for name in network.species_among([*held, *variables]):
        if network.read_in_time.get(name) == "rateOf" and name in held:
            raise RegulatorError(f"the model reads {name} through rateOf")
        for reaction in network.changed_by[name] if network.is_free(name) else ():
            if reaction.rate is None:
                raise RegulatorError(
                    f"reaction {reaction.id}, which changes {name}, has no kinetic law"
                )
    try:
        differentiate(expressions, {TIME: ONE, **{symbol(n): ONE for n in variables}})
    except UnsupportedError as error:
        raise RegulatorError(f"{what} can jump: {error}") from error
