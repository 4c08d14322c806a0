"""What single stages of `reduce` cost: `python -m benchmarks.stages`."""

from __future__ import annotations

import time

import roadrunner

import flowlaw
from benchmarks.harness import biomodel, cap_memory, report
from flowlaw.kinetics.derivation import kinetic_forms
from flowlaw.network.analysis import analyse
from flowlaw.rate_laws.law import derive_law
from tests.inputs import models
from tests.sweeps.timing import best_time


def kinetic_constants() -> None:
    sbml, started = models.twelve_state_enzyme(), time.perf_counter()
    result = flowlaw.reduce(sbml, regulator="E")
    reducing, network = time.perf_counter() - started, result.source.network
    regulator = analyse(network, result.reduced[0].states, closed=True)
    law = derive_law(network, regulator, frozenset(), "steady-state")
    started = time.perf_counter()
    (form,), _ = kinetic_forms(network, law)
    report(
        f"{len(form.constants)} constants of {len(regulator.states)} states, against `reduce`",
        time.perf_counter() - started,
        reducing,
    )


def many_conditions() -> None:
    path, ranges = biomodel(26), {"MAPKK": (40, 60), "MKP3": (80, 120), "k2": (0.008, 0.012)}
    reduced = flowlaw.reduce(path)
    count = len(flowlaw.verify(path, reduced, vary=ranges).runs)
    report(
        f"Checking {count} conditions of BioModels 26, against {count} checks of one",
        best_time(lambda: flowlaw.verify(path, reduced, vary=ranges)),
        count * best_time(lambda: flowlaw.verify(path, reduced)),
    )


def rule_chain() -> None:
    sbml = models.enzyme_behind_rules(500)
    report(
        "Reducing a model with a chain of 500 rules, against libRoadRunner's load of it",
        best_time(lambda: flowlaw.reduce(sbml, strict=True), 1),
        best_time(lambda: roadrunner.RoadRunner(sbml), 1),
    )


def main() -> None:
    cap_memory(8)
    roadrunner.Config.setValue(roadrunner.Config.LOADSBMLOPTIONS_RECOMPILE, True)
    # This starts the worker. It keeps compiled models, so each reduction is timed only once.
    str(flowlaw.reduce(biomodel(26)))
    kinetic_constants()
    many_conditions()
    rule_chain()


if __name__ == "__main__":
    main()
