"""The solver beside its peers: `python -m benchmarks.solver [PYTHON]`.

PYTHON has kda 0.3 and autoreduce 0.9. Without it, those rows are left out.
"""

from __future__ import annotations

import json
import random
import subprocess
import sys
import tracemalloc
from collections.abc import Callable
from pathlib import Path
from typing import Any

import numpy as np
import sympy

import flowlaw
from benchmarks.harness import biomodel, cap_memory, report
from tests.sweeps.timing import best_time

Rates = dict[tuple[int, int], Any]
_PEER_SECONDS = 120


def peer(name: str, **request: Any) -> dict[str, Any]:
    command = [sys.argv[1], str(Path(__file__).parent / "peers" / "run_peer.py"), name]
    try:
        done = subprocess.run(
            command,
            input=json.dumps(request),
            capture_output=True,
            text=True,
            timeout=_PEER_SECONDS,
        )
    except subprocess.TimeoutExpired:
        return {"seconds": _PEER_SECONDS, "answer": "none within the cap"}
    if done.returncode:
        sys.exit(done.stderr)
    return json.loads(done.stdout.splitlines()[-1])


def with_rates(pairs: list[tuple[int, int]], decades: float) -> Rates:
    rng = random.Random(0)
    return {
        arc: 10 ** rng.uniform(-decades / 2, decades / 2)
        for pair in pairs
        for arc in (pair, pair[::-1])
    }


def grid(rows: int, columns: int) -> Rates:
    across = [(i, i + 1) for i in range(rows * columns) if (i + 1) % columns]
    return with_rates(across + [(i, i + columns) for i in range((rows - 1) * columns)], 2)


def hypercube(bits: int, decades: float) -> Rates:
    return with_rates(
        [(i, i | 1 << b) for i in range(2**bits) for b in range(bits) if not i >> b & 1], decades
    )


def as_matrix(rates: Rates) -> Any:
    matrix = np.zeros((1 + max(map(max, rates)),) * 2)
    matrix[tuple(np.transpose(list(rates)))] = list(rates.values())
    return matrix


def probabilities(rates: Rates) -> list[Any]:
    found = flowlaw.solve(flowlaw.Diagram(rates)).probabilities
    return [found[state] for state in range(len(found))]


def symbolic(rates: Rates) -> Rates:
    return {(a, b): sympy.Symbol(f"q{b}_{a}") for a, b in rates}


def uncached(work: Callable[[], Any]) -> Callable[[], Any]:
    return lambda: (sympy.core.cache.clear_cache(), work())


def against_kda() -> None:
    twelve, six, cube = grid(3, 4), grid(2, 3), symbolic(hypercube(6, 0))
    numbers = peer("kda", matrix=as_matrix(twelve).tolist(), symbolic=False)
    np.testing.assert_allclose(probabilities(twelve), numbers["answer"], rtol=1e-9)
    report(
        "Numbers, 12 states, against kda",
        best_time(lambda: probabilities(twelve), 50),
        numbers["seconds"],
    )
    formulas, letters = peer("kda", matrix=as_matrix(six).tolist(), symbolic=True), symbolic(six)
    report(
        "Formulas, 6 states, against kda",
        best_time(uncached(lambda: probabilities(letters))),
        formulas["seconds"],
    )
    shared = best_time(uncached(lambda: flowlaw.solve(flowlaw.Diagram(cube)).shared_form()), 2)
    report("Formulas, 64 states, against kda's numbers for 12", shared, numbers["seconds"])


def against_autoreduce() -> None:
    path = biomodel(26)
    totals = {f"{r.id}_total": r.states for r in flowlaw.inspect(path) if r.kind == "enzyme"}
    theirs = peer("autoreduce", path=str(path), totals=totals, slow=["M", "Mp", "Mpp"])
    ours = best_time(
        lambda: flowlaw.reduce(path, regulator="MAPKK,MKP3", method="standard", check=False)
    )
    report(
        f"Laws for BioModels 26, against autoreduce (its answer: {theirs['answer']})",
        ours,
        theirs["seconds"],
    )


def against_gth() -> None:
    from quantecon.markov import gth_solve

    rates = hypercube(10, 6)
    matrix, diagram = as_matrix(rates), flowlaw.Diagram(rates)
    gap = np.abs(probabilities(rates) / gth_solve(matrix) - 1).max()
    ours = best_time(lambda: flowlaw.solve(diagram).probabilities)
    report(
        f"1,024 states, against gth_solve (largest relative gap {gap:.1e})",
        ours,
        best_time(lambda: gth_solve(matrix)),
    )


def against_batched_solve() -> None:
    doses = np.geomspace(1e-3, 1e3, 100_000)
    rates = {(a, b): rate * doses if b > a else rate for (a, b), rate in hypercube(3, 2).items()}
    matrices = np.moveaxis(flowlaw.Diagram(rates, range(8)).transition_matrix(), 2, 0).copy()
    matrices[:, 0, :] = 1
    right = np.broadcast_to(np.eye(8)[:, :1], (len(doses), 8, 1))
    np.testing.assert_allclose(
        np.transpose(probabilities(rates)), np.linalg.solve(matrices, right)[..., 0], atol=1e-10
    )
    report(
        "100,000-point scan, against numpy.linalg.solve",
        best_time(lambda: probabilities(rates)),
        best_time(lambda: np.linalg.solve(matrices, right)),
    )


def against_itself() -> None:
    def cost(size: int) -> tuple[float, float]:
        rng = random.Random(0)
        pairs = [(rng.randrange(max(0, i - 3), i), i) for i in range(1, size)]
        rates = with_rates(
            pairs + [(rng.randrange(size // 2), rng.randrange(size // 2, size)) for _ in range(10)],
            2,
        )
        seconds = best_time(lambda: probabilities(rates), 3)
        tracemalloc.start()
        probabilities(rates)
        peak = tracemalloc.get_traced_memory()[1]
        tracemalloc.stop()
        return seconds, peak / 2**20

    for unit, large, small in zip(("s", "MiB"), cost(100_000), cost(10_000), strict=True):
        report("100,000 states and 10 loops, against 10,000", large, small, unit)


def main() -> None:
    cap_memory(7)
    if sys.argv[1:]:
        against_kda()
        against_autoreduce()
    against_gth()
    against_batched_solve()
    against_itself()


if __name__ == "__main__":
    main()
