"""Lean models: `python -m benchmarks.lean {corpus,loading}`."""

from __future__ import annotations

import argparse
import json
import time
import warnings
from pathlib import Path
from statistics import median
from typing import Any

import libsbml
import roadrunner

import flowlaw
from benchmarks.harness import cap_memory, corpus, each_isolated, listed_sets, report
from tests import oracles
from tests.inputs.models import sbml_of
from tests.inputs.sites import concerted_sites, independent_sites
from tests.oracles.other_simulators import gillespy_gap

# GillesPy2 agrees with libRoadRunner if no species is further off than this share of its peak.
_AGREEMENT = 1e-3
_REPEATS = 7
# In bytes. Timing takes a second search, which is slow for the larger half of the models.
_LARGEST_TIMED = 117_000


def _counts(sbml: str) -> dict[str, int]:
    """Local parameters count as global ones do."""
    document = libsbml.readSBMLFromString(sbml)
    model = document.getModel()
    laws = [each.getKineticLaw() for each in model.getListOfReactions() if each.isSetKineticLaw()]
    parameters = model.getNumParameters() + sum(law.getNumParameters() for law in laws)
    return {
        "species": model.getNumSpecies(),
        "parameters": parameters,
        "rules": model.getNumRules(),
        "functions": model.getNumFunctionDefinitions(),
        "piecewise": sbml.count("<piecewise"),
    }


def _simulation_seconds(models: dict[str, str], t_end: float) -> dict[str, float]:
    """The least CPU time of each, run in turn, at the default settings and for all species."""
    runners = {name: roadrunner.RoadRunner(sbml) for name, sbml in models.items()}
    best = dict.fromkeys(runners, float("inf"))
    for _ in range(_REPEATS):
        for name, runner in runners.items():
            runner.resetAll()
            start = time.process_time()
            runner.simulate(0, t_end, 101)
            best[name] = min(best[name], time.process_time() - start)
    return best


def _gap(sbml: str, t_end: float) -> float | str:
    try:
        with warnings.catch_warnings(action="ignore"):
            return gillespy_gap(sbml, t_end)
    except Exception as error:  # GillesPy2 raises any kind.
        return f"{type(error).__name__}: {error}"[:200]


def measure(path: Path) -> dict[str, Any]:
    try:
        lean = flowlaw.reduce(path, lean=True)
    except flowlaw.FlowlawError as error:
        return {"refused": str(error)}
    if not lean.reduced or lean.check is None:
        return {}
    full, t_end = lean.source.sbml, lean.check.t_end
    row = {
        "full": _counts(full),
        "lean": _counts(lean.sbml),
        "new_errors": sorted(oracles.sbml_errors(lean.sbml) - oracles.sbml_errors(full)),
        "keeps_rules": any("keeps its rules" in warning for warning in lean.warnings),
        "gillespy_full": _gap(full, t_end),
    }
    if isinstance(row["gillespy_full"], float):
        row["gillespy_lean"] = _gap(lean.sbml, t_end)
    if path.stat().st_size < _LARGEST_TIMED and (default := flowlaw.reduce(path)).reduced:
        models = {"full": full, "default": default.sbml, "lean": lean.sbml}
        try:
            row["seconds"] = _simulation_seconds(models, t_end)
        except RuntimeError as error:
            row["stopped"] = str(error)[:200]
    return row


def _show(title: str, rows: list[dict[str, Any]], of: list[dict[str, Any]]) -> None:
    """Print a count, and the models on its shorter side."""
    others = [row for row in of if row not in rows]
    side, named = ("", rows) if len(rows) <= len(others) else ("not ", others)
    print(f"{title}: {len(rows)} of {len(of)}; {side}{[row['model'][-4:] for row in named]}")


def summarise(rows: list[dict[str, Any]]) -> None:
    def total(counts: dict[str, int]) -> int:
        return counts["species"] + counts["parameters"]

    def agrees(gap: float | str) -> bool:
        return isinstance(gap, float) and gap < _AGREEMENT

    done = [row for row in rows if "lean" in row]
    _show("crashed or refused", [r for r in rows if "crash" in r or "refused" in r], rows)
    print(f"reduced: {len(done)} of {len(rows)}")
    _show("fewer species", [r for r in done if r["lean"]["species"] < r["full"]["species"]], done)
    _show(
        "fewer species and parameters",
        [r for r in done if total(r["lean"]) < total(r["full"])],
        done,
    )
    for kind in ("rules", "functions", "piecewise"):
        _show(f"more {kind}", [r for r in done if r["lean"][kind] > r["full"][kind]], done)
    _show("too large for one formula", [r for r in done if r["keeps_rules"]], done)
    _show("new validation errors", [r for r in done if r["new_errors"]], done)
    runs = [row for row in done if "gillespy_lean" in row]
    _show(
        "GillesPy2 runs the output too",
        [r for r in runs if isinstance(r["gillespy_lean"], float)],
        runs,
    )
    sound = [row for row in runs if agrees(row["gillespy_full"])]
    _show("it agrees on the input", sound, runs)
    _show("and then on the output", [r for r in sound if agrees(r["gillespy_lean"])], sound)
    timed = [row["seconds"] for row in done if "seconds" in row]
    for ours, peer in (("default", "full"), ("lean", "full"), ("lean", "default")):
        ratio = median(each[ours] / each[peer] for each in timed)
        print(f"median simulation time, {ours} over {peer}, of {len(timed)}: {ratio:.2f}")


def _loading_seconds(sbml: str) -> float:
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    start = time.process_time()
    roadrunner.RoadRunner(sbml)
    return time.process_time() - start


def loading() -> None:
    _loading_seconds(sbml_of("A => B; A; A = 1"))
    for title, text, root in (
        ("8 independent sites", independent_sites(8), "G0"),
        ("MWC with 7 sites", concerted_sites(7), "R0"),
    ):
        full = sbml_of(text)
        for method in ("standard", "conserving"):
            lean = flowlaw.reduce(
                full.encode(), regulator=root, method=method, lean=True, check=False
            )
            report(
                f"loading 256 states, {title}, {method}",
                _loading_seconds(lean.sbml),
                _loading_seconds(full),
            )


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("what", choices=["corpus", "loading"])
    parser.add_argument("--jobs", type=int, default=1)
    parser.add_argument("--seconds", type=float, default=600, help="the limit for one model")
    parser.add_argument("--every", type=int, default=1, help="take every n-th listed model")
    parser.add_argument("--rows", type=Path, help="a file for one line of JSON for each model")
    given = parser.parse_args()
    cap_memory(6)
    if given.what == "loading":
        loading()
        return
    from benchmarks.lean import measure  # A worker cannot import it from __main__.

    paths = [corpus() / "biomodels" / f"{name}.xml" for name in sorted(listed_sets())]
    paths.sort(key=lambda path: path.stat().st_size)
    rows = []
    for row in each_isolated(measure, paths[:: given.every], given.jobs, seconds=given.seconds):
        rows.append(row)
        if given.rows:
            given.rows.write_text("".join(f"{json.dumps(each)}\n" for each in rows))
    summarise(rows)


if __name__ == "__main__":
    main()
