"""How large a set of laws is to a simulator."""

from __future__ import annotations

from collections.abc import Sequence

from flowlaw.algebra import Expr, symbols, written_size
from flowlaw.algebra.definitions import in_order
from flowlaw.edits.edit import Edit
from flowlaw.errors import LimitError
from flowlaw.lean import inlining
from flowlaw.lean.step import needs_rules
from flowlaw.network.network import Network
from flowlaw.rate_laws.law import Law


def inlined_work(formulas: dict[str, Expr]) -> int:
    """Σ over the formulas of all that stands behind each, which is what libRoadRunner compiles."""
    sizes = {name: written_size(formula) for name, formula in formulas.items()}
    behind: dict[str, set[str]] = {}
    for name in in_order(formulas):
        behind[name] = {name}.union(*(behind.get(other, ()) for other in symbols(formulas[name])))
    return sum(sum(map(sizes.__getitem__, names)) for names in behind.values())


def require_lean_together(network: Network, laws: Sequence[Law], edit: Edit) -> None:
    """Refuse laws that would each be one formula, and need rules only as they read each other.

    A search then finds a smaller set. A law that is too long by itself keeps its rules.
    """
    sizes = (
        written_size(flux.rate) + written_size(law.denominator)
        for law in laws
        for flux in law.fluxes
    )
    if max(sizes, default=0) < inlining.LONGEST_FORMULA and needs_rules(network, edit):
        raise LimitError("written out for a `lean` model, the laws would be too long together")


def too_many_terms(work: int, limit: int) -> LimitError:
    return LimitError(
        f"the laws would have {work:,} terms once a simulator inlines them, and the limit is {limit:,}"
    )
