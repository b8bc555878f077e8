"""Writes the shipped figures of every country, from a folder of the sources' tables.

    python scripts/reshape_countries.py "$FERTILITY_TEST_DATA/countries"

demography/data/README.md names the sources, and says what is done to them.
"""

import sys
from collections.abc import Iterator
from pathlib import Path

import numpy as np
import pandas as pd
import pyarrow as pa
import pyarrow.parquet as pq

from fertility_warehouse import countries
from fertility_warehouse.demography import country_figures, life_table
from fertility_warehouse.demography.arrays import FEMALE, SEXES, Floats, grow_older
from fertility_warehouse.demography.cohort_component import survival_ratios

KEY = ["iso3", "measure", "year", "sex", "age_start"]
AGES = np.arange(0, 101, 5)
YEARS_WITHOUT_MIGRANTS = range(1990, 2020, 5)
# Our name for each of the World Bank's indicators, and what to divide it by.
INDICATORS = {
    "sh.sta.mmrt": ("maternal_deaths_per_100000", 1),
    "sp.dyn.imrt.in": ("infant_deaths_per_1000", 1),
    "sh.dyn.nmrt": ("neonatal_deaths_per_1000", 1),
    "sh.dyn.aids.zs": ("hiv_prevalence", 100),
    "sh.sta.anvc.zs": ("antenatal_care", 100),
    "sh.sta.brtc.zs": ("skilled_delivery", 100),
    "ny.gdp.defl.kd.zg": ("inflation", 100),
}
SURVEY_FIGURES = {
    "contraceptive_use_any": "prevalence",
    "contraceptive_use_modern": "modern_prevalence",
    "unmet_need_any": "unmet_need",
}


def long(table: pd.DataFrame) -> pd.DataFrame:
    """Each column that is no key becomes a measure."""
    keys = [name for name in KEY if name in table]
    return table.melt(keys, var_name="measure").dropna(subset="value")


def world_population_prospects(folder: Path) -> Iterator[pd.DataFrame]:
    def read(name: str) -> pd.DataFrame:
        return pd.read_csv(folder / f"{name}.csv.gz")

    rates = read("assumptions").drop(
        columns=["net_migrants_per_year", "tfr_lower80", "tfr_upper80"]
    )
    rates = rates.fillna({"tfr_low": rates.tfr, "tfr_high": rates.tfr})
    pattern = read("fertility_pattern").rename(columns={"percent": "fertility_percent"})
    mortality, groups = read("mortality_rates"), read("population_5")
    single = read("population_single_ages_2015_2030")
    migrants = pd.concat(
        [*earlier_migrants(groups, rates, pattern, mortality), read("migration_by_age")]
    )
    migrants["migrants_per_year"] = migrants.pop("net_migrants") / 5
    net = migrants.groupby(["iso3", "year"]).migrants_per_year.sum().round(1)

    yield from map(long, [rates, pattern, mortality, groups, migrants])
    yield long(single.rename(columns={"population": "population_single_ages"}))
    yield long(net.reset_index(name="net_migrants_per_year"))
    yield long(mid_year_totals(read("totals_31_december"), groups, single))


def mid_year_totals(ends: pd.DataFrame, *by_age: pd.DataFrame) -> pd.DataFrame:
    """The mean of two ends of years, and before those are given, the sum of the ages."""
    ends = ends.set_index(["iso3", "year"]).sort_index()
    totals = ((ends + ends.groupby("iso3").shift()) / 2).round()
    for table in by_age:
        summed = table.groupby(["iso3", "year"]).population.sum()
        totals = totals.combine_first(summed.to_frame("median"))
    return totals.rename(columns={"median": "medium"}).add_prefix("total_").reset_index()


def earlier_migrants(
    groups: pd.DataFrame, rates: pd.DataFrame, pattern: pd.DataFrame, mortality: pd.DataFrame
) -> Iterator[pd.DataFrame]:
    """Before 2020: the change of each cohort that births and deaths do not explain."""
    people = groups.set_index(["iso3", "year", "sex", "age_start"]).population.sort_index()
    mx = mortality.set_index(["iso3", "year", "sex", "age_start"]).mx.sort_index()
    percents = pattern.set_index(["iso3", "year", "age_start"]).fertility_percent.sort_index()
    for period in rates[rates.year.isin(YEARS_WITHOUT_MIGRANTS)].to_dict("records"):
        iso3, year = period["iso3"], period["year"]
        start, end = (
            people[iso3, each].to_numpy(float).reshape(2, -1) for each in (year, year + 5)
        )
        women = (start + end)[FEMALE, 3:10] / 2
        births = period["tfr"] * percents[iso3, year].to_numpy() @ women / 100
        ratio = period["males_per_female_birth"]
        cohorts = grow_older(start)
        cohorts[:, 0] = births * np.array([1, ratio]) / (1 + ratio)
        unexplained = end - cohorts * survival(mx[iso3, year])
        yield pd.DataFrame(
            {
                "iso3": iso3,
                "year": year,
                "sex": np.repeat(SEXES, len(AGES)),
                "age_start": np.tile(AGES, 2),
                "net_migrants": by_age_at_migration(unexplained).round().ravel(),
            }
        )


def survival(mx: pd.Series) -> Floats:
    tables = [
        life_table.from_rates(mx[sex].index.to_numpy(), mx[sex].to_numpy()[None], sex)
        for sex in SEXES
    ]
    return survival_ratios(np.vstack([table.person_years(AGES) for table in tables]), 5)


def by_age_at_migration(at_end: Floats) -> Floats:
    """Half of a cohort's migrants moved while in the group below. Past 85 the rest is noise."""
    at_end = at_end * (AGES < 85)
    moved = at_end / 2
    moved[:, :-1] += at_end[:, 1:] / 2
    moved[:, 0] += at_end[:, 0] / 2
    return moved


def world_bank(path: Path) -> Iterator[pd.DataFrame]:
    table = pd.read_csv(path)
    for indicator, (measure, per) in INDICATORS.items():
        rows = table[table.indicator == indicator].drop(columns="indicator")
        yield rows.assign(measure=measure, value=(rows.value / per).round(6))


def family_planning(folder: Path) -> Iterator[pd.DataFrame]:
    codes = {country.iso_numeric: country.iso3 for country in countries.listed()}

    def read(name: str) -> pd.DataFrame:
        table = pd.read_csv(folder / f"{name}.csv.gz")
        return table.assign(iso3=table.division_numeric_code.map(codes))

    women = read("women_by_union").pivot_table("population_count", ["iso3", "year"], "is_in_union")
    yield long((women.Y / (women.Y + women.N)).round(4).reset_index(name="share_in_union"))

    surveys = read("survey_prevalence").query("has_geographical_region_bias == 'N'")
    surveys["year"] = ((surveys.start_date + surveys.end_date) // 2).astype(int)
    for group, suffix in [("MW", "_in_union"), ("UW", "_not_in_union")]:
        rows = surveys[surveys.group_type_relative_to_baseline == group]
        means = rows.groupby(["iso3", "year"])[list(SURVEY_FIGURES)].mean().round(4)
        yield long(means.rename(columns=SURVEY_FIGURES).add_suffix(suffix).reset_index())


def main(folder: Path) -> None:
    parts = [
        *world_population_prospects(folder / "wpp2024"),
        *world_bank(folder / "wdi.csv.gz"),
        *family_planning(folder / "fp"),
    ]
    figures = pd.concat(parts).sort_values(KEY)
    figures = figures[figures.iso3.isin(figures.iso3[figures.measure == "tfr"].unique())]
    pq.write_table(
        pa.Table.from_pandas(figures, country_figures.SCHEMA).replace_schema_metadata(),
        country_figures.FILE,
        row_group_size=100_000,
        compression="zstd",
        compression_level=19,
        use_dictionary=KEY,
    )


if __name__ == "__main__":
    main(Path(sys.argv[1]))
