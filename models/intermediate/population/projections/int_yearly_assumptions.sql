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

points as (
    select * from given
    union all
    select * from from_surveys
    where value is not null and not exists (
            select 1 from given
            where given.run_id = from_surveys.run_id and given.assumption = from_surveys.assumption
                and given.year <= from_surveys.year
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
    {{ years_either_side('wanted', 'points', ['run_id', 'assumption']) }}
)

select
    years.run_id,
    years.year,
    {% for name in [
        'tfr', 'males_per_female_birth', 'net_migrants_per_year', 'e0_female', 'e0_male', 'hiv_prevalence',
        'art_coverage', 'pmtct_coverage', 'contraceptive_prevalence', 'contraceptive_effectiveness'
    ] -%}
max({{ interpolated('value') }}) filter (years.assumption = '{{ name }}')
    as {{ name }}{{ ',' if not loop.last }}
{% endfor %}
from years
inner join points as earlier
    on years.run_id = earlier.run_id and years.assumption = earlier.assumption
        and years.earlier_year = earlier.year
inner join points as later
    on years.run_id = later.run_id and years.assumption = later.assumption
        and years.later_year = later.year
group by years.run_id, years.year
