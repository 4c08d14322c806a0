"""Writing an edit's rules out where they are read."""

from __future__ import annotations

from collections.abc import Collection, Mapping, Sequence

from flowlaw.algebra import Expr, grouped, substitute, written_size
from flowlaw.algebra.definitions import in_order
from flowlaw.algebra.traversal import rewritten

# In nodes. Simulators compile a formula of this size in about a second.
LONGEST_FORMULA = 5_000


def in_plain_arithmetic(formulas: Sequence[Expr]) -> dict[Expr, Expr]:
    """Return each formula with powers for its roots. GillesPy2's solvers know no `sqrt` or `abs`."""

    def plain(node: Expr) -> Expr:
        if node.op == "abs":
            return (grouped(node.args[0]) ** 2) ** 0.5
        return node.args[1] ** (1 / node.args[0]) if node.op == "root" else node

    return dict(zip(formulas, rewritten(formulas, plain), strict=True))


def written_out(rules: Mapping[str, Expr], staying: Collection[str] = ()) -> dict[str, Expr]:
    """Return each rule as one formula that reads no other, except those that are `staying`."""
    result: dict[str, Expr] = {}
    gone: dict[str, Expr] = {}
    for name in in_order(rules):
        result[name] = substitute(rules[name], gone)
        if name not in staying:
            gone[name] = result[name]
    return result


def too_long(names: Collection[str], rules: Mapping[str, Expr]) -> list[str]:
    """Return those of the names whose rule would be too long, written out."""
    whole = written_out(rules)
    return [name for name in names if written_size(whole[name]) > LONGEST_FORMULA]
