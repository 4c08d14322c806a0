"""`--set` and `--scan`: other values for a model's ids."""

from __future__ import annotations

from collections.abc import Iterable, Mapping
from typing import Any

import numpy as np
from numpy.typing import NDArray

from flowlaw.api.arguments import finite, pairs
from flowlaw.errors import UsageError
from flowlaw.network.names import known_id
from flowlaw.network.network import Network

_SCAN_POINTS = 51
_MOST_SCAN_POINTS = 1_000_000
# A scan over this ratio or more is spaced evenly on a log scale.
_WIDE_SCAN = 100


def settings_of(
    network: Network, given: Mapping[str, float] | Iterable[str] | None
) -> dict[str, float]:
    return {
        known_id(network, name): finite(name, value)
        for name, value in pairs(given, "ID=VALUE").items()
    }


def _spaced(name: str, text: str) -> NDArray[np.float64]:
    parts = [finite(name, part) for part in text.split(":")]
    if len(parts) not in (2, 3) or parts[0] >= parts[1]:
        raise UsageError(
            f"a scan is ID=LOW:HIGH or ID=LOW:HIGH:POINTS, with LOW below HIGH, not {name}={text}"
        )
    low, high, count = (*parts, _SCAN_POINTS)[:3]
    if not 2 <= count <= _MOST_SCAN_POINTS:
        raise UsageError(f"a scan has from 2 to {_MOST_SCAN_POINTS:,} points, not {count:g}")
    is_wide = low > 0 and high >= _WIDE_SCAN * low
    return (np.geomspace if is_wide else np.linspace)(low, high, int(count))


def _finite_values(name: str, values: Any) -> NDArray[np.float64]:
    given = np.ravel(values)
    if given.dtype.kind in "iuf" and np.isfinite(given).all():
        return given.astype(float)
    return np.array([finite(name, value) for value in given])


def scan_of(network: Network, given: str | Mapping[str, Any]) -> tuple[str, NDArray[np.float64]]:
    """Return the id and its values, from "ID=LOW:HIGH" or from `{id: values}`."""
    scans = pairs(given, "ID=LOW:HIGH")
    if len(scans) != 1:
        raise UsageError("a scan is over one id")
    ((name, values),) = scans.items()
    points = _spaced(name, values) if isinstance(values, str) else _finite_values(name, values)
    if not points.size:
        raise UsageError(f"the scan of {name} has no values")
    return known_id(network, name), points
