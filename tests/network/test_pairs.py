"""A dimerisation that counts pairs of molecules, X·(X − 1)."""

import pytest
from support import measured_error, model, value_at

import flowlaw
from tests import oracles

CIRCUIT = """
substanceOnly species X = 0, X2 = 0, D = 1, DX2 = 0, M = 0
pair: 2 X => X2; {}
unpair: X2 => 2 X; ku*X2
on: D + X2 => DX2; kon*D*X2
off: DX2 => D + X2; koff*DX2
tx: D => D + M; ktx*D
tl: M => M + X; ktl*M
dm: M => ; gm*M
dx: X => ; gx*X
kp = 2; ku = 200; kon = 1; koff = 30; ktx = 2; ktl = 1; gm = 0.2; gx = 0.05
"""
HALVED = model(CIRCUIT.format("kp*X*(X - 1)/2"))


@pytest.mark.parametrize(
    ("law", "pairing"), [("kp*X*(X - 1)/2", 1), ("kp*X*(X - 1)", 2), ("0.5*kp*(X^2 - X)", 1)]
)
def test_the_dimer_follows_the_law_as_it_is_written(law, pairing):
    result = flowlaw.reduce(model(CIRCUIT.format(law)), regulator="X", no_check=True)
    assert result.reduced[0].states == ("X", "X2")
    assert value_at(result.sbml, "X2") == 0
    # 40 free molecules are at rest with pairing·40·39/ku dimers.
    dimers = pairing * 40 * 39 / 200
    runner = oracles.load(result.sbml)
    runner["X_total"] = 40 + 2 * dimers
    assert (runner["X"], runner["X2"]) == pytest.approx((40, dimers))


def test_it_is_reduced_from_no_molecules_with_no_flags():
    result = flowlaw.reduce(HALVED)
    assert {record.id for record in result.reduced} == {"D", "X"}
    assert measured_error(result) < 0.05


def test_less_than_one_molecule_makes_no_pair():
    (solved,) = flowlaw.solve(HALVED, regulator="X")
    assert solved.probabilities == {"X": 1, "X2": 0}


def test_a_rate_that_is_negative_for_another_reason_is_still_refused():
    with pytest.raises(flowlaw.RegulatorError, match="negative"):
        flowlaw.reduce(model(CIRCUIT.format("kp*X*(X - 1)"), "ku = -1"), regulator="X")


def test_a_dimer_so_tight_that_one_pair_is_likelier_than_not_starts_from_none():
    result = flowlaw.reduce(
        model(CIRCUIT.format("kp*X*(X - 1)"), "ku = 2"), regulator="X", no_check=True
    )
    runner = oracles.load(result.sbml)
    assert (runner["X"], runner["X2"]) == (0, 0)
    runner["X_total"] = 3 + 2 * 6
    assert (runner["X"], runner["X2"]) == pytest.approx((3, 6))
