"""Projections against the UN's, against theory, and against the Uganda report."""

import numpy as np
import pandas as pd
import pytest
from scipy.optimize import brentq

from population.building import MOTHERS, PATTERN, un_table
from population.run_cases import CONSTANT_MX, COUNTRIES, UN_STEPS


def test_brazil_matches_the_un_in_every_cell_to_age_79(people, data):
    published = un_table(data, "population", "BRA").query("year <= 2010 and age_start < 80")
    published = published.set_index(["year", "sex", "age_start"]).population
    assert len(published) == 5 * 2 * 16
    assert (people["brazil"][published.index] / published - 1).abs().max() < 0.0001


@pytest.mark.parametrize("country", COUNTRIES)
def test_totals_match_the_un_over_each_step_to_2050(summary, data, country):
    published = un_table(data, "population", country).groupby("year").population.sum()
    for year in UN_STEPS:
        ours = summary.population[f"{country}{year}", year + 5]
        assert ours == pytest.approx(published[year + 5], rel=0.0002)


def test_life_expectancy_matches_the_un(summary, data):
    published = un_table(data, "e0", "BRA").pivot(index="year", columns="sex", values="e0")
    ours = summary.loc["brazil", ["e0_female", "e0_male"]].loc[:2005]
    np.testing.assert_allclose(ours, published.loc[:2005], atol=0.03)


def test_single_years_stay_near_the_uns_five_year_step(people, data):
    ours = people["niger_yearly", 2025].groupby(lambda key: key[1] // 5 * 5).sum()
    published = un_table(data, "population", "NER", year=2025).groupby("age_start").population.sum()
    assert ours.sum() == pytest.approx(published.sum(), rel=0.002)
    np.testing.assert_allclose(ours.loc[:60], published.loc[:60], rtol=0.01)


def test_every_year_of_every_run_balances(summary, runs):
    step = runs.step_years[summary.index.get_level_values("run_id")].to_numpy()
    expected = summary.population + step * (summary.births - summary.deaths + summary.net_migrants)
    following = summary.population.groupby("run_id").shift(-1).dropna()
    assert following.index.get_level_values("run_id").nunique() == runs.is_projected.sum()
    np.testing.assert_allclose(expected[following.index], following, rtol=1e-12)


@pytest.mark.parametrize(
    ("run_id", "tolerance"),
    [("constant_single", 1e-5), ("constant_abridged", 2e-5), ("constant_5", 2e-4)],
)
def test_constant_rates_converge_to_lotkas_growth_rate(summary, run_id, tolerance):
    daughters_a_year = np.array(PATTERN) / 100 / 2.04
    ages = np.array(MOTHERS)

    def excess(rate):
        force = rate + CONSTANT_MX
        return daughters_a_year @ (np.exp(-force * ages) - np.exp(-force * (ages + 5))) / force - 1

    last = summary.loc[run_id, 2300]
    rate = brentq(excess, 0, 0.1)
    assert last.growth_rate == pytest.approx(rate, abs=tolerance)
    assert last.crude_death_rate_per_1000 == pytest.approx(1000 * CONSTANT_MX, rel=0.002)
    assert last.e0 == pytest.approx(1 / CONSTANT_MX, rel=0.001)
    # The stable ages are exponential.
    force = rate + CONSTANT_MX
    assert last.median_age == pytest.approx(np.log(2) / force, abs=0.1)
    working = np.exp(-15 * force) - np.exp(-65 * force)
    assert last.dependency_ratio_per_100 == pytest.approx(100 * (1 / working - 1), rel=0.003)


def test_uganda_rerun_lies_near_the_reports_table_4(summary, data):
    """The base population is not the report's, so this bounds the gap and does not close it."""
    printed = pd.read_csv(data / "projections" / "ubos_results_2017.csv", index_col="group")
    high, low = summary.loc["uganda_high", 2017], summary.loc["uganda_low", 2017]
    assert high.population == pytest.approx(printed.high_no_hiv["Total Population"], rel=0.08)
    assert low.population == pytest.approx(printed.low_with_hiv["Total Population"], rel=0.08)
    assert low.population < high.population
    assert low.births < high.births
    assert low.crude_death_rate_per_1000 > high.crude_death_rate_per_1000


def test_uganda_from_the_reports_smoothed_ages_comes_within_1_percent(summary, data):
    printed = pd.read_csv(data / "projections" / "ubos_results_2017.csv", index_col="group")
    ours = summary.population["uganda_high_smoothed", 2017]
    assert ours == pytest.approx(printed.high_no_hiv["Total Population"], rel=0.01)
