"""Formulas in counts of molecules. They use `abs` and no `piecewise`, so any simulator runs them."""

from __future__ import annotations

from flowlaw.algebra import Expr, add, call, multiply


def less(count: Expr, taken: int) -> Expr:
    """Return count − taken."""
    return add(count, -taken) if taken else count


def falling(count: Expr, order: int) -> Expr:
    """Return count × (count − 1) × …, the number of ways to pick `order` molecules in turn.

    >>> from flowlaw.algebra import symbol, to_text
    >>> to_text(falling(symbol("A"), 2))
    'A*(A - 1)'
    """
    return multiply(*(less(count, taken) for taken in range(order)))


def positive_part(value: Expr) -> Expr:
    """Return the value, or zero where it is negative."""
    return add(value, call("abs", value)) / 2


def at_least(count: Expr, least: int) -> Expr:
    """Return 1 where a whole count is `least` or more, and 0 elsewhere."""
    return add(1, call("abs", less(count, least - 1)), -call("abs", less(count, least))) / 2
