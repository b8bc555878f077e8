-- One row per woman who counts: interviewed in full, aged 15-49, with a weight and her dates.
-- expectations/microdata counts the others.
select
    *,
    least((v008 - v011) // 12, 49) as age
from {{ source('raw', 'dhs_women') }}
where {{ is_pending() }}
    and coalesce(v015, 1) = 1
    and v005 >= 0 and isfinite(v005)
    -- In the month of her fiftieth birthday she may still be 49.
    and v008 - v011 between 180 and if(v012 = 49, 600, 599)
