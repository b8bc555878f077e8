{{ config(materialized='scratch') }}
-- One row per group, scenario and method.
with moved as (
    select
        methods.* exclude (women, share_of_new_users),
        scenarios.scenario,
        scenarios.scenario_order,
        case methods.method_type
            when 'modern'
                then
                    {{ times('scenarios.share_modern_staying', 'methods.women') }}
                    + {{ times('scenarios.new_modern_users', 'methods.share_of_new_users') }}
            when 'traditional' then {{ times('scenarios.share_traditional_staying', 'methods.women') }}
            else scenarios.nonusers_at_risk
        end as women
    from {{ ref('int_group_methods') }} as methods
    inner join {{ ref('int_scenario_women') }} as scenarios using (group_id)
),

prices as (
    select
        analysis_id,
        service,
        unit_cost
    from {{ ref('service_costs') }}
)

select
    moved.*,
    moved.women * moved.failure_rate as expected_pregnancies,
    case
        when own.service is not null then own.unit_cost
        when moved.method_type = 'modern' then other.unit_cost
        -- A traditional method needs no supplies.
        else 0
    end as cost_per_user,
    {{ times('moved.women', 'cost_per_user') }} as cost
from moved
left join prices as own on moved.analysis_id = own.analysis_id and moved.method = own.service
left join prices as other on moved.analysis_id = other.analysis_id and other.service = 'any_other'
