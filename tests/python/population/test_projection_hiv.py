import numpy as np
import pandas as pd
import pytest

from population.run_cases import HIV_PATH


@pytest.mark.parametrize("step", [1, 5])
def test_zero_prevalence_equals_the_plain_run(people, summary, runs, step):
    zero, plain = f"zero_hiv_{step}", f"plain_{step}"
    assert runs.has_hiv[zero]
    pd.testing.assert_series_equal(people[zero], people[plain], rtol=1e-12)
    results = summary.drop(columns="note")
    pd.testing.assert_frame_equal(results.loc[zero], results.loc[plain], rtol=1e-12)


@pytest.mark.parametrize("run_id", ["hiv_1", "hiv_5", "treated", "hiv_migrants"])
def test_a_run_returns_the_prevalence_it_was_given(summary, run_id):
    ours = summary.hiv_prevalence[run_id]
    given = np.interp(ours.index, HIV_PATH["year"], HIV_PATH["hiv_prevalence"])
    np.testing.assert_allclose(ours, given, atol=1e-6)


def test_a_fall_that_deaths_cannot_bring_about_is_reported(summary, runs):
    assert summary.hiv_incidence["hiv_crash", 2000] == 0
    assert summary.hiv_prevalence["hiv_crash", 2002] > 0.1
    assert "misses its path" in runs.note["hiv_crash"]
    assert "misses its path" not in runs.note["hiv_1"]


def test_hiv_shortens_lives_and_lowers_fertility_and_treatment_saves_lives(summary):
    year = summary.xs(2015, level="year")
    plain, hiv, treated = year.loc["plain_1"], year.loc["hiv_1"], year.loc["treated"]
    for better in ("population", "e0_female", "e0_male", "births"):
        assert hiv[better] < treated[better] < plain[better]
    for worse in ("aids_deaths", "infant_mortality_per_1000"):
        assert hiv[worse] > treated[worse] > plain[worse]
    assert hiv.tfr < plain.tfr


def test_children_die_of_aids_only_through_transmission(summary):
    mortality = summary.under_five_mortality_per_1000
    np.testing.assert_allclose(mortality["no_transmission"], mortality["plain_1"])
    # About 13% of births are exposed, 30% of those are infected, and 58% of those die by five.
    assert mortality["hiv_1", 2010] - mortality["plain_1", 2010] == pytest.approx(20, rel=0.25)


def test_the_infected_balance_but_for_other_causes_of_death(summary):
    run = summary.loc["hiv_1"]
    gained = run.living_with_hiv.diff().shift(-1)
    other_deaths = (run.new_infections - run.aids_deaths - gained) / run.living_with_hiv
    assert other_deaths.dropna().between(0.003, 0.02).all()


def test_five_year_steps_lose_about_as_many_as_single_years(summary):
    total = summary.population.xs(2020, level="year")
    loss = [1 - total[f"hiv_{step}"] / total[f"plain_{step}"] for step in (1, 5)]
    assert loss[1] == pytest.approx(loss[0], rel=0.1)
