-- One row per run and year. The last age is open.
with ages as (
    select
        run_id,
        year,
        unnest(range(len(female))) as age,
        unnest(female) as female,
        unnest(male) as male
    from {{ ref('int_projection_steps') }}
),

by_age as (
    select
        *,
        female + male as people,
        sum(people) over (partition by run_id, year order by age) - people as younger,
        sum(people) over (partition by run_id, year) / 2 as half
    from ages
)

select
    run_id,
    year,
    sum(people) as population,
    sum(female) as female_population,
    sum(male) as male_population,
    arg_max(age + (half - younger) / people, age) filter (younger < half) as median,
    case when median < max(age) then median end as median_age,
    100 * {{ ratio(
        'sum(people) filter (age not between 15 and 64)', 'sum(people) filter (age between 15 and 64)'
    ) }} as dependency_ratio_per_100
from by_age
group by run_id, year
