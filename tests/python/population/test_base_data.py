"""Age ratios, smoothing, the relational Gompertz model and Brass's child mortality."""

import shutil

import duckdb
import numpy as np
import pandas as pd
import pytest

from population.census_cases import AGESEX_SCORES, stable_population
from population.run_cases import SURVEY
from support import frame


def total(projected, table, source_id):
    sql = f"select * from {table} where source_id = ? and dimension = 'total'"
    return frame(projected, sql, source_id)


def smoothed(projected, census_id):
    sql = "select * from smoothed_population where census_id = ? order by sex, age_start"
    return frame(projected, sql, census_id)


def test_sex_ratios_match_table_2_of_the_uganda_report(projected):
    ratios = frame(projected, "select * from census_age_ratios where census_id = 'uganda'")
    ratios = ratios.set_index("age_start").sort_index()
    assert ratios.males_per_100_females[[0, 20, 65, 80]].round(1).tolist() == [
        100.1,
        82.2,
        103.6,
        87.4,
    ]
    assert ratios.male_age_ratio[60] == pytest.approx(200 * 171848 / (148671 + 114895))
    assert ratios.index[ratios.male_age_ratio.isna()].tolist() == [0, 75, 80]


def test_accuracy_scores_match_the_census_bureaus_example(projected):
    scores = frame(projected, "select * from census_accuracy where census_id = 'agesex'").iloc[0]
    for name, published in AGESEX_SCORES.items():
        assert scores[f"{name}_score"] == pytest.approx(published, abs=0.001)
    assert scores.age_sex_accuracy_index == pytest.approx(3.907 + 3.655 + 3 * 2.249, abs=0.003)


@pytest.mark.parametrize(
    ("census_id", "tolerance"),
    [("stable", 0.005), ("heaped", 0.05), ("heaped_other_standard", 0.06)],
)
def test_smoothing_recovers_a_stable_population(projected, data, census_id, tolerance):
    table, truth = smoothed(projected, census_id), stable_population(data).population
    under_75 = table.age_start < 75
    assert (table.smoothed_population / truth - 1)[under_75].abs().max() < tolerance
    totals = table.groupby("sex").sum(numeric_only=True)
    np.testing.assert_allclose(totals.smoothed_population, totals.reported_population)
    if census_id != "stable":
        assert (table.reported_population / truth - 1).abs().max() > 0.15


def test_a_gross_reproduction_rate_gives_coales_approximate_growth_rate(projected, data):
    tables = pd.read_csv(data / "projections" / "mlt_abridged.csv")
    north = tables.query("family == 'CD_North' and sex == 'female' and e0_level == 50")
    surviving = np.interp(28, north.age, north.survivors_lx) / 1e5
    growth = smoothed(projected, "uganda").growth_rate[0]
    assert growth == pytest.approx(np.log(3.5 * surviving) / 27, abs=0.001)


def test_panama_matches_manual_x(projected, data):
    published = pd.read_csv(data / "indirect" / "brass_example_panama1976_expected.csv")
    ours = total(projected, "brass_child_mortality", "panama").query("family == 'west'")
    both = published.merge(ours, on=["sex", "age_start"], suffixes=("_published", ""))
    assert len(both) == 21
    np.testing.assert_array_equal(both.child_age, both.child_age_x)
    np.testing.assert_allclose(both.qx, both.qx_published, atol=0.0002)
    np.testing.assert_allclose(both.years_before, both.years_before_survey, atol=0.02)


def test_brass_estimates_make_a_dated_trend_on_one_scale(projected, data):
    published = pd.read_csv(data / "indirect" / "brass_example_panama1976_expected.csv")
    published = published.query("sex == 'both'")
    ours = total(projected, "brass_child_mortality", "panama")
    ours = ours.query("family == 'west' and sex == 'both'").sort_values("age_start")
    np.testing.assert_allclose(
        ours.reference_year, 1976.7 - published.years_before_survey, atol=0.02
    )
    # Manual X finds the model table that has each qx. The logit is a shortcut to the same.
    tables = pd.read_csv(data / "projections" / "mlt_single_year.csv").query("family == 'CD_West'")
    dying = 1 - tables.pivot_table("survivors_lx", "e0_level", "age")[::-1] / 1e5
    for age in (1, 5):
        matched = [
            np.interp(it.qx, dying[it.child_age_x], dying[age]) for it in published.itertuples()
        ]
        np.testing.assert_allclose(ours[f"q{age}"], matched, rtol=0.05)


def test_malawi_matches_fertestr(projected, data):
    theirs = pd.read_csv(data / "indirect" / "gompertz_example_malawi2008_fertestr_output.csv")
    value = theirs.set_index("quantity").value
    fits = total(projected, "gompertz_fits", "malawi").set_index("points")
    for points, prefix in [("current_fertility", "F"), ("parities", "P"), ("both", "FP")]:
        for name in ("alpha", "beta", "intercept"):
            assert fits[name][points] == pytest.approx(value[f"{prefix}.{name}"], abs=0.001)
    assert fits.reported_tfr["both"] == pytest.approx(value["TFR.obs"])
    assert fits.tfr["both"] == pytest.approx(value["TFR.adj"], abs=0.002)
    rates = total(projected, "gompertz_fertility", "malawi").query("points == 'both'")
    np.testing.assert_allclose(rates.sort_values("age_start").asfr, value["asfr.adj"], atol=0.0002)


def test_the_user_chooses_the_points(projected):
    points = total(projected, "gompertz_points", "malawi_young")
    chosen = points.query("age_start <= 25 or (age_start == 30 and points == 'current_fertility')")
    fit = total(projected, "gompertz_fits", "malawi_young").set_index("points").loc["both"]
    assert fit.points_fitted == 7
    assert (fit.beta, fit.intercept) == pytest.approx(tuple(np.polyfit(chosen.g, chosen.y, 1)))


def test_parities_that_do_not_rise_give_no_fit(projected):
    fits = total(projected, "gompertz_fits", "flat").set_index("points")
    assert fits.tfr.notna().to_dict() == {
        "current_fertility": True,
        "parities": False,
        "both": False,
    }
    assert "No fit" in fits.note["both"]


def test_a_loaded_survey_needs_no_import(projected, data):
    fit = total(projected, "gompertz_fits", SURVEY).set_index("points").loc["current_fertility"]
    assert fit.tfr == pytest.approx(fit.reported_tfr, rel=0.1)
    assert (fit.n_unweighted, fit.reliability) == (8348, "ok")

    sql = "select * from age_specific_parity where dimension = 'total'"
    women = frame(projected, sql).set_index("age_start")
    parity, living = women.children_ever_born, women.children_living
    coefficients = pd.read_csv(data / "indirect" / "brass_trussell_coefficients.csv")
    k = coefficients.query("equation == 'k' and family == 'north' and age_start == 30").iloc[0]
    multiplier = k.a + k.b * parity[15] / parity[20] + k.c * parity[20] / parity[25]
    ours = total(projected, "brass_child_mortality", SURVEY).query(
        "family == 'north' and child_age == 5"
    )
    assert ours.qx.item() == pytest.approx(multiplier * (1 - living[30] / parity[30]))


def test_a_short_or_withheld_schedule_gives_only_what_it_can(model_warehouse, tmp_path):
    """The estimates are views, so they follow these edits of what a load stores."""
    warehouse = shutil.copyfile(model_warehouse, tmp_path / "copy.duckdb")
    with duckdb.connect(warehouse) as connection:
        connection.execute("update intermediate.int_survey_summaries set last_age = 42")
        connection.execute(
            "update age_specific_parity set children_ever_born = null, children_living = null, "
            "note = 'Withheld.' where category = 'Urban'"
        )
    fits = frame(warehouse, "from gompertz_fits").set_index(["category", "points"]).sort_index()
    assert fits.tfr["Total"].dropna().index.tolist() == ["parities"]
    assert "rates for all ages" in fits.note["Total", "current_fertility"]
    assert fits.tfr["Urban"].isna().all()
    brass = frame(warehouse, "from brass_child_mortality").set_index("category")
    assert brass.age_start.max() == 35
    assert brass.qx["Urban"].isna().all()
    assert (brass.note["Urban"] == "Withheld.").all()
