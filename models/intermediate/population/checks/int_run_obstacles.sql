{{ config(materialized='table') }}

-- One row per fault or gap. A run that has one is not projected.
with age_faults as (
    select * from {{ ref('int_age_faults') }}
),

faults as (
    select * from {{ ref('int_run_faults') }}
    union all
    select * from {{ ref('int_assumption_faults') }}
    union all
    select * from {{ ref('int_schedule_faults') }}
)

select
    * exclude (fault),
    concat('In run ', run_id, ', ', fault, '.') as message
from faults
union all by name
select * exclude (owner) from age_faults
where run_id is not null
union all by name
select
    runs.run_id,
    age_faults.* exclude (owner, run_id)
from age_faults
left join {{ ref('int_run_plans') }} as runs
    on age_faults.owner = 'family ' || runs.life_table_family and runs.mortality_source = 'model_life_table'
where age_faults.table_name = 'model_life_tables'
union all by name
select * from {{ ref('int_run_gaps') }}
