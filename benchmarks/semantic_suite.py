"""The SBML Test Suite, at every level: `python -m benchmarks.semantic_suite [--every N]`."""

from __future__ import annotations

import argparse

from benchmarks.biomodels import summarise_failures, summarise_identity
from benchmarks.harness import cap_memory, corpus, each_isolated
from tests.sweeps import semantic_cases


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--every", type=int, default=1, help="take only every Nth file")
    parser.add_argument("--jobs", type=int, default=2)
    options = parser.parse_args()
    cap_memory(7)
    paths = sorted((corpus() / "sbml-test-suite").glob("*/*-sbml-l?v?.xml"))[:: options.every]
    firsts = each_isolated(semantic_cases.passes, paths, options.jobs, 60)
    passing = [path for path, row in zip(paths, firsts, strict=True) if row.get("passes")]
    print(f"libRoadRunner passes {len(passing)} of {len(paths)} files", flush=True)
    rows = list(each_isolated(semantic_cases.round_trip, passing, options.jobs, 120))
    summarise_failures(rows)
    print("no longer match:", [row["model"] for row in rows if row.get("matches") is False])
    summarise_identity(rows)


if __name__ == "__main__":
    main()
