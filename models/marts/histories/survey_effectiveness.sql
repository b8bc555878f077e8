{{ config(materialized='view') }}
-- One row per survey and method: the effectiveness set own_failure_rates.
with failures as (
    select * from {{ ref('contraceptive_discontinuation') }}
    where dimension = 'total' and reason = 'failure'
),

defaults as (
    select * from {{ ref('effectiveness') }}
    where effectiveness_set = 'survey_based'
),

chosen as (
    select
        survey_id,
        method,
        failures.rate_alone,
        failures.n_unweighted,
        defaults.effectiveness,
        case
            when not bool_or(failures.method is not null) over (partition by survey_id)
                then 'The survey has no contraceptive calendar that can be used.'
            when coalesce(failures.reliability, 'suppress') = 'suppress' then 'There are too few episodes.'
            when failures.rate_alone is null then failures.note
        end as why_default
    from {{ ref('int_survey_summaries') }}
    cross join defaults
    left join failures using (survey_id, method)
)

select
    survey_id,
    method,
    case when why_default is null then 1 - rate_alone else effectiveness end as effectiveness,
    why_default is null as is_own,
    coalesce(n_unweighted, 0) as n_unweighted,
    why_default || ' The set survey_based stands in.' as note
from chosen
