"""The numerical methods, called directly."""

import numpy as np
import pandas as pd
import pytest
from scipy.linalg import expm

from fertility_warehouse.demography import graduation, life_table
from fertility_warehouse.demography.hiv import Epidemic
from fertility_warehouse.demography.hiv_path import HivPath, Line
from fertility_warehouse.demography.hiv_rates import HivRates, HivSeeds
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
def test_an_untreated_cohort_dies_as_its_markov_chain_says(step):
    """From 45 the rates no longer change with age, so survival is near a matrix exponential."""
    stages = seed("hiv_stages")
    seeds = HivSeeds(
        seed("hiv_parameters").set_index("parameter").value.to_dict(),
        seed("hiv_age_ratios").to_dict("records"),
        stages.to_dict("records"),
        seed("hiv_treatment_years").to_dict("records"),
    )
    ages, nothing = AGES[::step], Line(np.array([2000]), np.zeros(1))
    population = np.zeros((2, len(ages)))
    population[0, 50 // step] = 1
    rates = HivRates(seeds, {"hiv_treated_mortality_ratio": None}, ages)
    epidemic = Epidemic(rates, HivPath(nothing, nothing, nothing), 2000, population)
    epidemic.adults[0, 50 // step, 0, 0] = 1
    for _ in range(10 // step):
        survivors = np.roll(population, 1, axis=1)
        dying, _ = epidemic.advance(population, survivors, np.zeros_like(population))
        population = survivors * (1 - dying)

    chain = stages.query("sex == 'female' and age_start == 45")
    flows = np.diag(chain.progression[:-1], 1) - np.diag(
        chain.progression + chain.untreated_mortality
    )
    assert population.sum() == pytest.approx(expm(10 * flows)[0].sum(), rel=0.005)
