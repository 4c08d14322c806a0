"""Writing an edit's rules out where they are read."""

from __future__ import annotations

from collections.abc import Callable, Collection, Mapping, Sequence

from flowlaw.algebra import Expr, factors, name_shared, product, substitute, written_size
from flowlaw.algebra.definitions import in_order
from flowlaw.algebra.traversal import rewritten

# In nodes. Simulators compile a formula of this size in about a second.
LONGEST_FORMULA = 5_000
# The same for all laws together, which are then about two megabytes of SBML.
ALL_FORMULAS = 20_000
# Past either, a part gets a rule where writing it out again would repeat this share of a formula.
_SHARE_REPEATED = 0.1


def written_out(rules: Mapping[str, Expr], staying: Collection[str]) -> dict[str, Expr]:
    """Return each rule as one formula that reads no other, except those that are `staying`."""
    result: dict[str, Expr] = {}
    gone: dict[str, Expr] = {}
    for name in in_order(rules):
        result[name] = substitute(rules[name], gone)
        if name not in staying:
            gone[name] = result[name]
    return result


def shortened(
    formulas: Mapping[str, Expr], new_name: Callable[[Expr], str]
) -> tuple[dict[str, Expr], dict[str, Expr]]:
    """Return the few rules that the overlong formulas need, and those formulas in terms of them."""
    sizes = {name: written_size(formula) for name, formula in formulas.items()}
    repeats = int(_SHARE_REPEATED * LONGEST_FORMULA)
    longest = repeats if sum(sizes.values()) > ALL_FORMULAS else LONGEST_FORMULA
    long = {name: formula for name, formula in formulas.items() if sizes[name] > longest}
    rules, short = name_shared(long.values(), new_name, repeats)
    return rules, dict(zip(long, short, strict=True)) if rules else {}


def _plain(node: Expr) -> Expr:
    """libSBML prints (a^b)^c as a^b^c, which tools that parse that text take for a^(b^c)."""
    if node.op == "abs":
        return (node.args[0] ** 2) ** 0.5
    if node.op == "root":
        return _plain(node.args[1] ** (1 / node.args[0]))
    if node.op == "power" and node.args[0].op == "power":
        base, inner = node.args[0].args
        return base ** (inner * node.args[1]) if inner.op == "num" and inner.value < 1 else node
    scale, pairs = factors(node)
    if any(base.op == "power" and abs(power) > 1 for base, power in pairs):
        return scale * product(
            (base.args[0] ** (abs(n) * base.args[1]), n // abs(n))
            if base.op == "power"
            else (base, n)
            for base, n in pairs
        )
    return node


def in_plain_arithmetic(formulas: Sequence[Expr]) -> dict[Expr, Expr]:
    """Return each formula with powers for its roots. GillesPy2's solvers know no `sqrt` or `abs`."""
    return dict(zip(formulas, rewritten(formulas, _plain), strict=True))
