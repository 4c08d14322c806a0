"""What a SED-ML file is taken to ask for, however it is spelled."""

import random

import pytest
from support import ENZYME, model

import flowlaw
from flowlaw.experiments.sedml import protocol_of
from flowlaw.sbml.source import from_bytes
from tests.inputs.archives import (
    DECLARATION,
    MANIFEST,
    STEADY,
    archive,
    change,
    computed,
    course,
    math,
    model_of,
    path_to,
    repeat,
    scan,
    sedml,
    set_value,
    task,
    uniform,
    values,
    variable,
)

SBML = model(ENZYME, 'cell = 2; spare = 1; S is "sugar"').decode()
P, S, KCAT = ("t", path_to("P")), path_to("S"), path_to("kcat", "parameter")
PLAIN = sedml(course("s", 50), task(), [P])


def protocol(data):
    source = from_bytes(data)
    return protocol_of(source.archive, source.network)


def spelled(rng, dose, rates):
    """An archive in which S starts at `dose`, and kcat is scanned over three even `rates`."""
    path = rng.choice(
        [
            S,
            S.replace(":model", ":model[@id='__main']"),
            S.replace("'", "&quot;"),
            S.replace("[@id='S']", "[3]"),
            S.replace("@id='S'", " @name = 'sugar' "),
            "/sbml:sbml/sbml:model/descendant::*[@id='S']",
            "//*[local-name()='species' and @id='S']",
        ]
    )
    spare, source = (
        path_to("spare", "parameter"),
        rng.choice(["a b.xml", "a%20b.xml", "./a%20b.xml"]),
    )
    models = rng.choice(
        [
            model_of(change(f"{path}/@initialConcentration", dose), source=source),
            model_of(change(f"{path}/@initialAmount", 2 * dose), source=source),
            model_of(computed(path, math(f"<cn>{dose}</cn>")), source=source),
            model_of(
                computed(path, math(f"<cn>{2 * dose}</cn>"), 'symbol="KISAO:0000836"'),
                source=source,
            ),
            model_of(change(f"{path}/@initialConcentration", dose), "base", source)
            + model_of(source=rng.choice(["base", "#base"])),
            model_of(change(f"{spare}/@value", dose), "other", source)
            + model_of(
                computed(path, variable(spare, 'modelReference="other"') + math("x")), source=source
            ),
        ]
    )
    low, step = rates[0], rates[1] - rates[0]
    linear = f"<apply><plus/><cn>{low}</cn><apply><times/><cn>{step}</cn><ci>r</ci></apply></apply>"
    ranges, setter = rng.choice(
        [
            (values(*rates), set_value(KCAT)),
            (uniform(low, rates[-1], 2), set_value(KCAT, "")),
            (values(*rates), set_value(f"{KCAT}/@value", variable("#r", "") + math("x"))),
            (uniform(0, 2, 2), set_value(KCAT, math(linear))),
            (
                f'<functionalRange id="f" range="r">{math(linear)}</functionalRange>{values(0, 1, 2)}',
                set_value(KCAT, math("f"), 'range="f"'),
            ),
        ]
    )
    text = sedml(course("s", 50), task() + repeat(ranges, setter), [("scan", P[1])], models)
    text = text.replace(DECLARATION, rng.choice(["", f"<!--{'x' * 70_000}-->", DECLARATION]))
    if rng.random() < 0.5:
        text = text.replace("/sbml:", "/s:").replace("xmlns:sbml", "xmlns:s")
    name = rng.choice(["run.sedml", "run.xml", "runs/first"])
    data = text.replace('source="a', 'source="../a' if "/" in name else 'source="a')
    entries = {"model.xml": None, "run.sedml": None, "a b.xml": SBML}
    entries[name] = data.encode(rng.choice(["utf-8", "utf-8-sig", "utf-16"]))
    entries["manifest.xml"] = rng.choice([None, MANIFEST.replace("run.sedml", f"./{name}")])
    return archive(SBML, "", entries)


@pytest.mark.parametrize("seed", range(3))
def test_each_spelling_of_an_experiment_gets_the_same_check(seed):
    rng = random.Random(seed)
    dose, low = rng.randint(4, 30) / 2, rng.randint(2, 12)
    rates = [low, low + 2, low + 4]
    options = {"regulator": "E", "method": "conserving"}
    expected = [
        flowlaw.reduce(model(ENZYME, f"cell = 2; S = {dose}; kcat = {rate}"), t_end=50, **options)
        for rate in rates
    ]
    for _ in range(5):
        result = flowlaw.reduce(spelled(rng, dose, rates), **options)
        errors = {run.conditions.partition("kcat = ")[2]: run.error for run in result.check.runs}
        assert [errors[str(rate)] for rate in rates] == pytest.approx(
            [each.check.error for each in expected], rel=1e-3
        )
        assert not result.warnings and len(result.files) == 1


UNCHECKED = {
    "the file is empty": archive(SBML, ""),
    "cut off": archive(SBML, PLAIN[:300]),
    "root element is <html>": archive(SBML, "<html/>"),
    "the archive lacks it": archive(SBML, "", {"run.sedml": None}),
    "t went unchecked where the source is urn:miriam": archive(
        SBML, PLAIN.replace("model.xml", "urn:miriam:biomodels.db:BIOMD0000000001")
    ),
    "has no task": archive(SBML, sedml("", "", [])),
    "task fit": archive(SBML, PLAIN.replace("</listOfTasks>", '<mystery id="fit"/></listOfTasks>')),
    "reports KISAO:0000834 of P": archive(
        SBML, sedml(course("s", 5), task(), [(*P, 'term="KISAO:0000834"')])
    ),
    "in particles": archive(
        SBML,
        sedml(
            course("s", 5),
            task(),
            [P],
            model_of(computed(S, math("<cn>9</cn>"), 'symbol="KISAO:0000837"')),
        ),
    ),
}


@pytest.mark.parametrize("cause", UNCHECKED)
def test_an_experiment_that_is_not_checked_gets_a_warning(cause):
    (warning,) = flowlaw.reduce(UNCHECKED[cause], check=False).warnings
    assert cause in warning and "run.sedml" in warning


def two_dimensions(simulation, resets):
    inner = repeat(uniform(1, 20, 100), set_value(KCAT), "inner", resets=resets)
    setter = set_value(S, math("q"), 'range="q"')
    outer = repeat(uniform(0.1, 1000, 100, "q", "log"), setter, of="inner", by="q", resets=resets)
    return archive(SBML, sedml(simulation, task() + inner + outer, [("scan", P[1])]))


@pytest.mark.parametrize(
    ("simulation", "resets"), [(course("s", 5), True), (course("s", 5), False), (STEADY, False)]
)
def test_a_large_scan_is_sampled_up_to_its_corners_and_says_so(simulation, resets):
    found = protocol(two_dimensions(simulation, resets))
    starts = {
        (e.settings["S"], e.settings["kcat"])
        for e in found.experiments
        if {"S", "kcat"} <= {*e.settings}
    }
    assert starts >= (
        {(0.1, 1), (1000, 1), (0.1, 20), (1000, 20)} if resets else {(0.1, 1), (1000, 1)}
    )
    assert 80 < len(found.experiments) < 300 and "10,303 runs, so a sample" in found.warnings[0]


def test_a_sample_of_a_list_has_its_extremes():
    doses = [5 + i % 7 for i in range(600)]
    doses[100], doses[101] = 0.001, 999
    found = protocol(archive(SBML, sedml(course("s", 1), task() + scan(S, *doses), [])))
    assert {0.001, 999} <= {each.settings.get("S") for each in found.experiments}


def test_a_long_row_of_time_courses_is_refused_and_not_cut_short():
    doses = repeat(uniform(1, 2, 200), set_value(KCAT), resets=False)
    with pytest.raises(flowlaw.LimitError, match="120 times with no reset"):
        protocol(archive(SBML, sedml(course("s", 1), task() + doses, [])))


@pytest.mark.parametrize(
    ("term", "is_stochastic"),
    # The first reaction method, implicit tau-leaping, a hybrid, Euler–Maruyama; LSODA.
    [
        ("KISAO:0000015", True),
        ("KISAO_0000045", True),
        ("KISAO:0000561", True),
        ("KISAO:0000286", True),
        ("KISAO:0000088", False),
    ],
)
def test_a_stochastic_algorithm_is_known(term, is_stochastic):
    replicates = repeat(uniform(1, 1000, 999), "")
    found = protocol(archive(SBML, sedml(course("s", 5, algorithm=term), task() + replicates, [P])))
    assert (found.is_stochastic, len(found.experiments), found.warnings) == (is_stochastic, 1, [])
