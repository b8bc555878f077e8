{{ config(materialized='view') }}

-- One row per problem with the inputs of the areas. An error refuses the import.
with sets as (
    select * from {{ source('inputs', 'area_sets') }}
),

areas as (
    select * from {{ source('inputs', 'areas') }}
),

waiting as (
    select
        area_set,
        source_file,
        source_row,
        case
            when area_set not in (select area_set from areas) then 'its areas'
            when area_set in (select area_set from {{ ref('int_area_totals') }}) then null
            else coalesce('the results of run ' || run_id, 'a run_id, or its area_totals')
        end as lacking
    from sets
)

select
    * exclude (area_set, fault),
    concat('In set ', area_set, ', ', fault, '.') as message
from {{ ref('int_area_faults') }}
union all
select
    {{ problem('area_sets', 'area_set', 'warning') }},
    concat('Set ', area_set, ' is not projected yet: it needs ', lacking, '.') as message
from waiting
where lacking is not null
union all
select
    {{ problem_of_group('areas', 'area_set', 'warning') }},
    concat('The areas of ', area_set, ' are not used until area_sets has that set.') as message
from areas
where area_set not in (select area_set from sets)
group by area_set
union all
{{ rows_of_totals('areas', 'area', 'area_set, parent_area', 'second_population') }}
