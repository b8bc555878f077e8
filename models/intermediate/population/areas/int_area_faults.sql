-- One row per reason why a set's areas cannot be projected.
with areas as (
    select * from {{ ref('int_area_levels') }}
),

parts as (
    select
        area_set,
        parent_area,
        count(first_population) > 0 as any_grows,
        case when count(first_population) = count(*) then sum(first_population) end as first_sum,
        sum(second_population) as second_sum
    from areas
    group by area_set, parent_area
)

select
    areas.area_set,
    {{ problem('areas', 'area', 'error') }},
    case
        when level is null
            then format(
                    'the parent of {}, {}, is not an area that leads to the top level. Add or correct it',
                    area, areas.parent_area
                )
        when first_population is not null and least(first_population, second_population) = 0
            then area || ' has no growth rate, since one of its counts is zero. Merge it with a neighbour'
        when first_population is null and siblings.any_grows
            then area || ' has no first_population, but others in its parent do. Give it for all or for none'
        when siblings.second_sum = 0 then area || ' and the others in its parent hold nobody. Leave them out'
        -- Prorating would hand the people of a forgotten area to its neighbours.
        {% for census in ['second', 'first'] -%}
        when abs(own.{{ census }}_sum - {{ census }}_population) > 0.01 * {{ census }}_population
            then format(
                    '{} has {:.0f} people at the {{ census }} census, but its areas {:.0f}. List them all',
                    area, {{ census }}_population, own.{{ census }}_sum
                )
        {% endfor -%}
    end as fault
from areas
inner join parts as siblings
    on areas.area_set = siblings.area_set and areas.parent_area is not distinct from siblings.parent_area
left join parts as own on areas.area_set = own.area_set and areas.area = own.parent_area
where fault is not null
union all
select
    area_set,
    {{ problem('area_sets', 'second_census_year', 'error') }},
    'the second census is not in a later year than the first. Correct the years' as fault
from {{ source('inputs', 'area_sets') }}
where second_census_year <= first_census_year
