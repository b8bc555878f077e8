{{ config(materialized='scratch') }}
-- One row per replicate, age-specific variant and age band: Cm and Cc at that age.
with protection_totals as (
    select
        category_id,
        age_start,
        effectiveness_set,
        {{ summed(['union_protected', 'protected']) }}
    from {{ ref('int_cluster_protection') }}
    group by all
),

totals as (
    select
        *,
        model = 'bongaarts_2015' as is_revised
    from {{ ref('int_category_variants') }}
    inner join {{ ref('age_specific_schedules') }} using (model)
    inner join {{ ref('int_status_totals') }} using (category_id, age_start)
    left join protection_totals using (category_id, age_start, effectiveness_set)
    where is_own_last_age
),

sums as (
    select
        category_id,
        cluster_id,
        variant,
        age_start,
        is_revised,
        fecundity_rate,
        share_fecund,
        fecundity_adjustment,
        {{ less_cluster('totals', 'status', [
            'asked_of_union', 'in_union', 'union_asked_of_method', 'union_users', 'asked_of_method', 'exposed',
            'users', 'susceptible_users'
        ]) }},
        {{ less_cluster('totals', 'protection', ['union_protected', 'protected']) }}
    from {{ ref('int_replicates') }}
    inner join totals using (category_id)
    left join {{ ref('int_cluster_status') }} as status using (category_id, cluster_id, age_start)
    left join {{ ref('int_cluster_protection') }} as protection
        using (category_id, cluster_id, age_start, effectiveness_set)
)

select
    category_id,
    cluster_id,
    variant,
    age_start,
    fecundity_rate,
    case
        when is_revised then {{ ratio('exposed', 'asked_of_method') }}
        else {{ ratio('in_union', 'asked_of_union') }}
    end as cm,
    case
        when is_revised and asked_of_method is null then null
        -- Users who are insusceptible anyway gain nothing from their method.
        when is_revised
            then
                1 - fecundity_adjustment * {{ ratio('susceptible_users', 'exposed') }}
                * if(users = 0, 0, protected / users)
        else 1 - {{ ratio(
            'if(union_users = 0, 0, union_protected)', 'union_asked_of_method * share_fecund'
        ) }}
    end as cc
from sums
