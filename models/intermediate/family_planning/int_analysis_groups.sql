{{ config(materialized='scratch') }}
-- One row per analysis, region, wealth and union status. Everything is worked out for these groups and
-- then summed. A region given as counts is one group.
with regions as (
    select * from {{ ref('int_analysis_regions') }}
),

groups as (
    select
        analysis_id,
        region,
        wealth,
        union_status,
        {{ complete_sum('women') }} as women_15_49,
        {{ complete_sum('women_15_44') }} as women_15_44,
        {% for type, users in [
            ('modern', 'modern_users'), ('traditional', 'traditional_users'), ('none', 'nonusers')
        ] -%}
        {% for need in ['spacing', 'limiting'] -%}
        {{ complete_sum(women_with(need, type)) }} as {{ users }}_{{ need }},
        {% endfor -%}
        {% endfor -%}
        modern_users_spacing + modern_users_limiting as modern_users,
        traditional_users_spacing + traditional_users_limiting as traditional_users,
        nonusers_spacing + nonusers_limiting as nonusers_at_risk,
        max(risk_ratio) as risk_ratio,
        sum(n_unweighted) as n_unweighted,
        list(distinct note) as survey_notes
    from {{ ref('int_moved_women') }}
    group by analysis_id, region, wealth, union_status
    union all by name
    select
        analysis_id,
        region,
        'Missing' as wealth,
        'Missing' as union_status,
        women_15_49,
        women_15_44,
        modern_users,
        traditional_users,
        nonusers_at_risk
    from regions
    where is_counted
),

intended as (
    select
        regions.analysis_id,
        regions.region,
        {{ analysis_group('sums') }},
        sum(sums.births) as births
    from regions
    inner join {{ ref('int_intention_sums') }} as sums
        on
            regions.survey_id = sums.survey_id
            and regions.dimension = sums.dimension
            and regions.region = sums.category
    where coalesce(sums.intention, 'then') = 'then'
    group by all
)

select
    row_number() over (order by analysis_id, region, wealth, union_status) as group_id,
    groups.* exclude (survey_notes),
    coalesce(
        {{ ratio('coalesce(intended.births, 0)', 'sum(intended.births) over region') }},
        {{ ratio('groups.women_15_49', 'sum(groups.women_15_49) over region') }},
        1 / count(*) over region
    ) as share_of_intended_births,
    list_concat(groups.survey_notes, [
        case
            when groups.women_15_49 is null
                then
                    'The number of women is not known: give women_15_49, run_id, or population with '
                    || 'share_women_15_49.'
        end,
        case
            when groups.modern_users is null and groups.women_15_49 is not null
                then 'Give modern_users, traditional_users and nonusers_at_risk in analysis_regions.'
        end
    ]) as notes
from groups
left join intended using (analysis_id, region, wealth, union_status)
window region as (partition by analysis_id, region)
