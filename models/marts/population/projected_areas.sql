-- One row per set, year and area, prorated from the top down.
-- Rounding the running sum, not each area, makes the whole numbers add up too.
with recursive shares as (
    select * from {{ ref('int_area_shares') }}
),

prorated as (
    select
        area_set,
        year,
        area,
        total * share_of_parent as population,
        round(round(total) * share_through) - round(round(total) * share_before) as rounded
    from shares
    where level = 1
    union all
    select
        shares.area_set,
        shares.year,
        shares.area,
        parent.population * share_of_parent as population,
        round(parent.rounded * share_through) - round(parent.rounded * share_before) as rounded
    from prorated as parent
    inner join shares on parent.area_set = shares.area_set and parent.year = shares.year
        and parent.area = shares.parent_area
)

select
    area_set,
    year,
    area,
    parent_area,
    level,
    method,
    census_growth_rate,
    share_of_parent,
    population,
    try_cast(rounded as bigint) as rounded_population,
    case when extended < 0 then 'Its line has fallen below zero. Choose another rule.' end as note
from shares
inner join prorated using (area_set, year, area)
order by area_set, year, level, parent_area, area
