"""The areas and censuses that the tests share."""

import numpy as np
import pandas as pd

from population.building import by_sex_and_age, pyramid

STABLE_GROWTH = 0.028
# The example of the US Census Bureau's spreadsheet AGESEX, in thousands, and its scores, as the
# tests of the R package DemoTools quote them.
AGESEX_MALES = "4677 4135 3825 3647 3247 2802 2409 2212 1786 1505 1390 984 745 537 346 335"
AGESEX_FEMALES = "4544 4042 3735 3647 3309 2793 2353 2112 1691 1409 1241 887 697 525 348 366"
AGESEX_SCORES = {"male_age_ratio": 3.907, "female_age_ratio": 3.655, "sex_ratio": 2.249}


def districts(data):
    return pd.read_csv(data / "projections" / "uganda_census_districts.csv")


def stable_population(data):
    """Coale-Demeny North at e0 = 50, from the published person-years of single ages."""
    tables = pd.read_csv(data / "projections" / "mlt_single_year.csv")
    table = tables.query("family == 'CD_North' and e0_level == 50")
    people = table.person_years_nlx * np.exp(-STABLE_GROWTH * table.age)
    group = (table.age // 5 * 5).clip(upper=80).rename("age_start")
    return people.groupby([table.sex, group]).sum().rename("population").reset_index()


def heaped(population):
    """Move 15% of each group 25-29, 35-39 ... 65-69 up to the next round age."""
    moved = 0.15 * population.population * population.age_start.isin(range(25, 70, 10))
    return population.assign(population=population.population - moved + moved.shift(fill_value=0))


def area_ages(area):
    """Alike everywhere, but that Kampala has twice the men of 20-24."""
    ages = pyramid()
    ages.loc[(area == "Kampala") & (ages.sex == "male") & (ages.age_start == 20), "population"] *= 2
    return ages


def add_areas(inputs, data):
    counts = {"pop_1991": "first_population", "pop_2002": "second_population"}
    regions = pd.read_csv(data / "projections" / "uganda_census_regions.csv")
    # The Uganda report dates the second census only to its month; the day is recalled.
    dates = {
        **{"first_census_year": 1991, "first_census_month": 1, "first_census_day": 11},
        **{"second_census_year": 2002, "second_census_month": 9, "second_census_day": 12},
    }
    for area_set, settings in [
        ("to_census", {}),
        ("linear", {"rule": "linear"}),
        ("constant_share", {"rule": "constant_share"}),
        ("to_run", {"run_id": "uganda_low"}),
        ("women", {"run_id": "uganda_low", "sex": "female"}),
    ]:
        inputs.add("area_sets", area_set=area_set, **dates, **settings)
        top = regions.rename(columns=counts | {"region": "area"})
        inputs.add("areas", top.drop(columns="pop_2014"), area_set=area_set)
        lower = districts(data).rename(
            columns=counts | {"region": "parent_area", "district": "area"}
        )
        inputs.add("areas", lower.drop(columns=["pop_2014", "note"]), area_set=area_set)
    by_census = ["to_census", "linear", "constant_share"]
    inputs.add("area_totals", area_set=by_census, year=2014, population=regions.pop_2014.sum())
    for area in [*regions.region, "Kampala"]:
        inputs.add("area_ages", area_ages(area), area_set="to_run", area=area)
    buvuma = districts(data).set_index("district").pop_2002["Buvuma"]
    inputs.add(
        "areas",
        area_set="to_run",
        area=["Quarter", "Rest"],
        parent_area="Buvuma",
        second_population=[buvuma / 4, 3 * buvuma / 4],
    )


def add_censuses(inputs, data):
    north = {"life_table_family": "CD_North", "e0_female": 50, "e0_male": 50}
    stable = stable_population(data)
    for census_id, population, growth in [
        ("stable", stable, STABLE_GROWTH),
        ("heaped", heaped(stable), STABLE_GROWTH),
        ("heaped_other_standard", heaped(stable), STABLE_GROWTH - 0.005),
    ]:
        inputs.add("census_population", population, census_id=census_id)
        inputs.add("stable_populations", census_id=census_id, growth_rate=growth, **north)

    uganda = pd.read_csv(data / "projections" / "ubos_census2002_age_sex.csv")
    uganda = uganda.drop(columns="smoothed").rename(columns={"reported": "population"})
    inputs.add("census_population", uganda, census_id="uganda")
    north |= {"e0_female": 50.5, "e0_male": 45.7}
    inputs.add("stable_populations", census_id="uganda", gross_reproduction_rate=3.5, **north)
    example = by_sex_and_age(
        "population", range(0, 80, 5), AGESEX_FEMALES.split(), AGESEX_MALES.split()
    )
    inputs.add("census_population", example, census_id="agesex")

    malawi = pd.read_csv(data / "indirect" / "gompertz_example_malawi2008_input.csv")
    inputs.add("census_fertility", malawi, census_id="malawi")
    inputs.add("census_fertility", malawi, census_id="malawi_young")
    inputs.add("gompertz_settings", source_id="malawi_young", last_parity_age=25, last_asfr_age=30)
    inputs.add("census_fertility", malawi, census_id="flat", mean_parity=3)
    panama = pd.read_csv(data / "indirect" / "brass_example_panama1976_input.csv")
    inputs.add("census_children", panama, census_id="panama", year=1976.7)
