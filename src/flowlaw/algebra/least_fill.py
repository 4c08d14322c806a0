"""The order in which to eliminate, so that the fewest new terms are made."""

from __future__ import annotations

import heapq
from collections.abc import Callable, Iterable, Iterator
from typing import Any


class LeastFill:
    """Yields the key with the least `fill`, and among equals the first."""

    def __init__(self, keys: Iterable[Any], fill: Callable[[Any], int]) -> None:
        self._keys, self._fill = list(keys), fill
        self._rank = {key: position for position, key in enumerate(self._keys)}
        self._heap = sorted((fill(key), position) for key, position in self._rank.items())

    def __iter__(self) -> Iterator[Any]:
        while self._heap:
            fill, position = heapq.heappop(self._heap)
            key = self._keys[position]
            if key in self._rank and fill == self._fill(key):
                yield key

    def remove(self, key: Any, neighbours: Iterable[Any]) -> None:
        """Note that `key` was eliminated, which changed the fill of its neighbours."""
        del self._rank[key]
        for neighbour in neighbours:
            heapq.heappush(self._heap, (self._fill(neighbour), self._rank[neighbour]))
