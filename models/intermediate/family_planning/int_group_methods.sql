{{ config(materialized='scratch') }}
-- One row per group and method, none included: its women at risk today, and its share of new modern users.
with surveyed as (
    select
        analysis_id,
        region,
        wealth,
        union_status,
        method,
        sum(women) as users
    from {{ ref('int_moved_women') }}
    where need in ('spacing', 'limiting')
    group by all
),

weighted as (
    select
        groups.group_id,
        groups.analysis_id,
        groups.region,
        methods.method,
        methods.method_type,
        coalesce(given.failure_rate, methods.failure_rate) as failure_rate,
        case methods.method_type
            when 'modern' then groups.modern_users
            when 'traditional' then groups.traditional_users
            else groups.nonusers_at_risk
        end as women_of_type,
        case
            when methods.method = 'none' then 1
            else coalesce(if(regions.is_counted, given.users, surveyed.users), 0)
        end as weight
    from {{ ref('int_analysis_groups') }} as groups
    inner join {{ ref('int_analysis_regions') }} as regions using (analysis_id, region)
    cross join {{ ref('method_assumptions') }} as methods
    left join {{ source('inputs', 'analysis_methods') }} as given using (analysis_id, method)
    left join surveyed using (analysis_id, region, wealth, union_status, method)
),

counted as (
    select
        * exclude (women_of_type, weight),
        {{ times('women_of_type', ratio('weight', 'sum(weight) over (partition by group_id, method_type)')) }}
            as women
    from weighted
)

select
    *,
    -- The region's mix, since a small group may have no modern user; the nation's if the region has none.
    coalesce(
        sum(women) over (partition by analysis_id, region, method)
        / nullif(sum(women) over (partition by analysis_id, region, method_type), 0),
        sum(women) over (partition by analysis_id, method)
        / nullif(sum(women) over (partition by analysis_id, method_type), 0)
    ) as share_of_new_users
from counted
