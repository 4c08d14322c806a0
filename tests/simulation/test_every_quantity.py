"""Each quantity is judged by its own peak, and nothing that is right raises an alarm."""

import random

import pytest
import roadrunner
from support import ENZYME, measured_error, model

import flowlaw

TARGET = """
compartment central = 3; species L in central, R in central, RL in central
=> R; central; R => ; central*0.2*R
L + R -> RL; central*(50*L*R - 5*RL)
RL => ; central*0.5*RL; L => ; 0.2*L
L = 0; R = 5; RL = 0
"""
CHANNEL = """
species C = 1, O = 0, I = 0, Na = 10
C -> O; opening*C - closing*O
O -> I; O - 0.01*I
I => C; 0.05*exp(-(V + 60)/15)*I
=> Na; 1e-3*O*(55 - V); Na => ; 0.001*(Na - 10)
opening := 3*exp((V + 20)/15); closing := 3*exp(-(V + 20)/15)
current := 10*O*(V - 55)
V = -90; at time >= 50: V = -10
"""
REPRESSED = """
species G = 2, GR = 0, R = 0, M = 0
G + R -> GR; 100*G*R - 2000*GR
G => G + M; 2*G; M => M + R; M
M => ; 0.2*M; R => ; loss*R; loss = 0.05
"""


def ring(*lines):
    genes = [
        f"""Q{i} + p{j} -> Q{i}a; 20*Q{i}*p{j} - 400*Q{i}a
        Q{i}a + p{j} -> Q{i}b; 10*Q{i}a*p{j} - 32*Q{i}b
        Q{i} => Q{i} + m{i}; 30*Q{i}; m{i} => m{i} + p{i}; 7*m{i}
        m{i} => ; 0.35*m{i}; p{i} => ; 0.07*p{i}
        Q{i} = 1; Q{i}a = 0; Q{i}b = 0; m{i} = 0; p{i} = 0"""
        for i, j in ((1, 3), (2, 1), (3, 2))
    ]
    return model(*genes, "m2 = 20", *lines)


def standard(source, **options):
    return flowlaw.reduce(source, regulator="E", method="standard", **options)


def test_a_trace_readout_is_judged_by_its_own_peak():
    # The readout follows the free substrate, which the standard law gets wrong, at 1e-14 of its size.
    source = model(ENZYME, "E = 5; => trace; 1e-14*S^4; trace = 0")
    result = standard(source, observe="trace")
    assert result.check.error == pytest.approx(measured_error(result, observe=["trace"]), rel=0.02)
    assert result.check.error > 0.5 and not result.check.unresolved


def test_a_state_is_judged_by_a_tenth_of_the_total_unless_it_is_observed():
    source = model(ENZYME, "E = 1; S = 0.01; kon = 1; koff = 0.1; kcat = 1")
    plain, observed = standard(source, t_end=9), standard(source, t_end=9, observe="ES")
    assert plain.check.species["ES"] < 0.1 < 0.5 < observed.check.error
    assert observed.check.error == pytest.approx(measured_error(observed, observe=["ES"]), rel=0.1)


def test_a_current_that_a_rule_gives_may_not_vanish():
    (skip,) = flowlaw.reduce(model(CHANNEL)).skipped
    assert (skip.code, skip.figures["worst_species"]) == ("rule-reads-state", "current")
    assert skip.figures["error"] > 0.9 and "t_start" not in skip.reason


def test_an_observed_complex_is_compared_as_it_fills_past_the_law():
    source = model(
        "=> R; 1; R => ; 0.2*R; L + R -> RL; 0.5*L*R - 0.001*RL; RL => ; 0.5*RL; L => ; 0.07*L",
        "L = 0; R = 5; RL = 0; at time >= 3: L = L + 100",
    )
    named = flowlaw.reduce(source, states="R,RL", method="standard", observe="RL")
    chosen = flowlaw.reduce(source, observe="RL")
    assert named.check.error == pytest.approx(measured_error(named, observe=["RL"]), rel=0.1)
    assert not chosen.reduced or measured_error(chosen, observe=["RL"]) <= 0.05


def test_a_slow_neighbour_excuses_nothing():
    # N has no substrate yet, so that its diagram relaxes in ages, and E is too slow by itself.
    source = model(
        "E + S -> ES; 0.01*E*S - 0.01*ES; ES => E + P; 0.01*ES; => S; 0.05; P => ; 1e-4*P",
        "N + X -> NX; 1e-3*N*X - 1e-5*NX; NX => N; 1e-5*NX; P => P + X; 1e-6*P",
        "E = 0.1; ES = 0; S = 0; P = 0; N = 0.1; NX = 0; X = 0",
    )
    both = flowlaw.reduce(source, regulator="E,N", method="standard", t_end=1e6)
    alone = standard(source, t_end=1e6)
    assert both.check.opening > 5 * alone.check.opening
    assert both.check.species["ES"] == pytest.approx(alone.check.species["ES"], rel=0.01)


def test_the_opening_is_ten_filling_times_also_with_no_substrate_yet():
    source = model(ENZYME, "E = 100; S = 0; koff = 0.01; kcat = 0.01; => S; 1e-6")
    assert standard(source, t_end=100).check.opening == pytest.approx(10 / (20 * 100), rel=0.01)


@pytest.mark.parametrize("time", [1, 1.37, 2.5])
def test_a_dose_is_no_error_wherever_it_falls(time):
    result = flowlaw.reduce(model(TARGET, f"at time >= {time}: L = L + 100"), t_end=100)
    assert result.reduced and max(result.check.error, measured_error(result)) < 0.002


def test_a_dose_is_no_error_where_the_comparison_starts():
    source = model(TARGET, "at time >= 1: L = L + 100")
    assert flowlaw.verify(source, source, t_start=1, t_end=100).error < 1e-6


def test_a_threshold_event_counts_by_its_shift_in_time():
    result = flowlaw.reduce(model(REPRESSED, "whole := R + GR; at whole > 40: loss = 0.1"))
    assert 0 < result.check.species["loss"] <= result.check.error < 0.02
    assert result.check.error == pytest.approx(measured_error(result), rel=0.1)


@pytest.mark.parametrize("switch", ["at A < 0.5: y = 1; y = 0", "y := piecewise(1, A < 0.5, 0)"])
@pytest.mark.parametrize("rate", [1.001, 1.02, 1.25])
def test_a_jump_is_off_by_its_share_of_the_time(switch, rate):
    full, late = (model(f"A => ; {k}*A; A = 1", switch) for k in (1, rate))
    found = flowlaw.verify(full, late, t_end=5).species["y"]
    # A rule's jump is only seen where a sample falls between the two.
    assert found == pytest.approx(1 - 1 / rate, rel=0.02) or (found == 0 and rate < 1.01)


def test_a_jump_that_one_model_never_makes_is_an_error():
    full, never = (model(f"A => ; A; A = 1; y = 0; at A < {x}: y = 1") for x in (0.5, -1))
    assert flowlaw.verify(full, never, t_end=5).species["y"] == pytest.approx(1)


@pytest.mark.parametrize(
    "text",
    [
        ENZYME + "species Z in cell = 1; Z' = 0.01*P - 0.5*Z",
        """species C1 = 1, C2 = 0, O = 0; a := 30*exp(V/25); b := 20*exp(-V/30)
        C1 -> C2; 2*a*C1 - b*C2; C2 -> O; a*C2 - 2*b*O
        V = -70; V' = piecewise(30, time > 5 && time < 25, 0) - 5*O*(V + 85) - 0.3*(V + 60)""",
    ],
    ids=["a species", "a voltage"],
)
def test_a_rate_rule_is_a_variable_like_any_other(text):
    result = flowlaw.reduce(model(text))
    assert result.reduced and {"Z", "V"} & result.check.species.keys()
    assert 0.9 * measured_error(result) <= result.check.error <= 0.05


def test_repeated_doses_are_no_oscillation():
    doses = "n = 0; at time >= 14*n + 1: L = L + 100, n = n + 1"
    check = flowlaw.reduce(model(TARGET, doses), t_end=100).check
    assert check.passed and check.oscillation is None


def test_rounding_noise_is_named_and_a_real_gap_in_it_is_not_excused():
    source = model(ENZYME, "E = 0.1; imbalance := S + ES + P - 10")
    conserving = flowlaw.reduce(source, regulator="E", method="conserving").check
    assert conserving.passed and conserving.unresolved == ("imbalance",)
    assert standard(source).check.worst_species == "imbalance"


def test_an_output_that_stays_at_zero_proves_nothing_and_says_so():
    source = model(ENZYME, "=> idle; 0*P; idle = 0")
    for output, is_warned in (("idle", True), ("P", False)):
        warnings = flowlaw.reduce(source, observe=output).warnings
        assert any("any law would agree" in text for text in warnings) == is_warned


def test_a_ring_is_reduced_whole_or_not_at_all():
    left = flowlaw.reduce(ring())
    assert not left.reduced and all("`ignore_phase=True`" in s.reason for s in left.skipped[:3])
    whole = flowlaw.reduce(ring(), ignore_phase=True)
    assert {(r.id, r.form) for r in whole.reduced} == {(f"Q{i}", "pools") for i in (1, 2, 3)}
    assert whole.check.error < 0.005 and "Phase was ignored" in whole.check.summary()


@pytest.mark.parametrize(("speed", "radius"), [(1.03, 1), (1, 1.06)])
def test_without_phase_the_error_is_that_of_the_period_or_the_range(speed, radius):
    def circle(speed, radius):
        return model(f"=> X; {speed}*(Y - 2); => Y; {speed}*(2 - X); X = {2 + radius}; Y = 2")

    check = flowlaw.verify(circle(1, 1), circle(speed, radius), t_end=200, ignore_phase=True)
    assert check.error == pytest.approx(max(1 - 1 / speed, (radius - 1) / 3), rel=0.02)


def test_a_damped_oscillation_keeps_its_phase():
    first, second = (model(f"=> X; {w}*Y - 0.05*X; => Y; -{w}*X; X = 1; Y = 0") for w in (1, 1.03))
    assert flowlaw.verify(first, second, t_end=60, ignore_phase=True).error > 0.2


def test_the_halves_of_a_toggle_are_treated_alike():
    halves = [
        f"""P{own} + {other} -> P{own}1; 1*P{own}*{other} - 20*P{own}1
        P{own}1 + {other} -> P{own}2; 1*P{own}1*{other} - 2*P{own}2
        P{own} => P{own} + {own}; 3*P{own}; {own} => ; 0.05*{own}
        P{own} = 1; P{own}1 = 0; P{own}2 = 0"""
        for own, other in ("AB", "BA")
    ]
    for tolerance in (0.005, 0.02, 0.05, 0.3):
        result = flowlaw.reduce(model(*halves, "A = 60; B = 0"), tolerance=tolerance)
        laws = {(r.id, r.method, r.form, len(r.states)) for r in result.reduced}
        mirror = str.maketrans("AB", "BA")
        assert laws == {(name.translate(mirror), *rest) for name, *rest in laws}
    assert laws


def test_the_summary_and_the_notes_say_what_was_excused():
    result = flowlaw.reduce(model(ENZYME))
    # The product lags by one filling time, which is 5% of a run twenty times as long.
    assert result.check.opening == pytest.approx(10 / 240, rel=0.02)
    assert result.check.shortest_run == pytest.approx(20 / 240, rel=0.15)
    for text in (str(result), result.sbml):
        assert f"for up to {result.check.opening:.3g} after the start" in text
        assert f"t = {result.check.shortest_run:.3g} or longer" in text


def test_a_skip_advises_nothing_that_was_done_or_that_is_too_late():
    burst = model(
        "E + S -> ES; 2*E*S - 0.1*ES; ES => E + P; 0.5*ES; P => ; 0.0005*P",
        "E = 2; ES = 0; S = 0; P = 0; at time >= 130: S = S + 3",
    )
    assert "t_start" not in flowlaw.reduce(burst).skipped[0].reason
    reason = flowlaw.reduce(burst, observe="S", tolerance=0.06, method="standard").skipped[0].reason
    assert "observe" not in reason and "`tolerance`" not in reason


BYSTANDERS = {
    "sink": lambda rng: f"=> sink; {10 ** rng.uniform(-3, 6)}*P; sink = 0",
    "reservoir": lambda rng: f"water => ; 1e-18*water; water = {10 ** rng.uniform(6, 15)}",
    "trace": lambda rng: f"trace => ; trace; trace = {10 ** rng.uniform(-20, -9)}",
}


@pytest.mark.parametrize("seed", range(6))
def test_bystanders_and_units_change_no_verdict(seed):
    rng = random.Random(seed)
    enzyme, speed = 10 ** rng.uniform(-2, 0.7), 10 ** rng.uniform(0, 2.5)

    def verdict(unit, *more):
        source = model(
            f"E + S -> ES; {speed}*E*S - {speed}*ES; ES => E + {unit} P; ES",
            f"P => ; 0.1*P; E = {enzyme}; ES = 0; S = 5; P = 0",
            *more,
        )
        errors = standard(source).check.species
        chosen = [(r.id, r.method) for r in flowlaw.reduce(source).reduced]
        return chosen, pytest.approx(
            {n: errors[n] for n in ("E", "ES", "S", "P")}, rel=0.05, abs=1e-4
        )

    expected = verdict(1)
    name = list(BYSTANDERS)[seed % 3]
    for found in (verdict("0.000000001"), verdict(1, BYSTANDERS[name](rng))):
        assert found[0] == expected[0] and found[1].expected == expected[1]


def test_a_sink_does_not_stretch_the_run_and_one_that_drives_the_model_gets_a_second():
    plain = model(ENZYME)
    fed = model(ENZYME, "=> clock; 1; clock = 0")
    assert flowlaw.verify(fed, fed).t_end == flowlaw.verify(plain, plain).t_end
    driven = model("=> clock; 1; clock = 0; => X; 1/(1 + 1e-8*clock); X => ; X; X = 0")
    first, second = flowlaw.verify(driven, driven).runs
    assert first.t_end <= 1e4 and second.t_end > 1e8


@pytest.mark.parametrize("second", [4, 5, 6])
def test_what_passed_runs_at_the_default_settings(second):
    # Both substrates of a ping-pong enzyme run out, and its law nears 0/0.
    source = model(
        "E + A -> EA; 200*E*A - 60*EA; EA => F + P; 30*EA",
        "F + B -> FB; 15*F*B - 20*FB; FB => E + Q; 25*FB; A => ; 0.01*A; B => ; 0.01*B",
        f"E = 0.015; EA = 0; F = 0; FB = 0; A = 5; B = {second}; P = 0; Q = 0",
    )
    result = flowlaw.reduce(source, method="conserving", t_end=5000)
    assert result.reduced or result.skipped[0].code == "stops-at-default-settings"
    assert roadrunner.RoadRunner(result.sbml).simulate(0, 5000)[-1, 0] == pytest.approx(5000)


@pytest.mark.parametrize("full_stops_too", [False, True])
def test_a_model_that_stops_is_left_unless_the_full_one_stops_too(monkeypatch, full_stops_too):
    def stop(_function, setup, *_):
        return "too much work" if full_stops_too or "E_total" in setup.sbml else ""

    monkeypatch.setattr("flowlaw.simulation.check.in_worker", stop)
    chosen, named = flowlaw.reduce(model(ENZYME)), standard(model(ENZYME))
    assert named.check.passed and ("E" in [r.id for r in chosen.reduced]) == full_stops_too
    assert any("default settings" in text for text in named.warnings) != full_stops_too
