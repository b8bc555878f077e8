{{ config(materialized='scratch', tags=['surveys']) }}
select
    surveys.* exclude (warnings),
    samples.* exclude (survey_id),
    -- An extract can keep fewer columns of this history than of the births.
    coalesce(recent_live_outcomes >= 0.98 * recent_births, false) as has_pregnancy_history,
    coalesce(if(has_pregnancy_history, has_pregnancies_in_days, has_births_in_days), false)
        as has_ages_in_days,
    {{ lacks('clusters', 'clusters', 'has_clusters') }},
    {{ lacks('union', 'union status', 'n_union_status > 0') }},
    {{ lacks('contraception', 'current method', 'n_method > 0') }},
    {{ lacks('amenorrhoea', 'amenorrhoea status', 'n_is_amenorrhoeic > 0') }},
    {{ lacks('abstinence', 'postpartum abstinence status', 'n_is_abstaining > 0') }},
    {{ lacks('breastfeeding', 'breastfeeding status', 'n_is_breastfeeding > 0 or n_is_breastfed > 0') }},
    {{ lacks(
        'sexual_activity', 'time since last sex', 'n_had_sex_last_month > 0', 'had_sex_last_month_unanswered'
    ) }},
    {{ lacks(
        'months_since_sex', 'months since last sex', 'n_had_sex_last_3_months > 0',
        'had_sex_last_3_months_unanswered'
    ) }},
    {{ lacks('pregnancy', 'pregnancy status', 'n_is_pregnant > 0') }},
    {{ lacks('parity', 'count of children ever born', 'n_children_ever_born > 0') }},
    {{ lacks('ideal_children', 'ideal number of children', 'n_ideal_children > 0') }},
    {{ lacks('fertility_preference', 'desire for more children', 'n_fertility_preference > 0') }},
    {{ lacks('intention', 'intention of births', 'n_intention > 0') }},
    {{ lacks(
        'pregnancy_intention', 'intention of current pregnancies',
        'n_pregnancy_intention > 0 or has_pregnant_women is not true or n_fertility_preference = 0'
    ) }},
    {{ lacks('unmet_need', 'class of unmet need', 'n_unmet_need > 0') }},
    {{ lacks(
        'child_survival', 'survival and age at death of children',
        'n_is_alive > 0 and (deaths = 0 or n_age_at_death > 0)'
    ) }},
    coalesce(
        lacks_union, lacks_contraception, lacks_amenorrhoea, lacks_pregnancy, lacks_sexual_activity,
        case
            when amenorrhoea_unanswered > {{ most_unanswered() }}
                then 'Many women who were asked about contraception were not asked about amenorrhoea.'
        end
    ) as why_no_exposure,
    coalesce(lacks_fertility_preference, case
        when coalesce(n_is_menopausal < (1 - {{ most_unanswered() }}) * n_method, true)
            then 'The survey lacks the time since the last period, for all its women or many.'
        when n_fertility_preference < (1 - {{ most_unanswered() }}) * n_method
            then 'Many women were not asked whether they can conceive.'
    end) as why_no_infecundity,
    n_last_amenorrhoea_months > 0 as has_reported_amenorrhoea,
    map_concat(surveys.warnings, map {
        'warn_ever_married': case
            when is_ever_married_sample and n_factor_total = 0
                then
                    concat(
                        'Only ever-married women were interviewed, and the survey has no all-women factor',
                        ' (' || variables['all_women_factor'] || ')',
                        ', so it gives no rates for all women. Export the file again with its factors kept.'
                    )
        end,
        'warn_all_women': case
            when not is_ever_married_sample and not declares_all_women and n_union_status = 0
                then 'With no union status, this is taken to be a sample of all women. If only '
                    || 'ever-married women were interviewed, its rates are too high.'
        end,
        'warn_pregnancy_history': case
            when recent_live_outcomes is not null and not has_pregnancy_history
                then
                    concat(
                        'The pregnancy history', ' (' || variables['pregnancy_history'] || ')',
                        ' lists fewer recent live births than the birth history, so stillbirths and ',
                        'abortions are not used. Export the file again with all its columns kept.'
                    )
        end
    }) as warnings
from {{ ref('stg_surveys') }} as surveys
inner join {{ ref('survey_contents') }} using (survey_id)
inner join {{ ref('int_samples') }} as samples using (survey_id)
