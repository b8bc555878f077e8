-- One row per live birth. Twins are two.
select
    survey_id,
    woman_id,
    birth_index,
    birth_cmc,
    months_ago,
    is_multiple,
    sex,
    is_alive,
    age_at_death_months,
    intention,
    interval_months,
    is_date_complete
from {{ ref('stg_births') }}
