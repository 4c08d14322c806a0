"""Long sums and products in groups, since libRoadRunner's memory grows as the square of their length."""

from __future__ import annotations

from dataclasses import dataclass, field
from xml.parsers import expat

# A sum of this many operands costs libRoadRunner about half a megabyte.
_GROUP = 32
# Those of more than twice that are grouped. Shorter ones keep their order of rounding.
_LONG = 2 * _GROUP
_ASSOCIATIVE = ("plus", "times", "and", "or", "xor")


@dataclass
class _Element:
    tag: str
    # The tag of its first child, and the position at which each child starts.
    operator: str = ""
    starts: list[int] = field(default_factory=list)


def with_grouped_sums(sbml: str) -> str:
    """Return the same model, with the operands of each long sum or product in nested groups.

    >>> text = "<apply><plus/>" + "<cn>1</cn>" * 96 + "</apply>"
    >>> with_grouped_sums(text).count("<plus/>")
    4
    """
    data, parser = sbml.encode(), expat.ParserCreate("utf-8")
    stack, insertions = [_Element("")], list[tuple[int, str]]()

    def start(tag: str, _: object) -> None:
        stack[-1].operator = stack[-1].operator or tag
        stack[-1].starts.append(parser.CurrentByteIndex)
        stack.append(_Element(tag))

    def end(_: str) -> None:
        element = stack.pop()
        operands = element.starts[1:]
        if len(operands) > _LONG and element.operator.rpartition(":")[2] in _ASSOCIATIVE:
            opening, closing = f"<{element.tag}><{element.operator}/>", f"</{element.tag}>"
            # The last group takes what is left over, so that none has a single operand.
            first, *others = operands[: len(operands) - _GROUP + 1 : _GROUP]
            insertions.append((first, opening))
            insertions.extend((position, closing + opening) for position in others)
            insertions.append((parser.CurrentByteIndex, closing))

    parser.StartElementHandler, parser.EndElementHandler = start, end
    parser.Parse(data, True)
    pieces, done = [], 0
    for position, text in sorted(insertions):
        pieces += [data[done:position], text.encode()]
        done = position
    return b"".join([*pieces, data[done:]]).decode() if insertions else sbml
