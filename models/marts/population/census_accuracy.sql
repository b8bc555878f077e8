{{ config(materialized='view') }}

-- One row per census. Past 75, mortality makes the ratios irregular even in a perfect count.
with ratios as (
    select
        *,
        males_per_100_females - lag(males_per_100_females) over ages as sex_ratio_change
    from {{ ref('census_age_ratios') }}
    window ages as (partition by census_id order by age_start)
    qualify age_start < 75 and lead(age_start) over ages is not null
)

select
    census_id,
    avg(abs(female_age_ratio - 100)) filter (age_start < 70) as female_age_ratio_score,
    avg(abs(male_age_ratio - 100)) filter (age_start < 70) as male_age_ratio_score,
    avg(abs(sex_ratio_change)) as sex_ratio_score,
    female_age_ratio_score + male_age_ratio_score + 3 * sex_ratio_score as age_sex_accuracy_index
from ratios
group by census_id
