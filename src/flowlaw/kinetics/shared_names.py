"""One name for each kinetic constant of a regulator, across all of its net reactions."""

from __future__ import annotations

from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass
from functools import lru_cache

from flowlaw.algebra import ONE, Expr, factors, product, symbol
from flowlaw.algebra.polynomial import NoPolynomial, in_lowest_terms
from flowlaw.edits.ids import provisional
from flowlaw.kinetics.kinetic_form import KineticConstant, KineticForm

# What is measured most directly, or fixed by thermodynamics, comes first.
_ORDER = ["kcat_forward", "basal_rate", "Keq", "Km", "Kd", "kcat_reverse", "Ki"]


def precedence(constant: KineticConstant) -> int:
    return _ORDER.index(constant.kind) if constant.kind in _ORDER else len(_ORDER)


@lru_cache(maxsize=1024)
def _in_one_spelling(base: Expr) -> Expr:
    try:
        return in_lowest_terms(base) if base.op == "add" else base
    except NoPolynomial:
        return base


def value_key(definition: Expr) -> object:
    """Return something that is the same for all ways to write one rational function."""
    scale, pairs = factors(definition)
    scale, pairs = factors(scale * product((_in_one_spelling(base), n) for base, n in pairs))
    return scale, frozenset(pairs)


@dataclass(frozen=True)
class SharedNames:
    # For each form, what stands for each of its constants.
    renamings: list[dict[str, Expr]]
    # The constants that needed a new name, by that name, which is provisional.
    new: dict[str, KineticConstant]


def shared_names(
    forms: Sequence[KineticForm], existing: Mapping[object, str], scope: str
) -> SharedNames:
    """Return the names. `existing` has the ids that some values have already, by `value_key`.

    One substrate's Km is its Ki in the law of another, and is named once. A constant that is one
    of the model's keeps that id. Two that would be called alike say whose reaction they are of.
    """
    listed = [(c, form, i) for i, form in enumerate(forms) for c in form.constants]
    listed.sort(key=lambda entry: precedence(entry[0]))
    keys = [(value_key(c.core), c.ligands or c.kind) for c, _, _ in listed]
    firsts = dict(reversed(list(zip(keys, listed, strict=True))))
    uses = Counter(constant.name for constant, _, _ in firsts.values())
    names = SharedNames([{} for _ in forms], {})
    for key, (constant, _, position) in zip(keys, listed, strict=True):
        first, form, number = firsts[key]
        volumes = constant.expression / constant.core
        if constant.core.op == "sym":
            name = constant.core.value
        elif key[0] in existing:
            name = existing[key[0]]
        elif (whole := value_key(constant.expression)) in existing:
            name, volumes = existing[whole], ONE
        else:
            words = [form.regulator, first.name, *(form.subject if uses[first.name] > 1 else ())]
            name = provisional("_".join(words), f"{scope} named {number}")
            names.new[name] = first
        names.renamings[position][constant.name] = volumes * symbol(name)
    return names
