"""A simulated time course."""

from __future__ import annotations

from collections.abc import Mapping
from dataclasses import dataclass
from typing import Any


@dataclass(frozen=True)
class Course:
    """The full model's values at even times from zero. Ids that do not move are left out."""

    times: Any
    values: Mapping[str, Any]
