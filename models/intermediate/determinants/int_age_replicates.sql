-- One row per replicate, variant and age band: the schedules that the indices are made of.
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
    select * from {{ ref('int_category_variants') }}
    inner join {{ ref('int_status_totals') }} using (category_id)
    inner join {{ ref('int_fertility_totals') }} using (category_id, window_months, age_start)
    left join protection_totals using (category_id, age_start, effectiveness_set)
    left join {{ ref('age_specific_schedules') }} using (model, age_start)
),

sums as (
    select
        category_id,
        cluster_id,
        variant,
        age_start,
        model,
        cm_rule,
        fecundity_rate,
        share_fecund,
        fecundity_adjustment,
        totals.unweighted_years,
        totals.unweighted_women,
        totals.unweighted_in_union,
        {{ less_cluster('totals', 'fertility', [
            'births', 'woman_years', 'union_births', 'union_years', 'abortions'
        ]) }},
        {{ less_cluster('totals', 'status', [
            'women', 'in_union', 'union_users', 'exposed', 'users', 'susceptible_users', 'ever_married', 'childless'
        ]) }},
        {{ less_cluster('totals', 'protection', ['union_protected', 'protected']) }}
    from {{ ref('int_replicates') }}
    inner join totals using (category_id)
    left join {{ ref('int_cluster_fertility') }} as fertility
        using (category_id, cluster_id, window_months, age_start)
    left join {{ ref('int_cluster_status') }} as status using (category_id, cluster_id, age_start)
    left join {{ ref('int_cluster_protection') }} as protection
        using (category_id, cluster_id, age_start, effectiveness_set)
)

select
    *,
    {{ ratio('births', 'woman_years') }} as asfr,
    {{ ratio('union_births', 'union_years') }} as union_asfr,
    {{ ratio("if(model = 'bongaarts_2015', exposed, in_union)", 'women') }} as cm_at_age,
    case model
        when 'age_specific'
            then 1 - {{ ratio('if(union_users = 0, 0, union_protected)', 'in_union') }} / share_fecund
        -- Users who are insusceptible anyway gain nothing from their method.
        when 'bongaarts_2015'
            then
                1 - fecundity_adjustment * {{ ratio('susceptible_users', 'exposed') }}
                * if(users = 0, 0, protected / users)
    end as cc_at_age
from sums
