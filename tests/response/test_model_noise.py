"""The noise that `solve` gives for a model."""

import numpy as np
import pytest
from scipy.linalg import solve_continuous_lyapunov
from support import ENZYME, model

import flowlaw
from tests.inputs.circuits import PLASMID
from tests.oracles.counting import product_statistics

BURSTS = """
substanceOnly species G = 0, GR = 1, M = 0, $R = 10
G + R => GR; 0.2*G*R
GR => G + R; 0.1*GR
tx: G => G + M; 20*G
M => ; 0.2*M
"""
TEN_PLASMIDS = """
format = 1
regulator = { id = "P", sites = ["O"], total = 10 }
factors = { R = { concentration = 10, constant = true } }
products = { m = { decay = 0.2 } }
binding = [{ factor = "R", site = "O", K = 2, kon = 0.05 }]
activity = [{ when = { O = "empty" }, rate = 5, makes = "m" }]
"""


def first(*texts, **options):
    return flowlaw.solve(model(*texts), **options).regulators[0]


def test_a_promoter_that_bursts():
    solved = first(BURSTS)
    assert solved.products == {"M": pytest.approx({"mean": 4.762, "fano": 9.282}, rel=1e-4)}
    assert solved.bursts == {"-> M": pytest.approx({"size": 20 / 2, "frequency": 1 / (10 + 0.5)})}
    assert solved.net_reactions["-> M"]["fano"] == pytest.approx(1 + 2 * 20 * 2 / 2.1**2)
    assert "9.2816" in str(solved)


def test_binding_at_equilibrium_leaves_a_poisson_process():
    solved = first(BURSTS, assume="rapid-equilibrium")
    assert solved.products["M"]["fano"] == pytest.approx(1) and not solved.bursts


def test_a_spec_is_a_model_and_copies_add_up(tmp_path):
    spec = tmp_path / "plasmids.toml"
    spec.write_text(TEN_PLASMIDS)
    (solved,) = flowlaw.solve(spec)
    assert solved.products["m"] == pytest.approx({"mean": 250 / 6, "fano": 1 + 5 * (5 / 6) / 0.8})
    assert [found.id for found in flowlaw.inspect(spec)] == ["P"]
    reduced = flowlaw.reduce(spec, regulator="P", no_check=True)
    with pytest.raises(flowlaw.FileError, match="is the input"):
        reduced.write(spec)


def test_the_turnovers_of_an_enzyme():
    assert first(ENZYME).net_reactions["S -> P"]["fano"] == pytest.approx(1 - 2 * 200 * 10 / 240**2)


def test_a_conversion_at_equilibrium_is_noisy_in_both_directions():
    switch = "E + $A -> EA; E*A - EA; E = 1; EA = 0; A = 1; S = 3; P = 1"
    solved = first(switch, "S -> P; (E + EA)*(2*S - 4*P)")
    assert solved.net_reactions["S -> P"]["fano"] == pytest.approx((6 + 4) / (6 - 4))


def test_all_that_makes_a_product_counts():
    second = (
        "H -> Hon; 0.5*H - 2*Hon; Hon => Hon + 2 M; 3*Hon; H = 1; Hon = 0; => M; 0.4; M => X; 0.7*M"
    )
    # The states are 2·(G is free) + (H is on).
    jumps = [
        (0, 2, 0.1, 0),
        (1, 3, 0.1, 0),
        (2, 0, 2, 0),
        (3, 1, 2, 0),
        (2, 2, 20, 1),
        (3, 3, 20, 1),
    ]
    jumps += [
        (0, 1, 0.5, 0),
        (2, 3, 0.5, 0),
        (1, 0, 2, 0),
        (3, 2, 2, 0),
        (1, 1, 3, 2),
        (3, 3, 3, 2),
    ]
    jumps += [(state, state, 0.4, 1) for state in range(4)]
    mean, fano = product_statistics(4, jumps, 0.9, 110)
    found = first(BURSTS, second, "X = 0").products["M"]
    assert found == pytest.approx({"mean": mean, "fano": fano}, rel=1e-9)


@pytest.mark.parametrize(
    ("more", "reason"),
    [("eat: M => ; M/(1 + M)", "reaction eat also changes it"), ("G => GR; M*G", "it acts on G")],
)
def test_a_count_that_the_diagram_does_not_decide_is_left_out(more, reason):
    solved = first(BURSTS, more)
    assert not solved.products and reason in str(solved)


def test_the_report_shows_response_and_noise():
    page = flowlaw.reduce(model(BURSTS), regulator="G", no_check=True).report()
    cells = ("EC50", ">0<", ">0.5<", ">-1<", "burst size", ">10<", ">9.2816<")
    assert [cell for cell in cells if cell not in page] == []


def test_copies_that_come_and_go_add_their_own_noise():
    solved = first(PLASMID, "P = 3; R = 10")
    # In a network of first order, the covariances of P, PR and m solve a Lyapunov equation.
    drift = np.array([[-100.023, 50, 0], [100, -50.023, 0], [6, 0, -0.2]])
    free, bound, mean = np.linalg.solve(drift, [-0.46, 0, 0])
    switching = 100 * free + 50 * bound
    noise = np.diag([0.46 + 0.023 * free + switching, 0.023 * bound + switching, 12 * free])
    noise[0, 1] = noise[1, 0] = -switching
    variance = solve_continuous_lyapunov(drift, -noise)[2, 2]
    assert solved.products["m"] == pytest.approx({"mean": mean, "fano": variance / mean}, rel=1e-9)
    assert not solved.noise_notes


def test_copies_that_replicate_are_held_at_their_number_and_it_says_so():
    solved = first(PLASMID.replace("=> P; mu*N", "P => 2 P; mu*P; PR => PR + P; mu*PR"))
    assert solved.products["m"]["mean"] == pytest.approx(600)
    assert "held at 20" in solved.to_dict()["noise_notes"][0]
