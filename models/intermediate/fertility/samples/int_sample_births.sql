-- One row per survey: how far back its birth histories go, and how they fall short of whole ones.
with histories as (
    select
        survey_id,
        woman_id,
        count(*) as listed,
        count(*) filter (where months_ago < 36) as recent,
        count(*) filter (where is_alive) as living,
        count(*) filter (where not is_alive) as dead,
        min(months_ago) as months_since_birth,
        min(birth_cmc) as first_birth_cmc,
        max(position) - min(position) >= count(*) as has_gap
    from {{ ref('stg_births') }}
    group by all
),

women as (
    select
        *,
        interview_cmc - first_birth_cmc as months_listed,
        greatest(children_ever_born - coalesce(listed, 0), 0) as unlisted,
        listed = max(listed) over survey as has_longest_history,
        -- A file with too few columns drops the earliest births, which does no harm to recent rates.
        has_longest_history and months_listed > 36 as may_be_cut_off,
        -- A history that starts in a calendar year is shortest for those interviewed first.
        interview_cmc <= quantile_disc(interview_cmc, 0.25) over survey as is_interviewed_early,
        (interview_cmc - birth_cmc - max(months_listed) over survey) / 12 as age_when_histories_start
    from {{ ref('stg_women') }}
    left join histories using (survey_id, woman_id)
    window survey as (partition by survey_id)
),

counts as (
    select
        survey_id,
        {{ summed(['listed', 'recent', 'living', 'dead', 'unlisted']) }},
        max(listed) as longest_history,
        min(months_since_birth) as months_since_last,
        max(months_listed) filter (where is_interviewed_early) as history_months,
        sum(least(age_when_histories_start - 20, 15)) filter (where age_when_histories_start > 20)
            as fertile_years_before,
        sum(children_ever_born) as reported,
        count(*) as women,
        count(listed) as mothers,
        count(*) filter (where has_gap) as with_gaps,
        count(*) filter (where has_longest_history) as with_longest,
        count(*) filter (where unlisted > 0 and may_be_cut_off) as cut_off,
        count(*) filter (where unlisted > 0 and may_be_cut_off is not true) as short
    from women
    group by survey_id
)

-- Real files lose a few births to bad dates, so up to 2% may be missing. Our choice.
select
    survey_id,
    recent as recent_births,
    -- The month of the interview is incomplete, so it may have no birth.
    recent / 36 * (months_since_last - 1) as births_due_since_last,
    dead as dead_children,
    history_months,
    coalesce(unlisted <= 0.02 * reported, false) as agrees_with_parity,
    case when not agrees_with_parity then living end as living_children,
    case when not agrees_with_parity and longest_history = 1 then mothers end as mothers_with_one_listed,
    case when not agrees_with_parity and history_months < 240 then fertile_years_before end as years_unlisted,
    case when not agrees_with_parity and with_gaps > 0.02 * mothers then with_gaps end as histories_with_gaps,
    case when short > 0.02 * women then short end as histories_short,
    case
        when agrees_with_parity then null
        when reported is not null then cut_off
        -- In whole histories, few mothers have as many births as the one who has most.
        when with_longest > 0.02 * mothers then with_longest
    end as histories_cut_off
from counts
