"""Input as people and their tools write it."""

import html
import io
import os
import pickle
import re
import zipfile
from xml.etree import ElementTree

import pytest
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, edited, model, run, value_at

import flowlaw
from tests import oracles
from tests.oracles import rdf

SHORT = "E + S -> ES; k1*E*S - k2*ES\nES -> E + P; k3*ES\n"
NAMESPACES = (
    'xmlns:rdf="http://www.w3.org/1999/02/22-rdf-syntax-ns#" xmlns:dc="http://purl.org/dc/elements/1.1/" '
    'xmlns:dcterms="http://purl.org/dc/terms/" xmlns:bqmodel="http://biomodels.net/model-qualifiers/"'
)
CITED = '<bqmodel:is><rdf:Bag><rdf:li rdf:resource="urn:example:paper"/></rdf:Bag></bqmodel:is>'
RDF = {
    "no metaid": ("", f'<rdf:Description rdf:about="#old">{CITED}</rdf:Description>'),
    "a licence": (
        ' metaid="m"',
        f'<rdf:Description rdf:about="#m">{CITED}<dcterms:license rdf:resource="urn:example:cc0"/>'
        "<dc:title>A &amp; B</dc:title></rdf:Description>",
    ),
    "two descriptions": (
        ' metaid="m"',
        f'<rdf:Description rdf:about="#m">{CITED}</rdf:Description>'
        '<rdf:Description rdf:about="#other"><dc:title>kept</dc:title></rdf:Description>',
    ),
}


@pytest.mark.parametrize("case", RDF)
def test_every_rdf_statement_is_kept(case):
    metaid, body = RDF[case]
    annotation = f"<annotation><rdf:RDF {NAMESPACES}>{body}</rdf:RDF></annotation>"
    text = re.sub("<model [^>]*>", f'<model id="m"{metaid}>{annotation}', model(ENZYME).decode())
    result = flowlaw.reduce(text)
    assert (
        result.reduced
        and annotation.removeprefix("<annotation>").removesuffix("</annotation>") in result.sbml
    )
    assert not rdf.lost_statements(text, result.sbml)
    assert rdf.lost_statements(text, text.replace(CITED, ""))
    assert flowlaw.reduce(result).source.records == result.reduced


def test_a_runner_is_taken_with_what_was_set_on_it():
    source = model(ENZYME.replace("E + P;", "E + n P;"), "n = 1; gate = 1; at time > 1e3: gate = 2")
    runner = oracles.load(source.decode())
    for name, value in {"cell": 3, "[S]": 7, "[E]": 0.02, "n": 2, "gate": 5, "kcat": 50}.items():
        runner[name] = value
    sbml = flowlaw.reduce(runner, check=False).sbml
    assert [value_at(sbml, name) for name in ("cell", "[S]", "E_total", "gate")] == pytest.approx(
        [3, 7, 0.02, 5]
    )
    assert value_at(sbml, "P'") == pytest.approx(2 * 3 * 50 * 0.02 * 7 / (4 + 7))


def test_a_runner_that_has_run_starts_from_its_initial_values_and_says_so():
    runner = oracles.load(model(ENZYME).decode())
    runner.simulate(0, 50, 2)
    result = flowlaw.reduce(runner, check=False)
    assert value_at(result.sbml, "[S]") == 10 and "has been simulated" in result.warnings[0]


def test_antimony_output_keeps_the_record_and_every_digit(tmp_path):
    result = flowlaw.reduce(ENZYME + "kon = 20.123456789012344; E = 5", check=False)
    again = flowlaw.reduce(result.write(tmp_path / "out.ant"))
    assert again.source.records == result.reduced
    assert value_at(result.sbml, "kon") == value_at(again.sbml, "kon") == 20.123456789012344
    assert result.to_antimony() == (tmp_path / "out.ant").read_text()


@pytest.mark.parametrize("text", ["a\\", "\\alpha", "a\\\\b", 'say \\"so\\"', "x\\n", "``` β"])
def test_names_and_notes_survive_in_antimony(text):
    def describe(target):
        target.getSpecies("S").setName(text)
        notes = f"<p>first {text}</p><p>second</p>"
        target.getSpecies("P").setNotes(
            f'<body xmlns="http://www.w3.org/1999/xhtml">{notes}</body>'
        )

    written = flowlaw.reduce(edited(model(ENZYME), describe), check=False).to_antimony()
    for sbml in (model(written), flowlaw.reduce(written).sbml.encode()):
        species = {s.get("id"): s for s in ElementTree.fromstring(sbml).iterfind(".//{*}species")}
        assert species["S"].get("name") == text
        assert f"first {text}" in html.unescape("".join(species["P"].itertext()))


@pytest.mark.parametrize("sign", [":=", "="])
def test_a_long_chain_of_definitions_goes_through_antimony_and_back(sign):
    chain = "".join(f"p{i + 1} {sign} p{i} + 1 // p{i}\n" for i in range(400))
    result = flowlaw.reduce(
        f"{ENZYME}\np0 = 900000000 - 900000000; {chain}q {sign} p400", check=False
    )
    written = result.to_antimony()
    assert f"p400 {sign} p399 + 1" in written and "abs" not in written + result.sbml
    assert flowlaw.reduce(written).source.network.initial_values["q"] == 400


def test_an_archives_antimony_model_stays_antimony(tmp_path):
    with zipfile.ZipFile(data := io.BytesIO(), "w") as file:
        file.writestr("model.ant", ENZYME)
    with zipfile.ZipFile(flowlaw.reduce(data.getvalue()).write(tmp_path / "out.omex")) as file:
        text = file.read("model.ant").decode()
    assert "<listOf" not in text and value_at(model(text).decode(), "E_total") == 0.01


def declaring(package, prefix):
    namespace = f"http://www.sbml.org/sbml/level3/version1/{package}/version1"
    declaration = f'<sbml xmlns:{prefix}="{namespace}" {prefix}:required="true" '
    return model(ENZYME).decode().replace("<sbml ", declaration)


@pytest.mark.parametrize(
    ("old", "new"),
    [
        ('<species id="E"', '<species layout:speciesType="t" id="E"'),
        ("</model>", "<layout:listOfSpeciesTypes/></model>"),
        (
            "</model>",
            '<list xmlns="http://www.sbml.org/sbml/level3/version1/multi/version1"/></model>',
        ),
    ],
)
def test_a_required_package_in_use_is_told_by_its_namespace(old, new):
    with pytest.raises(flowlaw.UnsupportedError, match="multi"):
        flowlaw.reduce(declaring("multi", "layout").replace(old, new))


@pytest.mark.parametrize("package", ["arrays", "multi", "spatial", "dyn", "qual"])
def test_a_required_package_that_nothing_uses_blocks_nothing(package):
    result = flowlaw.reduce(declaring(package, "p"))
    assert result.check.passed and not oracles.sbml_errors(result.sbml)
    assert value_at(result.sbml, "P'", S=3) == pytest.approx(0.06)


def test_complexes_with_no_initial_value_start_at_zero():
    result = flowlaw.reduce(SHORT + "E = 0.01; S = 10; k1 = 20; k2 = 30; k3 = 10")
    assert result.check.passed and "ES, P" in result.warnings[0]


def test_constants_with_no_value_still_give_formulas():
    text = SHORT + "E = 0.01; ES = 0; S = 10; P = 0"
    assert flowlaw.laws(text)["E_S_to_P"](S=3, k1=20, k2=30, k3=10) == pytest.approx(0.06)
    solved = flowlaw.solve(text, symbolic=True)
    assert (
        "Km_ES" in str(solved) and solved.to_dict()["regulators"][0]["probabilities"]["E"] is None
    )
    result = flowlaw.reduce(text, regulator="E")
    assert result.check is None and "have no value" in result.warnings[-1]
    assert not re.search(r'id="k\d" value', result.sbml) and "Nothing is drawn" in result.report()
    assert "have no value" in flowlaw.reduce(text).skipped[0].reason


def test_an_undeclared_time_is_the_clock():
    text = re.sub(
        r"<csymbol[^>]*>[^<]*</csymbol>",
        "<ci> time </ci>",
        model(ENZYME, "clock := 2*time").decode(),
    )
    result = flowlaw.reduce(text)
    assert "time" in result.warnings[0]
    assert result.to_tellurium().simulate(0, 3, 2, ["clock"])[-1, 0] == 6


def test_names_stand_for_opaque_ids():
    opaque = {
        n: f"mw{i:08x}_1234_4321_abcd_123456789abc" for i, n in enumerate(["E", "ES", "S", "kcat"])
    }
    names = dict(zip(opaque.values(), ["Lactase", "Complex", "Lactose", "turnover"], strict=True))

    def name(target):
        for key, text in names.items():
            target.getElementBySId(key).setName(text)

    source = edited(model(re.sub(r"\w+", lambda m: opaque.get(m[0], m[0]), ENZYME)), name)
    result = flowlaw.reduce(source, regulator="Lactase", observe="Lactose", vary="turnover=5:20")
    assert result.reduced[0].id == opaque["E"]
    others = flowlaw.inspect(source), flowlaw.solve(source, set="Lactose=2"), flowlaw.laws(source)
    for text in (*map(str, (result, *others)), result.report()):
        assert "Lactase" in text and "_1234_" not in text


def test_text_is_a_model_unless_it_names_a_file(tmp_path, monkeypatch):
    assert flowlaw.verify(ENZYME, flowlaw.reduce(MICHAELIS_MENTEN.read_text()).sbml).passed
    monkeypatch.chdir(tmp_path)
    (tmp_path / "a->b; c").write_bytes(MICHAELIS_MENTEN.read_bytes())
    assert flowlaw.inspect("a->b; c").regulators[0].id == "E"
    with pytest.raises(flowlaw.FileError):
        flowlaw.inspect("missing.xml")


def test_results_pickle():
    path = MICHAELIS_MENTEN
    results = [
        flowlaw.reduce(path),
        flowlaw.inspect(path),
        flowlaw.solve(path, symbolic=True),
        flowlaw.laws(path),
        flowlaw.verify(path, path),
        flowlaw.build(EXAMPLES / "lac_five_sites.toml"),
        flowlaw.embed(EXAMPLES / "pathway.xml", path, reaction="v2", map=["S=A", "P=B"]),
    ]
    for result in results:
        assert str(pickle.loads(pickle.dumps(result))) == str(result)


def test_a_spec_with_a_quoted_format_and_a_no_break_space():
    text = (EXAMPLES / "lac_five_sites.toml").read_text(encoding="utf-8")
    typed = text.replace("format = 1", 'format\u00a0=\u00a0"1"')
    assert typed != text and flowlaw.build(typed).sbml == flowlaw.build(text).sbml


def test_a_sitecustomize_that_prints_does_not_break_the_worker(tmp_path):
    (tmp_path / "sitecustomize.py").write_text("print('hello', end='', flush=True)")
    paths = os.pathsep.join(filter(None, [str(tmp_path), os.environ.get("PYTHONPATH")]))
    done = run("reduce", MICHAELIS_MENTEN, "-o", tmp_path / "out.xml", "--strict", PYTHONPATH=paths)
    assert done.returncode == 0, done.stderr


def test_a_mistyped_keyword_fails_the_batch_and_not_each_model():
    with pytest.raises(flowlaw.UsageError, match="did you mean tolerance"):
        flowlaw.reduce_many([MICHAELIS_MENTEN], tolerence=0.1)
