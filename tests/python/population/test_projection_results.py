"""How inputs become rates, and results become tables."""

import numpy as np
import pandas as pd
import pytest

from population.building import MOTHERS, pyramid
from population.run_cases import SURVEY
from support import frame


def test_years_are_interpolated_column_by_column_and_held_outside(summary, runs):
    run = summary.loc["paths"]
    np.testing.assert_allclose(run.tfr[[2000, 2005, 2010, 2014, 2020]], [6, 6, 5, 4.2, 4])
    np.testing.assert_allclose(run.e0_male[[2000, 2007, 2020]], [50, 54, 60])
    assert "tfr is first given for 2005" in runs.note["paths"]


def test_death_rates_and_patterns_are_interpolated(summary, people):
    halfway = summary.loc["changing_rates", 2010]
    assert halfway.e0_female == pytest.approx(1 / 0.015, rel=0.001)
    women = people["changing_rates"].loc[[2010, 2011], "female", [20, 30]]
    assert halfway.births == pytest.approx(5 * women.mean())


def test_a_model_life_table_gives_its_published_child_mortality(summary, runs, data):
    tables = pd.read_csv(data / "projections" / "mlt_abridged.csv").query("family == 'CD_West'")
    lx = tables.set_index(["sex", "e0_level", "age"]).survivors_lx.sort_index() / 100
    between = np.interp(56.2, [55, 57.5], [lx["male", 55, 1], lx["male", 57.5, 1]])
    expected = 1000 - (lx["female", 60, 1] + 1.05 * between) / 2.05
    year = summary.loc["west", 2000]
    assert year.infant_mortality_per_1000 == pytest.approx(expected, abs=0.5)
    assert (year.e0_female, year.e0_male) == pytest.approx((60, 56.2))
    assert runs.mortality_source["west"] == "model_life_table"


def test_the_built_in_standard_is_named_in_the_output(summary, runs):
    assert runs.mortality_source["plain_1"] == "brass_logit"
    assert "Brass logit" in summary.note["plain_1", 2020]
    assert "Brass logit" not in summary.note["west", 2020]


def test_five_year_groups_are_split_into_the_single_years_they_came_from(people):
    truth = pyramid(1).set_index(["sex", "age_start"]).population
    np.testing.assert_allclose(people["plain_1", 2000], truth, rtol=0.001)
    np.testing.assert_allclose(people["single_base_5"], people["plain_5"], rtol=1e-9)


def test_a_census_is_moved_to_mid_year(summary):
    counted = pyramid().population.sum()
    assert summary.population["moved", 2000] == pytest.approx(counted * np.exp(0.03 * 182 / 365.25))
    assert summary.population["moved_by_itself", 2001] == pytest.approx(counted, rel=1e-4)


def test_migrants_follow_their_pattern(people):
    for step in (1, 5):
        extra = (people[f"workers_{step}"] - people[f"plain_{step}"])[2000 + step].drop(0, level=1)
        assert extra["male"].loc[20:24].to_numpy() == pytest.approx(
            [1000 * step * step / 5] * (5 // step)
        )
        assert extra.abs().sum() == pytest.approx(1000 * step)


def test_planning_groups_add_to_and_override_the_shipped_ones(projected, people):
    groups = frame(projected, "select * from projected_planning_groups where year = 2020")
    groups = groups.set_index(["run_id", "planning_group"]).sort_index()
    by_age = people["plain_1", 2020].unstack("sex")
    both = by_age.sum(axis=1)
    for name, expected in {
        "Primary school age (6-12)": both.loc[6:12],
        "Children (under 18)": both.loc[:17],
        "Older persons (60+)": both.loc[60:],
        "Women 15-49": by_age.female.loc[15:49],
        "Men 20-24": by_age.male.loc[20:24],
        "Youth (18-30)": by_age.male.loc[18:30],
    }.items():
        assert groups.population["plain_1", name] == pytest.approx(expected.sum())
        assert groups.population["plain_5", name] == pytest.approx(expected.sum(), rel=0.02)
    assert np.isnan(groups.population["plain_1", "Aged 85+"])
    assert "80 and over" in groups.note["plain_1", "Aged 85+"]


def test_any_two_runs_can_be_compared(projected, people):
    table = frame(
        projected,
        "select * from projection_differences "
        "where run_id = 'hiv_1' and reference_run_id = 'plain_1' and year = 2020",
    ).set_index("measure")
    low, high = people["hiv_1", 2020], people["plain_1", 2020]
    assert table.relative_difference["population"] == pytest.approx(low.sum() / high.sum() - 1)
    assert table.difference["Aged 5"] == pytest.approx((low - high)[:, 5].sum())
    assert table.difference["aids_deaths"] > 0
    assert np.isnan(table.relative_difference["aids_deaths"])


def test_a_run_takes_its_tfr_and_pattern_from_a_survey(projected, summary, people):
    for run_id, category in [("survey", "Total"), ("survey_urban", "Urban")]:
        asfr = frame(
            projected,
            "select asfr from age_specific_fertility "
            "where category = ? and window_months = 36 order by age_start",
            category,
        ).asfr.to_numpy()
        women = people[run_id].loc[[2000, 2001], "female"].groupby("age_start").mean()
        births = asfr @ [women.loc[age : age + 4].sum() for age in MOTHERS]
        assert summary.births[run_id, 2000] == pytest.approx(births)
        np.testing.assert_allclose(summary.tfr[run_id], 5 * asfr.sum())
    start = summary.tfr["survey", 2000]
    since_survey = np.interp(range(2000, 2021), [2015, 2020], [start, 3])
    np.testing.assert_allclose(summary.tfr["survey_to_target"], since_survey)


def test_contraceptive_prevalence_drives_the_tfr_through_bongaarts(projected, summary):
    survey = frame(
        projected,
        "select * from proximate_determinants "
        "where survey_id = ? and dimension = 'total' and variant = 'standard'",
        SURVEY,
    ).iloc[0]
    prevalence = np.interp(range(2000, 2021), [2015, 2020], [survey.prevalence, 0.6])
    cc = 1 - 1.08 * prevalence * survey.effectiveness
    np.testing.assert_allclose(
        summary.tfr["survey_prevalence"], survey.tfr_observed * cc / survey.cc
    )
    by_hand = 5 * (1 - 1.08 * 0.6 * 0.9) / (1 - 1.08 * 0.2 * 0.8)
    assert summary.tfr["own_prevalence", 2020] == pytest.approx(by_hand)


def test_no_result_is_negative_or_not_a_number(people, summary):
    assert (people >= 0).all()
    assert np.isfinite(summary.drop(columns="note").to_numpy()).all()
