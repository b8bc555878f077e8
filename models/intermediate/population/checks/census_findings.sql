{{ config(materialized='view') }}

-- One row per finding on the inputs for evaluating base data.
with surveys as (
    select survey_id from {{ ref('surveys') }}
),

families as (
    select family from {{ source('inputs', 'model_life_tables') }}
),

failures as (
    select
        census_id,
        failure
    from {{ ref('int_stable_populations') }}
    where failure is not null
),

stable as (
    select
        *,
        case
            when (growth_rate is null) = (gross_reproduction_rate is null)
                then 'give either growth_rate or gross_reproduction_rate'
            when exists (select 1 from families) and life_table_family not in (select family from families)
                then 'model_life_tables has no family ' || life_table_family || '. Import it'
            else failure
        end as fault,
        case
            when census_id not in (select census_id from {{ source('inputs', 'census_population') }})
                then 'its census_population'
            when not exists (select 1 from families)
                then 'the family ' || life_table_family || ' in model_life_tables'
        end as lacking
    from {{ source('inputs', 'stable_populations') }}
    left join failures using (census_id)
)

select
    {{ row_finding('stable_populations', 'census_id') }},
    concat('For the stable population of ', census_id, ', ', split_part(fault, '. ', 1), '.') as message,
    nullif(split_part(fault, '. ', 2), '') || '.' as next_step
from stable
where fault is not null
union all
select
    {{ row_finding('stable_populations', 'census_id', 'warning') }},
    concat('Census ', census_id, ' is not smoothed yet: it needs ', lacking, '.') as message,
    null as next_step
from stable
where lacking is not null
-- The Gompertz model needs every age group; Brass's multipliers need the first three.
{% for table, schedule, last_age in [
    ('census_fertility', 'census_id', 45), ('census_children', 'census_id, sex', 25)
] %}
union all
select
    {{ row_finding(table, 'age_start', grouped=true) }},
    format('Census {} is missing age {} in {{ table }}.', census_id, age) as message,
    'Add that group.' as next_step
from {{ source('inputs', table) }}
cross join generate_series(15, {{ last_age }}, 5) as needed (age)
group by {{ schedule }}, age
having not bool_or(age_start = age)
union all
select
    {{ row_finding(table, 'census_id', grouped=true) }},
    census_id || ' is the name of a loaded survey.' as message,
    'Give the census another.' as next_step
from {{ source('inputs', table) }}
where census_id in (select survey_id from surveys)
group by census_id
{% endfor %}
union all
select
    {{ row_finding('census_children', 'children_dead') }},
    format('Census {} has more children dead than born to women aged {}.', census_id, age_start) as message,
    'Correct it.' as next_step
from {{ source('inputs', 'census_children') }}
where children_dead > children_born
union all
select
    {{ row_finding('gompertz_settings', 'source_id', 'warning') }},
    source_id || ' is neither in census_fertility nor a loaded survey, so this row is not used.' as message,
    null as next_step
from {{ source('inputs', 'gompertz_settings') }}
where source_id not in (select survey_id from surveys)
    and source_id not in (select census_id from {{ source('inputs', 'census_fertility') }})
