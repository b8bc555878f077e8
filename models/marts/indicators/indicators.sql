-- One row per survey, category and indicator.
with figures as (
    select * from {{ ref('int_computed_indicators') }}
    union all by name
    select * from {{ ref('int_births_by_year') }}
    union all by name
    select * from {{ ref('int_listed_indicators') }}
)

select
    survey_id,
    dimension,
    category,
    category_order,
    indicator,
    value,
    se,
    value - {{ margin_of_error('se') }} as lower,
    value + {{ margin_of_error('se') }} as upper,
    deft,
    n_unweighted,
    reliability,
    note
from figures
