{{ config(materialized='view') }}

-- One row per area. `lineage` is it and those above it; null if its parents never lead to the top.
with recursive areas as (
    select * from {{ source('inputs', 'areas') }}
),

levels as (
    select
        area_set,
        area,
        [area] as lineage
    from areas
    where parent_area is null
    union all
    select
        areas.area_set,
        areas.area,
        list_prepend(areas.area, levels.lineage) as lineage
    from levels
    inner join areas on levels.area_set = areas.area_set and levels.area = areas.parent_area
)

select
    areas.*,
    levels.lineage,
    len(levels.lineage)::integer as level
from areas
left join levels using (area_set, area)
