{{ config(materialized='scratch') }}
-- One row per replicate and measure: DHS's median and mean of a current-status curve.
with crossings as (
    select
        *,
        -- The margin keeps a share of exactly one half from turning on rounding.
        list_position([p <= 0.5 + 1e-12 for p in smoothed_shares], true) as crossing
    from {{ ref('int_curve_replicates') }}
),

steps as (
    select
        *,
        -- The curve starts from (0, 1).
        coalesce(midpoint_months[crossing - 1], 0) as months_before,
        coalesce(smoothed_shares[crossing - 1], 1) as share_before
    from crossings
)

select
    category_id,
    cluster_id,
    measure,
    case
        when list_count(smoothed_shares) = len(smoothed_shares)
            then
                months_before + (midpoint_months[crossing] - months_before)
                * (share_before - 0.5) / (share_before - smoothed_shares[crossing])
    end as median_months,
    {{ mean_duration('filled_shares', 'midpoint_months[1]') }} as mean_months,
    {{ mean_duration('shares_to_24_months', 'midpoint_months[1]') }} as mean_24_months,
    case when cluster_id is null then smoothed_shares end as smoothed_curve,
    unweighted_cases
from steps
