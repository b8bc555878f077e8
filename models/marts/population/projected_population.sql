-- One row per run, year, sex and age group.
with steps as (
    select
        run_id,
        year,
        step_years,
        unnest(['female', 'male']) as sex,
        unnest([female, male]) as by_age
    from {{ ref('int_projection_steps') }}
    inner join {{ ref('int_projected_runs') }} using (run_id)
    where failure is null
    order by run_id, year, sex
),

groups as (
    select
        *,
        unnest(range(0, len(by_age), step_years))::integer as age_start
    from steps
)

select
    run_id,
    year,
    sex,
    age_start,
    case when age_start < len(by_age) - 1 then age_start + step_years - 1 end as age_end,
    case
        when step_years = 1 then by_age[age_start + 1]
        else {{ people_aged('by_age', 'age_start', 'age_end') }}
    end as population
from groups
