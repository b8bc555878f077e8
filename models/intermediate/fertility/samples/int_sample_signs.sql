-- One row per survey and selection that its file shows. A selection keeps the `kept` and drops the
-- `others`, of whom a population has at least lowest_ratio for each one kept. The sign is that ten or
-- more of the others are expected and next to none is there.
with samples as (
    select
        *,
        in_union + single as with_status,
        users + nonusers as asked,
        oldest < {{ lowest_last_age() }} as stops_too_early,
        not declares_all_women and not is_ever_married_sample as is_of_unknown_kind,
        (not is_weighted_for_household)::integer as ignores_households,
        case
            when never_in_union > 0 or with_status = 0 then of_youngest_age * least(youngest - 15, 5)
            -- Few of the ever-married are under 20, and there may be none of 15.
            when youngest >= 20 then of_youngest_age
        end as due_younger,
        -- Fewer than four in five of the single women that a random subsample would ask, beyond chance.
        in_union_asked / nullif(in_union, 0) * single as single_to_ask,
        single_asked + 3 * sqrt(single_to_ask) < 0.8 * single_to_ask as asks_few_singles
    from {{ ref('int_sample_women') }}
    inner join {{ ref('int_sample_births') }} using (survey_id)
    inner join {{ ref('stg_surveys') }} using (survey_id)
),

counts as (
    select
        survey_id,
        selection,
        kept,
        others,
        youngest,
        oldest,
        history_months
    from samples, lateral (
            values
            ('younger_women_dropped', due_younger, 0),
            ('older_women_dropped', of_oldest_five_ages * stops_too_early::integer, 0),
            ('stops_before_49', of_oldest_five_ages * least(49 - oldest, 5) / 5, 0),
            ('mothers_only', mothers, women - mothers),
            ('recent_mothers_only', mothers_in_72_months, women - mothers_in_72_months),
            ('some_mothers_only', mothers_in_33_months, women - mothers_in_33_months),
            ('some_mothers_only', mothers, women - mothers + mothers_of_one),
            ('childless_only', over_25, mothers),
            ('in_union_only', in_union, single),
            ('single_only', single, in_union),
            ('never_married_dropped', case when declares_all_women then with_status end, never_in_union),
            ('ever_married_only', case when is_of_unknown_kind then with_status end, never_in_union),
            ('pregnant_dropped', case when not_pregnant > 0 then recent_births end, pregnant),
            ('pregnant_only', pregnant, women - pregnant),
            ('recently_active_only', partnered_active_in_month, partnered_inactive_in_month),
            ('inactive_singles_dropped', single_active_in_month, single_inactive_in_month),
            ('inactive_singles_dropped', single_active_in_3_months, single_inactive_in_3_months),
            ('inactive_singles_dropped', single_ever_active, single_never_active),
            ('users_only', users, women - users),
            ('one_woman_a_household', in_subsample * ignores_households, outside_subsample),
            ('one_woman_a_household', one_of_several * ignores_households, sharing_a_household),
            ('living_children_only', living_children, dead_children),
            ('gaps_in_histories', histories_with_gaps, 0),
            ('latest_births_dropped', births_due_since_last, 0),
            ('last_births_only', mothers_with_one_listed, 0),
            ('recent_births_only', years_unlisted, 0),
            ('births_missing', histories_short, 0),
            ('histories_cut_off', histories_cut_off, 0),
            ('only_married_asked', case when asks_few_singles then single - single_asked end, 0),
            ('pregnant_not_asked', case when asked > women / 2 then pregnant end, pregnant_asked),
            ('only_users_answered', users, nonusers),
            ('only_yes_recorded', amenorrhoeic, not_amenorrhoeic),
            ('only_yes_recorded', abstaining, not_abstaining),
            ('only_yes_recorded', breastfeeding, not_breastfeeding),
            ('union_of_subsample', case when with_status > 0 then women - with_status end, 0),
            ('method_of_subsample', case when asked > 0 then women - asked end, 0),
            ('postpartum_of_subsample', case when not_amenorrhoeic > 0 then mothers_not_asked end, 0)
        ) as signs (selection, kept, others)
),

seen as (
    select
        counts.* exclude (kept, others),
        selections.* exclude (selection),
        max(kept)::bigint as kept
    from counts
    inner join {{ ref('selections') }} as selections using (selection)
    where kept * lowest_ratio >= 10 and others <= kept * lowest_ratio / 20
    group by all
)

select * from seen
qualify
    not list_has_any(list(selection) over (partition by survey_id), split(coalesce(explained_by, ''), ' '))
