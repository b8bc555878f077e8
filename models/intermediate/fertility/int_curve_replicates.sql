-- One row per replicate, measure and two-month group: the share still in that state.
with sums as (
    select
        replicates.category_id,
        replicates.cluster_id,
        totals.measure,
        totals.months_covered,
        totals.month_start,
        totals.midpoint_months,
        totals.unweighted_cases,
        {{ less_cluster('totals', 'dropped', ['cases', 'positive']) }}
    from {{ ref('int_replicates') }} as replicates
    inner join {{ ref('int_postpartum_totals') }} as totals using (category_id)
    left join {{ ref('int_cluster_postpartum') }} as dropped
        using (category_id, cluster_id, measure, month_start)
),

neighbours as (
    select
        *,
        lag(cases, 1, 0) over curve as cases_before,
        lag(positive, 1, 0) over curve as positive_before,
        lead(cases, 1, 0) over curve as cases_after,
        lead(positive, 1, 0) over curve as positive_after
    from sums
    window curve as (partition by category_id, cluster_id, measure order by month_start)
),

shares as (
    select
        *,
        {{ ratio('positive', 'cases') }} as observed_share,
        {{ ratio('positive_before + positive + positive_after', 'cases_before + cases + cases_after') }}
            as pooled_share,
        -- An empty group takes the pooled share of its neighbours.
        coalesce(observed_share, pooled_share) as filled_share
    from neighbours
)

select
    *,
    case when month_start in (0, months_covered - 2) then filled_share else pooled_share end
        as smoothed_share,
    -- As in a survey that stops at 24 months, where the last group has one neighbour.
    case
        when month_start < 22 then filled_share
        when month_start = 22 then coalesce(observed_share, {{ ratio('positive_before', 'cases_before') }})
        else 0
    end as share_to_24_months
from shares
