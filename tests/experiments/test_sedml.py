"""Archives, executed by Tellurium before and after their reduction."""

import io
import json
import subprocess
import sys
import zipfile

import numpy as np
import pytest
from support import ENZYME, TIGHT_CYCLE, model

import flowlaw

MANIFEST = """<omexManifest xmlns="http://identifiers.org/combine.specifications/omex-manifest">
<content location="model.xml" format="http://identifiers.org/combine.specifications/sbml"/>
<content location="run.sedml" format="http://identifiers.org/combine.specifications/sed-ml" master="true"/>
</omexManifest>"""
EXECUTE = """
import json, sys, tellurium
found = {}
for path in sys.argv[1:]:
    (done,) = tellurium.executeCombineArchive(path, createOutputs=False).values()
    found[path] = {name: values.tolist() for name, values in done["dataGenerators"].items()}
print("\\n" + json.dumps(found))
"""


def path_to(name, kind="species"):
    group = "Species" if kind == "species" else "Reactions"
    return f"/sbml:sbml/sbml:model/sbml:listOf{group}/sbml:{kind}[@id='{name}']"


def course(name, end, start=0):
    return (
        f'<uniformTimeCourse id="{name}" initialTime="{start}" outputStartTime="{start}" '
        f'outputEndTime="{end}" numberOfPoints="10"><algorithm kisaoID="KISAO:0000019"/></uniformTimeCourse>'
    )


def math(name):
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML"><ci>{name}</ci></math>'


def task(name, simulation):
    return f'<task id="{name}" modelReference="m" simulationReference="{simulation}"/>'


def scan(target, *values):
    return (
        '<repeatedTask id="scan" range="r" resetModel="true"><listOfRanges><vectorRange id="r">'
        + "".join(f"<value>{value}</value>" for value in values)
        + f'</vectorRange></listOfRanges><listOfChanges><setValue modelReference="m" target="{target}" '
        f'range="r">{math("r")}</setValue></listOfChanges><listOfSubTasks><subTask order="1" task="t"/>'
        "</listOfSubTasks></repeatedTask>"
    )


def archive(text, simulations, tasks, outputs, changes=""):
    generators = "".join(
        f'<dataGenerator id="g{i}"><listOfVariables><variable id="v{i}" taskReference="{owner}" '
        f'target="{target}"/></listOfVariables>{math(f"v{i}")}</dataGenerator>'
        for i, (owner, target) in enumerate(outputs)
    )
    changes = changes and f"<listOfChanges>{changes}</listOfChanges>"
    sedml = (
        '<sedML xmlns="http://sed-ml.org/sed-ml/level1/version3" level="1" version="3" '
        'xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">'
        f"<listOfSimulations>{simulations}</listOfSimulations><listOfModels>"
        f'<model id="m" language="urn:sedml:language:sbml" source="model.xml">{changes}</model>'
        "</listOfModels>"
        f"<listOfTasks>{tasks}</listOfTasks><listOfDataGenerators>{generators}</listOfDataGenerators></sedML>"
    )
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w") as file:
        for name, content in {
            "manifest.xml": MANIFEST,
            "model.xml": model(text),
            "run.sedml": sedml,
        }.items():
            file.writestr(name, content)
    return data.getvalue()


def change(name, value):
    return f'<changeAttribute target="{path_to(name)}/@initialConcentration" newValue="{value}"/>'


PLENTY = ENZYME + "E = 8; kcat = 0.2; kon = 200; koff = 300"
P, S = ("t", path_to("P")), ("t", path_to("S"))
STEADY = '<steadyState id="s"><algorithm kisaoID="KISAO:0000282"/></steadyState>'
ARCHIVES = {
    "two courses": archive(
        PLENTY,
        course("s", 2) + course("long", 9000),
        task("t", "s") + task("u", "long"),
        [S, ("u", P[1])],
    ),
    "a late clock": archive(
        PLENTY + "\nat time > 105: S = S + 10", course("s", 110, 100), task("t", "s"), [S]
    ),
    "a dose scan": archive(
        TIGHT_CYCLE, course("s", 20), task("t", "s") + scan(S[1], 0.25, 0.5, 1), [("scan", P[1])]
    ),
    "a steady state": archive(TIGHT_CYCLE, STEADY, task("t", "s"), [P]),
    "a changed enzyme": archive(ENZYME, course("s", 12), task("t", "s"), [P], change("E", 0.05)),
    "a step's rate": archive(
        ENZYME, course("s", 50), task("t", "s"), [("t", path_to("turn", "reaction"))]
    ),
}


@pytest.fixture(scope="module")
def executed(tmp_path_factory):
    """For each archive, its reduction and what Tellurium gets from both."""
    folder, results, paths = tmp_path_factory.mktemp("archives"), {}, {}
    for position, (name, data) in enumerate(ARCHIVES.items()):
        (full := folder / f"{position}.omex").write_bytes(data)
        results[name] = flowlaw.reduce(full)
        paths[name] = str(full), str(results[name].write(folder / f"{position}.reduced.omex"))
    command = [sys.executable, "-c", EXECUTE, *(path for pair in paths.values() for path in pair)]
    done = subprocess.run(command, capture_output=True, text=True, cwd=folder)
    assert done.returncode == 0, done.stderr[-2000:]
    found = json.loads(done.stdout.splitlines()[-1])
    return {name: (results[name], *(found[path] for path in paths[name])) for name in ARCHIVES}


def test_each_archive_gives_the_same_plots(executed):
    for name, (result, full, reduced) in executed.items():
        assert result.reduced and full.keys() == reduced.keys(), name
        for key, values in full.items():
            # The first point lies in the opening.
            expected, found = (np.array(x)[-10:] for x in (values, reduced[key]))
            assert found == pytest.approx(expected, abs=0.01 * np.abs(expected).max()), name
    assert np.array(executed["a dose scan"][2]["g0"])[-1] == pytest.approx(
        [0.027, 0.067, 0.229], abs=1e-3
    )
    assert executed["two courses"][0].reduced[0].method == "conserving"
    assert [run.t_end for run in executed["two courses"][0].check.runs] == [9000, 2]
    assert executed["a late clock"][0].check.t_start == 100


def test_what_cannot_be_carried_over_keeps_its_regulator():
    result = flowlaw.reduce(
        archive(
            ENZYME,
            course("s", 12),
            task("t", "s"),
            [P],
            change("E", 0.05) + '<removeXML target="/sbml:sbml/sbml:model/sbml:listOfEvents"/>',
        )
    )
    assert not result.reduced and "neither checked nor carried over" in result.skipped[0].reason


def test_a_scan_past_the_limit_is_refused():
    with pytest.raises(flowlaw.LimitError, match="limit is 500"):
        flowlaw.reduce(
            archive(ENZYME, course("s", 1), task("t", "s") + scan(S[1], *range(600)), [])
        )
