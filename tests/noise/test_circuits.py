"""Small gene circuits and enzymes under `stochastic`, against a master equation of the tests' own."""

from functools import cache

import numpy as np
import pytest
from support import model

import flowlaw
from tests import oracles
from tests.inputs import molecules
from tests.inputs.molecules import FAST
from tests.oracles.master_equation import Chain, gillespie, noise_error

PLASMIDS = b"""
format = 1
regulator = { id = "P", sites = ["O"], total = 10 }
factors = { R = { concentration = 10, constant = true } }
products = { m = { decay = 0.2 } }
binding = [{ factor = "R", site = "O", K = 2, kon = 0.05 }]
activity = [{ when = { O = "empty" }, rate = 5, makes = "m" }]
"""


@cache
def reduced(name):
    text = FAST[name].text
    if text is molecules.REVERSIBLE_ENZYME:
        text = molecules.REVERSIBLE_IN_NET_RATES
    return flowlaw.reduce(model(text), stochastic=True)


@pytest.mark.parametrize("name", FAST)
def test_the_stationary_counts_and_the_error_are_the_master_equations(name):
    case, result = FAST[name], reduced(name)
    full, own = Chain(model(case.text), case.most), Chain(result.sbml, 2 * case.most)
    assert full.moments(case.weights) == pytest.approx((case.mean, case.std), rel=5e-4)
    assert own.moments({case.name: 1}) == pytest.approx((case.mean, case.std), rel=0.01)
    assert {record.form for record in result.reduced} == {"counts"}
    check = result.check
    error = noise_error(full, own, {case.name: case.weights}, check.t_end)
    assert check.passed and check.species[case.name] == pytest.approx(error, rel=0.1, abs=1e-4)
    assert check.noise.uncertainty == 0
    events = [chain.stationary() @ chain.rates.sum(axis=1) for chain in (full, own)]
    assert check.noise.event_ratio == pytest.approx(events[0] / events[1], rel=0.3)
    assert check.noise.event_ratio > 100


@pytest.mark.parametrize("name", FAST)
def test_the_outputs_run_in_libroadrunner_and_copasi(name):
    import basico

    case, sbml = FAST[name], reduced(name).sbml
    assert not oracles.sbml_errors(sbml)
    t_end, runner = 400 * reduced(name).check.t_end, gillespie(sbml)
    loaded = basico.load_model_from_string(sbml)
    table = basico.run_time_course(
        duration=t_end,
        intervals=4000,
        method="directMethod",
        use_seed=True,
        seed=1,
        use_sbml_id=True,
        use_numbers=True,
        model=loaded,
    )
    basico.remove_datamodel(loaded)
    species = oracles.species_ids(runner)
    course = runner.simulate(0, t_end, 4001, species)
    # COPASI leaves out a species that no reaction changes.
    changing = [each for each in species if np.ptp(course[each])]
    for columns in (course, table):
        assert min(np.min(columns[each]) for each in changing) >= 0
        counts = np.array(columns[case.name])[10:]
        assert (counts == counts.round()).all()
        assert (counts.mean(), counts.std()) == pytest.approx((case.mean, case.std), rel=0.06)


def test_a_dimer_and_its_operator_become_one_variable():
    assert reduced("dimer").variables == {"full": 4, "reduced": 1}
    assert reduced("dimer").map["P"].to_dict() == {"read": "P", "set": "P_total"}


def test_a_reversible_enzyme_gets_a_forward_and_a_backward_reaction():
    assert reduced("reversible enzyme").reduced[0].reactions == ("E_S_to_P", "E_P_to_S")


def test_an_enzyme_whose_chemistry_is_faster_than_its_release_counts_whole_cycles():
    text = molecules.REVERSIBLE_ENZYME + "kon = 0.2; koff = 200; kcat = 1e5; S = 20"
    result = flowlaw.reduce(model(text), stochastic=True)
    full, own = Chain(model(text), 20), Chain(result.sbml, 20)
    assert noise_error(full, own, {"P_total": {"P": 1, "EP": 1}}, result.check.t_end) < 0.02


def test_an_enzyme_that_works_evenly_is_left():
    full = Chain(model(molecules.COMMITTED_ENZYME), 70)
    assert full.moments({"S": 1, "ES": 1}) == pytest.approx((21.10, 5.675), rel=5e-4)
    (skip,) = flowlaw.reduce(model(molecules.COMMITTED_ENZYME), stochastic=True).skipped
    forced = flowlaw.reduce(model(molecules.COMMITTED_ENZYME), stochastic=True, regulator="E")
    added = Chain(forced.sbml, 70).moments({"S_total": 1})[1] / 5.675 - 1
    assert (skip.code, skip.figures["noise"]) == ("own-noise", pytest.approx(added, abs=0.005))
    assert f"would add {skip.figures['noise']:.1%}" in skip.reason and added == pytest.approx(
        0.15, abs=0.01
    )
    assert not forced.check.passed and "over the tolerance" in forced.warnings[0]


@pytest.mark.parametrize("options", [{}, {"observe": "M"}, {"check": False}])
def test_bursts_are_left(options):
    result = flowlaw.reduce(model(molecules.BURSTS), stochastic=True, **options)
    mean, std = Chain(result.sbml, 150).moments({"M": 1})
    assert (mean, std) == pytest.approx((4.762, 6.648), rel=5e-4)
    (skip,) = result.skipped
    assert not result.reduced and skip.code == "own-noise"
    assert skip.figures["noise"] == pytest.approx(np.sqrt(mean) / std - 1, abs=0.01)


def test_solve_gives_the_fano_factor_of_bursts():
    (regulator,) = flowlaw.solve(model(molecules.BURSTS)).to_dict()["regulators"]
    assert regulator["products"]["M"]["fano"] == pytest.approx(6.648**2 / 4.762, rel=5e-4)


def test_the_halves_of_a_toggle_are_treated_alike():
    result = flowlaw.reduce(model(molecules.TOGGLE), stochastic=True, t_end=100, tolerance=0.15)
    assert {record.id for record in result.reduced} == {"A", "B", "PA", "PB"}
    assert result.check.passed and result.check.noise.runs > 0
    chain = Chain(result.sbml, 50)
    lead, probabilities = chain.counts({"A_total": 1, "B_total": -1}), chain.stationary()
    assert probabilities[lead > 0].sum() == pytest.approx(probabilities[lead < 0].sum(), rel=1e-6)


def test_a_built_model_has_the_noise_of_its_steps():
    mean, std = Chain(flowlaw.build(PLASMIDS).sbml, 200).moments({"m": 1})
    assert std**2 / mean == pytest.approx(6.21, abs=0.005)


def test_a_slow_promoter_loses_only_its_fast_parts():
    text = """
    substanceOnly species Shut = 1, Open = 0, OpenA = 0, A = 3, M = 0
    Shut => Open; 0.2*Shut;  Open => Shut; Open
    Open + A => OpenA; 1000*Open*A;  OpenA => Open + A; 2000*OpenA
    OpenA => OpenA + M; 10*OpenA;  M => ; M
    """
    result = flowlaw.reduce(model(text), stochastic=True)
    assert [record.states for record in result.reduced] == [("Open", "OpenA")]
    assert [skip.code for skip in result.partial] == ["own-noise"]
    expected = Chain(model(text), 35).moments({"M": 1})
    assert Chain(result.sbml, 35).moments({"M": 1}) == pytest.approx(expected, rel=0.005)


def test_observing_a_free_ligand_rules_out_its_total():
    result = flowlaw.reduce(model(molecules.AUTOREPRESSOR), stochastic=True, observe="P")
    assert [(skip.code, "P is observed" in skip.reason) for skip in result.skipped] == [
        ("needs-count", True)
    ]
    with pytest.raises(flowlaw.RegulatorError, match="only the mean of GP"):
        flowlaw.reduce(model(molecules.AUTOREPRESSOR), stochastic=True, observe="GP", regulator="G")


def test_a_rule_that_is_a_total_can_be_observed():
    text = molecules.AUTOREPRESSOR + "all := P + GP"
    check = flowlaw.reduce(model(text), stochastic=True, observe="all").check
    assert check.species == {"all": pytest.approx(reduced("autorepressor").check.error, rel=1e-3)}


def test_an_inducer_and_the_promoter_that_its_complex_binds():
    text = """
    substanceOnly species A = 0, I = 4, AI = 0, G = 1, GAI = 0
    A + I => AI; 2e3*A*I;  AI => A + I; 7e3*AI
    G + AI => GAI; 9e3*G*AI;  GAI => G + AI; 4e3*GAI
    => A; 0.5;  GAI => GAI + A; 2*GAI;  A => ; A
    """
    result = flowlaw.reduce(model(text), stochastic=True)
    assert result.variables == {"full": 5, "reduced": 2}
    expected = Chain(model(text), 20).moments({"A": 1, "AI": 1, "GAI": 1})
    assert Chain(result.sbml, 24).moments({"A_total": 1}) == pytest.approx(expected, rel=0.005)


@pytest.mark.parametrize("name", ["autorepressor", "dimer", "ten genes"])
def test_a_lean_model_has_the_same_propensities_and_no_rules(name):
    sbml = flowlaw.reduce(model(FAST[name].text), stochastic=True, lean=True, check=False).sbml
    assert "Rule" not in sbml and "piecewise" not in sbml
    lean, usual = (Chain(each, 12).generator.toarray() for each in (sbml, reduced(name).sbml))
    assert lean == pytest.approx(usual, rel=1e-9)


def test_a_reduction_that_would_be_no_faster_is_left():
    text = molecules.AUTOREPRESSOR + "substanceOnly species X = 0; => X; 3e4*Y; X => ; 1e4*X; Y = 1"
    (skip,) = flowlaw.reduce(model(text), stochastic=True).skipped
    assert skip.code == "no-gain"


@pytest.mark.parametrize(
    "text",
    [
        molecules.AUTOREPRESSOR,
        molecules.TEN_GENES,
        molecules.BURSTS,
        molecules.REVERSIBLE_IN_NET_RATES,
    ],
    ids=["few ligands", "tight binding", "own noise", "net rate"],
)
def test_without_the_keyword_a_model_in_molecules_gets_a_warning(text):
    result = flowlaw.reduce(model(text), regulator="E" if "ES" in text else "G")
    assert sum("`stochastic`" in warning for warning in result.warnings) == 1


@pytest.mark.parametrize(
    "text",
    [
        molecules.AUTOREPRESSOR.replace("substanceOnly ", "") + "G = 0.01",
        molecules.AUTOREPRESSOR + "k = 3e3; kon = 1e4; koff = 1e7",
    ],
    ids=["concentrations", "many molecules"],
)
def test_other_models_get_none(text):
    result = flowlaw.reduce(model(text), regulator="G")
    assert not any("stochastic" in warning for warning in result.warnings)
