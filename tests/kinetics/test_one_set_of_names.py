"""What is shown is what is in the file, and what is called Km is the Km."""

import re

import pytest
from support import ENZYME, edited, model, value_at

import flowlaw
from tests import oracles

# Its step's (koff + k2)/kon is 2, and its Km is a quarter of that.
SLOW_RELEASE = """E + S -> ES; kon*E*S - koff*ES; ES => EP; k2*ES; EP => E + P; k3*EP
E = 0.001; ES = 0; EP = 0; S = 10; P = 0; kon = 20; koff = 10; k2 = 30; k3 = 10"""
PING_PONG = """E + Asp -> EAsp; k1*E*Asp - k1r*EAsp; EAsp -> F + OAA; k2*EAsp - k2r*F*OAA
F + aKG -> FKG; k3*F*aKG - k3r*FKG; FKG -> E + Glu; k4*FKG - k4r*E*Glu
E = 1e-4; Asp = 5; aKG = 2; EAsp = 0; F = 0; FKG = 0; OAA = 1; Glu = 1
k1 = 1000; k1r = 3000; k2 = 600; k2r = 10000; k3 = 5000; k3r = 1500; k4 = 800; k4r = 200"""
DIMER_ON_A_PROMOTER = """2 B -> B2; kd*B*B - ku*B2; P + B2 -> P1; 2*kon*P*B2 - koff*P1
P1 + B2 -> P2; kon*P1*B2 - 2*koff/w*P2; P => P + m; ktx*P; B2 => ; mu*B2
P = 1; P1 = 0; P2 = 0; B = 50; B2 = 0; m = 0
kd = 1; ku = 20; kon = 1; koff = 20; w = 5; ktx = 0.5; mu = 0.023"""
SLOW_OPERATOR = """=> R; 2; R => ; mu*R; P + R -> P1; kon*P*R - koff*P1; P1 => P; mu*P1
P1 + R -> P2; 0.001*P1*R - 0.02*P2; tx: P => P + m; ktx*P; P1 => P1 + m; leak*P1; m => ; 0.2*m
P = 1; P1 = 0; P2 = 0; R = 0; m = 0; mu = 0.023; ktx = 6; leak = 0.06; kon = 10; koff = 400"""


def shown(result):
    """The formulas of a summary, and the values in its table and its line of values."""
    text = str(result)
    lines = re.findall(r"^  (\w+) = (.*)$", text, re.MULTILINE)
    values = re.findall(r"^(\w+)   +(\d[\d.e+-]*) +\S", text, re.MULTILINE)
    values += re.findall(r"(\w+) = ([\d.e+-]*\d)", re.search("^Here .*", text, re.MULTILINE)[0])
    assert len(dict(lines)) == len(lines) and len(dict(values)) == len(values)
    return dict(lines), {name: float(value) for name, value in values}


@pytest.mark.parametrize("style", [{}, {"constants": "kinetic"}, {"lean": True}], ids=str)
@pytest.mark.parametrize(
    ("text", "roots"),
    [(SLOW_RELEASE, "E"), (PING_PONG, "E"), (DIMER_ON_A_PROMOTER, ["B", "P"])],
    ids=["release", "ping-pong", "dimer"],
)
def test_the_summary_has_the_files_formulas_and_values(text, roots, style):
    result = flowlaw.reduce(text, regulator=roots, method="standard", check=False, **style)
    (formulas, values), runner = shown(result), oracles.load(result.sbml)
    assert {name: runner[name] for name in values} == pytest.approx(values, rel=1e-3)
    assert set(formulas) >= {name for record in result.reduced for name in record.reactions}
    for name, formula in formulas.items():
        read = {each: runner[each] for each in re.findall(r"\b[A-Za-z]\w*\b(?!\()", formula)}
        read["sqrt"] = lambda x: x**0.5
        assert eval(formula.replace("^", "**"), read) == pytest.approx(runner[name], rel=1e-12)


def test_the_km_is_the_km_and_the_old_id_is_still_taken():
    result = flowlaw.reduce(SLOW_RELEASE, check=False)
    assert value_at(result.sbml, "E_Km_S") == pytest.approx(0.5) and "Km_ES" not in result.sbml
    assert value_at(result.sbml, "P'", S=0.5) == pytest.approx(
        value_at(result.sbml, "P'", S=1e12) / 2
    )
    assert result.to_tellurium()["Km_ES"] == pytest.approx(2)
    (law,) = flowlaw.laws(SLOW_RELEASE).values()
    assert law(Km_ES=4) == pytest.approx(law(kon=10)) == pytest.approx(law(E_Km_S=1))


def test_a_step_constant_that_is_no_km_is_not_called_one():
    dying = f"{SLOW_RELEASE}\n=> E; 1e-6; E => ; 1e-3*E"
    result = flowlaw.reduce(dying, regulator="E", method="standard", check=False)
    assert "Km_" not in result.sbml and value_at(result.sbml, "Kss_ES") == pytest.approx(2)


def test_ping_pong_is_clelands_law():
    found = flowlaw.laws(PING_PONG)
    (constants,) = found.to_dict()["constants"].values()
    assert found.formulas[constants["ids"]["Km_Asp"]] == constants["definitions"]["Km_Asp"]
    assert re.search(r"E_Km_Asp .* k4\*\(k1r \+ k2\)/\(k1\*\(k2 \+ k4\)\)", str(found))
    assert "E_kcat_f*E_total*(Asp*aKG - OAA*Glu/E_Keq)" in str(
        flowlaw.reduce(PING_PONG, check=False)
    )


def test_the_summary_shows_all_of_transcription():
    result = flowlaw.reduce(SLOW_OPERATOR, states="P,P1", method="standard", check=False)
    formulas, _ = shown(result)
    assert formulas["tx"] == "ktx*P" and formulas["P"].startswith("P_total/(1 + R/")
    assert "m is made at P_makes_m + tx." in str(result)


def test_a_diluted_promoters_constant_still_answers_to_its_old_id():
    result = flowlaw.reduce(SLOW_OPERATOR, states="P,P1", method="standard", check=False)
    assert "Km_P1" not in result.sbml and result.to_tellurium()["Km_P1"] == pytest.approx(40.0023)
    law = flowlaw.laws(SLOW_OPERATOR)["P_makes_m"]
    assert law(R=5, Km_P1=20.0) == law(R=5, K_P1=20.0) != law(R=5)


def test_opaque_ids_are_shown_by_name_and_underscores_survive():
    opaque = "mw2a2b3c4d_1e2f_4a5b_8c7d_0123456789ab"
    source = model(re.sub(r"\bS\b", opaque, SLOW_RELEASE))
    source = edited(source, lambda m: m.getSpecies(opaque).setName("my_sugar"))
    result = flowlaw.reduce(source, check=False)
    assert opaque not in str(result) and 'name="E_Km_my_sugar"' in result.sbml
    assert r"{K}_{\text{m,my\_sugar}}" in flowlaw.laws(source).to_latex()
    assert r"\text{m,Glc\_6P}" in flowlaw.laws(re.sub(r"\bS\b", "Glc_6P", ENZYME)).to_latex()
