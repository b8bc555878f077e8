{{ config(materialized='scratch') }}
-- One row per path and calendar year, for each run that has determinants or a reference. A mix is a path
-- for each method.
with runs as (
    select * from {{ ref('int_projected_runs') }}
    where survey_is_loaded or has_determinants or reference_run_id is not null
),

mix_years as (
    select
        run_id,
        year,
        sum(share) as all_shares
    from {{ source('inputs', 'method_mix') }}
    group by all
),

given as (
    select
        run_id,
        assumption,
        '' as method,
        year,
        value
    from {{ ref('int_given_assumptions') }}
    union all
    select
        run_id,
        unnest(['mix', 'mix_not_in_union']) as assumption,
        method,
        year,
        {{ ratio('coalesce(share, 0)', 'all_shares') }} as value
    from mix_years
    cross join {{ ref('contraceptive_methods') }}
    left join {{ source('inputs', 'method_mix') }} using (run_id, year, method)
),

-- What was measured starts each path that the user starts later, or not at all.
points as (
    select * from given
    union all
    select
        run_id,
        measured.assumption,
        coalesce(measured.method, '') as method,
        measured.year,
        measured.value
    from {{ ref('int_run_measures') }} as measured
    inner join runs using (run_id)
    where measured.value is not null and not exists (
            select 1 from given
            where given.run_id = runs.run_id and given.assumption = measured.assumption
                and given.year <= greatest(measured.year, runs.base_year)
        )
),

wanted as (
    select distinct
        run_id,
        assumption,
        method,
        unnest(generate_series(least(base_year, survey_year), greatest(end_year, survey_year)))::integer
            as year
    from runs
    inner join points using (run_id)
)

{{ interpolated('wanted', 'points', ['run_id', 'assumption', 'method']) }}
