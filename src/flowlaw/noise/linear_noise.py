"""How much of the spread comes from a regulator's own switching, by the linear noise approximation.

The covariance obeys dC/dt = J·C + C·Jᵀ + D. A reduction keeps the Schur complement of J on the
totals, and in D only the reactions that change a total. This is blind to small counts, so it is a
screen and never the verdict.
"""

from __future__ import annotations

import math
from collections.abc import Collection, Sequence
from dataclasses import dataclass
from functools import cached_property

import numpy as np

from flowlaw.noise.jumps import Floats
from flowlaw.noise.mean_course import MeanCourse
from flowlaw.noise.parts import Part, taken_apart

# The work grows as the cube of the species.
_MOST_SPECIES = 120
# A step is halved until it is this many binary digits shorter than the fastest relaxation.
_SPARE_HALVINGS = 3
# A total that varies by less than this many molecules is conserved.
_LEAST_SPREAD = 0.05


@dataclass(frozen=True)
class NoiseChange:
    """The largest change in a standard deviation, as a share of its peak. Negative for a loss."""

    share: float = 0.0
    species: str = ""


def _covariances(times: Floats, jacobians: Floats, diffusions: Floats) -> Floats:
    """Return C at each time but the first, with J and D held at each step's end."""
    found = [np.zeros(jacobians.shape[1:])]
    for span, jacobian, diffusion in zip(
        np.diff(times), jacobians[1:], diffusions[1:], strict=True
    ):
        size = np.nan_to_num(np.abs(jacobian).sum(axis=0).max() * span)
        halvings = max(math.ceil(math.log2(size or 1.0)) + _SPARE_HALVINGS, 0)
        small, source = jacobian * (span * 0.5**halvings), diffusion * (span * 0.5**halvings)
        flow = np.eye(len(small)) + small + small @ small / 2
        gained = source + (small @ source + source @ small.T) / 2
        for _ in range(halvings):
            gained, flow = gained + flow @ gained @ flow.T, flow @ flow
        found.append(flow @ found[-1] @ flow.T + gained)
    return np.array(found[1:])


class Screen:
    """Compares the spread of the full model with that of a reduction, along one mean course."""

    def __init__(
        self, course: MeanCourse, t_start: float, compared: Collection[str] | None
    ) -> None:
        self._course, self._compared = course, compared
        self._rows = course.times[1:] >= t_start

    def _diffusions(self, changes: Floats) -> Floats:
        return (changes.T * self._course.rates[:, None, :]) @ changes

    @cached_property
    def _full(self) -> Floats:
        course, changes = self._course, self._course.jumps.changes
        return _covariances(course.times, changes.T @ course.slopes, self._diffusions(changes))

    def change(self, parts: Sequence[Part]) -> NoiseChange:
        """Return what averaging over these parts would do to the spread; nothing if that is unknown."""
        course, species = self._course, self._course.jumps.species
        makeup = {state: each for part in parts for state, each in part.makeup.items()}
        is_complex = np.array([name in makeup for name in species])
        kept = [name for name in species if name not in makeup]
        # Along an oscillation, the phase makes the approximation's spread grow without end.
        if len(species) > _MOST_SPECIES or not kept or course.oscillates:
            return NoiseChange()
        opened = [taken_apart({name: 1}, makeup) for name in species]
        totals = np.array([[each.get(name, 0) for each in opened] for name in kept], float)
        changes = course.jumps.changes @ totals.T
        by_totals = course.slopes[:, :, ~is_complex]
        by_complexes = course.slopes[:, :, is_complex] - by_totals @ totals[:, is_complex]
        steps = {name for part in parts for name in part.regulator.reactions}
        is_step = [name in steps for name in course.jumps.reactions]
        filling = course.jumps.changes[:, is_complex].T * is_step
        with np.errstate(all="ignore"):
            follows = -np.linalg.pinv(filling @ by_complexes) @ (filling @ by_totals)
            jacobians = changes.T @ (by_totals + by_complexes @ follows)
            reduced = _covariances(course.times, jacobians, self._diffusions(changes))
            both = (
                np.einsum("tii->ti", each) for each in (totals @ self._full @ totals.T, reduced)
            )
            before, after = (np.sqrt(np.maximum(each[self._rows], 0)) for each in both)
            gaps = (after - before) / np.maximum(before.max(axis=0), _LEAST_SPREAD)
        if self._compared is not None:
            gaps = gaps * [name in self._compared for name in kept]
        if not np.isfinite(gaps).all():
            return NoiseChange()
        row, column = np.unravel_index(np.abs(gaps).argmax(), gaps.shape)
        return NoiseChange(float(gaps[row, column]), kept[column])
