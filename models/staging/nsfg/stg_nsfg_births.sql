-- The NSFG rows of stg_births. Survival is asked only of children who live elsewhere, and is not read.
select
    survey_id,
    woman_id,
    outcome_cmc as birth_cmc,
    is_multiple,
    intention
from {{ ref('stg_nsfg_pregnancies') }}
where outcome = 'live_birth'
