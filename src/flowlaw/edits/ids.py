"""Ids for what an edit adds."""

from __future__ import annotations

from collections.abc import Iterable


def provisional(wish: str, scope: str) -> str:
    """A stand-in for an id that is yet to be given. No SBML id has a space."""
    return f"{wish} {scope}"


def wished(name: str) -> str:
    """The id that a provisional one asks for."""
    return name.partition(" ")[0]


class Ids:
    """Gives out ids that are not yet taken."""

    def __init__(self, taken: Iterable[str]) -> None:
        self._taken = set(taken)
        self._next: dict[str, int] = {}

    def fresh(self, wish: str) -> str:
        name = wish
        while name in self._taken:
            self._next[wish] = self._next.get(wish, 1) + 1
            name = f"{wish}_{self._next[wish]}"
        self._taken.add(name)
        return name
