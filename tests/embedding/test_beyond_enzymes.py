"""Carriers, channels and drug targets in a host, and several mechanisms in one."""

import libsbml
import pytest
from support import model, value_at

import flowlaw
from flowlaw.phrases import with_flags
from tests import oracles

CELL = """
compartment medium = 5, cyt = 2
species $Glc_o in medium = 5, Glc in cyt = 0.5, ATP in cyt = 2.5, $Ca_o in medium = 2, Ca in cyt = 0.01
HK: Glc => ATP; cyt*0.1*Glc
USE: ATP => ; cyt*0.08*ATP*(1 + Ca)
PUMP: Ca => ; cyt*Ca
V := -70 + 20*(1 - ATP/3)
"""
GLT = "GLT: Glc_o -> Glc; cyt*0.1*(Glc_o - Glc)"
CH = "CH: Ca_o -> Ca; cyt*0.01*(Ca_o - Ca)"
CARRIER_STEPS = """
compartment mem = 0.1; species To in mem = 0.05, ToS in mem = 0, TiS in mem = 0, Ti in mem = 0
To + {So} -> ToS; mem*(k1*To*{So} - k2*ToS)
ToS -> TiS; mem*(k3*ToS - k4*TiS)
TiS -> Ti + {Si}; mem*(k2*TiS - k1*Ti*{Si})
Ti -> To; mem*(k5*Ti - k6*To)
k1 = 1000; k2 = 2000; k3 = 300; k4 = 300; k5 = 200; k6 = 200
"""
CARRIER = "compartment out = 5, inside = 2; species So in out = 5, Si in inside = 0.5"
CARRIER += CARRIER_STEPS.format(So="So", Si="Si")
CHANNEL = """
compartment out = 5, inside = 2
species Co in out = 2, Ci in inside = 0.01, C1 in inside = 0.001, C2 in inside = 0, O in inside = 0
C1 -> C2; inside*(2*al*C1 - be*C2)
C2 -> O; inside*(al*C2 - 2*be*O)
Co -> Ci; inside*200*O*(Co - Ci)
al := 100*exp((V + 40)/20); be := 100*exp(-(V + 40)/20); V = -60
"""
DRUG = """
compartment Vc = 3, Vp = 3; species L in Vc = 0, Lp in Vp = 0
L => ; 0.2*L
L -> Lp; 0.5*(L - Lp)
at (time >= 3): L = L + 100
"""
TARGET = """
syn: => R; {v}ksyn
deg: R => ; {v}kdeg*R
L + R -> RL; {v}(kon*L*R - koff*RL)
RL => ; {v}kint*RL
R = 5; RL = 0; ksyn = 1; kdeg = 0.2; kon = 50; koff = 5; kint = 0.5
"""
GLUCOSE, CALCIUM = {"So": "Glc_o", "Si": "Glc"}, {"Co": "Ca_o", "Ci": "Ca"}


def gap(by_hand, result, t_end, names):
    expected, found = (oracles.time_course(s, t_end) for s in (by_hand.decode(), result.sbml))
    return max(abs(found[n] - expected[n]).max() / expected[n].max() for n in names)


def ids(sbml, kind):
    document = libsbml.readSBMLFromString(sbml)
    return {each.getId() for each in getattr(document.getModel(), f"getListOf{kind}")()}


@pytest.mark.parametrize(
    ("membrane", "compartments"),
    [("", {"mem"}), ("compartment mem = 0.1", {"mem"}), ("compartment mem = 7", {"mem", "mem_2"})],
    ids=["none", "the same", "another"],
)
def test_a_carrier_keeps_its_amount_and_is_checked(membrane, compartments):
    host = model(CELL, GLT, membrane)
    result = flowlaw.embed(host, model(CARRIER), reaction="GLT", map=GLUCOSE, t_end=50)
    assert result.check.passed and "GLT = " in str(result) and not result.warnings
    assert value_at(result.sbml, "GLT") == pytest.approx(0.277, abs=5e-4)
    assert gap(model(CELL, CARRIER_STEPS.format(**GLUCOSE)), result, 50, ["Glc", "ATP"]) < 0.005
    assert ids(result.sbml, "Compartments") == {"medium", "cyt", *compartments}
    assert oracles.sbml_errors(result.sbml) == set()


def test_a_constant_that_moves_in_the_host_is_never_renamed_in_silence():
    host, channel = model(CELL, CH), model(CHANNEL)
    (warning,) = flowlaw.embed(host, channel, reaction="CH", map=CALCIUM, check=False).warnings
    assert "--map V=V" in with_flags(warning)
    mapped = flowlaw.embed(host, channel, reaction="CH", map=CALCIUM | {"V": "V"}, check=False)
    # With this much ATP the voltage is −40, where half of each gate is open.
    assert value_at(mapped.sbml, "CH", ATP=-1.5) == pytest.approx(2 * 200 * 0.001 / 4 * 1.99)
    assert not mapped.warnings


@pytest.mark.parametrize("dose", [100, 0], ids=["more drug", "no drug in the mechanism"])
def test_a_target_comes_with_its_turnover(dose):
    host = model(DRUG, "tm: L => ; Vc*L/(1 + L)")
    result = flowlaw.embed(host, model(TARGET.format(v=""), f"L = {dose}"), reaction="tm", t_end=99)
    by_hand = model(DRUG, "species R in Vc, RL in Vc", TARGET.format(v="Vc*"))
    assert result.check.passed and result.reactions == {"tm": ["R"]}
    assert gap(by_hand, result, 99, ["L", "Lp", "RL"]) < 0.005
    assert {"syn", "deg"} < ids(result.sbml, "Reactions") and oracles.sbml_errors(
        result.sbml
    ) == set()


def test_mechanisms_go_in_one_after_another_with_nothing_left_over():
    enzyme = "E + S -> ES; kon*E*S - 90*ES; ES => E + P; 10*ES; P => ; unused*P; unused = 1\n"
    enzyme += "E = 0.01; ES = 0; S = 1; P = 0; kon = 100"
    result = model(CELL, GLT, CH, "uptake := GLT")
    for mechanism, reaction, names in [
        (CARRIER, "GLT", GLUCOSE),
        (CHANNEL, "CH", CALCIUM | {"V": "V"}),
        (enzyme, "HK", {"S": "Glc", "P": "ATP"}),
    ]:
        # The carrier's first turnovers are a burst, which `uptake` shows and no law has.
        span = {"t_start": 1, "t_end": 50}
        result = flowlaw.embed(result, model(mechanism), reaction=reaction, map=names, **span)
        assert result.check.passed and not result.warnings
    assert ids(result.sbml, "Reactions") == {"GLT", "CH", "HK", "USE", "PUMP"}
    assert ids(result.sbml, "Species") == {"Glc_o", "Glc", "ATP", "Ca_o", "Ca"}
    parameters = ids(result.sbml, "Parameters")
    assert {name for name in parameters if f"<ci> {name} </ci>" not in result.sbml} == {"uptake"}
    assert {name for name in parameters if "cyt" in name or "compartment" in name} == {
        "cyt_initial"
    }


@pytest.mark.parametrize(
    ("mechanism", "reaction", "names"),
    [(CARRIER, "GLT", GLUCOSE), (CHANNEL, "CH", CALCIUM)],
    ids=["carrier", "channel"],
)
def test_a_lean_embedding_adds_no_rule_and_no_compartment(mechanism, reaction, names):
    options = {"reaction": reaction, "map": names, "check": False}
    plain, lean = (
        flowlaw.embed(model(CELL, GLT, CH), model(mechanism), lean=is_lean, **options).sbml
        for is_lean in (False, True)
    )
    assert value_at(lean, reaction) == pytest.approx(value_at(plain, reaction))
    assert lean.count("<assignmentRule") == 1 and ids(lean, "Compartments") == {"medium", "cyt"}


def test_a_host_that_reads_the_rate_of_a_target_reads_its_loss_and_not_its_binding():
    host = model(DRUG, "tm: L => ; Vc*L/(1 + L); cleared' = tm; cleared = 0")
    result = flowlaw.embed(host, model(TARGET.format(v=""), "L = 100"), reaction="tm", t_end=50)
    assert result.check.species["cleared"] < 0.005
