-- One row per birth of the last five years.
select
    *,
    birth_cmc = max(birth_cmc) over (partition by woman_key) as is_of_last_delivery
from {{ ref('stg_births') }}
where months_ago < 60
