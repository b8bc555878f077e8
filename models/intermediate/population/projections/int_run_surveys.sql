-- One row per run that names a loaded survey, with what the survey measured.
with runs as (
    select * from {{ source('inputs', 'projection_runs') }}
),

rates as (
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

determinants as (
    select * from {{ ref('proximate_determinants') }}
    where variant = 'standard'
),

-- The need that the survey's own report prints, where its files have it.
needs as (
    select
        survey_id,
        dimension,
        category,
        coalesce(
            max(unmet_need) filter (definition = 'programme'), max(unmet_need) filter (definition = 'study')
        ) as unmet_need
    from {{ ref('contraceptive_need') }}
    where population = 'in_union' and survey_id in (select survey_id from runs)
    group by all
)

select
    run_id,
    surveys.year as survey_year,
    surveys.last_age as survey_last_age,
    rates.tfr as survey_tfr,
    rates.window_months as survey_window_months,
    rates.reliability as survey_reliability,
    -- A survey that stops at 44 has no last age group.
    list_resize(patterns.shares, 7, 0) as survey_shares,
    determinants.prevalence as survey_prevalence,
    determinants.effectiveness as survey_effectiveness,
    determinants.share_in_union as survey_share_in_union,
    determinants.ppi_months as survey_ppi_months,
    determinants.total_abortion_rate as survey_abortion_rate,
    determinants.abortion_basis as survey_abortion_basis,
    needs.unmet_need as survey_unmet_need
from runs
inner join {{ ref('surveys') }} as surveys using (survey_id)
inner join rates using (survey_id, dimension, category)
inner join patterns using (survey_id, dimension, category)
left join determinants using (survey_id, dimension, category)
left join needs using (survey_id, dimension, category)
