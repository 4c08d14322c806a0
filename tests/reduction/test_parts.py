"""Regulators that are fast only in part, dimers, and enzymes that decay."""

import random

import pytest
from support import measured_error, model

import flowlaw
from tests import oracles

SLOW_PROMOTER = """
Off -> G; 0.02*Off - 0.01*G
GB -> OffB; 0.05*GB - 0.02*OffB
G + A -> GA; 20*G*A - 60*GA
GB + A -> GAB; 20*GB*A - 60*GAB
G + B -> GB; 20*G*B - 100*GB
GA + B -> GAB; 20*GA*B - 100*GAB
Off + B -> OffB; 20*Off*B - 20*OffB
=> M; 2*GA + 0.2*GAB
M => ; 0.1*M
Off = 0.01; OffB = 0; G = 0; GA = 0; GB = 0; GAB = 0; M = 0; A = 5; B = 3
"""
DIMER = "=> A; 1\nA => ; 0.05*A\n2 A -> A2; 10*A^2 - 50*A2\n=> M; 0.1*A2\nM => ; 0.2*M\nA = 0; A2 = 0; M = 0"
INACTIVATING = """
E + S -> ES; 100*E*S - 500*ES
ES => EA + P; 50*ES
EA + N -> EAN; 100*EA*N - 500*EAN
EAN => E + Q; 80*EAN
EA => E + W; 5*EA
E => Dead; 0.002*E
E = 0.01; ES = 0; EA = 0; EAN = 0; Dead = 0; S = 20; N = 40; P = 0; Q = 0; W = 0
"""


def test_a_slow_promoter_keeps_a_variable_for_open_and_one_for_shut():
    result = flowlaw.reduce(model(SLOW_PROMOTER))
    assert {frozenset(record.states) for record in result.reduced} == {
        frozenset({"Off", "OffB"}),
        frozenset({"G", "GA", "GB", "GAB"}),
    }
    assert set(oracles.variables(result.sbml)) == {"Off_total", "G_total", "A", "B", "M"}
    assert measured_error(result) < 0.02


def test_a_dimer_gets_one_variable():
    result = flowlaw.reduce(model(DIMER))
    assert set(oracles.variables(result.sbml)) == {"A_total", "M"}
    assert result.reduced[0].kind == "binder" and measured_error(result) < 0.01
    runner = oracles.load(result.sbml)
    runner["A_total"] = 15
    assert (runner["A"], runner["A2"]) == pytest.approx((5, 5))


def test_an_enzyme_that_inactivates_is_one_regulator():
    result = flowlaw.reduce(model(INACTIVATING))
    assert [(r.id, set(r.states)) for r in result.reduced] == [("E", {"E", "ES", "EA", "EAN"})]
    assert measured_error(result) < 0.05
    assert {law.equation for law in flowlaw.laws(model(INACTIVATING)).values()} == {
        "S + N -> P + Q",
        "S -> P + W",
    }


@pytest.mark.parametrize(
    "text", [SLOW_PROMOTER, DIMER, INACTIVATING], ids=["promoter", "dimer", "enzyme"]
)
def test_the_order_of_species_does_not_change_what_is_found(text):
    def found(seed):
        names = oracles.variables(model(text).decode())
        random.Random(seed).shuffle(names)
        source = model(f"species {', '.join(names)}", text)
        listed = {(r.id, frozenset(r.states)) for r in flowlaw.inspect(source) if r.kind != "pool"}
        return listed, {(r.id, frozenset(r.states)) for r in flowlaw.reduce(source).reduced}

    assert found(0) == found(1) == found(2)
