"""The runs that the tests of projections share."""

import numpy as np
import pandas as pd

from population.building import MOTHERS, PATTERN, add_un_run, by_sex_and_age, pyramid, un_table

COUNTRIES = ("BRA", "ETH", "JPN", "NER", "SDN", "UGA")
UN_STEPS = range(2020, 2050, 5)
SURVEY = "ZZ2015DHS"
CONSTANT_MX = 0.015
HIV_PATH = {"year": [2000, 2010, 2020], "hiv_prevalence": [0.02, 0.12, 0.10]}


def add_runs(inputs, data):
    add_un_run(inputs, data, "brazil", "BRA", 1990, 2010)
    for country in COUNTRIES:
        for year in UN_STEPS:
            add_un_run(inputs, data, f"{country}{year}", country, year, year + 5)
    add_un_run(inputs, data, "niger_yearly", "NER", 2020, 2025, step_years=1)
    for add in (_add_plain, _add_constant, _add_hiv, _add_from_survey, _add_waiting):
        add(inputs)
    _add_botswana(inputs, data)
    _add_uganda(inputs, data)


def _add_plain(inputs):
    inputs.run("plain_1")
    inputs.run("plain_5", step_years=5)
    inputs.run("single_base_5", base=pyramid(1), step_years=5)
    inputs.run("west", life_table_family="CD_West", assumptions={"e0_male": 56.2})
    inputs.run("moved", census_month=1, census_day=1, census_growth_rate=0.03)
    inputs.run("moved_by_itself", census_year=2001)
    inputs.run(
        "paths",
        assumptions={"year": [2005, 2010, 2015], "tfr": [6, None, 4], "e0_male": [50, 60, None]},
    )
    for step in (1, 5):
        arrivals = {"net_migrants_per_year": 1000, "tfr": 0}
        inputs.run(f"workers_{step}", step_years=step, assumptions=arrivals)
        inputs.add(
            "migration_pattern", run_id=f"workers_{step}", sex="male", age_start=20, percent=100
        )
    inputs.add("planning_groups", planning_group="Men 20-24", sex="male", first_age=20, last_age=24)
    inputs.add("planning_groups", planning_group="Aged 85+", first_age=85)
    inputs.add(
        "planning_groups", planning_group="Youth (18-30)", sex="male", first_age=18, last_age=30
    )


def _add_constant(inputs):
    """With one death rate at every age, Lotka's equation has a closed form."""
    abridged = [0, 1, *range(5, 81, 5)]
    for run_id, step, ages in [
        ("constant_single", 1, range(81)),
        ("constant_abridged", 1, abridged),
        ("constant_5", 5, abridged),
    ]:
        inputs.run(run_id, end_year=2300, step_years=step, assumptions=False)
        inputs.add(
            "projection_assumptions", run_id=run_id, year=2000, tfr=5, males_per_female_birth=1.04
        )
        rates = by_sex_and_age("mx", ages, [CONSTANT_MX] * len(ages))
        inputs.add("mortality_rates", rates, run_id=run_id, year=2000)
    inputs.run("changing_rates", pattern=False)
    for year, mx in [(2000, 0.02), (2020, 0.01)]:
        rates = by_sex_and_age("mx", abridged, [mx] * len(abridged))
        inputs.add("mortality_rates", rates, run_id="changing_rates", year=year)
    for year, age in [(2000, 20), (2020, 30)]:
        percent = [100 * (each == age) for each in range(15, 50)]
        inputs.add(
            "fertility_pattern",
            run_id="changing_rates",
            year=year,
            age_start=range(15, 50),
            percent=percent,
        )


def _add_hiv(inputs):
    for step in (1, 5):
        inputs.run(f"zero_hiv_{step}", step_years=step, assumptions={"hiv_prevalence": 0})
        inputs.run(f"hiv_{step}", step_years=step, assumptions=HIV_PATH)
    inputs.run("treated", assumptions=HIV_PATH | {"art_coverage": 0.8})
    rising = {
        "year": [2000, 2010, 2015, 2016, 2020],
        "hiv_prevalence": [0.02, 0.12, None, None, 0.1],
    }
    inputs.run(
        "treated_sooner", assumptions=rising | {"art_coverage": [0.8, None, 0.8, 0.98, None]}
    )
    inputs.run(
        "useless_treatment",
        assumptions=HIV_PATH | {"art_coverage": 0.8},
        hiv_transmission_to_child=0,
        hiv_treated_mortality_ratio=1,
    )
    inputs.run("small_epidemic", assumptions={"hiv_prevalence": 0.02}, end_year=2001)
    inputs.run("no_transmission", assumptions=HIV_PATH, hiv_transmission_to_child=0)
    inputs.run("hiv_migrants", assumptions=HIV_PATH | {"net_migrants_per_year": -2000})
    inputs.run("hiv_crash", assumptions={"year": [2000, 2002], "hiv_prevalence": [0.2, 0.01]})


def _add_botswana(inputs, data):
    """Spectrum's own inputs from 2000, and again with its prevalence of the ten years before."""
    for path in (data / "peers" / "spectrum_botswana").glob("*.csv"):
        for run_id in ("botswana", "botswana_with_past"):
            inputs.add(path.stem, pd.read_csv(path), run_id=run_id)
    past = pd.read_csv(data / "peers" / "spectrum_botswana_results.csv").query("year < 2000")
    inputs.add(
        "projection_assumptions", past[["year", "hiv_prevalence"]], run_id="botswana_with_past"
    )


def _add_from_survey(inputs):
    def run(run_id, assumptions=None, **settings):
        given = {"tfr": None} | (assumptions or {})
        inputs.run(run_id, pattern=False, assumptions=given, survey_id=SURVEY, **settings)

    run("survey")
    run("survey_urban", dimension="residence", category="Urban")
    run("survey_to_target", {"year": [2000, 2020], "tfr": [None, 3]})
    run("survey_prevalence", {"year": [2000, 2020], "contraceptive_prevalence": [None, 0.6]})
    inputs.run(
        "own_prevalence",
        assumptions={
            "year": [2000, 2020],
            "tfr": [5, None],
            "contraceptive_prevalence": [0.2, 0.6],
            "contraceptive_effectiveness": [0.8, 0.9],
        },
    )


def _add_waiting(inputs):
    inputs.run("needs_base", base=False)
    inputs.run("needs_everything", base=False, pattern=False, assumptions=False)
    inputs.run("needs_survey", survey_id="XX2000DHS")
    inputs.run("needs_effectiveness", assumptions={"contraceptive_prevalence": 0.3})
    inputs.add(
        "fertility_pattern", run_id="needs_run", year=2000, age_start=MOTHERS, percent=PATTERN
    )


def _add_uganda(inputs, data):
    """The Uganda Bureau of Statistics' projection of 1991-2017, as far as its inputs are printed.

    From its report: the census date, TFR, life expectancy, sex ratio at birth, no migration, the
    Far Eastern tables and a prevalence of 6.4% from 2004. Not printed, so taken from elsewhere:
    the ages of the census and of mothers (UN), earlier prevalence and treatment (UNAIDS 2014).
    """
    folder = data / "projections"
    counted = pd.read_csv(folder / "uganda_census_regions.csv").pop_1991.sum()
    un_ages = un_table(data, "population", "UGA", year=1990)
    smoothed_ages = pd.read_csv(folder / "ubos_census2002_age_sex.csv").rename(
        columns={"smoothed": "population"}
    )[["sex", "age_start", "population"]]
    pattern = un_table(data, "percent_asfr", "UGA").rename(columns={"percent_asfr": "percent"})
    printed = pd.DataFrame(
        {
            "year": [1991, 2006, 2010, 2017],
            "tfr": [7.0, 6.7, 6.7, 6.0],
            "e0_female": [50.5, np.nan, np.nan, 54],
            "e0_male": [45.7, np.nan, np.nan, 53],
            "males_per_female_birth": 1.026,
        }
    )
    series = pd.read_csv(folder / "uganda_hiv_series.csv").query("source == 'unaids_2014'")
    series = series.pivot(index="year", columns="indicator", values="value").loc[1991:] / 100
    hiv = pd.DataFrame(
        {"hiv_prevalence": series.prevalence_15_49, "art_coverage": series.art_coverage}
    )
    hiv.loc[2004:, "hiv_prevalence"] = 0.064
    hiv.loc[2004, "art_coverage"] = 0
    with_hiv = printed.merge(hiv.reset_index(), how="outer")

    for run_id, ages, assumptions, settings in [
        ("uganda_high", un_ages, printed, {}),
        ("uganda_low", un_ages, with_hiv, {}),
        # The report's smoothed ages of 2002 for the base: chosen after seeing the results above.
        ("uganda_high_smoothed", smoothed_ages, printed, {}),
        ("uganda_low_smoothed", smoothed_ages, with_hiv, {}),
    ]:
        inputs.run(
            run_id,
            base=ages.assign(population=ages.population / ages.population.sum() * counted),
            pattern=False,
            assumptions=False,
            base_year=1991,
            end_year=2017,
            census_month=1,
            census_day=11,
            life_table_family="UN_Far_Eastern",
            **settings,
        )
        inputs.add("fertility_pattern", pattern, run_id=run_id)
        inputs.add("projection_assumptions", assumptions, run_id=run_id)
