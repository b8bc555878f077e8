-- One row per replicate, variant and last age: Cm, and what the other indices are computed from.
with over_ages as (
    -- Weighted so that the indices' product gives the modelled TFR.
    select
        category_id,
        cluster_id,
        variant,
        last_age,
        {{ ratio(complete_sum('cm * cc * fecundity_rate'), complete_sum('cc * fecundity_rate')) }} as cm,
        {{ complete_sum('cc * fecundity_rate') }} / sum(fecundity_rate) as cc,
        5 * sum(fecundity_rate) as total_fecundity
    from {{ ref('int_age_replicates') }}
    inner join {{ ref('int_category_variants') }} using (category_id, variant)
    where age_start < last_age
    group by category_id, cluster_id, variant, last_age
)

select
    rates.category_id,
    rates.cluster_id,
    variants.variant,
    variants.last_age,
    variants.is_own_last_age,
    variants.model,
    variants.uses_sterility,
    variants.abortion_basis,
    rates.tfr_observed,
    case
        when variants.model = 'stover_1998' then rates.share_active
        when variants.model <> 'aggregate' then over_ages.cm
        when variants.cm_rule = 'bongaarts' then rates.cm_bongaarts
        when variants.cm_rule = 'all_births' then rates.cm_all_births
        when variants.cm_rule = 'marital_tfr' then rates.cm_marital_tfr
        when variants.cm_rule = 'union_births' then rates.cm_union_births
    end as cm,
    case
        when variants.model = 'stover_1998'
            then 1 - {{ ratio('coalesce(protection.fecund_protected, 0)', 'rates.all_fecund') }}
        else over_ages.cc
    end as cc_over_ages,
    coalesce(over_ages.total_fecundity, variants.total_fecundity) as total_fecundity,
    rates.share_in_union,
    rates.prevalence,
    rates.share_childless,
    rates.share_fecund,
    {{ ratio('protection.union_protected', 'rates.all_union_users') }} as effectiveness,
    case
        when variants.measure = 'reported_amenorrhoea' then rates.reported_amenorrhoea_months
        when variants.statistic = 'median' then durations.median_months
        when variants.statistic = 'mean' then durations.mean_months
        else durations.mean_24_months
    end as duration_months,
    case
        when variants.measure = 'breastfeeding'
            then {{ infecundability_from_breastfeeding('duration_months') }}
        else duration_months
    end as ppi_months,
    case variants.abortion_basis
        when 'supplied' then variants.supplied_abortion_rate
        when 'pregnancy_history' then rates.reported_abortion_rate
    end as total_abortion_rate,
    durations.unweighted_cases as unweighted_deliveries
from {{ ref('int_marriage_replicates') }} as rates
inner join {{ ref('int_category_variants') }} as variants using (category_id, window_months, last_age)
left join over_ages
    on
        {{ same_replicate('rates', 'over_ages') }}
        and variants.variant = over_ages.variant and rates.last_age = over_ages.last_age
left join {{ ref('int_protection_replicates') }} as protection
    on
        {{ same_replicate('rates', 'protection') }}
        and variants.effectiveness_set = protection.effectiveness_set and rates.last_age = protection.last_age
-- Reported months have no curve, and are graded by the recent deliveries of that of amenorrhoea.
left join {{ ref('int_duration_replicates') }} as durations
    on
        {{ same_replicate('rates', 'durations') }}
        and replace(variants.measure, 'reported_', '') = durations.measure
