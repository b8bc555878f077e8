{{ config(materialized='ephemeral', tags=['surveys']) }}
-- The abortion of a multiple pregnancy has a row for each foetus, and is one abortion.
select
    survey_id,
    woman_id,
    outcome_cmc as abortion_cmc
from {{ ref('stg_pregnancies') }}
inner join {{ ref('survey_features') }} using (survey_id)
where outcome = 'abortion' and has_pregnancy_history
qualify is_multiple is false or row_number() over (partition by survey_id, woman_id, outcome_cmc) = 1
