import pytest
from support import ENZYME, MICHAELIS_MENTEN, measured_error, model, run

import flowlaw
from flowlaw.simulation import simulator
from tests import oracles

SLOW_AND_SCARCE = (
    ENZYME + "kon = 0.2; koff = 0.3; kcat = 0.1; E = 0.1; P => S; 0.5*P\nX => Y; X*P; X = 1; Y = 0"
)


def test_observing_an_output_lets_more_be_reduced():
    source = model(SLOW_AND_SCARCE)
    assert not flowlaw.reduce(source, t_end=100).reduced
    result = flowlaw.reduce(source, t_end=100, observe="Y")
    assert list(result.check.species) == ["Y"]
    assert result.check.error == pytest.approx(measured_error(result, observe=["Y"]), rel=0.05)


def test_a_rate_and_a_rules_variable_can_be_observed():
    result = flowlaw.reduce(
        model(ENZYME, "ratio := P/(1 + S)"), observe=["turn", "ratio"], t_start=1
    )
    assert set(result.check.species) == {"turn", "ratio"}
    assert measured_error(result, observe=["turn", "ratio"], t_start=1) < 0.01


def test_a_varied_enzyme_gets_the_conserving_law_and_holds_between_the_points():
    source = MICHAELIS_MENTEN.read_bytes()
    assert flowlaw.reduce(source).reduced[0].method == "standard"
    result = flowlaw.reduce(source, vary={"E": (0.01, 10)})
    assert result.reduced[0].method == "conserving"
    assert "Varied: E from 0.01 to 10" in result.sbml and "over the ranges" in result.report()
    for level in (0.037, 0.9, 4.4, 8.3):
        assert level not in [each.settings.get("E") for each in result.check.runs]
        changes = (
            lambda r, x=level: r.setValue("[E]", x),
            lambda r, x=level: r.setValue("E_total", x),
        )
        records, t_end = result.to_dict()["reduced"], result.check.t_end
        assert oracles.error(source.decode(), result.sbml, t_end, records, changes=changes) < 0.05


def test_verify_takes_the_same_ranges():
    standard = flowlaw.reduce(MICHAELIS_MENTEN)
    assert flowlaw.verify(MICHAELIS_MENTEN, standard, vary="k2=5:20").passed
    check = flowlaw.verify(MICHAELIS_MENTEN, standard, vary="E=0.01:10")
    assert not check.passed and check.settings["E"] > 1


def test_each_model_is_loaded_once_however_many_runs_there_are(monkeypatch):
    texts, real = [], simulator.in_worker

    def spy(function, setup, *arguments):
        texts.append(setup.sbml)
        return real(function, setup, *arguments)

    monkeypatch.setattr(simulator, "in_worker", spy)
    check = flowlaw.reduce(
        MICHAELIS_MENTEN, regulator="E", method="standard", vary=["S=1:20", "k2=5:20"]
    ).check
    assert len(check.runs) > 10 and len(set(texts)) == 2


@pytest.mark.parametrize(
    ("options", "cause"),
    [
        ({"observe": "Q"}, "no species, parameter or reaction Q"),
        ({"vary": "k22=1:2"}, "did you mean k2"),
        ({"vary": "S=5:1"}, "LOW below HIGH"),
        ({"vary": "S=1"}, "ID=LOW:HIGH"),
        ({"vary": "S=-1:1"}, "below zero"),
        ({"t_start": 9, "t_end": 5}, "`t_start`"),
    ],
)
def test_a_bad_experiment_is_named(options, cause):
    with pytest.raises(flowlaw.UsageError, match=cause):
        flowlaw.reduce(MICHAELIS_MENTEN, **options)


def test_too_many_ranges_are_refused():
    source = model(ENZYME, *(f"p{i} = 1" for i in range(9)))
    with pytest.raises(flowlaw.LimitError, match="limit is 8"):
        flowlaw.reduce(source, vary={f"p{i}": (1, 2) for i in range(9)})


def test_the_command_names_flags_and_not_keywords():
    done = run("reduce", MICHAELIS_MENTEN, "--t-start", "9", "--t-end", "5", "-o", "-")
    assert done.returncode == 2 and "--t-start must be" in done.stderr
