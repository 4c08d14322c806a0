import math
import random

import libsbml
import pytest
import sympy as sp

from flowlaw.algebra import (
    call,
    evaluate,
    name_shared,
    number,
    partial_derivatives,
    substitute,
    symbol,
    to_latex,
    to_text,
)
from flowlaw.algebra.polynomial import multiplied_out
from flowlaw.sbml.math_writing import to_math

VALUES = {"a": 1.25, "b": 0.75, "c": 2.5}


def random_pair(rng, depth):
    """The same positive or signed formula on our graph and in SymPy."""
    if not depth:
        leaf = rng.choice([*VALUES, 2, 3])
        return (
            (symbol(leaf), sp.Symbol(leaf)) if leaf in VALUES else (number(leaf), sp.Integer(leaf))
        )
    (x, u), (y, v) = random_pair(rng, depth - 1), random_pair(rng, rng.randrange(depth))
    return rng.choice(
        [
            (x + y, u + v),
            (x - y, u - v),
            (x * y, u * v),
            (x / (1 + y**2), u / (1 + v**2)),
            (-(x**2), -(u**2)),
            (call("exp", x / (1 + x**2)), sp.exp(u / (1 + u**2))),
            ((1 + x**2) ** (y / (1 + y**2)), (1 + u**2) ** (v / (1 + v**2))),
        ]
    )


@pytest.fixture(params=range(30))
def pair(request):
    return random_pair(random.Random(request.param), 4)


def close(ours, theirs):
    return math.isclose(ours, float(theirs.subs(VALUES)), rel_tol=1e-10, abs_tol=1e-10)


def test_values_and_derivatives_equal_sympys(pair):
    ours, theirs = pair
    assert close(evaluate(ours, VALUES), theirs)
    assert close(evaluate(multiplied_out(ours), VALUES), theirs)
    assert close(evaluate(partial_derivatives([ours], symbol("a"))[0], VALUES), theirs.diff("a"))


def test_text_and_mathml_keep_the_meaning(pair):
    ours, theirs = pair
    assert close(float(sp.sympify(to_text(ours)).subs(VALUES)), theirs)
    assert close(float(sp.sympify(libsbml.formulaToL3String(to_math(ours))).subs(VALUES)), theirs)


def test_naming_shared_parts_keeps_the_value(pair):
    ours, theirs = pair
    names = iter(f"x{i}" for i in range(999))
    definitions, (root,) = name_shared([ours * (ours + 1)], lambda _: next(names))
    values = dict(VALUES)
    for name, definition in definitions.items():
        values[name] = evaluate(definition, values)
    assert close(evaluate(root, values), theirs * (theirs + 1))


def test_substitution_is_simultaneous():
    a, b = symbol("a"), symbol("b")
    assert substitute(a - 2 * b, {"a": b, "b": a}) is b - 2 * a


def test_latex_keeps_similar_ids_apart():
    assert to_latex(symbol("k_1") / symbol("k1")) == r"\frac{\mathrm{k\_1}}{\mathrm{k1}}"
