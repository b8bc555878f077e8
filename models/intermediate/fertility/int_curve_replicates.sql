-- One row per replicate and measure: the share still in that state, as a list by two-month group.
with totals as (
    select
        category_id,
        measure,
        {% for column in ['midpoint_months', 'cases', 'positive'] -%}
        list({{ column }} order by month_start) as {{ column }},
        {% endfor -%}
        sum(unweighted_cases)::bigint as unweighted_cases
    from {{ ref('int_postpartum_totals') }}
    group by category_id, measure
),

dropped as (
    select
        category_id,
        cluster_id,
        measure,
        list(month_start // 2 + 1) as held_groups,
        list(cases) as cases,
        list(positive) as positive
    from {{ ref('int_cluster_postpartum') }}
    group by all
),

sums as (
    select
        category_id,
        cluster_id,
        measure,
        totals.midpoint_months,
        {% for column in ['cases', 'positive'] -%}
        {{ each_group(
            'totals.' ~ column ~ '[j] - coalesce(dropped.' ~ column ~ '[list_position(held_groups, j)], 0)',
            'totals.cases'
        ) }} as {{ column }},
        {% endfor -%}
        totals.unweighted_cases
    from {{ ref('int_replicates') }}
    inner join totals using (category_id)
    left join dropped using (category_id, cluster_id, measure)
),

shares as (
    select
        *,
        -- An empty group takes the pooled share of its neighbours.
        {{ each_group('coalesce(' ~ ratio('positive[j]', 'cases[j]') ~ ', ' ~ pooled_share([-1, 1]) ~ ')') }}
            as filled_shares
    from sums
)

select
    *,
    {{ each_group('if(j in (1, len(cases)), filled_shares[j], ' ~ pooled_share([-1, 0, 1]) ~ ')') }}
        as smoothed_shares,
    -- As in a survey that stops at 24 months, where the last group has one neighbour.
    filled_shares[1:11] || [coalesce({{ pooled_share([0], 12) }}, {{ pooled_share([-1], 12) }})]
        as shares_to_24_months
from shares
