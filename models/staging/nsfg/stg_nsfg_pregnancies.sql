-- One row per outcome of a pregnancy in a pending NSFG survey, and so one for each of twins.
with pregnancies as (
    select
        *,
        -- 8 and 9 are "refused" and "don't know".
        if(outcome = 1 and nbrnaliv between 2 and 7, nbrnaliv, 1) as babies
    from {{ source('raw', 'nsfg_pregnancies') }}
    where {{ is_pending() }} and outcome between 1 and 5
)

select
    survey_id,
    woman_id,
    datend as outcome_cmc,
    babies > 1 as is_multiple,
    ['live_birth', 'abortion', 'stillbirth', 'miscarriage', 'miscarriage'][outcome] as outcome,
    {{ nsfg_intention() }} as intention,
    unnest(range(babies)) as baby
from pregnancies
