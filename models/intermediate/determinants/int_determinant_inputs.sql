-- One row per replicate and variant: Cm, and what the other indices are computed from.
with schedules as (
    select
        *,
        -- g: fertility if every woman were in union.
        case
            when model <> 'aggregate' then cc_at_age * fecundity_rate
            when cm_rule in ('union_births', 'marital_tfr') then union_asfr
            -- Bongaarts sets g(15-19) to 0.75 g(20-24): few so young are in union, and many marry pregnant.
            when cm_rule = 'bongaarts' and age_start = 15 then 0
            when cm_rule = 'bongaarts' and age_start = 20 then 1.75 * {{ ratio('asfr', 'cm_at_age') }}
            else {{ ratio('asfr', 'cm_at_age') }}
        end as marital_asfr,
        case
            when model <> 'aggregate' or cm_rule = 'union_births' then cm_at_age * marital_asfr else asfr
        end as inhibited_asfr
    from {{ ref('int_age_replicates') }}
),

sums as (
    select
        category_id,
        cluster_id,
        variant,
        {{ total_rate('asfr') }} as tfr_observed,
        {{ total_rate(ratio('abortions', 'woman_years')) }} as reported_abortion_rate,
        {{ ratio(complete_sum('inhibited_asfr'), complete_sum('marital_asfr')) }} as cm,
        {{ complete_sum('cc_at_age * fecundity_rate') }} / sum(fecundity_rate) as cc_over_ages,
        5 * sum(fecundity_rate) as scheduled_fecundity,
        {{ ratio('sum(in_union)', 'sum(women)') }} as share_in_union,
        {{ ratio('sum(union_users)', 'sum(in_union)') }} as prevalence,
        {{ ratio('sum(union_protected)', 'sum(union_users)') }} as effectiveness,
        max(case when age_start = 45 then {{ ratio('childless', 'ever_married') }} end) as share_childless,
        sum(unweighted_women)::bigint as unweighted_women,
        least(
            sum(unweighted_in_union),
            min(case when age_start < 45 then {{ cases_from_woman_years('unweighted_years') }} end)
        ) as fewest_cases
    from schedules
    group by category_id, cluster_id, variant
)

select
    sums.* exclude (fewest_cases),
    variants.model,
    variants.uses_sterility,
    coalesce(sums.scheduled_fecundity, variants.total_fecundity) as total_fecundity,
    case variants.statistic
        when 'median' then durations.median_months
        when 'mean' then durations.mean_months
        else durations.mean_24_months
    end as duration_months,
    case
        when variants.measure = 'breastfeeding'
            then {{ infecundability_from_breastfeeding('duration_months') }}
        else duration_months
    end as ppi_months,
    case variants.abortion_basis
        when 'supplied' then variants.supplied_abortion_rate
        when 'pregnancy_history' then sums.reported_abortion_rate
    end as total_abortion_rate,
    variants.abortion_basis,
    least(sums.fewest_cases, durations.unweighted_cases) as fewest_cases
from sums
inner join {{ ref('int_category_variants') }} as variants using (category_id, variant)
left join {{ ref('int_duration_replicates') }} as durations
    on
        sums.category_id = durations.category_id and variants.measure = durations.measure
        and sums.cluster_id is not distinct from durations.cluster_id
