"""The report as a reader sees it. Expected cells are the marts' values, rounded here."""

import lzma
import re
from xml.etree import ElementTree

import pandas as pd
from benchmarks.report import tables_with

from fertility_warehouse import tabulation
from report.expected import DETERMINANTS, cell, rounded, rows
from report.pages import edited, report
from support import ROOT, frame

SURVEY_FIGURES = {"inhibition", "indices", "fit", "asfr", "marriage", "postpartum", "use", "mix"}
CHANGE_FIGURES = {"trend", "index-trend", "waterfall", "past", "overlap"}
PLAN_FIGURES = {"plan-people", "plan-fertility", "plan-use"}
PROJECTION_FIGURES = {"growth", "pyramid", "planning"}
CHAPTERS = ("marriage", "fertility", "preferences", "family-planning", "mortality", "data-quality")
EVERY_FIGURE = {
    *(SURVEY_FIGURES | CHANGE_FIGURES | PLAN_FIGURES | PROJECTION_FIGURES),
    *(f"chapter-{chapter}" for chapter in CHAPTERS),
    *("outcomes", "costs", "checks"),
}
# The cells of each table that a chapter's menu offers.
EVERY_TABLE = """async () => {
    const cells = {};
    for (const { id, options } of document.querySelectorAll("[id^=choose-chapter][id$=table]")) {
        for (const { value } of [...options]) {
            const menu = document.getElementById(id);
            menu.value = value;
            menu.dispatchEvent(new Event("change"));
            while (menu.isConnected) await null;
            const figure = document.getElementById(id).closest("figure");
            cells[value] = [...figure.querySelectorAll("td")].map((cell) => cell.textContent);
        }
    }
    return cells;
}"""


def check_survey_tables(page, warehouse, variant, group, **where):
    indices, fit, inhibition = map(page.table, ("indices", "fit", "inhibition"))
    for row in rows(warehouse, "proximate_determinants", variant=variant, **where):
        name = row["category"]
        assert indices[name]["Marriage (Cm)"] == cell(row, "cm", 3)
        assert indices[name]["Contraception (Cc)"] == cell(row, "cc", 3)
        assert indices[name]["Postpartum (Ci)"] == cell(row, "ci", 3)
        assert fit[name]["Observed TFR"] == cell(row, "tfr_observed", 2)
        assert fit[name]["Model TFR"] == cell(row, "tfr_model", 2)
    for row in rows(warehouse, "fertility_inhibition", variant=variant, **where):
        shown = inhibition[row["category"]][DETERMINANTS[row["determinant"]]]
        assert shown == cell(row, "births_averted", 2)

    def band(row):
        return f"{row['age_start']}–{row['age_start'] + 4}"

    asfr, marriage, use = map(page.table, ("asfr", "marriage", "use"))
    for row in rows(warehouse, "age_specific_fertility", window_months=36, **where):
        assert asfr[row["category"]][band(row)] == cell(row, "asfr", 0, 1000).split()[0]
    for row in rows(warehouse, "age_specific_marriage", **where):
        expected = cell(row, "share_in_union", 1, 100, "%").split()[0]
        assert marriage[row["category"]][band(row)] == expected

    methods = rows(warehouse, "contraceptive_mix", population="in_union", category=group, **where)
    assert {name: row["Of users"] for name, row in page.table("mix").items()} == {
        row["method_label"]: cell(row, "share_of_users", 1, 100, "%").split()[0]
        for row in methods
        if row["share_of_women"]
    }
    modern = sum(row["share_of_women"] for row in methods if row["method_type"] == "modern")
    assert use[group]["Modern"] == rounded(modern, 1, 100) + "%"

    durations, curves = page.table("postpartum"), page.table("postpartum", 1)
    for row in rows(warehouse, "postpartum_durations", category=group, **where):
        expected = cell(row, "median_months", 1).split()[0]
        assert durations[row["measure"].capitalize()]["Median months"] == expected
    for row in rows(warehouse, "postpartum_curves", measure="abstinence", category=group, **where):
        months = f"{row['month_start']}–{row['month_start'] + 1}"
        assert curves[months]["Abstaining"] == cell(row, "share", 1, 100, "%").split()[0]


def test_every_chart_is_drawn_and_follows_the_menus(visit, demo_report, demo_warehouse):
    page = visit(demo_report)
    before = page.drawn()
    assert set(before) >= EVERY_FIGURE
    assert all(page.table(figure) and page.title(figure) for figure in EVERY_FIGURE)
    assert "measure is mean amenorrhoea over 24 months" in page.texts("#inhibition .notes")[0]

    page.choose(measure="Each survey's own")
    assert "Ci does not compare" in page.texts("#index-trend .notes")[0]
    page.choose(
        survey="XA2016DHS",
        breakdown="Region",
        group="North",
        variant="marital_tfr",
        other="XA2006DHS",
    )
    after = page.drawn()
    assert {
        name for name in SURVEY_FIGURES | CHANGE_FIGURES if after[name] == before[name]
    } == set()

    where = {"dimension": "region", "variant": "marital_tfr"}
    check_survey_tables(page, demo_warehouse, group="North", survey_id="XA2016DHS", **where)
    trend, waterfall = page.table("trend"), page.table("waterfall")
    for row in rows(demo_warehouse, "proximate_determinants", **where):
        assert trend[row["category"]][row["survey_id"]] == cell(row, "tfr_observed", 2)
    pair = {"from_survey_id": "XA2006DHS", "to_survey_id": "XA2016DHS", "category": "North"}
    for row in rows(demo_warehouse, "fertility_change", **pair, **where):
        shown = waterfall[DETERMINANTS[row["determinant"]]]["Births per woman"]
        assert shown == cell(row, "contribution", 2, sign="+")

    check_past_tables(page, demo_warehouse, pair)
    check_scenarios_and_projections(page, demo_warehouse)


def check_past_tables(page, warehouse, pair):
    page.choose(basis="Generations of women", last_age="29")
    past, overlap = page.table("past"), page.table("overlap")
    where = {"dimension": "region", "basis": "cohort"}
    for row in rows(warehouse, "past_tfr", category="North", last_age=29, **where):
        assert past[row["period"].replace("-", "–")][row["survey_id"]] == cell(row, "tfr", 2)
    shared = rows(warehouse, "fertility_overlap", **pair, **where)
    for row in shared:
        shown = overlap[row["period"].replace("-", "–")]
        assert shown["Difference"] == cell(row, "difference", 2, sign="+")
    apart = sum(row["exceeds_sampling_error"] for row in shared)
    assert (f"error in {apart} of the" if apart else "agree within") in page.title("overlap")


def check_scenarios_and_projections(page, demo_warehouse):
    page.choose(analysis_group="North")
    where = {"analysis_id": page.tab.input_value("#choose-analysis"), "category": "North"}
    (outcome,) = rows(demo_warehouse, "scenario_outcomes", scenario="all_need_met", **where)
    (cost,) = rows(demo_warehouse, "scenario_costs", scenario="all_need_met", **where)
    assert page.table("outcomes")["All need met"]["Abortions"] == cell(outcome, "abortions", 0)
    assert page.table("costs")["All need met"]["Total"] == cell(cost, "total_cost", 0)
    averted = cell(outcome, "unintended_pregnancies_averted", 0)
    assert f"“All need met” would mean {averted} fewer" in page.title("outcomes")
    balance = "less" if cost["net_saving"] > 0 else "more"
    assert f"{rounded(abs(cost['net_saving']), 0)} a year {balance}" in page.title("costs")

    run_id = page.texts("#choose-run option")[-1]
    page.choose(run=run_id)
    year = page.texts("#choose-year option")[1]
    page.choose(year=year)
    where = {"run_id": run_id, "year": int(year)}
    (summary,) = rows(demo_warehouse, "projection_summary", **where)
    assert page.table("growth")[year]["Population"] == cell(summary, "population", 0)
    ages = rows(demo_warehouse, "projected_population", sex="female", **where)
    girls = sum(row["population"] for row in ages if 5 <= row["age_start"] < 10)
    assert page.table("pyramid")["5–9"][f"Females, {year}"] == rounded(girls, 0)
    planning = page.table("planning")
    for row in rows(demo_warehouse, "projected_planning_groups", **where):
        assert planning[row["planning_group"]][year] == cell(row, "population", 0)


def test_projections_alone(visit, demo_warehouse, tmp_path):
    with edited(demo_warehouse, tmp_path / "alone.duckdb") as connection:
        connection.execute("delete from raw.surveys; delete from scenario_outcomes")
        connection.execute(
            "insert into projections (run_id, is_projected, note) "
            "values ('unready', false, 'Run unready lacks a base.')"
        )
    page = visit(report(tmp_path / "alone.duckdb", tmp_path))
    assert set(page.drawn()) == PROJECTION_FIGURES | PLAN_FIGURES
    assert page.texts(".absent") == ["Run unready lacks a base."]
    assert page.tab.locator("#choices select").count() == 0
    assert page.texts("#simulated") == ["Simulated data: Imaginaria is not a real country."]


def test_a_warehouse_of_the_first_release_needs_no_build(visit, tmp_path):
    packed = ROOT / "tests/python/compatibility/format_1.duckdb.xz"
    path = tmp_path / "first.duckdb"
    path.write_bytes(lzma.decompress(packed.read_bytes()))
    page = visit(report(path, tmp_path, "--variant", "standard", "--by", "total"))
    (row,) = rows(path, "proximate_determinants", variant="standard", dimension="total")
    assert (row["n_unweighted"], row["reliability"]) == (400, "suppress")
    assert page.table("fit")["All women"]["Observed TFR"] == "*"
    level = page.texts("#opening p")[0]
    assert level == "In Imaginaria, the sample is too small to give a fertility rate."


def test_the_model_survey(visit, model_warehouse, data, tmp_path):
    options = [f"--by={name}" for name in ("residence", "education", "religion")]
    page = visit(report(model_warehouse, tmp_path, *options))
    check_a_lone_survey(page, model_warehouse)
    check_chapters(page, model_warehouse, data)
    check_small_samples(page, model_warehouse)


def check_a_lone_survey(page, warehouse):
    level, restraint, change = page.texts("#opening p")
    # DHS's report on this survey prints these three rates in its table 5.1.
    assert level.startswith("In DHS's model country, fertility is 4.7 births per woman.")
    assert level.endswith("It ranges from 3.5 (Urban) to 5.7 (Rural).")
    assert change.startswith("No change can be measured")
    assert "model survey is of no real country" in page.texts("#simulated")[0]
    assert page.texts("#scenarios, #projections, #plans") == []

    total = rows(warehouse, "fertility_inhibition", dimension="total", variant="standard")
    top = max(total, key=lambda row: row["births_averted"])
    name, births = DETERMINANTS[top["determinant"]], cell(top, "births_averted", 1)
    assert restraint.startswith(f"{name} holds it down most. Of the 15.3 births")
    assert page.title("inhibition").startswith(f"{name} averts the most births: {births} of a")


def check_chapters(page, warehouse, data):
    """Each table of each chapter has the figures that `fertility show --table` prints."""
    found = frame(warehouse, tabulation.query(condition="dimension in ('total', 'residence')"))
    records = found.astype(object).where(found.notna(), None).to_dict("records")
    tables = {table.name: table for table in tabulation.lay_out(records)}
    shown = page.tab.evaluate(EVERY_TABLE)
    assert set(shown) == set(tables)
    for name, lines in shown.items():
        has_headline = found[found["table_name"] == name]["is_headline"].any()
        printed = [
            str(each)
            for label, cells in tables[name].rows
            for each in cells
            if each and (has_headline or not label.startswith("residence"))
        ]
        figures = [text.replace("%", "").replace("−", "-") for text in lines]
        assert sorted(set(figures) - {"", "–"}) == sorted(set(printed) - {"-"}), name

    published = pd.read_csv(data / "dhs_model" / "printed.csv").query("dimension == 'total'")
    rates = published.set_index("quantity")["value"]
    pill = page.table("discontinuation")["Pill"]
    for column, reason in (("Any reason", "any"), ("Side effects or health", "side_effects")):
        assert (
            pill[column].split()[0] == rounded(rates[f"discontinued_{reason}_pill"], 1, 100) + "%"
        )


def check_small_samples(page, model_warehouse):
    page.choose(breakdown="Education", group="Primary")
    check_survey_tables(page, model_warehouse, "standard", "Primary", dimension="education")
    assert re.fullmatch(r"\[\d\.\d\]", page.texts("#brief .tiles b")[0])
    assert "The sample is small" in page.texts("#opening p")[0]
    assert re.search(r"the survey found \[\d\.\d\]", page.title("fit"))
    assert "[Primary]" in page.texts("#indices svg text")
    saved = {row["Group (simulated data)"]: row for row in page.csv("fit")[0]}
    assert saved["Primary"]["Observed TFR: sample"] == "small sample"

    page.choose(breakdown="Religion", group="Religion 3", variant="breastfeeding")
    assert page.texts("#brief .tiles b") == ["*"] * 4
    assert not re.search(r"\d\.\d", " ".join(page.texts("#opening p")))
    assert "the sample is too small" in page.texts("#opening p")[0]
    assert set(page.table("fit")["Religion 3"].values()) == {"*"}
    saved = {row["Group (simulated data)"]: row for row in page.csv("fit")[0]}
    assert set(saved["Religion 3"].values()) == {"Religion 3", "", "withheld"}
    assert page.title("fit") == "The model's TFR against the survey's"
    assert page.texts("#postpartum .absent") == ["The sample is too small to show."]
    (rate,) = rows(
        model_warehouse, "age_specific_fertility", dimension="total", window_months=12, age_start=20
    )
    assert page.table("asfr")["All women"]["20–24"] == rounded(rate["asfr"], 0, 1000)


def test_labels_stay_text(visit, demo_warehouse, tmp_path):
    labels = {
        "North": "</script><script>document.body.remove()</script>",
        "East": "<img src=x onerror=document.body.remove()>",
        "South": "=1+1",
        "West": '"Côte" d\'Or \\ ${x} $title <!--',
        "Capital": "All women",
    }
    with edited(demo_warehouse, tmp_path / "labels.duckdb") as connection:
        for table in tables_with(connection, "category"):
            connection.execute(
                f"update {table} set category = map(?, ?)[category] where category in ?",
                [list(labels), list(labels.values()), list(labels)],
            )
        for column in ("analysis_id", "scenario", "description", "note"):
            for table in tables_with(connection, column):
                connection.execute(f"update {table} set {column} = {column} || ?", [labels["East"]])
    title = labels["North"] + labels["West"]
    options = ["--title", title, "--by", "region", "--variant", "standard"]
    page = visit(report(tmp_path / "labels.duckdb", tmp_path, *options))
    page.choose(group=labels["North"])
    tips = []
    for point in page.tab.locator("#fit .mark-symbol.role-mark path").all()[:6]:
        point.hover()
        tips += page.texts("#vg-tooltip-element")
    assert any(tip.startswith(labels["East"]) for tip in tips)

    assert page.texts("h1") == [title] == [page.tab.title()]
    assert set(page.table("indices")) == {*labels.values(), "All women (region)"}
    assert "=1+1" in page.texts("#indices svg text")
    assert page.title("fit").startswith(labels["North"])
    assert set(page.drawn()) >= EVERY_FIGURE
    assert page.tab.locator("img").count() == 0
    assert page.tab.locator("script:not([type='text/plain'])").count() == 2

    saved = {row["Group (simulated data)"] for row in page.csv("indices")[0]}
    assert saved == {*labels.values(), "All women (region)", "'=1+1"} - {"=1+1"}
    picture = ElementTree.fromstring(page.download("fit", "SVG")[1])
    assert not [each for each in picture.iter() if each.tag.endswith(("script", "img"))]
    assert labels["North"] in "".join(picture.itertext())
