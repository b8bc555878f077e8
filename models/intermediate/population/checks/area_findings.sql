{{ config(materialized='view') }}

-- One row per finding on the inputs of the areas. A set with an error is not projected.
with sets as (
    select * from {{ source('inputs', 'area_sets') }}
),

areas as (
    select * from {{ ref('int_area_levels') }}
),

rules as (
    select
        area_set,
        rule
    from sets
),

counted as (
    select
        area_set,
        list(distinct area) as counted_areas
    from {{ source('inputs', 'area_ages') }}
    group by area_set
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
),

faults as (
    select
        areas.area_set,
        {{ row_finding('areas', 'area') }},
        case
            when level is null
                then [
                        format(
                            'the parent of {}, {}, is not an area that leads to the top level',
                            area, areas.parent_area
                        ),
                        'Add or correct it.'
                    ]
            when first_population is not null and least(first_population, second_population) = 0
                and coalesce(rule, 'exponential') = 'exponential'
                then [area || ' has no growth rate, since one of its counts is zero', 'Choose another rule.']
            when first_population is null and siblings.any_grows
                then [area || ' has no first_population, but others in its parent do', 'Give all or none.']
            when siblings.second_sum = 0
                then [area || ' and the others in its parent hold nobody', 'Leave them out.']
            when own.area_set is null and not list_has_any(lineage, counted_areas)
                then [area || ' has no rows in area_ages, but other areas do', 'Add its own or a parent''s.']
            -- Prorating would hand the people of a forgotten area to its neighbours.
            {% for census in ['second', 'first'] -%}
            when abs(own.{{ census }}_sum - {{ census }}_population) > 0.01 * {{ census }}_population
                then [
                        format(
                            '{} has {:.0f} people at the {{ census }} census, but its areas {:.0f}',
                            area, {{ census }}_population, own.{{ census }}_sum
                        ),
                        'List them all.'
                    ]
            {% endfor -%}
        end as fault
    from areas
    inner join parts as siblings
        on areas.area_set = siblings.area_set and areas.parent_area is not distinct from siblings.parent_area
    left join parts as own on areas.area_set = own.area_set and areas.area = own.parent_area
    left join counted on areas.area_set = counted.area_set
    left join rules on areas.area_set = rules.area_set
    union all
    select
        area_set,
        {{ row_finding('area_ages', 'area', grouped=true) }},
        ['area_ages has ' || area || ', which areas lacks', 'Add or correct it.'] as fault
    from {{ source('inputs', 'area_ages') }}
    where area_set in (select area_set from areas)
        and (area_set, area) not in (select (area_set, area) from areas)
    group by area_set, area
    union all
    select
        area_set,
        {{ row_finding('area_sets', 'second_census_year') }},
        ['the second census is not in a later year than the first', 'Correct the years.'] as fault
    from sets
    where second_census_year <= first_census_year
)

select
    * exclude (fault),
    concat('In set ', area_set, ', ', fault[1], '.') as message,
    fault[2] as next_step
from faults
where fault is not null
union all by name
select
    {{ row_finding('area_sets', 'area_set', 'warning') }},
    'Set ' || area_set || ' is not projected yet: it needs ' || case
        when area_set not in (select area_set from areas) then 'its areas'
        when area_set not in (select area_set from {{ ref('int_area_totals') }})
            then coalesce('the results of run ' || run_id, 'a run_id, or its area_totals')
    end || '.' as message
from sets
where message is not null
{% for table, condition, needed in [
    ('areas', 'true', 'that set'),
    ('area_totals', 'run_id is null', 'that set, with no run_id'),
    ('area_ages', 'run_id is not null', 'that set, with a run_id'),
] %}
union all by name
select
    {{ row_finding(table, 'area_set', 'warning', grouped=true) }},
    concat('The {{ table }} of ', area_set, ' are not used until area_sets has {{ needed }}.') as message
from {{ source('inputs', table) }} as given
anti join sets on given.area_set = sets.area_set and {{ condition }}
group by area_set
{% endfor %}
union all by name
{{ rows_of_totals('areas', 'area', 'area_set, parent_area', 'second_population') }}
