-- One row per episode of use of one method in a contraceptive calendar.
with episodes as (
    {{ connector_rows('episodes') }}
)

select
    survey_id,
    woman_id,
    start_cmc,
    end_cmc,
    method,
    is_start_known,
    has_ended,
    reason,
    is_switch
from episodes
