import copy
import itertools
import tomllib

import numpy as np
import pytest
from support import EXAMPLES, run, value_at

import flowlaw
from tests import oracles

TWO_SITES = {
    "format": 1,
    "regulator": {"id": "G", "sites": ["left", "right"]},
    "factors": {"A": {"concentration": 2, "constant": True}, "B": 3},
    "products": {"M": 0},
    "binding": [
        {"factor": "A", "sites": ["left", "right"], "K": 4},
        {"factor": "B", "site": "right", "K": 5},
    ],
    "activity": [{"when": {"left": "A"}, "rate": 7, "makes": "M"}],
}


def lac_gamma(laci, crp, rnap):
    """The partition function, summed by hand from the spec's constants."""
    k, j = {1: 0.5, 2: 2.5, 3: 50}, {(1, 2): 30, (1, 3): 400, (2, 3): 20}
    operators = []
    for bound in itertools.product([0, 1], repeat=3):
        operators.append(
            (
                bound[0],
                (laci / k[1]) ** bound[0] * (laci / k[2]) ** bound[1] * (laci / k[3]) ** bound[2],
            )
        )
    for (a, b), local in j.items():
        loop = laci * local / (k[a] * k[b])
        operators += [(a == 1, loop), (1, loop * laci / k[6 - a - b])]
    total = active = 0
    for (at_o1, weight), cap, promoter in itertools.product(operators, [0, 1], [0, 1]):
        weight *= (
            (crp / 20) ** cap
            * (rnap / 5000) ** promoter
            * 30 ** (cap * promoter)
            * 0.01 ** (at_o1 * promoter)
        )
        total += weight
        active += weight * promoter * (not at_o1)
    return 0.3 * active / total


@pytest.mark.parametrize("name", ["lac_five_sites", "mwc_enzyme"])
def test_the_examples_are_what_their_specs_build(name, tmp_path):
    assert run("build", EXAMPLES / f"{name}.toml", "-o", tmp_path / "out.xml").returncode == 0
    assert (tmp_path / "out.xml").read_text() == (EXAMPLES / f"{name}.xml").read_text()


def test_the_large_lac_operon_has_one_law_that_is_its_partition_function():
    built = flowlaw.build(EXAMPLES / "lac_five_sites.toml")
    (found,) = flowlaw.inspect(built)
    assert (len(found.states), found.kind) == (56, "promoter")
    result = flowlaw.reduce(built, drop_states=True, check=False)
    (law,) = result.reduced[0].reactions
    assert result.warnings == []
    for laci, crp, rnap in [(0.2, 50, 500), (0, 0, 30), (40, 3, 1e4)]:
        assert value_at(result.sbml, law, LacI=laci, CRP=crp, RNAP=rnap) == pytest.approx(
            lac_gamma(laci, crp, rnap), rel=1e-9
        )


def test_an_mwc_enzyme_gives_the_mwc_formula():
    (law,) = flowlaw.laws(flowlaw.build(EXAMPLES / "mwc_enzyme.toml")).values()
    for s in (0, 0.5, 3, 100):
        r, t = s / 1, s / 20
        saturation = (r * (1 + r) ** 3 + 100 * t * (1 + t) ** 3) / (
            (1 + r) ** 4 + 100 * (1 + t) ** 4
        )
        assert law(S=s) == pytest.approx(0.01 * 5 * 4 * saturation, rel=1e-12)


def test_a_conformation_may_not_bind_at_all():
    spec = tomllib.loads((EXAMPLES / "mwc_enzyme.toml").read_text())
    spec["binding"][0]["K"] = {"R": 1}
    (law,) = flowlaw.laws(flowlaw.build(spec)).values()
    assert law(S=3) == pytest.approx(0.2 * 3 * 4**3 / (4**4 + 100))


def test_a_built_model_has_its_bursts_in_a_stochastic_run():
    spec = {
        "format": 1,
        "regulator": {"id": "P", "sites": ["O"], "total": 10},
        "factors": {"R": {"concentration": 10, "constant": True}},
        "products": {"m": {"decay": 0.2}},
        "binding": [{"factor": "R", "site": "O", "K": 2, "kon": 0.05}],
        "activity": [{"when": {"O": "empty"}, "rate": 5, "makes": "m"}],
    }
    sbml = flowlaw.build(spec).sbml
    assert 'reversible="true"' not in sbml and oracles.sbml_errors(sbml) == set()
    runner = oracles.load(sbml)
    runner.integrator = "gillespie"
    runner.integrator.seed, runner.integrator.variable_step_size = 1, False
    counts = np.array(runner.simulate(0, 40_000, 20_001, ["m"]))[50:, 0]
    # The telegraph promoter, which opens at 0.1 and shuts at 0.5.
    fano = 1 + 5 * 0.5 / ((0.1 + 0.5) * (0.1 + 0.5 + 0.2))
    assert counts.var() / counts.mean() == pytest.approx(fano, rel=0.05)


def test_a_steps_id_is_its_net_rate_and_goes_with_the_step():
    built = flowlaw.build(TWO_SITES)
    assert value_at(built.sbml, "bind_1", G=1, G__left_A=0.25) == 1000 * (2 - 4 * 0.25)
    result = flowlaw.reduce(built, regulator="G", equilibrium="bind_1", check=False)
    assert result.reduced[0].equilibrium == ("bind_1_on", "bind_1_off")
    assert 'id="bind_1"' not in result.sbml and result.map["bind_1"].read is None
    watched = flowlaw.reduce(built, regulator="G", observe="bind_1", check=False)
    assert value_at(watched.sbml, "bind_1") == pytest.approx(0, abs=1e-9)


def test_exclusion_removes_states():
    (solved,) = flowlaw.solve(
        flowlaw.build(TWO_SITES | {"exclusion": [{"when": {"left": "A", "right": "B"}}]})
    )
    assert len(solved.probabilities) == 5 and solved.detailed_balance
    assert solved.net_reactions["-> M"]["gamma"] == pytest.approx(7 * 0.5 * 1.5 / (1.5**2 + 0.6))


def test_only_a_drive_breaks_detailed_balance():
    driven = flowlaw.build(
        TWO_SITES | {"drive": [{"factor": "B", "site": "right", "when": {"left": "A"}, "by": 9}]}
    )
    (solved,) = flowlaw.solve(driven)
    assert max(max(loop["eta"], 1 / loop["eta"]) for loop in solved.loops) == pytest.approx(9)


@pytest.mark.parametrize(
    ("place", "value", "message"),
    [
        (["bindings"], [], "unknown key 'bindings'; did you mean 'binding'"),
        (["binding", 1, "Kd"], 1, r"\[\[binding\]\] number 2: unknown key 'Kd'; did you mean 'K'"),
        (["binding", 1, "site"], "rigth", "key site: unknown site 'rigth'; did you mean 'right'"),
        (["binding", 0, "K"], -1, "key K: expected a number above zero"),
        (["activity", 0, "when"], {"left": "B"}, "unknown occupant of left 'B'"),
        (["regulator", "id"], "my gene", "is no id"),
        (["exclusion"], [{"when": {"left": "A"}}], "no state matches"),
        (["format"], 2, "reads format 1"),
    ],
)
def test_a_mistake_gets_its_key(place, value, message):
    table = spec = copy.deepcopy(TWO_SITES)
    for key in place[:-1]:
        table = table[key]
    table[place[-1]] = value
    with pytest.raises(flowlaw.SpecError, match=message):
        flowlaw.build(spec)


def test_too_many_states_are_refused():
    sites = [f"s{i}" for i in range(40)]
    with pytest.raises(flowlaw.LimitError):
        flowlaw.build(
            TWO_SITES
            | {
                "regulator": {"id": "G", "sites": sites},
                "binding": {"factor": "A", "sites": sites, "K": 1},
                "activity": [],
            }
        )
