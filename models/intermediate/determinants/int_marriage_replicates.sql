{{ config(materialized='scratch') }}
-- One row per replicate, window and last age: the TFR, Cm by each rule, and what the other indices need.
-- f is the ASFR, m the share in union, and g the fertility of women in union.
with totals as (
    select * from {{ ref('int_fertility_totals') }}
    inner join {{ ref('int_status_totals') }} using (category_id, age_start)
),

sums as (
    select
        category_id,
        cluster_id,
        window_months,
        age_start,
        {{ less_cluster('totals', 'fertility', [
            'births', 'woman_years', 'union_births', 'union_years', 'abortions'
        ]) }},
        {{ less_cluster('totals', 'status', [
            'asked_of_union', 'in_union', 'union_asked_of_method', 'union_users', 'ever_married', 'childless',
            'asked_of_method', 'active', 'fecund', 'reporting_amenorrhoea', 'reported_months'
        ]) }}
    from {{ ref('int_replicates') }}
    inner join totals using (category_id)
    left join {{ ref('int_cluster_fertility') }} as fertility
        using (category_id, cluster_id, window_months, age_start)
    left join {{ ref('int_cluster_status') }} as status using (category_id, cluster_id, age_start)
),

schedules as (
    select
        *,
        {{ ratio('births', 'woman_years') }} as f,
        {{ ratio('in_union', 'asked_of_union') }} as m,
        {{ ratio('union_births', 'union_years') }} as g_observed,
        {{ ratio('f', 'm') }} as g_implied,
        -- Bongaarts sets g(15-19) to 0.75 g(20-24): few so young are in union, and many marry pregnant.
        case age_start when 15 then 0 when 20 then 1.75 * g_implied else g_implied end as g_bongaarts
    from sums
),

ends as (
    select distinct
        category_id,
        last_age
    from {{ ref('int_category_variants') }}
)

select
    category_id,
    cluster_id,
    window_months,
    last_age,
    {{ total_rate('f') }} as tfr_observed,
    {{ ratio('tfr_observed', total_rate('g_bongaarts')) }} as cm_bongaarts,
    {{ ratio('tfr_observed', total_rate('g_implied')) }} as cm_all_births,
    {{ ratio('tfr_observed', total_rate('g_observed')) }} as cm_marital_tfr,
    {{ ratio(total_rate('m * g_observed'), total_rate('g_observed')) }} as cm_union_births,
    {{ total_rate(ratio('abortions', 'woman_years')) }} as reported_abortion_rate,
    {{ ratio('sum(in_union)', complete_sum('asked_of_union')) }} as share_in_union,
    {{ ratio('sum(union_users)', complete_sum('union_asked_of_method')) }} as prevalence,
    case when prevalence is not null then sum(union_users) end as all_union_users,
    {{ ratio('sum(active)', complete_sum('asked_of_method')) }} as share_active,
    case when share_active is not null then sum(fecund) end as all_fecund,
    {{ ratio('all_fecund', 'sum(active)') }} as share_fecund,
    {{ ratio('sum(reported_months)', complete_sum('reporting_amenorrhoea')) }} as reported_amenorrhoea_months,
    max(case when age_start = 45 then {{ ratio('childless', 'ever_married') }} end) as share_childless
from schedules
inner join ends using (category_id)
where age_start < last_age
group by category_id, cluster_id, window_months, last_age
