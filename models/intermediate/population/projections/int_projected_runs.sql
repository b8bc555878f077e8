{{ config(materialized='table') }}

-- One row per run that can be projected, with its base population and its age groups as lists.
with runs as (
    select * from {{ ref('int_run_plans') }}
    anti join {{ ref('int_run_obstacles') }} using (run_id)
),

base as (
    select
        run_id,
        list(distinct age_start order by age_start) as base_ages,
        list(population order by age_start) filter (sex = 'female') as base_female,
        list(population order by age_start) filter (sex = 'male') as base_male
    from {{ source('inputs', 'base_population') }}
    group by run_id
),

fertility as (
    select
        run_id,
        list(distinct age_start order by age_start) as ages
    from {{ source('inputs', 'fertility_pattern') }}
    group by run_id
),

mortality as (
    select
        run_id,
        list(distinct age_start order by age_start) as mortality_ages
    from {{ source('inputs', 'mortality_rates') }}
    group by run_id
),

migrant_shares as (
    select
        *,
        percent / sum(percent) over (partition by run_id) as share
    from {{ source('inputs', 'migration_pattern') }}
),

migration as (
    select
        run_id,
        list(age_start order by age_start, sex) as migrant_ages,
        list(case when sex = 'female' then share else 0 end order by age_start, sex) as migrant_female,
        list(case when sex = 'male' then share else 0 end order by age_start, sex) as migrant_male
    from migrant_shares
    group by run_id
)

select
    runs.*,
    base.* exclude (run_id),
    coalesce(fertility.ages, [15, 20, 25, 30, 35, 40, 45]) as fertility_ages,
    mortality.mortality_ages,
    migration.* exclude (run_id)
from runs
inner join base using (run_id)
left join fertility using (run_id)
left join mortality using (run_id)
left join migration using (run_id)
