{{ config(materialized='view') }}

-- One row per source, category, kind of point and age group.
select
    source_id,
    survey_id,
    dimension,
    category,
    category_order,
    kind as points,
    age_start,
    g,
    y,
    is_fitted,
    n_unweighted,
    reliability,
    case when y is null then 'The value is missing or zero, or does not rise to the next group.' end as note
from {{ ref('int_gompertz_points') }}
