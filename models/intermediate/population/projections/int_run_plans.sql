{{ config(materialized='table') }}

-- One row per run: which inputs it has, and so where its fertility and mortality come from.
with runs as (
    select
        * replace (coalesce(step_years, 1) as step_years),
        {{ years_to_mid('base_year', 'census') }} as years_since_census
    from {{ source('inputs', 'projection_runs') }}
),

assumptions as (
    select
        run_id,
        list(distinct assumption) as given,
        bool_or(assumption = 'tfr' and year <= base_year) as has_base_tfr
    from {{ ref('int_given_assumptions') }}
    inner join runs using (run_id)
    group by run_id
),

surveys as (
    select * from {{ ref('int_run_surveys') }}
)

select
    runs.*,
    coalesce(assumptions.given, []) as given_assumptions,
    coalesce(assumptions.has_base_tfr, false) as has_base_tfr,
    surveys.run_id is not null as survey_is_loaded,
    surveys.tfr as survey_tfr,
    surveys.window_months as survey_window_months,
    surveys.shares as survey_shares,
    surveys.prevalence as survey_prevalence,
    surveys.effectiveness as survey_effectiveness,
    surveys.reliability as survey_reliability,
    run_id in (select run_id from {{ source('inputs', 'base_population') }}) as has_base,
    run_id in (select run_id from {{ source('inputs', 'fertility_pattern') }}) as has_pattern,
    list_contains(given_assumptions, 'hiv_prevalence') as has_hiv,
    runs.survey_id is not null and assumptions.has_base_tfr is not true as starts_from_survey,
    case
        when list_contains(given_assumptions, 'contraceptive_prevalence') then 'contraceptive_prevalence'
        when starts_from_survey then 'survey'
        when list_contains(given_assumptions, 'tfr') then 'given'
    end as fertility_source,
    case
        when run_id in (select run_id from {{ source('inputs', 'mortality_rates') }}) then 'given_rates'
        when not list_has_all(given_assumptions, ['e0_female', 'e0_male']) then null
        when runs.life_table_family is not null then 'model_life_table'
        else 'brass_logit'
    end as mortality_source
from runs
left join assumptions using (run_id)
left join surveys using (run_id)
