"""The rows and columns of the marts that the page draws. Nothing else goes into the file."""

from dataclasses import dataclass
from typing import Literal

from fertility_warehouse.report.selection import PLANNED, SURVEYS, chosen, simulated, with_column


@dataclass(frozen=True)
class Dataset:
    """A suppressed row keeps its `labels`, which also sort the rows, and loses its `values`.

    Unless its `part` is common, its first label is a survey's id. The page unpacks the `round` of
    each survey of the chosen one's country, and the `survey` of the two that it compares.
    A warehouse of the first release lacks `since_mart` until a build, and so lacks the dataset.
    Fractions keep `decimals`: one more than the page ever shows.
    """

    source: str
    labels: str
    values: str
    part: Literal["common", "round", "survey"] = "common"
    since_mart: str | None = None
    decimals: int = 4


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

_COMPARED = ("tfr_observed", "cm", "cc", "ci", "ca", "cs")

# These marts are large, or pair each survey with every other, so they are narrowed first of all.
NARROWED = {
    "fertility_change": _CHANGE,
    "fertility_trends": f"{_CHANGE} and quantity in {_COMPARED}",
    "fertility_overlap": f"{_PAIR} and {_DIMENSION}",
    "past_tfr": f"{_GROUP} and last_age >= 24",
    "indicators": f"""{_GROUP} and (
        dimension = 'total'
        or indicator in (select indicator from main.indicator_catalogue where is_headline)
    )""",
}
# An indicator goes by a number, so that each survey's part need not spell out its name.
_CATALOGUE = """(
    select *, row_number() over (order by column_order, row_order) as indicator_id
    from indicator_catalogue
)"""
_LAST_AGES = f"( select survey_id, last_age as own_last_age from {SURVEYS} )"
_TRENDS = with_column("fertility_trends", "last_age integer")


def _of_cases(mart: str) -> str:
    """As in `fertility show`, a figure of no cases is missing, and not of too small a sample."""
    return f"""(
        select * replace (
            if(n_unweighted > 0, reliability, null) as reliability,
            if(n_unweighted > 0 or reliability <> 'suppress', note, null) as note
        )
        from {mart}
    )"""


def _from_survey(inputs: str) -> str:
    """Runs or analyses, with whether the survey that each starts from is made up."""
    return f"""(
        select given.*, coalesce(loaded.simulated, {simulated("survey_id")}) as simulated
        from {inputs} as given left join {SURVEYS} as loaded using (survey_id)
    )"""


_K = "survey_id, dimension, category"
_PAIR_KEY = "to_survey_id, from_survey_id, dimension, category, variant"
_SCENARIO_KEY = "analysis_id, dimension, category_order, category, scenario_order, scenario"

DATASETS = {
    "surveys": Dataset(
        f"{SURVEYS} where {_SURVEY}",
        "country, median_interview_year, survey_id",
        "year, programme, women, women_left_out, births, clusters, is_ever_married_sample, "
        "place, simulated, last_age",
    ),
    "pairs": Dataset(
        """(
            select
                split_part(pair, ' ', 1) as from_survey_id,
                split_part(pair, ' ', 2) as to_survey_id
            from unnest(getvariable('pairs')) as listed (pair)
        )""",
        "from_survey_id",
        "to_survey_id",
    ),
    "rates": Dataset(
        with_column("fertility_rates", "last_age integer") + f" where {_GROUP}",
        f"{_K}, window_months, reliability",
        f"{_limits('tfr')}, last_age, if(tfr is null, note, null) as note",
        "round",
    ),
    "variants": Dataset(f"staging.variants where {_VARIANT}", "variant", "model, source"),
    "determinants": Dataset(
        with_column("proximate_determinants", "last_age integer")
        + f" where {_GROUP} and {_VARIANT}",
        "survey_id, dimension, category_order, category, variant, window_months, "
        "n_unweighted, reliability",
        _limits("cm", "cc", "ci", "ca", "tfr_model", "tfr_observed")
        + ", if(uses_sterility, cs, null) as cs, if(uses_sterility, cs_lower, null) as cs_lower, "
        "if(uses_sterility, cs_upper, null) as cs_upper, tf_implied, total_fecundity, "
        "share_in_union, prevalence, ppi_months, ppi_measure, abortion_basis, last_age, note",
        "round",
    ),
    "inhibition": Dataset(
        with_column("fertility_inhibition", "births_averted_se double")
        + f" where {_GROUP} and {_VARIANT}",
        f"{_K}, variant, determinant, reliability",
        "births_averted, births_averted_se",
        "survey",
        decimals=3,
    ),
    "change": Dataset(
        "fertility_change",
        f"{_PAIR_KEY}, determinant_order, determinant, reliability",
        f"{_limits('contribution')}, exceeds_sampling_error, note",
        "survey",
        decimals=3,
    ),
    "tfr_change": Dataset(
        f"{_TRENDS} where quantity = 'tfr_observed'",
        f"{_PAIR_KEY}, reliability",
        f"from_value, to_value, {_limits('change')}, exceeds_sampling_error, "
        "ppi_measures_differ, last_age",
        "survey",
        decimals=3,
    ),
    # A survey's figures over fewer ages than its own, to compare with one that stops earlier.
    "shortened": Dataset(
        f"""(
            select
                unnest([from_survey_id, to_survey_id]) as survey_id,
                unnest([from_value, to_value]) as value,
                dimension, category, variant, last_age, quantity, reliability
            from {_TRENDS}
        ) inner join {_LAST_AGES} using (survey_id) where last_age < own_last_age""",
        f"{_K}, variant, last_age, quantity, reliability",
        "value",
        "round",
    ),
    "past": Dataset(
        "past_tfr",
        f"{_K}, basis, last_age, period_start, period, mid_year, reliability",
        f"{_limits('tfr')}, note",
        "round",
        "past_tfr",
        decimals=3,
    ),
    "overlap": Dataset(
        "fertility_overlap",
        "to_survey_id, from_survey_id, dimension, category, basis, period_start, period, "
        "last_age, reliability",
        f"from_tfr, to_tfr, {_limits('difference')}, exceeds_sampling_error, note",
        "survey",
        "fertility_overlap",
        decimals=3,
    ),
    "catalogue": Dataset(
        _CATALOGUE,
        "indicator_id",
        "indicator, chapter, table_name, table_title, population, row_label, row_order, "
        "column_label, column_order, unit, definition, is_headline",
        since_mart="indicators",
    ),
    "indicators": Dataset(
        f"{_of_cases('indicators')} inner join {_CATALOGUE} using (indicator)",
        f"{_K}, indicator_id, reliability",
        "value, lower as value_lower, upper as value_upper, note",
        "survey",
        "indicators",
    ),
    "map_regions": Dataset(
        "map_regions",
        "survey_id, dimension, category_order, category, shapes",
        "is_unmatched, boundary_set, boundary_year, layout",
        "survey",
        "region_boundaries",
    ),
    "map_outlines": Dataset(
        "map_outlines", "layout, shapes", "outline", since_mart="region_boundaries"
    ),
    "fertility": Dataset(
        f"age_specific_fertility where {_GROUP}",
        f"{_K}, window_months, age_start, reliability",
        "asfr, note",
        "survey",
    ),
    "marriage": Dataset(
        f"age_specific_marriage where {_GROUP}",
        f"{_K}, age_start, reliability",
        "share_in_union, note",
        "survey",
    ),
    # The smoothed share is left out: it would give away a suppressed neighbour.
    "curves": Dataset(
        f"postpartum_curves where {_GROUP}",
        f"{_K}, measure, month_start, reliability",
        "midpoint_months, share",
        "survey",
    ),
    "durations": Dataset(
        f"{_of_cases('postpartum_durations')} where {_GROUP}",
        f"{_K}, measure, months_covered, reliability",
        "median_months, mean_months, note",
        "survey",
    ),
    "methods": Dataset(
        f"{_of_cases('contraceptive_mix')} where {_GROUP} and population = 'in_union'",
        f"{_K}, method_order, method_label, method_type, reliability",
        "share_of_women, share_of_users, note",
        "survey",
    ),
    "use": Dataset(
        f"""(
            select
                {_K}, reliability, n_unweighted, max(prevalence) as prevalence,
                sum(share_of_women * (method_type = 'modern')::int) as modern,
                sum(share_of_women * (method_type = 'traditional')::int) as traditional
            from {_of_cases("contraceptive_mix")}
            where {_GROUP} and population = 'in_union' group by all
        )""",
        f"{_K}, n_unweighted, reliability",
        "modern, traditional, prevalence",
        "survey",
    ),
    "checks": Dataset(
        with_column("quality_checks", "next_step varchar", "message varchar")
        + f" where {_SURVEY} or survey_id is null",
        "survey_id, suite, check_name",
        "rule, result, if(result = 'passed', null, observed) as found, next_step, "
        "if(result <> 'passed' and starts_with(check_name, 'lacks_'), message, null) as message",
        "survey",
    ),
    "analyses": Dataset(
        f"{_from_survey('inputs.cost_analyses')} where {chosen('analysis_id', 'analyses')}",
        "analysis_id",
        "survey_id, simulated",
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
    "runs": Dataset(
        f"""(
            select run_id, is_projected, description, note from projections
        ) left join (
            select run_id, reference_run_id, survey_id, simulated from {_from_survey(PLANNED)}
        ) using (run_id) where {_RUN}""",
        "run_id",
        "is_projected, description, note, reference_run_id, survey_id, simulated",
    ),
    "un": Dataset(
        f"un_projections where {_RUN} and un_medium is not null",
        "run_id, year",
        "relative_difference, un_medium as population, "
        "un_lower95 as population_lower, un_upper95 as population_upper",
        since_mart="un_projections",
    ),
    "un_tfr": Dataset(
        f"""country_figures inner join projections on iso3 = country
        where measure = 'tfr' and year + 5 > base_year and year <= end_year and {_RUN}""",
        "run_id, year",
        "value as tfr",
        since_mart="family_planning_impact",
    ),
    "plans": Dataset(
        "plan_lines",
        "run_id, line",
        "start, year, kind, label, at_start, as_today, goal, goal_in_sum, in_year, in_sum",
        since_mart="family_planning_impact",
    ),
    "plan_years": Dataset(
        f"projected_determinants where {_RUN}",
        "run_id, year",
        "prevalence, note",
        since_mart="family_planning_impact",
    ),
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
