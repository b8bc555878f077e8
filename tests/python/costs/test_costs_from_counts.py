"""Analyses with no microdata: the published Uganda study, and a small case worked out by hand."""

import pandas as pd
import pytest
from pytest import approx

from costs.cost_support import (
    AT_RISK,
    assert_identities,
    assert_nulls_are_explained,
    import_tables,
    rows_of,
)
from costs.count_cases import CASES, SMALL
from fertility_warehouse.inputs.templates import examples
from support import finished, frame


@pytest.fixture(scope="module")
def warehouse(tmp_path_factory):
    folder = tmp_path_factory.mktemp("counts")
    tables = {
        table: [
            {"analysis_id": case} | row
            for case, changes in CASES.items()
            for row in changes.get(table, rows)
        ]
        for table, rows in SMALL.items()
    }
    import_tables(
        folder / "counts.duckdb",
        folder / "inputs",
        examples()["uganda_2008"],
        cost_scenarios=[{"scenario": "a_fifth", "share_need_met": 0.2}],
        **tables,
    )
    return finished(folder / "counts.duckdb")


@pytest.fixture(scope="module")
def uganda(warehouse):
    return rows_of(warehouse, "scenario_outcomes", "uganda_2008")


@pytest.mark.parametrize(
    ("scenario", "printed"),
    [
        ("no_modern", [0, 270_081, 2_974_589]),
        ("current", [995_916, 270_081, 1_978_673]),
        ("all_need_met", [3_244_669, 0, 0]),
        ("half_need_met", [2_120_292, 135_041, 989_336]),
        ("no_contraception", [0, 0, 3_244_669]),
    ],
)
def test_scenario_table_of_section_2b(uganda, scenario, printed):
    # The printed counts are rounded: those of today sum to one more than their printed total.
    assert list(uganda.loc[scenario, AT_RISK]) == approx(printed, abs=1)


def test_uganda_against_the_published_results(uganda, data):
    published = pd.read_csv(data / "studies" / "guttmacher_uganda_published.csv")
    published = published[published.area == "Uganda"].groupby("quantity").value.first()
    today, half, met = (uganda.loc[name] for name in ("current", "half_need_met", "all_need_met"))

    assert round(today.unintended_pregnancies, -5) == published["unintended_pregnancies"]
    assert half.unintended_pregnancies_averted == approx(
        published["half_met_unintended_pregnancies_averted"], rel=0.02
    )
    assert half.abortions_averted == approx(published["half_met_abortions_averted"], rel=0.02)
    assert round(half.maternal_deaths_averted, -2) == published["half_met_maternal_deaths_averted"]
    assert (
        round(100 * met.abortions_averted / today.abortions)
        == published["all_met_unplanned_births_and_abortions_drop_low"]
    )
    assert 100 * met.maternal_deaths_averted / today.maternal_deaths == approx(
        published["all_met_maternal_mortality_drop"], abs=1.5
    )


def test_uganda_against_a_separate_calculation(uganda):
    today = uganda.unintended_pregnancies["current"]
    averted = uganda.unintended_pregnancies_averted
    assert round(today, -4) == 1_230_000
    assert round(averted["half_need_met"], -3) == 516_000
    assert round(averted["all_need_met"] / today, 3) == 0.839


def test_uganda_has_no_costs_or_dalys(warehouse, uganda):
    costs = rows_of(warehouse, "scenario_costs", "uganda_2008").loc["all_need_met"]
    assert costs[["contraceptive_cost", "total_cost", "net_saving"]].isna().all()
    assert "No unit cost is known for female_sterilization" in costs.note
    assert uganda.dalys.isna().all()
    assert uganda.note.str.contains("No maternal_dalys").all()


@pytest.mark.parametrize("analysis", ["uganda_2008", "small"])
def test_identities(warehouse, analysis):
    assert_identities(warehouse, analysis)


# The small case. Hill has 10,000 women, 2,000 births (600 unintended) and 200 abortions; Lake has
# 5,000, 1,000 (250) and 200. Modern users fail at 0.75 × 0.065 + 0.25 × 0.017 = 0.053, so Hill
# expects 53 + 100 + 800 = 953 pregnancies and Lake 400. With all need met, 185.5 and 53.
HILL, LAKE = 185.5 / 953, 53 / 400
BIRTHS = {"Hill": 1400 + 600 * HILL, "Lake": 750 + 250 * LAKE}
ABORTIONS = 200 * HILL + 200 * LAKE


def test_small_case_today(warehouse):
    today = rows_of(warehouse, "analysis_pregnancies", "small", "category")
    today = today.loc[["Hill", "Lake", "Total"]]
    assert list(today.births) == approx([2000, 1000, 3000])
    assert list(today.miscarriages) == approx([420, 220, 640])
    assert list(today.intended_pregnancies) == approx([1680, 900, 2580])
    assert list(today.unintended_pregnancies) == approx([940, 520, 1460])
    assert list(today.failure_rate_ratio) == approx([940 / 953, 1.3, 1460 / 1353])
    women = rows_of(warehouse, "analysis_women", "small", "category").loc["Total"]
    assert list(women[["women_15_49", "women_15_44", "not_at_risk"]]) == [15000, 12000, 10500]


def test_small_case_with_all_need_met(warehouse):
    met = rows_of(warehouse, "scenario_outcomes", "small").loc["all_need_met"]
    births = sum(BIRTHS.values())
    # Of Hill's 10 maternal deaths 2 come from abortion, and of Lake's 5 also 2.
    other_deaths = BIRTHS["Hill"] * 8 / 2000 + BIRTHS["Lake"] * 3 / 1000
    expected = {
        "unintended_pregnancies": 940 * HILL + 520 * LAKE,
        "births": births,
        "abortions": ABORTIONS,
        "abortion_deaths": ABORTIONS / 100,
        "maternal_deaths_averted": 15 - other_deaths - ABORTIONS / 100,
        "infant_deaths": 0.08 * births,
        "neonatal_deaths_averted": 0.03 * (3000 - births),
        "abortion_dalys": 0.75 * ABORTIONS,
        "maternal_dalys": 0.2 * births + 0.75 * ABORTIONS,
        "perinatal_dalys": 2 * births,
    }
    assert met[list(expected)].to_dict() == approx(expected)
    assert pd.isna(met.note)


def test_small_case_unit_costs(warehouse):
    prices = frame(warehouse, "from service_costs where analysis_id = 'small'").set_index("service")
    # The pill: 4 in 1995 is 5 today and weighs 1; 10 less 2 in 2008 weighs 2.
    assert prices.direct_cost.to_dict() == approx(
        {"pill": 7, "iud": 4, "delivery": 40, "repair": 40}
    )
    assert list(prices.loc["pill", ["simple_direct_cost", "unit_cost"]]) == approx([6.5, 10.5])


def test_small_case_costs(warehouse):
    costs = rows_of(warehouse, "scenario_costs", "small")
    # A user costs 0.75 × 10.5 + 0.25 × 6, a birth 0.5 × 60 and an abortion 0.25 × 60.
    today = costs.loc["current", ["contraceptive_cost", "maternal_newborn_cost", "total_cost"]]
    assert list(today) == approx([9375, 90_000, 105_375])
    fewer_births, fewer_abortions = 3000 - sum(BIRTHS.values()), 400 - ABORTIONS
    extra, saved = 3500 * 9.375, 30 * fewer_births + 15 * fewer_abortions
    dalys = 2.2 * fewer_births + 0.75 * fewer_abortions
    expected = {
        "post_abortion_cost": 15 * ABORTIONS,
        "net_saving": saved - extra,
        "saving_per_dollar": saved / extra,
        "cost_per_daly_averted": extra / dalys,
        "net_cost_per_daly_averted": (extra - saved) / dalys,
    }
    assert costs.loc["all_need_met", list(expected)].to_dict() == approx(expected)


def test_a_share_that_the_user_chooses(warehouse):
    rows = rows_of(warehouse, "scenario_outcomes", "small").sort_values("scenario_order")
    assert list(rows.loc["a_fifth", AT_RISK]) == approx([1700, 400, 2400])
    assert rows.unintended_pregnancies.is_monotonic_decreasing


def test_optional_prices(warehouse):
    assert rows_of(warehouse, "scenario_costs", "any_other").contraceptive_cost[
        "current"
    ] == approx(750 * 10.5 + 250 * 18)
    assert rows_of(warehouse, "scenario_costs", "miscarriage_care").maternal_newborn_cost[
        "current"
    ] == approx(90_000 + 640 * 15)


@pytest.mark.parametrize(
    ("analysis", "table", "unknown", "known", "note"),
    [
        ("one_region_lacks_abortions", "outcomes", "abortions", "births", "abortions_per_1000"),
        ("one_region_lacks_abortions", "outcomes", "maternal_deaths", "infant_deaths", "abortions"),
        ("no_abortion_deaths", "outcomes", "abortion_deaths", "maternal_deaths", "follow births"),
        ("no_mix", "outcomes", "unintended_pregnancies", "modern_users", "method mix"),
        ("nobody_at_risk", "outcomes", "births", "modern_users", "no woman at risk"),
        ("no_iud_cost", "costs", "contraceptive_cost", "care_saving", "known for iud."),
        ("no_deflator", "costs", "net_saving", "post_abortion_cost", "delivery, pill"),
        ("no_deflator", "costs", "total_cost", "dalys_averted", "price_deflators lacks 1995"),
        ("no_indirect_costs", "costs", "total_cost", "dalys_averted", "service_costs"),
    ],
)
def test_a_missing_input_gives_null_and_a_note(warehouse, analysis, table, unknown, known, note):
    row = rows_of(warehouse, f"scenario_{table}", analysis).loc["half_need_met"]
    assert pd.isna(row[unknown])
    assert pd.notna(row[known])
    assert note in row.note


def test_the_import_names_what_an_input_lacks(warehouse):
    found = frame(warehouse, "from quality_checks where analysis_id is not null")
    messages = found.groupby("analysis_id").message.agg(" ".join)
    expected = {
        "no_deflator": "price_deflators has no row for no_deflator and the year 1995",
        "no_iud_cost": "unit_costs has no row for no_iud_cost and iud",
        "no_care_cost": "unit_costs has no row for no_care_cost and repair",
        "no_indirect_costs": "need an indirect_cost_ratio",
        "no_mix": "modern_users needs rows of analysis_methods",
        "no_share_of_women": "population needs share_women_15_49",
        "one_region_lacks_abortions": "deaths_per_100000_abortions needs abortions_per_1000_women",
    }
    assert set(messages.index) == set(expected)
    for analysis, words in expected.items():
        assert words in messages[analysis]


def test_an_analysis_with_no_figures_has_no_zeros(warehouse):
    for table in ("scenario_outcomes", "scenario_costs"):
        figures = rows_of(warehouse, table, "bare").select_dtypes(float)
        assert figures.size
        assert figures.isna().all(axis=None)


def test_every_null_is_explained(warehouse):
    assert_nulls_are_explained(warehouse)
