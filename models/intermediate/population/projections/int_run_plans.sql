{{ config(materialized='table') }}

-- One row per run: which inputs it has, and so where each of its parts comes from.
{% set determinants = [
    'contraceptive_prevalence', 'contraceptive_effectiveness', 'share_need_met', 'share_in_union',
    'ppi_months', 'total_abortion_rate'
] %}
with runs as (
    select
        * replace (coalesce(step_years, 1) as step_years, coalesce(un_variant, 'medium') as un_variant),
        {{ years_to_mid('base_year', 'census') }} as years_since_census
    from {{ source('inputs', 'projection_runs') }}
),

assumptions as (
    select
        run_id,
        list(distinct assumption) as given,
        list(distinct assumption) filter (year > base_year) as later,
        count(distinct assumption) filter (starts_with(assumption, 'e0_') and year <= base_year) as base_e0s,
        bool_or(assumption = 'tfr' and year <= base_year) as has_base_tfr
    from {{ ref('int_given_assumptions') }}
    inner join runs using (run_id)
    group by run_id
),

surveys as (
    select * from {{ ref('int_run_surveys') }}
),

mixes as (
    select distinct run_id from {{ source('inputs', 'method_mix') }}
),

bases as (
    select
        run_id,
        sum(population) as total
    from {{ source('inputs', 'base_population') }}
    group by run_id
),

un_bases as (
    select
        run_id,
        iso3,
        bool_or(measure = 'population_single_ages' and year = base_year) as has_single_ages,
        arg_min(value, abs(year - base_year)) filter (measure = 'total_medium') as total
    from runs
    inner join {{ ref('int_country_figures') }} on country = iso3
    group by run_id, iso3
)

select
    runs.*,
    un_bases.iso3,
    un_bases.has_single_ages as has_un_single_ages,
    -- A base in thousands, or of a part of the country, gets its share of the UN's migrants.
    coalesce(bases.total / un_bases.total, 1) as migrant_scale,
    coalesce(assumptions.given, []) as given_assumptions,
    coalesce(assumptions.later, []) as later_assumptions,
    coalesce(assumptions.has_base_tfr, false) as has_base_tfr,
    coalesce(assumptions.base_e0s = 2, false) as has_base_e0,
    surveys.run_id is not null as survey_is_loaded,
    surveys.* exclude (run_id),
    list_contains(given_assumptions, 'hiv_prevalence') as has_hiv,
    runs.survey_id is not null and assumptions.has_base_tfr is not true as starts_from_survey,
    mixes.run_id is not null as has_mix,
    has_mix or list_has_any(given_assumptions, {{ determinants }}) as has_determinants,
    list_contains(later_assumptions, 'tfr') as has_later_tfr,
    case
        when not has_later_tfr and list_contains(given_assumptions, 'contraceptive_prevalence')
            then 'contraceptive_prevalence'
        when not has_later_tfr and list_has_any(later_assumptions, {{ determinants }}) then 'determinants'
        when starts_from_survey then 'survey'
        when list_contains(given_assumptions, 'tfr') then 'given'
        when iso3 is not null then 'un'
    end as fertility_source,
    case when bases.total is not null then 'given' when iso3 is not null then 'un' end as base_source,
    case
        when run_id in (select run_id from {{ source('inputs', 'fertility_pattern') }}) then 'given'
        when runs.survey_id is not null then 'survey'
        when iso3 is not null then 'un'
    end as pattern_source,
    case
        when list_contains(given_assumptions, 'males_per_female_birth') then 'given'
        when iso3 is not null then 'un'
        else 'default'
    end as sex_ratio_source,
    case
        when run_id in (select run_id from {{ source('inputs', 'migration_by_age') }}) then 'given_by_age'
        when list_contains(given_assumptions, 'net_migrants_per_year') then 'given_totals'
        when iso3 is null then 'none'
        when run_id in (select run_id from {{ source('inputs', 'migration_pattern') }}) then 'un_totals'
        else 'un'
    end as migration_source,
    case
        when run_id in (select run_id from {{ source('inputs', 'mortality_rates') }}) then 'given_rates'
        when iso3 is null and not list_has_all(given_assumptions, ['e0_female', 'e0_male']) then null
        when runs.life_table_family is not null then 'model_life_table'
        when list_has_any(given_assumptions, ['e0_female', 'e0_male']) then 'brass_logit'
        else 'un'
    end as mortality_source
from runs
left join assumptions using (run_id)
left join surveys using (run_id)
left join bases using (run_id)
left join mixes using (run_id)
left join un_bases using (run_id)
