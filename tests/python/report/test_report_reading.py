"""The demo's report as it opens: its sentences, its downloads, and who can use it."""

import os
import struct
from xml.etree import ElementTree

import pytest

from report.expected import DETERMINANTS, cell, rounded, rows
from support import ROOT

WARNING = "Simulated data: Imaginaria is not a real country"
NATIONAL = {"dimension": "total", "variant": "amenorrhoea"}
LAST_PAIR = {"from_survey_id": "XA2016DHS", "to_survey_id": "XA2021MICS", **NATIONAL}
FAULTS = """async () => (await axe.run({ resultTypes: ["violations"] })).violations
    .map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)} ${nodes[0].failureSummary}`)"""


@pytest.fixture(scope="module")
def axe():
    path = ROOT / "node_modules" / "axe-core" / "axe.min.js"
    if not path.exists():
        reason = "run `npm ci` to install axe-core, which checks accessibility"
        if os.environ.get("CI"):
            pytest.fail(reason)
        pytest.skip(reason)
    return path.read_text("utf-8")


def test_the_opening_gives_the_level_and_the_change(demo_page, demo_warehouse):
    level, _, change, _ = demo_page.texts("#opening p")
    (rate,) = rows(
        demo_warehouse,
        "fertility_rates",
        survey_id="XA2021MICS",
        dimension="total",
        window_months=36,
    )
    tfr, interval = cell(rate, "tfr", 1).split(" (")
    assert level.startswith(f"In Imaginaria, fertility is {tfr} births per woman.")
    assert f"(95% interval {interval}" in level

    (trend,) = rows(demo_warehouse, "fertility_trends", quantity="tfr_observed", **LAST_PAIR)
    size, interval = cell(trend, "change", 2, sign="+").split(" (")
    is_clear = abs(trend["change"]) > 1.96 * trend["change_se"]
    verdict = "beyond" if is_clear else "within"
    assert f"The change of {size} (95% interval {interval} is {verdict} sampling error." in change
    assert change.startswith("Fertility fell" if is_clear else "The surveys show no clear change")


def test_dhs_and_mics_are_compared_by_the_measure_that_both_have(demo_page, demo_warehouse):
    indices, parts = demo_page.table("index-trend"), demo_page.table("waterfall")
    for row in rows(demo_warehouse, "proximate_determinants", **NATIONAL):
        assert indices[row["survey_id"]]["Postpartum (Ci)"] == cell(row, "ci", 3)
    for row in rows(demo_warehouse, "fertility_change", **LAST_PAIR):
        shown = parts[DETERMINANTS[row["determinant"]]]["Births per woman"]
        assert shown == cell(row, "contribution", 2, sign="+")
    assert "amenorrhoea over 24 months" in demo_page.texts("#waterfall .notes")[0]


def test_the_plan_is_told_against_its_reference(demo_page, demo_warehouse):
    people = demo_page.table("plan-people")["2035"]
    for column, run_id in (("With the plan", "goal"), ("Without it", "as_today")):
        (row,) = rows(
            demo_warehouse, "projection_summary", run_id=f"imaginaria_{run_id}", year=2035
        )
        assert people[column] == cell(row, "population", 0)
    # The example's goal.
    assert demo_page.table("plan-use")["2035"]["With the plan"] == "50.0%"
    impact = rows(demo_warehouse, "family_planning_impact", run_id="imaginaria_goal")
    births = float(f"{sum(row['births_averted'] for row in impact):.3g}")
    assert demo_page.table("plan-impact")["Births averted"]["2016–2035"] == rounded(births, 0)
    assert "names no country" in demo_page.texts("#plan-people .notes")[0]


def test_every_figure_has_its_warning_source_and_downloads(demo_page):
    figures = demo_page.tab.evaluate(
        """[...document.querySelectorAll("figure")].map((figure) => {
            const count = (selector) => figure.querySelectorAll(selector).length;
            return [
                figure.querySelector(".simulated")?.textContent,
                figure.querySelector(".notes li:last-child").textContent.slice(0, 7),
                count(".scroll") - count("[data-format=CSV]"),
                2 * count(".chart") - count("[data-format=SVG], [data-format=PNG]"),
            ];
        })"""
    )
    assert set(map(tuple, figures)) == {(WARNING, "Source:", 0, 0)}
    assert demo_page.texts("#opening .simulated") == [WARNING]


def test_a_table_is_saved_as_numbers(demo_page, demo_warehouse):
    saved, below = demo_page.csv("waterfall")
    by_name = {row["Part (simulated data)"]: row for row in saved}
    for row in rows(demo_warehouse, "fertility_change", **LAST_PAIR):
        shown = by_name[DETERMINANTS[row["determinant"]]]
        assert float(shown["Births per woman"]) == pytest.approx(row["contribution"], abs=0.005)
        if row["contribution_se"]:
            lower = float(shown["Births per woman: lower 95%"])
            assert lower == pytest.approx(row["contribution_lower"], abs=0.005)
    assert below[:2] == [WARNING, demo_page.title("waterfall")]
    assert "surveys XA2016DHS and XA2021MICS; model variant amenorrhoea" in below[-1]

    # The page has no room for the limits of a chapter's table, but its file has.
    (total,) = [row for row in demo_page.csv("chapter-preferences")[0] if "Total" in row.values()]
    where = {"survey_id": "XA2021MICS", "dimension": "total", "indicator": "want_no_more"}
    (row,) = rows(demo_warehouse, "indicators", **where)
    assert total["No more, or sterilized (%)"] == rounded(row["value"], 1, 100)
    assert total["No more, or sterilized (%): upper 95%"] == rounded(row["upper"], 1, 100)


def test_a_chart_is_saved_with_its_words(demo_page):
    name, svg = demo_page.download("inhibition", "SVG")
    assert name == "simulated-XA2021MICS-inhibition.svg"
    picture = ElementTree.fromstring(svg)
    words = " ".join("".join(text.itertext()) for text in picture.iterfind(".//{*}text"))
    for text in (WARNING, *demo_page.texts("#inhibition :is(h3, .legend li, .notes li, svg text)")):
        assert text in words

    _, png = demo_page.download("inhibition", "PNG")
    assert png.startswith(b"\x89PNG")
    size = tuple(2 * int(picture.get(side)) for side in ("width", "height"))
    assert struct.unpack(">II", png[16:24]) == size


def test_on_paper_every_table_is_open_and_fits(demo_page):
    tab = demo_page.tab
    tab.evaluate("dispatchEvent(new Event('beforeprint'))")
    tab.emulate_media(media="print")
    tab.set_viewport_size({"width": 688, "height": 1000})  # A4 less its margins.
    try:
        assert tab.locator("table:visible").count() == tab.locator("table").count()
        assert tab.locator("button:visible").count() == 0
        assert tab.evaluate("document.documentElement.scrollWidth") == 688
        margin = (
            "document.getElementById('page-margin').sheet.cssRules[0].cssRules[0].style.content"
        )
        assert WARNING in tab.evaluate(margin)
    finally:
        tab.set_viewport_size({"width": 1200, "height": 900})
        tab.emulate_media(media="screen")
        tab.evaluate("dispatchEvent(new Event('afterprint'))")


def test_axe_finds_no_fault(demo_page, axe):
    demo_page.tab.evaluate(axe)
    assert demo_page.tab.evaluate(FAULTS) == []


def test_by_keyboard_on_a_phone(visit, demo_report):
    page = visit(demo_report, width=360)
    tab = page.tab
    assert tab.evaluate("document.documentElement.scrollWidth") == 360
    shrunk = """Math.min(...[...document.querySelectorAll(".chart svg")]
        .map((svg) => svg.clientWidth / svg.getAttribute("width")))"""
    assert tab.evaluate(shrunk) > 0.8

    for _ in range(len(page.texts("header a")) + 1):
        tab.keyboard.press("Tab")
    tab.keyboard.press("ArrowUp")
    tab.get_by_role("status").get_by_text("XA2016DHS").wait_for(state="attached")
    assert tab.evaluate("document.activeElement.id") == "choose-survey"
    assert "survey of 2016" in page.texts("#opening p")[0]

    for _ in range(4):
        tab.keyboard.press("Tab")
    with tab.expect_download() as saved:
        tab.keyboard.press("Enter")
    assert saved.value.suggested_filename == "simulated-XA2016DHS-inhibition.svg"
