"""The laws of a channel or a receptor: the occupancy of each state, and the rules that read them."""

from __future__ import annotations

from collections.abc import Iterable
from dataclasses import replace

from flowlaw.algebra import Expr, add, number, substitute, symbol
from flowlaw.api.rate_law import RateLaw
from flowlaw.edits.ids import Ids
from flowlaw.network.elements import Parameter, Reaction
from flowlaw.network.network import Network
from flowlaw.rate_laws.formula_sheet import formula_sheet
from flowlaw.rate_laws.law import Law
from flowlaw.report.blocks import Block, Equation
from flowlaw.response.scan import rules_reading


def has_occupancies(law: Law) -> bool:
    """Return whether a regulator's work lies in which state it is in, more than in what it converts."""
    regulator = law.regulator
    only_opens = regulator.kind == "enzyme" and not any(step.changes for step in regulator.steps)
    return regulator.kind in ("binder", "pool") or only_opens or not law.fluxes


def _with_occupancies(network: Network, law: Law) -> tuple[Network, dict[str, str]]:
    """Return the network with a rule for each occupancy and each state, and the occupancies' ids."""
    regulator, sheet = law.regulator, formula_sheet(network, law)
    ids = Ids(dict(network.taken_ids) | dict.fromkeys(sheet.definitions, 1))
    names = {state: ids.fresh(f"p_{state}") for state in regulator.states}
    rules = sheet.definitions | {names[state]: p for state, p in sheet.probabilities.items()}
    species, total = network.species, ids.fresh(f"{regulator.id}_total")
    size = species[regulator.id].size
    # A dimer's occupancies read the free monomer, which must therefore stay an argument.
    amount = size * symbol(total)
    states: Iterable[str] = regulator.states
    if regulator.is_dimer:
        amount = species[regulator.id].amount / symbol(names[regulator.id])
        states = regulator.eliminated
    given = {state: amount * symbol(names[state]) / species[state].size for state in states}
    start = network.value(add(*(species[state].amount for state in regulator.states)) / size)
    parameters = {name: Parameter(name, None) for name in rules} | {total: Parameter(total, start)}
    read = {name: substitute(rule, given) for name, rule in network.rules.items()}
    starts = network.initial_assignments | {total: number(start)}
    extended = replace(
        network,
        parameters=network.parameters | parameters,
        rules=read | rules,
        initial_assignments=starts,
        taken_ids=dict(network.taken_ids) | dict.fromkeys(parameters, 1),
    )
    return extended, names


def _callable(network: Network, name: str, title: str) -> RateLaw:
    """Return a rule as a function, by way of a reaction that changes nothing."""
    reaction = Reaction(name, {}, network.rules[name])
    found = RateLaw(replace(network, reactions=network.reactions | {name: reaction}), name)
    found.equation = title
    return found


def occupancy_laws(network: Network, laws: Iterable[Law]) -> dict[str, RateLaw]:
    """Return a function for each occupancy, and for each rule that reads the regulators' states."""
    laws = [law.source or law for law in laws if has_occupancies(law)]
    titles: dict[str, str] = {}
    extended = network
    for law in laws:
        extended, names = _with_occupancies(extended, law)
        titles |= {name: f"occupancy of {state}" for state, name in names.items()}
    for law in laws:
        titles |= {name: name for name in rules_reading(network, law.regulator)}
    return {name: _callable(extended, name, title) for name, title in titles.items()}


def occupancy_blocks(functions: dict[str, RateLaw]) -> list[Block]:
    """Return the occupancies and the rules, and then each part that they read, once."""
    parts: dict[str, Expr] = {}
    for function in functions.values():
        parts |= dict(reversed(function.definitions.items()))
    own = [(symbol(name), parts.pop(name)) for name in functions]
    shared = [(symbol(name), part) for name, part in parts.items()]
    titled = [("Occupancies at rest, and the rules that read them", own), ("where", shared)]
    return [Equation(title, lines, {}) for title, lines in titled if lines]
