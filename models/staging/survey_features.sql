{{ config(materialized='scratch', tags=['surveys']) }}
with contents as (
    select
        *,
        -- One birth a mother is a whole history only where parity agrees, or in a tiny DHS file.
        coalesce(
            longest_history > 1 or highest_parity <= 1 or (
                programme = 'DHS' and highest_parity is null and births_listed < 100
            ), false
        ) as has_birth_history,
        has_birth_history and coalesce(
            births_listed >= 0.98 * births_reported, programme = 'MICS' or not is_history_heaped, false
        ) as has_whole_history,
        coalesce(recent_live_outcomes >= 0.98 * recent_births, false) as has_pregnancy_history
    from {{ ref('survey_contents') }}
)

select
    survey_id,
    is_ever_married_sample,
    coalesce(if(has_pregnancy_history, has_pregnancies_in_days, has_births_in_days), false)
        as has_ages_in_days,
    has_birth_history,
    has_whole_history,
    has_pregnancy_history,
    if(programme = 'MICS', 24, 36) as amenorrhoea_months_known,
    {{ lacks('has_clusters', 'clusters', 'v021 or v001', 'HH1') }} as lacks_clusters,
    {{ lacks(
        'n_union_status > 0', 'union status', 'v502 or v501', 'MSTATUS',
        unanswered='coalesce(dhs.union_unanswered, mics.union_unanswered)'
    ) }} as lacks_union,
    {{ lacks('n_method > 0', 'current method', 'v312', 'CP3A onward, or CP4A in MICS6') }}
        as lacks_contraception,
    {{ lacks(
        'n_is_amenorrhoeic > 0', 'amenorrhoea status', 'v405', 'MN23, or MN35 in MICS6',
        unanswered='amenorrhoea_unanswered'
    ) }} as lacks_amenorrhoea,
    {{ lacks(
        'n_is_abstaining > 0', 'postpartum abstinence status', 'v406', unanswered='abstinence_unanswered'
    ) }} as lacks_abstinence,
    {{ lacks(
        'n_is_breastfeeding > 0 or n_still_breastfed > 0', 'breastfeeding status', 'v404',
        'BD3 in ch.sav, or BF2 in MICS4', unanswered='breastfeeding_unanswered'
    ) }} as lacks_breastfeeding,
    {{ lacks(
        'n_had_sex_last_month > 0', 'time since last sex', 'v527, v528 or v536', 'SB3U, or SB2U in MICS6',
        unanswered='sex_unanswered'
    ) }} as lacks_sexual_activity,
    {{ lacks(
        'n_had_sex_last_3_months > 0', 'months since last sex', 'v527 or v529', 'SB3U, or SB2U in MICS6',
        unanswered='months_since_sex_unanswered'
    ) }} as lacks_months_since_sex,
    {{ lacks('n_is_pregnant > 0', 'pregnancy status', 'v213', 'CP1') }} as lacks_pregnancy,
    {{ lacks('n_children_ever_born > 0', 'count of children ever born', 'v201', 'CEB') }} as lacks_parity,
    {{ lacks('n_ideal_children > 0', 'ideal number of children', 'v613', unanswered='dhs.ideal_unanswered') }}
        as lacks_ideal_children,
    {{ lacks(
        'n_fertility_preference > 0', 'desire for more children', 'v605, or v602 and v603',
        'UN6 and UN7, or UN7 and UN8 in MICS6'
    ) }} as lacks_fertility_preference,
    {{ lacks('n_intention > 0', 'intention of births', 'm10', 'DB1, or DB2 in MICS6') }} as lacks_intention,
    {{ lacks('n_unmet_need > 0', 'class of unmet need', 'v626a or v626') }} as lacks_unmet_need,
    coalesce(
        {{ lacks(
            'n_is_alive > 0 and (deaths = 0 or n_age_at_death > 0)',
            'survival and age at death of children', 'b5 and b7', 'BH5 and BH9C in bh.sav'
        ) }},
        {{ lacks(
            'has_whole_history', 'whole birth history', 'b3 is cut off, or lists fewer births than v201',
            'bh.sav lists fewer births than CEB'
        ) }}
    ) as lacks_child_survival,
    case
        when is_ever_married_sample and programme = 'MICS'
            then
                'Every woman has been in union (MSTATUS), so the sample is taken as ever-married. MICS '
                || 'has no all-women factor, so the survey gives no rates for all women.'
        when is_ever_married_sample and not has_total_factor
            then
                'Only ever-married women were interviewed, and the file has no all-women factor (awfactt), '
                || 'so it gives no rates for all women. Export the file again with the awfact variables kept.'
    end as warn_ever_married,
    case when not is_ever_married_sample and n_union_status = 0 and dhs.has_v020 is not true then
            'With no ' || if(programme = 'DHS', 'v020 or union status', 'union status')
            || ', this is taken to be a sample of all women. If only ever-married women were interviewed, '
            || 'its rates are too high.'
    end as warn_all_women,
    case when recent_live_outcomes is not null and not has_pregnancy_history then
            'The pregnancy history (p3, p32) lists fewer recent live births than the birth history, so '
            || 'stillbirths and abortions are not used. Export the file again with all its columns kept.'
    end as warn_pregnancy_history,
    case when mics.unlabelled_no_education is not null then
            'Education (welevel) has no labels. Its codes from ' || mics.unlabelled_no_education
            || ' were read as none, primary, secondary and higher; check that against the questionnaire.'
    end as warn_education,
    case when n_unmet_need > 0 and not dhs.has_v626a then
            'Unmet need follows the older definition (v626), since the file has no v626a.'
    end as warn_unmet_need,
    warnings.* exclude (survey_id)
from contents
left join {{ ref('stg_dhs_samples') }} as dhs using (survey_id, is_ever_married_sample)
left join {{ ref('stg_mics_samples') }} as mics using (survey_id, is_ever_married_sample)
left join {{ ref('survey_code_warnings') }} as warnings using (survey_id)
