"""Sweeps over BioModels: `python -m benchmarks.biomodels {reduce,observe,identity}`."""

from __future__ import annotations

import argparse
import json
from collections import Counter
from pathlib import Path
from statistics import median, quantiles
from typing import Any

from benchmarks.harness import cap_memory, corpus, each_isolated, listed_sets
from tests.sweeps import measures

Rows = list[dict[str, Any]]

_SWEEPS = {
    "reduce": measures.reduction,
    "observe": measures.reduction_for_one_output,
    "identity": measures.identity,
}


def _names(rows: Rows) -> str:
    return f"{len(rows)} {[row['model'][-4:] for row in rows]}"


def summarise_failures(rows: Rows) -> None:
    print("models:", len(rows))
    for key in ("crash", "refused", "new_errors", "lost_rdf", "lost_moieties"):
        failed = [row for row in rows if row.get(key)]
        print(f"{key}: {len(failed)}", *(f"\n  {row['model']}: {row[key]}" for row in failed))


def _summarise_sets(rows: Rows) -> None:
    listed, missed, count = listed_sets(), [], 0
    for row in rows:
        found = {frozenset(regulator["states"]) for regulator in row.get("found", ())}
        sets = [regulator["states"] for regulator in listed.get(row["model"], ())]
        count += len(sets)
        missed += [(row["model"], states) for states in sets if frozenset(states) not in found]
    print(f"listed sets found: {count - len(missed)} of {count}", *missed)


def _summarise_speeds(rows: Rows) -> None:
    if len(rows) > 1:
        print(
            "simulation speed-up, quartiles:",
            [round(x, 2) for x in quantiles(r["speed_up"] for r in rows)],
        )
        print(
            "median of reduce / (load and simulate):",
            round(median(r["seconds"] / r["peer_seconds"] for r in rows), 1),
        )


def summarise_reductions(title: str, rows: Rows) -> None:
    reduced = [row for row in rows if row.get("reduced")]
    measured = [row for row in reduced if "measured" in row]
    print(f"\n{title}: {len(reduced)} of {len(rows)} reduced; {len(measured)} measured again")
    print("over 5%:", _names([row for row in measured if not row["measured"] <= 0.05]))
    # Below a hundred-thousandth, the two differ by their integrators' tolerances.
    under = [row for row in measured if row["check"]["error"] < 0.9 * row["measured"] - 1e-5]
    print("reported more than a tenth below:", _names(under))
    print("largest error:", max(row["measured"] for row in measured))
    full, left = (sum(row["variables"][key] for row in reduced) for key in ("full", "reduced"))
    shares = [1 - row["variables"]["reduced"] / row["variables"]["full"] for row in reduced]
    print(f"variables: {full} became {left}; median share eliminated {median(shares):.0%}")
    print("laws:", dict(Counter(r["method"] for row in reduced for r in row["reduced"])))
    print("forms:", dict(Counter(r["form"] for row in reduced for r in row["reduced"])))
    _summarise_speeds([row for row in measured if "speed_up" in row])
    outcomes = {row["steady_state"]["outcome"] for row in measured if "steady_state" in row}
    for outcome in sorted(outcomes):
        print(
            f"steady state, {outcome}:",
            _names([r for r in measured if r["steady_state"]["outcome"] == outcome]),
        )
    cut_short = [r for r in rows if any(s["code"] == "not-tried" for s in r.get("skipped", ()))]
    print("left something untried at a limit:", _names(cut_short))
    print("with unresolved ids:", _names([r for r in measured if r["check"]["unresolved"]]))
    print("slowest:", max((round(row.get("seconds", 0)), row["model"]) for row in rows))
    rest = [row for row in rows if row.get("skipped") and not row["reduced"]]
    print(
        "first reason, where none was reduced:",
        Counter(r["skipped"][0]["code"] for r in rest).most_common(),
    )
    print(
        "all skips:",
        Counter(s["code"] for row in rows for s in row.get("skipped", ())).most_common(),
    )


def summarise_identity(rows: Rows) -> None:
    gaps = [(gap, row["model"], key) for row in rows for key, gap in row.get("gaps", {}).items()]
    print(f"laws measured: {len(gaps)}; largest gap {max(gaps)[0]:.2g}")
    print("over 1e-8:", *(f"\n  {item}" for item in gaps if not item[0] <= 1e-8))
    reasons = Counter(code for row in rows for code in row.get("not_measured", {}).values())
    print("not measured:", reasons.most_common())


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("sweep", choices=list(_SWEEPS))
    parser.add_argument("--listed", action="store_true", help="only the models of regulators.jsonl")
    parser.add_argument("--jobs", type=int, default=2)
    parser.add_argument("--rows", type=Path, help="write each model's row here, as JSON lines")
    options = parser.parse_args()
    cap_memory(7)
    listed = listed_sets()
    paths = [
        p
        for p in sorted((corpus() / "biomodels").glob("*.xml"))
        if p.stem in listed or not options.listed
    ]
    if not options.listed:
        others = (corpus() / "other-tools").iterdir()
        paths += sorted(path for path in others if path.suffix in (".xml", ".omex"))
    rows = []
    for row in each_isolated(_SWEEPS[options.sweep], paths, options.jobs, 900):
        rows.append(row)
        if options.rows:
            with options.rows.open("a" if len(rows) > 1 else "w") as file:
                print(json.dumps(row), file=file)
    summarise_failures(rows)
    if options.sweep == "identity":
        summarise_identity(rows)
        return
    _summarise_sets(rows)
    summarise_reductions("Listed models", [row for row in rows if row["model"] in listed])
    if not options.listed:
        summarise_reductions("All models", rows)


if __name__ == "__main__":
    main()
