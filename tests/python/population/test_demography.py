"""The numerical methods, called directly."""

import numpy as np
import pandas as pd
import pytest
from scipy.integrate import quad

from fertility_warehouse.demography import graduation, life_table
from fertility_warehouse.demography.hiv import Epidemic, HivPath, NaturalHistory
from fertility_warehouse.demography.model_mortality import LogitStandard
from support import ROOT

AGES = np.arange(101)


def seed(name):
    return pd.read_csv(ROOT / "seeds" / f"{name}.csv")


@pytest.fixture(scope="module")
def model_tables(data):
    return pd.read_csv(data / "projections" / "mlt_abridged.csv")


def test_life_tables_give_the_uns_levels_and_split_without_gaining_survivors(model_tables):
    for (family, sex), rows in model_tables.groupby(["family", "sex"]):
        mx = rows.pivot(index="e0_level", columns="age", values="mx")
        tables = life_table.from_rates(mx.columns.to_numpy(), mx.to_numpy(), sex)
        # The East family has its own separation factors in childhood.
        np.testing.assert_allclose(tables.e0, mx.index, atol=0.35 if family == "CD_East" else 0.1)
        lived = tables.person_years(AGES)
        np.testing.assert_allclose(lived.sum(axis=1), tables.e0)
        assert (np.diff(lived[:, :-1]) <= 0).all()


def test_ages_past_the_open_group_keep_its_death_rate():
    ages = np.array([0, 1, *range(5, 66, 5)])
    lived = life_table.from_rates(ages, np.full((1, len(ages)), 0.02), "male").person_years(AGES)[0]
    np.testing.assert_allclose(lived[65:-1], np.exp(-0.02 * (AGES[65:-1] + 0.5)), rtol=0.002)


def test_the_built_in_standard_follows_the_table_it_was_fitted_to(model_tables):
    for row in seed("mortality_standard").to_dict("records"):
        table = model_tables.query("family == 'UN_General' and e0_level == 60 and age <= 90")
        table = table[table.sex == row["sex"]]
        ours = LogitStandard.from_heligman_pollard(row).tables(np.array([60.0]))
        np.testing.assert_allclose(ours.lx[0, table.age], table.survivors_lx / 1e5, atol=0.007)


def test_splitting_keeps_totals_and_never_goes_negative():
    ages = np.arange(0, 81, 5)
    counts = (
        np.random.default_rng(1).choice([0, 1, 50, 10_000], size=(200, len(ages))).astype(float)
    )
    single = graduation.single_years(ages, counts)
    assert single.min() >= 0
    np.testing.assert_allclose(np.add.reduceat(single, ages, axis=1), counts, atol=1e-8)


@pytest.mark.parametrize("step", [1, 5])
def test_an_infected_cohort_dies_along_the_weibull_curve(step):
    ages = AGES[::step]
    parameters = seed("hiv_parameters").set_index("parameter").value.to_dict()
    history = NaturalHistory(parameters, seed("hiv_age_ratios").to_dict("records"), ages)
    nothing = np.zeros(20)
    population = np.zeros((2, len(ages)))
    population[0, 25 // step] = 1
    epidemic = Epidemic(history, HivPath(nothing, nothing, nothing, 1), population)
    epidemic.adults[0, 25 // step, 0] = 1
    for index in range(10 // step):
        survivors = np.roll(population, 1, axis=1)
        dying, _ = epidemic.advance(index, population, survivors, np.zeros_like(population))
        population = survivors * (1 - dying)

    def alive(years):
        return np.exp(-((years / (21.182 - 0.2717 * 25)) ** 2))

    expected = quad(alive, 10, 10 + step)[0] / quad(alive, 0, step)[0]
    assert population.sum() == pytest.approx(expected, rel=1e-4)
