-- One row per survey, category, measure and two-month group.
with curves as (
    select * from {{ ref('int_duration_replicates') }}
    where cluster_id is null
)

select
    {{ category_columns() }},
    measure,
    month_start,
    midpoint_months,
    {{ ratio('positive', 'cases') }} as share,
    curves.smoothed_curve[month_start // 2 + 1] as smoothed_share,
    totals.unweighted_cases as n_unweighted,
    {{ reliability('n_unweighted') }} as reliability,
    {{ notes(
        "case when share is null then 'No weighted cases in these months.' end", 'selection_note'
    ) }} as note
from {{ ref('int_postpartum_totals') }} as totals
inner join curves using (category_id, measure)
inner join {{ ref('int_categories') }} as categories using (category_id)
inner join {{ ref('int_survey_measures') }} using (survey_id, measure)
