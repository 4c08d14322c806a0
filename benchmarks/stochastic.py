"""Stochastic reductions: `python -m benchmarks.stochastic speed|profile|cost|calibration|models`."""

from __future__ import annotations

import os
import subprocess
import sys
import time
import warnings
from collections.abc import Callable
from pathlib import Path
from statistics import median

from scipy.optimize import brentq

import flowlaw
from benchmarks.harness import corpus, report
from flowlaw.api.loading import load
from flowlaw.api.stochastic_options import Counted
from flowlaw.api.verify import subject_of
from flowlaw.experiments.experiment import Experiment
from flowlaw.experiments.protocol import Protocol
from flowlaw.isolation import stop_workers, worker
from flowlaw.noise.jumps import cost_of_an_event
from flowlaw.simulation.ensemble_check import NoiseChecker, Sampling
from tests.inputs import molecules
from tests.inputs.models import sbml_of
from tests.oracles.master_equation import Chain, gillespie, noise_error

EXAMPLES = Path(__file__).parent.parent / "sbml_examples"
# Long enough that the cost of starting a run does not count.
LONG_RUN_EVENTS = 3e5
LAC = (
    (EXAMPLES / "lac_five_sites.toml")
    .read_text()
    .replace("LacI = { concentration = 0.2, constant = true }", "LacI = 10")
)


def _cpu_time(work: Callable[[], object], least: float = 0.15) -> float:
    """Return the least of three means, each over enough repeats to last `least` seconds."""
    means = []
    for _ in range(3):
        started, count = time.process_time(), 0
        while time.process_time() - started < least:
            work()
            count += 1
        means.append((time.process_time() - started) / count)
        if means[-1] > 10 * least:
            break
    return min(means)


def _run_time(sbml: str, t_end: float) -> float:
    runner = gillespie(sbml)
    return _cpu_time(lambda: (runner.reset(), runner.simulate(0, t_end, 101)))


def _all_cpu_time() -> float:
    """Return the CPU time of this process and of its worker."""
    return time.process_time() + worker().call(time.process_time, seconds=60)


def _cases() -> dict[str, flowlaw.Reduction]:
    results = {
        name: flowlaw.reduce(sbml_of(case.text), stochastic=True)
        for name, case in molecules.FAST.items()
    }
    toggle = sbml_of(molecules.TOGGLE)
    return results | {"toggle": flowlaw.reduce(toggle, stochastic=True, t_end=300, tolerance=0.15)}


def speed() -> None:
    """Both models in libRoadRunner: over the checked span, and over a hundred times that."""
    ratios = []
    for name, result in _cases().items():
        check = result.check
        spans = check.t_end, 100 * check.t_end
        own = [_run_time(result.sbml, span) for span in spans]
        # A long run of the full model is its short run, many times over.
        repeats = min(100, max(1, round(1e7 / check.noise.events["full"])))
        full = _run_time(result.source.sbml, spans[0])
        long = _run_time(result.source.sbml, repeats * check.t_end) * 100 / repeats
        ratios.append((full / own[0], long / own[1]))
        print(
            f"{name}: error {check.error:.2%}, {check.noise.event_ratio:,.0f} times fewer events; "
            f"{ratios[-1][0]:,.1f} times as fast to t = {spans[0]:g}, "
            f"{ratios[-1][1]:,.1f} to t = {spans[1]:g}",
            flush=True,
        )
    print("medians: {:.0f} and {:.0f}".format(*map(median, zip(*ratios, strict=True))))


def profile() -> None:
    """The time of one event, against the estimate by which a reduction must promise a gain."""
    models = {name: result.sbml for name, result in _cases().items()}
    models |= {f"{name}, full": sbml_of(case.text) for name, case in molecules.FAST.items()}
    lac = flowlaw.reduce(flowlaw.build(LAC.encode()), stochastic=True, check=False)
    models |= {"lac": lac.sbml, "lac, full": lac.source.sbml}
    for name, sbml in models.items():
        runner = gillespie(sbml)
        runner.integrator.variable_step_size, runner.integrator.max_output_rows = True, 20_000
        with warnings.catch_warnings(action="ignore"):
            times = runner.simulate(0, 1e12, selections=["time"])[:, 0]
        span = times[-1] * LONG_RUN_EVENTS / len(times)
        measured = 1e9 * _run_time(sbml, span) / LONG_RUN_EVENTS
        estimate = cost_of_an_event(load(sbml).network)
        print(f"{name}: {measured:.0f} ns an event, estimated {estimate:.0f}", flush=True)


def _peak_memory(runs: int) -> float:
    """Return the megabytes of a command's largest process."""
    script = (
        "import flowlaw, flowlaw.isolation, sys; flowlaw.reduce(sys.argv[1], stochastic=True, "
        f"states=['A,A2', 'B,B2', 'PA,PA1', 'PB,PB1'], t_end=2, runs={runs}); "
        "flowlaw.isolation.stop_workers()"
    )
    child = subprocess.Popen([sys.executable, "-c", script, molecules.TOGGLE])
    return os.wait4(child.pid, 0)[2].ru_maxrss / 1024


def cost() -> None:
    """`reduce` against the full model's ensemble alone, and its memory at ten times the runs."""
    flowlaw.reduce(sbml_of(molecules.AUTOREPRESSOR), stochastic=True)
    cases = ("autorepressor", molecules.AUTOREPRESSOR, None), ("toggle", molecules.TOGGLE, 300)
    for name, text, t_end in cases:
        started = _all_cpu_time()
        result = flowlaw.reduce(sbml_of(text), stochastic=True, t_end=t_end, tolerance=0.1)
        spent, check = _all_cpu_time() - started, result.check
        # By the master equation, the peer is the fewest runs that could have passed.
        runs = check.noise.runs or 2_000
        ensemble = runs * _run_time(result.source.sbml, check.t_end)
        print(result.outcome())
        report(f"{name}, reduce against {runs:,} runs of the full model", spent, ensemble)
    stop_workers()
    report("memory at 20,000 runs against 2,000", _peak_memory(20_000), _peak_memory(2_000), "MB")


def _passes(full: str, reduced: str, t_end: float, seed: int) -> bool:
    first, second = (Counted.of(load(sbml), 1).source for sbml in (full, reduced))
    sampling = Sampling(seed=seed, is_exact_allowed=False)
    protocol = Protocol([Experiment(t_end=t_end)])
    checker = NoiseChecker(first, protocol, 0.05, sampling, list(first.network.species))
    return checker.check(second, subject_of(first, second).map).passed


def calibration() -> None:
    """How often ensembles pass reductions whose true error the master equation gives."""
    sums, t_end = {"P_total": {"P": 1, "GP": 1}}, 3.0
    fast = molecules.AUTOREPRESSOR + "kon = 400; koff = 200"
    reduced = flowlaw.reduce(sbml_of(fast), stochastic=True, check=False).sbml

    def error_of(full: str, other: str) -> float:
        return noise_error(Chain(full, 40), Chain(other, 40), sums, t_end)

    def twice_off(model: Callable[[float], tuple[str, str]], low: float, high: float) -> tuple:
        return model(brentq(lambda x: error_of(*model(x)) - 0.1, low, high, rtol=1e-3))

    def with_rate(rate: float) -> tuple[str, str]:
        wrong = flowlaw.reduce(sbml_of(f"{fast}; k = {rate}"), stochastic=True, check=False)
        return sbml_of(fast), wrong.sbml

    def with_speed(koff: float) -> tuple[str, str]:
        return sbml_of(f"{fast}; koff = {koff}; kon = {2 * koff}"), reduced

    cases = {
        "the counts form": (sbml_of(fast), reduced),
        "a wrong mean": twice_off(with_rate, 31, 45),
        "lost noise": twice_off(with_speed, 0.5, 100),
    }
    for name, (full, other) in cases.items():
        passes = sum(_passes(full, other, t_end, seed) for seed in range(20))
        print(f"{name}: {error_of(full, other):.2%} off, passed {passes} of 20", flush=True)
    exact = "substanceOnly species P = 0; => P; 30*0.5/(0.5 + P); P => ; P - P/(0.5 + P)"
    passes = sum(_passes(sbml_of(exact), sbml_of(exact), t_end, seed) for seed in range(20))
    print(f"an exact copy: passed {passes} of 20")


def models() -> None:
    """The lac operon with ten repressors, the lambda switch, and the corpus's stochastic models.

    Further words choose among them by name, and a number is the runs to make.
    """
    words = [word for word in sys.argv[2:] if not word.isdigit()]
    runs = next((int(word) for word in sys.argv[2:] if word.isdigit()), None)
    specs = {"lac operon": LAC, "lambda switch": molecules.LAMBDA_SWITCH}
    inputs = {name: flowlaw.build(spec.encode()) for name, spec in specs.items()}
    inputs |= {path.stem: path for path in sorted((corpus() / "stochastic").glob("*.xml"))}
    for name, given in inputs.items():
        if words and not any(word in name for word in words):
            continue
        print(f"== {name}", flush=True)
        started = _all_cpu_time()
        try:
            result = flowlaw.reduce(given, stochastic=True, molecules=1, runs=runs)
        except flowlaw.FlowlawError as error:
            print(error)
            continue
        print(f"reduced: {[record.id for record in result.reduced]}")
        print(*(f"{skip.id}: {skip.reason}" for skip in result.skipped + result.partial), sep="\n")
        print(result.outcome(), f"It took {_all_cpu_time() - started:.0f} s.", sep="\n")
        if result.check:
            times = [
                _run_time(each, result.check.t_end) for each in (result.sbml, result.source.sbml)
            ]
            report("one run", *times)


if __name__ == "__main__":
    commands = {each.__name__: each for each in (speed, profile, cost, calibration, models)}
    commands[sys.argv[1]]()
