"""A real country with many surveys that differ in what they give: edited copies of the demo's."""

import pytest
from benchmarks.report import copy_surveys, tables_with

from fertility_warehouse.demography import country_figures
from report.conftest import visits
from report.expected import cell, rounded, rows
from report.pages import edited, report

ESTIMATES = "intermediate.int_determinant_estimates"


@pytest.fixture(scope="module")
def warehouse(demo_warehouse, tmp_path_factory):
    """Each survey has a copy 20 years later, whose id ends in R1. The one of 2016 stops at 44."""
    path = tmp_path_factory.mktemp("unlike") / "unlike.duckdb"
    with edited(demo_warehouse, path) as connection:
        for table in (*tables_with(connection, "survey_id"), "inputs.projection_runs"):
            connection.execute(f"update {table} set survey_id = replace(survey_id, 'XA', 'HT')")
        connection.execute("update raw.surveys set source_file = 'survey.dta'")
        later = {name: f"{name} + 20" for name in ("year", "median_interview_year")}
        copy_surveys(connection, 1, "R", **later)
        connection.register("haiti", country_figures.read(["HTI"]))
        connection.execute(f"""
            update intermediate.int_survey_summaries set iso3 = 'HTI', country = 'Haiti',
                last_age = if(survey_id = 'HT2016DHS', 44, 49);
            update {ESTIMATES} set is_own_last_age = last_age = 44 where survey_id = 'HT2016DHS';
            delete from {ESTIMATES} where survey_id = 'HT2016DHS' and last_age = 49;
            update fertility_rates set last_age = 44 where survey_id = 'HT2016DHS';

            update {ESTIMATES} set tfr_observed = null, cm = null where survey_id = 'HT2006DHS';
            update fertility_rates set tfr = null, note = 'The file is of mothers only.'
            where survey_id = 'HT2006DHS';

            update {ESTIMATES} set cm = null, prevalence = null, fewest_cases = 0
            where survey_id = 'HT2006DHSR1';
            insert into meta.check_results (survey_id, suite, check_name, rule, result, message)
            values ('HT2006DHSR1', 'coverage', 'lacks_union', 'Rule.', 'warning', 'No union.');

            update {ESTIMATES} set tfr_observed_se = 3 where survey_id = 'HT2021MICSR1';

            update projections set country = 'HTI';
            insert into intermediate.int_country_figures by name from haiti;
        """)
    return path


@pytest.fixture(scope="module")
def page(browser, warehouse):
    with visits(browser) as visit:
        yield visit(report(warehouse, warehouse.parent, "--variant", "standard", "--by", "total"))


def test_a_fall_within_its_error_is_not_claimed(page):
    page.choose(survey="HT2021MICSR1")
    assert page.texts("#choose-other option") == ["HT2016DHSR1", "HT2016DHS", "HT2006DHS"]
    change = page.texts("#opening p")[2]
    assert change.startswith("The surveys show no clear change between 2036 and 2041.")
    assert change.endswith("is within sampling error.")
    assert page.title("waterfall").endswith("which is within sampling error")


def test_surveys_are_compared_over_the_ages_that_all_have(page, warehouse):
    page.choose(survey="HT2016DHS")
    level, _, change, _ = page.texts("#opening p")
    assert "births per woman to age 44." in level
    where = {"dimension": "total", "variant": "standard", "last_age": 44}
    to_44 = {row["survey_id"]: row["tfr_observed"] for row in rows(warehouse, ESTIMATES, **where)}
    before = rounded(to_44["HT2011DHS"], 2)
    assert f"It was {before} and then" in change
    assert "to age 44, the ages that both surveys have" in change

    trend = page.table("trend")
    assert len(trend) == 8
    for survey_id in ("HT2011DHS", "HT2016DHSR1"):
        assert trend[survey_id]["All women"] == rounded(to_44[survey_id], 2)
    assert "cut to ages 15 to 44" in page.texts("#trend .notes")[0]


def test_a_survey_with_no_rate_says_why(page):
    page.choose(survey="HT2006DHS")
    level, restraint, change, _ = page.texts("#opening p")
    assert level == "In Haiti, no fertility rate can be given. The file is of mothers only."
    assert "It gives no index of time outside marriage." in restraint
    assert change.endswith("cannot be given. One of the two surveys gives no fertility rate.")
    assert page.texts("#fit .absent") == ["This survey gives no TFR."]


def test_a_survey_with_no_union_status_keeps_its_rate(page, warehouse):
    page.choose(survey="HT2006DHSR1")
    where = {"survey_id": "HT2006DHSR1", "dimension": "total", "window_months": 36}
    (rate,) = rows(warehouse, "fertility_rates", **where)
    assert page.table("fit")["All women"]["Observed TFR"] == cell(rate, "tfr", 2)
    assert page.texts("#brief .tiles b")[:2] == [rounded(rate["tfr"], 1), "–"]
    assert page.texts("#inhibition .absent") == ["No union."]


def test_the_plan_stands_beside_the_uns_path(page):
    un = country_figures.read(["HTI"]).to_pandas().set_index(["measure", "year"])["value"]
    medium, lower, upper = (
        rounded(un[f"total_{path}"][2030], 0) for path in ("medium", "lower95", "upper95")
    )
    name = "UN, medium variant"
    assert page.table("plan-people")["2030"][name] == f"{medium} ({lower} to {upper})"
    assert page.table("plan-fertility", 1)["2030–2035"][name] == rounded(un["tfr"][2030], 2)
    assert "World Population Prospects 2024" in page.csv("plan-people")[1][-1]


def test_only_what_is_simulated_says_so(page):
    # The cost analysis still names the demo's survey.
    marked = page.tab.locator("figure:has(.simulated)").evaluate_all("all => all.map(f => f.id)")
    assert marked == ["outcomes", "costs"]
    assert page.texts("#simulated")[0].endswith("(where a figure is so marked).")
    assert page.download("fit", "CSV")[0].startswith("HT20")
