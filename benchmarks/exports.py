"""How written models load and run in libRoadRunner: `python -m benchmarks.exports`."""

from __future__ import annotations

from pathlib import Path
from typing import Any

import roadrunner

import flowlaw
from benchmarks.harness import biomodel, cap_memory, report
from tests import oracles
from tests.inputs import models
from tests.sweeps.timing import best_time

_LAC = Path(__file__).parent.parent / "sbml_examples" / "lac_five_sites.xml"


def _load_time(sbml: str, repeats: int) -> float:
    return best_time(lambda: roadrunner.RoadRunner(sbml), repeats)


def _run_time(runner: Any, t_end: float, columns: list[str] | None = None) -> float:
    if columns:
        runner.timeCourseSelections = columns
    return best_time(lambda: (runner.reset(), runner.simulate(0, t_end, 101)), 300)


def load_times() -> None:
    for sites, balanced in ((4, False), (5, False), (8, True)):
        full = models.promoter(sites, balanced)
        result = flowlaw.reduce(
            full.encode(), regulator="G0", method="standard", check=False, drop_states=balanced
        )
        gap = oracles.derivative_gap(full, result.sbml, result.reduced[0].to_dict(), points=1)
        what = f"{2**sites} states {'in balance, states dropped' if balanced else 'out of balance'}"
        report(
            f"Loading {what} (derivatives within {gap:.0e})",
            _load_time(result.sbml, 5 if sites < 5 else 2),
            _load_time(full, 5),
        )


def run_times() -> None:
    ours = flowlaw.reduce(biomodel(26), regulator="MAPKK,MKP3", method="standard", check=False)
    runners = [roadrunner.RoadRunner(sbml) for sbml in (ours.sbml, biomodel(27).read_text())]
    report(
        "Simulating 26 reduced, against 27; all species",
        *(_run_time(runner, 5000) for runner in runners),
    )
    report(
        "The same; M, Mp and Mpp",
        *(_run_time(runner, 5000, ["time", "[M]", "[Mp]", "[Mpp]"]) for runner in runners),
    )
    import tellurium

    for drop_states in (False, True):
        runner = flowlaw.reduce(_LAC, drop_states=drop_states).to_tellurium()
        full = tellurium.loadSBMLModel(_LAC.read_text())
        report(
            f"Simulating the 56-state lac operon, drop_states={drop_states}",
            _run_time(runner, 2000),
            _run_time(full, 2000),
        )


def main() -> None:
    cap_memory(12)
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    load_times()
    run_times()


if __name__ == "__main__":
    main()
