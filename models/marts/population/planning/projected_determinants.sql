-- One row per run and calendar year. Bongaarts: the TFR is proportional to Cm × Cc × Ci, less the births
-- that abortions avert. It is linear in prevalence, so either of the two gives the other.
with indices as (
    select
        *,
        has_later_tfr or fertility_source = 'un' as follows_tfr,
        -- With no path of abortion, Ca stays as it was and cancels.
        list_contains(later_assumptions, 'total_abortion_rate') as follows_abortion,
        case when follows_abortion then total_abortion_rate else 0 end as abortion_path,
        case
            when follows_abortion
                then {{ births_averted_per_abortion('known_prevalence') }} * known_abortion_rate
            else 0
        end as known_births_averted,
        coalesce({{ ratio('share_in_union', 'known_share_in_union') }}, 1) as marriage_ratio,
        coalesce(
            {{ index_of_infecundability('ppi_months') }} / {{ index_of_infecundability('known_ppi_months') }},
            1
        ) as postpartum_ratio,
        (known_tfr + known_births_averted) * marriage_ratio * postpartum_ratio as at_known_use,
        {{ index_of_contraception('known_prevalence', 'known_effectiveness') }} as known_cc,
        case when known_cc > 0 then at_known_use / known_cc end as uncontrolled,
        uncontrolled - {{ births_averted_per_abortion(0) }} * abortion_path as tfr_if_none_use,
        uncontrolled * {{ index_of_contraception(1, 'effectiveness') }}
        - {{ births_averted_per_abortion(1) }} * abortion_path as tfr_if_all_use
    from {{ ref('int_run_determinants') }}
),

solved as (
    select
        *,
        round({{ ratio('tfr_if_none_use - tfr', 'tfr_if_none_use - tfr_if_all_use') }}, 12)
            as prevalence_needed,
        case
            when not follows_tfr then prevalence
            when prevalence_needed between 0 and 1 then prevalence_needed
        end as run_prevalence,
        case
            when follows_tfr then tfr
            when not has_determinants or known_cc is null then at_known_use
            else tfr_if_none_use - {{ times('run_prevalence', 'tfr_if_none_use - tfr_if_all_use') }}
        end as run_tfr
    from indices
)

select
    run_id,
    year,
    case when run_tfr >= 0 then run_tfr end as tfr,
    run_prevalence as prevalence,
    effectiveness,
    share_in_union,
    ppi_months,
    case
        when follows_abortion then total_abortion_rate
        else known_abortion_rate * {{ ratio('run_tfr', 'known_tfr') }}
            * {{ births_averted_per_abortion('known_prevalence') }}
            / {{ births_averted_per_abortion('run_prevalence') }}
    end as total_abortion_rate,
    prevalence_not_in_union,
    case when tfr_if_all_use < 0 then 0 else tfr_if_all_use end as lowest_tfr,
    tfr_if_none_use as highest_tfr,
    {{ notes(
        "case
            when run_prevalence is not null then null
            when prevalence_needed is not null then 'No prevalence gives this TFR.'
            else 'Prevalence needs a survey that measures it, or contraceptive_prevalence and method_mix.'
        end",
        "case when run_prevalence > survey_prevalence + survey_unmet_need + 1e-9
            then format('Prevalence exceeds the survey''s use and unmet need, {:.0f}% together, so demand must grow.',
                100 * (survey_prevalence + survey_unmet_need)) end",
        "case when share_in_union is null then 'No share_in_union is known.' end",
        "case when prevalence_not_in_union is null
            then 'No prevalence_not_in_union is known, so users are those in union.' end",
        "case when survey_last_age < 49 then format('Users are those aged 15-{}, as in the survey.', survey_last_age) end",
        "case
            when known_abortion_rate is null then 'Abortions are not known: import abortion_rates, or give the run a total_abortion_rate.'
            when survey_abortion_basis = 'pregnancy_history'
                and not list_contains(given_assumptions, 'total_abortion_rate')
                then 'Abortions are those reported in the survey, which are too few.'
        end"
    ) }} as note
from solved
order by run_id, year
