import numpy as np
import pytest
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, at_level, model, run, value_at

import flowlaw
from tests import oracles

PATHWAY = EXAMPLES / "pathway.xml"
MAP = {"S": "A", "P": "B"}
IN_AMOUNTS = """
compartment flask = 8; substanceOnly species E in flask, ES in flask, S in flask, P in flask
E + S -> ES; 2.5*E*S - 30*ES
ES => E + P; 10*ES
E = 0.08; ES = 0; S = 1; P = 0
"""
WITHOUT_VOLUME = ENZYME.replace("cell*", "2*").replace("cell = 1", "cell = 2")
GENE_CIRCUIT = """
compartment nucleus = 3; species mRNA in nucleus = 0, LacI in nucleus = 0
species $RNAP in nucleus = 100, $CRP in nucleus = 40
mRNA => ; nucleus*0.01*mRNA
=> LacI; nucleus*0.5*mRNA
LacI => ; nucleus*0.01*LacI
"""
OPERON_IN_STEPS = """
species O in nucleus = 0.001, OP in nucleus = 0, OPC in nucleus = 0, OC in nucleus = 0, OL in nucleus = 0
O + RNAP -> OP; nucleus*(0.5*O*RNAP - 200*OP)
OP + CRP -> OPC; nucleus*(2*OP*CRP - 5*OPC)
O + CRP -> OC; nucleus*(2*O*CRP - 100*OC)
OC + RNAP -> OPC; nucleus*(0.5*OC*RNAP - 10*OPC)
O + LacI -> OL; nucleus*(10*O*LacI - 8*OL)
=> mRNA; nucleus*(0.05*OP + 0.5*OPC)
"""


@pytest.mark.parametrize(
    "mechanism",
    [MICHAELIS_MENTEN.read_bytes(), model(IN_AMOUNTS), model(WITHOUT_VOLUME)],
    ids=["plain", "amounts", "no volume"],
)
@pytest.mark.parametrize("level", [(2, 1), (3, 2)])
def test_a_pathway_reaches_the_steady_state_that_algebra_gives(mechanism, level):
    """The flux is 0.01 × 5 per volume, half of Vmax, so A settles at Km."""
    result = flowlaw.embed(
        at_level(PATHWAY.read_bytes(), *level), mechanism, reaction="v2", map=MAP
    )
    course = oracles.time_course(result.sbml, 1e4)
    assert (course["A"][-1], course["B"][-1]) == pytest.approx((2, 0.05 / 0.05), rel=1e-6)
    assert [value_at(result.sbml, name) for name in ("k1", "k2")] == [0.01, 0.1]
    assert oracles.sbml_errors(result.sbml) == set()


def test_the_command(tmp_path):
    done = run(
        "embed",
        PATHWAY,
        MICHAELIS_MENTEN,
        "--reaction",
        "v2",
        "--map",
        "S=A",
        "--map",
        "P=B",
        "-o",
        tmp_path / "out.xml",
    )
    assert "k2_2" in done.stdout
    assert value_at((tmp_path / "out.xml").read_text(), "v2", A=3) == pytest.approx(2.5 * 0.06)


def test_the_lac_law_follows_the_model_in_elementary_steps():
    operon = (
        (EXAMPLES / "lac_operon.xml")
        .read_text()
        .replace('initialConcentration="1"', 'initialConcentration="0.001"')
    )
    result = flowlaw.embed(
        model(GENE_CIRCUIT, "make: => mRNA; 1"), operon.encode(), reaction="make"
    )
    assert (
        oracles.error(model(GENE_CIRCUIT, OPERON_IN_STEPS).decode(), result.sbml, 1000, []) < 0.005
    )


@pytest.mark.parametrize("own", ["E", "E_total"])
def test_a_host_species_can_be_the_total(own):
    host = model(
        "compartment c = 4; species S in c = 3, P in c = 0; substanceOnly species Z in c = 2",
        "v: S => P; 1\n=> Z; 1",
    )
    result = flowlaw.embed(host, MICHAELIS_MENTEN, reaction="v", map={own: "Z"}, method="standard")
    assert value_at(result.sbml, "v") == pytest.approx(4 * 10 * (2 / 4) * 3 / (2 + 3))
    assert '<modifierSpeciesReference species="Z"' in result.sbml


def test_a_reversible_law_is_counted_once_and_in_the_hosts_direction():
    mechanism = model(ENZYME.replace("=> E + P; cell*kcat*ES", "-> E + P; cell*(kcat*ES - 4*E*P)"))
    result = flowlaw.embed(
        model("back: P => S; 1\nforth: S => P; 1\nS = 10; P = 5"),
        mechanism,
        reaction=["back", "forth"],
    )
    assert value_at(result.sbml, "P'") == pytest.approx(0.01 * (2000 - 600) / 260)


def test_a_reduced_mechanism_will_do():
    result = flowlaw.embed(PATHWAY, flowlaw.reduce(MICHAELIS_MENTEN), reaction="v2", map=MAP)
    assert np.isclose(value_at(result.sbml, "v2", A=3), 2.5 * 0.06)


@pytest.mark.parametrize(
    ("host", "mechanism", "cause"),
    [
        ("v: S => 2 P; 1", "", r"stoichiometry of the host's reaction v \(S -> 2 P\)"),
        ("v: P => S; 1", "", "stoichiometry"),
        ("v: A => P; 1", "", '`map="S='),
        ("w: S => P; 1", "", "no reaction v"),
        ("v: S => P; 1", "E + X -> EX; E*X - EX; X = 1; EX = 0", "reads X"),
        (
            "v: S => P; 1; unit substance = gram; unit volume = litre",
            "unit substance = mole; unit volume = litre",
            "cannot be converted",
        ),
    ],
)
def test_a_mismatch_is_named(host, mechanism, cause):
    with pytest.raises(flowlaw.EmbedError, match=cause):
        flowlaw.embed(model(host), model(ENZYME, mechanism), reaction="v")
