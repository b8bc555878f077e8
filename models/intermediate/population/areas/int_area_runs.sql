{{ config(materialized='view') }}

-- One row per set that shares a run, with its areas, their census and the run's ages as lists.
with sets as (
    select * from {{ source('inputs', 'area_sets') }}
),

by_area as (
    select
        area_set,
        struct_pack(area, lineage, totals := list(population order by year)) as area
    from {{ ref('projected_areas') }}
    inner join {{ ref('int_area_levels') }} using (area_set, area)
    group by area_set, area, lineage
),

census as (
    select
        area_set,
        struct_pack(area, cells := list(struct_pack(sex, age_start, population))) as counts
    from {{ source('inputs', 'area_ages') }}
    group by area_set, area
)

select
    area_set,
    run_id,
    coalesce(sex, 'both') as sex,
    (select list(area) from by_area where by_area.area_set = sets.area_set) as areas,
    (select list(counts) from census where census.area_set = sets.area_set) as census,
    (
        select list(struct_pack(year, female, male) order by year)
        from {{ ref('int_projection_steps') }} as steps
        where steps.run_id = sets.run_id
    ) as years
from sets
where run_id is not null and area_set in (select area_set from by_area)
