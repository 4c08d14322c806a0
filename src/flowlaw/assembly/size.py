"""How large a set of laws is to a simulator."""

from __future__ import annotations

from flowlaw.algebra import Expr, symbols, written_size
from flowlaw.algebra.definitions import in_order
from flowlaw.errors import LimitError


def inlined_work(formulas: dict[str, Expr]) -> int:
    """Σ over the formulas of all that stands behind each, which is what libRoadRunner compiles."""
    sizes = {name: written_size(formula) for name, formula in formulas.items()}
    behind: dict[str, set[str]] = {}
    for name in in_order(formulas):
        behind[name] = {name}.union(*(behind.get(other, ()) for other in symbols(formulas[name])))
    return sum(sum(map(sizes.__getitem__, names)) for names in behind.values())


def too_many_terms(work: int, limit: int) -> LimitError:
    return LimitError(
        f"the laws would have {work:,} terms once a simulator inlines them, and the limit is {limit:,}"
    )
