"""The range, threshold and steepness of a dose–response, found from the function itself."""

from __future__ import annotations

import math
from collections.abc import Callable, Mapping
from dataclasses import dataclass
from typing import Literal

import numpy as np
from numpy.typing import NDArray

from flowlaw.serialization import Plain

Values = NDArray[np.float64]
# From doses to each curve's values at them.
Curves = Callable[[Values], Mapping[str, Values]]
Shape = Literal["rising", "falling", "flat", "not monotonic"]

# Laws are ratios of polynomials of low degree, which cannot turn twice between such close doses.
_POINTS_IN_A_DECADE = 24
_EVEN_POINTS = 201
# A scan from zero is searched on a log scale down to this share of its highest dose.
_LEAST_SHARE = 1e-15
# Each round narrows a bracket this many times.
_POINTS_IN_A_BRACKET = 64
# Interpolation within so narrow a bracket is right to about its square.
_NARROW = 1e-4
_MOST_ROUNDS = 12
# A change below this share of a curve's size is rounding.
_ROUNDING = 1e-9
_SHARES = (0.1, 0.5, 0.9)


@dataclass(frozen=True)
class Response(Plain):
    """One dose–response, between the two ends of a scan.

    Attributes
    ----------
    low, high : float
        The value at the lowest and at the highest dose.
    fold : float
        `high`/`low`, which is below 1 for a falling curve.
    ec50 : float or None
        The dose at which the value is half-way between them. None unless the curve rises or falls.
    hill : float or None
        ln 81 / ln(EC90/EC10), negative for a falling curve. It also needs positive doses.
    shape : {"rising", "falling", "flat", "not monotonic"}
        How the value moves with the dose.
    least, greatest : float
        The range of the value over all doses.

    Examples
    --------
    >>> found = responses(lambda x: {"v": x / (2 + x)}, 0, 1e9)["v"]
    >>> round(found.ec50, 6), round(found.hill, 6), found.shape
    (2.0, 1.0, 'rising')
    """

    low: float
    high: float
    fold: float
    ec50: float | None
    hill: float | None
    shape: Shape
    least: float
    greatest: float


def _search_doses(low: float, high: float) -> Values:
    """Return doses that are close together on both a linear and a log scale."""
    doses = [np.linspace(low, high, _EVEN_POINTS)]
    if high > 0:
        first = low if low > 0 else high * _LEAST_SHARE
        decades = math.log10(high) - math.log10(first)
        doses.append(np.geomspace(first, high, math.ceil(decades * _POINTS_IN_A_DECADE) + 1))
    return np.unique(np.concatenate(doses))


def _shape(values: Values) -> Shape:
    if not np.isfinite(values).all():
        return "not monotonic"
    rounding = _ROUNDING * np.abs(values).max()
    rise = (values - np.minimum.accumulate(values)).max()
    fall = (np.maximum.accumulate(values) - values).max()
    if rise > rounding:
        return "not monotonic" if fall > rounding else "rising"
    return "falling" if fall > rounding else "flat"


@dataclass
class _Search:
    """The doses about a point of one curve: where it meets `level`, or else its extreme."""

    curve: str
    # 1 for a rising curve or a maximum, and −1 for a falling one or a minimum.
    sign: int
    level: float | None
    doses: Values
    values: Values

    def narrow(self) -> None:
        """Keep only the doses next to the point."""
        if self.level is None:
            best = int(np.argmax(self.sign * self.values))
            is_inside = 0 < best < len(self.doses) - 1
            kept = slice(best - 1, best + 2) if is_inside else slice(best, best + 1)
        else:
            past = max(int(np.argmax(self.sign * (self.values - self.level) >= 0)), 1)
            kept = slice(past - 1, past + 1)
        self.doses, self.values = self.doses[kept], self.values[kept]

    @property
    def is_done(self) -> bool:
        return bool(np.ptp(self.doses) <= _NARROW * np.abs(self.doses).max())

    @property
    def result(self) -> float:
        """The extreme value, or the dose at the level."""
        if self.level is None:
            return float(self.sign * np.max(self.sign * self.values))
        return float(np.interp(self.sign * self.level, self.sign * self.values, self.doses))


def _refine(curves: Curves, searches: list[_Search]) -> None:
    """Narrow all searches together, with one call of `curves` a round."""
    for search in searches:
        search.narrow()
    for _ in range(_MOST_ROUNDS):
        pending = [search for search in searches if not search.is_done]
        if not pending:
            return
        doses = np.array(
            [np.linspace(s.doses[0], s.doses[-1], _POINTS_IN_A_BRACKET + 1) for s in pending]
        )
        # Curves that are in proportion have the same brackets.
        distinct, position = np.unique(doses.ravel(), return_inverse=True)
        found = curves(distinct)
        for search, row, places in zip(pending, doses, position.reshape(doses.shape), strict=True):
            search.doses, search.values = row, found[search.curve][places]
            search.narrow()


def _searches(name: str, shape: Shape, doses: Values, values: Values) -> list[_Search]:
    if shape == "flat":
        return []
    if shape == "not monotonic":
        return [_Search(name, sign, None, doses, values) for sign in (-1, 1)]
    sign = 1 if shape == "rising" else -1
    levels = [values[0] + share * (values[-1] - values[0]) for share in _SHARES]
    return [_Search(name, sign, level, doses, values) for level in levels]


def _response(shape: Shape, values: Values, searches: list[_Search]) -> Response:
    low, high = float(values[0]), float(values[-1])
    least, greatest = min(low, high), max(low, high)
    ec50 = hill = None
    if shape == "not monotonic":
        least, greatest = (search.result for search in searches)
    elif shape != "flat":
        ec10, ec50, ec90 = (search.result for search in searches)
        if 0 < ec10 < ec90:
            hill = searches[0].sign * math.log(81) / math.log(ec90 / ec10)
    with np.errstate(all="ignore"):
        fold = float(values[-1] / values[0])
    return Response(low, high, fold, ec50, hill, shape, least, greatest)


def responses(curves: Curves, low: float, high: float) -> dict[str, Response]:
    """Return the response of each curve between two doses."""
    doses = _search_doses(low, high)
    found = curves(doses)
    shapes = {name: _shape(values) for name, values in found.items()}
    searches = {name: _searches(name, shapes[name], doses, found[name]) for name in found}
    _refine(curves, [search for own in searches.values() for search in own])
    return {name: _response(shapes[name], found[name], searches[name]) for name in found}
