"""Under `constants="kinetic"`, any positive values are safe, and what was kept acts as it did."""

import random

import libsbml
import numpy as np
import pytest
from support import ORDERED_BI_BI, model

import flowlaw
from tests import oracles
from tests.inputs.cycles import random_cycle

IN_A_VOLUME = """compartment V = 1; substanceOnly species E in V, S in V, ES in V, P in V
E + S -> ES; k1*E*S/V - km*ES; ES => E + P; k2*ES
k1 = 100; km = 100; k2 = 1; E = 0.01; S = 1; ES = 0; P = 0"""
SHARED_DECAY = """=> m; 5; m + Rib -> T; kr*m*Rib - krr*T; T => m + Rib + G; ktl*T
m => ; dm*m; T => Rib; dm*T; G => ; 0.023*G
Rib = 500; T = 0; m = 0; G = 0; kr = 0.3; krr = 60; ktl = 4; dm = 0.2"""


def constants_of(sbml):
    document = libsbml.readSBMLFromString(sbml)
    parameters = document.getModel().getListOfParameters()
    return {p.getId(): p.getValue() for p in parameters if p.getConstant()}


def end_of(sbml, name, t_end, **values):
    runner = oracles.load(sbml)
    for key, value in values.items():
        runner[key] = value
    return runner.simulate(0, t_end, 11, [name])[-1, 0]


@pytest.mark.parametrize("lean", [False, True])
def test_a_volume_stays_in_the_law(lean):
    result = flowlaw.reduce(IN_A_VOLUME, constants="kinetic", lean=lean)
    assert "k1" not in constants_of(result.sbml)
    expected = end_of(result.source.sbml, "P", 200, V=3)
    assert end_of(result.sbml, "P", 200, V=3) == pytest.approx(expected, rel=0.01)
    assert expected < 0.8 * end_of(result.source.sbml, "P", 200)


def test_a_constant_that_is_read_elsewhere_stays_live():
    result = flowlaw.reduce(SHARED_DECAY, constants="kinetic")
    assert end_of(result.sbml, "[G]", 2000, dm=0.05) == pytest.approx(11_648, rel=1e-3)
    assert any("dm must act elsewhere" in warning for warning in result.warnings)


def test_a_constant_that_an_experiment_sets_stays_live():
    result = flowlaw.reduce(IN_A_VOLUME, lean=True, vary={"km": (50, 400)})
    assert result.check.passed and "km" in constants_of(result.sbml)


def test_constants_that_are_not_independent_stay_rate_constants():
    values = "; ".join(f"k{n} = {n}" for n in range(1, 9))
    source = model(ORDERED_BI_BI, "E = 0.01; A = 1; B = 1", values)
    result = flowlaw.reduce(source, regulator="E", constants="kinetic", check=False)
    assert {f"k{n}" for n in range(1, 9)} <= constants_of(result.sbml).keys()
    assert any("stays in its rate constants" in warning for warning in result.warnings)


@pytest.mark.parametrize("seed", range(16))
def test_any_scaling_keeps_species_positive_and_a_kept_constant_acts_as_it_did(seed):
    rng = random.Random(seed)
    cycle = random_cycle(rng)
    shared = rng.choice(list(cycle.constants))
    text = f"{cycle.antimony}\nX => ; {shared}*X; X = 1" if seed % 2 else cycle.antimony
    result = flowlaw.reduce(
        text, states=cycle.states, method="standard", constants="kinetic", check=False
    )
    runner, given = oracles.load(result.sbml), constants_of(result.sbml)
    species = [f"[{name}]" for name in (*cycle.states, *cycle.ligands)]
    scalings = [{name: factor} for name in given for factor in (0.1, 10)]
    scalings += [{name: 10 ** rng.uniform(-1, 1) for name in given} for _ in range(5)]
    for scaling in scalings:
        runner.resetAll()
        for name, factor in scaling.items():
            runner[name] = factor * given[name]
        assert np.array(runner.simulate(0, 1000, 21, species)).min() > -1e-9, scaling

    # A rate constant that is a kcat is a kinetic constant too: Km no longer follows it.
    (form,) = (law.kinetic for law in flowlaw.laws(cycle.antimony).values())
    turnovers = {each.definition for each in form.constants} - ({shared} if seed % 2 else set())
    kept = [name for name in cycle.constants if name in given and name not in turnovers]
    assert shared in kept or not seed % 2
    for name in kept:
        runner.resetAll()
        runner[name], runner["cell"] = 3 * given[name], 2
        _, turnover = cycle.stationary({name: 3 * given[name]} | dict.fromkeys(cycle.ligands, 1))
        assert -runner["A'"] == pytest.approx(0.001 * turnover, rel=1e-9, abs=1e-15), name
