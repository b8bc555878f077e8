{{ config(materialized='view') }}

-- One row per set that shares a run, with its areas, their census and the run's ages as lists.
with by_area as (
    select
        area_set,
        struct_pack(area, lineage, totals := list(population order by year)) as area
    from {{ ref('projected_areas') }}
    inner join {{ ref('int_area_levels') }} using (area_set, area)
    group by area_set, area, lineage
),

areas as (
    select
        area_set,
        list(area) as areas
    from by_area
    group by area_set
),

census as (
    select
        area_set,
        list(struct_pack(area, sex, age_start, population) order by age_start) as census
    from {{ source('inputs', 'area_ages') }}
    group by area_set
),

steps as (
    select
        area_set,
        run_id,
        coalesce(sex, 'both') as sex,
        list(struct_pack(year, female, male) order by year) as years
    from {{ source('inputs', 'area_sets') }}
    inner join {{ ref('int_projection_steps') }} using (run_id)
    group by all
)

select * from steps
inner join areas using (area_set)
left join census using (area_set)
