-- One row per set and year, with the national total that its areas share.
with sets as (
    select * from {{ source('inputs', 'area_sets') }}
)

select
    area_set,
    year,
    case sex
        when 'female' then female_population
        when 'male' then male_population
        else population
    end as total
from sets
inner join {{ ref('projection_summary') }} using (run_id)
union all
select
    area_set,
    year,
    population
from sets
inner join {{ source('inputs', 'area_totals') }} using (area_set)
where run_id is null
