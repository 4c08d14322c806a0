"""The stochastic check: its verdicts, its ensembles, and `verify` and `embed` under it."""

import pickle
import zipfile
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest
from support import model, run

import flowlaw
from flowlaw.noise.statistics import Sums
from tests.inputs import archives, molecules
from tests.oracles.master_equation import Chain, noise_error

# An event that never fires rules out the master equation, and changes nothing else.
BY_RUNS = "\nat (k < 0): k = 0\n"
BIRTHS = "substanceOnly species A = 0; => A; k; A => ; A; k = "
HOST = "substanceOnly species A = 20, B = 0; v: A -> B; 0.01*A; B => ; 0.1*B"


def by_runs(full, reduced, **options):
    return flowlaw.verify(
        model(full + BY_RUNS), model(reduced + BY_RUNS), stochastic=True, **options
    )


def test_running_sums_are_the_samples_statistics():
    courses = 1e7 + np.random.default_rng(0).poisson(9, (300, 4, 3)).astype(float)
    first = Sums.of(courses[:100], None, 2)
    sums = first + Sums.of(courses[100:], first.origin, 2)
    for weights in ({2: 1.0}, {0: 1.0, 1: 2.0}):
        samples = sum(weight * courses[:, :, column] for column, weight in weights.items())
        spread = sums.spread(weights)
        assert spread.mean == pytest.approx(samples.mean(axis=0), rel=1e-13)
        assert spread.std == pytest.approx(samples.std(axis=0, ddof=1), rel=1e-10)
    moved = courses[:, :, 2] - courses[:, :, 2].mean(axis=0)
    kurtosis = (moved**4).mean(axis=0) / moved.var(axis=0) ** 2
    assert sums.spread({2: 1.0}).kurtosis == pytest.approx(kurtosis, rel=1e-7)


def test_running_sums_stop_growing():
    block = Sums.of(np.ones((1000, 4, 3)), None, 2)
    few = block + block + block
    assert len(pickle.dumps(sum([few] * 9, few))) == len(pickle.dumps(few))


def test_the_uncertainty_covers_the_true_error():
    same, off = (by_runs(BIRTHS + "10", BIRTHS + k, t_end=4) for k in ("10", "11"))
    assert same.passed and 0 < same.error <= same.noise.uncertainty
    assert not off.passed and abs(off.error - 0.1) <= off.noise.uncertainty


def test_too_few_runs_do_not_pass_and_say_how_many_would():
    text = molecules.AUTOREPRESSOR + "kon = 400; koff = 200" + BY_RUNS
    (skip,) = flowlaw.reduce(model(text), stochastic=True, runs=20, t_end=1, tolerance=0.15).skipped
    runs = skip.figures["runs"]
    assert skip.code == "undecided" and f"`runs={runs}`" in skip.reason
    again = flowlaw.reduce(model(text), stochastic=True, runs=runs, t_end=1, tolerance=0.15)
    assert again.check.passed and again.check.noise.runs == runs


def test_the_result_depends_on_the_seed_and_not_on_the_workers():
    data = model(molecules.AUTOREPRESSOR + BY_RUNS)
    options = {"stochastic": True, "regulator": "G", "runs": 300, "t_end": 0.5}
    alone = flowlaw.reduce(data, seed=3, **options)
    assert flowlaw.reduce(data, seed=3, jobs=2, **options).sbml == alone.sbml
    with ThreadPoolExecutor(1) as pool:
        assert flowlaw.reduce(data, seed=3, executor=pool, **options).to_dict() == alone.to_dict()
    assert flowlaw.reduce(data, seed=4, **options).check.error != alone.check.error


def test_past_the_budget_nothing_is_run():
    text = molecules.TEN_GENES + "k = 1" + BY_RUNS
    (skip, _) = flowlaw.reduce(model(text), stochastic=True).skipped
    assert skip.code == "over-budget" and f"`runs={skip.figures['runs']}`" in skip.reason


def test_a_timed_dose_is_seen_though_nothing_fires_before_it():
    dosed = "substanceOnly species A = 0; A => ; k*A; at (time > 2): A = A + 50; k = "
    check = flowlaw.verify(
        model(dosed + "1"), model(dosed + "2"), stochastic=True, t_end=6, runs=100
    )
    assert not check.passed and check.species["A"] >= 0.24


@pytest.mark.parametrize("event", ["at (time > 2)", "at 1 after (time > 1)"])
def test_a_timed_event_adds_no_spread_of_its_own(event):
    data = model(f"substanceOnly species A = 0, B = 0; => B; 1; {event}: A = 50")
    check = flowlaw.verify(data, data, stochastic=True, t_end=6, runs=50)
    assert check.species["A"] == 0
    assert (check.full.values["A"] == np.where(check.full.times > 2, 50, 0)).all()


def test_a_dose_of_a_ligand_goes_to_its_total():
    text = molecules.AUTOREPRESSOR + "kon = 400; koff = 200; at (time > 0.2): P = P + 6"
    result = flowlaw.reduce(model(text), stochastic=True, t_end=0.5, tolerance=0.15)
    assert result.check.passed and result.check.reduced.values["P_total"].max() > 7
    assert any("looks at the clock" in warning for warning in result.warnings)


def test_verify_sees_that_a_deterministic_law_shifts_a_mean():
    full = model(molecules.TEN_GENES)
    law = flowlaw.reduce(full, regulator="G", form="totals")
    check = flowlaw.verify(full, law, stochastic=True)
    assert check.species["M"] == pytest.approx(31.0 / 9.486 - 1, rel=0.02)
    assert flowlaw.verify(full, flowlaw.reduce(full, stochastic=True), stochastic=True).passed


def test_verify_sees_that_a_net_rate_has_no_noise():
    full = model(molecules.REVERSIBLE_IN_NET_RATES)
    check = flowlaw.verify(
        full, flowlaw.reduce(full, method="standard", regulator="E"), stochastic=True, t_end=300
    )
    assert (check.noise.statistic, check.error) == ("std", pytest.approx(1, abs=0.001))
    assert any("only the net rate" in warning for warning in check.warnings)
    assert flowlaw.verify(full, full, stochastic=True).error == 0


def test_ranges_are_checked_and_copies_cannot_be_varied():
    data = model(molecules.AUTOREPRESSOR)
    check = flowlaw.reduce(data, stochastic=True, regulator="G", vary={"koff": (10, 1000)}).check
    slow = model(molecules.AUTOREPRESSOR + "koff = 10")
    own = Chain(flowlaw.reduce(slow, stochastic=True, regulator="G", check=False).sbml, 25)
    error = noise_error(Chain(slow, 25), own, {"P_total": {"P": 1, "GP": 1}}, check.worst.t_end)
    assert (check.settings, check.error) == ({"koff": 10}, pytest.approx(error, rel=0.1))
    (skip,) = flowlaw.reduce(data, stochastic=True, vary={"G": (1, 3)}).skipped
    assert skip.code == "experiment"


def test_a_stochastic_task_is_checked_as_one(tmp_path):
    text = molecules.AUTOREPRESSOR + "substanceOnly species M = 0; G => G + M; 20*G; M => ; M"
    simulation = archives.course("s", 2, algorithm="KISAO:0000029")
    start = archives.model_of(archives.change(archives.path_to("P") + "/@initialAmount", 6))
    experiment = archives.sedml(simulation, archives.task(), [("t", archives.path_to("M"))], start)
    result = flowlaw.reduce(archives.archive(text, experiment), output=tmp_path / "out.omex")
    assert (result.reduced[0].form, list(result.check.species)) == ("counts", ["M", "P_total"])
    assert result.check.t_end == 2 and result.check.settings == {"P": 6}
    assert "P_total" in zipfile.ZipFile(result.output).read("run.sedml").decode()


def test_the_runner_fires_whole_molecules():
    runner = flowlaw.reduce(model(molecules.AUTOREPRESSOR), stochastic=True).to_tellurium()
    counts = runner.simulate(0, 50, 101, ["P_total"])
    assert len(np.unique(counts)) > 3 and (counts == np.round(counts)).all()


def test_an_embedded_enzyme_runs_both_ways():
    mechanism = model(molecules.REVERSIBLE_IN_NET_RATES)
    result = flowlaw.embed(
        model(HOST), mechanism, reaction="v", map=["S=A", "P=B"], stochastic=True
    )
    assert result.reduced[0].reactions == ("v", "v_backward")
    full = Chain(model(molecules.REVERSIBLE_ENZYME + "S = 20; P => ; 0.1*P"), 20)
    sums = {"A_total": {"S": 1, "ES": 1}, "B_total": {"P": 1, "EP": 1}}
    error = noise_error(full, Chain(result.sbml, 20), sums, result.check.t_end)
    assert result.check.passed and result.check.error == pytest.approx(error, rel=0.1)


def test_the_command_shows_the_gain_and_draws_both_models(tmp_path):
    (tmp_path / "gene.ant").write_text(molecules.AUTOREPRESSOR)
    done = run("reduce", "gene.ant", "--stochastic", "--report", "gene.html", cwd=tmp_path)
    assert "G_makes_P: => P_total; k/(1 + P_total/K_GP)" in done.stdout
    assert "times fewer" in done.stdout and "Switches rarer than the run" in done.stdout
    page = (tmp_path / "gene.html").read_text()
    assert "bands are one standard deviation" in page and "probability</text>" in page
