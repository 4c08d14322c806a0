"""Noise and dose–response beside their peers, in CPU time: `python -m benchmarks.response`."""

from __future__ import annotations

import itertools
import time
from collections.abc import Callable
from typing import Any

import numpy as np
import roadrunner

import flowlaw
from benchmarks.harness import cap_memory, report
from benchmarks.solver import hypercube
from flowlaw.network.detection import find_regulators
from flowlaw.rate_laws.assumption import Assumption
from flowlaw.response.partners import partners_of
from flowlaw.response.scan import Dosing, Scan
from flowlaw.response.totals import SharedLigands
from tests.inputs.circuits import INDUCER
from tests.inputs.models import sbml_of

_DOSES = np.geomspace(1, 1e8, 10_000)
# The repressor works as a dimer, a decoy competes for it, and the inducer is used up.
_TITRATION = """
2 R -> R2; 0.5*R^2 - 10*R2
R2 + I -> R2I; 0.1*R2*I - 100*R2I
P + R2 -> PR; 100*P*R2 - 10*PR
D + R2 -> DR; 10*D*R2 - 10*DR
tx: P => P + m; 6*P
m => ; 0.2*m
P = 1; PR = 0; R = 100; R2 = 0; R2I = 0; D = 10; DR = 0; m = 0; I = 1
"""


def operators(count: int) -> str:
    """Return the same inducer and repressor, on a promoter with operators that each bind their own way."""
    lines = [line for line in INDUCER.splitlines() if line.startswith(("const", "i1", "i2"))]
    for state, site in itertools.product(range(2**count), range(count)):
        if not state >> site & 1:
            free, bound = f"P{state}", f"P{state | 1 << site}"
            off = 10 * 3**site / 2 ** state.bit_count()
            lines.append(f"{free} + R -> {bound}; 100*{free}*R - {off}*{bound}; {bound} = 0")
    lines.append("tx: P0 => P0 + m; 6*P0; m => ; 0.2*m; P0 = 1; m = 0")
    return "\n".join([*lines, "R = 50; RI = 0; RI2 = 0; I = 1000; ki = 0.1; kir = 100"])


def cpu_time(work: Callable[[], Any], repeats: int) -> tuple[float, Any]:
    times = []
    for _ in range(repeats):
        started = time.process_time()
        result = work()
        times.append(time.process_time() - started)
    return min(times), result


def noise_against_probabilities() -> None:
    diagram = flowlaw.Diagram(hypercube(10, 6))
    levels = {state: float(state.bit_count()) for state in range(1024)}
    stationary, _ = cpu_time(lambda: flowlaw.solve(diagram).probabilities, 9)
    solution = flowlaw.solve(diagram)
    count, _ = cpu_time(lambda: solution.count_noise(levels), 9)
    product, _ = cpu_time(lambda: solution.product_noise(0.2, levels), 9)
    for what, seconds in (("a count", count), ("a product", product), ("both", count + product)):
        report(f"1,024 states, the noise of {what}, against the probabilities", seconds, stationary)


def steady_states(runner: Any, dose: str, read: str, doses: Any) -> Any:
    """Return a species at each dose. Each search starts from the last answer, which is quickest."""
    runner.resetAll()
    runner[dose] = doses[0]
    runner.simulate(0, 1000, 2)
    found, previous = np.empty(len(doses)), doses[0]
    for position, level in enumerate(doses):
        # This adds to the total, whether or not the species is held constant.
        runner[dose] += level - previous
        runner.steadyState()
        found[position], previous = runner[read], level
    return found


def doses_alone(solved: flowlaw.SolvedModel, dose: str, doses: Any) -> float:
    """Return the time of the scan itself, from a model whose regulators have been found."""
    stationary = solved.regulators[0].stationary
    network = stationary.network
    partners = partners_of(network, find_regulators(network), [])
    system = SharedLigands(network, partners, Assumption())

    def scan() -> Any:
        fresh = Scan(stationary, Dosing(network, dose, system))
        # As in `solve`, a coarse pass gives the guesses.
        return fresh.curves(doses[::25]), fresh.curves(doses)

    return cpu_time(scan, 9)[0]


def totals_against_steady_states(title: str, sbml: str, dose: str, read: str, doses: Any) -> None:
    loading, runner = cpu_time(lambda: roadrunner.RoadRunner(sbml), 1)
    runner.conservedMoietyAnalysis = True
    theirs, expected = cpu_time(lambda: steady_states(runner, f"[{dose}]", f"[{read}]", doses), 3)
    ours, solved = cpu_time(lambda: flowlaw.solve(sbml, scan={dose: doses}, totals=True), 5)
    gap = np.abs(solved.scan[f"p({read})"] / expected - 1).max()
    print(f"{title}: largest relative gap from steadyState() {gap:.1e}")
    report("  10,000 doses, both loaded", doses_alone(solved, dose, doses), theirs)
    report("  from the file, with detection, noise and EC50s", ours, loading + theirs)


def main() -> None:
    cap_memory(7)
    noise_against_probabilities()
    for title, text in (("An inducer", INDUCER), ("A dimer and a decoy", _TITRATION)):
        totals_against_steady_states(title, sbml_of(text), "I", "P", _DOSES)
    totals_against_steady_states("Four operators", sbml_of(operators(4)), "I", "P0", _DOSES)


if __name__ == "__main__":
    main()
