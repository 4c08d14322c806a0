"""Fitting absolute tolerances to peaks, with stand-ins for the runs."""

import numpy as np
import pytest

from flowlaw.simulation.scales import fitted_scales

TOLERANCE = 1e-13


class Stall(Exception):
    pass


def test_a_trace_gets_its_own_peak_and_noise_does_not():
    noise = iter([1e-20, 3e-21, 9e-20, 2e-21])

    def run(scales):
        return np.array([1.0, 2.0, 3.0, 1e-15, next(noise)]), TOLERANCE

    assert fitted_scales(run, np.ones(5), Stall) == pytest.approx(
        [1, 1, 1, 1e-12, 1], rel=1e-9, abs=0
    )


@pytest.mark.parametrize(("peak", "will_do"), [(1e-7, True), (1e-11, False)])
def test_a_finer_run_that_stalls_matters_only_if_the_first_was_too_coarse(peak, will_do):
    def run(scales):
        if scales.min() < 1:
            raise Stall
        return np.array([1.0, 1.0, peak]), TOLERANCE

    if will_do:
        assert fitted_scales(run, np.ones(3), Stall).tolist() == [1, 1, 1]
    else:
        with pytest.raises(Stall):
            fitted_scales(run, np.ones(3), Stall)
