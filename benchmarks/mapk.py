"""The best-known MAPK models under each law: `python -m benchmarks.mapk`."""

from __future__ import annotations

import flowlaw
from benchmarks.harness import biomodel
from tests import oracles
from tests.sweeps import measures

# The model's number, t_end, and the tolerance.
CASES = [(26, 5000, 0.015), (28, 5000, 0.05), (30, 5000, 0.04), (9, 100, 0.01)]


def _error(result: flowlaw.Reduction) -> str:
    check, records = result.check, result.to_dict()["reduced"]
    error = oracles.error(result.source.sbml, result.sbml, check.t_end, records)
    return f"{result.variables['full']} -> {result.variables['reduced']}, error {error:.2%}"


def main() -> None:
    for number, t_end, tolerance in CASES:
        path = biomodel(number)
        chosen = flowlaw.reduce(path)
        times = [
            measures.simulation_time(sbml, chosen.check.t_end, repeats=200)
            for sbml in (chosen.source.sbml, chosen.sbml)
        ]
        print(f"{number}, no flags: {_error(chosen)}, speed-up {times[0] / times[1]:.2f}")
        minimal = flowlaw.reduce(path, form="minimal", t_end=t_end, tolerance=tolerance)
        print(f"  minimal, t_end {t_end}, tolerance {tolerance}: {_error(minimal)}")
        states = [record.states for record in minimal.reduced]
        standard = flowlaw.reduce(path, states=states, method="standard", t_end=t_end)
        print(f"  the same regulators under the standard law: {_error(standard)}")


if __name__ == "__main__":
    main()
