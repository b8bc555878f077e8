-- One row per step of each run that gives death rates.
with given as (
    select * from {{ source('inputs', 'mortality_rates') }}
),

years as (
    {{ years_either_side(ref('int_run_years'), 'given', ['run_id']) }}
)

select
    years.run_id,
    years.year,
    list({{ interpolated('mx') }} order by earlier.age_start) filter (earlier.sex = 'female') as mx_female,
    list({{ interpolated('mx') }} order by earlier.age_start) filter (earlier.sex = 'male') as mx_male
from years
inner join given as earlier on years.run_id = earlier.run_id and years.earlier_year = earlier.year
inner join given as later
    on years.run_id = later.run_id and years.later_year = later.year
        and earlier.sex = later.sex and earlier.age_start = later.age_start
group by years.run_id, years.year
