"""Giving names to shared subexpressions, so that a graph can be written as trees."""

from __future__ import annotations

from collections import Counter
from collections.abc import Callable, Iterable

from flowlaw.algebra.expr import Expr, rebuild, symbol
from flowlaw.algebra.traversal import walk

_DEEPEST_TREE = 40


def name_shared(
    roots: Iterable[Expr], new_name: Callable[[Expr], str], repeats: int = 0
) -> tuple[dict[str, Expr], list[Expr]]:
    """Definitions, each reading only earlier ones, and the roots in terms of them.

    A node is named where writing it out again would repeat more than `repeats` nodes.
    """
    roots = list(roots)
    nodes = list(walk(roots))
    uses = Counter(roots)
    uses.update(arg for node in nodes for arg in node.args)
    definitions: dict[str, Expr] = {}
    done: dict[Expr, Expr] = {}
    sizes: dict[Expr, int] = {}
    depths: dict[Expr, int] = {}
    for node in nodes:
        written = rebuild(node, tuple([done[arg] for arg in node.args]))
        size = 1 + sum(sizes[arg] for arg in node.args)
        # Sums within sums are written as one.
        depth = max((depths[a] + (a.op != "add" or node.op != "add") for a in node.args), default=0)
        is_worth_a_name = (uses[node] - 1) * size > repeats or depth > _DEEPEST_TREE
        if node.args and is_worth_a_name and node.op not in CONDITIONS:
            name = new_name(node)
            definitions[name] = written
            written, size, depth = symbol(name), 1, 0
        done[node], sizes[node], depths[node] = written, size, depth
    return definitions, [done[root] for root in roots]


# Before Level 3 Version 2, a parameter cannot hold a truth value.
CONDITIONS = frozenset(
    {"eq", "neq", "lt", "leq", "gt", "geq", "and", "or", "xor", "not", "implies"}
)
