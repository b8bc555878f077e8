"""Runs that name a country, against the UN's own results."""

import numpy as np
import pandas as pd
import pytest

import fertility_warehouse as fw
from fertility_warehouse import countries
from fertility_warehouse.demography import country_figures
from population.building import Inputs, pyramid
from population.country_cases import OTHER_BASES, wpp
from support import frame, run


def test_every_large_country_reaches_the_uns_2050(data, tmp_path):
    published = wpp(data, "population_5")
    start = published.query("year == 2025").groupby("iso3").population.sum()
    large, inputs = start.index[start > 1e6], Inputs()
    for step in (1, 5):
        years = {"base_year": 2025, "end_year": 2050, "step_years": step}
        inputs.add("projection_runs", run_id=large + str(step), country=large, **years)
    warehouse = tmp_path / "countries.duckdb"
    fw.import_inputs(inputs.write(tmp_path), warehouse)
    ours = frame(
        warehouse,
        "select *, country as iso3 from projected_population "
        "inner join projections using (run_id) where year = 2050",
    )

    def sums(people):
        women = people.query("sex == 'female' and 15 <= age_start < 50")
        return [each.groupby("iso3").population.sum()[large] for each in (people, women)]

    assert len(large) == 160
    un_total, un_women = sums(published.query("year == 2050"))
    for step, worst in [(5, 0.006), (1, 0.0075)]:
        total, women = sums(ours[ours.step_years == step])
        assert (total / un_total - 1).abs().median() < 0.001
        np.testing.assert_allclose(total, un_total, rtol=worst)
        np.testing.assert_allclose(women, un_women, rtol=0.01)


@pytest.mark.parametrize("base_year", OTHER_BASES)
def test_a_run_can_start_in_any_year_of_the_uns(summary, runs, data, base_year):
    published = wpp(data, "population_5").query("iso3 == 'UGA'").groupby("year").population.sum()
    ours = summary.population[f"from_{base_year}"]
    years = ours.index.intersection(published.index)
    np.testing.assert_allclose(ours[years], published[years], rtol=0.005)
    assert ("interpolated" in runs.note[f"from_{base_year}"]) == (base_year in (2006, 2042))


@pytest.mark.parametrize("variant", ["low", "high"])
def test_the_uns_variants_are_followed_and_set_beside_a_run(projected, data, variant):
    ends = wpp(data, "totals_31_december").query("iso3 == 'UGA' and year in (2099, 2100)")
    last = frame(projected, "from un_projections where run_id = ? and year = 2100", variant).iloc[0]
    assert last.population == pytest.approx(ends[variant].mean(), rel=0.015)
    for ours, theirs in [("medium", "median"), (variant, variant), ("upper95", "upper95")]:
        assert last[f"un_{ours}"] == pytest.approx(ends[theirs].mean(), abs=1)


def test_a_changed_tfr_changes_the_result_from_the_uns_start(summary, runs):
    un, own = summary.loc["uganda"], summary.loc["own_tfr"]
    np.testing.assert_allclose(own.tfr, np.linspace(un.tfr[2025], 2, 26))
    assert own.births[2026] / un.births[2026] == pytest.approx(own.tfr[2026] / un.tfr[2026])
    assert own.population[2050] < 0.98 * un.population[2050]
    sources = runs.filter(like="_source").loc["own_tfr"]
    assert sources.pop("fertility_source") == "given"
    assert set(sources) == {"un"}


def test_given_tables_override_the_uns(summary, runs):
    un = summary.loc["uganda"].loc[2025]
    own_base = summary.loc["own_base", 2025]
    assert own_base.population == pytest.approx(pyramid().population.sum())
    assert own_base.net_migrants / own_base.population == pytest.approx(
        un.net_migrants / un.population, rel=0.001
    )
    assert summary.e0_female["own_e0", 2025] == pytest.approx(50)
    assert summary.e0_male["own_e0", 2025] == pytest.approx(un.e0_male, abs=0.1)
    assert (summary.net_migrants["closed"] == 0).all()
    assert runs.base_source["own_base"] == "given"
    assert runs.migration_source["closed"] == "given_totals"
    assert runs.pattern_source["country_and_survey"] == "survey"


def test_migrants_by_age_are_interpolated_and_grow_older_in_their_step(people, summary):
    np.testing.assert_allclose(summary.net_migrants["by_age"], [100, 50, 0, -50, -100], atol=1e-9)
    extra = (people["by_age", 2005] - people["plain_5", 2005]).round(6)
    assert extra[extra != 0].to_dict() == {("male", 20): 250, ("male", 25): 250}


def test_the_uns_mortality_is_not_taken_as_that_without_aids(runs):
    assert not runs.is_projected["aids_twice"]
    assert "without AIDS, since the UN's include it" in runs.note["aids_twice"]


@pytest.mark.parametrize(
    ("text", "iso3"),
    [
        *[(text, "UGA") for text in ("uga", "UG", "800", " Uganda ")],
        *[("NA", "NAM"), ("004", "AFG"), ("Côte d’Ivoire", "CIV"), ("Vietnam", "VNM")],
        *[("Tanzania", "TZA"), ("Bolivia", "BOL"), ("Congo", "COG"), ("Niger", "NER")],
    ],
)
def test_a_country_is_found_by_code_or_name(text, iso3):
    assert countries.find(text).iso3 == iso3


@pytest.mark.parametrize(
    ("text", "advice"),
    [("Ugnada", r"Uganda \(UGA\)"), ("Korea", r"KOR.*PRK"), ("", "ISO code")],
)
def test_an_unknown_country_suggests_the_nearest(tmp_path, text, advice):
    with pytest.raises(fw.FertilityError, match=advice):
        fw.project_country(text, tmp_path / "new.duckdb")
    assert not list(tmp_path.iterdir())


def test_the_shipped_figures_are_the_sources_and_small(data):
    shipped = country_figures.read(["UGA"]).to_pandas().set_index(["measure", "year"]).value
    bank = pd.read_csv(data / "countries" / "wdi.csv.gz").query("iso3 == 'UGA' and year == 2016")
    bank = bank.set_index("indicator").value
    assert shipped.sort_index()["maternal_deaths_per_100000", 2016].item() == bank["sh.sta.mmrt"]
    assert country_figures.FILE.stat().st_size < 8e6


def test_one_command_projects_a_country_with_no_survey(data, tmp_path):
    warehouse = tmp_path / "new.duckdb"
    printed = run("project", "Qatar", "--to", 2030, "--warehouse", warehouse)
    start = wpp(data, "population_5").query("iso3 == 'QAT' and year == 2025").population.sum()
    assert f"{start:,}" in printed
    assert "World Population Prospects 2024" in printed
    [row] = fw.list_inputs("projection_runs", warehouse).rows.itertuples()
    assert (row.run_id, row.country, row.end_year) == ("QAT_medium", "QAT", 2030)


def test_the_command_replaces_no_run_of_the_users(projected):
    with pytest.raises(fw.FertilityError, match="You have a run low"):
        fw.project_country("UGA", projected, run_id="low")
