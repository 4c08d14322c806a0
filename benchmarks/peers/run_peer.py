"""Times one job in kda or autoreduce. It runs in their own environment, and prints JSON."""

from __future__ import annotations

import json
import sys
import time
from typing import Any


def kda_job(matrix: list[list[float]], symbolic: bool) -> dict[str, Any]:
    import networkx
    import numpy as np
    from kda import calculations, graph_utils

    graph = networkx.MultiDiGraph()
    graph_utils.generate_edges(graph, np.array(matrix))
    started = time.perf_counter()
    answer = calculations.calc_state_probs(
        graph, key="name" if symbolic else "val", output_strings=symbolic
    )
    return {"seconds": time.perf_counter() - started, "answer": None if symbolic else list(answer)}


def autoreduce_job(path: str, totals: dict[str, list[str]], slow: list[str]) -> dict[str, Any]:
    import autoreduce

    started = time.perf_counter()
    system = autoreduce.load_sbml(path, outputs=slow)
    species = {str(symbol): symbol for symbol in system.x}
    sets = [[species[name] for name in states] for states in totals.values()]
    conserved = autoreduce.solve_conservation_laws(
        system,
        conserved_sets=sets,
        total_quantities=dict.fromkeys(totals, 1.0),
        states_to_eliminate=[each[0] for each in sets],
    )
    reduced, _ = autoreduce.solve_timescale_separation(conserved, [species[name] for name in slow])
    return {"seconds": time.perf_counter() - started, "answer": reduced is not None}


if __name__ == "__main__":
    request = json.load(sys.stdin)
    print(json.dumps({"kda": kda_job, "autoreduce": autoreduce_job}[sys.argv[1]](**request)))
