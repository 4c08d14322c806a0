"""Editing annotations in SBML text. libSBML writes RDF anew from what it understands, and loses the rest."""

from __future__ import annotations

from dataclasses import dataclass, field
from html import escape
from xml.parsers import expat

from flowlaw.sbml.annotation import NAMESPACE

_RDF = "http://www.w3.org/1999/02/22-rdf-syntax-ns#"


@dataclass
class _Node:
    tag: str
    # The namespaces in force, and those that it declares itself.
    namespaces: dict[str, str]
    declared: set[str]
    start: int
    # Where its start tag ends, where its end tag begins, and where that ends.
    opened: int = 0
    closing: int = 0
    end: int = 0
    children: list[_Node] = field(default_factory=list)

    @property
    def name(self) -> str:
        return self.tag.rpartition(":")[2]

    @property
    def namespace(self) -> str:
        prefix = self.tag.rpartition(":")[0]
        return self.namespaces.get(f"xmlns:{prefix}" if prefix else "xmlns", "")

    def child(self, name: str, namespace: str | None = None) -> _Node | None:
        return next(
            (c for c in self.children if c.name == name and namespace in (None, c.namespace)), None
        )


def _annotatable(data: bytes) -> dict[str, _Node]:
    """The elements with a metaid, by it, and the model under ""."""
    parser, found = expat.ParserCreate("utf-8"), dict[str, _Node]()
    stack = [_Node("", {}, set(), 0)]
    # The node whose start tag, or whose whole, ends where the parser's next event begins.
    pending: list[tuple[_Node, str]] = []

    def mark(*_: object) -> None:
        while pending:
            setattr(*pending.pop(), parser.CurrentByteIndex)

    def start(tag: str, attributes: dict[str, str]) -> None:
        mark()
        own = {key: value for key, value in attributes.items() if key.startswith("xmlns")}
        inherited = stack[-1].namespaces
        node = _Node(tag, inherited | own if own else inherited, set(own), parser.CurrentByteIndex)
        stack[-1].children.append(node)
        stack.append(node)
        pending.append((node, "opened"))
        if node.name == "model" and len(stack) == 3:
            found[""] = node
        elif attributes.get("metaid"):
            found.setdefault(attributes["metaid"], node)

    def end(_: str) -> None:
        mark()
        stack[-1].closing = parser.CurrentByteIndex
        pending.append((stack.pop(), "end"))

    parser.StartElementHandler, parser.EndElementHandler, parser.DefaultHandler = start, end, mark
    parser.Parse(data, True)
    return found


def _whole(data: bytes, node: _Node) -> bytes:
    """The element's text, declaring the prefixes that it had from its ancestors."""
    text, name_end = data[node.start : node.end], 1 + len(node.tag.encode())
    inherited = (
        f' {key}="{escape(value)}"'
        for key, value in node.namespaces.items()
        if key not in node.declared and key != "xmlns" and key[6:].encode() + b":" in text
    )
    return text[:name_end] + "".join(inherited).encode() + text[name_end:]


def _put_inside(node: _Node, content: bytes, position: int) -> tuple[int, int, bytes]:
    if node.opened == node.end:
        return node.end - 2, node.end, b">" + content + f"</{node.tag}>".encode()
    return position, position, content


def _put_in_annotation(owner: _Node, content: bytes) -> tuple[int, int, bytes]:
    annotation, notes = owner.child("annotation"), owner.child("notes")
    if annotation is not None:
        return _put_inside(annotation, b"  " + content + b"\n    ", annotation.closing)
    tag = owner.tag.removesuffix("model") + "annotation" if owner.name == "model" else "annotation"
    wrapped = f"\n    <{tag}>\n      ".encode() + content + f"\n    </{tag}>".encode()
    return _put_inside(owner, wrapped, notes.end if notes else owner.opened)


def _within_annotation(owner: _Node | None, name: str, namespace: str) -> _Node | None:
    annotation = owner.child("annotation") if owner else None
    return annotation.child(name, namespace) if annotation else None


def reduction_annotation(sbml: str) -> str:
    """Return flowlaw's annotation as it stands in the text, or ""."""
    data = sbml.encode()
    node = (
        _within_annotation(_annotatable(data).get(""), "reduction", NAMESPACE)
        if NAMESPACE in sbml
        else None
    )
    return _whole(data, node).decode() if node else ""


def with_annotations(sbml: str, original: str, reduction: str = "") -> str:
    """Return the text with each element's RDF as in the `original`, and with flowlaw's own annotation."""
    data, given = sbml.encode(), original.encode()
    sources = _annotatable(given) if _RDF in original else {}
    changes = []
    for key, owner in _annotatable(data).items():
        rdf = _within_annotation(sources.get(key), "RDF", _RDF)
        wanted = [(_whole(given, rdf), "RDF", _RDF)] if rdf else []
        wanted += [(reduction.encode(), "reduction", NAMESPACE)] if reduction and not key else []
        added = []
        for content, name, namespace in wanted:
            if present := _within_annotation(owner, name, namespace):
                changes.append((present.start, present.end, content))
            else:
                added.append(content)
        if added:
            changes.append(_put_in_annotation(owner, b"\n      ".join(added)))
    pieces, position = [], 0
    for start, end, content in sorted(changes):
        pieces += [data[position:start], content]
        position = end
    return b"".join([*pieces, data[position:]]).decode()
