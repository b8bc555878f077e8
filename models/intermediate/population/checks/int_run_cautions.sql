-- One row per reason to look twice at a run that is projected.
with runs as (
    select * from {{ ref('int_projected_runs') }}
),

assumptions as (
    select * from {{ ref('int_given_assumptions') }}
)

select
    run_id,
    format(
        '{} is first given for {}; its value of {:g} is also used from {}.',
        assumption, min(year), arg_min(value, year), base_year
    ) as caution
from assumptions
inner join runs using (run_id)
where not (starts_from_survey and assumption in ('tfr', 'contraceptive_prevalence'))
    and not (survey_effectiveness is not null and assumption = 'contraceptive_effectiveness')
    and not (
        iso3 is not null
        and assumption in ('tfr', 'males_per_female_birth', 'net_migrants_per_year', 'e0_female', 'e0_male')
    )
group by run_id, assumption, base_year
having min(year) > base_year and arg_min(value, year) != 0
union all
select
    run_id,
    format(
        'HIV prevalence misses its path in {} of the years, first in {}: no incidence changes it so fast.',
        count(*), min(year)
    ) as caution
from {{ ref('int_projection_steps') }} as steps
inner join {{ ref('int_run_rates') }} as rates using (run_id, year)
where abs(steps.hiv_prevalence - rates.hiv_prevalence) > 1e-5
group by run_id
union all
select
    run_id,
    'The survey''s TFR rests on few women: its reliability is ' || survey_reliability || '.' as caution
from runs
where survey_reliability != 'ok'
union all
select
    run_id,
    'The survey has only last births, so its TFR covers 12 months and runs low.' as caution
from runs
where starts_from_survey and survey_window_months = 12
union all
select
    run_id,
    'Treatment coverage has no effect without hiv_prevalence.' as caution
from runs
where not has_hiv and list_has_any(given_assumptions, ['art_coverage', 'pmtct_coverage'])
