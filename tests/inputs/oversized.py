"""A model just past each of the limits on input."""

from __future__ import annotations

import gzip
import io
import zipfile
from collections.abc import Callable

from flowlaw import limits

_COMP = 'xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true"'


def _sbml(body: str, after: str = "", attributes: str = "") -> bytes:
    core = 'xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"'
    return f'<sbml {core} {attributes}><model id="m">{body}</model>{after}</sbml>'.encode()


def _math(content: str) -> str:
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{content}</math>'


def _with_rules(formulas: list[str], before: str = "") -> bytes:
    parameters = "".join(f'<parameter id="p{i}" constant="false"/>' for i in range(len(formulas)))
    rules = "".join(
        f'<assignmentRule variable="p{i}">{_math(f)}</assignmentRule>'
        for i, f in enumerate(formulas)
    )
    return _sbml(
        f"{before}<listOfParameters>{parameters}</listOfParameters><listOfRules>{rules}</listOfRules>"
    )


def _doubling_functions() -> bytes:
    def body(i: int) -> str:
        inner = f"<apply><ci>f{i - 1}</ci><apply><ci>f{i - 1}</ci><ci>x</ci></apply></apply>"
        return inner if i else "<apply><sin/><ci>x</ci></apply>"

    lambdas = (_math(f"<lambda><bvar><ci>x</ci></bvar>{body(i)}</lambda>") for i in range(40))
    functions = "".join(
        f'<functionDefinition id="f{i}">{math}</functionDefinition>'
        for i, math in enumerate(lambdas)
    )
    return _with_rules(
        ["<apply><ci>f39</ci><cn>1</cn></apply>"],
        f"<listOfFunctionDefinitions>{functions}</listOfFunctionDefinitions>",
    )


def _doubling_submodels() -> bytes:
    def submodels(i: int) -> str:
        pair = "".join(f'<comp:submodel comp:id="{name}" comp:modelRef="d{i}"/>' for name in "ab")
        return f"<comp:listOfSubmodels>{pair}</comp:listOfSubmodels>" if i < 30 else ""

    definitions = "".join(
        f'<comp:modelDefinition id="d{i}">{submodels(i + 1)}</comp:modelDefinition>'
        for i in range(30)
    )
    return _sbml(
        submodels(0),
        f"<comp:listOfModelDefinitions>{definitions}</comp:listOfModelDefinitions>",
        _COMP,
    )


def _zip(sizes: list[int]) -> bytes:
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as file:
        for number, size in enumerate(sizes):
            file.writestr(f"{number}.xml", b" " * size)
    return buffer.getvalue()


def _ring(size: int) -> bytes:
    def reaction(i: int) -> str:
        ends = (("Reactants", i), ("Products", (i + 1) % size))
        sides = "".join(
            f'<listOf{side}><speciesReference species="s{n}"/></listOf{side}>' for side, n in ends
        )
        return f'<reaction id="r{i}">{sides}<kineticLaw>{_math(f"<ci>s{i}</ci>")}</kineticLaw></reaction>'

    species = "".join(
        f'<species id="s{i}" compartment="c" initialAmount="1"/>' for i in range(size)
    )
    return (
        _sbml(
            '<listOfCompartments><compartment id="c" size="1"/></listOfCompartments>'
            f"<listOfSpecies>{species}</listOfSpecies>"
            f"<listOfReactions>{''.join(map(reaction, range(size)))}</listOfReactions>"
        )
        .replace(b"level3/version1/core", b"level2/version4")
        .replace(b'level="3" version="1"', b'level="2" version="4"')
    )


OVERSIZED: dict[str, Callable[[], bytes]] = {
    "bytes": lambda: b" " * (limits.FILE_BYTES + 1),
    "bytes in gzip": lambda: gzip.compress(b" " * (limits.FILE_BYTES + 1), 1),
    "bytes in zip": lambda: _zip([limits.FILE_BYTES + 1]),
    "archive entries": lambda: _zip([0] * (limits.ARCHIVE_ENTRIES + 1)),
    "nesting": lambda: _with_rules(
        ["<apply><minus/>" * 50_000 + "<cn>1</cn>" + "</apply>" * 50_000]
    ),
    "operands": lambda: _with_rules(["<apply><plus/>" + "<cn>1</cn>" * 100_000 + "</apply>"]),
    "function expansion": _doubling_functions,
    "rule chain": lambda: _with_rules(
        ["<cn>1</cn>", *(f"<ci>p{i}</ci>" for i in range(limits.RULE_DEPTH + 1))]
    ),
    "submodels": _doubling_submodels,
    "states": lambda: _ring(limits.STATES + 1),
}
