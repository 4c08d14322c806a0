"""For each limit on input, an enzyme beside a part of any size that the limit bounds."""

from __future__ import annotations

import gzip
from collections.abc import Callable
from typing import NamedTuple

from flowlaw import limits
from tests.inputs import archives
from tests.inputs.archives import listed, math

_COMP = 'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true"'
ENZYME_IN_ANTIMONY = """E + S -> ES; kon*E*S - koff*ES; ES => E + P; kcat*ES
E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10
"""
# The elements around a rule's formula, and the operands that a formula starts with.
_ALREADY = 10


def _apply(operator: str, *operands: str) -> str:
    inner = "".join(each if each.startswith("<") else f"<ci>{each}</ci>" for each in operands)
    return f"<apply><{operator}/>{inner}</apply>"


def _species(name: str, start: float) -> str:
    return (
        f'<species id="{name}" compartment="c" initialConcentration="{start}" '
        'hasOnlySubstanceUnits="false" boundaryCondition="false" constant="false"/>'
    )


def _reaction(name: str, reactants: list[str], products: list[str], law: str) -> str:
    sides = "".join(
        listed(
            side,
            "".join(
                f'<speciesReference species="{n}" stoichiometry="1" constant="true"/>'
                for n in names
            ),
        )
        for side, names in (("Reactants", reactants), ("Products", products))
    )
    return f'<reaction id="{name}" reversible="true">{sides}<kineticLaw>{math(law)}</kineticLaw></reaction>'


def _enzyme(tag: str = "") -> tuple[str, str]:
    """Return its species and its reactions."""
    free, bound, substrate, product = (name + tag for name in ("E", "ES", "S", "P"))
    binding = _apply(
        "minus", _apply("times", "kon", free, substrate), _apply("times", "koff", bound)
    )
    return (
        "".join(map(_species, (free, bound, substrate, product), (0.01, 0, 10, 0))),
        _reaction(f"bind{tag}", [free, substrate], [bound], binding)
        + _reaction(f"turn{tag}", [bound], [free, product], _apply("times", "kcat", bound)),
    )


def _sbml(
    formulas: list[str] = [],  # noqa: B006
    functions: str = "",
    more: tuple[str, str] = ("", ""),
    submodels: tuple[str, str] = ("", ""),
) -> bytes:
    """Return the enzyme, with a rule `p<i>` for each formula, and `more` species and reactions."""
    constants = {"kon": 20, "koff": 30, "kcat": 10}
    parameters = [
        f'<parameter id="{n}" value="{x}" constant="true"/>' for n, x in constants.items()
    ]
    parameters += [f'<parameter id="p{i}" constant="false"/>' for i in range(len(formulas))]
    rules = (
        f'<assignmentRule variable="p{i}">{math(f)}</assignmentRule>'
        for i, f in enumerate(formulas)
    )
    species, reactions = _enzyme()
    body = (
        listed("FunctionDefinitions", functions)
        + listed("Compartments", '<compartment id="c" size="1" constant="true"/>')
        + listed("Species", species + more[0])
        + listed("Parameters", "".join(parameters))
        + listed("Rules", "".join(rules))
        + listed("Reactions", reactions + more[1])
    )
    core = 'xmlns="http://www.sbml.org/sbml/level3/version2/core" level="3" version="2"'
    return (
        f"<sbml {core} {_COMP if submodels[0] else ''}>"
        f'<model id="m">{body}{submodels[0]}</model>{submodels[1]}</sbml>'
    ).encode()


def _many_enzymes(size: int) -> bytes:
    count = size // len("".join(_enzyme("_00000")))
    species, reactions = zip(*(_enzyme(f"_{i:05}") for i in range(count)), strict=True)
    return _sbml(more=("".join(species), "".join(reactions)))


def _with_notes(size: int) -> bytes:
    notes = b'<notes><p xmlns="http://www.w3.org/1999/xhtml">%b</p></notes><listOfC'
    return _sbml().replace(b"<listOfC", notes % (b"word " * (size // 5)))


def _archive(entries: dict[str, bytes]) -> bytes:
    return archives.zipped({"model.xml": _sbml(), **entries})


def _nested(depth: int) -> bytes:
    return _sbml(
        ["<apply><sin/>" * (depth - _ALREADY) + "<ci>S</ci>" + "</apply>" * (depth - _ALREADY)]
    )


def _sum(count: int) -> bytes:
    return _sbml(
        [
            _apply(
                "plus",
                *(_apply("times", f"<cn>{i + 1}</cn>", "S") for i in range(count - _ALREADY)),
            )
        ]
    )


def _doubling_functions(terms: int) -> bytes:
    """Each function calls the one before it twice, and a sum of calls makes up the `terms`."""
    sizes, bodies = [2], ["<apply><sin/><ci>x</ci></apply>"]
    while 2 * sizes[-1] + 3 < terms:
        inner = f"<ci>f{len(bodies) - 1}</ci>"
        bodies.append(f"<apply>{inner}<apply>{inner}<ci>x</ci></apply></apply>")
        sizes.append(2 * sizes[-1] + 3)
    calls, left = [], terms
    for i, size in reversed(list(enumerate(sizes))):
        if size + 2 < left:
            calls.append(f"<apply><ci>f{i}</ci><ci>S</ci></apply>")
            left -= size + 2
    lambdas = (math(f"<lambda><bvar><ci>x</ci></bvar>{body}</lambda>") for body in bodies)
    functions = (
        f'<functionDefinition id="f{i}">{f}</functionDefinition>' for i, f in enumerate(lambdas)
    )
    return _sbml([_apply("plus", *calls)], "".join(functions))


def _chain(length: int) -> bytes:
    return _sbml(["S", *(_apply("plus", f"p{i}", "<cn>1</cn>") for i in range(length - 2))])


def _chain_in_antimony(length: int) -> bytes:
    links = "".join(f"p{i + 1} := p{i} + 1\n" for i in range(length - 2))
    return f"{ENZYME_IN_ANTIMONY}p0 := S\n{links}".encode()


def _submodels(count: int) -> bytes:
    """Each definition holds two of the one before it, and the model as many as make up `count`."""

    def instances(*levels: int) -> str:
        each = (
            f'<comp:submodel comp:id="s{i}" comp:modelRef="d{n}"/>' for i, n in enumerate(levels)
        )
        return f"<comp:listOfSubmodels>{''.join(each)}</comp:listOfSubmodels>" if levels else ""

    own = listed("Parameters", '<parameter id="k" value="1" constant="true"/>')
    definitions = "".join(
        f'<comp:modelDefinition id="d{n}">{own}{instances(*[n - 1] * 2 * bool(n))}</comp:modelDefinition>'
        for n in range(count.bit_length())
    )
    levels, left = [], count - 1
    while left:
        levels.append((left + 1).bit_length() - 2)
        left -= 2 ** (levels[-1] + 1) - 1
    listing = f"<comp:listOfModelDefinitions>{definitions}</comp:listOfModelDefinitions>"
    return _sbml(submodels=(instances(*levels), listing))


def _ring(size: int) -> bytes:
    species = "".join(_species(f"s{i}", 1) for i in range(size))
    steps = (_reaction(f"r{i}", [f"s{i}"], [f"s{(i + 1) % size}"], f"s{i}") for i in range(size))
    return _sbml(more=(species, "".join(steps)))


def _experiment(tasks: str, models: str = archives.model_of()) -> bytes:
    text = archives.sedml(archives.course("s", 10), tasks, [], models)
    return archives.archive(_sbml().decode(), text)


def _runs(count: int) -> bytes:
    target = f"{archives.path_to('S')}/@initialConcentration"
    models = (
        archives.model_of(archives.change(target, 5 + i / count), f"m{i}") for i in range(count)
    )
    return _experiment(
        "".join(archives.task(f"t{i}", model=f"m{i}") for i in range(count)), "".join(models)
    )


def _row(count: int) -> bytes:
    setter = archives.set_value(archives.path_to("kcat", "parameter"))
    row = archives.repeat(archives.uniform(0.1, 0.2, count - 1), setter, resets=False)
    return _experiment(archives.task() + row)


class Sized(NamedTuple):
    limit: int
    # From a size, in the limit's own unit, to a file.
    make: Callable[[int], bytes]


SIZED = {
    "bytes of reactions": Sized(limits.FILE_BYTES, _many_enzymes),
    "bytes of notes, in gzip": Sized(
        limits.FILE_BYTES, lambda size: gzip.compress(_with_notes(size), 1)
    ),
    "bytes in zip": Sized(limits.FILE_BYTES, lambda size: _archive({"data.csv": b"1" * size})),
    "archive entries": Sized(
        limits.ARCHIVE_ENTRIES, lambda count: _archive({f"{i}.csv": b"1" for i in range(count)})
    ),
    "nesting": Sized(limits.XML_DEPTH, _nested),
    "operands": Sized(limits.MATH_DEPTH, _sum),
    "function expansion": Sized(limits.EXPANDED_NODES, _doubling_functions),
    "rule chain": Sized(limits.RULE_DEPTH, _chain),
    "rule chain in Antimony": Sized(limits.RULE_DEPTH, _chain_in_antimony),
    "submodels": Sized(limits.SUBMODEL_INSTANCES, _submodels),
    "states": Sized(limits.STATES, _ring),
    "experiments": Sized(limits.EXPERIMENTS, _runs),
    "runs in a row": Sized(limits.RUNS_IN_A_ROW, _row),
}


def _past(name: str, factor: float) -> Callable[[], bytes]:
    return lambda: SIZED[name].make(int(factor * SIZED[name].limit))


# Input that even `inspect` refuses. The larger factors would crash or hang libSBML.
OVERSIZED: dict[str, Callable[[], bytes]] = {
    "bytes": lambda: _with_notes(limits.FILE_BYTES),
    **{
        name: _past(name, 1.01)
        for name in ("bytes of notes, in gzip", "bytes in zip", "archive entries")
    },
    **{name: _past(name, 1.01) for name in ("rule chain", "rule chain in Antimony", "states")},
    **{name: _past(name, 100) for name in ("nesting", "operands")},
    **{name: _past(name, 1e6) for name in ("function expansion", "submodels")},
}
