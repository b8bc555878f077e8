"""Determinants, supplies and impact. Expected values are worked out from the survey's indices."""

import shutil

import numpy as np
import pandas as pd
import pytest
from pytest import approx
from typer.testing import CliRunner

import fertility_warehouse as fw
from costs.cost_support import assert_identities, import_tables, rows_of
from fertility_warehouse.cli import app
from planning.plan_cases import SURVEY, adding_it_up, all_cases
from support import finished, frame


@pytest.fixture(scope="module")
def warehouse(model_warehouse, data, tmp_path_factory):
    folder = all_cases(data).write(tmp_path_factory.mktemp("plans"))
    path = shutil.copyfile(model_warehouse, folder / "plans.duckdb")
    fw.import_inputs(folder, path)
    return finished(path)


@pytest.fixture(scope="module")
def survey(warehouse):
    return fw.indices(SURVEY, warehouse).iloc[0]


@pytest.fixture(scope="module")
def of(warehouse):
    def rows(table, run_id, index="year"):
        return frame(warehouse, f"from {table} where run_id = ?", run_id).set_index(index)

    return rows


def cc(prevalence, effectiveness):
    return 1 - 1.08 * prevalence * effectiveness


def women(of, run_id):
    people = of("projected_population", run_id)
    return people.query("sex == 'female' and 15 <= age_start < 50").groupby("year").population.sum()


def supplies(of, run_id):
    return of("family_planning_years", run_id, ["year", "method"]).sort_index()


def test_each_determinant_moves_the_tfr(of, survey):
    tfr, use, effect = survey.tfr_observed, survey.prevalence, survey.effectiveness
    expected = {
        "today": tfr,
        "half_use": tfr * cc(0.5, effect) / survey.cc,
        # DHS prints an unmet need of 25.0% for this survey.
        "need_met": approx(tfr * cc(use + 0.125, effect) / survey.cc, rel=5e-4),
        "marriage": tfr * 0.5 / survey.share_in_union,
        "postpartum": tfr * (18.5 + survey.ppi_months) / 24.5,
        "abortion": tfr - 0.4 * (1 + use),
        "all_implants": tfr * cc(use, 0.976) / survey.cc,
    }
    for run_id, value in expected.items():
        path = of("projection_summary", run_id).tfr
        assert path[2015] == approx(tfr), run_id
        assert path[2035] == (approx(value) if isinstance(value, float) else value), run_id


def test_a_surveys_figures_belong_to_its_year(of, survey):
    halfway = (survey.prevalence + 0.5) / 2
    late = of("projection_summary", "late_start").tfr
    assert late[2025] == approx(survey.tfr_observed * cc(halfway, survey.effectiveness) / survey.cc)


@pytest.mark.parametrize(("run_id", "in_union"), [("tfr_goal", None), ("tfr_and_marriage", 0.5)])
def test_a_tfr_goal_is_reached_in_its_year(of, survey, run_id, in_union):
    tfr = of("projection_summary", run_id).tfr
    assert tfr[2034] > tfr[2035] == approx(3)
    marriage = in_union / survey.share_in_union if in_union else 1
    needed = of("projected_determinants", run_id).prevalence[2035]
    assert survey.tfr_observed * marriage * cc(needed, survey.effectiveness) / survey.cc == approx(
        3
    )


def test_the_users_that_the_uns_path_needs(of):
    # Uganda's TFR in the UN's medium variant falls throughout.
    assert of("projections", "un", "run_id").fertility_source["un"] == "un"
    assert of("projection_summary", "un").tfr[2035] < of("projection_summary", "un").tfr[2025]
    assert supplies(of, "un").users.is_monotonic_increasing


def test_a_goal_equal_to_today_averts_nothing(of):
    impact = of("family_planning_impact", "no_change").select_dtypes(float)
    assert impact.shape == (26, 15)
    np.testing.assert_allclose(impact, 0, atol=1e-5)


def test_users_start_as_the_surveys(warehouse, of):
    mix = frame(
        warehouse, "from contraceptive_mix where dimension = 'total' and population = 'all_women'"
    )
    shares = mix[mix.share_of_women > 0].set_index("method").share_of_women
    users = supplies(of, "today").users[2015] / women(of, "today")[2015]
    assert users.to_dict() == approx(shares.to_dict())


def test_in_a_steady_state_cyp_equals_users(of):
    rows = supplies(of, "steady")
    users = 35_000 * (0.6 * 0.5 + 0.4 * 0.25) / 5
    np.testing.assert_allclose(rows[["users", "cyp"]], users)
    # The published factors, and prices with consumables and instruments.
    per_user = {
        "female_sterilization": (1 / 10, 6.64 + 0.15),
        "iud": (1 / 4.6, 0.35 + 0.9 + 0.9 + 0.13),
        "implant": (1 / 2.5, 8.5 + 1.32 + 1.32 + 0.03),
        "injectable": (4, 0.72 + 0.34),
        "male_condom": (120, 0.03),
    }
    for method, (units, price) in per_user.items():
        found = rows.loc[(2010, method), ["commodities", "cost"]]
        assert list(found) == approx([users * units, users * units * price])


def test_acceptors_make_up_next_years_users(of):
    implants = supplies(of, "half_use").xs("implant", level="method")
    assert implants.acceptors[2020] == approx(implants.users[2021] - 0.6 * implants.users[2020])
    abandoned = supplies(of, "all_implants").loc[(2034, "iud")]
    assert abandoned.users > abandoned.acceptors == 0


def test_prices_and_factors_are_overridden_cell_by_cell(of):
    for run_id, pill, years in [("today", 0.27, 10), ("nepal", 1, 13)]:
        rows = supplies(of, run_id).loc[2020]
        assert rows.cost["pill"] == approx(rows.users["pill"] * 15 * (pill + 0.13) * 1.5)
        sterilization = rows.loc["female_sterilization"]
        assert sterilization.cyp == approx(years * sterilization.acceptors)


def test_what_a_goal_averts(of, survey, data):
    impact = of("family_planning_impact", "half_use")
    today, goal = (of("projection_summary", run_id) for run_id in ("today", "half_use"))
    births = today.births - goal.births
    assert impact.cumulative_births_averted[2035] == approx(births.loc[:2035].sum())

    # Ca is unchanged, so abortions per birth fall as each abortion averts more births.
    per_birth = 1 / survey.tfr_observed
    in_goal = per_birth * (1 + survey.prevalence) / (1 + (survey.prevalence + 0.5) / 2)
    ratios = pd.read_csv(data / "countries" / "wdi.csv.gz").query(
        "indicator == 'sh.sta.mmrt' and iso3 == 'UGA'"
    )
    expected = {
        "abortions_averted": today.births[2025] * per_birth - goal.births[2025] * in_goal,
        # The two runs have the same women until those born in them reach 15.
        "unintended_pregnancies_averted": births[2025] * (1.2 + 1.1 * in_goal),
        "maternal_deaths_averted": births[2025] * ratios.set_index("year").value.iloc[-1] / 1e5,
        "infant_deaths_averted": births[2025] * today.infant_mortality_per_1000[2025] / 1000,
        "extra_cost": (supplies(of, "half_use").cost - supplies(of, "today").cost)[2025].sum(),
    }
    assert impact.loc[2025, list(expected)].to_dict() == approx(expected)


def test_later_marriage_averts_births_but_no_unintended_pregnancy(of):
    row = of("family_planning_impact", "marriage").loc[2030]
    assert row.births_averted > 0
    assert row.unintended_pregnancies_averted == approx(0, abs=1e-6)


def test_what_is_not_known_is_null_and_explained(of):
    row = of("family_planning_impact", "need_met").loc[2035]
    assert row[["abortions_averted", "cumulative_abortions_averted"]].isna().all()
    assert "total_abortion_rate" in row.note
    assert "no run absent" in of("projections", "nepal", "run_id").note["nepal"]


def test_an_imported_tfr_out_of_reach_has_no_users(of, survey):
    lowest = survey.tfr_observed * cc(1, 0.7) / survey.cc
    assert supplies(of, "too_low").users[2035].isna().all()
    note = of("projections", "too_low", "run_id").note["too_low"]
    assert f"Give one from {np.ceil(100 * lowest) / 100}" in note


@pytest.mark.parametrize("run_id", ["today", "half_use", "marriage", "five_years"])
def test_a_linked_analysis_and_its_run_tell_one_story(warehouse, of, run_id):
    assert_identities(warehouse, run_id)
    current = rows_of(warehouse, "scenario_outcomes", run_id).loc["current"]
    assert current.births == approx(of("projection_summary", run_id).births[2035])

    in_union = rows_of(warehouse, "analysis_women", run_id, "category").loc["In union"]
    prevalence = (in_union.modern_users + in_union.traditional_users) / in_union.women_15_49
    assert prevalence == approx(of("projected_determinants", run_id).prevalence[2035])

    methods = rows_of(warehouse, "scenario_methods", run_id).loc["current"].set_index("method")
    assert methods.women.drop("none").to_dict() == approx(
        supplies(of, run_id).users[2035].to_dict()
    )


def test_new_users_in_a_linked_analysis_are_those_with_unmet_need(warehouse):
    def shares(analysis):
        row = rows_of(warehouse, "analysis_women", analysis, "category").loc["In union"]
        today = rows_of(warehouse, "analysis_pregnancies", analysis, "category").loc["Total"]
        return row.nonusers_at_risk / row.women_15_49, today.unintended_births / today.births

    need, unintended = shares("unlinked")
    assert shares("today")[0] == approx(need)
    assert shares("need_met")[0] == approx(need - 0.125, abs=3e-4)
    assert shares("need_met")[1] < unintended
    own = rows_of(warehouse, "scenario_outcomes", "own_births").loc["current"]
    assert "not those of run today" in own.note


def test_adding_it_up_2019(warehouse, data):
    published = adding_it_up(data)
    ours = frame(
        warehouse, "from scenario_outcomes where dimension = 'total' and scenario = 'all_need_met'"
    ).set_index("analysis_id")
    ratios = ours.unintended_pregnancies_averted[published.index] / (
        1000 * (published.upreg - published.upreg_all_cp)
    )
    assert ratios.count() == 108
    assert ratios.median() == approx(1, abs=0.05)


@pytest.mark.parametrize(
    ("options", "words"),
    [
        # With the survey's mix, Cc is zero at a prevalence just over 98%. Its TFR over Cc is 5.74.
        ({"prevalence": 0.99}, "--prevalence 0.99 cannot be reached .* from 0 to 0.98"),
        ({"tfr": 9}, "--tfr 9 cannot be reached .* from 0 to 5.74"),
        ({"prevalence": 50}, "from 0 to .*, as a share"),
        ({"need_met": 1.2}, "from 0 to 1,"),
        ({"prevalence": 0.5, "tfr": 3}, "one goal"),
        ({"prevalence": 0.5, "by": None}, "no year"),
        ({"prevalence": 0.5, "by": 2015}, "out of order"),
        ({"prevalence": 0.5, "country": None}, "is not known. Name it"),
        ({"prevalence": 0.5, "country": "Ugnada"}, "Did you mean Uganda"),
        ({}, "no goal"),
    ],
)
def test_a_plan_that_cannot_be_made(warehouse, options, words):
    with pytest.raises(fw.FertilityError, match=words):
        fw.plan(SURVEY, warehouse, **({"by": 2035, "country": "UGA"} | options))


def test_a_plan_is_made_written_out_edited_and_imported_again(model_warehouse, of, tmp_path):
    path, folder = shutil.copyfile(model_warehouse, tmp_path / "plan.duckdb"), tmp_path / "rows"
    arguments = [SURVEY, "--prevalence", "0.5", "--by", "2035", "--country", "Uganda"]
    done = CliRunner().invoke(
        app, ["plan", *arguments, "--output", str(folder), "--warehouse", str(path)]
    )
    assert done.exit_code == 0, done.output
    assert "Implants" in done.output
    made = fw.plan(SURVEY, path, by=2030)
    implants = supplies(of, "half_use").xs("implant", level="method").commodities
    assert made.figures.goal_in_sum["Implants"] == approx(implants.loc[:2030].sum())
    assert made.figures.as_today["People"] == approx(
        of("projection_summary", "today").population[2030]
    )
    births = of("family_planning_impact", "half_use").cumulative_births_averted[2030]
    assert made.impact.in_sum["Births averted"] == approx(births)

    assumptions = folder / "projection_assumptions.csv"
    assumptions.write_text(assumptions.read_text().replace("0.5", "0.6"))
    fw.import_inputs(folder, path)
    assert fw.plan(SURVEY, path).figures.goal["Prevalence in union"] == approx(0.6)
    with pytest.raises(fw.FertilityError, match="another --name"):
        fw.plan(SURVEY, path, tfr=3, by=2035, country="UGA")


def test_inputs_that_contradict_each_other(tmp_path):
    run = {"run_id": "bad", "year": 2030}
    with pytest.raises(fw.FertilityError) as refused:
        import_tables(
            tmp_path / "new.duckdb",
            tmp_path / "inputs",
            projection_runs=[{"run_id": "bad", "base_year": 2025, "end_year": 2030}],
            projection_assumptions=[run | {"contraceptive_prevalence": 0.5, "share_need_met": 1}],
            method_mix=[run | {"method": "pills", "share": 0.5}],
            method_supplies=[
                {"method": "iud", "iso3": "UG"},
                {"method": "pill", "units_per_user_year": 15, "years_per_acceptor": 2},
            ],
        )
    for words in [
        "both share_need_met in 2030 and contraceptive_prevalence",
        "pills is not a method",
        "sum to 0.5",
        "UG is not the three-letter code",
        "either long-acting or short-acting",
    ]:
        assert words in str(refused.value)
