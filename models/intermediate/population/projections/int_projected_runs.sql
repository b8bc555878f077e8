{{ config(materialized='table') }}

-- One row per run that can be projected, with its schedules by age.
with runs as (
    select * from {{ ref('int_run_plans') }}
    anti join {{ ref('age_findings') }} using (run_id)
    anti join {{ ref('run_findings') }} using (run_id)
    anti join {{ ref('waiting_run_findings') }} using (run_id)
),

schedules as (
    select
        run_id,
        schedule,
        struct_pack(
            year := list(year), is_male := list(sex is not distinct from 'male'),
            age_start := list(age_start), value := list(value)
        ) as cells
    from {{ ref('int_run_schedules') }}
    group by run_id, schedule
),

by_run as (
    select
        run_id,
        map(list(schedule), list(cells)) as schedules
    from schedules
    group by run_id
)

select * from runs
inner join by_run using (run_id)
