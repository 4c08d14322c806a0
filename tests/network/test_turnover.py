"""Regulators that are made, diluted or inactivated, and the molecules that only bind them."""

import pytest
from support import model

import flowlaw
from tests.inputs.circuits import GROWING_CELL, PLASMID
from tests.inputs.enzymes import ACYL_ENZYME, PING_PONG, losses

NO_REPRESSOR_TURNOVER = PLASMID.replace("mk: => R; kR\ndR: R => ; mu*R", "")
GENES = {
    "a growing cell": (GROWING_CELL, ("P", "P1", "P2"), True),
    "a factor that is degraded when bound": (
        GROWING_CELL.replace("mu*P1", "0.5*P1"),
        ("P", "P1", "P2"),
        True,
    ),
    "a plasmid": (PLASMID, ("P", "PR"), False),
    "more copies than repressors": (PLASMID + "P = 200; N = 200; R = 3", ("P", "PR"), False),
    "an activator that starts at zero": (
        PLASMID.replace("P => P + m; ktx*P", "PR => PR + m; ktx*PR"),
        ("P", "PR"),
        False,
    ),
    "copies that replicate": (
        PLASMID.replace("=> P; mu*N", "P => 2 P; mu*P; PR => 2 P + R; mu*PR"),
        ("P", "PR"),
        False,
    ),
    "a repressor that outlives its plasmid": (
        NO_REPRESSOR_TURNOVER.replace("PR => ;", "PR => R;") + "R = 100",
        ("P", "PR"),
        False,
    ),
    "a plasmid that switches by itself": (
        "=> P; 0.2; P => ; mu*P; On => ; mu*On; P -> On; P - On; On => On + m; On\n"
        "P = 10; On = 0; m = 0; mu = 0.02",
        ("P", "On"),
        False,
    ),
    "a scarce corepressor": (
        "R + I -> RI; R*I - RI; P + RI -> PR; P*RI - PR; P => P + m; P\n"
        "P = 1; PR = 0; R = 10; I = 5; RI = 0; m = 0",
        ("P", "PR"),
        True,
    ),
}


def regulators(*texts):
    found = flowlaw.inspect(model(*texts))
    return [(each.kind, each.states, each.closed) for each in found if each.kind != "pool"]


@pytest.mark.parametrize("case", GENES)
def test_a_promoter_stays_a_promoter(case):
    text, states, closed = GENES[case]
    assert regulators(text) == [("promoter", states, closed)]


def test_a_promoter_in_a_growing_cell_has_its_dissociation_constants():
    found = flowlaw.laws(model(GROWING_CELL))
    first, second = (400 + 0.023) / 20, (80 + 0.046) / 10
    assert found["P_makes_m"](R=7) == pytest.approx(6 / (1 + 7 / first * (1 + 7 / second)))
    assert found.constants["P_makes_m"]["Kd"] == {"R": pytest.approx(first)}
    assert "kcat" not in str(found)


def test_only_a_loss_that_is_faster_than_dilution_is_catalysis():
    receptor = "=> L; 1; L => ; 0.02*L; R + L -> RL; R*L - RL; R = 1; L = 0; RL = 0"
    assert regulators(receptor, "RL => R; 0.02*RL") == [("binder", ("R", "RL"), True)]
    assert regulators(receptor, "RL => R; 0.2*RL") == [("enzyme", ("R", "RL"), True)]


def test_a_plentiful_factor_is_not_made_a_promoter_by_its_decoy():
    factor = (
        "=> A; 10; A => ; 0.1*A; A + D -> AD; A*D - AD; A => A + m; A; A = 0; D = 2; AD = 0; m = 0"
    )
    assert regulators(factor) == [("binder", ("D", "AD"), True)]


def test_a_hormone_that_is_made_leaves_its_receptor_the_enzyme():
    signalling = """=> H; 1; H => ; H; H + R -> HR; H*R - HR; HR + S -> HRS; HR*S - HRS
    HRS => HR + P; HRS; H + T -> HT; H*T - HT
    H = 0.1; R = 5; T = 3; S = 50; HR = 0; HRS = 0; HT = 0; P = 0"""
    assert ("enzyme", ("R", "HR", "HRS"), True) in regulators(signalling)


@pytest.mark.parametrize(
    "lost", [["E"], ["EA"], ["F"], ["FB"], ["E", "F"], ["E", "EA", "F", "FB"]], ids="+".join
)
@pytest.mark.parametrize("remains", ["Edead", ""])
def test_a_ping_pong_enzyme_that_inactivates_is_one_enzyme(lost, remains):
    assert regulators(PING_PONG, losses(lost, remains)) == [
        ("enzyme", ("E", "EA", "F", "FB"), False)
    ]


def test_an_enzyme_may_let_its_substrate_go_as_it_inactivates():
    found = regulators(PING_PONG, "EA => Edead + A; kd*EA; FB => Edead + B; kd*FB")
    assert found == [("enzyme", ("E", "EA", "F", "FB"), False)]


@pytest.mark.parametrize("lost", ["E", "ES", "EA", "EAN"])
def test_an_acyl_enzyme_that_inactivates_is_one_enzyme(lost):
    assert regulators(ACYL_ENZYME, losses([lost])) == [("enzyme", ("E", "ES", "EA", "EAN"), False)]
