-- One row per birth in a pending DHS survey's birth history.
with births as (
    select * from {{ source('raw', 'dhs_births') }}
    where {{ is_pending() }}
)

select
    births.survey_id,
    births.woman_id,
    births.bidx as position,
    births.b3 as birth_cmc,
    {{ at_most('births.b19', 600) }} as months_from_days,
    case when births.b0 <> 9 then births.b0 > 0 end as is_multiple,
    b4_code.meaning as sex,
    b5_code.meaning = 'yes' as is_alive,
    {{ at_most('births.b7', 600) }} as age_at_death_months,
    {{ at_most('births.b11', 500) }} as interval_months,
    births.b10 <= 1 as is_date_complete,
    m10_code.meaning as intention
from births
{{ join_codes('births', 'dhs_births', ['b4', 'b5', 'm10']) }}
