{{ config(materialized='scratch') }}
-- One row per group and scenario: its women at risk by type of method.
select
    groups.group_id,
    groups.analysis_id,
    groups.region,
    scenarios.scenario,
    scenarios.scenario_order,
    1 - share_modern_stopping as share_modern_staying,
    greatest(0, 1 - share_traditional_switching - share_traditional_stopping) as share_traditional_staying,
    groups.nonusers_at_risk * share_need_met + groups.traditional_users * share_traditional_switching
        as new_modern_users,
    groups.modern_users * share_modern_staying + new_modern_users as modern_users,
    groups.traditional_users * share_traditional_staying as traditional_users,
    groups.nonusers_at_risk * (1 - share_need_met)
    + groups.modern_users * share_modern_stopping
    + groups.traditional_users * share_traditional_stopping as nonusers_at_risk,
    groups.share_of_intended_births,
    groups.notes
from {{ ref('int_analysis_groups') }} as groups
cross join {{ ref('cost_scenarios') }} as scenarios
where scenarios.is_possible
