-- One row per step of each run that gives a fertility pattern: each age group's share of the TFR.
with given as (
    select
        run_id,
        year,
        age_start,
        percent / sum(percent) over (partition by run_id, year) as share
    from {{ source('inputs', 'fertility_pattern') }}
),

years as (
    {{ years_either_side(ref('int_run_years'), 'given', ['run_id']) }}
)

select
    years.run_id,
    years.year,
    list({{ interpolated('share') }} order by earlier.age_start) as fertility_shares
from years
inner join given as earlier on years.run_id = earlier.run_id and years.earlier_year = earlier.year
inner join given as later
    on years.run_id = later.run_id and years.later_year = later.year and earlier.age_start = later.age_start
group by years.run_id, years.year
