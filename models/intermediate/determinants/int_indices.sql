{{ config(materialized='view') }}
-- One row per survey, category, variant and last age.
with inputs as (
    select * from {{ ref('int_determinant_estimates') }}
),

indices as (
    {{ bongaarts_model('inputs') }}
),

explained as (
    select
        *,
        case
            when tfr_observed is null and not is_withheld
                then coalesce(sample_note, 'No TFR: an age band has no woman-years.')
        end as tfr_note,
        coalesce(lacks_union, lacks_exposure, sample_note) as why_no_union,
        case
            when cm is not null then lacks_abstinence || ' So Cm lacks the women who abstain, and is too low.'
            when why_no_union is not null then 'No Cm. ' || why_no_union
            when model <> 'aggregate' and lacks_contraception is not null then 'No Cm without Cc.'
            when not is_withheld then 'No Cm: an age band has no women in union, or there were no births.'
        end as cm_note,
        case
            when cc is not null then null
            when coalesce(lacks_contraception, why_no_union) is not null
                then 'No Cc. ' || coalesce(lacks_contraception, why_no_union)
            when model = 'stover_1998' and lacks_sterility is not null then 'No Cc without Cs.'
            when not is_withheld then 'No Cc. Too few women are in union.'
        end as cc_note,
        case
            when ci is null and is_withheld then 'No Ci. ' || lacks_ppi
            when ci is null
                then 'No Ci. ' || coalesce(lacks_ppi, 'Too few recent births give no duration.')
            when ppi_measure <> asked_ppi_measure
                then 'The survey cannot give ' || asked_ppi_measure || ', so Ci uses ' || ppi_measure || '.'
            when ppi_measure = 'mean_reported_amenorrhoea'
                then 'Reported months of amenorrhoea are biased low, so Ci is too high.'
        end as ci_note,
        case
            when abortion_basis = 'assumed' then 'Ca = 1 is an assumption.'
            when ca is null then 'No Ca: it needs the TFR, and prevalence or the postpartum duration.'
            when abortion_basis = 'pregnancy_history' then 'Abortions are under-reported, so Ca is too high.'
        end as ca_note,
        case
            when model = 'stover_1998' then 'No woman is sexually active.'
            else 'No ever-married woman is 45 to 49.'
        end as nobody_for_sterility,
        case
            when uses_sterility and cs is null and not is_withheld
                then 'No index of sterility. ' || coalesce(lacks_sterility, nobody_for_sterility)
        end as cs_note,
        case
            when least(cm, cc, ci, ca) < 0 or greatest(cm, cc, ci, ca) > 1 or (uses_sterility and cs > 1)
                then 'An index lies outside 0 to 1; it is shown as computed.'
        end as range_note,
        case
            when last_age < 49 and model in ('aggregate', 'stover_1998') and tfr_model is not null
                then 'Total fecundity is still that of ages 15 to 49.'
        end as fecundity_note
    from indices
)

select
    survey_id,
    dimension,
    category,
    category_order,
    variant,
    {{ with_limits(sampled_quantities()) }},
    ppi_measure,
    case when ppi_measure like '%breastfeeding' then duration_months end as breastfeeding_months,
    total_abortion_rate,
    abortion_basis,
    abortion_source,
    share_childless,
    uses_sterility,
    total_fecundity,
    model,
    window_months,
    cm_rule,
    effectiveness_set,
    unweighted_women as n_unweighted,
    {{ reliability('fewest_cases') }} as reliability,
    {{ notes(
        'selection_note', 'fecundity_note', 'tfr_note', 'cm_note', 'cc_note', 'effectiveness_note',
        'ci_note', 'cs_note',
        'range_note', 'window_note', why_no_error(['cm', 'cc', 'ci', 'tfr_observed']), 'ca_note'
    ) }} as note,
    last_age,
    is_own_last_age
from explained
