from datetime import date

import numpy as np
import pytest

from population.census_cases import districts
from support import frame


@pytest.fixture(scope="module")
def areas(projected):
    return frame(projected, "select * from projected_areas")


def test_every_level_sums_exactly_to_the_one_above(areas, summary):
    parents = areas.set_index(["area_set", "year", "area"])
    sums = areas.groupby(["area_set", "year", "parent_area"]).sum(numeric_only=True)
    assert len(sums) == 3 * 4 + 27 * (5 + 4)
    np.testing.assert_array_equal(sums.rounded_population, parents.rounded_population[sums.index])
    np.testing.assert_allclose(sums.population, parents.population[sums.index], rtol=1e-13)
    assert (areas.rounded_population - areas.population).abs().max() < 2

    top = areas.query("level == 1").groupby(["area_set", "year"]).sum(numeric_only=True)
    nation = summary.loc["uganda_low"]
    np.testing.assert_array_equal(top.rounded_population["to_run"], nation.population.round())
    np.testing.assert_allclose(top.population["women"], nation.female_population, rtol=1e-13)


def test_districts_follow_a_separate_calculation_and_miss_the_2014_census_as_documented(
    areas, data
):
    counts = districts(data).set_index("district")
    second = date(2002, 9, 12)
    power = (date(2014, 7, 1) - second) / (second - date(1991, 1, 11))

    def grown(table):
        return table.pop_2002 * (table.pop_2002 / table.pop_1991) ** power

    regions = grown(counts.groupby("region").sum(numeric_only=True))
    regions *= counts.pop_2014.sum() / regions.sum()
    within = grown(counts) / grown(counts).groupby(counts.region).transform("sum")
    ours = areas.query("area_set == 'to_census'").set_index("area").population[counts.index]
    np.testing.assert_allclose(ours, within * counts.region.map(regions), rtol=1e-9)

    error = (ours / counts.pop_2014 - 1).abs()
    assert len(error) == 112
    assert (error.median(), error.mean()) == pytest.approx((0.105, 0.202), abs=0.0005)


@pytest.mark.parametrize(
    ("rule", "median", "within_a_tenth"), [("linear", 0.076, 73), ("constant_share", 0.095, 59)]
)
def test_the_other_rules_miss_it_as_a_separate_calculation_does(
    areas, data, rule, median, within_a_tenth
):
    counted = districts(data).set_index("district").pop_2014
    ours = areas[areas.area_set == rule].set_index("area").population[counted.index]
    error = (ours / counted - 1).abs()
    assert error.median() == pytest.approx(median, abs=0.002)
    assert (error < 0.1).sum() == pytest.approx(within_a_tenth, abs=2)


@pytest.fixture(scope="module")
def groups(projected):
    return frame(projected, "select * from projected_area_groups where year = 2017")


def test_areas_by_group_sum_to_the_nation_and_to_their_totals(groups, areas, projected, summary):
    nation = (
        frame(
            projected, "from projected_planning_groups where run_id = 'uganda_low' and year = 2017"
        )
        .set_index("planning_group")
        .population.dropna()
    )
    groups = groups.query("area_set == 'to_run'")
    for level in (1, 2):
        sums = groups[groups.level == level].groupby("planning_group").sum(numeric_only=True)
        np.testing.assert_allclose(sums.population[nation.index], nation)
        women = summary.female_population["uganda_low", 2017]
        assert sums.female_population["All ages"] == pytest.approx(women)
    everyone = groups.query("planning_group == 'All ages'").set_index("area").population
    totals = areas.query("area_set == 'to_run' and year == 2017").set_index("area").population
    np.testing.assert_allclose(everyone[totals.index], totals, rtol=1e-9)


def test_an_area_keeps_the_odds_of_its_census(groups):
    people = groups.query("area_set == 'to_run'").set_index(["area", "planning_group"]).population
    odds = people[:, "Men 20-24"] / people[:, "Under 5"]
    assert odds["Kampala"] == pytest.approx(2 * odds["Gulu"])
    assert odds["Quarter"] == pytest.approx(odds["Gulu"])


def test_without_a_census_by_age_areas_have_the_nations_and_say_so(groups):
    women = groups.query("area_set == 'women'")
    assert women.male_population.isna().all()
    assert women.note.str.contains("ages and sexes of the nation").all()
    people = women.set_index(["area", "planning_group"]).population
    assert np.ptp(people[:, "Under 5"] / people[:, "All ages"]) < 1e-9


def test_small_areas_keep_their_share(areas):
    population = areas.query("area_set == 'to_run'").set_index(["area", "year"]).population
    np.testing.assert_allclose(population["Quarter"], population["Buvuma"] / 4)
    assert set(areas.query("level == 3").method) == {"ratio"}
