"""Time courses from GillesPy2, which takes no rules, functions or piecewise."""

from __future__ import annotations

import logging
import tempfile
from pathlib import Path
from typing import Any

import numpy as np

from tests.oracles.runs import load

_POINTS = 51


def gillespy_course(sbml: str, t_end: float) -> Any:
    """Raises whatever GillesPy2 raises for a model that it does not take."""
    import gillespy2

    logging.getLogger("GillesPy2").setLevel(logging.ERROR)
    with tempfile.TemporaryDirectory() as folder:
        (path := Path(folder) / "model.xml").write_text(sbml, encoding="utf-8")
        model, _ = gillespy2.import_SBML(str(path))
    model.timespan(np.linspace(0, t_end, _POINTS))
    options = {"rtol": 1e-8, "atol": 1e-14, "nsteps": 100_000}
    return model.run(solver=gillespy2.ODESolver(model=model), integrator_options=options)[0]


def gillespy_gap(sbml: str, t_end: float) -> float:
    """The largest gap between GillesPy2 and libRoadRunner, as a share of each species' peak."""
    theirs, runner = gillespy_course(sbml, t_end), load(sbml)
    names = runner.model.getFloatingSpeciesIds()
    ours = np.array(runner.simulate(0, t_end, _POINTS, [f"[{name}]" for name in names]))
    peaks = np.maximum(np.abs(ours).max(axis=0), 1e-6 * np.abs(ours).max())
    gaps = np.abs(np.array([theirs[name] for name in names]).T - ours) / peaks
    return float(np.nan_to_num(gaps, nan=np.inf).max())
