"""Kinetic constants, against Cleland's (1963) definitions and against plain linear algebra."""

import random
import shutil
import subprocess

import libsbml
import numpy as np
import pytest
import sympy
from scipy.optimize import brentq, least_squares
from support import ENZYME, EXAMPLES, ORDERED_BI_BI, edited, model, run, run_json

import flowlaw
from tests import oracles
from tests.inputs.models import promoter

UNI_UNI = "E + A -> EA; k1*E*A - k2*EA\nEA -> E + P; k3*EA - k4*E*P"
PING_PONG = """E + A -> EA; k1*E*A - k2*EA\nEA -> F + P; k3*EA - k4*F*P
F + B -> FB; k5*F*B - k6*FB\nFB -> E + Q; k7*FB - k8*E*Q"""
RANDOM = """E + A -> EA; k1*E*A - k2*EA\nE + B -> EB; k3*E*B - k4*EB
EA + B -> EAB; k3*EA*B - a*k4*EAB\nEB + A -> EAB; k1*EB*A - a*k2*EAB\nEAB => E + P; k5*EAB"""
ONE_WAY = "E + A -> EA; k1*E*A - k2*EA\nEA => E + P; k3*EA\n"
AT_E, AT_EA = "E + I -> EI; k5*E*I - k6*EI\n", "EA + I -> EAI; k7*EA*I - k8*EAI\n"
KM = "(k2 + k3)/k1"
TEXTBOOK = {
    "uni-uni": (
        UNI_UNI,
        "kcat_f*(A - P/Keq)/(Km_A*(1 + P/Km_P) + A)",
        {
            "kcat_f": "k3",
            "kcat_r": "k2",
            "Km_A": KM,
            "Km_P": "(k2 + k3)/k4",
            "Keq": "k1*k3/(k2*k4)",
        },
    ),
    "ordered bi-bi": (
        ORDERED_BI_BI,
        "kcat_f*kcat_r*(A*B - P*Q/Keq)/(kcat_r*(Ki_A*Km_B + Km_B*A + Km_A*B + A*B + Km_A*B*Q/Ki_Q"
        " + A*B*P/Ki_P) + kcat_f/Keq*(Km_Q*P + Km_P*Q + Km_Q*A*P/Ki_A + P*Q + B*P*Q/Ki_B))",
        {
            "kcat_f": "k5*k7/(k5 + k7)",
            "kcat_r": "k2*k4/(k2 + k4)",
            "Keq": "k1*k3*k5*k7/(k2*k4*k6*k8)",
            "Km_A": "k5*k7/(k1*(k5 + k7))",
            "Km_B": "k7*(k4 + k5)/(k3*(k5 + k7))",
            "Km_P": "k2*(k4 + k5)/(k6*(k2 + k4))",
            "Km_Q": "k2*k4/(k8*(k2 + k4))",
            "Ki_A": "k2/k1",
            "Ki_B": "(k2 + k4)/k3",
            "Ki_P": "(k5 + k7)/k6",
            "Ki_Q": "k7/k8",
        },
    ),
    "ping-pong": (
        PING_PONG,
        "kcat_f*kcat_r*(A*B - P*Q/Keq)/(kcat_r*(Km_B*A + Km_A*B + A*B + Km_A*B*Q/Ki_Q)"
        " + kcat_f/Keq*(Km_Q*P + Km_P*Q + Km_Q*A*P/Ki_A + P*Q))",
        {
            "kcat_f": "k3*k7/(k3 + k7)",
            "Km_A": "k7*(k2 + k3)/(k1*(k3 + k7))",
            "Km_B": "k3*(k6 + k7)/(k5*(k3 + k7))",
            "Ki_A": "k2/k1",
            "Ki_Q": "k7/k8",
        },
    ),
    "random bi-bi": (
        RANDOM,
        "kcat*A*B/(Ki_A*Km_B + Km_B*A + Km_A*B + A*B)",
        {"kcat": "k5", "Km_A": "a*k2/k1", "Km_B": "a*k4/k3", "Ki_A": "k2/k1", "Ki_B": "k4/k3"},
    ),
    "competitive": (
        ONE_WAY + AT_E,
        "kcat*A/(Km_A*(1 + I/Ki_I) + A)",
        {"Km_A": KM, "Ki_I": "k6/k5"},
    ),
    "uncompetitive": (
        ONE_WAY + AT_EA,
        "kcat*A/(Km_A + A*(1 + I/Ki_I))",
        {"Km_A": KM, "Ki_I": "k8/k7"},
    ),
    "mixed": (
        ONE_WAY + AT_E + AT_EA,
        "kcat*A/(Km_A*(1 + I/Ki_I) + A*(1 + I/Kiu_I))",
        {"Ki_I": "k6/k5", "Kiu_I": "k8/k7"},
    ),
}


def formula(text):
    return sympy.sympify(text, {name: sympy.Symbol(name) for name in "EIPQS"})


@pytest.mark.parametrize("name", TEXTBOOK)
def test_clelands_law_and_constants(name):
    steps, law, constants = TEXTBOOK[name]
    assume = "rapid-equilibrium" if name == "random bi-bi" else "steady-state"
    (found,) = flowlaw.laws(steps + "\nE = 1", assume=assume).values()
    definitions = {formula(c.name): formula(c.definition) for c in found.kinetic.constants}
    for constant, expected in constants.items():
        assert sympy.cancel(definitions[formula(constant)] - formula(expected)) == 0, constant
    written = formula(found.kinetic.formula).subs("E_total", 1)
    assert sympy.cancel(sympy.together((written / formula(law)).xreplace(definitions))) == 1
    if haldane := found.kinetic.to_dict()["haldane"]:
        assert sympy.cancel((formula(haldane) / formula("Keq")).xreplace(definitions)) == 1


def random_mechanism(rng):
    """A ring that takes substrates and gives products, with perhaps a dead end and a side path."""
    ligands = [*"ABC"[: rng.randint(1, 3)], *"PQ"[: rng.randint(1, 2)], *[""] * rng.randint(0, 1)]
    middle = ligands[1:]
    rng.shuffle(middle)
    ligands, edges = [ligands[0], *middle], []
    for i, ligand in enumerate(ligands):
        edges.append((i, (i + 1) % len(ligands), ligand))
    if rng.random() < 0.6:
        edges.append((rng.randrange(len(ligands)), len(ligands), rng.choice("IA")))
    return [(*edge, rng.uniform(0.2, 5), rng.uniform(0.2, 5)) for edge in edges]


def as_antimony(edges):
    lines = ["E0 = 1; A = 1; B = 1; C = 1; P = 1; Q = 1; I = 1"]
    for n, (a, b, ligand, on, off) in enumerate(edges):
        left, right = [f"E{a}"], [f"E{b}"]
        (right if ligand in ("P", "Q") else left).extend(ligand)
        lines.append(
            f"{' + '.join(left)} -> {' + '.join(right)}; f{n}*{'*'.join(left)} - r{n}*{'*'.join(right)}"
        )
        lines.append(f"f{n} = {on!r}; r{n} = {off!r}")
    return "\n".join(lines)


def turnover(edges, levels):
    """The net rate of the first step, from the null vector of the master equation."""
    size = 1 + max(max(edge[:2]) for edge in edges)
    matrix, rates = np.zeros((size, size)), []
    for a, b, ligand, on, off in edges:
        level = levels.get(ligand, 1)
        rates.append((on, off * level) if ligand in ("P", "Q") else (on * level, off))
        matrix[b, a] += rates[-1][0]
        matrix[a, b] += rates[-1][1]
    matrix -= np.diag(matrix.sum(axis=0))
    p = np.linalg.solve(np.vstack([np.ones(size), matrix[1:]]), np.eye(size)[0])
    return rates[0][0] * p[edges[0][0]] - rates[0][1] * p[edges[0][1]]


@pytest.mark.parametrize("seed", range(25))
def test_a_random_mechanism_has_its_kinetic_form_and_half_saturations(seed):
    rng = random.Random(seed)
    edges = random_mechanism(rng)
    (law,) = flowlaw.laws(as_antimony(edges)).values()
    (refitted,) = flowlaw.laws(as_antimony(edges), constants="kinetic").values()
    total = {f"{law.kinetic.regulator}_total": 1}
    values, sign = (
        {c.name: c.value for c in law.kinetic.constants},
        1 if "A" in law.equation.split("->")[0] else -1,
    )
    for _ in range(3):
        levels = {name: rng.uniform(0.1, 9) for name in "ABCPQI"}
        expected = pytest.approx(sign * turnover(edges, levels), rel=1e-9)
        assert eval(law.kinetic.formula.replace("^", "**"), values | levels | total) == expected
        assert refitted(**{n: x for n, x in levels.items() if n in refitted.arguments}) == expected
    if any(edge[2] == "A" for edge in edges[1:]):
        return  # With substrate inhibition, the rate has no plateau to take half of.
    for name, km in law.kinetic.to_dict()["Km"].items():
        own = "PQ" if name in "PQ" else "ABC"
        saturating = {n: 1e8 if n in own else 0 for n in "ABCPQI"}
        half = turnover(edges, saturating) / 2
        found = brentq(lambda x: turnover(edges, saturating | {name: x}) - half, 1e-9, 1e4)  # noqa: B023
        assert km == pytest.approx(found, rel=1e-4)


LEVELS = "E = 0.01; A = 150; B = 500; P = 0; Q = 0; EA = 0; EAB = 0; EQ = 0"
RATES = "k1 = 50; k2 = 50; k3 = 5; k4 = 500; k5 = 800; k6 = 0.05; k7 = 400; k8 = 2"


@pytest.mark.parametrize(
    ("text", "most"), [(ENZYME, 2), (f"{ORDERED_BI_BI}\n{LEVELS}\n{RATES}", 8)], ids=["one", "two"]
)
def test_kinetic_parameters_are_few_and_a_fit_recovers_them(text, most):
    result = flowlaw.reduce(
        model(text), regulator="E", method="standard", constants="kinetic", drop_states=True
    )
    document = libsbml.readSBMLFromString(result.sbml)
    names = [
        p.getId()
        for p in document.getModel().getListOfParameters()
        if p.getConstant() and p.getId() not in ("E_total", "cell_initial")
    ]
    assert 0 < len(names) <= most and oracles.sbml_errors(result.sbml) == set()
    (elementary,), (kinetic,) = (flowlaw.laws(each).values() for each in (model(text), result))
    rng = np.random.default_rng(0)
    doses = {n: 10 ** rng.uniform(-1, 4.5, 3000) for n in elementary.arguments if n in "ABPQS"}
    exact = elementary(**doses)
    assert kinetic(**doses) == pytest.approx(exact, rel=1e-9)
    noisy, true = (
        exact * rng.normal(1, 0.02, exact.shape),
        np.array([kinetic.defaults[n] for n in names]),
    )

    def residuals(logs):
        return (kinetic(**doses, **dict(zip(names, np.exp(logs), strict=True))) - noisy) / np.abs(
            noisy
        )

    fit = least_squares(
        residuals, np.log(true) + rng.uniform(-0.2, 0.2, len(true)), loss="soft_l1", f_scale=0.02
    )
    assert np.exp(fit.x) == pytest.approx(true, rel=0.05)


def test_the_states_stay_exact_in_kinetic_constants():
    source = model(ORDERED_BI_BI, LEVELS, RATES)
    plain, kinetic = (
        oracles.time_course(flowlaw.reduce(source, constants=each).sbml, 30)
        for each in ("elementary", "kinetic")
    )
    for name in plain:
        assert kinetic[name] == pytest.approx(plain[name], rel=1e-6, abs=1e-9)


def test_rapid_equilibrium_takes_the_chemistry_as_slow_and_says_so():
    found = flowlaw.laws(model(ORDERED_BI_BI, LEVELS, RATES), assume="rapid-equilibrium")
    assert "at equilibrium but chemistry" in str(found)
    assert next(iter(found.constants.values()))["kcat_forward"] == 800


def test_a_promoter_gets_dissociation_constants_a_cooperativity_and_a_fold_change():
    (constants,) = flowlaw.laws(EXAMPLES / "lac_operon.xml").constants.values()
    assert constants["Kd"] == pytest.approx({"RNAP": 400, "CRP": 50, "LacI": 0.8})
    assert [
        *constants["cooperativity"].values(),
        *constants["fold_change"].values(),
    ] == pytest.approx([20, 10])


def test_a_law_past_the_size_stays_in_its_rate_constants():

    found = flowlaw.laws(promoter(4, balanced=False))
    assert not found.constants and "stays in its rate constants" in found.warnings[-1]


def test_the_command_needs_no_output_and_its_antimony_is_not_empty(tmp_path):
    (path := tmp_path / "enzyme.ant").write_text(ENZYME)
    assert run_json("laws", path)["constants"]["E_S_to_P"]["Km"] == {"S": 2}
    assert run("laws", path, "-o", tmp_path / "out.ant").returncode == 0
    assert "function E_S_to_P(" in (tmp_path / "out.ant").read_text()
    assert r"{K}_{\text{m,S}}" in run("laws", path, "--latex").stdout


@pytest.mark.skipif(not shutil.which("pdflatex"), reason="there is no pdflatex on the PATH")
def test_the_latex_compiles_within_its_margins(tmp_path):
    def opaque(target):
        target.getParameter("kcat").setName(r"β & 100% \input{x} $_#")

    odd = edited(model(ENZYME.replace("kon", "mw12345678_1234_1234_1234_123456789012")), opaque)
    odd = odd.replace(b'id="mw', rb'name="\bad{ 50% _&amp;" id="mw')
    sources = [
        model(ORDERED_BI_BI, LEVELS, RATES),
        PING_PONG + "\nE = 1",
        EXAMPLES / "lac_operon.xml",
        odd,
    ]
    for source in sources:
        (tmp_path / "laws.tex").write_text(flowlaw.laws(source).to_latex(document=True))
        done = subprocess.run(
            ["pdflatex", "-halt-on-error", "laws.tex"],
            cwd=tmp_path,
            capture_output=True,
            text=True,
            input="",
        )
        assert done.returncode == 0 and "Overfull" not in done.stdout, done.stdout[-900:]


def test_what_a_second_substrate_adds_to_both_sides_is_cancelled():
    text = """E + A -> EA; a*E*A - b*EA; EA => E + P; c*EA
        E + B -> EB; d*E*B - f*EB; EB => E + Q; g*EB; E = 1"""
    constants = flowlaw.laws(text)["E_A_to_P"].kinetic.constants
    assert {each.name: each.definition for each in constants} == {
        "kcat": "c",
        "Km_A": "(b + c)/a",
        "Ki_B": "(f + g)/d",
    }
