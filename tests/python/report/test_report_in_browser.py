"""The report as a reader sees it. Expected cells are the marts' values, rounded here."""

import re
from decimal import ROUND_HALF_UP, Decimal

import pandas as pd
import pytest

from report.pages import edited, repeat_survey, report, run, tables_with
from support import frame

SURVEY_FIGURES = {"inhibition", "indices", "fit", "asfr", "marriage", "postpartum", "use", "mix"}
CHANGE_FIGURES = {"trend", "index-trend", "waterfall"}
PROJECTION_FIGURES = {"growth", "pyramid", "planning"}
EVERY_FIGURE = {
    *SURVEY_FIGURES,
    *CHANGE_FIGURES,
    *PROJECTION_FIGURES,
    "outcomes",
    "costs",
    "checks",
}
DETERMINANTS = {
    "marriage": "Time outside marriage",
    "contraception": "Contraception",
    "postpartum": "Protection after a birth",
    "abortion": "Abortion",
    "residual": "Unexplained",
}


def rounded(value, digits, scale=1, sign=""):
    exact = (Decimal(repr(float(value))) * scale).quantize(Decimal(10) ** -digits, ROUND_HALF_UP)
    return f"{exact:{sign},f}".replace("-", "−") if exact else f"{abs(exact):f}"


def cell(row, column, digits, scale=1, unit="", sign=""):
    if row.get("reliability") == "suppress":
        return "*"
    if pd.isna(row[column]):
        return "–"
    text = rounded(row[column], digits, scale, sign) + unit
    if row.get("reliability") == "caution":
        text = f"[{text}]"
    lower, upper = row.get(f"{column}_lower"), row.get(f"{column}_upper")
    if pd.notna(lower) and lower != upper:
        text += f" ({rounded(lower, digits, scale, sign)} to {rounded(upper, digits, scale, sign)})"
    return text


def rows(warehouse, source, columns="*", **where):
    conditions = " and ".join(f"{column} = ?" for column in where)
    found = frame(warehouse, f"select {columns} from {source} where {conditions}", *where.values())
    assert len(found)
    return found.to_dict("records")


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


@pytest.fixture(scope="module")
def demo_report(demo_warehouse, tmp_path_factory):
    return report(demo_warehouse, tmp_path_factory.mktemp("report"))


def test_every_chart_is_drawn_and_follows_the_menus(visit, demo_report, demo_warehouse):
    page = visit(demo_report)
    before = page.drawn()
    assert set(before) == EVERY_FIGURE
    assert all(page.table(figure) and page.title(figure) for figure in EVERY_FIGURE)
    assert "measure is mean amenorrhoea over 24 months" in page.texts("#inhibition .notes")[0]
    assert "Ci does not compare" in page.texts("#index-trend .notes")[0]

    for choice, redrawn in (
        ({"survey": "XA2016DHS"}, SURVEY_FIGURES | {"waterfall"}),
        ({"breakdown": "Region"}, {"inhibition", "indices", "fit", "trend", "asfr", "use"}),
        ({"group": "North"}, {"index-trend", "waterfall", "postpartum", "mix"}),
        ({"variant": "marital_tfr"}, {"inhibition", "indices", "fit", "index-trend", "waterfall"}),
        ({"other": "XA2006DHS"}, {"waterfall"}),
    ):
        page.choose(**choice)
        after = page.drawn()
        assert {name for name in redrawn if after[name] == before[name]} == set(), choice
        before = after

    where = {"dimension": "region", "variant": "marital_tfr"}
    check_survey_tables(page, demo_warehouse, group="North", survey_id="XA2016DHS", **where)
    trend, waterfall = page.table("trend"), page.table("waterfall")
    for row in rows(demo_warehouse, "proximate_determinants", **where):
        assert trend[row["category"]][row["survey_id"]] == cell(row, "tfr_observed", 2)
    pair = {"from_survey_id": "XA2006DHS", "to_survey_id": "XA2016DHS", "category": "North"}
    for row in rows(demo_warehouse, "fertility_change", **pair, **where):
        shown = waterfall[DETERMINANTS[row["determinant"]]]["Births per woman"]
        assert shown == cell(row, "contribution", 2, sign="+")


def test_scenarios_projections_and_print(visit, demo_report, demo_warehouse):
    page = visit(demo_report)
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

    page.tab.evaluate("dispatchEvent(new Event('beforeprint'))")
    page.tab.emulate_media(media="print")
    page.tab.set_viewport_size({"width": 690, "height": 1000})  # A4 less its margins.
    assert page.tab.locator("table:visible").count() == page.tab.locator("table").count()
    assert page.tab.evaluate("document.documentElement.scrollWidth") == 690


def test_small_samples_are_bracketed_or_withheld(visit, model_warehouse, tmp_path):
    page = visit(report(model_warehouse, tmp_path))
    assert "only one of ZZ" in page.texts("#change .absent")[0]
    assert page.texts("#scenarios, #projections") == []

    total = rows(model_warehouse, "fertility_inhibition", dimension="total", variant="standard")
    top = max(total, key=lambda row: row["births_averted"])
    assert page.title("inhibition").startswith(
        f"{DETERMINANTS[top['determinant']]} averts the most births: "
        f"{cell(top, 'births_averted', 1)} of a possible 15.3"
    )

    page.choose(breakdown="Education", group="Primary")
    check_survey_tables(page, model_warehouse, "standard", "Primary", dimension="education")
    assert re.fullmatch(r"\[\d\.\d\]", page.texts("#determinants .tiles b")[0])
    assert re.search(r"the survey found \[\d\.\d\]", page.title("fit"))
    assert "[Primary]" in page.texts("#indices svg text")

    page.choose(breakdown="Religion", group="Religion 3")
    assert page.texts("#determinants .tiles b") == ["*"] * 4
    assert set(page.table("fit")["Religion 3"].values()) == {"*"}
    assert page.title("fit") == "The model's TFR against the survey's"
    assert "among the groups shown" in page.title("indices")
    assert page.texts("#postpartum .absent") == ["The sample is too small to show."]

    page.choose(variant="breastfeeding")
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
            for old, new in labels.items():
                connection.execute(
                    f"update {table} set category = ? where category = ?", [new, old]
                )
        for column in ("run_id", "analysis_id", "scenario", "note"):
            for table in tables_with(connection, column):
                connection.execute(f"update {table} set {column} = {column} || ?", [labels["East"]])
    title = labels["North"] + labels["West"]
    page = visit(report(tmp_path / "labels.duckdb", tmp_path, "--title", title, "--by", "region"))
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
    assert set(page.drawn()) == EVERY_FIGURE
    assert page.tab.locator("img").count() == 0
    assert page.tab.locator("script").count() == 3


def test_withheld_figures_and_a_survey_of_younger_women(visit, demo_warehouse, tmp_path):
    path = tmp_path / "partial.duckdb"
    with edited(demo_warehouse, path) as connection:
        for table in tables_with(connection, "last_age"):
            connection.execute(f"update {table} set last_age = 44")
        connection.execute(
            "update intermediate.int_determinant_estimates "
            "set tfr_observed = null, cm = null where survey_id = 'XA2011DHS'"
        )
    assert " to age 44" in run("show", "XA2016DHS", "--warehouse", path)
    page = visit(report(path, tmp_path, "--variant", "standard", "--by", "total"))
    assert "births per woman to age 44" in page.texts("#determinants .tiles")[0]
    assert "stops at age 44" in page.texts("#trend .notes")[0]
    page.choose(survey="XA2011DHS")
    assert page.texts("#fit .absent") == ["This survey gives no TFR."]


def test_projections_alone(visit, demo_warehouse, tmp_path):
    with edited(demo_warehouse, tmp_path / "alone.duckdb") as connection:
        connection.execute("delete from raw.surveys; delete from scenario_outcomes")
        connection.execute(
            "insert into projections (run_id, is_projected, note) "
            "values ('unready', false, 'Run unready lacks a base.')"
        )
    page = visit(report(tmp_path / "alone.duckdb", tmp_path))
    assert set(page.drawn()) == PROJECTION_FIGURES
    assert page.texts(".absent") == ["Run unready lacks a base."]
    assert page.tab.locator("#choices").is_hidden()


def test_a_hundred_surveys_of_one_country(visit, demo_warehouse, tmp_path):
    with edited(demo_warehouse, tmp_path / "many.duckdb") as connection:
        repeat_survey(connection, "XA2021MICS", 96)
    page = visit(
        report(tmp_path / "many.duckdb", tmp_path, "--variant", "standard", "--by", "total")
    )
    assert len(page.texts("#choose-survey option")) == len(page.table("trend")) == 100
    assert set(page.drawn()) == EVERY_FIGURE
    assert page.texts("#choose-other option") == ["XA2021MICS95", "XA2006DHS"]
    # The copies have the same TFR, so no fall may be claimed between two of them.
    assert page.title("waterfall").endswith("which is within sampling error")
    page.choose(other="XA2006DHS")
    assert page.title("waterfall").startswith("Fertility fell by")
