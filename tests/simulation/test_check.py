import math

import pytest
from support import ENZYME, MICHAELIS_MENTEN, model

import flowlaw

DECAY = "A => B; k*A; A = 1; B = 0; k = {}"
AT_REST = """
E + S -> ES; 0.01*E*S - 0.001*ES
ES => E + P; 0.001*ES
E = 1; ES = 0; S = 0; P = 0
"""


def test_the_error_is_the_largest_gap_over_the_peak():
    check = flowlaw.verify(model(DECAY.format(1)), model(DECAY.format(2)), t_end=5)
    assert check.species == pytest.approx({"A": 0.25, "B": 0.25 / (1 - math.exp(-5))}, rel=1e-4)
    assert check.worst_time == pytest.approx(math.log(2), rel=0.03)
    assert (check.worst_species, check.passed) == ("B", False)


@pytest.mark.parametrize("rate", [1e-5, 1, 1e4])
def test_t_end_is_when_the_model_has_settled(rate):
    source = model(DECAY.format(rate))
    assert 4 < rate * flowlaw.verify(source, source).t_end < 10


@pytest.mark.parametrize("event", ["", "at time > 1e7: X = 1"])
def test_t_end_spans_several_periods(event):
    source = model("=> X; Y - 2\n=> Y; 2 - X\nX = 3; Y = 2", event)
    assert 3 < flowlaw.verify(source, source).t_end / (2 * math.pi) < 10


def test_a_model_at_rest_proves_nothing_until_it_is_perturbed():
    assert not flowlaw.reduce(model(AT_REST)).reduced
    result = flowlaw.reduce(model(AT_REST), regulator="E", method="standard")
    assert result.check.runs[0].error == 0 and result.check.error > 0.4 and not result.check.passed
    assert "perturbed" in result.check.summary()


def test_a_slow_process_elsewhere_cannot_hide_a_wrong_law():
    source = model(
        ENZYME, "E = 2; kon = 0.1; koff = 0.1; kcat = 0.5", "X => Y; 1e-6*X; X = 1; Y = 0"
    )
    assert not flowlaw.reduce(source, regulator="E", method="standard").check.passed


def test_a_large_constant_species_cannot_hide_a_wrong_law():
    source = model(ENZYME, "E = 5; species $water = 1e12")
    check = flowlaw.reduce(source, regulator="E", method="standard").check
    assert check.error > 0.3 and not check.passed


def test_a_model_that_cannot_be_simulated_never_passes():
    source = model(ENZYME, "=> X; X^2; X = 1")
    result = flowlaw.reduce(source, regulator="E", t_end=10)
    assert result.check is None and result.shortfall
    assert any("nothing was checked" in warning for warning in result.warnings)
    assert not flowlaw.reduce(source, t_end=10).reduced
    with pytest.raises(flowlaw.SimulationError, match="nothing was checked"):
        flowlaw.verify(source, result, t_end=10)


def test_verify_agrees_with_reduce():
    result = flowlaw.reduce(MICHAELIS_MENTEN)
    assert flowlaw.verify(MICHAELIS_MENTEN, result).error == result.check.error
    assert "were not checked" in str(result)


def test_models_with_nothing_in_common_are_not_compared():
    with pytest.raises(flowlaw.UsageError, match="in common"):
        flowlaw.verify(MICHAELIS_MENTEN, model(DECAY.format(1)))
