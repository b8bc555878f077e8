-- Problems with rows of analysis_methods and cost_scenarios.
with given as (
    select * from {{ source('inputs', 'analysis_methods') }}
),

methods as (
    select * from {{ ref('method_assumptions') }}
),

scenarios as (
    select
        *,
        null::varchar as analysis_id
    from {{ ref('cost_scenarios') }}
)

select
    {{ finding('analysis_methods', 'method') }},
    format(
        '{} is not a method. Use one of: {}.',
        method, (select string_agg(known.method, ', ' order by known.method) from methods as known)
    ) as message
from given
anti join methods using (method)
union all
select
    {{ finding('analysis_methods', 'users', 'warning') }},
    'These users are not read: they only divide the modern_users and traditional_users of analysis_regions.'
        as message
from given
where
    users is not null
    and (method = 'none' or analysis_id not in (
        select regions.analysis_id from {{ ref('int_analysis_regions') }} as regions
        where regions.is_counted
    ))
union all
select
    {{ finding('cost_scenarios', 'share_traditional_switching') }},
    'The shares of traditional users who switch and who stop sum to more than 1. Lower one of them.'
        as message
from scenarios
where not is_possible
union all
select
    {{ finding('cost_scenarios', 'scenario') }},
    'current is what the other scenarios are compared with, and cannot change. Choose another name.'
        as message
from scenarios
where
    scenario = 'current'
    and share_need_met + share_traditional_switching + share_modern_stopping + share_traditional_stopping > 0
