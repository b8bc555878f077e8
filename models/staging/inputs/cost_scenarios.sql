-- One row per scenario, shipped or imported, ordered from the least use of contraception to the most.
with given as (
    {{ with_defaults(source('inputs', 'cost_scenarios'), ref('default_cost_scenarios'), ['scenario']) }}
),

scenarios as (
    select
        scenario,
        coalesce(share_need_met, 0) as share_need_met,
        coalesce(share_traditional_switching, share_need_met, 0) as share_traditional_switching,
        coalesce(share_modern_stopping, 0) as share_modern_stopping,
        coalesce(share_traditional_stopping, 0) as share_traditional_stopping,
        source_file,
        source_row
    from given
)

select
    *,
    row_number() over (
        order by
            share_need_met - share_modern_stopping,
            share_traditional_switching - share_traditional_stopping,
            scenario
    )::integer as scenario_order,
    share_traditional_switching + share_traditional_stopping <= 1 + 1e-9 as is_possible
from scenarios
