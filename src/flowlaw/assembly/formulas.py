"""The formulas that a draft must write: those that are read, with their shared parts named."""

from __future__ import annotations

from collections import Counter
from collections.abc import Iterable

from flowlaw.algebra import (
    Expr,
    call,
    name_shared,
    substitute,
    summands,
    symbol,
    symbols,
    walk,
    written_size,
)
from flowlaw.algebra.definitions import definitions_behind, expand
from flowlaw.algebra.traversal import rewritten
from flowlaw.assembly.combine import Draft
from flowlaw.assembly.named_constants import step_constants_read
from flowlaw.edits.floors import GUARD
from flowlaw.edits.ids import provisional
from flowlaw.rate_laws.net_reactions import NetReaction

# A small law reads best written out. In a large one, each repeat is compiled many times over.
_REPEATS_IN_SMALL_LAWS, _REPEATS_IN_LARGE_LAWS = 60, 12
# Behind a sink of the minimal form stand the laws of all regulators, so a name costs more there.
_REPEATS_WITH_SINKS = 30
_NODES_OF_A_SMALL_LAW = 150


def _is_read_by_what_stays(draft: Draft, name: str) -> bool:
    return any(
        kind != "the initial assignment to" and not (kind == "reaction" and owner in draft.removed)
        for kind, owner in draft.network.readers.get(name, ())
    )


def _state_rules(draft: Draft) -> dict[str, Expr]:
    """Return the states' rules, safe from a ligand that a solver has left just below zero.

    Once both substrates of a ping-pong enzyme are used up, its states are a quotient of two
    rounding errors. If those differ in sign, it can be any number.
    """
    rules = dict(draft.state_rules)
    for law in (choice.law for choice in draft.choices if not draft.style.drop_states):
        if any(term.op == "iszero" for term in summands(law.denominator)):
            sizes = {name: call("abs", symbol(name)) for name in law.regulator.inputs}
            rules |= {state: substitute(rules[state], sizes) for state in law.regulator.eliminated}
            draft.wishes[substitute(law.denominator, sizes)] = f"{law.regulator.id}_weights"
    return rules


def _rules(draft: Draft, reactions: list[NetReaction]) -> dict[str, Expr]:
    """A removed reaction that math names lives on as a parameter. Unread states may go."""
    network = draft.network
    needed = {**draft.total_rules, **draft.ligand_rules}
    optional = {r: network.definitions[r] for r in network.definitions if r in draft.removed}
    for choice in (choice for choice in draft.choices if choice.law.replacements):
        for name in optional.keys() & draft.replaced[choice]:
            rate = expand(
                optional[name], network.rules, lambda rule: network.is_constant(symbol(rule))
            )
            optional[name] = substitute(rate, choice.law.replacements)
    optional |= draft.constants
    (optional if draft.style.drop_states else needed).update(_state_rules(draft))
    pending = [name for name in optional if _is_read_by_what_stays(draft, name)]
    pending += symbols(*needed.values(), *(reaction.rate for reaction in reactions))
    if not draft.style.lean:
        # Programs read these by their ids, also where the law is now written in others.
        pending += [name for choice in draft.choices for name in step_constants_read(choice.law)]
    kept = definitions_behind(pending, optional)
    return {name: rule for name, rule in optional.items() if name in kept} | needed


def _longest(formulas: Iterable[Expr]) -> int:
    """The size of the longest of them, were they written as a small law is."""
    shared, roots = name_shared(formulas, lambda node: f"part {id(node)}", _REPEATS_IN_SMALL_LAWS)
    return max(map(written_size, [*shared.values(), *roots]), default=0)


def _guarded(formulas: Iterable[Expr]) -> list[Expr]:
    """A sum that may be zero gets a tiny term, which any simulator takes, for its test of zero."""
    formulas = list(formulas)
    if all(node.op != "iszero" for node in walk(formulas)):
        return formulas
    return rewritten(formulas, lambda node: GUARD if node.op == "iszero" else node)


def written_formulas(draft: Draft, reactions: list[NetReaction]) -> dict[str, Expr]:
    """Return every new formula by the id that it defines, each small enough to write as a tree."""
    count = Counter[str]()

    def new_name(node: Expr) -> str:
        wish = wishes.get(node, "term")
        count[wish] += 1
        return provisional(
            f"term_{count[wish]}" if wish == "term" else wish, f"shared {count[wish]}"
        )

    formulas = {**_rules(draft, reactions), **{r.id: r.rate for r in reactions}}
    formulas = dict(zip(formulas, _guarded(formulas.values()), strict=True))
    wishes = dict(zip(_guarded(draft.wishes), draft.wishes.values(), strict=True))
    constants = {name: rule for name, rule in formulas.items() if name in draft.constants}
    moving = {name: formula for name, formula in formulas.items() if name not in constants}
    is_small = sum(1 for _ in walk(formulas.values())) <= _NODES_OF_A_SMALL_LAW * len(draft.choices)
    if is_small and _longest(moving.values()) <= _NODES_OF_A_SMALL_LAW:
        repeats = _REPEATS_IN_SMALL_LAWS
    elif any(group.is_sink for group in draft.groups):
        repeats = _REPEATS_WITH_SINKS
    else:
        repeats = _REPEATS_IN_LARGE_LAWS
    # A constant's definition is written whole, as people read it.
    shared, roots = name_shared(moving.values(), new_name, repeats)
    return constants | shared | dict(zip(moving, roots, strict=True))
