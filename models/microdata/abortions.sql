-- One row per induced abortion in a pregnancy history.
select
    survey_id,
    woman_id,
    abortion_cmc
from {{ ref('stg_abortions') }}
