"""Bad inputs are refused by name; inputs that have not come yet only warn."""

import shutil

import pandas as pd
import pytest

import fertility_warehouse
from fertility_warehouse import FertilityError, findings
from fertility_warehouse.inputs.importing import import_files
from fertility_warehouse.inputs.templates import examples
from population.building import MOTHERS, Inputs, by_sex_and_age, pyramid
from population.run_cases import SURVEY
from support import frame

ABRIDGED = [0, 1, *range(5, 81, 5)]


def add_bad_runs(inputs):
    inputs.run("gap", base=pyramid().query("not (age_start == 35 and sex == 'male')"))
    inputs.run("short", base=pyramid().query("age_start < 65 and sex == 'female' or sex == 'male'"))
    inputs.run(
        "stray", base=pyramid(1).query("age_start % 5 == 0 or (age_start == 17 and sex == 'male')")
    )
    inputs.run("ninety", pattern=[10, 22, 24, 20, 10, 2, 2])
    inputs.run("six_groups", pattern=[10, 22, 24, 20, 14, 10])
    inputs.run("too_long_lived", life_table_family="CD_West", assumptions={"e0_male": 95})
    inputs.run("too_short_lived", assumptions={"e0_female": 15})
    inputs.run("misspelt", life_table_family="West")
    inputs.run("uneven", step_years=5, end_year=2017)
    inputs.run("exodus", assumptions={"net_migrants_per_year": -5e6})
    inputs.run("twice", assumptions={"year": [2000, 2010], "contraceptive_prevalence": 0.3})
    inputs.run(
        "sterile", assumptions={"contraceptive_prevalence": 1, "contraceptive_effectiveness": 1}
    )
    for run_id, country, year in [("too_early", "UGA", 1980), ("no_rates", "Holy See", 2025)]:
        inputs.add("projection_runs", run_id=run_id, country=country, base_year=year, end_year=2030)
    inputs.run("no_infants")
    rates = by_sex_and_age("mx", ABRIDGED, [0.01] * len(ABRIDGED))
    without = rates.query("age_start != 1 or sex == 'male'")
    inputs.add("mortality_rates", without, run_id="no_infants", year=2000)


def add_bad_censuses(inputs):
    inputs.add("area_sets", area_set="bad", first_census_year=2000, second_census_year=2010)
    inputs.add("area_totals", area_set="bad", year=2020, population=100)
    inputs.add(
        "areas",
        area_set="bad",
        area=["Top", "Half", "Loop", "New"],
        parent_area=[None, "Top", "Loop", None],
        first_population=[50, 50, 5, None],
        second_population=[60, 30, 5, 9],
    )
    inputs.add("areas", area_set="summed", area=["East", "Grand total"], second_population=[6, 7])
    inputs.add("area_ages", pyramid(), area_set="summed", area="Esat")
    inputs.add("census_population", pyramid().drop(index=2), census_id="holed")
    inputs.add("stable_populations", census_id="agesex", e0_female=99, e0_male=60, growth_rate=0.02)
    inputs.add("census_fertility", census_id="six", age_start=MOTHERS[1:], asfr=0.1)
    inputs.add(
        "census_children",
        census_id="swapped",
        age_start=[15, 20, 25],
        women=100,
        children_born=50,
        children_dead=[5, 60, 5],
    )


@pytest.fixture(scope="module")
def refusal(data, model_warehouse, tmp_path_factory):
    inputs, folder = Inputs(), tmp_path_factory.mktemp("bad")
    add_bad_runs(inputs)
    add_bad_censuses(inputs)
    tables = pd.read_csv(data / "projections" / "mlt_abridged.csv")
    inputs.add("model_life_tables", tables.query("family == 'CD_West'"))
    warehouse = shutil.copyfile(model_warehouse, folder / "copy.duckdb")
    with pytest.MonkeyPatch.context() as patch, pytest.raises(FertilityError) as refused:
        patch.setattr(findings, "MOST_LISTED", 100)
        import_files(warehouse, inputs.write(folder))
    assert warehouse.read_bytes() == model_warehouse.read_bytes()
    return str(refused.value)


@pytest.mark.parametrize(
    "words",
    [
        "base_population of run gap is missing age 35 for males.",
        "base_population of run short is missing ages 65, 70, 75, 80 for females.",
        "base_population of run stray has the stray age 17 for males.",
        "In run ninety, fertility_pattern sums to 90 in 2000.",
        "fertility_pattern of run six_groups is missing age 45 in 2000.",
        "e0_male of 95 in 2000 is outside the tables of CD_West, from 20 to 90.",
        "e0_female of 15 in 2000 is outside the built-in standard",
        "In run misspelt, model_life_tables has no family West.",
        "In run uneven, end_year 2017 is not one or more whole steps of 5",
        "Run exodus fails: in the step from 2000, more females leave",
        "In run twice, both tfr in 2010 and contraceptive_prevalence",
        "Run sterile fails: contraceptive_prevalence in 2000 leaves no births",
        "mortality_rates of run no_infants is missing age 1 for females in 2000.",
        "In run too_early, the UN has no population for 1980.",
        "In run no_rates, the UN has no rates for VAT.",
        "area_ages has Esat, which areas lacks.",
        "East has no rows in area_ages",
        "Top has 60 people at the second census, but its areas 30.",
        "the parent of Loop, Loop, is not an area that leads to the top level.",
        "Grand total would be counted beside its own parts.",
        "New has no first_population",
        "census_population of census holed is missing age 10 for females.",
        "stable population of agesex, the life expectancy 99 is outside the tables",
        "Census six is missing age 15 in census_fertility.",
        "Census swapped has more children dead than born to women aged 20.",
    ],
)
def test_bad_inputs_are_refused_by_name(refusal, words):
    assert words in refusal


@pytest.mark.parametrize(
    ("run_id", "lacking"),
    [
        ("needs_base", "its base_population"),
        ("needs_everything", "its fertility_pattern"),
        ("needs_everything", "its mortality_rates"),
        ("needs_survey", "XX2000DHS, which is not loaded"),
        ("needs_effectiveness", "contraceptive_effectiveness"),
    ],
)
def test_a_run_that_lacks_a_table_waits(runs, people, run_id, lacking):
    assert not runs.is_projected[run_id]
    assert lacking in runs.note[run_id]
    assert run_id not in people.index


def test_the_shipped_example_runs_on_any_survey_while_its_inputs_come_and_go(
    model_warehouse, tmp_path
):
    folder = shutil.copytree(examples()["demo_projections"], tmp_path / "example")
    runs = folder / "projection_runs.csv"
    runs.write_text(runs.read_text().replace("XA2016DHS", SURVEY))
    base = pd.read_csv(folder / "base_population.csv")
    is_late = base.run_id == "imaginaria_with_hiv"
    base[~is_late].to_csv(folder / "base_population.csv", index=False)
    warehouse = shutil.copyfile(model_warehouse, tmp_path / "copy.duckdb")
    waiting = import_files(warehouse, folder).warnings
    assert len(waiting) == 2
    assert all("is not projected yet" in each for each in waiting)

    inputs = Inputs()
    inputs.add("base_population", base[is_late])
    inputs.add("base_population", pyramid(), run_id="not_declared")
    inputs.add("areas", area_set="summed", area=["A", "B", "Mali"], second_population=[2, 5, 7])
    inputs.run("plain", un_variant="low", hiv_start_year=1990)
    inputs.add("migration_pattern", run_id="plain", sex="male", age_start=20, percent=100)
    warnings = import_files(warehouse, inputs.write(tmp_path)).warnings
    for words in [
        "not_declared in base_population are not used",
        "Mali is as large as the others together",
        "The areas of summed are not used until area_sets has that set",
        "un_variant sets the path of fertility only with a country",
        "hiv_ settings have no effect without hiv_prevalence",
        "migration_pattern is used only with net_migrants_per_year",
    ]:
        assert sum(words in each for each in warnings) == 1, words
    total = frame(warehouse, "select * from projection_summary").set_index(["year", "run_id"])
    with_hiv, without = (
        total.population[:, f"imaginaria_{each}_hiv"] for each in ("with", "without")
    )
    assert with_hiv[2016] == pytest.approx(without[2016])
    assert with_hiv[2046] < without[2046]
    areas = frame(warehouse, "from projected_areas where level = 1 and year = 2046")
    assert areas.population.sum() == pytest.approx(with_hiv[2046])

    fertility_warehouse.remove(SURVEY, warehouse=warehouse)
    runs = frame(warehouse, "select * from projections").set_index("run_id")
    assert runs.is_projected[["imaginaria_with_hiv", "plain"]].tolist() == [False, True]
    assert f"{SURVEY}, which is not loaded" in runs.note["imaginaria_with_hiv"]
