"""Named expressions that read each other."""

from __future__ import annotations

import graphlib
from collections.abc import Callable, Iterable, Mapping

from flowlaw.algebra.expr import Expr
from flowlaw.algebra.traversal import substitute, symbols
from flowlaw.errors import MalformedModelError


def in_order(definitions: Mapping[str, Expr]) -> list[str]:
    """The defined ids, each after those that it reads."""
    reads = {name: [s for s in symbols(e) if s in definitions] for name, e in definitions.items()}
    try:
        return list(graphlib.TopologicalSorter(reads).static_order())
    except graphlib.CycleError as error:
        cycle = " → ".join(error.args[1][:12])
        raise MalformedModelError(f"these are defined by each other in a cycle: {cycle}") from error


def definitions_behind(
    names: Iterable[str],
    definitions: Mapping[str, Expr],
    wanted: Callable[[str], bool] = lambda _: True,
) -> dict[str, Expr]:
    """The wanted definitions of these names, and of all that those read."""
    found: dict[str, Expr] = {}
    pending = [names]
    while pending:
        for name in pending.pop():
            if name in definitions and name not in found and wanted(name):
                found[name] = definitions[name]
                pending.append(symbols(found[name]))
    return found


def needed_definitions(
    expr: Expr, definitions: Mapping[str, Expr], wanted: Callable[[str], bool]
) -> dict[str, Expr]:
    """The wanted definitions that the expression reads, and those they read; each after its own."""
    needed = definitions_behind(symbols(expr), definitions, wanted)
    return {name: needed[name] for name in in_order(needed)} if needed else {}


def expand(expr: Expr, definitions: Mapping[str, Expr], wanted: Callable[[str], bool]) -> Expr:
    """Write out the wanted definitions."""
    needed = needed_definitions(expr, definitions, wanted)
    for name in needed:
        needed[name] = substitute(needed[name], needed)
    return substitute(expr, needed) if needed else expr
