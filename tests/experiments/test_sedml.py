"""Archives, executed by Tellurium before and after their reduction."""

import json
import re
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from lxml import etree
from support import ENZYME, TIGHT_CYCLE, edited, model

import flowlaw
from tests.inputs.archives import (
    FORMATS,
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
    values,
    variable,
    zipped,
)

EXECUTE = """
import json, sys, tellurium
found = {}
for path in sys.argv[1:]:
    (done,) = tellurium.executeCombineArchive(path, createOutputs=False).values()
    found[path] = {name: values.tolist() for name, values in done["dataGenerators"].items()}
print("\\n" + json.dumps(found))
"""
PLENTY = ENZYME + "E = 8; kcat = 0.2; kon = 200; koff = 300"
ODES = """E' = (koff + kcat)*ES - kon*E*S; ES' = kon*E*S - (koff + kcat)*ES; S' = koff*ES - kon*E*S
P' = kcat*ES; E = 0.01; ES = 0; S = 10; P = 0; kon = 20; koff = 30; kcat = 10"""
P, S, SCANNED = ("t", path_to("P")), ("t", path_to("S")), ("scan", path_to("P"))
KCAT, DOSE = path_to("kcat", "parameter"), path_to("dose", "parameter")
LOCAL = path_to("turn", "reaction") + (
    "/sbml:kineticLaw/sbml:listOfLocalParameters/sbml:localParameter[@id='kcat']"
)


def start_of(name):
    return f"{path_to(name)}/@initialConcentration"


def with_local_kcat(target):
    local = target.getReaction("turn").getKineticLaw().createLocalParameter()
    local.setId("kcat")
    local.setValue(target.removeParameter("kcat").getValue())


def with_amounts(target):
    for species in target.getListOfSpecies():
        species.setHasOnlySubstanceUnits(True)


def plain(text, end, changes="", tasks="", outputs=(P,), **others):
    return archive(
        text, sedml(course("s", end), task() + tasks, outputs, model_of(changes)), **others
    )


ARCHIVES = {
    "two courses": archive(
        PLENTY,
        sedml(course("s", 2) + course("long", 9000), task() + task("u", "long"), [S, ("u", P[1])]),
    ),
    "a late clock": archive(
        PLENTY + "\nat time > 105: S = S + 10", sedml(course("s", 110, 100), task(), [S])
    ),
    "a dose scan": plain(TIGHT_CYCLE, 20, tasks=scan(S[1], 0.25, 0.5, 1), outputs=[SCANNED]),
    "a steady state": archive(TIGHT_CYCLE, sedml(STEADY, task(), [P])),
    "a changed enzyme": plain(ENZYME, 12, change(start_of("E"), 0.05)),
    "a step's rate": plain(ENZYME, 50, outputs=[("t", path_to("turn", "reaction"))]),
    "a scan of a size": plain(
        ENZYME, 100, tasks=scan(path_to("cell", "compartment"), 1, 4), outputs=[SCANNED]
    ),
    "a scan of an initial parameter": plain(
        ENZYME + "S = S0; S0 = 10",
        100,
        tasks=scan(path_to("S0", "parameter"), 10, 30),
        outputs=[SCANNED],
    ),
    "a value from another model": archive(
        PLENTY + "; dose = 1",
        sedml(
            course("s", 20),
            task(),
            [P],
            model_of(change(f"{DOSE}/@value", 20), "base")
            + model_of(computed(path_to("E"), variable(DOSE, 'modelReference="base"') + math("x"))),
        ),
    ),
    "a local parameter that is read": plain(
        edited(model(ENZYME), with_local_kcat).decode(),
        100,
        computed(path_to("koff", "parameter"), variable(LOCAL) + math("x")),
    ),
    "a doubled dose": plain(
        PLENTY,
        20,
        computed(S[1], variable(S[1]) + math("<apply><times/><cn>2</cn><ci>x</ci></apply>")),
    ),
    "a scan in two dimensions": plain(
        PLENTY,
        20,
        tasks=repeat(values(0.1, 0.3), set_value(KCAT), "inner")
        + repeat(
            values(6, 12, name="q"), set_value(S[1], math("q"), 'range="q"'), of="inner", by="q"
        ),
        outputs=[SCANNED],
    ),
    "an amount that starts at zero": plain(
        edited(model(PLENTY, "cell = 2; S = 0"), with_amounts).decode(),
        20,
        change(start_of("S"), 5),
    ),
    "rate rules": plain(
        ODES,
        50,
        change(f"{path_to('S', 'parameter')}/@value", 5),
        outputs=[("t", path_to("P", "parameter"))],
    ),
    "a long comment": archive(
        ENZYME,
        sedml(course("s", 12), task(), [P], model_of(change(start_of("E"), 0.05))).replace(
            "<sedML", f"<!--{' licence' * 20_000} <sbml> --><sedML"
        ),
    ),
    "no manifest": plain(ENZYME, 100, others={"manifest.xml": None}),
    "the model in the path": plain(
        PLENTY, 20, change(start_of("S").replace(":model", ":model[@id='__main']"), 5)
    ),
    "a space in the source": archive(
        PLENTY,
        sedml(
            course("s", 20),
            task(),
            [P],
            model_of(change(start_of("S"), 5), source="my%20model.xml"),
        ),
        {"model.xml": None, "my model.xml": model(PLENTY)},
    ),
    "a range by its fragment": plain(
        PLENTY,
        20,
        tasks=repeat(values(5, 10), set_value(S[1], variable("#r", "") + math("x"))),
        outputs=[SCANNED],
    ),
}


def entries_of(path):
    with zipfile.ZipFile(path) as file:
        return {name: file.read(name).decode() for name in file.namelist()}


def for_tellurium(path):
    """A copy in plainer words, where the archive has a valid spelling that Tellurium cannot run."""
    entries = entries_of(path)
    text = entries["run.sedml"].replace("[@id='__main']", "").replace("my%20model", "my model")
    for target, meaning in (("#r", "<ci>r</ci>"), (LOCAL, "<cn>10</cn>")):
        if f'target="{target}"' in text:
            text = re.sub(
                r'<listOfVariables>\s*<variable id="x"[^>]*>\s*</listOfVariables>', "", text
            )
            text = re.sub(r"<ci>\s*x\s*</ci>", meaning, text)
    (copy := path.with_suffix(".plain.omex")).write_bytes(
        zipped({"manifest.xml": MANIFEST, **entries, "run.sedml": text})
    )
    return str(copy)


@pytest.fixture(scope="module")
def written(tmp_path_factory):
    """For each archive, its reduction and the paths of both."""
    folder, found = tmp_path_factory.mktemp("archives"), {}
    for position, (name, data) in enumerate(ARCHIVES.items()):
        (full := folder / f"{position}.omex").write_bytes(data)
        result = flowlaw.reduce(full)
        found[name] = result, full, result.write(folder / f"{position}r.omex")
    return found


@pytest.fixture(scope="module")
def plots(written, tmp_path_factory):
    """For each archive, what Tellurium gets from the original and from the output."""
    paths = {name: [for_tellurium(path) for path in both] for name, (_, *both) in written.items()}
    command = [sys.executable, "-c", EXECUTE, *(path for pair in paths.values() for path in pair)]
    done = subprocess.run(
        command, capture_output=True, text=True, cwd=tmp_path_factory.mktemp("run")
    )
    assert done.returncode == 0, done.stderr[-2000:]
    found = json.loads(done.stdout.splitlines()[-1])
    return {name: [found[path] for path in pair] for name, pair in paths.items()}


@pytest.mark.parametrize("name", ARCHIVES)
def test_an_archive_gives_the_same_plots(name, written, plots):
    (result, *_), (full, reduced) = written[name], plots[name]
    assert result.reduced and full and full.keys() == reduced.keys()
    for key, series in full.items():
        # The first point lies in the opening.
        expected, found = (np.array(x)[-10:] for x in (series, reduced[key]))
        assert found == pytest.approx(expected, abs=0.01 * np.abs(expected).max())


@pytest.mark.parametrize("name", ARCHIVES)
def test_every_xpath_of_the_output_selects_one_node(name, written):
    entries = entries_of(written[name][2])
    tree = etree.fromstring((entries.get("model.xml") or entries["my model.xml"]).encode())
    elements = etree.fromstring(entries["run.sedml"].encode()).xpath(
        "//*[starts-with(@target, '/')]"
    )
    counts = [
        len(tree.xpath(e.get("target"), namespaces={"sbml": e.nsmap["sbml"]})) for e in elements
    ]
    assert set(counts) == {1}


@pytest.mark.parametrize(
    ("name", "ends"),
    [
        ("a dose scan", [0.027, 0.067, 0.229]),
        ("a scan of a size", [7.34, 1.20]),
        ("a scan of an initial parameter", [7.34, 7.34]),
    ],
)
def test_the_check_runs_the_scan_that_tellurium_does(name, ends, written, plots):
    runs = written[name][0].check.runs
    checked = [run.full.values["P"][-1] for run in runs if "scan" in run.conditions]
    assert np.array(plots[name][1]["g0"])[-1] == pytest.approx(ends, rel=0.02)
    assert checked == pytest.approx(ends, rel=0.02)


def test_each_course_is_checked_on_its_own_clock(written):
    assert written["two courses"][0].reduced[0].method == "conserving"
    assert [run.t_end for run in written["two courses"][0].check.runs] == [9000, 2]
    assert written["a late clock"][0].check.t_start == 100


@pytest.mark.parametrize(
    ("name", "conditions"),
    [
        ("a value from another model", "E = 20"),
        ("a long comment", "E = 0.05"),
        ("a space in the source", "S = 5"),
        ("a doubled dose", "S = 20"),
        ("a local parameter that is read", "koff = 10"),
        ("a scan in two dimensions", "S = 12, kcat = 0.3"),
    ],
)
def test_the_check_has_the_values_that_the_file_sets(name, conditions, written):
    assert written[name][0].check.runs[-1].conditions.endswith(f"with {conditions}")


def test_a_new_manifest_names_each_format(written):
    manifest = etree.fromstring(entries_of(written["no manifest"][2])["manifest.xml"].encode())
    assert {e.get("location"): (e.get("format"), e.get("master")) for e in manifest} == {
        ".": (FORMATS + "omex", None),
        "model.xml": (FORMATS + "sbml", "false"),
        "run.sedml": (FORMATS + "sed-ml", "true"),
    }


def test_a_scan_of_what_only_starts_the_enzyme_does_nothing_and_keeps_it():
    text, doses = ENZYME + "E = E0; E0 = 0.01", scan(path_to("E0", "parameter"), 0.03)
    given = plain(text, 100, tasks=doses, outputs=[SCANNED])
    assert flowlaw.verify(given, text).runs[-1].full.values["P"][-1] == pytest.approx(
        7.34, rel=1e-3
    )
    # A rule lets the total follow E0, so the scan would act on the reduced model alone.
    assert "another value" in flowlaw.reduce(given).skipped[0].reason


def test_a_change_as_an_amount_is_checked_as_one():
    text = ENZYME + "cell = 0.001"
    amount = set_value(path_to("E"), attributes='range="r" symbol="KISAO:0000836"')
    given = plain(text, 100, tasks=repeat(values(0.02), amount), outputs=[SCANNED])
    check = flowlaw.verify(given, flowlaw.reduce(text, method="standard", check=False))
    assert check.worst.conditions.endswith("E = 20") and check.error > 0.5
    # Tellurium would set a concentration, so no one file gives the original's plots everywhere.
    in_amounts = edited(model(ENZYME, "cell = 2"), with_amounts).decode()
    for each in (given, plain(in_amounts, 100, tasks=scan(path_to("E"), 0.02))):
        assert "as an amount" in flowlaw.reduce(each).skipped[0].reason


@pytest.mark.parametrize(
    ("changes", "reason"),
    [
        ('<removeXML target="/sbml:sbml/sbml:model/sbml:listOfEvents"/>', "neither checked"),
        (change(start_of("ES"), 0.01), "sets its complex ES"),
        # No id of the reduced model has the free E that the file starts with.
        (computed(path_to("E"), variable(path_to("E")) + math("x")), "another value"),
    ],
)
def test_what_cannot_be_carried_over_keeps_its_regulator(changes, reason):
    result = flowlaw.reduce(plain(ENZYME + "ES = 0.005", 12, changes), method="standard")
    assert not result.reduced and reason in result.skipped[0].reason
