"""Runs and cost analyses that one import carries."""

import pandas as pd

from population.building import MOTHERS, PATTERN, Inputs, by_sex_and_age

SURVEY = "ZZ2015DHS"
OLD_ABORTIONS = {"year": [2015, 2035], "total_abortion_rate": [1, None]}
# The rows of projection_assumptions of each run from the survey. The year is 2035 unless given.
PATHS = {
    "today": {"year": 2015, "total_abortion_rate": 1},
    "no_change": {"year": 2015, "total_abortion_rate": 1, "share_need_met": 0},
    "half_use": OLD_ABORTIONS | {"contraceptive_prevalence": [None, 0.5]},
    "need_met": {"share_need_met": 0.5},
    "tfr_goal": {"tfr": 3},
    "too_low": {"tfr": 1, "contraceptive_effectiveness": 0.7},
    "tfr_and_marriage": {"tfr": 3, "share_in_union": 0.5},
    "marriage": OLD_ABORTIONS | {"share_in_union": [None, 0.5]},
    "postpartum": {"ppi_months": 6},
    "abortion": {"year": [2015, 2035], "total_abortion_rate": [1, 2]},
}
# Guttmacher's columns of users, and of their failure rates. We class the last three as
# traditional or not at all, so they go with its other supply methods.
GUTTMACHER = {
    "female_sterilization": {"femster": "femster"},
    "male_sterilization": {"malester": "malester"},
    "iud": {"iud": "iud"},
    "implant": {"implant": "implant"},
    "injectable": {"inj": "inj"},
    "pill": {"pill": "pill"},
    "male_condom": {"condom": "condom"},
    "female_condom": {"femcondom": "femcondom"},
    "emergency": {"ecp": "otherhorm"},
    "periodic_abstinence": {"tradmethods": "perabs"},
    "none": {"nomethod": "nomethod"},
    "other_modern": {
        "othersup": "othersup",
        "patchring": "otherhorm",
        "lam": "lam",
        "fabm": "fabm",
    },
}


def adding_it_up(data):
    """The countries for which it gives pregnancies, in thousands."""
    table = pd.read_csv(data / "peers" / "adding_it_up_2019.csv.gz", index_col="country")
    return table.dropna(subset=["upreg", "upreg_all_cp", "inneed"])


def all_cases(data):
    inputs = Inputs()
    _add_from_survey(inputs)
    _add_without_survey(inputs)
    _add_linked_analyses(inputs)
    _add_guttmacher(inputs, adding_it_up(data))
    return inputs


def _add_from_survey(inputs):
    def run(run_id, path=None, **settings):
        usual = {"base_year": 2015, "end_year": 2040, "country": "UGA", "survey_id": SURVEY}
        inputs.add("projection_runs", run_id=run_id, **(usual | settings))
        if path:
            inputs.add("projection_assumptions", run_id=run_id, **({"year": 2035} | path))

    for run_id, path in PATHS.items():
        run(run_id, path, reference_run_id="today")
    run("late_start", {"contraceptive_prevalence": 0.5}, base_year=2025)
    run("five_years", PATHS["half_use"], step_years=5)
    run("nepal", country="NPL", reference_run_id="absent")
    run("all_implants")
    inputs.add("method_mix", run_id="all_implants", year=2035, method="implant", share=1)
    inputs.add("method_supplies", method="pill", staff_cost=0.13, indirect_cost_ratio=0.5)
    inputs.add("method_supplies", method="pill", iso3="NPL", commodity_cost=1)


def _add_without_survey(inputs):
    """The run `steady` has 1,000 women at each age, and none dies before 65."""
    inputs.add("projection_runs", run_id="un", country="UGA", base_year=2025, end_year=2035)
    inputs.add("method_mix", run_id="un", year=2025, method="injectable", share=1)

    inputs.add("projection_runs", run_id="steady", base_year=2000, end_year=2010)
    ages = range(81)
    inputs.add("base_population", by_sex_and_age("population", ages, [1000] * 81), run_id="steady")
    rates = by_sex_and_age("mx", ages, [0] * 65 + [0.1] * 16)
    inputs.add("mortality_rates", rates, run_id="steady", year=2000)
    inputs.add("fertility_pattern", run_id="steady", year=2000, age_start=MOTHERS, percent=PATTERN)
    inputs.add(
        "projection_assumptions",
        run_id="steady",
        year=2000,
        tfr=2,
        share_in_union=0.6,
        contraceptive_prevalence=0.5,
        prevalence_not_in_union=0.25,
    )
    methods = ["female_sterilization", "iud", "implant", "injectable", "male_condom"]
    inputs.add("method_mix", run_id="steady", year=2000, method=methods, share=0.2)


def _add_linked_analyses(inputs):
    def analysis(name, year, **size):
        rates = {"survey_id": SURVEY, "abortions_per_1000_women": 10}
        inputs.add("cost_analyses", analysis_id=name, year=year, **rates, **size)

    for run_id in ("today", "half_use", "marriage", "need_met", "five_years"):
        analysis(run_id, 2035, run_id=run_id)
    analysis("unlinked", 2035, women_15_49=1e6)
    analysis("own_births", 2035, run_id="today", births_per_1000_women_15_44=100)


def _add_guttmacher(inputs, table):
    name = {"analysis_id": table.index}
    inputs.add(
        "cost_analyses",
        **name,
        year=2019,
        share_births_unintended=(table.upreg_birth / table.allpreg_birth).array,
        abortions_per_1000_women=(1000 * table.allpreg_abortion / table.wra).array,
    )
    counts = {
        "women_15_49": table.wra,
        "births": table.allpreg_birth,
        "modern_users": table.modmethods,
        "traditional_users": table.tradmethods,
        "nonusers_at_risk": table.nomethod,
    }
    inputs.add("analysis_regions", 1000 * pd.DataFrame(counts), **name, region="Nation")
    for method, parts in GUTTMACHER.items():
        users = table[list(parts)].sum(axis=1)
        failures = sum(table[part] * table[f"{rate}_failrate"] for part, rate in parts.items())
        rows = pd.DataFrame({"users": users, "failure_rate": failures / users})
        given = rows.drop(columns="users") if method == "none" else rows
        inputs.add("analysis_methods", given, **name, method=method)
