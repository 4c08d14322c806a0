"""The master equation dp/dt = Q·p, in floating point."""

from __future__ import annotations

import math
from collections.abc import Mapping
from typing import Any

import numpy as np

from flowlaw.errors import DiagramError
from flowlaw.markov.arithmetic import arithmetic_of
from flowlaw.markov.connectivity import anchor
from flowlaw.markov.diagram import Diagram, State


def _generator(diagram: Diagram) -> Any:
    arithmetic_of(diagram)
    try:
        return np.moveaxis(diagram.transition_matrix().astype(float), (0, 1), (-2, -1))
    except TypeError as error:
        raise DiagramError("the master equation needs rates that are numbers") from error


def time_course(diagram: Diagram, times: Any, start: Any = None) -> dict[State, Any]:
    """p(t) = exp(Q·t)·p(0). `start` is a state or `{state: probability}`; the root by default.

    >>> course = time_course(Diagram({("a", "b"): 1.0}), [0, math.log(2)])
    >>> course["b"].round(12).tolist()
    [0.0, 0.5]
    """
    from scipy.linalg import expm

    matrix = _generator(diagram)
    given = (
        start if isinstance(start, Mapping) else {diagram.states[0] if start is None else start: 1}
    )
    diagram.require_states(given)
    initial = np.array([given.get(state, 0) for state in diagram.states], float)
    moments = np.asarray(times, float)
    if not (np.isfinite(moments) & (moments >= 0)).all():
        raise DiagramError("times must be finite and not negative")
    course = np.array([expm(matrix * time) @ initial for time in moments.reshape(-1)])
    course = course.reshape(*moments.shape, *matrix.shape[:-1])
    return {state: course[..., i] for i, state in enumerate(diagram.states)}


def relaxation_time(diagram: Diagram) -> Any:
    """1 / |Re λ| of the slowest mode: the time in which the distribution forgets its start."""
    matrix = _generator(diagram)
    anchor(diagram.rates())
    if len(diagram.states) == 1:
        return 0.0
    slowest = np.sort(np.abs(np.linalg.eigvals(matrix).real), axis=-1)[..., 1]
    with np.errstate(divide="ignore"):
        return 1 / slowest if slowest.ndim else 1 / float(slowest) if slowest else math.inf
