import numpy as np
import pandas as pd
import pytest

from population.run_cases import HIV_PATH


def test_botswana_agrees_with_spectrum(summary, runs, data):
    theirs = pd.read_csv(data / "peers" / "spectrum_botswana_results.csv", index_col="year")
    # Spectrum dates a year's events by its end.
    theirs[["aids_deaths", "births"]] = theirs[["aids_deaths", "births"]].shift(-1)
    ours, theirs = summary.loc["botswana"].loc[2002:2019], theirs.loc[2002:2019]
    np.testing.assert_allclose(ours.aids_deaths, theirs.aids_deaths, rtol=0.25)
    for measure in ("births", "population", "living_with_hiv"):
        np.testing.assert_allclose(ours[measure], theirs[measure], rtol=0.02)
    assert "Spectrum" not in runs.note["botswana"]


def test_an_epidemics_known_past_brings_its_first_year_nearer_spectrum(summary, data):
    theirs = pd.read_csv(data / "peers" / "spectrum_botswana_results.csv", index_col="year")
    deaths = summary.aids_deaths.xs(2000, level="year") / theirs.aids_deaths[2001]
    assert abs(deaths["botswana_with_past"] - 1) < min(0.1, abs(deaths["botswana"] - 1))


def test_a_run_beyond_the_comparison_with_spectrum_says_so(runs):
    assert "checked against Spectrum: five-year steps." in runs.note["hiv_5"]
    assert "a prevalence under 10%" in runs.note["small_epidemic"]


def test_treating_more_people_raises_no_years_deaths(summary):
    more, fewer = summary.aids_deaths["treated_sooner"], summary.aids_deaths["treated"]
    assert (more.loc[2016:] < fewer.loc[2016:]).all()


def test_a_treated_mortality_ratio_of_1_makes_treatment_useless(summary):
    np.testing.assert_allclose(
        summary.aids_deaths["useless_treatment"], summary.aids_deaths["no_transmission"]
    )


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


def test_hiv_shortens_lives_and_treatment_saves_them(summary):
    year = summary.xs(2015, level="year")
    plain, hiv, treated = year.loc["plain_1"], year.loc["hiv_1"], year.loc["treated"]
    for better in ("population", "e0_female", "e0_male", "births"):
        assert hiv[better] < treated[better] < plain[better]
    for worse in ("aids_deaths", "infant_mortality_per_1000"):
        assert hiv[worse] > treated[worse] > plain[worse]
    assert hiv.tfr == pytest.approx(5)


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
