-- One row per survey, category, measure and two-month group.
select
    {{ category_columns() }},
    measure,
    month_start,
    midpoint_months,
    observed_share as share,
    smoothed_share,
    unweighted_cases as n_unweighted,
    {{ reliability('unweighted_cases') }} as reliability,
    case when observed_share is null then 'No weighted cases in these months.' end as note
from {{ ref('int_curve_replicates') }}
inner join {{ ref('int_categories') }} as categories using (category_id)
where cluster_id is null
