"""Need, intention, mortality and analyses from DHS's model survey and from lesser copies of it."""

import re
import shutil
import zipfile

import pandas as pd
import pyreadstat
import pytest
from pytest import approx

import fertility_warehouse
from costs.cost_support import (
    AT_RISK,
    assert_identities,
    assert_nulls_are_explained,
    import_tables,
    rows_of,
)
from costs.separate_calculations import classified, mortality
from support import frame

MODEL, MICS = "ZZ2015DHS", "ZZ2015MICS"
EVER_MARRIED, NO_SEX, SUBSAMPLE = "EM2015DHS", "NS2015DHS", "SS2015DHS"
UNDER_45 = "UF2015DHS"
LAST_BIRTHS = "LB2015DHS"  # And no weight in one region.
VARIABLES = (
    r"v(000|001|005|008|011|020|021|024|190|201|213|225|312|405|502|527|528|529|605|626a)"
    r"|(b[357]|m10)_\d+"
)
RATES = {
    "year": 2015,
    "abortions_per_1000_women": 30,
    "maternal_deaths_per_100000_births": 500,
    "deaths_per_100000_abortions": 400,
}
SHARES = ["share_wanted_then", "share_mistimed", "share_unwanted", "share_missing"]
MORTALITY = ["neonatal_mortality", "infant_mortality", "under_five_mortality"]


@pytest.fixture(scope="module")
def recode(data, tmp_path_factory):
    with zipfile.ZipFile(data / "dhs_model" / "ZZIR62DT.ZIP") as archive:
        (name,) = (name for name in archive.namelist() if name.lower().endswith(".dta"))
        path = archive.extract(name, tmp_path_factory.mktemp("recode"))
    names = pyreadstat.read_dta(path, metadataonly=True)[1].column_names
    women, _ = pyreadstat.read_dta(path, usecols=[n for n in names if re.fullmatch(VARIABLES, n)])
    return women.astype(dict.fromkeys(women.columns.drop("v000"), float))


@pytest.fixture(scope="module")
def women(recode):
    return classified(recode)


def lesser_copies(recode):
    unasked = recode.v001 % 2 == 0
    return {
        EVER_MARRIED: recode[recode.v502 > 0].assign(v020=1, awfactt=125),
        UNDER_45: recode[recode.v008 - recode.v011 < 12 * 45],
        NO_SEX: recode.drop(
            columns=["v527", "v528", "v529", *recode.filter(regex="^b7|m10_[2-9]")]
        ),
        LAST_BIRTHS: recode.drop(columns=recode.filter(regex=r"_(?!0?1$)").columns).assign(
            v005=recode.v005.mask(recode.v024 == 4, 0)
        ),
        SUBSAMPLE: recode.assign(
            v605=recode.v605.mask(unasked),
            v626a=recode.v626a.mask(unasked),
            **{
                f"m10_{i}": recode[f"m10_{i}"].where(recode.v008 - recode[f"b3_0{i}"] < 36)
                for i in range(1, 7)
            },
        ),
    }


@pytest.fixture(scope="module")
def warehouse(model_warehouse, recode, data, tmp_path_factory):
    folder = tmp_path_factory.mktemp("surveys")
    path = shutil.copyfile(model_warehouse, folder / "surveys.duckdb")
    files = []
    for survey, copy in lesser_copies(recode).items():
        files.append(folder / f"{survey[:2]}IR62FL.DTA")
        copy.assign(v000=f"{survey[:2]}6").to_stata(files[-1], write_index=False)
    files.append(shutil.copytree(data / "mics5_layout", folder / MICS))
    fertility_warehouse.load(files, warehouse=path)

    million = {"women_15_49": 1e6}
    analyses = {
        "model": {"survey_id": MODEL, "population": 4e6, "share_women_15_49": 0.25},
        "strict": {"survey_id": MODEL, "need_definition": "study_strict"} | million,
        "regional": {"survey_id": MODEL, "infant_deaths_per_1000_births": 70},
        "projected": {"survey_id": MODEL, "run_id": "flat", "year": 2017},
        "unsized": {"survey_id": MODEL},
        "mics": {"survey_id": MICS} | million,
        "mics_with_counts": {"survey_id": MICS, "women_15_49": 1e5, "share_births_unintended": 0.2},
        "ever_married": {"survey_id": EVER_MARRIED} | million,
        "no_sex": {"survey_id": NO_SEX} | million,
        "under_45": {"survey_id": UNDER_45} | million,
        "last_births": {"survey_id": LAST_BIRTHS} | million,
    }
    import_tables(
        path,
        folder / "inputs",
        cost_analyses=[{"analysis_id": name} | RATES | row for name, row in analyses.items()],
        analysis_regions=[
            {"analysis_id": "regional", "region": f"Region {i}", "women_15_49": 1000 * i}
            | ({"infant_deaths_per_1000_births": 90, "births": 300} if i == 2 else {})
            for i in (1, 2, 3, 4)
        ]
        + [
            {"analysis_id": "mics_with_counts", "region": f"Region {i}"}
            | dict(zip(AT_RISK, [2000, 0, 3000], strict=True))
            for i in (1, 2, 3, 4)
        ],
        analysis_methods=[{"analysis_id": "mics_with_counts", "method": "pill", "users": 1}],
        projection_runs=[
            {
                "run_id": run,
                "base_year": 2015,
                "end_year": 2020,
                "step_years": 5,
                "survey_id": survey,
            }
            for run, survey in (("flat", None), ("last_births", LAST_BIRTHS), ("young", UNDER_45))
        ],
        base_population=[
            {"run_id": run, "sex": sex, "age_start": age, "population": 90_000 - 1000 * age}
            for run in ("flat", "last_births", "young")
            for sex in ("female", "male")
            for age in range(0, 85, 5)
        ],
        projection_assumptions=[
            {"run_id": run, "year": 2015, "tfr": tfr, "e0_female": 62, "e0_male": 59}
            for run, tfr in (("flat", 4), ("last_births", None), ("young", None))
        ],
        fertility_pattern=[
            {"run_id": "flat", "year": 2015, "age_start": 15 + 5 * i, "percent": percent}
            for i, percent in enumerate([10, 25, 25, 20, 12, 6, 2])
        ],
    )
    return path


def of_survey(warehouse, table, survey, index, category="Total"):
    sql = f"from {table} where survey_id = ? and category = ?"
    return frame(warehouse, sql, survey, category).set_index(index).sort_index()


def need_of(warehouse, survey):
    return of_survey(warehouse, "contraceptive_need", survey, ["definition", "population"])


def intentions_of(warehouse, survey, category="Total"):
    return of_survey(warehouse, "birth_intentions", survey, "category", category).iloc[0]


def share(women, chosen):
    return women.weight[chosen].sum() / women.weight.sum()


def test_published_intention_of_births(warehouse):
    shares = intentions_of(warehouse, MODEL)[SHARES]
    assert [round(100 * each, 1) for each in shares] == [85.2, 11.0, 2.9, 0.9]


@pytest.mark.parametrize("definition", ["study", "study_strict", "programme"])
@pytest.mark.parametrize("population", ["all_women", "in_union"])
def test_need_against_a_separate_calculation(warehouse, women, definition, population):
    women = women if population == "all_women" else women[women.v502 == 1]
    use = women.use.mask((women.v312 == 13) & (definition == "programme"), "modern")
    expected = {
        f"{kind}_{need}": share(women, (use == kind) & (women[definition] == need))
        for kind in ("modern", "traditional", "unmet")
        for need in ("spacing", "limiting")
    } | {"not_at_risk": share(women, women[definition].isna())}
    found = need_of(warehouse, MODEL).loc[(definition, population), list(expected)]
    assert found.to_dict() == approx(expected)


@pytest.mark.parametrize("window", [60, 120])
@pytest.mark.parametrize("region", [None, 1, 2, 3, 4])
def test_mortality_against_a_separate_calculation(warehouse, recode, window, region):
    category = f"Region {region}" if region else "Total"
    expected = mortality(recode[recode.v024 == region] if region else recode, window)
    for survey in (MODEL,) if region else (MODEL, MICS):
        rates = of_survey(warehouse, "child_mortality", survey, "window_months", category)
        assert list(rates.loc[window, MORTALITY]) == approx(expected)


@pytest.mark.parametrize("analysis", ["model", "strict", "regional", "projected", "ever_married"])
def test_identities(warehouse, analysis):
    assert_identities(warehouse, analysis)


def test_women_are_the_surveys_scaled(warehouse, women):
    found = rows_of(warehouse, "analysis_women", "model", "category")
    poorest, unmet = women.v190 == 1, (women.use == "unmet") & women.study.notna()
    for category, column, chosen in [
        ("Region 3", "women_15_49", women.v024 == 3),
        ("Region 3", "women_15_44", (women.v024 == 3) & (women.v008 - women.v011 < 540)),
        ("Poorest", "women_in_union", poorest & (women.v502 == 1)),
        ("Poorest", "nonusers_limiting", poorest & unmet & (women.study == "limiting")),
        ("Not in union", "nonusers_at_risk", unmet & (women.v502 != 1)),
        ("Total", "modern_users", women.use == "modern"),
    ]:
        assert found.loc[category, column] == approx(1e6 * share(women, chosen)), column
    strict = rows_of(warehouse, "analysis_women", "strict", "category").loc["Total"]
    assert strict.not_at_risk == approx(1e6 * share(women, women.study_strict.isna()))


def test_a_region_worked_out_separately(warehouse, women):
    region = women[women.v024 == 2].assign(n=women.weight * 1e6 / women.weight.sum())
    gfr = of_survey(warehouse, "fertility_rates", MODEL, "window_months", "Region 2").gfr[36]
    births = gfr * region.n[region.v008 - region.v011 < 540].sum()
    unintended = births * intentions_of(warehouse, MODEL, "Region 2")[SHARES[1:3]].sum()
    pregnancies = 1.2 * unintended + 1.1 * 0.03 * region.n.sum()
    at_risk, modern = region[region.study.notna()], region[region.use == "modern"]
    ratio = pregnancies / (at_risk.n @ at_risk.failure)
    left = ratio * at_risk.n.sum() * (modern.n @ modern.failure) / modern.n.sum()

    today = rows_of(warehouse, "analysis_pregnancies", "model", "category").loc["Region 2"]
    assert [today.births, today.failure_rate_ratio] == approx([births, ratio])
    met = rows_of(warehouse, "scenario_outcomes", "model", category="Region 2").loc["all_need_met"]
    assert met.unintended_pregnancies == approx(left)
    assert met.infant_deaths_averted == approx(
        mortality(region, 120)[1] * unintended * (1 - left / pregnancies)
    )


def test_a_regions_own_figures_come_first(warehouse):
    women = rows_of(warehouse, "analysis_women", "regional", "category").women_15_49
    assert [women["Region 4"], women["Total"]] == approx([4000, 10_000])
    own, other = (
        rows_of(warehouse, "scenario_outcomes", "regional", category=name).loc["current"]
        for name in ("Region 2", "Region 1")
    )
    assert [own.births, own.infant_deaths] == approx([300, 27])
    assert other.infant_deaths == approx(0.07 * other.births)


def test_women_from_a_projection_between_its_steps(warehouse):
    found = rows_of(warehouse, "analysis_women", "projected", "category").loc["Total"]
    projected = frame(
        warehouse, "from projected_population where run_id = 'flat' and sex = 'female'"
    )
    for column, last_age in [("women_15_49", 45), ("women_15_44", 40)]:
        women = (
            projected[projected.age_start.between(15, last_age)].groupby("year").population.sum()
        )
        assert found[column] == approx(0.6 * women[2015] + 0.4 * women[2020])


def test_mics_gives_births_but_no_need(warehouse):
    assert need_of(warehouse, MICS).unmet_need.isna().all()
    assert intentions_of(warehouse, MICS).window_months == 24
    rates = frame(
        warehouse, "from fertility_rates where survey_id = ? and window_months = 36", MICS
    )
    gfr = rates[rates.dimension == "region"].set_index("category").gfr
    women = rows_of(warehouse, "analysis_women", "mics", "category").women_15_49[gfr.index]
    births = rows_of(warehouse, "analysis_pregnancies", "mics", "category").births
    assert births["Total"] == approx(gfr @ women)
    outcomes = rows_of(warehouse, "scenario_outcomes", "mics")
    assert outcomes[AT_RISK].isna().all(axis=None)
    assert outcomes.note.str.contains("desire for more children").all()


def test_counts_complete_a_mics_analysis(warehouse):
    assert_identities(warehouse, "mics_with_counts")
    abortions = rows_of(warehouse, "scenario_outcomes", "mics_with_counts").abortions
    assert abortions["all_need_met"] == approx(3000 * 5 * 0.065 / (2 * 0.065 + 3 * 0.4))


def test_an_ever_married_sample_counts_the_women_left_out(warehouse, women):
    married = women[women.v502 > 0]
    unmet = share(married, (married.use == "unmet") & married.study.notna()) / 1.25
    need = need_of(warehouse, EVER_MARRIED).loc["study"]
    assert need.unmet_need["all_women"] == approx(unmet)
    assert "Never-married women" in need.note["all_women"]

    regions = frame(
        warehouse,
        "from contraceptive_need where survey_id = ? and dimension = 'region'",
        EVER_MARRIED,
    )
    assert list(regions.unmet_need.notna()) == list(regions.population == "in_union")

    # With no factor by region, the analysis is national.
    found = frame(warehouse, "from analysis_women where analysis_id = 'ever_married'")
    assert set(found.category) == {"Total", "In union", "Not in union"}
    assert found[found.dimension == "total"].nonusers_at_risk.item() == approx(1e6 * unmet)


def test_an_extract_gives_only_what_it_can(warehouse):
    need = need_of(warehouse, NO_SEX).loc["study"]
    assert need.unmet_need["in_union"] == approx(
        need_of(warehouse, MODEL).unmet_need["study", "in_union"]
    )
    assert pd.isna(need.unmet_need["all_women"])
    assert "v527" in need.note["all_women"]
    assert "only last births" in intentions_of(warehouse, NO_SEX).note
    assert intentions_of(warehouse, NO_SEX)[SHARES].isna().all()
    rates = of_survey(warehouse, "child_mortality", NO_SEX, "window_months")
    assert rates[MORTALITY].isna().all(axis=None)
    assert rows_of(warehouse, "scenario_outcomes", "no_sex").modern_users.isna().all()


def test_questions_put_to_a_subsample_give_no_need(warehouse):
    need = need_of(warehouse, SUBSAMPLE)
    assert need.unmet_need.isna().all()
    assert need.note.str.contains("subsample").all()


def test_intention_asked_for_three_years_only(warehouse):
    found = intentions_of(warehouse, SUBSAMPLE)
    assert found.window_months == 36
    assert found.share_missing < 0.02


def test_a_region_without_weight_is_left_out(warehouse, women):
    found = rows_of(warehouse, "analysis_women", "last_births", "category")
    assert list(found.index[found.dimension == "region"].sort_values()) == ["1", "2", "3"]
    rest = women[women.v024 != 4]
    assert found.women_15_44["Total"] == approx(1e6 * share(rest, rest.v008 - rest.v011 < 540))


def test_last_births_drive_costs_projections_and_gompertz_over_12_months(warehouse):
    rates = frame(warehouse, "from fertility_rates where survey_id = ?", LAST_BIRTHS)
    rates = rates[rates.window_months == 12].set_index("category")
    women = rows_of(warehouse, "analysis_women", "last_births", "category").women_15_44
    women = women[["1", "2", "3"]]
    today = rows_of(warehouse, "analysis_pregnancies", "last_births", "category").loc["Total"]
    assert today.births == approx(rates.gfr[women.index] @ women)

    run = frame(warehouse, "from projections where run_id = 'last_births'").iloc[0]
    years = frame(warehouse, "from projection_summary where run_id = 'last_births' order by year")
    fit = of_survey(warehouse, "gompertz_fits", LAST_BIRTHS, "points").loc["current_fertility"]
    assert [years.tfr[0], fit.reported_tfr] == approx([rates.tfr["Total"]] * 2)
    for note in (today.note, run.note, fit.note):
        assert "only last births, so" in note


def test_a_survey_that_stops_at_44_speaks_for_no_older_woman(warehouse):
    today = rows_of(warehouse, "scenario_outcomes", "under_45").loc["current"]
    assert today[["births", "modern_users"]].isna().all()
    assert "stops at age 44" in today.note

    users, women, prevalence = frame(
        warehouse,
        "select (select sum(users) from family_planning_years where run_id = $1 and year = 2015), "
        "(select sum(population) from projected_population where run_id = $1 and year = 2015 "
        "and sex = 'female' and age_start between 15 and 44), "
        "(select max(prevalence) from contraceptive_mix where survey_id = $2 "
        "and dimension = 'total' and population = 'all_women')",
        "young",
        UNDER_45,
    ).iloc[0]
    assert users == approx(women * prevalence)
    assert "stops at age 44" in frame(warehouse, "from projections where run_id = 'young'").note[0]


def test_a_plan_says_what_its_survey_lacks(warehouse):
    with pytest.raises(fertility_warehouse.FertilityError, match="cannot tell unmet need"):
        fertility_warehouse.plan(MICS, warehouse, need_met=0.5, by=2030, country="UGA")


def test_every_null_is_explained(warehouse):
    assert_nulls_are_explained(warehouse)
    today = rows_of(warehouse, "scenario_outcomes", "unsized").loc["current"]
    assert pd.isna(today.births)
    assert "number of women is not known" in today.note


def test_analyses_of_a_removed_survey_have_no_results(warehouse, tmp_path):
    copy = shutil.copyfile(warehouse, tmp_path / "copy.duckdb")
    fertility_warehouse.remove(MODEL, warehouse=copy)
    left = frame(copy, "select distinct analysis_id from scenario_outcomes").analysis_id
    assert set(left) == {
        "mics",
        "mics_with_counts",
        "ever_married",
        "no_sex",
        "last_births",
        "under_45",
    }
    problems = frame(copy, "from intermediate.cost_findings where severity = 'error'")
    assert problems.message.str.contains(f"Survey {MODEL} is not loaded").sum() == 5
