"""A regulator's dose–response and noise, as tables."""

from __future__ import annotations

import math
from collections.abc import Iterable, Mapping

from flowlaw.report.blocks import Block, Table
from flowlaw.response.curves import Response
from flowlaw.response.noise import Noise

MEANING_OF_NOISE = (
    "A Fano factor is the variance of a number of molecules over its mean, and 1 for a Poisson "
    "process. These are exact while the ligands stay at their values. The std of γ is not that "
    "noise: it says how far the rate differs between the states, however fast they switch."
)


def _figure(value: float | None) -> str:
    return "" if value is None or math.isnan(value) else f"{value:.5g}"


def _shape(response: Response) -> str:
    if response.shape != "not monotonic":
        return response.shape
    return f"not monotonic, between {response.least:.5g} and {response.greatest:.5g}"


def response_table(
    title: str, first: str, groups: Iterable[tuple[str, Mapping[str, Response]]]
) -> Table:
    """Return a row for each curve of each group. `first` heads the column of the groups' names."""
    rows = [
        [group, name, *map(_figure, (r.low, r.high, r.fold, r.ec50, r.hill)), _shape(r)]
        for group, responses in groups
        for name, r in responses.items()
    ]
    return Table(title, [first, "of", "low", "high", "fold", "EC50", "Hill", "shape"], rows)


def noise_blocks(noise: Noise) -> list[Block]:
    """Return the Fano factors, the bursts and the products, and the notes on them."""
    counts = [
        [name, _figure(fano), *map(_figure, noise.bursts.get(name, (None, None)))]
        for name, fano in noise.fanos.items()
        if not math.isnan(fano)
    ]
    products = [[name, *map(_figure, figures)] for name, figures in noise.products.items()]
    return [
        Table(
            "Noise of the count from one molecule, over a long time",
            ["net reaction", "Fano factor", "burst size", "burst frequency"],
            counts,
        ),
        Table("Products at rest", ["species", "mean amount", "Fano factor"], products),
        "\n".join(noise.notes),
    ]
