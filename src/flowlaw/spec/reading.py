"""From TOML, or the same tables in Python, to a checked Description."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable, Mapping
from typing import Any

from flowlaw.errors import SpecError
from flowlaw.spec.description import (
    BRIDGED,
    CONFORMATION,
    EMPTY,
    ActivityEntry,
    Binding,
    Bridge,
    Conformation,
    Cooperativity,
    Description,
    Drive,
    Molecule,
    Pattern,
)
from flowlaw.spec.fields import Fields, identifier, one_of

FORMAT = 1
_KEYS = (
    *("format", "name", "notes", "regulator", "factors", "products", "conformation"),
    *("binding", "bridge", "cooperativity", "exclusion", "drive", "activity"),
)


def _require_distinct(names: Iterable[Any], what: str) -> None:
    for name, count in Counter(names).items():
        if count > 1:
            raise SpecError(f"{what.format(name)} more than once")


def _molecules(spec: Fields, key: str) -> dict[str, Molecule]:
    molecules = {}
    for name, given in Fields(spec.get(key, {}), f"[{key}]").table.items():
        table = given if isinstance(given, Mapping) else {"concentration": given}
        entry = Fields(table, f"[{key}] {name}", ["concentration", "constant", "decay"])
        molecules[identifier(name, f"[{key}]")] = Molecule(
            entry.number("concentration", 0, may_be_zero=True),
            entry.typed("constant", bool, False),
            entry.number("decay", 0, may_be_zero=True),
        )
    return molecules


def _conformations(spec: Fields) -> dict[str, Conformation]:
    entries = spec.entries("conformation", ["name", "L", "rate"])
    names = [identifier(entry.get("name"), entry.at("name")) for entry in entries]
    _require_distinct(names, "the conformation {} is given")
    if entries and entries[0].number("L", 1) != 1:
        raise SpecError(
            f"{entries[0].at('L')}: the first conformation is the reference, so its L is 1"
        )
    constants = [
        Conformation(e.number("L") if n else 1.0, e.number("rate", 1000))
        for n, e in enumerate(entries)
    ]
    return dict(zip(names, constants, strict=True)) or {"": Conformation(1.0, 0.0)}


class _Reader:
    def __init__(self, spec: Fields) -> None:
        self.spec = spec
        self.regulator = Fields(
            spec.get("regulator"), "[regulator]", ["id", "sites", "total", "volume"]
        )
        self.id = identifier(self.regulator.get("id"), self.regulator.at("id"))
        sites = self.regulator.get("sites")
        if not isinstance(sites, list | tuple) or not sites:
            raise SpecError(
                f"{self.regulator.at('sites')}: expected a list of names, not {sites!r}"
            )
        self.sites = tuple(identifier(site, self.regulator.at("sites")) for site in sites)
        self.factors, self.products = _molecules(spec, "factors"), _molecules(spec, "products")
        _require_distinct(
            [*self.sites, CONFORMATION], "the name {} stands for a site, or a pattern's key,"
        )
        _require_distinct(
            [self.id, *self.factors, *self.products, EMPTY, BRIDGED], "the name {} is used"
        )
        self.conformations = _conformations(spec)
        self.bindings = [
            self.binding(e)
            for e in spec.entries("binding", ["factor", "site", "sites", "K", "kon"])
        ]
        self.binds = [(binding.factor, site) for binding in self.bindings for site in binding.sites]
        _require_distinct(self.binds, "the binding of {0[0]} at {0[1]} is given")
        if not self.bindings:
            raise SpecError("the spec has no [[binding]]")

    def sites_of(self, entry: Fields) -> tuple[str, ...]:
        if "site" in entry.table and "sites" in entry.table:
            raise SpecError(f"{entry.place}: give site or sites, not both")
        sites = entry.choices("sites" if "sites" in entry.table else "site", self.sites, "site")
        if not sites:
            raise SpecError(f"{entry.at('sites')}: the list is empty")
        return tuple(sites)

    def binding(self, entry: Fields) -> Binding:
        if isinstance(entry.get("K"), Mapping):
            table = Fields(entry.get("K"), entry.at("K"))
            known = [name for name in self.conformations if name]
            constants = {
                one_of(name, known, table.place, "conformation"): table.number(name)
                for name in table.table
            }
        else:
            constants = {"": entry.number("K")}
        return Binding(
            entry.choice("factor", self.factors, "factor"),
            self.sites_of(entry),
            constants,
            entry.number("kon", 1000),
        )

    def bound_sites(self, entry: Fields) -> tuple[str, tuple[str, ...]]:
        factor, sites = entry.choice("factor", self.factors, "factor"), self.sites_of(entry)
        for site in sites:
            if (factor, site) not in self.binds:
                raise SpecError(f"{entry.place}: no [[binding]] puts {factor} at {site}")
        return factor, sites

    def bridge(self, entry: Fields) -> Bridge:
        factor, sites = self.bound_sites(entry)
        if len(sites) != 2 or sites[0] == sites[1]:
            raise SpecError(f"{entry.at('sites')}: a bridge joins two sites")
        return Bridge(factor, sites, entry.number("J"))

    def pattern(self, entry: Fields, default: Any = None) -> Pattern:
        table = Fields(
            entry.get("when") if default is None else entry.get("when", default), entry.at("when")
        )
        pattern = {}
        for key in table.table:
            if one_of(key, [*self.sites, CONFORMATION], table.place, "site") == CONFORMATION:
                pattern[key] = frozenset(
                    table.choices(
                        key, [name for name in self.conformations if name], "conformation"
                    )
                )
            else:
                holders = [*(factor for factor, site in self.binds if site == key), EMPTY, BRIDGED]
                pattern[key] = frozenset(table.choices(key, holders, f"occupant of {key}"))
        return pattern

    def activity(self, entry: Fields) -> ActivityEntry:
        uses, makes = (
            tuple(entry.choices(key, self.factors | self.products, "species", []))
            for key in ("uses", "makes")
        )
        if not uses + makes:
            raise SpecError(f"{entry.place}: give what it makes, or what it uses")
        per = entry.choice("per", self.factors, "factor") if "per" in entry.table else None
        return ActivityEntry(
            self.pattern(entry, {}), entry.number("rate", may_be_zero=True), uses, makes, per
        )

    def description(self) -> Description:
        spec = self.spec
        bridges = [self.bridge(entry) for entry in spec.entries("bridge", ["factor", "sites", "J"])]
        _require_distinct(((b.factor, *sorted(b.sites)) for b in bridges), "the bridge {} is given")
        return Description(
            id=self.id,
            name=spec.typed("name", str, ""),
            notes=spec.typed("notes", str, ""),
            total=self.regulator.number("total", 1),
            volume=self.regulator.number("volume", 1),
            sites=self.sites,
            molecules=self.factors | self.products,
            conformations=self.conformations,
            bindings=self.bindings,
            bridges=bridges,
            cooperativities=[
                Cooperativity(self.pattern(e), e.number("by"))
                for e in spec.entries("cooperativity", ["when", "by"])
            ],
            exclusions=[self.pattern(entry) for entry in spec.entries("exclusion", ["when"])],
            drives=[
                Drive(*self.bound_sites(entry), self.pattern(entry, {}), entry.number("by"))
                for entry in spec.entries("drive", ["factor", "site", "sites", "when", "by"])
            ],
            activities=[
                self.activity(e)
                for e in spec.entries("activity", ["when", "rate", "uses", "makes", "per"])
            ],
        )


def read_description(tables: Mapping[str, Any]) -> Description:
    # A later format may have keys that this release would take for typos.
    version = tables.get("format")
    if version is not None and (version not in (FORMAT, str(FORMAT)) or isinstance(version, bool)):
        raise SpecError(f"the spec has format {version!r}, and this release reads format {FORMAT}")
    spec = Fields(tables, "the spec", _KEYS)
    if version is None:
        raise SpecError(f"the spec must say its version: put `format = {FORMAT}` on its first line")
    return _Reader(spec).description()
