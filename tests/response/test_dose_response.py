"""EC50 and Hill coefficients, and regulators that share a ligand."""

import json
import math
import pickle
import random

import numpy as np
import pytest
from support import ENZYME, model, run

import flowlaw
from tests import oracles
from tests.inputs.circuits import INDUCER, POTASSIUM_CHANNEL

READOUT = "tx: {0} => {0} + m; 6*{0}; m = 0"


def response(source, scan, reaction="tx", **options):
    solved = flowlaw.solve(source, scan=scan, **options)
    return next(each.response[reaction] for each in solved if reaction in each.response)


@pytest.fixture(scope="module")
def inducer():
    return model(INDUCER)


@pytest.mark.parametrize("n", [1, 2, 4])
def test_n_concerted_sites_have_a_hill_coefficient_of_n(n):
    gene = model(
        f"G + {n} $A -> GA; G*A^{n} - 3^{n}*GA; G = 1; GA = 0; A = 1", READOUT.format("GA")
    )
    found = response(gene, "A=0:1e12")
    assert (found.ec50, found.hill, found.high) == pytest.approx((3, n, 6), rel=1e-8)


@pytest.mark.parametrize("n", [2, 4])
def test_independent_sites_have_a_hill_coefficient_of_one(n):
    steps = [f"G{i} + $A -> G{i + 1}; {n - i}*G{i}*A - {3 * (i + 1)}*G{i + 1}" for i in range(n)]
    bound = " + ".join(f"{i}*G{i}" for i in range(1, n + 1))
    start = "; ".join(f"G{i} = {int(i == 0)}" for i in range(n + 1))
    found = response(model(*steps, start, f"tx: => m; {bound}; m = 0; A = 1"), "A=0:1e12")
    assert (found.ec50, found.hill, found.high) == pytest.approx((3, 1, n), rel=1e-8)


def test_a_falling_curve_is_measured_between_the_ends_whatever_the_grid():
    gene = model("G + $R -> GR; G*R - 2*GR; G = 1; GR = 0; R = 1", READOUT.format("G"))

    def dose(share):
        return 12 / (4 - share * 3) - 2  # γ = 12/(2 + R) falls from 4 to 1.

    for scan in ("R=1:10:2", "R=1:10:77", {"R": [10, 3, 1]}):
        found = response(gene, scan)
        assert (found.low, found.high, found.fold) == pytest.approx((4, 1, 0.25))
        assert found.ec50 == pytest.approx(dose(0.5), rel=1e-8)
        assert found.hill == pytest.approx(
            -math.log(81) / math.log(dose(0.9) / dose(0.1)), rel=1e-8
        )


def test_a_peak_between_the_points_of_a_scan_leaves_no_ec50():
    inhibited = model(ENZYME, "ES + S -> ESS; cell*(ES*S - 50*ESS); species ESS in cell = 0")
    found = response(inhibited, "S=0.1:100:2", "turn")
    assert (found.shape, found.ec50, found.hill) == ("not monotonic", None, None)
    assert found.greatest == pytest.approx(10 / (1 + 2 * math.sqrt(2 / 50)))


def test_a_constant_that_only_an_activity_reads_can_be_scanned(inducer):
    found = response(inducer, "ktx=1:3")
    assert (found.fold, found.ec50) == pytest.approx((3, 2))


def test_a_channel_has_a_half_way_voltage_and_a_current():
    driven = model(POTASSIUM_CHANNEL.replace("V = -60", "V := -60 + time"))
    solved = flowlaw.solve(driven, scan="V=-300:260:15", totals=True)
    found = solved.regulators[0].response["p(O)"]
    assert found.ec50 == pytest.approx(-40 - 10 * math.log(math.sqrt(2) - 1)) and found.hill is None
    volts = solved.scan["V"]
    assert solved.scan["IK"] == pytest.approx(
        5 * (volts + 80) / (1 + np.exp(-(volts + 40) / 10)) ** 2
    )


def test_an_inducer_acts_through_its_repressor(inducer):
    solved = flowlaw.solve(inducer, scan="I=1:1e8", totals=True)
    found = pickle.loads(pickle.dumps(solved)).to_dict()["regulators"][0]["response"]["tx"]
    expected = {"low": 0.01224, "high": 6.000, "fold": 490.0, "ec50": 21290, "hill": 1.89}
    assert {key: found[key] for key in expected} == pytest.approx(expected, rel=5e-4)
    assert not solved.warnings


def test_without_totals_a_warning_says_why_the_curve_is_flat(inducer):
    solved = flowlaw.solve(inducer, scan="I=1:1e8")
    assert solved.regulators[0].response["tx"].shape == "flat"
    (warning,) = solved.warnings
    assert "I acts on P through R" in warning and "`totals`" in warning
    assert not flowlaw.solve(inducer, scan="R=1:100").warnings
    assert "every curve is flat" in flowlaw.solve(inducer, scan="dm=1:2").warnings[0]


def at_rest(sbml, name, dose):
    runner = oracles.load(sbml.decode())
    runner.integrator.relative_tolerance, runner.integrator.absolute_tolerance = 1e-11, 1e-16
    runner[f"[{name}]"] = dose
    runner.simulate(0, 1e7, 2)
    return runner


PATHS = {
    "an inducer that is used up": "R + I -> RI; {}*R*I - {}*RI; G + R -> GR; {}*G*R - {}*GR",
    "a corepressor": "R + I -> RI; {}*R*I - {}*RI; G + RI -> GR; {}*G*RI - {}*GR",
    "a dimer, and a decoy": """2 R -> R2; {}*R^2 - {}*R2; R2 + I -> RI; {}*R2*I - {}*RI
        G + R2 -> GR; {}*G*R2 - {}*GR; D + R2 -> DR; {}*D*R2 - {}*DR; R2 = 0; D = 3; DR = 1""",
    "two shapes": """R -> T; {}*R - {}*T; T + I -> RI; {}*T*I - {}*RI; T = 2
        G + R -> GR; {}*G*R - {}*GR""",
    "a modifier": "species I; R -> RI; {}*R*I - {}*RI; G + R -> GR; {}*G*R - {}*GR",
    "two volumes": """compartment big = 4, small = 0.5; species R in big, I in big, RI in big
        species G in small, GR in small; R + I -> RI; {}*R*I - {}*RI; G + R -> GR; {}*G*R - {}*GR""",
}


@pytest.mark.parametrize("seed", range(2))
@pytest.mark.parametrize("path", PATHS)
def test_totals_give_the_steady_states_of_the_full_model(path, seed):
    rng = random.Random(seed)
    steps = PATHS[path].format(*(10 ** rng.uniform(-1.5, 1.5) for _ in range(8)))
    sbml = model(steps, READOUT.format("G"), "G = 1; GR = 0; R = 10; RI = 0; I = 5; m => ; m")
    doses = [0, 0.5, 9, 12, 1e4]
    solved = flowlaw.solve(sbml, scan={"I": doses}, totals=True)
    expected = [at_rest(sbml, "I", dose)["[G]"] for dose in doses]
    assert solved.scan["p(G)"] == pytest.approx(expected, rel=1e-7)
    assert not solved.warnings
    assert any("through" in text for text in flowlaw.solve(sbml, scan={"I": doses}).warnings)


def test_a_tight_titration_keeps_the_digits_of_what_is_free():
    gene = model("G + R -> GR; 1e9*G*R - 1e-3*GR; G = 1; GR = 0; R = 5", READOUT.format("G"))
    free = flowlaw.solve(gene, scan={"R": [0.5, 1, 2]}, totals=True).scan["free(R)"]
    assert free == pytest.approx([1e-12, 1e-6 - 5e-13, 1], rel=1e-8, abs=0)


def test_totals_of_an_enzyme_give_the_quadratic_of_tight_binding():
    (solved,) = flowlaw.solve(model(ENZYME, "E = 4"), set={"S": 3}, totals=True)
    bound = (9 - math.sqrt(81 - 48)) / 2
    assert (solved.free["S"], solved.probabilities["ES"]) == pytest.approx((3 - bound, bound / 4))


def test_binding_that_cannot_be_solved_with_the_rest_is_named(inducer):
    odd = model(INDUCER, "trap: R + Z -> RZ; R*Z/(1 + R + Z) - RZ^2; Z = 1; RZ = 0")
    assert "reaction trap" in flowlaw.solve(odd, totals=True).warnings[0]


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"scan": "RI=1:2", "totals": True}, "scan R"),
        ({"scan": "R=-1:2", "totals": True, "regulator": "P"}, "not negative"),
        ({"scan": {"R": []}}, "no values"),
        ({"plot": "curve.png"}, "needs `scan`"),
    ],
)
def test_bad_scans_are_named(inducer, options, cause):
    with pytest.raises(flowlaw.FlowlawError, match=cause):
        flowlaw.solve(inducer, **options)


def test_the_command_keeps_its_csv_apart_and_draws_the_curve(inducer, tmp_path):
    plot = tmp_path / "curve.svg"
    done = run("solve", "-", "--totals", "--scan", "I=1:1e8:3", "--plot", plot, stdin=inducer)
    assert [line.split(",")[0] for line in done.stdout.split()] == [
        "I",
        "1.0",
        "10000.0",
        "100000000.0",
    ]
    assert "21294" in done.stderr and "EC50 21294, Hill 1.89" in plot.read_text()


def test_a_ratio_to_zero_is_null_in_json():
    solved = flowlaw.solve(model(ENZYME), scan="S=0:5")
    assert (
        json.loads(json.dumps(solved.to_dict(), allow_nan=False))["regulators"][0]["response"][
            "turn"
        ]["fold"]
        is None
    )


def test_a_product_that_catalysis_holds_more_of_than_there_is_has_none_free():
    enzyme = "E + S -> ES; E*S - ES; ES => EP; ES; EP -> E + P; EP - E*P; E = 1; ES = 0; EP = 0"
    (solved,) = flowlaw.solve(model(enzyme, "S = 10; P = 1e-3"), totals=True)
    # With no free product, E : ES : EP is 2 : S : S.
    free = solved.free["S"]
    assert solved.free["P"] < 1e-30 and free + free / (2 + 2 * free) == pytest.approx(10)


def test_forms_that_an_enzyme_converts_keep_totals_of_their_own():
    cycle = model(ENZYME, "S -> P; cell*(0.001*S - 0.1*P); P = 4")
    (solved,) = flowlaw.solve(cycle, totals=True, regulator="E")
    assert solved.free["S"] + 0.01 * solved.probabilities["ES"] == pytest.approx(10)


def test_a_scan_survives_doses_between_its_points_at_which_a_rate_is_negative():
    gene = model("G + 2 $R -> GR; G*R*(R - 1) - GR; G = 1; GR = 0; R = 4", READOUT.format("G"))
    solved = flowlaw.solve(gene, scan={"R": [0, 2]})
    assert solved.scan["p(G)"] == pytest.approx([1, 1 / 3]) and "no EC50" in solved.warnings[0]
