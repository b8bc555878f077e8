{{ config(materialized='view') }}

-- One row per fit and age group.
with fitted as (
    select
        fits.*,
        age_start,
        tfr * {{ anti_gompit('alpha + beta * gompit_shift_0') }} as cumulated,
        tfr * {{ anti_gompit('alpha + beta * ' ~ gompit('mean_parity')) }} as parity
    from {{ ref('gompertz_fits') }} as fits
    cross join {{ ref('gompertz_standard') }}
),

reported as (
    select
        source_id,
        dimension,
        category,
        age_start,
        asfr as reported_asfr,
        mean_parity as reported_parity
    from {{ ref('int_reported_fertility') }}
)

select
    source_id,
    survey_id,
    dimension,
    category,
    category_order,
    points,
    age_start,
    reported_asfr,
    (cumulated - lag(cumulated, 1, 0) over ages) / 5 as asfr,
    reported_parity,
    parity,
    n_unweighted,
    reliability,
    note
from fitted
left join reported using (source_id, dimension, category, age_start)
window ages as (partition by source_id, dimension, category, points order by age_start)
