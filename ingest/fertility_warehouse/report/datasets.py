"""The rows and columns of the marts that the page draws. Nothing else goes into the file."""

from dataclasses import dataclass

from fertility_warehouse.report.selection import SURVEYS, chosen, with_column


@dataclass(frozen=True)
class Dataset:
    """A suppressed row keeps its `labels`, which also sort the rows, and loses its `values`."""

    source: str
    labels: str
    values: str


def _limits(*names: str) -> str:
    return ", ".join(f"{name}, {name}_lower, {name}_upper" for name in names)


_SURVEY = chosen("survey_id", "surveys")
_DIMENSION = chosen("dimension", "dimensions")
_VARIANT = chosen("variant", "variants")
_RUN = chosen("run_id", "runs")
_GROUP = f"{_SURVEY} and {_DIMENSION}"
_ANALYSIS = f"{chosen('analysis_id', 'analyses')} and {_DIMENSION}"
_PAIR = chosen("from_survey_id || ' ' || to_survey_id", "pairs")
_CHANGE = f"{_PAIR} and {_DIMENSION} and {_VARIANT}"

# These views pair every survey of a country with every other, so they are narrowed first of all.
PAIRED = {
    "fertility_change": _CHANGE,
    "fertility_trends": f"{_CHANGE} and quantity = 'tfr_observed'",
}

_K = "survey_id, dimension, category"
_PAIR_KEY = "to_survey_id, from_survey_id, dimension, category, variant"
_SCENARIO_KEY = "analysis_id, dimension, category_order, category, scenario_order, scenario"

DATASETS = {
    "surveys": Dataset(
        f"{SURVEYS} where {_SURVEY}",
        "country, median_interview_year, survey_id",
        "year, programme, women, women_left_out, births, clusters, is_ever_married_sample",
    ),
    "variants": Dataset(f"staging.variants where {_VARIANT}", "variant", "source"),
    "determinants": Dataset(
        with_column("proximate_determinants", "last_age integer")
        + f" where {_GROUP} and {_VARIANT}",
        "survey_id, dimension, category_order, category, variant, window_months, "
        "n_unweighted, reliability",
        _limits("cm", "cc", "ci", "ca", "tfr_model", "tfr_observed")
        + ", if(uses_sterility, cs, null) as cs, if(uses_sterility, cs_lower, null) as cs_lower, "
        "if(uses_sterility, cs_upper, null) as cs_upper, tf_implied, total_fecundity, "
        "share_in_union, prevalence, ppi_months, ppi_measure, abortion_basis, last_age, note",
    ),
    "inhibition": Dataset(
        f"fertility_inhibition where {_GROUP} and {_VARIANT}",
        f"{_K}, variant, determinant, reliability",
        "births_averted",
    ),
    "change": Dataset(
        "fertility_change",
        f"{_PAIR_KEY}, determinant_order, determinant, reliability",
        f"{_limits('contribution')}, exceeds_sampling_error, note",
    ),
    "tfr_change": Dataset(
        with_column("fertility_trends", "last_age integer"),
        f"{_PAIR_KEY}, reliability",
        f"from_value, to_value, {_limits('change')}, exceeds_sampling_error, "
        "ppi_measures_differ, last_age",
    ),
    "fertility": Dataset(
        f"age_specific_fertility where {_GROUP}",
        f"{_K}, window_months, age_start, reliability",
        "asfr, note",
    ),
    "marriage": Dataset(
        f"age_specific_marriage where {_GROUP}",
        f"{_K}, age_start, reliability",
        "share_in_union, note",
    ),
    # The smoothed share is left out: it would give away a suppressed neighbour.
    "curves": Dataset(
        f"postpartum_curves where {_GROUP}",
        f"{_K}, measure, month_start, reliability",
        "midpoint_months, share",
    ),
    "durations": Dataset(
        f"postpartum_durations where {_GROUP}",
        f"{_K}, measure, months_covered, reliability",
        "median_months, mean_months, note",
    ),
    "methods": Dataset(
        f"contraceptive_mix where {_GROUP} and population = 'in_union'",
        f"{_K}, method_order, method_label, method_type, reliability",
        "share_of_women, share_of_users, note",
    ),
    "use": Dataset(
        f"""(
            select
                {_K}, reliability, n_unweighted, max(prevalence) as prevalence,
                sum(share_of_women * (method_type = 'modern')::int) as modern,
                sum(share_of_women * (method_type = 'traditional')::int) as traditional
            from contraceptive_mix where {_GROUP} and population = 'in_union' group by all
        )""",
        f"{_K}, n_unweighted, reliability",
        "modern, traditional, prevalence",
    ),
    "checks": Dataset(
        with_column("quality_checks", "next_step varchar")
        + f" where {_SURVEY} or survey_id is null",
        "survey_id, suite, check_name",
        "rule, result, if(result = 'passed', null, observed) as found, next_step",
    ),
    "outcomes": Dataset(
        f"scenario_outcomes where {_ANALYSIS}",
        f"{_SCENARIO_KEY}, reliability",
        "modern_users, unintended_pregnancies, births, abortions, maternal_deaths, infant_deaths, "
        "unintended_pregnancies_averted, note",
    ),
    "costs": Dataset(
        f"scenario_costs where {_ANALYSIS}",
        f"{_SCENARIO_KEY}, currency, reliability",
        "contraceptive_cost, maternal_newborn_cost, post_abortion_cost, total_cost, net_saving, "
        "saving_per_dollar, note",
    ),
    "runs": Dataset(f"projections where {_RUN}", "run_id", "is_projected, description, note"),
    "summary": Dataset(
        f"projection_summary where {_RUN}",
        "run_id, year",
        "population, growth_rate, tfr, e0, median_age, dependency_ratio_per_100, note",
    ),
    "pyramid": Dataset(
        f"""(
            select
                run_id, year, sex, age_start // 5 * 5 as first_age,
                case when bool_and(age_end is not null) then max(age_end) end as last_age,
                sum(population) as population
            from projected_population where {_RUN} group by all
        )""",
        "run_id, year, sex, first_age",
        "last_age, population",
    ),
    "planning": Dataset(
        f"projected_planning_groups where {_RUN}",
        "run_id, year, first_age, last_age, planning_group",
        "population, share_of_population, note",
    ),
}
