-- The rows of stg_births for plain files.
with births as (
    select * from {{ source('raw', 'plain_births') }}
    where {{ is_pending() }}
)

select
    births.survey_id,
    births.woman_id,
    births.birth_index as position,
    births.birth_cmc,
    is_multiple_code.meaning = 'multiple' as is_multiple,
    sex_code.meaning as sex,
    is_alive_code.meaning = 'yes' as is_alive,
    {{ at_most('births.age_at_death_months', 600) }} as age_at_death_months,
    {{ at_most('births.interval_months', 500) }} as interval_months,
    is_date_complete_code.meaning = 'yes' as is_date_complete,
    intention_code.meaning as intention
from births
{{ join_codes(
    'births', 'plain_births', ['is_multiple', 'sex', 'is_alive', 'intention', 'is_date_complete']
) }}
