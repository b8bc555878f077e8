{{ config(materialized='table') }}

-- One row per problem with the inputs of the projections. An error refuses the import.
with runs as (
    select * from {{ source('inputs', 'projection_runs') }}
),

steps as (
    select * from {{ ref('int_projection_steps') }}
)

select distinct * exclude (run_id) from {{ ref('int_run_obstacles') }}
union all by name
select
    {{ problem('projection_runs', 'run_id', 'error') }},
    concat('Run ', run_id, ' fails: ', failure, '.') as message
from steps
inner join runs using (run_id)
where failure is not null
union all by name
select
    {{ problem('projection_runs', 'run_id', 'warning') }},
    concat('Run ', run_id, ': ', caution) as message
from {{ ref('int_run_cautions') }}
inner join runs using (run_id)
{% for table in [
    'base_population', 'projection_assumptions', 'fertility_pattern', 'mortality_rates', 'migration_pattern',
    'migration_by_age',
] %}
union all by name
select
    {{ problem_of_group(table, 'run_id', 'warning') }},
    concat(
        'The rows of run ', run_id, ' in {{ table }} are not used until projection_runs has it.'
    )
        as message
from {{ source('inputs', table) }}
where run_id not in (select run_id from runs)
group by run_id
{% endfor %}
union all by name
select
    {{ problem('planning_groups', 'last_age', 'error') }},
    concat('Planning group ', planning_group, ' ends before its first age. Swap the two.') as message
from {{ source('inputs', 'planning_groups') }}
where last_age < first_age
