-- One row per category, measure that the survey has and two-month group, empty groups included.
with cells as (
    select
        categories.category_id,
        measures.measure,
        measures.has_ages_in_days,
        unnest(range(0, measures.months_covered, 2))::integer as month_start
    from {{ ref('int_categories') }} as categories
    inner join {{ ref('int_survey_measures') }} as measures using (survey_id)
    where measures.lacks_measure is null and not measures.is_withheld
)

select
    category_id,
    measure,
    month_start,
    -- A difference of calendar months spans half a month less than completed months do.
    case
        when has_ages_in_days then month_start + 1 when month_start = 0 then 0.75 else month_start + 0.5
    end::double as midpoint_months,
    coalesce(sum(cases), 0) as cases,
    coalesce(sum(positive), 0) as positive,
    coalesce(sum(unweighted_cases), 0)::bigint as unweighted_cases
from cells
left join {{ ref('int_cluster_postpartum') }} using (category_id, measure, month_start)
group by all
