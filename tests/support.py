"""Small models for tests, and ways to run them that do not go through flowlaw."""

import json
import os
import subprocess
import sys
from pathlib import Path

import libsbml
import numpy as np

from tests import oracles
from tests.inputs.models import sbml_of

ROOT = Path(__file__).parent.parent
EXAMPLES = ROOT / "sbml_examples"
MICHAELIS_MENTEN = EXAMPLES / "michaelis_menten.xml"
MECHANISMS = sorted(
    path for path in EXAMPLES.glob("*.xml") if path.stem != "pathway" and "reduced" not in path.name
)

# Km = 2 and Vmax = 0.1.
ENZYME = """
compartment cell = 1; species E in cell, ES in cell, S in cell, P in cell
bind: E + S -> ES; cell*(kon*E*S - koff*ES)
turn: ES => E + P; cell*kcat*ES
E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10
"""
# Its enzymes hold most of their substrates.
TIGHT_CYCLE = """
compartment cell = 1
species S in cell = 1, P in cell = 0, K in cell = 0.8, KS in cell = 0, F in cell = 0.5, FP in cell = 0
K + S -> KS; cell*(1000*K*S - 100*KS)
KS => K + P; cell*k1*KS
F + P -> FP; cell*(1000*F*P - 100*FP)
FP => F + S; cell*k2*FP
k1 = 1; k2 = 1
"""
# Its constants have no values.
ORDERED_BI_BI = """
E + A -> EA; k1*E*A - k2*EA
EA + B -> EAB; k3*EA*B - k4*EAB
chemistry: EAB -> EQ + P; k5*EAB - k6*EQ*P
EQ -> E + Q; k7*EQ - k8*E*Q
"""


def model(*texts):
    """Antimony, in which a later line overrides an earlier one, as SBML bytes."""
    return sbml_of("\n".join(texts)).encode()


def edited(data, change):
    """The model after `change(libsbml_model)`."""
    document = libsbml.readSBMLFromString(data.decode())
    change(document.getModel())
    return libsbml.writeSBMLToString(document).encode()


def at_level(data, level, version):
    document = libsbml.readSBMLFromString(data.decode())
    assert document.setLevelAndVersion(level, version, False)
    return libsbml.writeSBMLToString(document).encode()


def value_at(sbml, name, **values):
    """Of an id or a selection, in libRoadRunner. A species is given as a concentration."""
    runner = oracles.load(sbml)
    species = oracles.species_ids(runner)
    for key, value in values.items():
        runner[f"[{key}]" if key in species else key] = value
    return runner[name]


def measured_error(result, t_end=None, **options):
    records = [record.to_dict() for record in result.reduced]
    t_end = t_end or result.check.t_end
    return oracles.error(result.source.sbml, result.sbml, t_end, records, **options)


def copasi_gap(sbml, t_end):
    """How far COPASI's time course is from libRoadRunner's, over the largest concentration."""
    import basico

    expected = oracles.time_course(sbml, t_end)
    loaded = basico.load_model_from_string(sbml)
    table = basico.run_time_course(
        duration=t_end, intervals=100, r_tol=1e-9, a_tol=1e-14, use_sbml_id=True, model=loaded
    )
    basico.remove_datamodel(loaded)
    gaps = [np.abs(table[name].to_numpy()[1:] - expected[name]).max() for name in expected]
    return max(gaps) / max(np.abs(series).max() for series in expected.values())


def run(*arguments, stdin=None, cwd=None, **environment):
    done = subprocess.run(
        [sys.executable, "-m", "flowlaw", *map(str, arguments)],
        input=stdin or b"",
        capture_output=True,
        cwd=cwd,
        env=os.environ | environment,
        timeout=300,
    )
    done.stdout, done.stderr = done.stdout.decode(), done.stderr.decode()
    assert "Traceback" not in done.stderr
    return done


def run_json(*arguments):
    done = run(*arguments, "--json")
    assert done.returncode == 0, done.stderr
    return json.loads(done.stdout)
