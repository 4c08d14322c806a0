"""Files as people save them, and files that are broken."""

import gzip
import io
import random
import re
import zipfile

import libsbml
import pytest
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, model, value_at

import flowlaw
from tests.inputs.oversized import OVERSIZED

TEXT = MICHAELIS_MENTEN.read_text().replace(
    '<species id="E"', '<species id="E" name="Enzym für Zucker"'
)
MANIFEST = """<omexManifest xmlns="http://identifiers.org/combine.specifications/omex-manifest">
<content location="./models/m.xml" format="application/xml"/></omexManifest>"""
SEDML = """<sedML xmlns="http://sed-ml.org/" level="1" version="1"><listOfSimulations>
<uniformTimeCourse id="s" initialTime="0" outputStartTime="0" outputEndTime="77" numberOfPoints="9"/>
</listOfSimulations></sedML>"""


def zipped(entries):
    buffer = io.BytesIO()
    with zipfile.ZipFile(buffer, "w", zipfile.ZIP_DEFLATED) as file:
        for name, data in entries.items():
            file.writestr(name, data)
    return buffer.getvalue()


def unchecked(source):
    return flowlaw.reduce(source, check=False)


VARIANTS = {
    "byte-order mark": TEXT.encode("utf-8-sig"),
    "UTF-16": TEXT.replace("UTF-8", "UTF-16").encode("utf-16"),
    "UTF-16 with no mark, declared wrongly": TEXT.encode("utf-16-be"),
    "Latin-1": TEXT.replace("UTF-8", "ISO-8859-1").encode("latin-1"),
    "Latin-1, declared wrongly": TEXT.encode("latin-1"),
    "blank lines first": ("\n \n" + TEXT).encode(),
    "CRLF": TEXT.replace("\n", "\r\n").encode(),
    "no declaration": TEXT.partition("\n")[2].encode(),
    "gzip": gzip.compress(TEXT.encode()),
    "zip": zipped({"folder/Model.SBML": TEXT, "readme.txt": "hello"}),
}


@pytest.mark.parametrize("variant", VARIANTS)
def test_a_variant_gives_the_clean_files_result(variant, tmp_path):
    path = tmp_path / "modèle β.DAT"
    path.write_bytes(VARIANTS[variant])
    assert unchecked(path).sbml == unchecked(TEXT.encode()).sbml
    assert "für" in unchecked(path).sbml


def test_antimony_in_and_out(tmp_path):
    path = unchecked(ENZYME.encode()).write(tmp_path / "out.ant")
    assert value_at(model(path.read_text()).decode(), "P'", S=3) == pytest.approx(0.06)


def test_an_archive_keeps_its_files_and_gives_t_end(tmp_path):
    entries = {
        "manifest.xml": MANIFEST,
        "models/m.xml": TEXT,
        "run.sedml": SEDML,
        "data/a.csv": "1,2",
    }
    result = flowlaw.reduce(zipped(entries))
    assert result.check.t_end == 77
    with zipfile.ZipFile(result.write(tmp_path / "out.omex")) as file:
        assert {name: file.read(name).decode() for name in file.namelist()} == entries | {
            "models/m.xml": result.sbml
        }


BROKEN = {
    "empty": b"  \n",
    "cut off": TEXT.encode()[:900],
    "root element is <html>": b"<html><body/></html>",
    "not SBML": b"\x89PNG\r\n\x1a\n\x00\x00",
    "damaged or cut off": gzip.compress(TEXT.encode())[:200],
    "no SBML model": zipped({"a.txt": "b"}),
    "outside the archive": zipped({"m.xml": TEXT, "../up.txt": "x"}),
    r"XML \(unbound prefix: line 3.*<rdf:RDF/>": re.sub(
        "(<model [^>]*>)", r"\1<annotation><rdf:RDF/></annotation>", TEXT
    ).encode(),
    "holds no model": re.sub("<model .*</model>", "", TEXT, flags=re.DOTALL).encode(),
    "entity": TEXT.replace("<sbml", '<!DOCTYPE sbml [<!ENTITY a "b">]><sbml').encode(),
}


@pytest.mark.parametrize("cause", BROKEN)
def test_a_broken_file_gets_its_cause(cause):
    with pytest.raises(flowlaw.FlowlawError, match=cause):
        flowlaw.inspect(BROKEN[cause])


@pytest.mark.parametrize("name", OVERSIZED)
def test_input_past_a_limit_is_refused(name):
    with pytest.raises(flowlaw.LimitError, match="limit"):
        flowlaw.inspect(OVERSIZED[name]())


def test_a_failed_write_leaves_nothing(tmp_path, monkeypatch):
    def fill_the_disk(path, data):
        path.write_text("half")
        raise OSError(28, "No space left on device")

    result, target = unchecked(MICHAELIS_MENTEN), tmp_path / "out.xml"
    target.write_text("earlier")
    monkeypatch.setattr(type(target), "write_bytes", fill_the_disk)
    with pytest.raises(flowlaw.FileError, match="No space left"):
        result.write(target)
    assert [(path.name, path.read_text()) for path in tmp_path.iterdir()] == [
        ("out.xml", "earlier")
    ]


def test_the_input_is_never_written_over(tmp_path):
    path = tmp_path / "m.xml"
    path.write_text(TEXT, encoding="utf-8")
    (tmp_path / "link.xml").symlink_to(path)
    with pytest.raises(flowlaw.FileError, match="never writes over"):
        unchecked(path).write(tmp_path / "link.xml")


def test_a_document_and_a_runner_are_models():
    document = libsbml.readSBMLFromString(TEXT)
    assert unchecked(document).reduced and document.getModel().getNumReactions() == 2
    runner = flowlaw.reduce(EXAMPLES / "pathway.xml").to_tellurium()
    runner.load(TEXT)
    runner.simulate(0, 50)
    runner["k1"] = 40
    sbml = unchecked(runner).sbml
    assert (value_at(sbml, "Km_ES"), value_at(sbml, "[S]")) == (1, 10)


def mutated(text, rng):
    ids = re.findall(r' id="(\w+)"', text)
    numbers = ["0", "-1", "NaN", "INF", "1e308", "1e-320", "0.5", "", "x"]
    operators = [
        "plus",
        "minus",
        "divide",
        "power",
        "eq",
        "ln",
        "piecewise",
        "and",
        "root",
        "factorial",
    ]
    pattern, options = rng.choice(
        [
            (r'(?<=")[\d.]+(?=")', numbers),
            (r"(?<=<ci> )\w+", ids),
            (r"<ci> \w+ </ci>", [f"<cn>{number}</cn>" for number in numbers]),
            (r'(?<=species=")\w+|(?<= id=")\w+|(?<=compartment=")\w+', ids),
            (r"times|minus", operators),
            (r"true|false", ["true", "false"]),
            (
                r"<\w+[^<>]*/>| \w+=\"[^\"]*\"|<kineticLaw>.*?</kineticLaw>|<listOf(\w+)>.*?</listOf\1>",
                [""],
            ),
        ]
    )
    matches = list(re.finditer(pattern, text, re.DOTALL))
    if not matches:
        return text
    match = rng.choice(matches)
    return text[: match.start()] + rng.choice(options) + text[match.end() :]


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("seed", range(6))
def test_a_mutated_example_gives_a_result_or_our_error(seed):
    rng, outcomes = random.Random(seed), set()
    for _ in range(25):
        name = rng.choice(
            ["michaelis_menten", "activator_enzyme", "lac_feedback", "sequestering_cycle"]
        )
        text = (EXAMPLES / f"{name}.xml").read_text()
        for _ in range(rng.randint(1, 3)):
            text = mutated(text, rng)
        for job in (flowlaw.reduce, flowlaw.solve, flowlaw.laws):
            try:
                outcomes.add(bool(str(job(text.encode()))))
            except flowlaw.FlowlawError:
                outcomes.add(False)
    assert outcomes == {True, False}
