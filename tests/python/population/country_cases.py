"""The runs that name a country."""

from functools import cache

import pandas as pd

from population.building import pyramid
from population.run_cases import SURVEY

OTHER_BASES = (1990, 2006, 2018, 2042)


@cache
def wpp(data, name):
    return pd.read_csv(data / "countries" / "wpp2024" / f"{name}.csv.gz")


def add_countries(inputs, data):
    def run(run_id, country="Uganda", **settings):
        settings = {"base_year": 2025, "end_year": 2050} | settings
        inputs.add("projection_runs", run_id=run_id, country=country, **settings)

    run("uganda")
    for year in OTHER_BASES:
        run(f"from_{year}", base_year=year, end_year=min(year + 30, 2050))
    for variant in ("low", "high"):
        run(variant, un_variant=variant, end_year=2100)
    for run_id, assumptions in {
        "own_tfr": {"year": 2050, "tfr": 2},
        "own_e0": {"year": 2025, "e0_female": 50},
        "closed": {"year": 2025, "net_migrants_per_year": 0},
        "aids_twice": {"year": 2025, "hiv_prevalence": 0.05},
    }.items():
        run(run_id)
        inputs.add("projection_assumptions", run_id=run_id, **assumptions)
    run("own_base")
    inputs.add("base_population", pyramid(), run_id="own_base")
    run("country_and_survey", survey_id=SURVEY)

    inputs.run("by_age", step_years=5)
    inputs.add(
        "migration_by_age",
        run_id="by_age",
        year=[2000, 2020],
        sex="male",
        age_start=20,
        net_migrants_per_year=[100, -100],
    )
