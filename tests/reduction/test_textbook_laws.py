"""Each exported law, run in libRoadRunner, against the formula of a textbook."""

import re

import pytest
from support import EXAMPLES, MICHAELIS_MENTEN, model, value_at

import flowlaw

k1, r1, k2, r2, k3, r3, k4, r4, k5, r5 = CONSTANTS = (
    3.0,
    5.0,
    7.0,
    11.0,
    13.0,
    17.0,
    19.0,
    23.0,
    29.0,
    31.0,
)
S, P, A, B, Q, X = LIGANDS = (1.5, 0.25, 2.5, 3.5, 0.75, 4.5)
Km, Ks = (r1 + k2) / k1, r1 / k1
BASIC = "E + S -> ES; k1*E*S - r1*ES\nES => E + P; k2*ES\n"
COMPETITIVE = "E + X -> EX; k3*E*X - r3*EX\n"
UNCOMPETITIVE = "ES + X -> ESX; k4*ES*X - r4*ESX\n"


def rate(steps, of, **options):
    """The net rate at which `of` is made, with one unit of enzyme."""
    values = dict(
        zip(["k1", "r1", "k2", "r2", "k3", "r3", "k4", "r4", "k5", "r5"], CONSTANTS, strict=True)
    )
    values |= dict(zip("SPABQX", LIGANDS, strict=True)) | {"E": 1}
    lines = [
        f"{name} = {values.get(name, 0)}" for name in sorted(set(re.findall(r"[A-Za-z]\w*", steps)))
    ]
    result = flowlaw.reduce(
        model(steps, *lines), regulator="E", method="standard", check=False, **options
    )
    return pytest.approx(value_at(result.sbml, f"{of}'"), rel=1e-12)


@pytest.mark.parametrize(
    ("assume", "constant"), [("steady-state", 2.0), ("rapid-equilibrium", 1.5)]
)
def test_michaelis_menten_names_its_constant(assume, constant):
    result = flowlaw.reduce(
        MICHAELIS_MENTEN, assume=assume, regulator="E", method="standard", check=False
    )
    name = "Km_ES" if assume == "steady-state" else "K_ES"
    assert f"cell*k2*E_total*S/({name} + S)" in str(result)
    assert value_at(result.sbml, name) == pytest.approx(constant)
    assert value_at(result.sbml, name, k1=40) == pytest.approx(constant / 2)
    assert value_at(result.sbml, "P'", S=3, E_total=2) == pytest.approx(10 * 2 * 3 / (constant + 3))


def test_competitive_inhibition():
    assert rate(BASIC + COMPETITIVE, "P") == k2 * S / (Km * (1 + X * k3 / r3) + S)


def test_uncompetitive_inhibition():
    assert rate(BASIC + UNCOMPETITIVE, "P") == k2 * S / (Km + S * (1 + X * k4 / r4))


def test_mixed_inhibition():
    expected = k2 * S / (Km * (1 + X * k3 / r3) + S * (1 + X * k4 / r4))
    assert rate(BASIC + COMPETITIVE + UNCOMPETITIVE, "P") == expected


def test_reversible_michaelis_menten_and_haldane():
    steps = "E + S -> ES; k1*E*S - r1*ES\nES -> EP; k2*ES - r2*EP\nEP -> E + P; k3*EP - r3*E*P"
    common = r1 * r2 + r1 * k3 + k2 * k3
    forward, backward = k2 * k3 / (r2 + k2 + k3), r1 * r2 / (r1 + r2 + k2)
    km_s, km_p = common / (k1 * (r2 + k2 + k3)), common / (r3 * (r1 + r2 + k2))
    equilibrium = k1 * k2 * k3 / (r1 * r2 * r3)
    assert forward * km_p / (backward * km_s) == pytest.approx(equilibrium)
    assert rate(steps, "P") == forward / km_s * (S - P / equilibrium) / (1 + S / km_s + P / km_p)


def test_ordered_bi_bi():
    steps = (
        "E + A -> EA; k1*E*A - r1*EA\nEA + B -> EAB; k2*EA*B - r2*EAB\n"
        "EAB => EQ + P; k3*EAB\nEQ => E + Q; k4*EQ"
    )
    v = k3 * k4 / (k3 + k4)
    ka, kb, kia = v / k1, k4 * (r2 + k3) / (k2 * (k3 + k4)), r1 / k1
    assert rate(steps, "Q") == v * A * B / (kia * kb + kb * A + ka * B + A * B)


def test_reversible_ordered_bi_bi():
    steps = (
        "E + A -> EA; k1*E*A - r1*EA\nEA + B -> EAB; k2*EA*B - r2*EAB\n"
        "EAB -> EQ + P; k3*EAB - r3*EQ*P\nEQ -> E + Q; k4*EQ - r4*E*Q"
    )
    denominator = (
        r1 * k4 * (r2 + k3) + k1 * k4 * (r2 + k3) * A + k2 * k3 * k4 * B + r1 * r2 * r3 * P
        + r1 * r4 * (r2 + k3) * Q + k1 * k2 * (k3 + k4) * A * B + k1 * r2 * r3 * A * P
        + k2 * k3 * r4 * B * Q + r3 * r4 * (r1 + r2) * P * Q
        + k1 * k2 * r3 * A * B * P + k2 * r3 * r4 * B * P * Q
    )  # fmt: skip
    assert rate(steps, "Q") == (k1 * k2 * k3 * k4 * A * B - r1 * r2 * r3 * r4 * P * Q) / denominator


def test_random_bi_bi_at_rapid_equilibrium():
    steps = (
        "E + A -> EA; k1*E*A - r1*EA\nE + B -> EB; k2*E*B - r2*EB\nEA + B -> EAB; k3*EA*B - r3*EAB\n"
        "EB + A -> EAB; k4*EB*A - k4*r1*r3*k2/(k1*k3*r2)*EAB\nEAB => E + P + Q; k5*EAB"
    )
    both = A * B * k1 * k3 / (r1 * r3)
    assert rate(steps, "P", assume="rapid-equilibrium") == k5 * both / (
        1 + A * k1 / r1 + B * k2 / r2 + both
    )


@pytest.mark.parametrize("assume", ["steady-state", "rapid-equilibrium"])
def test_ping_pong(assume):
    steps = "E + A -> EA; k1*E*A - r1*EA\nEA => F + P; k2*EA\nF + B -> FB; k3*F*B - r3*FB\nFB => E + Q; k4*FB"
    slow = assume == "steady-state"
    v, ka, kb = k2 * k4 / (k2 + k4), (r1 + slow * k2) / k1, (r3 + slow * k4) / k3
    assert rate(steps, "Q", assume=assume) == v * A * B / (
        v / k2 * ka * B + v / k4 * kb * A + A * B
    )


def test_one_step_at_equilibrium():
    steps = "E + S -> ES; k1*E*S - r1*ES\nES => EP; k2*ES\nEP => E + P; k3*EP"
    assert rate(steps, "P", equilibrium="_J0") == k2 * S / (Ks + S * (1 + k2 / k3))


def test_the_lac_operon_gives_the_papers_gamma():
    result = flowlaw.reduce(EXAMPLES / "lac_operon.xml", check=False)
    u1, u2, u3 = 70, 11, 3
    K1, K2, K3, K4 = 0.5 / 200, 2 / 5, 2 / 100, 10 / 8
    gamma = (0.05 * K1 * u1 + 0.5 * K1 * K2 * u1 * u2) / (
        1 + K1 * u1 + K1 * K2 * u1 * u2 + K3 * u2 + K4 * u3
    )
    (law,) = result.reduced[0].reactions
    assert value_at(result.sbml, law, RNAP=u1, CRP=u2, LacI=u3) == pytest.approx(gamma, rel=1e-12)
    assert any("relies on detailed balance" in warning for warning in result.warnings)
    assert "relies on detailed balance" in result.sbml
