-- One row per outcome in a pending DHS survey's pregnancy history.
with pregnancies as (
    select * from {{ source('raw', 'dhs_pregnancies') }}
    where {{ is_pending() }}
)

select
    pregnancies.survey_id,
    pregnancies.woman_id,
    pregnancies.p3 as outcome_cmc,
    {{ at_most('pregnancies.p19', 600) }} as months_from_days,
    pregnancies.p0 not in (0, 9) as is_multiple,
    p32_code.meaning as outcome
from pregnancies
{{ join_codes('pregnancies', 'dhs_pregnancies', ['p32']) }}
