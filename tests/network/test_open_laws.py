"""The laws of plasmids, channels, receptors and enzymes that inactivate."""

import math

import pytest
from support import measured_error, model, value_at

import flowlaw
from tests.inputs.circuits import PLASMID, POTASSIUM_CHANNEL
from tests.inputs.enzymes import ACYL_ENZYME, PING_PONG, losses

RECEPTOR = "R + L -> RL; 2*R*L - 6*RL; signal := 5*RL; R = 2; RL = 0; L = 9"
ALL_FORMS = ["E", "EA", "F", "FB"]


def test_a_plasmid_has_a_law_in_its_copy_number():
    law = flowlaw.laws(model(PLASMID))["P_makes_m"]
    assert law(R=7, P_total=30) == pytest.approx(6 * 30 / (1 + 7 / 5.0023))
    result = flowlaw.reduce(model(PLASMID, "P = 5"))
    assert result.reduced[0].id == "P" and measured_error(result) < 0.05


def test_a_channel_has_its_open_probability_and_its_current():
    found = flowlaw.laws(model(POTASSIUM_CHANNEL))
    al, be = 100 * math.exp(0.5), 100 * math.exp(-0.5)
    is_open = (al / (al + be)) ** 2
    assert found["p_O"](V=-30) == found["p_O"](al=al, be=be) == pytest.approx(is_open)
    assert found["IK"](V=-30, C1_total=3) == pytest.approx(5 * 3 * is_open * 50)
    assert {"p_C1", "p_C2", "p_O", "IK"} == found.to_dict()["functions"].keys()
    assert "IK = " in str(found) and "IK" in found.to_latex()
    assert "function p_O(" in found.function_definitions().to_antimony()


@pytest.mark.parametrize("turnover", ["", "=> R; 1; R => ; 0.5*R; const L"], ids=["closed", "open"])
def test_a_receptor_has_its_occupancy(turnover):
    found = flowlaw.laws(model(RECEPTOR, turnover))
    assert (found["p_RL"](L=1), found["signal"]()) == pytest.approx((0.25, 5 * 2 * 0.75))


def test_a_channel_that_carries_a_flux_has_its_occupancies_beside_it():
    found = flowlaw.laws(model(POTASSIUM_CHANNEL, "Ko -> Ki; O*(Ko - Ki); Ko = 5; Ki = 1"))
    assert list(found) == ["C1_Ko_to_Ki"] and found.occupancies["p_O"](V=-40) == pytest.approx(0.25)
    assert "p_O = " in str(found)


def test_a_model_with_no_law_to_show_is_an_error():
    reduced = flowlaw.reduce(model(RECEPTOR), regulator="R", no_check=True)
    for source in (reduced, model("A => B; A^2; A = 1; B = 0")):
        with pytest.raises(flowlaw.RegulatorError):
            flowlaw.laws(source)


def test_an_acyl_enzyme_that_inactivates_has_its_laws():
    found = flowlaw.laws(model(ACYL_ENZYME, losses(["E"])))
    assert found.constants["E_S_N_to_P_Q"]["kcat_forward"] == pytest.approx(50 * 80 / 130)
    assert found.constants["E_S_to_P_W"]["kcat_forward"] == pytest.approx(50 * 5 / 55)


@pytest.mark.parametrize("lost", [["F"], ["E", "EA"], ALL_FORMS], ids="+".join)
def test_a_ping_pong_enzyme_keeps_its_constants_and_has_one_loss(lost):
    source = model(PING_PONG, losses(lost))
    constants = flowlaw.laws(source).constants["E_A_B_to_P_Q"]
    assert constants["Km"]["A"] == pytest.approx(800 * 3600 / (1000 * 1400), rel=1e-12)
    result = flowlaw.reduce(source)
    assert set(result.reduced[0].reactions) == {"E_A_B_to_P_Q", "E_E_to_Edead"}
    assert not any(f'id="lose_{state}"' in result.sbml for state in lost)
    assert measured_error(result) < 0.01


def test_a_loss_that_is_the_same_in_every_state_reads_only_the_total():
    law = flowlaw.laws(model(PING_PONG, losses(ALL_FORMS)))["E_E_to_Edead"]
    assert set(law.arguments) == {"E_total", "kd"} and law(E_total=3) == pytest.approx(0.06)


@pytest.mark.parametrize("levels", ["B = 0", "A = 0; B = 0"])
def test_with_a_substrate_missing_the_enzyme_waits_in_the_form_that_needs_it(levels):
    source = model(PING_PONG, losses(["E"]), levels)
    reduced = flowlaw.reduce(source, regulator="E", no_check=True).sbml
    waiting = "E" if "A" in levels else "F"
    assert value_at(reduced, f"[{waiting}]") == pytest.approx(1e-4)


@pytest.mark.parametrize("change", ["=> E; 1e-6", "kd = 50"], ids=["made anew", "a fast loss"])
def test_ligand_that_is_lost_with_the_enzyme_counts_where_it_can_add_up(change):
    found = flowlaw.laws(model(PING_PONG, losses(["E", "EA"]), change))
    assert "E_E_A_to_Edead" in found
