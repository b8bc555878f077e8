-- One row per run and year.
with by_age as (
    select
        *,
        female + male as people,
        sum(people) over (partition by run_id, year order by age) - people as younger,
        sum(people) over (partition by run_id, year) / 2 as half
    from {{ ref('int_population_by_age') }}
)

select
    run_id,
    year,
    sum(people) as population,
    sum(female) as female_population,
    sum(male) as male_population,
    arg_max(age + (half - younger) / people, age) filter (younger < half) as median,
    case when median < max(open_age) then median end as median_age,
    100 * {{ ratio(
        'sum(people) filter (age not between 15 and 64)', 'sum(people) filter (age between 15 and 64)'
    ) }} as dependency_ratio_per_100
from by_age
group by run_id, year
