{{ config(materialized='view') }}

-- One row per problem with the inputs for evaluating base data. An error refuses the import.
with surveys as (
    select survey_id from {{ ref('surveys') }}
)

select * exclude (owner, run_id) from {{ ref('int_age_faults') }}
where table_name = 'census_population'
union all
select * from {{ ref('int_stable_faults') }}
-- The Gompertz model needs every age group; Brass's multipliers need the first three.
{% for table, schedule, last_age in [
    ('census_fertility', 'census_id', 45), ('census_children', 'census_id, sex', 25)
] %}
union all
select
    {{ problem_of_group(table, 'age_start', 'error') }},
    format('Census {} is missing age {} in {{ table }}. Add that group.', census_id, age) as message
from {{ source('inputs', table) }}
cross join generate_series(15, {{ last_age }}, 5) as needed (age)
group by {{ schedule }}, age
having not bool_or(age_start = age)
union all
select
    {{ problem_of_group(table, 'census_id', 'error') }},
    census_id || ' is the name of a loaded survey. Give the census another.' as message
from {{ source('inputs', table) }}
where census_id in (select survey_id from surveys)
group by census_id
{% endfor %}
union all
select
    {{ problem('census_children', 'children_dead', 'error') }},
    format('Census {} has more children dead than born to women aged {}. Correct it.', census_id, age_start)
        as message
from {{ source('inputs', 'census_children') }}
where children_dead > children_born
union all
select
    {{ problem('gompertz_settings', 'source_id', 'warning') }},
    source_id
    || ' is neither in census_fertility nor a loaded survey, so this row is not used yet.' as message
from {{ source('inputs', 'gompertz_settings') }}
where source_id not in (select survey_id from surveys)
    and source_id not in (select census_id from {{ source('inputs', 'census_fertility') }})
