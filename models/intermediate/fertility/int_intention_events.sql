{{ config(materialized='scratch') }}
-- One row per recent birth or current pregnancy whose intention was asked.
with surveys as (
    select * from {{ ref('int_intention_surveys') }}
),

all_events as (
    select
        survey_id,
        births.woman_id,
        births.birth_cmc,
        births.intention,
        true as is_birth
    from {{ ref('int_recent_births') }} as births
    inner join surveys using (survey_id)
    where births.months_ago < surveys.window_months and (is_of_last_delivery or not asks_of_last_only)
    union all
    select
        survey_id,
        woman_id,
        -- A pregnancy of unknown length is taken to be past half way.
        interview_cmc + 9 - coalesce(months_pregnant, 5) as birth_cmc,
        pregnancy_intention,
        false as is_birth
    from {{ ref('stg_women') }}
    inner join surveys using (survey_id)
    where is_pregnant and includes_pregnancies
),

mothers as (
    select
        survey_id,
        woman_id,
        region,
        coalesce(bool_and(intention is null) filter (where is_birth), count(intention) = 0) as is_unasked
    from all_events
    inner join {{ ref('stg_women') }} using (survey_id, woman_id)
    group by all
),

-- A few missing answers stay, as in published tables. Many show a subsample, and shares are of those asked.
asked as (
    select * from mothers
    qualify not (is_unasked and {{ too_many_unanswered('is_unasked', 'survey_id') }})
)

select * from all_events
semi join asked using (survey_id, woman_id)
