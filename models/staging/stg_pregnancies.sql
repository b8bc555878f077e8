{{ config(materialized='scratch', tags=['surveys']) }}
-- An outcome that is not known, or whose date is outside her life up to the interview, is left out.
with pregnancies as (
    {{ connector_rows('pregnancies') }}
)

select
    survey_id,
    woman_id,
    outcome_cmc,
    coalesce(months_from_days, women.interview_cmc - outcome_cmc) as months_ago,
    months_from_days is not null as is_dated_in_days,
    is_multiple,
    outcome
from pregnancies
inner join {{ ref('stg_women') }} as women using (survey_id, woman_id)
where outcome_cmc between women.birth_cmc and women.interview_cmc and outcome is not null
