{{ config(materialized='scratch') }}
-- One row per replicate and measure: DHS's median and mean of a current-status curve.
with curves as (
    select
        *,
        -- The curve starts from (0, 1).
        lag(midpoint_months, 1, 0) over curve as months_before,
        lag(smoothed_share, 1, 1) over curve as share_before,
        case when month_start = 0 then 2 * midpoint_months else 2 end as width_months
    from {{ ref('int_curve_replicates') }}
    window curve as (partition by category_id, cluster_id, measure order by month_start)
),

crossings as (
    select
        *,
        {{ ratio('share_before - 0.5', 'share_before - smoothed_share') }} as part_of_step,
        -- The margin keeps a share of exactly one half from turning on rounding.
        case
            when smoothed_share <= 0.5 + 1e-12 and share_before > 0.5 + 1e-12
                then months_before + part_of_step * (midpoint_months - months_before)
        end as crossing_months
    from curves
)

select
    category_id,
    cluster_id,
    measure,
    case when count(smoothed_share) = count(*) then min(crossing_months) end as median_months,
    -- DHS adds the first midpoint to the area under the curve, and publishes that.
    min(midpoint_months) + {{ complete_sum('width_months * filled_share') }} as mean_months,
    min(midpoint_months) + {{ complete_sum('width_months * share_to_24_months') }} as mean_24_months,
    sum(unweighted_cases)::bigint as unweighted_cases
from crossings
group by all
