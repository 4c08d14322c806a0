import re

import libsbml
import pytest
from support import ENZYME, at_level, model, value_at

import flowlaw
from tests import oracles

PACKAGE = "http://www.sbml.org/sbml/level3/version1/{}/version{}"
OUTER = """<sbml xmlns="http://www.sbml.org/sbml/level3/version1/core" level="3" version="1"
 xmlns:comp="http://www.sbml.org/sbml/level3/version1/comp/version1" comp:required="true">
<model id="outer">
<comp:listOfSubmodels><comp:submodel comp:id="sub" comp:modelRef="inner"/></comp:listOfSubmodels>
</model>
<comp:listOfExternalModelDefinitions><comp:externalModelDefinition comp:id="inner" comp:source="{}"/>
</comp:listOfExternalModelDefinitions></sbml>"""


def with_package(name, version, fill):
    document = libsbml.readSBMLFromString(
        at_level(model(ENZYME, "decay: P => ; 0.01*P"), 3, 1).decode()
    )
    document.enablePackage(PACKAGE.format(name, version), name, True)
    document.setPackageRequired(name, False)
    fill(document.getModel().getPlugin(name))
    return libsbml.writeSBMLToString(document).encode()


def layout(package):
    drawing = package.createLayout()
    drawing.setId("drawing")
    for reaction in ("bind", "decay"):
        glyph = drawing.createReactionGlyph()
        glyph.setId(f"glyph_{reaction}")
        glyph.setReactionId(reaction)
        label = drawing.createTextGlyph()
        label.setId(f"label_{reaction}")
        label.setGraphicalObjectId(glyph.getId())


def groups(package):
    group = package.createGroup()
    group.setKind("collection")
    for reaction in ("bind", "decay"):
        group.createMember().setIdRef(reaction)


def fbc(package):
    package.setStrict(False)
    objective = package.createObjective()
    objective.setId("goal")
    objective.setType("maximize")
    package.setActiveObjectiveId("goal")
    for reaction in ("bind", "decay"):
        flux = objective.createFluxObjective()
        flux.setReaction(reaction)
        flux.setCoefficient(1)


@pytest.mark.parametrize(("fill", "version"), [(layout, 1), (groups, 1), (fbc, 2)])
def test_entries_that_point_at_replaced_reactions_go_with_a_warning(fill, version):
    source = with_package(fill.__name__, version, fill)
    result = flowlaw.reduce(source)
    entries = re.findall(rf'{fill.__name__}:\w+="(bind|decay)"', result.sbml)
    assert oracles.sbml_errors(result.sbml) <= oracles.sbml_errors(source.decode())
    assert entries == ["decay"]
    assert any(fill.__name__ in warning for warning in result.warnings)


def test_an_external_model_is_found_from_the_models_folder(tmp_path):
    (tmp_path / "parts").mkdir()
    (tmp_path / "parts" / "enzyme.xml").write_bytes(at_level(model(ENZYME), 3, 1))
    (tmp_path / "outer.xml").write_text(OUTER.format("parts/enzyme.xml"))
    result = flowlaw.reduce(tmp_path / "outer.xml")
    assert value_at(result.sbml, "sub__P'", sub__S=3) == pytest.approx(0.06)


@pytest.mark.parametrize(
    ("source", "cause"),
    [
        ("https://example.invalid/m.xml", "fetches none"),
        ("gone.xml", "no such file"),
        ("outer.xml", "itself"),
    ],
)
def test_an_external_model_that_cannot_be_had(tmp_path, source, cause):
    (tmp_path / "outer.xml").write_text(OUTER.format(source))
    with pytest.raises(flowlaw.FlowlawError, match=cause):
        flowlaw.inspect(tmp_path / "outer.xml")
