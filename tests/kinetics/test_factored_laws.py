"""Laws that keep the structure of their sites."""

import itertools
import math
import random
import re

import pytest
from support import EXAMPLES, value_at

import flowlaw
from tests import oracles
from tests.inputs.sites import concerted_sites, counted_sites, independent_sites

# A terminal of 120 by 30.
COLUMNS, ROWS = 120, 30
LAMBDA = {
    "format": 1,
    "regulator": {"id": "OR", "sites": ["OR1", "OR2", "OR3", "PR", "PRM"]},
    "factors": {"CI2": 50, "Cro2": 5, "RNAP": 30},
    "products": {"mCI": 0, "mCro": 0},
    "binding": [
        {"factor": factor, "sites": sites.split(), "K": K}
        for factor, sites, K in [
            *[("CI2", "OR1", 3), ("CI2", "OR2", 75), ("CI2", "OR3", 75)],
            *[("Cro2", "OR1 OR2", 25), ("Cro2", "OR3", 3), ("RNAP", "PR", 1.5), ("RNAP", "PRM", 8)],
        ]
    ],
    "cooperativity": [
        {"when": {"OR1": "CI2", "OR2": "CI2"}, "by": 25},
        {"when": {"OR1": ["empty", "Cro2"], "OR2": "CI2", "OR3": "CI2"}, "by": 25},
    ],
    "exclusion": [
        {"when": {site: ["CI2", "Cro2"], promoter: "RNAP"}}
        for site, promoter in [("OR1", "PR"), ("OR2", "PR"), ("OR3", "PRM")]
    ],
    "activity": [
        {"when": {"PR": "RNAP"}, "rate": 0.84, "makes": "mCro"},
        {"when": {"PRM": "RNAP"}, "rate": 0.06, "makes": "mCI"},
        {"when": {"PRM": "RNAP", "OR2": "CI2"}, "rate": 0.6, "makes": "mCI"},
    ],
}


def formulas_in(text):
    return dict(re.findall(r"^  (\w+) = (.*)$", text, re.MULTILINE))


def test_the_mwc_law_is_two_lines_and_the_file_has_it_too():
    source = EXAMPLES / "mwc_enzyme.xml"
    result = flowlaw.reduce(source, method="standard", check=False, drop_states=True)
    for shown in (formulas_in(str(result)), formulas_in(str(flowlaw.laws(source)))):
        assert len(shown) <= 2 and max(map(len, shown.values())) < COLUMNS + 20
        assert "(1 + S/K_S_R)^4 + L_T*(1 + S/K_S_T)^4" in "".join(shown.values())
    assert result.sbml.count("<power/>") == 4


@pytest.mark.parametrize("spec", [EXAMPLES / "lac_five_sites.toml", LAMBDA], ids=["lac", "lambda"])
def test_a_large_promoter_fits_a_screen_in_its_own_constants(spec):
    built = flowlaw.build(spec)
    text = str(flowlaw.laws(built))
    assert sum(max(1, math.ceil(len(line) / COLUMNS)) for line in text.splitlines()) <= ROWS
    formulas, runner = formulas_in(text), oracles.load(built.sbml)
    values = {
        name: float(x) for name, x in re.findall(r"(\w+) = ([\d.e-]*\d)[,.](?: |$)", text, re.M)
    }
    read = set(re.findall(r"[A-Za-z]\w*", " ".join(formulas.values())))
    assert read - formulas.keys() - set(oracles.species_ids(runner)) == values.keys()
    assert all(
        runner[name] == value for name, value in values.items() if not name.endswith("total")
    )
    assert spec is not LAMBDA or values["omega_OR1_OR2"] == 25


def test_independent_sites_cancel_or_multiply():
    (enzyme,) = flowlaw.laws(counted_sites(4)).values()
    assert "^" not in enzyme.formula and enzyme(S=2) == pytest.approx(0.08 * 2 / (302 / 200 + 2))
    (promoter,) = flowlaw.laws(independent_sites(4)).values()
    assert {"T2", "T3"}.isdisjoint(re.findall(r"\w+", promoter.formula))
    assert promoter() == pytest.approx(2 * (1 / (1.5 + 1)) * (1.505 / (1.505 + 2)))


def test_a_ligand_that_no_longer_matters_is_still_an_argument():
    (promoter,) = flowlaw.laws(independent_sites(4)).values()
    assert promoter(T3=7, off2=1) == pytest.approx(promoter())


def test_sites_with_their_own_catalytic_steps_are_independent_too():
    steps = [(0, 1), (0, 2), (1, 3), (2, 3)]
    text = "\n".join(
        f"E{a} + S -> E{b}; kon*E{a}*S - koff*E{b}; E{b} => E{a} + P; kcat*E{b}; E{b} = 0"
        for a, b in steps
    )
    found = flowlaw.laws(f"{text}\nE0 = 1; S = 1; P = 0; kon = 2; koff = 5; kcat = 3")
    assert re.fullmatch(
        r"2\*kcat\*E0_total\*S/\(Km_\w+ \+ S\)", formulas_in(str(found))["E0_S_to_P"]
    )


def test_mwc_is_found_with_no_spec():
    assert "(1 + S/KR)^3 + L*(1 + S/KT)^3" in str(flowlaw.laws(concerted_sites(3)))


def random_promoter(rng):
    sites = [f"s{i}" for i in range(rng.randint(2, 4))]
    holder = {site: rng.choice("AB") for site in sites}
    pairs = rng.sample(list(itertools.combinations(sites, 2)), min(len(sites) - 1, 2))
    whens = [{site: holder[site] for site in pair} for pair in pairs]
    return {
        "format": 1,
        "regulator": {"id": "G", "sites": sites, "total": 0.5},
        "factors": {"A": 1, "B": 1},
        "products": {"M": 0},
        "binding": [{"factor": holder[s], "site": s, "K": rng.uniform(0.1, 9)} for s in sites],
        "cooperativity": [{"when": whens[0], "by": rng.uniform(0.1, 30)}][: rng.randint(0, 1)],
        "exclusion": [{"when": when} for when in whens[1 : rng.randint(1, 2)]],
        "activity": [
            {"when": {s: holder[s]}, "rate": rng.random(), "makes": "M"} for s in sites[:2]
        ],
    }


def shea_ackers(spec, levels):
    """The sum over all states, one by one."""
    total = made = 0
    for taken in itertools.product([False, True], repeat=len(spec["binding"])):
        bound = list(itertools.compress(spec["binding"], taken))
        sites = {each["site"] for each in bound}
        if not any(rule["when"].keys() <= sites for rule in spec["exclusion"]):
            weight = math.prod(levels[each["factor"]] / each["K"] for each in bound)
            weight *= math.prod(r["by"] for r in spec["cooperativity"] if r["when"].keys() <= sites)
            total += weight
            made += weight * sum(r["rate"] for r in spec["activity"] if r["when"].keys() <= sites)
    return 0.5 * made / total


@pytest.mark.parametrize("seed", range(12))
def test_the_factored_the_lean_and_the_elementary_law_agree(seed):
    rng = random.Random(seed)
    spec = random_promoter(rng)
    built, levels = flowlaw.build(spec), {name: 10 ** rng.uniform(-2, 2) for name in "AB"}
    expected = pytest.approx(shea_ackers(spec, levels), rel=1e-9)
    for lean in (True, False):
        result = flowlaw.reduce(built, regulator="G", method="standard", check=False, lean=lean)
        assert value_at(result.sbml, "M'", **levels) == expected
    assert oracles.derivative_gap(built.sbml, result.sbml, result.reduced[0].to_dict()) < 1e-9
