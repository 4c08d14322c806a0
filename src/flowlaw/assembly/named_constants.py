"""What an edit tells of its laws' constants: their values, and the ids that they used to have."""

from __future__ import annotations

from collections.abc import Mapping, Sequence

from flowlaw.algebra import Expr, factors, summands, symbol, symbols
from flowlaw.edits.ids import provisional
from flowlaw.network.network import Network
from flowlaw.phrases import with_names
from flowlaw.rate_laws.law import Law


def step_constants_read(law: Law) -> list[str]:
    """Return the constants of steps that the law read as it was derived, in their order."""
    derived = law.source or law
    read = set(symbols(*derived.formulas))
    if any(parameter.definition for parameter in law.parameters.values()):
        return []
    return [name for name in derived.step_constants if name in read]


def former_constants(laws: Sequence[Law]) -> dict[str, Expr]:
    """Return the definition of each step's constant that was misnamed, and is no longer written."""
    former = {}
    for law in laws:
        derived = law.source or law
        for name in step_constants_read(law):
            step = derived.step_constants[name]
            if name not in law.constants:
                former[name] = derived.constants[name]
            elif step.was_michaelis:
                former[provisional(f"Km_{step.state}", f"former {name}")] = symbol(name)
    return former


def equilibrium_constants(network: Network, laws: Sequence[Law]) -> set[str]:
    """Return the model's constants that steps only read beside another, as K is in kon·K."""
    steps = (step for law in laws for step in law.regulator.steps)
    terms = (t for step in steps for x in (step.forward, step.backward) for t in summands(x))
    groups = [
        {base.value for base, _ in factors(term)[1] if _is_parameter(network, base)}
        for term in terms
    ]
    alone = set[str]().union(*(group for group in groups if len(group) == 1))
    return set[str]().union(*(group for group in groups if group & alone)) - alone


def _is_parameter(network: Network, base: Expr) -> bool:
    return (
        base.op == "sym" and base.value in network.parameters and not network.is_compartment(base)
    )


def readable_title(name: str, readable: Mapping[str, str]) -> str:
    """Return a new id with the model's names for the opaque ids in it, or "" if it has none."""
    title = with_names(name, readable)
    return "" if title == name else title
