"""The Wegscheider shortcut: where η = 1, the loop's edge can be dropped."""

from __future__ import annotations

from collections.abc import Callable
from typing import Any

from flowlaw.markov.diagram import Diagram
from flowlaw.markov.tree import Tree, loop_products


def blocks(diagram: Diagram, tree: Tree) -> list[list[int]]:
    """The chords, in groups whose loops are joined through shared edges."""
    leader: dict[int, int] = {}

    def find(index: int) -> int:
        while leader.setdefault(index, index) != index:
            leader[index] = leader[leader[index]]
            index = leader[index]
        return index

    for chord in tree.chords:
        for _, index in tree.loop(diagram, chord):
            leader[find(index)] = find(chord)
    groups: dict[int, list[int]] = {}
    for chord in tree.chords:
        groups.setdefault(find(chord), []).append(chord)
    return list(groups.values())


def balanced_chords(
    diagram: Diagram, tree: Tree, is_equal: Callable[[Any, Any], bool]
) -> list[int]:
    """The chords that carry no flow.

    η = 1 on one loop is not enough: a driven loop that shares an edge with it pushes flow
    through it too (θ couples them). So every loop of the block must be balanced.
    """
    return [
        chord
        for block in blocks(diagram, tree)
        if all(is_equal(*loop_products(diagram, tree.loop(diagram, c))) for c in block)
        for chord in block
    ]
