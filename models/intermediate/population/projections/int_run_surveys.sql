-- One row per run that names a loaded survey, with what the survey measured.
with rates as (
    {{ in_usual_window(ref('fertility_rates')) }}
),

patterns as (
    select
        survey_id,
        dimension,
        category,
        list({{ ratio('5 * asfr', 'tfr') }} order by age_start) as shares
    from {{ ref('age_specific_fertility') }}
    inner join rates using (survey_id, dimension, category, window_months)
    group by all
),

contraception as (
    select
        survey_id,
        dimension,
        category,
        prevalence,
        effectiveness
    from {{ ref('proximate_determinants') }}
    where variant = 'standard'
)

select
    run_id,
    tfr,
    window_months,
    reliability,
    prevalence,
    effectiveness,
    shares
from {{ source('inputs', 'projection_runs') }}
inner join rates using (survey_id, dimension, category)
inner join patterns using (survey_id, dimension, category)
left join contraception using (survey_id, dimension, category)
