import random

import pytest
from support import ENZYME, EXAMPLES, at_level, copasi_gap, measured_error, model

import flowlaw
from tests import oracles
from tests.oracles import steady_states

TARGETS = [(26, 5000, 5), (28, 5000, 6), (30, 5000, 6), (9, 100, 12)]
# `speed` parts the time scale of binding from that of all else.
FED = """
bind: E + S -> ES; speed*(2*E*S - 3*ES)
turn: ES => E + P; ES
=> S; 0.3
P => ; 0.2*P
S = 1; P = 0; ES = 0
"""


def conserving(source, **options):
    return flowlaw.reduce(source, method="conserving", **options)


def final(sbml, t_end):
    return {name: series[-1] for name, series in oracles.time_course(sbml, t_end).items()}


@pytest.mark.parametrize(("number", "t_end", "most_left"), TARGETS)
def test_mapk_models_in_the_minimal_form(biomodel, number, t_end, most_left):
    result = flowlaw.reduce(biomodel(number), t_end=t_end, form="minimal")
    assert len(oracles.variables(result.sbml)) <= most_left
    assert measured_error(result) <= 0.05
    assert any("time courses alone" in warning for warning in result.warnings)


@pytest.mark.parametrize(("number", "t_end"), [target[:2] for target in TARGETS])
def test_mapk_models_keep_their_steady_states(biomodel, number, t_end):
    assert measured_error(flowlaw.reduce(biomodel(number))) <= 0.05
    result = conserving(biomodel(number), t_end=t_end)
    expected, found = (final(sbml, 200 * t_end) for sbml in (result.source.sbml, result.sbml))
    assert {name: found[name] for name in expected} == pytest.approx(expected, rel=1e-6)
    records = result.to_dict()["reduced"]
    assert steady_states.lost_moieties(result.source.sbml, result.sbml, records) == 0
    assert copasi_gap(result.sbml, t_end) < 1e-5


def test_biomodels_26_is_bistable_over_the_same_range(biomodel):
    """From all-M and from all-Mpp, at each total of kinase."""

    def is_bistable(sbml, kinase, is_reduced):
        ends = []
        for start in ("M", "Mpp"):
            runner = oracles.load(sbml)
            for name in ("M", "Mpp"):
                runner[name] = 500 * (name == start)
            runner["MAPKK"] = kinase
            text = runner.getCurrentSBML()
            if is_reduced:
                text = conserving(text.encode(), regulator="MAPKK,MKP3", check=False).sbml
            ends.append(final(text, 1e7)["Mpp"])
        return abs(ends[0] - ends[1]) > 1

    sbml, totals = biomodel(26).read_text(), [44, 47, 48, 49, 50, 53, 56, 57, 58, 60]
    expected = [is_bistable(sbml, total, False) for total in totals]
    assert any(expected) and not expected[0] and not expected[-1]
    assert [is_bistable(sbml, total, True) for total in totals] == expected


@pytest.mark.parametrize("enzyme", [0.5, 1, 5])
def test_the_error_falls_in_proportion_to_the_speed(enzyme):
    errors = [
        measured_error(
            conserving(model(FED, f"E = {enzyme}; speed = {speed}"), regulator="E", check=False),
            20,
            t_start=0.2,  # Ten filling times leave e⁻¹⁰ of the filling, at any speed.
        )
        for speed in (100, 1000, 10_000)
    ]
    assert [errors[0] / errors[1], errors[1] / errors[2]] == pytest.approx([10, 10], rel=0.1)


def test_the_example_where_the_standard_law_fails():
    path = EXAMPLES / "sequestering_cycle.xml"
    assert (
        measured_error(flowlaw.reduce(path, regulator="Kinase,Phosphatase", method="standard"))
        > 0.9
    )
    result = flowlaw.reduce(path)
    assert {record.method for record in result.reduced} == {"conserving"}
    assert measured_error(result) < 0.01


HEAVY = "E = 5; kon = 2000; koff = 3000; kcat = 0.1"
SITUATIONS = {
    "complexes start full": "ES = 3",
    "a product that is held, and starts at zero": (
        "turn: ES => EP; kcat*ES\nEP -> E + P; 500*EP - 90*E*P; EP = 0"
    ),
    "an initial assignment": "S = 2*S0; S0 = 5",
    "made and degraded": "=> E; 0.2\nE => ; 0.05*E\nES => ; 0.05*ES",
    "degraded, freeing the substrate": "=> E; 0.2\nES => S; 0.05*ES",
    "a growing compartment": "cell' = 0.02*cell",
    "a constant that drifts": "koff' = 300",
    "a constant that reads the time": "koff := 3000*(1.5 + sin(time/3))",
    "a clamped ligand that drifts": "E + $X -> EX; 900*E*X - 700*EX; EX = 0; X = 1; X' = 0.3",
    "two molecules in one complex": "ES + 2 S -> ES3; 500*ES*S^2 - 9000*ES3; ES3 = 0",
    "a product in another compartment": (
        "compartment out = 7; species Z in out = 3; E + Z -> EZ; 800*E*Z - 900*EZ; EZ in cell = 0"
    ),
}


@pytest.mark.parametrize("form", ["auto", "pools", "minimal"])
@pytest.mark.parametrize("situation", SITUATIONS)
def test_it_holds_with_as_much_enzyme_as_substrate(situation, form):
    source = model(ENZYME, HEAVY, SITUATIONS[situation])
    result = conserving(source, regulator="E", t_end=30, form=form)
    assert measured_error(result) < 1e-3
    assert oracles.sbml_errors(result.sbml) == set()
    if form == "auto":
        standard = flowlaw.reduce(source, regulator="E", method="standard", t_end=30)
        assert measured_error(standard) > 0.1


@pytest.mark.parametrize("level", [(1, 2), (2, 1), (2, 4), (3, 1)])
def test_every_level_can_hold_it(level):
    source = at_level(model(ENZYME, HEAVY, "P => S; cell*back*P; back = 0.02"), *level)
    result = conserving(source, regulator="E", t_end=30)
    assert measured_error(result) < 1e-3
    assert oracles.sbml_errors(result.sbml) <= oracles.sbml_errors(source.decode())
    assert copasi_gap(result.sbml, 30) < 1e-5


def test_a_constant_can_be_changed_afterwards():
    source = model(ENZYME, HEAVY)
    changed = conserving(source, regulator="E", check=False).sbml.replace(
        'id="kcat" value="0.1"', 'id="kcat" value="0.3"'
    )
    assert final(changed, 8)["P"] == pytest.approx(
        final(model(ENZYME, HEAVY, "kcat = 0.3").decode(), 8)["P"], rel=1e-3
    )


def random_network(rng):
    """Enzymes that share substrates, convert each other, are inhibited, made and degraded."""
    volume = rng.choice([1, 0.2, 5])
    lines = [f"compartment cell = {volume}; species $C in cell = 1"]
    free = ["A", "B", "D", "E0", "E1", "E2"]
    lines += [
        f"species {name} in cell = {rng.choice([0, 1, 3]) if name in 'BD' else rng.uniform(0.5, 3)}"
        for name in free
    ]

    def bind(first, second, name):
        lines.append(f"species {name} in cell = {rng.choice([0, 0, 0.3])}")
        lines.append(
            f"{first} + {second} -> {name}; cell*1e5*({rng.uniform(0.3, 3)}*{first}*{second} - {name})"
        )

    for number in range(3):
        enzyme, targets = f"E{number}", free[:3] + free[4 + number :]
        for count in range(rng.randint(1, 2)):
            substrate, product = rng.sample(targets, 2)
            name = f"{enzyme}_{count}"
            bind(enzyme, substrate, name)
            lines.append(
                f"{name} => {enzyme} + {rng.choice(['', '2 '])}{product}; cell*{rng.uniform(0.1, 0.5)}*{name}"
            )
            if rng.random() < 0.3:
                bind(name, rng.choice("AC"), f"{name}_inhibited")
            if rng.random() < 0.3:
                lines.append(
                    f"=> {enzyme}; cell*0.1\n{name} => {rng.choice(['', enzyme, substrate])}; cell*0.2*{name}"
                )
    return model(*lines)


@pytest.mark.parametrize("seed", range(8))
def test_random_networks_with_fast_binding_are_followed_closely(seed):
    source = random_network(random.Random(seed))
    assert conserving(source, t_end=5, form="minimal").variables["reduced"] <= 6
    # Competitors fill more slowly together than each does alone, which would be all of the error.
    result = conserving(source, t_start=0.05, t_end=5, tolerance=1e-3, form="minimal")
    assert result.variables["reduced"] <= 6
    assert measured_error(result, t_start=0.05) < 1e-3
    states = [list(record.states) for record in result.reduced]
    assert measured_error(conserving(source, states=states, t_end=5), t_start=0.05) < 1e-3
