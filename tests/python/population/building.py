"""Input tables for the tests, gathered so that one import carries many cases."""

from collections import defaultdict

import numpy as np
import pandas as pd

SEXES = ("female", "male")
MOTHERS = list(range(15, 50, 5))
PATTERN = [10, 22, 24, 20, 14, 8, 2]


class Inputs:
    def __init__(self):
        self.tables = defaultdict(list)

    def add(self, table, rows=None, **columns):
        """Add a frame's rows with constant columns, or rows made of the columns alone."""
        if rows is None:
            many = any(np.ndim(value) for value in columns.values())
            self.tables[table].append(pd.DataFrame(columns if many else [columns]))
        else:
            self.tables[table].append(rows.assign(**columns))

    def run(self, run_id, base=None, pattern=PATTERN, assumptions=None, **settings):
        """A plain run from 2000 to 2020. False leaves a table out."""
        settings = {"base_year": 2000, "end_year": 2020, "step_years": 1} | settings
        self.add("projection_runs", run_id=run_id, **settings)
        if base is not False:
            self.add("base_population", pyramid() if base is None else base, run_id=run_id)
        if pattern is not False:
            ages = MOTHERS[: len(pattern)]
            self.add("fertility_pattern", run_id=run_id, year=2000, age_start=ages, percent=pattern)
        if assumptions is not False:
            given = {"year": 2000, "tfr": 5, "e0_female": 60, "e0_male": 56} | (assumptions or {})
            self.add("projection_assumptions", run_id=run_id, **given)

    def write(self, folder):
        for table, frames in self.tables.items():
            rows = pd.concat([each.astype(object) for each in frames])
            rows.to_csv(folder / f"{table}.csv", index=False)
        return folder


def by_sex_and_age(column, ages, female, male=None):
    values = [*female, *(female if male is None else male)]
    return pd.DataFrame(
        {"sex": np.repeat(SEXES, len(ages)), "age_start": [*ages, *ages], column: values}
    )


def pyramid(width=5):
    """Cohorts that shrink by 3.5% a year of age, to an open group of 80 and over."""
    ages = np.arange(0, 81, width)
    return by_sex_and_age("population", ages, -np.diff(5e5 * np.exp(-0.035 * ages), append=0))


def un_table(data, name, country, **where):
    table = pd.read_csv(data / "projections" / f"wpp2019_{name}.csv").rename(
        columns={"period_start": "year", "population_thousands": "population"}
    )
    for column, value in ({"iso3": country} | where).items():
        table = table[table[column] == value].drop(columns=column)
    return table


def add_un_run(inputs, data, run_id, country, base_year, end_year, step_years=5):
    """A run on the UN's inputs, in thousands, with no optional column."""

    def periods(name):
        return un_table(data, name, country).query(f"{base_year} <= year < {end_year}")

    inputs.add(
        "projection_runs",
        run_id=run_id,
        base_year=base_year,
        end_year=end_year,
        step_years=step_years,
    )
    base = un_table(data, "population", country, year=base_year)
    inputs.add("base_population", base, run_id=run_id)
    inputs.add(
        "projection_assumptions",
        periods("tfr"),
        run_id=run_id,
        males_per_female_birth=periods("srb").males_per_female.to_numpy(),
        net_migrants_per_year=periods("net_migration").net_migrants_thousands.to_numpy() / 5,
    )
    pattern = periods("percent_asfr").rename(columns={"percent_asfr": "percent"})
    inputs.add("fertility_pattern", pattern, run_id=run_id)
    inputs.add("mortality_rates", periods("mx"), run_id=run_id)
