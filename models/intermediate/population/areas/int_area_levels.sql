{{ config(materialized='view') }}

-- One row per area. `level` is null if its parents never lead to the top.
with recursive areas as (
    select * from {{ source('inputs', 'areas') }}
),

levels as (
    select
        area_set,
        area,
        1 as level
    from areas
    where parent_area is null
    union all
    select
        areas.area_set,
        areas.area,
        levels.level + 1 as level
    from levels
    inner join areas on levels.area_set = areas.area_set and levels.area = areas.parent_area
)

select
    areas.*,
    levels.level
from areas
left join levels using (area_set, area)
