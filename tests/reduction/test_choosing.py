import re

import pytest
from support import ENZYME, EXAMPLES, measured_error, model

import flowlaw

SLOW = "F + A -> FA; 0.002*F*A - 0.001*FA\nFA => F + B; 0.004*FA\nF = 1; FA = 0; A = 10; B = 0"


def reasons(result):
    return {skip.id: skip.reason for skip in result.skipped}


def test_a_slow_enzyme_is_skipped_with_both_time_scales():
    result = flowlaw.reduce(model(ENZYME, SLOW), t_end=300)
    assert [record.id for record in result.reduced] == ["E"]
    own = float(
        re.search(
            r"too slow: it relaxes in (\S+) time units, while its ligands change in",
            reasons(result)["F"],
        )[1]
    )
    assert own == pytest.approx(1 / (0.002 * 10 + 0.005), rel=0.1)


def test_holding_too_much_is_the_reason_under_the_standard_law():
    result = flowlaw.reduce(EXAMPLES / "sequestering_cycle.xml", method="standard")
    assert "holds too much ligand" in reasons(result)["Kinase"]


def test_a_pool_is_listed_and_overlaps():
    assert "overlaps" in reasons(flowlaw.reduce(EXAMPLES / "sequestering_cycle.xml"))["X"]


def test_a_law_that_is_not_linear_is_named():
    result = flowlaw.reduce(model(ENZYME.replace("kcat*ES", "kcat*ES^2")))
    assert "not linear in reaction turn" in reasons(result)["E"]
    assert (result.sbml, result.check) == (result.source.sbml, None)


def test_overlapping_regulators_are_refused_when_named():
    with pytest.raises(flowlaw.RegulatorError, match="overlaps"):
        flowlaw.reduce(EXAMPLES / "sequestering_cycle.xml", regulator=["Kinase", "X"])


def test_a_named_regulator_is_reduced_whatever_the_error():
    result = flowlaw.reduce(model(SLOW), regulator="F", t_end=300)
    assert result.reduced and not result.check.passed
    assert result.check.error == pytest.approx(measured_error(result), rel=1e-3)
    with pytest.raises(flowlaw.StrictError):
        flowlaw.reduce(model(SLOW), regulator="F", t_end=300, strict=True)


def test_a_gene_and_its_enzyme_are_both_reduced():
    records = {
        record.id: record for record in flowlaw.reduce(EXAMPLES / "lac_feedback.xml").reduced
    }
    assert (records["O"].closed, records["LacZ"].closed) == (True, False)


def test_an_event_that_sets_a_state_is_a_reason():
    assert (
        "event dose sets its state ES"
        in reasons(flowlaw.reduce(model(ENZYME, "dose: at time > 5: ES = 0")))["E"]
    )


def test_an_event_that_sets_the_free_enzyme_is_never_lost():
    result = flowlaw.reduce(model(ENZYME, "dose: at time > 20: E = E + 0.05"))
    assert [(record.id, record.closed) for record in result.reduced] == [("E", False)]
    assert measured_error(result) < 0.05


def test_an_event_that_sets_a_ligand_works_under_the_standard_law():
    result = flowlaw.reduce(model(ENZYME, "dose: at time > 500: S = 20"))
    assert result.check.t_end > 500
    assert result.reduced[0].method == "standard" and measured_error(result) < 0.01
    with pytest.raises(flowlaw.RegulatorError, match="event dose sets S"):
        flowlaw.reduce(
            result.source.sbml.encode(), regulator="E", method="conserving", form="minimal"
        )


def test_rates_that_are_switched_off_never_give_zero_over_zero():
    with pytest.raises(flowlaw.RegulatorError, match="zero at the file's values"):
        flowlaw.reduce(model(ENZYME, "kon = 0; koff = 0; kcat = 0"), regulator="E")


def test_reducing_an_output_again_changes_nothing():
    first = flowlaw.reduce(EXAMPLES / "lac_feedback.xml")
    assert flowlaw.reduce(first).sbml == first.sbml


def test_a_second_regulator_can_be_reduced_later():
    first = flowlaw.reduce(model(ENZYME, SLOW), regulator="E")
    second = flowlaw.reduce(first, regulator="F")
    assert any("adds to" in warning for warning in second.warnings)
    assert [record.id for record in flowlaw.reduce(second).source.records] == ["E", "F"]


def test_a_regulator_whose_steps_are_switched_off_proves_nothing_and_is_left():
    dies_at_once = """
    K + X => Kp + X; alive*0.001*K*X; Kp => K; alive*0.002*Kp; Kp => Kp + Y; alive*Kp
    K = 1; Kp = 0; X = 1; Y = 0; alive = 1; at time > 1e-9: alive = 0
    """
    result = flowlaw.reduce(model(dies_at_once), t_end=100)
    assert not result.reduced and "switched off" in reasons(result)["K"]


def test_a_pool_that_is_the_whole_model_is_left():
    result = flowlaw.reduce(model("A -> B; 50*A - 20*B; A = 1; B = 0"), t_end=100)
    assert not result.reduced and "whole model" in reasons(result)["A"]
