"""Expected values that owe nothing to flowlaw. The benchmarks use them too."""

from tests.oracles.measure import error, errors
from tests.oracles.runs import (
    derivative_gap,
    load,
    sbml_errors,
    species_ids,
    switch_times,
    through,
    time_course,
    variables,
)

__all__ = [
    "derivative_gap",
    "error",
    "errors",
    "load",
    "sbml_errors",
    "species_ids",
    "switch_times",
    "through",
    "time_course",
    "variables",
]
