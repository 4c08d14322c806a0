"""A regulator by its sites and factors, as plain data. `docs/build.md` gives the format."""

from __future__ import annotations

from dataclasses import dataclass
from typing import NamedTuple

EMPTY, BRIDGED, CONFORMATION = "empty", "bridged", "conformation"

# For each site (or "conformation"), what it may hold for the pattern to match.
Pattern = dict[str, frozenset[str]]


class Occupancy(NamedTuple):
    """One state. A factor that bridges two sites is at both, and is one molecule."""

    conformation: str
    bound: tuple[tuple[str, str], ...] = ()
    bridges: frozenset[frozenset[str]] = frozenset()

    def matches(self, pattern: Pattern) -> bool:
        holding = dict(self.bound) | {CONFORMATION: self.conformation}
        bridged = frozenset().union(*self.bridges)
        return all(
            holding.get(key, EMPTY) in allowed or (BRIDGED in allowed and key in bridged)
            for key, allowed in pattern.items()
        )


@dataclass(frozen=True)
class Molecule:
    concentration: float
    constant: bool
    decay: float


@dataclass(frozen=True)
class Conformation:
    # Its weight over that of the first conformation, with all sites empty.
    L: float
    rate: float


@dataclass(frozen=True)
class Binding:
    factor: str
    sites: tuple[str, ...]
    # The dissociation constant in each conformation that binds; under "" if it is one for all.
    K: dict[str, float]
    kon: float


@dataclass(frozen=True)
class Bridge:
    factor: str
    sites: tuple[str, ...]
    # The concentration at which the factor, held at one site, meets the other.
    J: float


@dataclass(frozen=True)
class Cooperativity:
    when: Pattern
    by: float


@dataclass(frozen=True)
class Drive:
    """Faster binding with no faster release: it breaks detailed balance."""

    factor: str
    sites: tuple[str, ...]
    when: Pattern
    by: float


@dataclass(frozen=True)
class ActivityEntry:
    when: Pattern
    rate: float
    uses: tuple[str, ...]
    makes: tuple[str, ...]
    # The rate counts once for each site that holds this factor.
    per: str | None


@dataclass(frozen=True)
class Description:
    id: str
    name: str
    notes: str
    total: float
    volume: float
    sites: tuple[str, ...]
    molecules: dict[str, Molecule]
    conformations: dict[str, Conformation]
    bindings: list[Binding]
    bridges: list[Bridge]
    cooperativities: list[Cooperativity]
    exclusions: list[Pattern]
    drives: list[Drive]
    activities: list[ActivityEntry]
