{{ config(materialized='view') }}

-- One row per set that shares a run, year, area and planning group.
select
    area_set,
    year,
    area,
    parent_area,
    level,
    planning_group,
    case when coalesce(sex, 'both') != 'male' then female end as female_population,
    case when coalesce(sex, 'both') != 'female' then male end as male_population,
    female + male as population,
    case when area_set not in (select area_set from {{ source('inputs', 'area_ages') }})
            then 'Without area_ages, every area is given the ages and sexes of the nation.'
    end as note
from {{ ref('int_area_groups') }}
inner join {{ ref('int_area_levels') }} using (area_set, area)
inner join {{ source('inputs', 'area_sets') }} using (area_set)
