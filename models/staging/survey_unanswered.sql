{{ config(materialized='ephemeral') }}
-- One row per pending survey: the share with no answer, of the women whom each question is for.
-- MICS leaves a skipped question blank, and its connector reads a blank as no, so the file is read again.
with mics as (
    select
        survey_id,
        woman_id,
        menses_returned is null as skips_menses,
        last_sex_unit is null as skips_sex
    from {{ source('raw', 'mics_women') }}
    where {{ is_pending() }}
),

last_births as (
    select
        survey_id,
        woman_id,
        months_ago
    from {{ ref('stg_births') }}
    where birth_index = 1 and months_ago < 36
),

women as (
    select
        *,
        months_ago is not null as is_recent_mother,
        -- MICS asks for two years, and a pregnant woman needs no answer.
        if(skips_menses is null, is_recent_mother, months_ago < 24 and is_pregnant is not true)
            as is_asked_of_menses,
        union_status <> 'never' or children_ever_born > 0 as has_had_sex
    from {{ ref('stg_women') }}
    left join last_births using (survey_id, woman_id)
    left join mics using (survey_id, woman_id)
)

select
    survey_id,
    avg((is_amenorrhoeic is null or skips_menses is true)::integer) filter (where is_asked_of_menses)
        as amenorrhoea_unanswered,
    avg((is_abstaining is null)::integer) filter (where is_recent_mother) as abstinence_unanswered,
    avg((is_breastfeeding is null)::integer) filter (where is_recent_mother) as breastfeeding_unanswered,
    avg((had_sex_last_month is null or skips_sex is true)::integer) filter (where has_had_sex)
        as sex_unanswered,
    avg((had_sex_last_3_months is null or skips_sex is true)::integer) filter (where has_had_sex)
        as months_since_sex_unanswered
from women
group by all
