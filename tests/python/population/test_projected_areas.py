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
    assert len(sums) == 4 + 27 * (5 + 4)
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
    by_share = (counts.pop_2002 / counts.pop_2002.sum() * ours.sum() / counts.pop_2014 - 1).abs()
    assert (by_share.median(), by_share.mean()) == pytest.approx((0.095, 0.129), abs=0.0005)


def test_small_areas_keep_their_share(areas):
    population = areas.query("area_set == 'to_run'").set_index(["area", "year"]).population
    np.testing.assert_allclose(population["Quarter"], population["Buvuma"] / 4)
    assert set(areas.query("level == 3").method) == {"ratio"}
