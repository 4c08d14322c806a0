"""The report in a real browser."""

import itertools
import shutil

import pytest
from support import ENZYME, EXAMPLES, MICHAELIS_MENTEN, edited, model

import flowlaw

NAME = 'E <b>"free"</b> & $x_1$ [/red] <script>alert(1)</script>'
LABELS = """() => [...document.querySelectorAll("svg")].map(picture =>
    [...picture.querySelectorAll("text")].map(label => {
        const {left, right, top, bottom} = label.getBoundingClientRect();
        const frame = picture.getBoundingClientRect();
        const past = [frame.left - left, right - frame.right, frame.top - top, bottom - frame.bottom];
        return {text: label.textContent, left, right, top, bottom, inside: Math.max(...past) < 2};
    }))"""


@pytest.fixture(scope="module")
def browser():
    program = next(
        filter(None, map(shutil.which, ["chromium", "chromium-browser", "google-chrome"])), None
    )
    if program is None:
        pytest.skip("there is no Chromium on the PATH")
    with pytest.importorskip("playwright.sync_api").sync_playwright() as playwright:
        yield playwright.chromium.launch(executable_path=program)


def overlap(a, b):
    return (
        a["left"] < b["right"]
        and b["left"] < a["right"]
        and a["top"] < b["bottom"]
        and b["top"] < a["bottom"]
    )


def opened(browser, source, tmp_path):
    path = flowlaw.reduce(source).write_report(tmp_path / "report.html")
    page, events = browser.new_page(offline=True), []
    for kind in ("console", "pageerror", "request", "dialog"):
        page.on(kind, lambda event: events.append(getattr(event, "url", event)))
    page.goto(path.as_uri())
    assert events == [path.as_uri()]
    pictures = page.evaluate(LABELS)
    assert len(pictures) >= 3 and page.locator("mfrac").first.is_visible()
    for labels in pictures:
        assert [
            (a["text"], b["text"]) for a, b in itertools.combinations(labels, 2) if overlap(a, b)
        ] == []
        assert [
            label["text"]
            for label in labels
            if not label["inside"] or label["bottom"] - label["top"] < 8
        ] == []
    assert page.evaluate("document.documentElement.scrollWidth <= innerWidth")
    return page


@pytest.mark.parametrize("name", ["lac_five_sites", "three_effector_enzyme", "lac_feedback"])
def test_examples_are_legible(browser, name, tmp_path):
    opened(browser, EXAMPLES / f"{name}.xml", tmp_path)


def test_biomodels_26_is_legible(browser, biomodel, tmp_path):
    assert "overlaps MAPKK" in opened(browser, biomodel(26), tmp_path).inner_text("body")


def test_markup_is_shown_as_text(browser, tmp_path):
    def name(sbml_model):
        for element in (sbml_model, *sbml_model.getListOfSpecies()):
            element.setName(NAME)

    page = opened(browser, edited(model(ENZYME), name), tmp_path)
    assert page.inner_text("h1") == NAME
    assert page.locator("b, script").count() == 0
    assert page.locator("svg text", has_text='E <b>"free"').count() > 0


def test_a_skipped_regulator_is_drawn_with_its_reason():
    page = flowlaw.reduce(MICHAELIS_MENTEN, tolerance=1e-9).report()
    assert "which was skipped: too slow" in page and page.count("<svg") == 2


def test_results_show_in_a_notebook_and_give_figures():
    from matplotlib.figure import Figure

    result = flowlaw.reduce(edited(model(ENZYME), lambda m: m.getSpecies("E").setName(NAME)))
    assert "&lt;b&gt;" in result._repr_html_() and "<table>" in result._repr_html_()
    (solved,) = flowlaw.solve(MICHAELIS_MENTEN)
    assert "<td>ES</td><td>0.83" in solved.solution._repr_html_()
    for figure in (result.plot(), solved.plot_diagram(), solved.plot_response()):
        assert isinstance(figure, Figure) and figure._repr_png_().startswith(b"\x89PNG")
    doses, gamma = solved.plot_response().axes[1].lines[0].get_data()
    assert gamma == pytest.approx(10 * doses / (2 + doses))
