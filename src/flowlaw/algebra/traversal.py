"""Walking and rewriting expression graphs. Nothing recurses, and a shared node is met once."""

from __future__ import annotations

from collections.abc import Callable, Container, Iterable, Iterator, Mapping

from flowlaw.algebra.expr import Expr, rebuild


def walk(roots: Iterable[Expr], known: Container[Expr] = ()) -> Iterator[Expr]:
    """Each node once, operands first, without entering the `known` ones."""
    seen: set[Expr] = set()
    for root in roots:
        stack = [(root, False)]
        while stack:
            node, opened = stack.pop()
            if opened:
                yield node
            elif node not in seen and node not in known:
                seen.add(node)
                stack.append((node, True))
                stack.extend([(arg, False) for arg in reversed(node.args)])


def symbols(*roots: Expr) -> list[str]:
    """The ids that the expressions read, in the order of reading."""
    return [node.value for node in walk(roots) if node.op == "sym"]


def substitute_all(roots: Iterable[Expr], replacements: Mapping[str, Expr]) -> list[Expr]:
    """Replace all symbols at once, so that swapped arguments stay swapped."""
    roots = list(roots)
    done: dict[Expr, Expr] = {}
    for node in walk(roots):
        if node.op == "sym":
            done[node] = replacements.get(node.value, node)
        else:
            done[node] = rebuild(node, tuple([done[arg] for arg in node.args]))
    return [done[root] for root in roots]


def rewritten(roots: Iterable[Expr], change: Callable[[Expr], Expr]) -> list[Expr]:
    """Return the expressions with `change` applied to each node, after its operands."""
    roots = list(roots)
    done: dict[Expr, Expr] = {}
    for node in walk(roots):
        done[node] = change(rebuild(node, tuple([done[arg] for arg in node.args])))
    return [done[root] for root in roots]


def substitute(root: Expr, replacements: Mapping[str, Expr]) -> Expr:
    return substitute_all([root], replacements)[0]


def written_size(root: Expr) -> int:
    """The number of nodes once shared ones are written out in every place."""
    sizes: dict[Expr, int] = {}
    for node in walk([root]):
        sizes[node] = 1 + sum(sizes[arg] for arg in node.args)
    return sizes[root]
