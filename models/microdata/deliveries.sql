-- One row per delivery in the 36 months before the interview.
select
    survey_id,
    woman_id,
    months_ago,
    is_latest
from {{ ref('stg_deliveries') }}
