{{ config(materialized='scratch') }}
-- One row per run and step, and one for the year in which the last step ends.
with runs as (
    select * from {{ ref('int_projected_runs') }}
),

given as (
    select
        run_id,
        assumption,
        year,
        value
    from {{ ref('int_given_assumptions') }}
),

un_paths as (
    select
        run_id,
        measure as assumption,
        year,
        value
    from {{ ref('int_un_rates') }}
    inner join runs using (run_id)
    where age_start is null and not (measure = 'tfr' and starts_from_survey)
),

starts as (
    select distinct
        run_id,
        assumption,
        base_year as year,
        not list_contains(given_assumptions, assumption) and (assumption != 'tfr' or fertility_source = 'un')
            as follows_un
    from un_paths
    inner join runs using (run_id)
),

-- The UN supplies each path that is not given, and the base year of one that starts later.
from_un as (
    select un_paths.* from un_paths
    inner join starts using (run_id, assumption)
    where follows_un
    union all
    {{ interpolated('starts', 'un_paths', ['run_id', 'assumption']) }}
    where not follows_un
),

points as (
    select * from given
    union all
    select * from from_un
    where value is not null and not exists (
            select 1 from given
            where given.run_id = from_un.run_id and given.assumption = from_un.assumption
                and given.year <= from_un.year
        )
),

wanted as (
    select distinct
        run_id,
        assumption,
        unnest(generate_series(base_year, end_year + step_years, step_years))::integer as year
    from runs
    inner join points using (run_id)
),

years as (
    {{ interpolated('wanted', 'points', ['run_id', 'assumption']) }}
)

select
    run_id,
    year,
    {% for name in [
        'tfr', 'males_per_female_birth', 'net_migrants_per_year', 'e0_female', 'e0_male', 'hiv_prevalence',
        'art_coverage', 'pmtct_coverage'
    ] -%}
max(value) filter (assumption = '{{ name }}') as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from years
group by run_id, year
