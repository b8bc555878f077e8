"""DHS's model survey, lesser copies of it, and analyses that rest on them."""

from costs.cost_support import AT_RISK, import_tables
from support import frame

MODEL, MICS = "ZZ2015DHS", "ZZ2015MICS"
EVER_MARRIED, NO_SEX, SUBSAMPLE = "EM2015DHS", "NS2015DHS", "SS2015DHS"
UNDER_45 = "UF2015DHS"
LAST_BIRTHS = "LB2015DHS"  # And no weight in one region.
RATES = {
    "year": 2015,
    "abortions_per_1000_women": 30,
    "maternal_deaths_per_100000_births": 500,
    "deaths_per_100000_abortions": 400,
}
SHARES = ["share_wanted_then", "share_mistimed", "share_unwanted", "share_missing"]
MORTALITY = ["neonatal_mortality", "infant_mortality", "under_five_mortality"]


def thinned(women):
    """Those of the lesser copies: every fourth cluster."""
    return women[women.v001 % 4 == 0]


def lesser_copies(recode):
    recode = thinned(recode)
    unasked = recode.v001 % 8 == 0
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


def import_analyses(path):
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
        path.with_name("inputs"),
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


def of_survey(warehouse, table, survey, index, category="Total"):
    sql = f"from {table} where survey_id = ? and category = ?"
    return frame(warehouse, sql, survey, category).set_index(index).sort_index()


def need_of(warehouse, survey):
    return of_survey(warehouse, "contraceptive_need", survey, ["definition", "population"])


def intentions_of(warehouse, survey, category="Total"):
    return of_survey(warehouse, "birth_intentions", survey, "category", category).iloc[0]


def share(women, chosen):
    return women.weight[chosen].sum() / women.weight.sum()
