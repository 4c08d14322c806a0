"""The corpus models whose regulators are written as rate rules: `python -m benchmarks.rate_rules`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import numpy as np

import flowlaw
from benchmarks.harness import cap_memory, corpus
from flowlaw.sbml.recovery import with_reactions
from flowlaw.sbml.source import from_path
from tests import oracles

_UNREDUCED_SPAN = 10.0


def course_gap(given: str, recovered: str, t_end: float) -> float:
    """Return how far the recovered reactions take any variable from its rate rule, over its peak."""
    runners = oracles.load(given), oracles.load(recovered)
    names = runners[0].getRateRuleIds()
    before, after = (np.array(runner.simulate(0, t_end, 201, names)) for runner in runners)
    peaks = np.abs(before).max(axis=0)
    return float((np.abs(before - after).max(axis=0) / np.where(peaks > 0, peaks, 1)).max())


def measure(path: Path) -> dict[str, Any]:
    try:
        written = from_path(path)
    except flowlaw.FlowlawError:
        return {}
    source = with_reactions(written)
    if source is written:
        return {}
    result = flowlaw.reduce(path)
    t_end = result.check.t_end if result.check else _UNREDUCED_SPAN
    row = {
        "note": source.warnings[-1][-40:],
        "course gap": course_gap(source.as_given, source.sbml, t_end),
    }
    if not result.reduced or result.check is None:
        return row | {
            "left": [skip.code for skip in result.skipped],
            "same": result.sbml == source.as_given,
        }
    # The oracle takes its openings from reactions, and the course gap ties those to the file.
    measured = oracles.error(source.sbml, result.sbml, t_end, result.to_dict()["reduced"])
    return row | {
        "variables": result.variables,
        "reported": result.check.error,
        "measured": measured,
    }


def main() -> None:
    cap_memory(7)
    folders = ("biomodels", "other-tools", "stochastic", "sbml-test-suite")
    files = (path for folder in folders for path in sorted((corpus() / folder).rglob("*.xml")))
    paths = [path for path in files if path.read_bytes().count(b"<rateRule") > 1]
    print(len(paths), "models have two rate rules or more")
    for path in paths:
        if row := measure(path):
            print(path.stem, row, flush=True)


if __name__ == "__main__":
    main()
