"""The best-known MAPK models under each law: `python -m benchmarks.mapk`."""

from __future__ import annotations

import flowlaw
from benchmarks import oracles
from benchmarks.harness import biomodel

# The model's number, t_end, and the tolerance.
CASES = [(26, 5000, 0.015), (28, 5000, 0.03), (30, 5000, 0.04), (9, 100, 0.01)]


def main() -> None:
    for number, t_end, tolerance in CASES:
        chosen = flowlaw.reduce(biomodel(number), t_end=t_end, tolerance=tolerance)
        states = [record.states for record in chosen.reduced]
        standard = flowlaw.reduce(biomodel(number), states=states, method="standard", check=False)
        errors = [
            oracles.error(r.source.sbml, r.sbml, t_end, r.to_dict()["reduced"])
            for r in (standard, chosen)
        ]
        print(f"{number}: {chosen.variables}, standard {errors[0]:.2%}, auto {errors[1]:.2%}")


if __name__ == "__main__":
    main()
