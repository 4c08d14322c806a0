"""Errors that an even grid would miss. The oracle has a grid of its own."""

import random
import re

import pytest
from support import ENZYME, measured_error, model

import flowlaw

SLOW_AND_PLENTY = """
bind: E + S -> ES; 2*E*S - 0.1*ES
turn: ES => E + P; 0.5*ES
P => ; 0.0005*P
E = 2; ES = 0; S = 0; P = 0
"""
HIDDEN = {
    "a dose between samples": SLOW_AND_PLENTY + "at time >= 130: S = S + 3",
    "a late dose": ENZYME + "E = 8; S = 0; kcat = 2\nat time > 5000: S = S + 10",
    "a late switch": SLOW_AND_PLENTY + "Z + X => 2 X; 0.5*Z*X\nX => S; 0.5*X\nZ = 3; X = 1e-9",
    "a pulse with no event": SLOW_AND_PLENTY + "=> S; piecewise(6, time > 777 && time < 777.5, 0)",
    "a threshold event": SLOW_AND_PLENTY + "=> Y; 0.001; Y = 0\nat Y > 0.3: S = S + 3",
    "a reservoir that is a variable": SLOW_AND_PLENTY + "S = 3; W = 1e15\nW => ; 1e-15*W",
    "amounts beside concentrations": """
        compartment c = 1e-15; species ATP in c = 1e-3
        substanceOnly species S in c = 1e-20, P in c = 0, E in c = 8e-21, ES in c = 0
        E + S -> ES; 2e7*E*S/c - 30*ES
        ES => E + P; 0.1*ES
        ATP => ; c*0.1*ATP""",
}


def standard(source, **options):
    return flowlaw.reduce(source, regulator="E", method="standard", **options)


@pytest.mark.parametrize("case", HIDDEN)
def test_the_standard_law_is_refused_with_its_real_error(case):
    result = standard(model(HIDDEN[case]))
    assert result.check.error == pytest.approx(measured_error(result), rel=0.05)
    assert result.check.error > 0.2 and not result.check.passed
    chosen = flowlaw.reduce(model(HIDDEN[case]))
    if chosen.reduced:
        assert measured_error(chosen) <= 0.05
    else:
        assert re.search(r"too slow.*\d%", chosen.skipped[0].reason)


def test_the_reason_for_a_late_switch_gives_the_lag():
    reasons = {s.id: s.reason for s in flowlaw.reduce(model(HIDDEN["a late switch"])).skipped}
    assert "lag by up to 10.9%" in reasons["E"]


def test_an_event_that_reads_a_complex_still_fires():
    source = model(ENZYME, "V = 0; gate = 0; V' = gate - V", "at ES > 0.005: gate = 1")
    reason = flowlaw.reduce(source).skipped[0].reason
    assert "reads its state ES" in reason and "pass `t_start=" in reason
    result = flowlaw.reduce(source, t_start=1)
    assert result.reduced and {"V", "gate"} <= result.check.species.keys()
    assert result.to_tellurium().simulate(0, 20, 2, ["V"])[-1, 0] == pytest.approx(1, rel=1e-4)


def test_an_event_that_only_a_filling_complex_sets_off_is_a_reason():
    source = model(ENZYME, "n = 0", "at ES > 0.001 && ES < 0.002: n = n + 1")
    result = flowlaw.reduce(source)
    assert not result.reduced and "reads its state ES" in result.skipped[0].reason


def repressilator():
    lines = ["A = 50; B = 0; C = 0"]
    for gene, repressor in ("AC", "BA", "CB"):
        lines.append(
            """2 X -> X2; 0.1*X^2 - 50*X2
            PX + R2 -> PX1; 5*PX*R2 - 20*PX1
            PX1 + R2 -> PX2; 5*PX1*R2 - 5*PX2
            PX => PX + mX; 2*PX
            mX => mX + X; 2*mX
            mX => ; 0.2*mX
            X => ; 0.05*X
            PX = 1; PX1 = 0; PX2 = 0; mX = 0; X2 = 0""".replace("X", gene).replace("R", repressor)
        )
    return model(*lines)


def test_an_oscillator_gets_the_errors_of_its_period_and_amplitude():
    check = flowlaw.reduce(repressilator(), regulator="PA,PB,PC").check
    periods = check.oscillation.reduced_period, check.oscillation.period
    assert periods == pytest.approx((294.7, 295.4), abs=0.15)
    assert check.oscillation.amplitude_error < 0.02 and check.error > 0.2
    assert "period" in check.summary() and "amplitude" in check.summary()


def test_a_law_that_fails_only_early_says_from_when_it_holds():
    source = model(
        "E + S -> ES; E*S - ES\nES => E + P; ES\nP => S; 0.02*P", "E = 0.1; ES = 0; S = 10; P = 0"
    )
    options = {"t_end": 10, "method": "standard"}
    reason = flowlaw.reduce(source, **options).skipped[0].reason
    start = float(re.search(r"holds from t = (\S+): pass `t_start=\1`", reason)[1])
    result = flowlaw.reduce(source, t_start=start, **options)
    assert result.check.t_start == start
    assert measured_error(result, t_start=start) <= 0.05 < measured_error(result)


def pulsed(rng, time, amount):
    """An enzyme that is fed by one short pulse, in units of time and amount scaled as given."""
    start, width = 10 ** rng.uniform(0, 3.5), 10 ** rng.uniform(-2, 1.5)
    enzyme, speed = 10 ** rng.uniform(-2, 1), 10 ** rng.uniform(0, 3)
    window = f"time > {start * time!r} && time < {(start + width) * time!r}"
    return model(
        f"E + S -> ES; {speed / time / amount!r}*E*S - {speed / time!r}*ES",
        f"ES => E + P; {0.5 / time!r}*ES\nP => ; {1e-3 / time!r}*P",
        f"=> S; piecewise({3 * amount / width / time!r}, {window}, 0)",
        f"E = {enzyme * amount!r}; ES = 0; S = 0; P = 0",
    )


@pytest.mark.parametrize("seed", range(6))
def test_a_random_pulse_gets_one_true_verdict_at_every_scale(seed):
    scales = [(1.0, 1.0), (1e-5, 1e-12), (1e6, 1e9)]
    results = [flowlaw.reduce(pulsed(random.Random(seed), *scale)) for scale in scales]
    assert len({tuple((r.id, r.form) for r in result.reduced) for result in results}) == 1
    named = [standard(pulsed(random.Random(seed), *scale)) for scale in scales]
    assert [each.check.error for each in named] == pytest.approx(
        [named[0].check.error] * 3, rel=0.05
    )
    for result in (named[0], *([results[0]] if results[0].reduced else [])):
        assert result.check.error >= 0.9 * measured_error(result)
