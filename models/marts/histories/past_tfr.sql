{{ config(materialized='view') }}
-- One row per survey, category, period and last age. Periods compare only at the same last age.
with bands as (
    select
        *,
        age_start + 4 as last_age,
        cumulative_fertility as tfr,
        cumulative_fertility_se as tfr_se,
        -- As in fertility_rates, the band 45-49 does not decide the reliability.
        min(case when age_start < 45 then n_unweighted end) over younger as fewest_years,
        sum(n_unweighted) over younger as all_years
    from {{ ref('past_fertility') }}
    window younger as (partition by survey_id, dimension, category, basis, period_start order by age_start)
)

select
    survey_id,
    dimension,
    category,
    category_order,
    basis,
    period,
    period_start,
    mid_year,
    last_age,
    last_age = max(last_age) over (partition by survey_id, dimension, category, basis, period_start)
        as is_highest_age,
    {{ with_limits(['tfr']) }},
    all_years::bigint as n_unweighted,
    {{ reliability(cases_from_woman_years('fewest_years')) }} as reliability,
    {{ notes(
        "case when last_age < 49 then 'This is the fertility of ages 15 to ' || last_age || ' only.' end", 'note'
    ) }} as note
from bands
where tfr is not null
