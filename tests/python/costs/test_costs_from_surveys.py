"""Analyses from DHS's model survey and from lesser copies of it."""

import shutil

import pandas as pd
import pytest
from pytest import approx

import fertility_warehouse
from costs.cost_support import (
    AT_RISK,
    assert_identities,
    assert_nulls_are_explained,
    rows_of,
)
from costs.separate_calculations import mortality
from costs.survey_cases import (
    EVER_MARRIED,
    LAST_BIRTHS,
    MICS,
    MODEL,
    MORTALITY,
    NO_SEX,
    SHARES,
    UNDER_45,
    intentions_of,
    need_of,
    of_survey,
    share,
    thinned,
)
from support import frame


@pytest.mark.parametrize("analysis", ["model", "strict", "regional", "projected", "ever_married"])
def test_identities(warehouse, analysis):
    assert_identities(warehouse, analysis)


def test_women_are_the_surveys_scaled(warehouse, women):
    found = rows_of(warehouse, "analysis_women", "model", "category")
    poorest, unmet = women.v190 == 1, (women.use == "unmet") & women.study.notna()
    for category, column, chosen in [
        ("Region 3", "women_15_49", women.v024 == 3),
        ("Region 3", "women_15_44", (women.v024 == 3) & (women.v008 - women.v011 < 540)),
        ("Poorest", "women_in_union", poorest & (women.v502 == 1)),
        ("Poorest", "nonusers_limiting", poorest & unmet & (women.study == "limiting")),
        ("Not in union", "nonusers_at_risk", unmet & (women.v502 != 1)),
        ("Total", "modern_users", women.use == "modern"),
    ]:
        assert found.loc[category, column] == approx(1e6 * share(women, chosen)), column
    strict = rows_of(warehouse, "analysis_women", "strict", "category").loc["Total"]
    assert strict.not_at_risk == approx(1e6 * share(women, women.study_strict.isna()))


def test_a_region_worked_out_separately(warehouse, women):
    region = women[women.v024 == 2].assign(n=women.weight * 1e6 / women.weight.sum())
    gfr = of_survey(warehouse, "fertility_rates", MODEL, "window_months", "Region 2").gfr[36]
    births = gfr * region.n[region.v008 - region.v011 < 540].sum()
    unintended = births * intentions_of(warehouse, MODEL, "Region 2")[SHARES[1:3]].sum()
    pregnancies = 1.2 * unintended + 1.1 * 0.03 * region.n.sum()
    at_risk, modern = region[region.study.notna()], region[region.use == "modern"]
    ratio = pregnancies / (at_risk.n @ at_risk.failure)
    left = ratio * at_risk.n.sum() * (modern.n @ modern.failure) / modern.n.sum()

    today = rows_of(warehouse, "analysis_pregnancies", "model", "category").loc["Region 2"]
    assert [today.births, today.failure_rate_ratio] == approx([births, ratio])
    met = rows_of(warehouse, "scenario_outcomes", "model", category="Region 2").loc["all_need_met"]
    assert met.unintended_pregnancies == approx(left)
    assert met.infant_deaths_averted == approx(
        mortality(region, 120)[1] * unintended * (1 - left / pregnancies)
    )


def test_a_regions_own_figures_come_first(warehouse):
    women = rows_of(warehouse, "analysis_women", "regional", "category").women_15_49
    assert [women["Region 4"], women["Total"]] == approx([4000, 10_000])
    own, other = (
        rows_of(warehouse, "scenario_outcomes", "regional", category=name).loc["current"]
        for name in ("Region 2", "Region 1")
    )
    assert [own.births, own.infant_deaths] == approx([300, 27])
    assert other.infant_deaths == approx(0.07 * other.births)


def test_women_from_a_projection_between_its_steps(warehouse):
    found = rows_of(warehouse, "analysis_women", "projected", "category").loc["Total"]
    projected = frame(
        warehouse, "from projected_population where run_id = 'flat' and sex = 'female'"
    )
    for column, last_age in [("women_15_49", 45), ("women_15_44", 40)]:
        women = (
            projected[projected.age_start.between(15, last_age)].groupby("year").population.sum()
        )
        assert found[column] == approx(0.6 * women[2015] + 0.4 * women[2020])


def test_mics_gives_births_but_no_need(warehouse):
    assert need_of(warehouse, MICS).unmet_need.isna().all()
    assert intentions_of(warehouse, MICS).window_months == 24
    rates = frame(
        warehouse, "from fertility_rates where survey_id = ? and window_months = 36", MICS
    )
    gfr = rates[rates.dimension == "region"].set_index("category").gfr
    women = rows_of(warehouse, "analysis_women", "mics", "category").women_15_49[gfr.index]
    births = rows_of(warehouse, "analysis_pregnancies", "mics", "category").births
    assert births["Total"] == approx(gfr @ women)
    outcomes = rows_of(warehouse, "scenario_outcomes", "mics")
    assert outcomes[AT_RISK].isna().all(axis=None)
    assert outcomes.note.str.contains("desire for more children").all()


def test_counts_complete_a_mics_analysis(warehouse):
    assert_identities(warehouse, "mics_with_counts")
    abortions = rows_of(warehouse, "scenario_outcomes", "mics_with_counts").abortions
    assert abortions["all_need_met"] == approx(3000 * 5 * 0.065 / (2 * 0.065 + 3 * 0.4))


def test_an_ever_married_sample_counts_the_women_left_out(warehouse, women):
    married = thinned(women).query("v502 > 0")
    unmet = share(married, (married.use == "unmet") & married.study.notna()) / 1.25
    need = need_of(warehouse, EVER_MARRIED).loc["study"]
    assert need.unmet_need["all_women"] == approx(unmet)
    assert "Never-married women" in need.note["all_women"]

    regions = frame(
        warehouse,
        "from contraceptive_need where survey_id = ? and dimension = 'region'",
        EVER_MARRIED,
    )
    assert list(regions.unmet_need.notna()) == list(regions.population == "in_union")

    # With no factor by region, the analysis is national.
    found = frame(warehouse, "from analysis_women where analysis_id = 'ever_married'")
    assert set(found.category) == {"Total", "In union", "Not in union"}
    assert found[found.dimension == "total"].nonusers_at_risk.item() == approx(1e6 * unmet)


def test_an_extract_gives_only_what_it_can(warehouse, women):
    need = need_of(warehouse, NO_SEX).loc["study"]
    in_union = thinned(women).query("v502 == 1")
    unmet = share(in_union, (in_union.use == "unmet") & in_union.study.notna())
    assert need.unmet_need["in_union"] == approx(unmet)
    assert pd.isna(need.unmet_need["all_women"])
    assert "v527" in need.note["all_women"]
    assert "only last births" in intentions_of(warehouse, NO_SEX).note
    assert intentions_of(warehouse, NO_SEX)[SHARES].isna().all()
    rates = of_survey(warehouse, "child_mortality", NO_SEX, "window_months")
    assert rates[MORTALITY].isna().all(axis=None)
    assert rows_of(warehouse, "scenario_outcomes", "no_sex").modern_users.isna().all()


def test_a_region_without_weight_is_left_out(warehouse, women):
    found = rows_of(warehouse, "analysis_women", "last_births", "category")
    assert list(found.index[found.dimension == "region"].sort_values()) == ["1", "2", "3"]
    rest = thinned(women).query("v024 != 4")
    assert found.women_15_44["Total"] == approx(1e6 * share(rest, rest.v008 - rest.v011 < 540))


def test_last_births_drive_costs_projections_and_gompertz_over_12_months(warehouse):
    rates = frame(warehouse, "from fertility_rates where survey_id = ?", LAST_BIRTHS)
    rates = rates[rates.window_months == 12].set_index("category")
    women = rows_of(warehouse, "analysis_women", "last_births", "category").women_15_44
    women = women[["1", "2", "3"]]
    today = rows_of(warehouse, "analysis_pregnancies", "last_births", "category").loc["Total"]
    assert today.births == approx(rates.gfr[women.index] @ women)

    run = frame(warehouse, "from projections where run_id = 'last_births'").iloc[0]
    years = frame(warehouse, "from projection_summary where run_id = 'last_births' order by year")
    fit = of_survey(warehouse, "gompertz_fits", LAST_BIRTHS, "points").loc["current_fertility"]
    assert [years.tfr[0], fit.reported_tfr] == approx([rates.tfr["Total"]] * 2)
    for note in (today.note, run.note, fit.note):
        assert "only last births, so" in note


def test_a_survey_that_stops_at_44_speaks_for_no_older_woman(warehouse):
    today = rows_of(warehouse, "scenario_outcomes", "under_45").loc["current"]
    assert today[["births", "modern_users"]].isna().all()
    assert "stops at age 44" in today.note

    users, women, prevalence = frame(
        warehouse,
        "select (select sum(users) from family_planning_years where run_id = $1 and year = 2015), "
        "(select sum(population) from projected_population where run_id = $1 and year = 2015 "
        "and sex = 'female' and age_start between 15 and 44), "
        "(select max(prevalence) from contraceptive_mix where survey_id = $2 "
        "and dimension = 'total' and population = 'all_women')",
        "young",
        UNDER_45,
    ).iloc[0]
    assert users == approx(women * prevalence)
    assert "stops at age 44" in frame(warehouse, "from projections where run_id = 'young'").note[0]


def test_a_plan_says_what_its_survey_lacks(warehouse):
    with pytest.raises(fertility_warehouse.FertilityError, match="cannot tell unmet need"):
        fertility_warehouse.plan(MICS, warehouse, need_met=0.5, by=2030, country="UGA")


def test_every_null_is_explained(warehouse):
    assert_nulls_are_explained(warehouse)
    today = rows_of(warehouse, "scenario_outcomes", "unsized").loc["current"]
    assert pd.isna(today.births)
    assert "number of women is not known" in today.note


def test_analyses_of_a_removed_survey_have_no_results(warehouse, tmp_path):
    copy = shutil.copyfile(warehouse, tmp_path / "copy.duckdb")
    fertility_warehouse.remove(MODEL, warehouse=copy)
    left = frame(copy, "select distinct analysis_id from scenario_outcomes").analysis_id
    assert set(left) == {
        "mics",
        "mics_with_counts",
        "ever_married",
        "no_sex",
        "last_births",
        "under_45",
    }
    problems = frame(copy, "from intermediate.cost_findings where severity = 'error'")
    assert problems.message.str.contains(f"Survey {MODEL} is not loaded").sum() == 5
