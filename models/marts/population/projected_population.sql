-- One row per run, year, sex and age group.
with by_age as (
    select * from {{ ref('int_population_by_age') }}
),

runs as (
    select
        run_id,
        step_years
    from {{ ref('int_projected_runs') }}
),

by_group as (
    select
        run_id,
        year,
        age - age % step_years as age_start,
        max(age) filter (age < open_age) as age_end,
        sum(female) as female,
        sum(male) as male
    from by_age
    inner join runs using (run_id)
    group by all
)

select
    run_id,
    year,
    unnest(['female', 'male']) as sex,
    age_start,
    age_end,
    unnest([female, male]) as population
from by_group
order by run_id, year, sex, age_start
