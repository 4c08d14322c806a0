"""Reactions that a file writes as rate rules."""

import random

import numpy as np
import pytest
from support import at_level, model, value_at

import flowlaw
from flowlaw.sbml.recovery import differing_derivative
from flowlaw.sbml.source import from_bytes
from tests import oracles

DRUG = """
species L = 0, R = 8, LR = 0, T = 0
L' = inp/V - kon*L*R + koff*LR - (kel+kpt)*L + ktp*T
R' = ksyn - kdeg*R - kon*L*R + koff*LR
LR' = kon*L*R - koff*LR - kint*LR
T' = kpt*L - ktp*T
inp := piecewise(60, time < 2, 0)
V=3; kon=20; koff=10; kel=0.01; kpt=0.2; ktp=0.1; ksyn=0.8; kdeg=0.1; kint=0.03
"""
VALUES = "E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10\n"
SPECIES = "compartment cell = 3; species E in cell, ES in cell, S in cell, P in cell\n"
PLAIN = """
E' = -kon*E*S + koff*ES + kcat*ES; ES' = kon*E*S - koff*ES - kcat*ES
S' = -kon*E*S + koff*ES; P' = kcat*ES
"""
# Each has Km = 2 and Vmax = 0.1.
SPELLINGS = {
    "species": SPECIES + PLAIN,
    "parameters": PLAIN,
    "factored": SPECIES
    + "E' = (koff + kcat)*ES - S*kon*E; ES' = -(ES*(kcat + koff) - E*S*kon)\n"
    + "S' = kon*(ES*koff/kon - S*E); P' = ES*kcat",
    "fluxes": SPECIES
    + "v1 := kon*E*S - koff*ES; v2 := kcat*ES\n"
    + "E' = v2 - v1; ES' = v1 - kcat*ES; S' = -v1; P' = v2",
    "a named sum": SPECIES
    + "k := koff + kcat; E' = k*ES - kon*E*S; ES' = kon*E*S - k*ES\n"
    + "S' = koff*ES - kon*E*S; P' = kcat*ES",
    "numbers": SPECIES
    + "E' = 40*ES - 20*E*S; ES' = 20*E*S - 40*ES; S' = 30*ES - 20*E*S; P' = 10*ES",
}


@pytest.mark.parametrize("spelling", SPELLINGS)
def test_each_spelling_gives_michaelis_menten(spelling):
    result = flowlaw.reduce(model(SPELLINGS[spelling], VALUES), check=False)
    size = 1 if spelling == "parameters" else 3
    assert [record.states for record in result.reduced] == [("E", "ES")]
    assert value_at(result.sbml, "P'", S=3) == pytest.approx(size * 0.1 * 3 / (2 + 3))
    assert not oracles.sbml_errors(result.sbml)


@pytest.mark.parametrize("level", [(2, 1), (2, 4), (3, 1)])
def test_parameters_become_valid_species_at_each_level(level):
    given = at_level(
        model(PLAIN, VALUES, "J: => Q; P; Q = 0; S is 'sugar'".replace("'", '"')), *level
    )
    result = flowlaw.reduce(given, check=False)
    assert result.reduced and 'name="sugar"' in result.sbml
    assert oracles.sbml_errors(result.sbml) <= oracles.sbml_errors(given.decode())


def test_a_drugs_complex_is_reduced_and_follows_the_rate_rules():
    given = model(DRUG).decode()
    result = flowlaw.reduce(given)
    assert result.reduced[0].eliminated == ("LR",) and "7 reactions" in result.warnings[0]
    columns = ["[L]", "[R]", "[LR]", "[T]"]
    full, reduced = (
        np.array(oracles.load(text).simulate(0, 100, 201, columns)) for text in (given, result.sbml)
    )
    assert (np.abs(full - reduced).max(axis=0) < 0.05 * full.max(axis=0)).all()


def test_a_model_of_which_nothing_is_reduced_is_written_as_it_was():
    given = model(SPECIES, PLAIN, VALUES, "E = 8").decode()
    result = flowlaw.reduce(given, tolerance=1e-9)
    assert result.skipped and not result.reduced and result.sbml == given


def test_rate_rules_that_hide_no_regulator_stay():
    others = "x' = -x*y; y' = x*y - y; x = 2; y = 1; w' = P - w; w = 0"
    assert (
        flowlaw.reduce(model(SPECIES, PLAIN, VALUES, others), check=False).sbml.count("<rateRule")
        == 3
    )


def test_a_concentration_in_a_growing_cell_keeps_its_rate_rule():
    assert not flowlaw.inspect(model(SPECIES, PLAIN, VALUES, "cell' = 0.1")).regulators


def test_two_like_sites_are_two_steps():
    text = """species G = 1, GA = 0, GB = 0, GAB = 0, X = 5; k = 2; q = 3
    G' = -2*k*G*X + q*(GA + GB); GA' = k*G*X - q*GA - k*GA*X + q*GAB
    GB' = k*G*X - q*GB - k*GB*X + q*GAB; GAB' = k*X*(GA + GB) - 2*q*GAB
    X' = -k*X*(2*G + GA + GB) + q*(GA + GB + 2*GAB)"""
    solved = flowlaw.solve(text, regulator="G").to_dict()["regulators"][0]
    assert solved["probabilities"]["GAB"] == pytest.approx((10 / 13) ** 2)


@pytest.mark.parametrize("wrong", ["1.000001*kcat*ES", "kcat*ES + zero*S", "kcat*ES*one"])
def test_the_comparison_of_derivatives_sees_a_wrong_term(wrong):
    def network(law):
        steps = f"E + S -> ES; cell*(kon*E*S - koff*ES)\nES => E + P; cell*({law})"
        return from_bytes(model(SPECIES, steps, VALUES, "zero = 0; one = 1")).network

    given = from_bytes(model(SPECIES, PLAIN, VALUES)).network
    assert differing_derivative(given, network("kcat*ES")) is None
    assert differing_derivative(given, network(wrong)) is not None


@pytest.mark.parametrize("seed", range(6))
def test_random_rate_rules_keep_their_derivatives(seed):
    rng, names = random.Random(seed), ["E", "ES", "S", "P", "Q"]
    rules = dict(
        part.split("' = ") for line in PLAIN.strip().splitlines() for part in line.split("; ")
    )
    rules["Q"] = "0"
    for _ in range(6):
        a, b = rng.sample(["S", "P", "Q"], 2)
        term = rng.choice([f"kcat*{a}", f"{a}*{b}", f"{a}*(2 - {b})", f"{a}/(1 + {b})", f"{a}^2"])
        for name in (a, b):
            rules[name] += f" + {rng.choice([-2, -1, -0.3, 0.5, 1, 2])}*{term}"
    lines = [f"{name}' = {rule}" for name, rule in rules.items()]
    given = model(SPECIES, "species Q in cell = 1", *lines, VALUES).decode()
    recovered = flowlaw.reduce(given, regulator="E", check=False).source.sbml
    assert "<rateRule" not in recovered
    runners = oracles.load(given), oracles.load(recovered)
    for name in names:
        runners[0][f"[{name}]"] = runners[1][f"[{name}]"] = rng.uniform(0.1, 3)
    before, after = (np.array(r.simulate(0, 0.01, 3, [f"[{n}]" for n in names])) for r in runners)
    assert after == pytest.approx(before, rel=1e-5)
