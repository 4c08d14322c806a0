"""COMBINE archives with SED-ML, built from pieces."""

from __future__ import annotations

import io
import zipfile
from collections.abc import Mapping, Sequence

from tests.inputs.models import sbml_of

DECLARATION = '<?xml version="1.0" encoding="UTF-8"?>'
FORMATS = "http://identifiers.org/combine.specifications/"
MANIFEST = f"""<omexManifest xmlns="{FORMATS}omex-manifest">
<content location="model.xml" format="{FORMATS}sbml"/>
<content location="run.sedml" format="{FORMATS}sed-ml" master="true"/>
</omexManifest>"""
STEADY = '<steadyState id="s"><algorithm kisaoID="KISAO:0000282"/></steadyState>'
_LISTS = {
    "species": "Species",
    "reaction": "Reactions",
    "parameter": "Parameters",
    "compartment": "Compartments",
}


def path_to(name: str, kind: str = "species") -> str:
    return f"/sbml:sbml/sbml:model/sbml:listOf{_LISTS[kind]}/sbml:{kind}[@id='{name}']"


def listed(name: str, content: str) -> str:
    return content and f"<listOf{name}>{content}</listOf{name}>"


def math(content: str) -> str:
    """A formula from an id, or from MathML."""
    inner = content if content.startswith("<") else f"<ci>{content}</ci>"
    return f'<math xmlns="http://www.w3.org/1998/Math/MathML">{inner}</math>'


def course(name: str, end: float, start: float = 0, algorithm: str = "KISAO:0000019") -> str:
    return (
        f'<uniformTimeCourse id="{name}" initialTime="{start}" outputStartTime="{start}" '
        f'outputEndTime="{end}" numberOfSteps="10"><algorithm kisaoID="{algorithm}"/></uniformTimeCourse>'
    )


def task(name: str = "t", simulation: str = "s", model: str = "m") -> str:
    return f'<task id="{name}" modelReference="{model}" simulationReference="{simulation}"/>'


def values(*numbers: float, name: str = "r") -> str:
    return f'<vectorRange id="{name}">{"".join(f"<value>{x!r}</value>" for x in numbers)}</vectorRange>'


def uniform(start: float, end: float, steps: int, name: str = "r", kind: str = "linear") -> str:
    return f'<uniformRange id="{name}" start="{start}" end="{end}" numberOfSteps="{steps}" type="{kind}"/>'


def set_value(target: str, content: str = math("r"), attributes: str = 'range="r"') -> str:
    return f'<setValue modelReference="m" target="{target}" {attributes}>{content}</setValue>'


def repeat(
    ranges: str, changes: str, name: str = "scan", of: str = "t", resets: bool = True, by: str = "r"
) -> str:
    return (
        f'<repeatedTask id="{name}" range="{by}" resetModel="{str(resets).lower()}">'
        f"{listed('Ranges', ranges)}{listed('Changes', changes)}"
        f'<listOfSubTasks><subTask order="1" task="{of}"/></listOfSubTasks></repeatedTask>'
    )


def scan(target: str, *numbers: float) -> str:
    return repeat(values(*numbers), set_value(target))


def change(target: str, value: float) -> str:
    return f'<changeAttribute target="{target}" newValue="{value!r}"/>'


def variable(target: str, attributes: str = 'modelReference="m"') -> str:
    """The list of one variable, `x`."""
    return listed("Variables", f'<variable id="x" target="{target}" {attributes}/>')


def computed(target: str, content: str, attributes: str = "") -> str:
    return f'<computeChange target="{target}" {attributes}>{content}</computeChange>'


def model_of(changes: str = "", name: str = "m", source: str = "model.xml") -> str:
    return (
        f'<model id="{name}" language="urn:sedml:language:sbml" source="{source}">'
        f"{listed('Changes', changes)}</model>"
    )


def sedml(
    simulations: str, tasks: str, outputs: Sequence[tuple[str, ...]], models: str = model_of()
) -> str:
    """Each output is a task, a target, and any further attributes."""
    generators = "".join(
        f'<dataGenerator id="g{i}"><listOfVariables><variable id="v{i}" taskReference="{owner}" '
        f'target="{target}" {" ".join(more)}/></listOfVariables>{math(f"v{i}")}</dataGenerator>'
        for i, (owner, target, *more) in enumerate(outputs)
    )
    return (
        f'{DECLARATION}<sedML xmlns="http://sed-ml.org/sed-ml/level1/version4" level="1" version="4" '
        'xmlns:sbml="http://www.sbml.org/sbml/level3/version2/core">'
        f"{listed('Models', models)}{listed('Simulations', simulations)}{listed('Tasks', tasks)}"
        f"{listed('DataGenerators', generators)}</sedML>"
    )


def zipped(entries: Mapping[str, str | bytes | None]) -> bytes:
    """An entry that is None is left out."""
    data = io.BytesIO()
    with zipfile.ZipFile(data, "w", zipfile.ZIP_DEFLATED) as file:
        for name, content in entries.items():
            if content is not None:
                file.writestr(name, content)
    return data.getvalue()


def archive(model: str, experiment: str, others: Mapping[str, str | bytes | None] = {}) -> bytes:
    """An archive of a model, in Antimony or SBML, and its SED-ML."""
    sbml = model if model.startswith("<") else sbml_of(model)
    return zipped({"manifest.xml": MANIFEST, "model.xml": sbml, "run.sedml": experiment, **others})
