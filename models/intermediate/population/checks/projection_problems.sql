{{ config(materialized='table') }}

-- One row per problem with the inputs of the projections. An error refuses the import.
with runs as (
    select * from {{ source('inputs', 'projection_runs') }}
),

rows_by_run as (
    {% for table, relation in [
        ('base_population', source('inputs', 'base_population')),
        ('projection_assumptions', source('inputs', 'projection_assumptions')),
        ('fertility_pattern', source('inputs', 'fertility_pattern')),
        ('mortality_rates', source('inputs', 'mortality_rates')),
        ('migration_pattern', source('inputs', 'migration_pattern')),
    ] -%}
    select '{{ table }}' as table_name, run_id, source_file, source_row from {{ relation }}
    {{ 'union all' if not loop.last }}
    {% endfor %}
)

select distinct table_name, source_file, source_row, column_name, severity, message
from {{ ref('int_run_obstacles') }}
union all
select 'projection_runs', source_file, source_row, 'run_id', 'error', concat('Run ', run_id, ' fails: ', failure, '.')
from {{ ref('int_projection_steps') }}
inner join runs using (run_id)
where failure is not null
union all
select 'projection_runs', source_file, source_row, column_name, 'warning', concat('Run ', run_id, ': ', caution)
from {{ ref('int_run_cautions') }}
inner join runs using (run_id)
union all
select
    table_name, min(source_file), min(source_row), 'run_id', 'warning',
    concat('The rows of run ', run_id, ' in ', table_name, ' are not used until projection_runs has that run.')
from rows_by_run
where run_id not in (select run_id from runs)
group by table_name, run_id
union all
select
    'planning_groups', source_file, source_row, 'last_age', 'error',
    format('Planning group {} ends at {}, before its first age of {}. Swap them.', planning_group, last_age, first_age)
from {{ source('inputs', 'planning_groups') }}
where last_age < first_age
