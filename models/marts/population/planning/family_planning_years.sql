-- One row per run, calendar year and method that the run uses.
with mixes as (
    select
        run_id,
        year,
        method,
        max(value) filter (assumption = 'mix') as mix,
        coalesce(max(value) filter (assumption = 'mix_not_in_union'), mix) as mix_not_in_union
    from {{ ref('int_run_paths') }}
    where method != ''
    group by all
),

users as (
    select
        run_id,
        year,
        method,
        end_year,
        case when survey_last_age = 44 then women_15_44 else women_15_49 end as women,
        women * share_in_union * {{ times('prevalence', 'mix') }} as users_in_union,
        users_in_union
        + women * (1 - share_in_union) * coalesce(prevalence_not_in_union, 0) * mix_not_in_union as users
    from mixes
    inner join {{ ref('projected_determinants') }} using (run_id, year)
    inner join {{ ref('int_run_people') }} using (run_id, year)
    inner join {{ ref('int_projected_runs') }} using (run_id)
    qualify max(mix + mix_not_in_union) over (partition by run_id, method) > 0
),

-- Acceptors make up next year's users, of whom a share 1 / CYP has been lost to removal, age and death.
supplied as (
    select
        *,
        method_type = 'traditional' and cyp_per_unit is null as needs_nothing,
        case
            when year = end_year then users * {{ ratio('women', 'lag(women) over by_year') }}
            else lead(users) over by_year
        end as next_users,
        next_users - users * (1 - 1 / cyp_per_unit) as shortfall,
        case when not is_long_acting then null when shortfall < 0 then 0 else shortfall end as acceptors,
        case
            when needs_nothing then 0 * users
            when is_long_acting then acceptors
            else users / cyp_per_unit
        end as commodities
    from users
    inner join {{ ref('method_assumptions') }} using (method)
    left join {{ ref('int_run_supplies') }} using (run_id, method)
    window by_year as (partition by run_id, method order by year)
)

select
    run_id,
    year,
    method,
    users,
    users_in_union,
    acceptors,
    commodities,
    case when needs_nothing then 0 * users when is_long_acting then acceptors * cyp_per_unit else users end
        as cyp,
    {{ times('commodities', 'unit_cost') }} as cost,
    case
        when users is null then 'projected_determinants says what is lacking.'
        when is_long_acting and acceptors is null then 'Next year''s users are not known.'
        when needs_nothing then 'The method needs no supplies, and counts for no CYP.'
        when cyp_per_unit is null then 'method_supplies does not say how many units a user needs.'
        when unit_cost is null then 'method_supplies has no commodity_cost for it.'
        when staff_cost is null and indirect_cost_ratio is null then 'The cost is that of supplies alone.'
    end as note
from supplied
order by run_id, year, method
