"""An embedding, against the host with the mechanism written out by hand."""

import pytest
from support import ENZYME, EXAMPLES, ORDERED_BI_BI, measured_error, model, value_at

import flowlaw
from tests import oracles

PATHWAY = "compartment cell = 1; species S in cell = 5, P in cell = 0\n=> S; cell*0.1\nP => ; cell*0.2*P\n"
PLACEHOLDER = "v: S => P; cell*0.1*S"
TIGHT = ENZYME + "E = 4; kon = 200; koff = 30; kcat = 0.1; S = 5"


def gap(by_hand, result, t_end, names=("S", "P")):
    expected, found = (oracles.time_course(sbml, t_end) for sbml in (by_hand, result.sbml))
    return max(abs(found[n] - expected[n]).max() / expected[n].max() for n in names)


def test_a_tight_enzyme_gets_the_conserving_law():
    host, by_hand = model(PATHWAY, PLACEHOLDER), model(TIGHT, PATHWAY).decode()
    result = flowlaw.embed(host, model(TIGHT), reaction="v")
    assert result.check.passed and result.reduced[0].method == "conserving"
    assert gap(by_hand, result, 100) < 0.05 and oracles.sbml_errors(result.sbml) == set()
    assert value_at(result.sbml, "v") > 0 and "own results moved" in str(result)
    assert "Transition diagram" in result.report()
    standard = flowlaw.embed(host, model(TIGHT), reaction="v", method="standard")
    assert gap(by_hand, standard, 100) > 0.5 and not standard.check.passed
    assert any("over the tolerance" in warning for warning in standard.warnings)


def test_an_open_enzyme_brings_its_turnover_along():
    enzyme = ENZYME + "=> E; cell*0.002\nE => ; cell*0.05*E\nES => ; cell*0.05*ES; S = 5"
    result = flowlaw.embed(model(PATHWAY, PLACEHOLDER), model(enzyme), reaction="v")
    assert result.check.passed and gap(model(enzyme, PATHWAY).decode(), result, 200) < 0.01


def test_a_reduced_host_takes_another_law():
    second = "F + P -> FP; 90*F*P - 80*FP\nFP => F + Z; 20*FP\nF = 0.01; FP = 0; Z = 0"
    host = flowlaw.reduce(model(PATHWAY, PLACEHOLDER, second))
    result = flowlaw.embed(host, model(ENZYME), reaction="v")
    assert gap(model(ENZYME, PATHWAY, second).decode(), result, 100, "SPZ") < 0.01


def test_a_spec_can_be_the_mechanism():
    spec = EXAMPLES / "lac_five_sites.toml"
    (law,) = flowlaw.laws(spec).values()
    result = flowlaw.embed(
        model("make: => mRNA; 1\nmRNA => ; 0.1*mRNA; mRNA = 0"), spec, reaction="make", check=False
    )
    assert value_at(result.sbml, "make") == pytest.approx(law())


MICROMOLAR = (
    "unit substance = 1e-6 mole; unit extent = 1e-6 mole; "
    "unit volume = litre; unit time_unit = second"
)
MILLIMOLAR = (
    "unit substance = 1e-3 mole; unit extent = 1e-3 mole; "
    "unit volume = litre; unit time_unit = 60 second"
)
AT_2_MICROMOLAR = pytest.approx(0.05 * 60 / 1000)


def test_declared_units_are_converted():
    result = flowlaw.embed(
        model(PATHWAY, PLACEHOLDER, MILLIMOLAR), model(ENZYME, MICROMOLAR), reaction="v"
    )
    assert value_at(result.sbml, "v", S=0.002) == AT_2_MICROMOLAR
    assert sum("were converted" in warning for warning in result.warnings) == 2


def test_units_on_one_side_give_a_warning_and_factors_settle_it():
    host, enzyme = model(PATHWAY, PLACEHOLDER, MILLIMOLAR), model(ENZYME)
    assert any(
        "`time_factor`" in text for text in flowlaw.embed(host, enzyme, reaction="v").warnings
    )
    result = flowlaw.embed(
        host, enzyme, reaction="v", concentration_factor=1e-3, time_factor=1 / 60
    )
    assert value_at(result.sbml, "v", S=0.002) == AT_2_MICROMOLAR and not result.warnings


def test_a_map_that_has_no_effect_is_an_error():
    with pytest.raises(flowlaw.EmbedError, match="Z=P has no effect"):
        flowlaw.embed(
            model(PATHWAY, PLACEHOLDER),
            model(ENZYME, "Z => ; Z; Z = 1"),
            reaction="v",
            map={"Z": "P"},
        )


def test_a_law_in_micromolar_and_seconds_goes_into_biomodels_17(biomodel):
    levels = "E = 0.01; A = 150; B = 500; P = 0; Q = 0; EA = 0; EAB = 0; EQ = 0"
    rates = "k1 = 50; k2 = 50; k3 = 5; k4 = 500; k5 = 800; k6 = 0.05; k7 = 400; k8 = 2"
    enzyme = model(ORDERED_BI_BI, levels, rates, MICROMOLAR, "compartment default_compartment = 1")
    names = {"A": "NADH", "B": "pyruvate", "P": "lactate", "Q": "NAD"}
    result = flowlaw.embed(biomodel(17), enzyme, reaction="R2", map=names)
    (law,) = flowlaw.laws(enzyme).values()
    own = {name: 1000 * value_at(result.sbml, f"[{theirs}]") for name, theirs in names.items()}
    assert (
        value_at(result.sbml, "R2") == pytest.approx(law(**own) * 60 / 1000) and result.check.passed
    )


def test_phosphofructokinase_goes_into_glycolysis_and_its_law_fits_a_screen(corpus):
    host, enzyme = (
        corpus / "other-tools" / f"masspy_SB2_{name}.xml" for name in ("Glycolysis", "PFK")
    )
    result = flowlaw.embed(host, enzyme, reaction="R_PFK")
    assert result.check.passed and measured_error(result.reduction) < 0.05
    assert len(result.reduced[0].states) == 20
    assert len(str(flowlaw.laws(enzyme)).splitlines()) <= 50
