"""From an edit to the lean edit that writes the same model."""

from __future__ import annotations

import itertools
from collections.abc import Callable, Collection, Iterator
from dataclasses import replace

from flowlaw.algebra import Expr, number, substitute, symbol, symbols
from flowlaw.edits.edit import Edit, NewParameter
from flowlaw.edits.ids import Ids
from flowlaw.edits.model_map import Counterpart, ModelMap
from flowlaw.lean.inlining import (
    ALL_FORMULAS,
    LONGEST_FORMULA,
    in_plain_arithmetic,
    shortened,
    written_out,
)
from flowlaw.network.network import Network
from flowlaw.phrases import some_of


def _math_that_stays(network: Network, edit: Edit) -> Iterator[tuple[str, Expr]]:
    """Return the model's own math that the edit leaves, with the id of what it belongs to."""
    replaced = edit.removed_reactions | edit.laws.keys()
    for reaction in network.reactions.values():
        if reaction.id not in replaced and reaction.rate is not None:
            yield reaction.id, reaction.rate
        if reaction.id not in edit.removed_reactions:
            yield from ((reaction.id, count) for count in reaction.changes.values())
    for name, rule in (*network.rules.items(), *network.rate_rules.items()):
        if name not in edit.removed_parameters:
            yield name, rule
    for name, start in network.initial_assignments.items():
        if name not in edit.unassigned and name not in edit.removed_parameters:
            yield name, start
    yield from ((event.id, expr) for event in network.events for expr in event.expressions)
    yield from (("a constraint", expr) for expr in (*network.algebraic_rules, *network.constraints))


def _sizes_as_numbers(edit: Edit) -> dict[str, Expr]:
    """A total that was given as an amount keeps it by a number, and not by one more parameter."""
    sizes = (p for p in edit.parameters if p.is_size and p.value is not None)
    return {p.id: p.initial or number(p.value or 0.0) for p in sizes}


def _rates_read(network: Network, edit: Edit) -> dict[str, Expr]:
    """Return the law of each reaction that a new formula names, as a sink of the minimal form does."""
    rates = {r.id: r.rate for r in edit.reactions} | {n: law.rate for n, law in edit.laws.items()}
    for name in symbols(*edit.formulas):
        if (
            name in network.definitions
            and name in network.reactions.keys() - edit.removed_reactions
        ):
            read = (network.parameters.get(each) for each in symbols(network.definitions[name]))
            if not any(each and each.role == "local" for each in read):
                rates.setdefault(name, network.definitions[name])
    return rates


def _part_names(network: Network, edit: Edit) -> Callable[[Expr], str]:
    new = (each.id for group in (edit.parameters, edit.species, edit.reactions) for each in group)
    ids, count = Ids([*network.taken_ids, *new]), itertools.count(1)
    return lambda _: ids.fresh(f"shared_part_{next(count)}")


def _without_rules(network: Network, edit: Edit) -> Edit:
    """Return the edit with its rules written out. An observed id keeps its own, which nothing reads."""
    sizes = _sizes_as_numbers(edit)
    edit = edit.substituted(sizes)
    rates = _rates_read(network, edit)
    rules = edit.rules | rates
    read = edit.rules.keys() & symbols(*(expr for _, expr in _math_that_stays(network, edit)))
    # `delay` and `rateOf` take an id, and no formula.
    staying = edit.rules.keys() & network.read_in_time.keys()
    whole = written_out(rules, staying)
    needed = [name for name in rules if name in rates or name in read or name in network.watched]
    parts, large = shortened({name: whole[name] for name in needed}, _part_names(network, edit))
    whole |= large
    inlined = {name: formula for name, formula in whole.items() if name not in staying}
    kept = parts | {name: whole[name] for name in edit.rules if name in staying | network.watched}
    gone = {*sizes, *edit.rules} - kept.keys()
    warnings = list(edit.warnings)
    if large:
        warnings.append(
            f"the law of {some_of(large)} keeps its rules for the parts that repeat, since a lean "
            f"law has at most {LONGEST_FORMULA:,} terms, and all together {ALL_FORMULAS:,}"
        )
    return replace(
        replace(edit, rules={}).substituted(inlined),
        reactions=[replace(each, rate=whole[each.id]) for each in edit.reactions],
        laws={name: replace(law, rate=whole[name]) for name, law in edit.laws.items()},
        rules=kept,
        inlined={name: inlined[name] for name in edit.rules if name in read - staying},
        parameters=[
            *(p for p in edit.parameters if p.id not in gone),
            *(NewParameter(name, constant=False) for name in parts),
        ],
        initial_assignments={
            name: substitute(start, inlined | sizes)
            for name, start in edit.initial_assignments.items()
            if name not in gone
        },
        removed_species=edit.removed_species | (gone & network.species.keys()),
        constants={name: each for name, each in edit.constants.items() if name not in gone},
        warnings=warnings,
    )


def _with_modifiers(network: Network, edit: Edit) -> Edit:
    """Return the edit with each new law listing just the species that it reads."""
    added = [species.id for species in edit.species]

    def read_by(rate: Expr) -> list[str]:
        formulas = [rate, *edit.rules_behind([rate]).values()]
        hidden = network.inputs(*formulas) & edit.inlined.keys()
        formulas += [edit.inlined[name] for name in hidden]
        names = network.inputs(*formulas).union(symbols(*formulas)) - edit.removed_species
        return [*network.species_among(names), *(name for name in added if name in names)]

    reactions = [
        replace(r, modifiers=tuple(n for n in read_by(r.rate) if n not in r.reactants | r.products))
        for r in edit.reactions
    ]
    laws = {n: replace(law, species_read=tuple(read_by(law.rate))) for n, law in edit.laws.items()}
    return replace(edit, reactions=reactions, laws=laws)


def _unread(network: Network, edit: Edit) -> set[str]:
    """Return the constants, and the empty compartments, that nothing reads."""
    own = {p.id for p in network.parameters.values() if p.role in ("global", "compartment")}
    homes = {s.compartment for s in network.species.values() if s.id not in edit.removed_species}
    homes |= {network.species[species.like].compartment for species in edit.species}
    constants = {name for name in own - homes if network.is_constant(symbol(name))}
    constants |= {p.id for p in edit.parameters if p.constant}
    # A rule for a constant that nothing ever read is there for people to look at.
    constants -= {name for name in network.rules if name not in network.readers}
    math = [*_math_that_stays(network, edit), *edit.initial_assignments.items()]
    counts = (c for r in edit.reactions for c in (*r.reactants.values(), *r.products.values()))
    read = {*network.watched, *symbols(*edit.formulas, *counts)}
    read.update(symbols(*(s.conversion for s in network.species.values())))
    read.update(name for event in network.events for name in event.assignments)
    # A law that stays may read a constant that used to be its own.
    read.update(new for names in edit.globalised.values() for new in names.values())
    while True:
        needed = (expr for owner, expr in math if owner in read or owner not in constants)
        if read.issuperset(more := symbols(*needed)):
            return constants - read
        read.update(more)


def _without_ids(network: Network, edit: Edit, gone: Collection[str]) -> Edit:
    """Return the edit with a map and records that name none of these."""

    def kept(name: str | None) -> str | None:
        return None if name in gone else name

    counterparts = {n: Counterpart(kept(each.read), kept(each.set)) for n, each in edit.map.items()}
    for name in network.parameters:
        if name in gone:
            counterparts.setdefault(name, Counterpart(None, None))
    return replace(
        edit,
        map=ModelMap(counterparts, tuple(each for each in edit.map.sums if each.id not in gone)),
        records=[replace(record, total=kept(record.total)) for record in edit.records],
    )


def needs_rules(network: Network, edit: Edit) -> bool:
    """Return whether some of the edit's formulas are too long to be written out."""
    return not _without_rules(network, edit).rules.keys() <= edit.rules.keys()


def made_lean(network: Network, edit: Edit) -> Edit:
    """Return the edit that writes the same model with no new rule, and without what is unread."""
    lean = _with_modifiers(network, _without_rules(network, edit))
    lean = lean.with_formulas(in_plain_arithmetic(lean.formulas))
    unread = _unread(network, lean)
    lean.parameters = [p for p in lean.parameters if p.id not in unread]
    lean.removed_parameters = lean.removed_parameters | (unread & network.parameters.keys())
    lean.unassigned = lean.unassigned | unread
    lean.initial_assignments = {
        name: start for name, start in lean.initial_assignments.items() if name not in unread
    }
    before = {p.id for p in edit.parameters} | edit.rules.keys()
    after = {p.id for p in lean.parameters} | lean.rules.keys()
    return _without_ids(network, lean, unread | (before - after))
