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

-- A survey supplies the base year of each path that starts later, or not at all.
from_surveys as (
    select
        run_id,
        unnest(['tfr', 'contraceptive_prevalence', 'contraceptive_effectiveness']) as assumption,
        base_year as year,
        unnest([survey_tfr, case when starts_from_survey then survey_prevalence end, survey_effectiveness])
            as value
    from runs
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
    select * from un_paths
    semi join (select * from starts where follows_un) using (run_id, assumption)
    union all
    {{ interpolated('(select * from starts where not follows_un)', 'un_paths', ['run_id', 'assumption']) }}
),

defaults as (
    select * from from_surveys
    union all
    select * from from_un
),

points as (
    select * from given
    union all
    select * from defaults
    where value is not null and not exists (
            select 1 from given
            where given.run_id = defaults.run_id and given.assumption = defaults.assumption
                and given.year <= defaults.year
        )
),

wanted as (
    select
        run_id,
        assumption,
        unnest(generate_series(base_year, end_year + step_years, step_years))::integer as year
    from runs
    inner join (select distinct run_id, assumption from points) using (run_id)
),

years as (
    {{ interpolated('wanted', 'points', ['run_id', 'assumption']) }}
)

select
    run_id,
    year,
    {% for name in [
        'tfr', 'males_per_female_birth', 'net_migrants_per_year', 'e0_female', 'e0_male', 'hiv_prevalence',
        'art_coverage', 'pmtct_coverage', 'contraceptive_prevalence', 'contraceptive_effectiveness'
    ] -%}
max(value) filter (assumption = '{{ name }}') as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from years
group by run_id, year
