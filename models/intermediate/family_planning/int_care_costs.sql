-- One row per analysis: the cost of care per birth, miscarriage and abortion, and why a cost is not known.
with services as (
    select * from {{ source('inputs', 'care_services') }}
),

prices as (
    select * from {{ ref('service_costs') }}
),

outcomes as (
    select
        analysis_id,
        services.outcome,
        {{ complete_sum('services.share_treated * prices.unit_cost') }} as cost
    from services
    left join prices using (analysis_id, service)
    group by all
),

per_outcome as (
    select
        analysis_id,
        max(cost) filter (where outcome = 'birth') as cost_per_birth,
        max(cost) filter (where outcome = 'abortion') as cost_per_abortion,
        -- The study costs no care for miscarriages, so it counts only if a service is listed.
        if(bool_or(outcome = 'miscarriage'), max(cost) filter (where outcome = 'miscarriage'), 0)
            as cost_per_miscarriage,
        list(outcome) as listed
    from outcomes
    group by all
),

needed as (
    select
        analysis_id,
        service
    from services
    union
    select
        analysis_id,
        method
    from {{ ref('int_scenario_methods') }}
    where women > 0 and cost_per_user is null
),

unpriced as (
    select
        analysis_id,
        {{ notes(
            "'No unit cost is known for ' || string_agg(service, ', ' order by service) || '.'",
            "case when count(prices.service) < count(*) then 'Give what is lacking in unit_costs.' end",
            "'service_costs says: ' || " ~ distinct_notes('[prices.note]')
        ) }} as note
    from needed
    left join prices using (analysis_id, service)
    where prices.unit_cost is null
    group by all
)

select
    analysis_id,
    analyses.currency,
    cost_per_birth,
    cost_per_miscarriage,
    cost_per_abortion,
    [
        {% for outcome in ['birth', 'abortion'] -%}
        case
            when list_contains(listed, '{{ outcome }}') is not true
                then 'care_services lists no care for the outcome {{ outcome }}.'
        end,
        {% endfor -%}
        unpriced.note
    ] as cost_notes
from {{ source('inputs', 'cost_analyses') }} as analyses
left join per_outcome using (analysis_id)
left join unpriced using (analysis_id)
