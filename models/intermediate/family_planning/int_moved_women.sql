{{ config(materialized='scratch') }}
-- The rows of int_surveyed_women, brought to the union status and methods of the analysis's run in its year.
-- A state that shrinks loses the same share in every group, and those women go to the states that grow.
with surveyed as (
    select
        *,
        case when method = 'none' and need = 'not_at_risk' then 'no_need' else method end as state
    from {{ ref('int_surveyed_women') }}
),

states as (
    select
        analysis_id,
        union_status,
        state,
        sum(women) / sum(sum(women)) over (partition by analysis_id) as surveyed_share
    from surveyed
    group by analysis_id, union_status, state
),

statuses as (
    select
        analysis_id,
        union_status,
        {{ ratio("sum(surveyed_share * (state = 'no_need')::integer)", 'sum(surveyed_share)') }}
            as share_without_need
    from states
    group by all
),

users as (
    select
        analysis_id,
        unnest(['In union', 'Not in union']) as union_status,
        unnest([share_in_union, 1 - share_in_union]) as status_share,
        method as state,
        unnest([users_in_union, users - users_in_union]) / run_women as share
    from {{ ref('int_analysis_runs') }}
    inner join {{ ref('family_planning_years') }} using (run_id, year)
    where has_run_use
),

-- New users come from the women with unmet need, and from the others once there is none left.
nonusers as (
    select
        analysis_id,
        union_status,
        status_share - sum(share) as all_nonusers,
        least(all_nonusers, status_share * any_value(share_without_need)) as no_need
    from users
    left join statuses using (analysis_id, union_status)
    group by analysis_id, union_status, status_share
),

targets as (
    select * exclude (status_share) from users
    union all
    select
        analysis_id,
        union_status,
        unnest(['no_need', 'none']) as state,
        unnest([no_need, all_nonusers - no_need]) as share
    from nonusers
),

changes as (
    select
        analysis_id,
        union_status,
        state,
        least(1, {{ ratio('coalesce(share, 0)', 'surveyed_share') }}) as kept,
        greatest(0, share - coalesce(surveyed_share, 0)) as gain,
        {{ ratio('gain', 'sum(gain) over (partition by analysis_id)') }} as share_of_movers
    from states
    full join targets using (analysis_id, union_status, state)
    qualify count(share) over (partition by analysis_id) > 0
),

moves as (
    select
        surveyed.*,
        coalesce(kept, 1) as share,
        women as surveyed_women
    from surveyed
    left join changes using (analysis_id, union_status, state)
    union all by name
    select
        surveyed.* replace (
            gainers.union_status as union_status,
            replace(gainers.state, 'no_need', 'none') as method,
            case
                when gainers.state = 'no_need' then 'not_at_risk'
                else replace(need, 'not_at_risk', 'spacing')
            end as need,
            0 as n_unweighted
        ),
        (1 - losers.kept) * gainers.share_of_movers as share
    from surveyed
    inner join changes as losers using (analysis_id, union_status, state)
    inner join changes as gainers on losers.analysis_id = gainers.analysis_id
    where losers.kept < 1 and gainers.gain > 0
)

select
    moves.* exclude (state, share, surveyed_women) replace (
        share * women as women, share * women_15_44 as women_15_44
    ),
    method_type,
    {{ ratio(
        "sum(share * women * failure_rate) filter (need != 'not_at_risk') over region",
        "sum(surveyed_women * failure_rate) filter (need != 'not_at_risk') over region"
    ) }} as risk_ratio
from moves
left join {{ ref('method_assumptions') }} using (method)
window region as (partition by analysis_id, region)
