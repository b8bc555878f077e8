{{ config(materialized='view') }}

-- One row per census and age group.
with by_age as (
    select
        census_id,
        age_start,
        sum(population) filter (sex = 'female') as female_population,
        sum(population) filter (sex = 'male') as male_population
    from {{ ref('int_census_groups') }}
    group by census_id, age_start
)

select
    *,
    100 * {{ ratio('male_population', 'female_population') }} as males_per_100_females,
{% for sex in ['female', 'male'] -%}
{% set people = sex ~ '_population' -%}
case
    when lead(age_start, 2) over ages is not null
        then 200 * {{ ratio(people, 'lag(' ~ people ~ ') over ages + lead(' ~ people ~ ') over ages') }}
end as {{ sex }}_age_ratio{{ ',' if not loop.last }}
{% endfor %}
from by_age
window ages as (partition by census_id order by age_start)
